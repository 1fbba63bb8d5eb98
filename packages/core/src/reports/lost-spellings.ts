import { winnerOrigin } from '../layers/contribution.js'
import type { Diagnostic, State } from '../layers/state.js'
import { diagnostic } from '../load/diagnostics.js'
import { shapesAt } from '../shape/shapes-at.js'
import { type Keys, ROOT } from '../tree/path.js'
import { walk } from '../tree/walk.js'
import { spellingsOf } from './as-written.js'

/** For `audit()`: the numbers in files that look like text, such as a postcode, a version or a file mode. */
export function findLostSpellings(state: State): Diagnostic[] {
  const found: Diagnostic[] = []
  walk(state.resolved, ROOT, (value, keys) => {
    if (typeof value !== 'number') return !state.facts.raws.has(value)
    const written = spellingsOf(state)(keys, value)
    if (written !== undefined && looksLikeText(written, state, keys)) {
      found.push(diagnostic('lost-spelling', keys, { written, value }, winnerOrigin(state.stack, keys)))
    }
    return false
  })
  return found
}

function looksLikeText(written: string, { rules }: State, keys: Keys): boolean {
  if (/^[-+]?0\d/.test(written)) return true
  if (shapesAt(rules.schema, keys).some(({ type }) => type === 'number')) return false
  // A phone number, a short hash such as 1234e56, and a version such as 1.10. Most 1.0 and 0.50 are just numbers.
  if (/^\+\d{7,}$|^(?=.{7})\d+e\d+$|^[1-9]\d*\.\d*[1-9]0+$/.test(written)) return true
  return /^\d+\.\d*0$/.test(written) && keys.slice(-2).some((key) => /version|release/i.test(key))
}
