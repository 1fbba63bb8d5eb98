import { Deferred, freezeBranch, hasMarkers, Replace, type Scratch } from './markers.js'
import { EMPTY, isPlain, type Tree } from './tree.js'

/** A place in a tree. A number asks for an array where there is nothing yet. */
export type Place = readonly (string | number)[]

/**
 * The one merge. Objects merge by key and all else replaces. The result is frozen, holds no `Replace`, and shares
 * every subtree that only one side has. A result of `undefined` removes the key.
 */
export function merge(lower: unknown, upper: unknown, scratch?: Scratch): unknown {
  if (typeof upper !== 'object' || upper === null) return upper === undefined ? lower : upper
  if (!isPlain(upper)) {
    if (upper instanceof Replace) return merge(undefined, upper.value)
    if (!(upper instanceof Deferred) || lower === undefined) return upper
    // As in node-config, `original` is the nearest value that was not itself deferred.
    const skip = lower instanceof Deferred && lower.recipe.kind !== 'reference'
    return upper.with({ below: skip ? lower.recipe.below : lower })
  }
  if (isPlain(lower) && lower !== EMPTY) return lower === upper ? lower : mergeKeys(lower, upper, scratch)
  if (isReference(lower)) return postpone(lower, { at: [], value: upper })
  return hasMarkers(upper) ? mergeKeys(EMPTY, upper) : upper
}

function mergeKeys(lower: Tree, upper: Tree, scratch?: Scratch): Tree {
  const keys = Object.keys(upper)
  if (keys.length === 0) return lower
  const result: Record<string, unknown> = scratch?.has(lower) ? lower : { ...lower }
  // Until it is optimised, a loop with `of` makes an object for each key, which every start would pay for.
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string
    const value = merge(Object.hasOwn(lower, key) ? lower[key] : undefined, upper[key], scratch)
    if (value === undefined) delete result[key]
    else result[key] = value
  }
  return freezeBranch(result, hasMarkers(lower) || hasMarkers(upper), scratch)
}

/** A value to merge at a place. `onGap` is told of an index that would leave a hole, and how many keys follow it. */
export interface Placed {
  readonly at: Place
  readonly value: unknown
  readonly onGap?: ((keysLeft: number, length: number) => void) | undefined
}

/** Records a merge into a reference, to be applied once the reference's value is known. */
export function postpone(reference: Deferred, placed: Placed): Deferred {
  return reference.with({ above: [...(reference.recipe.above ?? []), placed] })
}

/** Whether a value is a reference that may yet turn out to be an object or a list. */
export function isReference(value: unknown): value is Deferred {
  return value instanceof Deferred && value.recipe.kind === 'reference' && !value.recipe.scalar
}
