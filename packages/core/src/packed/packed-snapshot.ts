import { ConfigError } from '../errors/config-error.js'
import { type Layer, requireObject } from '../layers/layer.js'
import type { Platform } from '../layers/platform.js'
import type { Context, SourceFiles } from '../layers/source.js'
import { type CascadeFile, cascadeNames, MAPPING_FILE, pickFiles } from '../load/cascade.js'
import { mappedVariables } from '../load/mapping.js'
import type { PackedSnapshot } from '../load/packed-type.js'
import { checkNames, Plan } from '../load/plan.js'
import { damagedSnapshot, type PackedFile, unpackFile } from './packed-file.js'

/** The newest format that this release reads. Raise it for any change that an earlier release would misread. */
export const PACKED_FORMAT = 1

/** Format 1. Paths start at the directory where the command ran, and have forward slashes. */
export interface PackedContents extends PackedSnapshot {
  readonly dirs: readonly string[]
  /** Of two files with one name, the later wins. */
  readonly files: readonly PackedFile[]
  /** The names of the files that were left out, as by `--env`. A deployment that would read one is refused. */
  readonly leftOut: readonly string[]
  /** The files that an `${include:…}` names, and that were not there. */
  readonly absent: readonly string[]
}

const refusal = (message: string): ConfigError => new ConfigError('INVALID_OPTION', message)

/** Refuses a snapshot that this release cannot read, and directories beside it, which would not be read. */
export function checkPacked(snapshot: PackedSnapshot, dirs: unknown): PackedContents {
  const { isoconfSnapshot: format, files, leftOut, absent, dirs: packedDirs } = snapshot as PackedContents
  if (format > PACKED_FORMAT) {
    throw refusal(
      `The snapshot has format ${format}, and this release of isoconf reads formats up to ${PACKED_FORMAT}. Upgrade isoconf, or run \`isoconf snapshot\` again with this release.`,
    )
  }
  if (![files, leftOut, absent, packedDirs].every(Array.isArray)) throw damagedSnapshot()
  if (dirs !== undefined && !(Array.isArray(dirs) && dirs.length === 0)) {
    throw refusal(
      'A packed snapshot takes the place of "dirs". Leave that option out, and give the directories to `isoconf snapshot`.',
    )
  }
  return snapshot as PackedContents
}

/** The files that a deployment picks from a snapshot. */
export function packedPlan(snapshot: PackedSnapshot, context: Context): Plan {
  const { dirs, files, leftOut } = snapshot as PackedContents
  const names = cascadeNames(context)
  const lacking = leftOut.find((name) => names.includes(name))
  if (lacking !== undefined) {
    const message = `The snapshot was packed without ${lacking}.*, which the environment "${context.env.join(',')}" reads here. Set NODE_ENV or the env option to a packed environment, or run \`isoconf snapshot\` without --env.`
    throw new ConfigError('FILE_NOT_FOUND', message)
  }
  const plan = new Plan()
  const read = (file: PackedFile): Layer => {
    const layer = unpackFile(file)
    requireObject(layer.value, layer.origin)
    if (file.warning) plan.misread.push(file.warning)
    return layer
  }
  const cascade = pickFiles(names, files)
  checkNames(plan, { ...context, dirs }, cascade as CascadeFile[])
  plan.files.push(...cascade.map(read))
  for (const variable of pickFiles([MAPPING_FILE], files).flatMap((file) => mappedVariables(read(file))))
    plan.variables.push(variable)
  return plan
}

/** File reading that finds included files in the snapshot. */
export function withIncludes(snapshot: PackedSnapshot, others: SourceFiles): SourceFiles {
  const { files, absent } = snapshot as PackedContents
  const readConfig: SourceFiles['readConfig'] = (path, format) => {
    const packed = files.find(({ file }) => file === path)
    if (!packed) return absent.includes(path as string) ? undefined : others.readConfig(path, format)
    const { value, origin } = unpackFile(packed)
    return { values: value, origin, interpolate: true }
  }
  return { ...others, readConfig }
}

/** Finds how the number at a place in a packed file was written. It gives '' for one that prints as it was written. */
export function packedSpellings(snapshot: PackedSnapshot): NonNullable<Platform['numberAt']> {
  const byFile = new Map<string, Map<string, string>>()
  return (file, line, column) => {
    const packed = (snapshot as PackedContents).files.find((each) => each.file === file)
    if (!packed) return undefined
    if (!byFile.has(file)) {
      const entries = packed.positions.matchAll(/\b(\d+:\d+):(\S+)/g)
      byFile.set(file, new Map(Array.from(entries, ([, place = '', written = '']) => [place, written])))
    }
    return byFile.get(file)?.get(`${line}:${column}`) ?? ''
  }
}

/** A path that a packed file names, in the form that a snapshot has. */
export function besidePacked(file: string, path: string): string {
  if (path.startsWith('/')) return path
  const steps = file.split('/').slice(0, -1)
  for (const step of path.split(/[\\/]/)) {
    if (step === '..' && (steps.at(-1) ?? '..') !== '..') steps.pop()
    else if (step !== '' && step !== '.') steps.push(step)
  }
  return steps.join('/')
}
