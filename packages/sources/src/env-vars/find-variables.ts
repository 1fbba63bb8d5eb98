import {
  ByPath,
  bothSet,
  formatPath,
  isFamily,
  type Keys,
  keysFor,
  type Origin,
  pathId,
  prefixOf,
  type SourceContext,
  serviceLinkTest,
  startsWith,
  toBoolean,
} from '@isoconf/core'
import { Known } from '../names/known-keys.js'
import { bestFits, isKnown, placeOf } from '../names/match.js'
import type { Narrowing } from '../names/named-layers.js'
import { placeThroughRecords } from '../names/record-keys.js'
import { type Piece, variablePieces } from '../names/spelling.js'
import type { EnvVarsOptions } from './options.js'
import { isWindowsVariable } from './system-variables.js'
import { afterPrefix, stemOf } from './variable-name.js'

export const ENV_VARS = 'envVars'

/** A variable that is set, and the key that it is for. */
export interface Variable {
  readonly name: string
  readonly text: string
  readonly keys: Keys
  /** Its text is the path of a file that holds the value. */
  readonly inFile: boolean
}

export type Aliases = ReadonlyMap<string, readonly string[]>

export interface Matching extends EnvVarsOptions {
  /** The key below which the names are matched. */
  readonly at?: Keys
}

const FILE = '_FILE'

export function originOf(variable: string, { envFileOf }: Pick<SourceContext, 'envFileOf'>): Origin {
  const envFile = envFileOf?.(variable)
  return { source: ENV_VARS, variable, ...(envFile && { envFile }) }
}

/** The variables that may spell a key, each with its name after the prefix. */
export function ourVariables({ vars, envFileOf }: SourceContext, options: EnvVarsOptions): Map<string, string> {
  const stem = stemOf(options)
  const isOfService = serviceLinkTest(vars)
  const ours = new Map<string, string>()
  for (const name of Object.keys(vars)) {
    // A line of a file is not the system's.
    const rest = stem === '' && envFileOf?.(name) ? name : afterPrefix(name, stem, options.separator ?? '_')
    // `DEBUG=express:*` is meant for the `debug` package.
    const isForDebug = stem === '' && name === 'DEBUG' && toBoolean(String(vars[name])) === undefined
    const isOfWindows = stem === '' && vars.OS === 'Windows_NT' && isWindowsVariable(name)
    if (rest !== undefined && !isOfService(name) && !isForDebug && !isOfWindows) ours.set(name, rest)
  }
  return ours
}

/** The variables that apply, in an order that does not depend on the environment's. */
export function findVariables(
  context: SourceContext,
  options: Matching,
  aliases: Aliases,
  ours: ReadonlyMap<string, string>,
  only?: Narrowing,
): Variable[] {
  const { vars, values } = context
  const { separator = '_', allowEmpty, at = [] } = options
  const stem = stemOf(options)
  const isSet = (name: string, inFile: boolean): boolean =>
    vars[name] !== undefined && (vars[name] !== '' || (!inFile && !!allowEmpty))
  const variable = (name: string, keys: Keys, inFile: boolean): Variable => {
    const plain = name.slice(0, -FILE.length)
    if (inFile && isSet(plain, false)) throw bothSet(originOf(plain, context), originOf(name, context))
    const text = String(vars[name])
    return { name, text: inFile ? text.trim() : text, keys, inFile }
  }

  const aliased = Array.from(aliases, ([path, names]) => ({ keys: keysFor(values, path), names }))
  const top = Known.in(context, membersOf(aliased.map(({ keys }) => keys)))
  const root = at.reduce((place, key) => place.child(key), top)
  const isDeclared = declaredNameTest(context)
  const aliasNames = new Set(aliased.flatMap(({ names }) => names))
  const piecesOf = (name: string): Piece[] =>
    variablePieces(afterPrefix(name, stem, separator) ?? (ours.has(name) ? name : ''), separator)
  const spellsKey = (pieces: readonly Piece[]): boolean => {
    if (isKnown(root, pieces)) return true
    const keys = placeThroughRecords(root, pieces, true, false)?.keys ?? []
    return Boolean(context.declared(keys.slice(0, -1))?.keys.includes(keys.at(-1) as string))
  }
  const namesFile = (name: string): boolean =>
    /[^_]_FILE$/i.test(name) && !aliasNames.has(name) && !spellsKey(piecesOf(name))

  const found = aliased.flatMap(({ keys, names }) => {
    if (only && !only.concerns(keys)) return []
    for (const name of names) {
      if (isSet(name + FILE, true) && namesFile(name + FILE)) return [variable(name + FILE, keys, true)]
      if (isSet(name, false)) return [variable(name, keys, false)]
    }
    return []
  })
  const taken = new Set(found.map(({ keys }) => pathId(keys)))
  for (const name of [...(only?.variables ?? ours.keys())].sort()) {
    if (!ours.has(name) || isDeclared(name)) continue
    const inFile = namesFile(name) && piecesOf(name.slice(0, -FILE.length)).length > 0
    const written = inFile ? name.slice(0, -FILE.length) : name
    const pieces = piecesOf(written)
    if (!isSet(name, inFile) || pieces.length === 0) continue
    // An alias is for its own key, and does not make up another.
    if (aliasNames.has(written) ? !isOnlyFit(root, pieces) : stem === '' && !isAimed(root, pieces)) continue
    const holdsObject = /^\s*\{/.test(String(vars[name]))
    const { keys } = placeOf(root, { written, pieces, origin: originOf(name, context), lowerCase: true, holdsObject })
    const declared = declaredFor(context, keys, options.at?.length)
    // With no prefix, it is most likely meant for another program.
    if (declared && stem !== '')
      context.warn(`${name} was passed over, since ${formatPath(keys)} is declared. Set ${declared}.`, true)
    if (!declared && !taken.has(pathId(keys))) found.push(variable(name, keys, inFile))
  }
  return found
}

/** Makes the test of whether a schema declares a variable: by its name, in its `_FILE` form, or in a family. */
function declaredNameTest({ declaredVariables = [] }: SourceContext): (name: string) => boolean {
  const names = new Set(declaredVariables.flatMap(({ name }) => [name, name + FILE]))
  const stems = declaredVariables.flatMap(({ name }) => (isFamily(name) ? stemOf({ prefix: prefixOf(name) }) : []))
  return (name) => names.has(name) || stems.some((stem) => afterPrefix(name, stem, '_') !== undefined)
}

/** The variable that is declared for a path, or for a parent of it that lies deeper than `depth`. */
export function declaredFor({ declaredVariables }: SourceContext, keys: Keys, depth = -1): string | undefined {
  return declaredVariables?.find((each) => each.keys.length > depth && startsWith(keys, each.keys))?.name
}

/** The next keys of each start of these paths. */
function membersOf(paths: readonly Keys[]): (keys: Keys) => readonly string[] {
  const members = new ByPath<string>()
  for (const keys of paths) for (const [depth, key] of keys.entries()) members.add(keys.slice(0, depth), key)
  return (keys) => members.get(keys)
}

function isOnlyFit(root: Known, pieces: readonly Piece[]): boolean {
  const [fit, rival] = bestFits(root, pieces)
  return !rival && fit?.next === pieces.length
}

/** With no prefix, a variable is ours if it spells a known key, or goes on from one with `__`. */
function isAimed(root: Known, pieces: readonly Piece[]): boolean {
  const next = bestFits(root, pieces)[0]?.next ?? 0
  return next === pieces.length || (next > 0 && pieces[next]?.joint === 'hard')
}
