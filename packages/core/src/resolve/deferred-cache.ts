import type { Computed, Observation } from '../layers/state.js'
import { ByPath } from '../tree/by-path.js'
import type { Keys } from '../tree/path.js'
import { sameValue, sameValueInOrder } from '../tree/same-value.js'
import { isBranch, type Tree } from '../tree/tree.js'
import { takesOriginal } from './takes-original.js'

/** Reads the present tree, or with `original` the value that the function now overrides. */
type Read = (keys: Keys, original: boolean) => unknown

/** Results of deferred functions from an earlier resolution, for those that cannot or should not run again. */
export class DeferredCache {
  /** By function. A result is also listed under its last key, since `"mailer:2".id` becomes `mailer.id` in a module. */
  readonly #results = new Map<unknown, { byPath: ByPath<Computed>; byLastKey: ByPath<Computed> }>()

  constructor(computed: readonly Computed[]) {
    for (const each of computed) {
      const { compute } = each.marker.recipe
      const results = this.#results.get(compute) ?? { byPath: new ByPath(), byLastKey: new ByPath() }
      results.byPath.add(each.keys, each)
      results.byLastKey.add(each.keys.slice(-1), each)
      this.#results.set(compute, results)
    }
  }

  /**
   * A result of the same function, if all that it observed is still so. Observations are checked in the order in which
   * they were made, so nothing is computed here that the function would not ask for now.
   */
  find({ marker, keys }: Computed, read: Read): Computed | undefined {
    const results = this.#results.get(marker.recipe.compute)
    if (!results) return undefined
    const seesOriginal = takesOriginal(marker.recipe.compute)
    const holds = ({ observed }: Computed): boolean =>
      observed.every((each) => (each.original && !seesOriginal) || isStillSo(each, read(each.keys, each.original)))
    return results.byPath.get(keys).find(holds) ?? results.byLastKey.get(keys.slice(-1)).find(holds)
  }
}

function isStillSo({ saw, value, key }: Observation, now: unknown): boolean {
  if (Object.is(value, now)) return true
  if (saw === 'value') return sameValueInOrder(value, now)
  if (!isBranch(now) || Array.isArray(now) !== Array.isArray(value)) return false
  if (saw === 'keys') return sameValue(Object.keys(value as Tree), Object.keys(now))
  return key === undefined || Object.hasOwn(value as Tree, key) === Object.hasOwn(now, key)
}
