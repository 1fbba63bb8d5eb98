import { ConfigError } from '../errors/config-error.js'
import { describeOrigin } from '../errors/origin.js'
import { listSome, nearest } from '../errors/suggest.js'
import { winnerOrigin } from '../layers/contribution.js'
import type { State } from '../layers/state.js'
import { secrecyOf } from '../secrets/secrecy.js'
import { formatPath, type Keys, keysFor, lookUp, type Path, startsWith, valueAt } from '../tree/path.js'
import { isBranch, isPlain, kindOf } from '../tree/tree.js'

/** The error for a path that is not there, with the likeliest reason. */
export function missingKey(state: State, prefix: Keys, asked: Path, ifOptional = 'use find() or has()'): ConfigError {
  const keys = [...prefix, ...keysFor(valueAt(state.values, prefix), asked)]
  const path = fullPath(state, keys)
  const absent = state.absent.filter((each) => startsWith(keys, each.keys))
  const unset = [...new Set(absent.flatMap(({ variables }) => variables))]
  if (unset.length > 0) {
    const message = `"${path}" has no value, because ${listSome(unset, 4)} ${unset.length > 1 ? 'are' : 'is'} not set. The allowUnset option let the configuration load all the same. Set the variable, or read the value only at run time.`
    return new ConfigError('MISSING_VARIABLE', message, { path })
  }
  const refusal = (...hints: (string | false | undefined)[]): ConfigError =>
    new ConfigError('MISSING_KEY', [`The configuration has no "${path}".`, ...hints].filter(Boolean).join(' '), {
      path,
    })
  const isOmitted = absent.some((each) => each.keys.length === keys.length)
  const dropped = lookUp(valueAt(state.resolved, prefix), asked)
  const origin = dropped && winnerOrigin(state.stack, [...prefix, ...dropped.keys])
  if (origin) return refusal(`${describeOrigin(origin)} sets it, but the schema drops it. Add it to the schema.`)
  const variables = state.rules.variables(keys).map((variable) => variable.origin())
  const setIt = variables.some(({ file }) => file !== undefined) && `Set ${listSome(variables.map(describeOrigin), 4)}.`
  if (isOmitted)
    return refusal('The snapshot was packed without this secret.', setIt || 'Set it with a variable or a source.')
  if (setIt) return refusal(setIt, noFilesIn(state))
  const depth = keys.findIndex((_, index) => valueAt(state.values, keys.slice(0, index + 1)) === undefined)
  const meant = meantPath(state, keys, depth)
  if (meant) return refusal(`Did you mean "${fullPath(state, meant)}"?`)
  return refusal(whatIsThere(state, keys.slice(0, depth)), `If it is optional, ${ifOptional}.`, noFilesIn(state))
}

/** Where files were looked for. The usual cause is a start in the wrong directory, so the paths are absolute. */
export function noFilesIn({ rules: { platform, outer } }: State): string | undefined {
  const searched = platform?.envFiles?.searched
  if (!platform || outer || platform.cascade.files.length > 0 || platform.context.dirs.length === 0) return searched
  return `No config file was found in ${platform.context.dirs.join(', ')}.${searched ? ` ${searched}` : ''}`
}

function fullPath(state: State, keys: Keys): string {
  return formatPath([...state.rules.base, ...keys])
}

/** The keys of the object at a path. Those of a secret object may be the secrets, so it has none to show. */
function shownKeysAt(state: State, keys: Keys): string[] | undefined {
  const node = valueAt(state.values, keys)
  return isPlain(node) && !secrecyOf(state).hides(keys, node) ? Object.keys(node) : undefined
}

/** The path with its key at `depth` corrected, if one is near enough. */
function meantPath(state: State, keys: Keys, depth: number): Keys | undefined {
  const [above, rest] = [keys.slice(0, depth), keys.slice(depth + 1)]
  const meant = nearest(keys[depth] as string, shownKeysAt(state, above) ?? [])
  if (meant === undefined) return undefined
  return [...above, meant, ...(lookUp(valueAt(state.values, [...above, meant]), rest) ? rest : [])]
}

function whatIsThere(state: State, keys: Keys): string | undefined {
  const node = valueAt(state.values, keys)
  const name = fullPath(state, keys) ? `"${fullPath(state, keys)}"` : 'The top level'
  if (!isBranch(node)) return `${name} is ${kindOf(node)}, which has no keys.`
  if (Array.isArray(node)) return `${name} is a list of ${node.length}.`
  const names = shownKeysAt(state, keys)
  return names && `${name} ${names.length > 0 ? `has ${listSome(names)}` : 'is empty'}.`
}
