import { MAX_DEPTH } from '../errors/limits.js'
import { MASK } from './mask.js'
import { type Keys, ROOT } from './path.js'
import { sameValue } from './same-value.js'
import { child, isPlain } from './tree.js'

/** One tree of a comparison, and how to mask a value of it. */
export interface Compared {
  readonly values: unknown
  mask(keys: Keys, value: unknown): unknown
}

/** A value that differs between two trees, masked. A side that lacks the key has `undefined`. */
export interface Difference {
  readonly keys: Keys
  readonly before: unknown
  readonly after: unknown
}

/**
 * The one comparison of two trees. Objects are compared by key. A list is one value, and so is a secret object, whose
 * keys may be the secrets. An object that only one side has is one value too, unless `byMember` is set.
 */
export function differences(before: Compared, after: Compared, byMember = false): Difference[] {
  const found: Difference[] = []
  const opens = (value: unknown): boolean => (isPlain(value) && !(MASK in value)) || (byMember && value === undefined)
  const compare = (old: unknown, now: unknown, keys: Keys): void => {
    if (sameValue(old, now)) return
    // A path that is secret on one side only would give the secret away on the other.
    const shown = [after.mask(keys, before.mask(keys, old)), before.mask(keys, after.mask(keys, now))]
    const members = new Set(shown.every(opens) ? shown.flatMap((value) => Object.keys(value ?? {})) : [])
    if (members.size === 0 || keys.length > MAX_DEPTH) found.push({ keys, before: shown[0], after: shown[1] })
    else for (const key of members) compare(child(old, key), child(now, key), [...keys, key])
  }
  compare(before.values, after.values, ROOT)
  return found
}
