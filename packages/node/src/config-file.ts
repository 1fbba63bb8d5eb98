import {
  abandon,
  adopt,
  asyncRequired,
  defer,
  EMPTY,
  isThenable,
  type Keys,
  type Layer,
  type Origin,
  ROOT,
  raw,
  replace,
  type Steps,
} from '@isoconf/core'
import {
  codePageWarning,
  extensionOf,
  isDataFormat,
  type Parsed,
  type Parsers,
  parseFile,
  parseFileAsync,
} from '@isoconf/formats'
import type { Reader } from './snapshot.js'

export interface FileReading {
  readonly reader: Reader
  readonly parsers: Parsers | undefined
}

/** A file's values, and what is doubtful about the way that it was read. */
export interface FileLayer extends Layer {
  readonly warning: string | undefined
}

type LayerCache = Map<string, FileLayer | Promise<Parsed>>

/** One file as a layer, parsed once for each snapshot; `undefined` when it is missing. Its top may be any value. */
export function* readConfigFile(
  file: string,
  { reader, parsers }: FileReading,
  canWait: boolean,
  namedFormat?: string,
): Steps<FileLayer | undefined> {
  const format = (namedFormat ?? extensionOf(file)).toLowerCase()
  // Each custom parser has a cache of its own. This function is the key of the cache for the built-in ones.
  const parser = (parsers && Object.hasOwn(parsers, format) && parsers[format]) || readConfigFile
  const cache = reader.keep(parser, (): LayerCache => new Map())
  const id = `${format}:${file}`
  const known = cache.get(id)
  if (known && !isThenable(known)) return known as FileLayer
  const bytes = reader.read(file)
  if (!bytes) return undefined
  let parsed: Parsed
  if (canWait && !isDataFormat(format, parsers)) {
    // Loads that overlap share one run of the file.
    const running = known ?? parseFileAsync(bytes, file, { parsers, format: namedFormat })
    cache.set(id, running)
    parsed = (yield running as Promise<Parsed>) as Parsed
    const meanwhile = cache.get(id)
    if (!isThenable(meanwhile)) return meanwhile
  } else parsed = parseFile(bytes, file, { parsers, format: namedFormat })

  const origin = (keys: Keys): Origin => ({ source: 'file', file, ...parsed.locate(keys) })
  const data = parsed.blame ? yield* callExport(parsed, file, canWait) : parsed.value
  const value = adopt(data ?? EMPTY, { origin, owned: parsed.owned, parsed: !parsed.blame, getters: !parsed.owned })
  const layer = {
    name: file,
    value,
    at: ROOT,
    origin,
    authored: true,
    warning: codePageWarning(bytes, format, { source: 'file', file }),
  }
  cache.set(id, layer)
  return layer
}

/** A code file may export its tree, a function that returns it, or a promise of it. */
function* callExport({ value, blame }: Parsed, file: string, canWait: boolean): Steps<unknown> {
  let result: unknown
  try {
    result = typeof value === 'function' ? value({ defer, raw, replace }) : value
    if (canWait && isThenable(result)) result = yield result
  } catch (error) {
    throw blame?.(error)
  }
  if (!isThenable(result)) return result
  abandon(result)
  throw asyncRequired("the file's export", { source: 'file', file })
}
