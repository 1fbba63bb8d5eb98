import { ConfigError } from '../errors/config-error.js'
import { describeOrigin } from '../errors/origin.js'
import { listSome, nearest } from '../errors/suggest.js'
import { winnerOrigin } from '../layers/contribution.js'
import type { State } from '../layers/state.js'
import { secrecyOf } from '../secrets/secrecy.js'
import { isOmitted } from '../tree/markers.js'
import { formatPath, type Keys, keysFor, lookUp, type Path, valueAt } from '../tree/path.js'
import { child, isBranch, kindOf } from '../tree/tree.js'
import { unsetError } from '../validate/unset.js'

/** The error for a path that is not there, with the likeliest reason. */
export function missingKey(state: State, prefix: Keys, asked: Path): ConfigError {
  const keys = [...prefix, ...keysFor(valueAt(state.values, prefix), asked)]
  const path = fullPath(state, keys)
  const unset = unsetError(state, keys, path)
  if (unset) return unset
  const dropped = lookUp(valueAt(state.resolved, prefix), asked)
  const origin = dropped && winnerOrigin(state.stack, [...prefix, ...dropped.keys])
  const variables = state.rules.variables(keys).map((variable) => variable.origin())
  const mapped = variables.some(({ file }) => file !== undefined)
  const omitted = isOmitted(valueAt(state.stack.tree, keys))
  const hint = origin
    ? `${describeOrigin(origin)} sets it, but the schema drops it. Add it to the schema.`
    : mapped
      ? `Set ${listSome(variables.map(describeOrigin), 4)}.`
      : omitted
        ? 'Set it with a variable or a source.'
        : hintFromTree(state, keys)
  const noFiles = origin || hint.startsWith('Did you mean') ? undefined : state.rules.noFiles?.()
  const message = [
    `The configuration has no "${path}".`,
    omitted && 'The snapshot was packed without this secret.',
    hint,
    noFiles,
  ]
    .filter(Boolean)
    .join(' ')
  return new ConfigError('MISSING_KEY', message, { path })
}

function fullPath(state: State, keys: Keys): string {
  return formatPath([...state.rules.base, ...keys])
}

function hintFromTree(state: State, keys: Keys): string {
  const depth = keys.findIndex((_, index) => valueAt(state.values, keys.slice(0, index + 1)) === undefined)
  const above = keys.slice(0, depth)
  const parent = valueAt(state.values, above)
  const name = fullPath(state, above) ? `"${fullPath(state, above)}"` : 'The top level'
  const optional = 'If it is optional, use find() or has().'
  if (!isBranch(parent)) return `${name} is ${kindOf(parent)}, which has no keys. ${optional}`
  if (Array.isArray(parent)) return `${name} is a list of ${parent.length}. ${optional}`
  // The keys of a secret object may be the secrets.
  if (secrecyOf(state).hides(above, parent)) return optional
  const names = Object.keys(parent)
  const meant = nearest(keys[depth] as string, names)
  if (meant === undefined) return `${name} ${names.length > 0 ? `has ${listSome(names)}` : 'is empty'}. ${optional}`
  const rest = keys.slice(depth + 1)
  const tail = lookUp(child(parent, meant), rest) ? rest : []
  return `Did you mean "${fullPath(state, [...above, meant, ...tail])}"?`
}
