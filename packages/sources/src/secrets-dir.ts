import {
  BOOLEAN,
  type Check,
  ConfigError,
  checkOptions,
  describeOrigin,
  listOf,
  type Origin,
  type Source,
  type SourceContext,
  shortPath,
  withoutLineEnd,
} from '@isoconf/core'
import { absolute, inside } from '@isoconf/node'
import { Known } from './names/known-keys.js'
import { placeOfDotted } from './names/match.js'
import { namedLayers } from './names/named-layers.js'
import type { Setting } from './names/settings.js'
import { typed } from './names/typed-text.js'
import { isText, requireFilePath } from './option-checks.js'

import { covers, filesAt, nameFilter, partsOf, type SecretFile } from './secret-listing.js'

/** The options of `secretsDir`. */
export interface SecretsDirOptions {
  /** A missing directory, or a missing name of `only`, gives no warning. */
  readonly optional?: boolean | undefined
  /** Files to read as a `Buffer`, by their path inside the directory: `['tls/keystore.p12']`. */
  readonly binary?: readonly string[] | undefined
  /** The only files and folders to read, by their path inside the directory. `*` stands for any part of one name. */
  readonly only?: readonly string[] | undefined
  /** Files and folders to leave out, written as for `only`: `['*.pub']`. */
  readonly except?: readonly string[] | undefined
}

const NAME = 'secretsDir'

const NAMES: Check = ['a list of file names', listOf(isText)]
const PATTERNS: Check = [
  'a list of file names, with one * for each level and no **',
  listOf((name) => isText(name) && !String(name).includes('**')),
]

export function secretsDir(path: string | URL, options: SecretsDirOptions = {}): Source {
  requireFilePath('secretsDir()', path)
  checkOptions('secretsDir()', options, { optional: BOOLEAN, binary: NAMES, only: PATTERNS, except: PATTERNS })
  const fromHere = absolute(path)
  const { optional } = options
  const only = options.only && [...options.only]
  const takes = nameFilter(only, options.except)
  const binaryNames = options.binary?.map((name) => partsOf(name).join('/')) ?? []
  /** Each `watch` has one signal for all its loads. One that loses every secret keeps the last good values. */
  const watchesWithFiles = new WeakSet<AbortSignal>()

  function filesIn(context: SourceContext, dir: string): SecretFile[] {
    const found = filesAt(context, dir, takes).filter((file) => only?.some((name) => covers(name, file)) ?? true)
    for (const { name } of found.filter((file) => file.isMissing)) {
      context.warn(`${shortPath(inside(dir, name))} links to a file that does not exist, and was skipped.`)
    }
    for (const name of only ?? []) {
      if (optional || found.some((file) => covers(name, file))) continue
      context.warn(`${shortPath(dir)} has no "${name}", which "only" names. Mount it, or pass { optional: true }.`)
    }
    return found.filter((file) => !file.isMissing)
  }

  return {
    name: NAME,
    load(context) {
      const dir = context.root ? absolute(path, context.root) : fromHere
      const binary = new Set(binaryNames.map((name) => inside(dir, name)))
      const exists = context.list(dir) !== undefined
      const files = exists ? filesIn(context, dir) : []
      const { signal } = context
      if (signal && files.length > 0) watchesWithFiles.add(signal)
      else if (signal && !optional && watchesWithFiles.has(signal)) {
        const message = 'all its files are gone. Mount them again, or pass { optional: true } if it may be empty.'
        throw new ConfigError('FILE_NOT_FOUND', message, { origin: { source: NAME, file: dir } })
      }
      if (!exists) {
        reportMissing(context, dir, optional)
        return []
      }
      const toSetting = (file: SecretFile, known: SourceContext, root: Known): Setting => {
        const origin = { source: NAME, file: inside(dir, file.name) }
        const { keys } = placeOfDotted(root, file.name, origin)
        if (keys.length === 0)
          throw new ConfigError('INVALID_VARIABLE', 'its name spells no key. Rename it.', { origin })
        const read = (below: unknown): unknown =>
          binary.has(origin.file) || ArrayBuffer.isView(below)
            ? context.readBytes(file.path)
            : typed(textOf(context, file, origin), below, { context: known, keys, origin, hidden: true })
        return { keys, origin, secret: true, read }
      }
      try {
        return namedLayers(context, (known) => {
          const root = Known.in(known)
          return files.map((file) => toSetting(file, known, root))
        })
      } catch (error) {
        if (!(error instanceof ConfigError) || error.code !== 'INVALID_VARIABLE') throw error
        throw withWayOut(error, 'To leave a file out, name it in the option "except" of secretsDir().')
      }
    },
  }
}

function textOf(context: SourceContext, { name, path }: SecretFile, origin: Origin): string {
  try {
    return withoutLineEnd(context.readText(path)) as string
  } catch (error) {
    if (!(error instanceof ConfigError) || error.code !== 'ENCODING') throw error
    const wayOut = `If it is meant to be binary, pass { binary: [${JSON.stringify(name)}] } to secretsDir().`
    throw withWayOut(error, wayOut, { ...error.origin, ...origin })
  }
}

function withWayOut(error: ConfigError, wayOut: string, origin = error.origin): ConfigError {
  if (!error.origin || !origin) return error
  const cause = error.message.slice(`${describeOrigin(error.origin)}: `.length)
  return new ConfigError(error.code, `${cause} ${wayOut}`, {
    origin,
    ...(error.path !== undefined && { path: error.path }),
  })
}

function reportMissing(context: SourceContext, dir: string, optional: boolean | undefined): void {
  if (context.readBytes(dir)) {
    const message = 'it is a file, and secretsDir() reads a directory. Give the directory that holds it.'
    throw new ConfigError('FILE_UNREADABLE', message, { origin: { source: NAME, file: dir } })
  }
  if (optional) return
  context.warn(`The secrets directory ${shortPath(dir)} does not exist. Mount it, or pass { optional: true }.`)
}
