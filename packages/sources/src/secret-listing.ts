import { ConfigError, type SourceContext } from '@isoconf/core'
import { inside } from '@isoconf/node'

/** One file below a secrets directory. */
export interface SecretFile {
  /** Its path inside the directory, with `/` between the parts. */
  readonly name: string
  /** Where to read it. In a Kubernetes volume, that is inside one generation. */
  readonly path: string
  /** It is a link to nothing. */
  readonly isMissing: boolean
}

/** Whether to take the entry at a path, given as its parts. */
type Filter = (parts: readonly string[]) => boolean

/** Hidden files, and what platforms mount beside an application's own secrets. */
const SKIPPED_NAMES = /^(\.|(lost\+found|kubernetes\.io|(pods\.)?eks\.amazonaws\.com|azure-identity-token)$)/

/** Kubernetes writes each generation of a volume to a new folder, and then points this link at it. */
const DATA_LINK = '..data'
const MOST_SWAPS = 10

/** Where a volume's files were read, by its listing in a snapshot. Instances that share the snapshot read the same. */
const generationRead = new WeakMap<readonly string[], string>()

/** The filter of the options `only` and `except`. A name stands for a file or a whole folder, and may hold `*`. */
export function nameFilter(only: readonly string[] | undefined, except: readonly string[] = []): Filter {
  const [taken, left] = [only?.map(partsOf), except.map(partsOf)]
  return (parts) => {
    if (left.some((pattern) => pattern.length <= parts.length && agree(pattern, parts))) return false
    const fitting = taken?.filter((pattern) => agree(pattern, parts))
    if (fitting?.length === 0) return false
    const last = parts.at(-1) as string
    // `azure` alone may be the application's own folder.
    const isSkipped = SKIPPED_NAMES.test(last) || (last === 'tokens' && parts.at(-2) === 'azure')
    return !isSkipped || (fitting?.some((pattern) => pattern[parts.length - 1] === last) ?? false)
  }
}

/** Whether a name of `only` stands for a file. */
export function covers(name: string, file: SecretFile): boolean {
  const [pattern, parts] = [partsOf(name), file.name.split('/')]
  return pattern.length <= parts.length && agree(pattern, parts)
}

/** The parts of a name in an option, which `path.join` may have made on Windows. */
export const partsOf = (name: string): string[] => name.split(/[\\/]/).filter((part) => part !== '' && part !== '.')

/** Whether a pattern and a path match as far as both go. */
function agree(pattern: readonly string[], parts: readonly string[]): boolean {
  return pattern.slice(0, parts.length).every((glob, index) => {
    const source = glob.replace(/\*+|\W/g, (text) => (text[0] === '*' ? '.*' : `\\${text}`))
    return new RegExp(`^${source}$`, 's').test(parts[index] as string)
  })
}

/** Reads the files at and below a path. It goes depth first, so a loop of links soon meets the system's own limit. */
export function filesAt(
  context: SourceContext,
  path: string,
  takes: Filter,
  parts: readonly string[] = [],
): SecretFile[] {
  const entries = context.list(path)
  if (!entries) return [{ name: parts.join('/'), path, isMissing: !context.readBytes(path) }]
  const filesIn = (dir: string, names: readonly string[]): SecretFile[] =>
    names.flatMap((name) =>
      takes([...parts, name]) ? filesAt(context, inside(dir, name), takes, [...parts, name]) : [],
    )
  if (!entries.includes(DATA_LINK)) return filesIn(path, entries)

  // The visible links are made and removed after a swap, so the generation says which files there are.
  return fromOneGeneration(path, entries, (generation) => {
    const names = context.list(generation) ?? []
    const others = entries.filter(
      (name) => !names.includes(name) && !targetOf(inside(path, name))?.startsWith(DATA_LINK),
    )
    return [...filesIn(generation, names), ...filesIn(path, others).filter((file) => !file.isMissing)]
  })
}

/** Reads through the link, which `watch` can follow. If it moved meanwhile, reads the folder that it leads to now. */
function fromOneGeneration(
  volume: string,
  listing: readonly string[],
  read: (dir: string) => SecretFile[],
): SecretFile[] {
  const known = generationRead.get(listing)
  if (known !== undefined) return read(known)
  const link = inside(volume, DATA_LINK)
  let [dir, before] = [link, targetOf(link)]
  for (let swaps = 0; swaps < MOST_SWAPS; swaps++) {
    const files = read(dir)
    const after = targetOf(link)
    if (after === before || after === undefined) {
      generationRead.set(listing, dir)
      return files
    }
    before = after
    dir = process.getBuiltinModule('node:path').resolve(volume, after)
  }
  const message = `it was replaced during each of ${MOST_SWAPS} reads. Update it less often.`
  throw new ConfigError('FILE_UNREADABLE', message, { origin: { source: 'secretsDir', file: link } })
}

/** `undefined` for what is no link. */
function targetOf(path: string): string | undefined {
  try {
    return process.getBuiltinModule('node:fs').readlinkSync(path)
  } catch {
    return undefined
  }
}
