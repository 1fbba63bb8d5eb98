import type { State } from '../layers/state.js'
import { shapesAt, transformedAt } from '../shape/shapes-at.js'
import { keptOn } from '../tree/once-per.js'
import { type Keys, ROOT, valueAt } from '../tree/path.js'
import { sameValue } from '../tree/same-value.js'
import { isBranch } from '../tree/tree.js'
import { walk } from '../tree/walk.js'

/**
 * Whether a schema put something else in the place of what the layers set at a path, as a transform that swaps two keys
 * or sorts a list does. A value that it only converted, such as `'5s'` to 5000, still comes from its layer. An object
 * counts when something in it was replaced, and nothing in it was kept.
 */
export function isReplacedBySchema(state: State, keys: Keys): boolean {
  if (!state.rules.schema) return false
  let [replaced, kept] = [false, false]
  walk(valueAt(state.values, keys), keys, (value, at) => {
    const given = valueAt(state.resolved, at)
    if (kept || given === undefined) return false
    if (isBranch(value) && isBranch(given)) return true
    if (isReplaced(state, at, given, value)) replaced = true
    else kept = true
    return false
  })
  return replaced && !kept
}

function isReplaced(state: State, keys: Keys, given: unknown, value: unknown): boolean {
  if (isAlike(given, value)) return false
  if (displacedValues(state).has(spelling(value))) return true
  const { schema } = state.rules
  const isInsideTransform = (transformedAt(schema, keys) ?? keys).length < keys.length
  const isConverted =
    typeof given !== typeof value || shapesAt(schema, keys, true).some(({ type }) => type === 'transform')
  return isInsideTransform && !isConverted
}

/** A scalar as text, so that `' 80'` is like `80` and `'INFO'` like `'info'`. */
function spelling(value: unknown): string | undefined {
  return Object(value) === value ? undefined : String(value).trim().toLowerCase()
}

function isAlike(given: unknown, value: unknown): boolean {
  return sameValue(given, value) || (spelling(given) !== undefined && spelling(given) === spelling(value))
}

/** The scalars that the layers set, and in whose place the schema's output has something else. */
const displacedValues = keptOn((state: State): ReadonlySet<string | undefined> => {
  const found = new Set<string | undefined>()
  walk(state.resolved, ROOT, (given, keys) => {
    const value = valueAt(state.values, keys)
    if (value !== undefined && spelling(given) !== undefined && !isAlike(given, value)) found.add(spelling(given))
    return value !== undefined
  })
  return found
})

/** Whether the element of a list at a path had another index in the schema's input, as after sorting or filtering. */
export function isMovedElement({ rules, values, resolved }: State, keys: Keys): boolean {
  const [list, value] = [valueAt(resolved, keys.slice(0, -1)), valueAt(values, keys)]
  // Only a transform of the list, or of something around it, can move an element.
  if (!Array.isArray(list) || !transformedAt(rules.schema, keys.slice(0, -1))) return false
  // The index after the last of a filtered list names an element of the input.
  if (value === undefined)
    return Array.isArray(valueAt(values, keys.slice(0, -1))) && valueAt(resolved, keys) !== undefined
  return !isMadeFrom(valueAt(resolved, keys), value) && list.some((given) => isMadeFrom(given, value))
}

/** A schema may add keys to an object, or drop some. */
function isMadeFrom(given: unknown, value: unknown): boolean {
  if (!isBranch(given) || !isBranch(value)) return isAlike(given, value)
  const shared = Object.keys(given).filter((key) => value[key] !== undefined)
  return shared.length > 0 && shared.every((key) => isMadeFrom(given[key], value[key]))
}
