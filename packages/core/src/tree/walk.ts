import type { Keys } from './path.js'
import { isBranch } from './tree.js'

/** Visits a value and all below it, parents first. `visit` returns `false` to skip what is below a value. */
export function walk(
  value: unknown,
  keys: Keys,
  visit: (value: unknown, keys: Keys) => boolean,
  open: unknown[] = [],
): void {
  // A `raw` value may be cyclic.
  if (open.includes(value) || !visit(value, keys) || !isBranch(value)) return
  open.push(value)
  for (const key of Object.keys(value)) walk(value[key], [...keys, key], visit, open)
  open.pop()
}
