// A secret that `isoconf snapshot --omit-secrets` left out is missing until it is set, and nothing else stands in for it.

import { contributions, originOf } from '../layers/contribution.js'
import type { Diagnostic, State } from '../layers/state.js'
import { diagnostic, type Kinds } from '../load/diagnostics.js'
import { ByPath } from '../tree/by-path.js'
import { isOmitted } from '../tree/markers.js'
import { type Keys, startsWith, valueAt } from '../tree/path.js'

/** The omitted secrets whose lack would give a wrong value, and not a missing one. */
export function findStandIns({ rules, stack, resolved, values, facts, absent }: State): Diagnostic[] {
  const readers = new ByPath<Keys>()
  for (const { keys, reads } of facts.computed) {
    const isLeftOut = absent.some(
      (each) => each.reason === 'unset' && startsWith(keys.slice(rules.base.length), each.keys),
    )
    for (const read of isLeftOut ? [] : reads) readers.add(read.keys, keys)
  }
  const standInAt = (keys: Keys): Kinds['stand-in'] | undefined => {
    if (valueAt(resolved, keys) !== undefined) {
      const marker = valueAt(stack.tree, keys)
      return isOmitted(marker) && Array.isArray(marker.recipe.example) ? { by: 'elements' } : undefined
    }
    if (valueAt(values, keys) !== undefined) return { by: 'default' }
    const [reader] = readers.get([...rules.base, ...keys])
    return reader && { by: 'reader', reader }
  }
  return absent.flatMap(({ keys, reason }) => {
    const standIn = reason === 'omitted' && standInAt(keys)
    if (!standIn) return []
    const author = [...contributions(stack, keys)].find(({ value }) => isOmitted(value))
    return diagnostic('stand-in', keys, standIn, author && originOf(author))
  })
}
