import { winnerOrigin } from '../layers/contribution.js'
import type { Diagnostic, State } from '../layers/state.js'
import { diagnostic } from '../load/diagnostics.js'
import { ByPath } from '../tree/by-path.js'
import { startsWith, valueAt } from '../tree/path.js'
import { isBranch } from '../tree/tree.js'
import { walk } from '../tree/walk.js'

/**
 * The application's references and deferred values read its own layers. This finds each one that read a library's
 * setting for which the library gets something else.
 */
export function staleReads(app: State, modules: readonly State[]): Diagnostic[] {
  const byBase = new ByPath<State>()
  for (const module of modules) byBase.add(module.rules.base, module)
  const found: Diagnostic[] = []
  for (const { keys: reader, reads } of app.facts.computed) {
    for (const read of reads) {
      walk(read.value, read.keys, (seen, keys) => {
        if (isBranch(seen)) return !app.facts.raws.has(seen)
        for (const { rules, resolved, stack } of byBase.along(keys)) {
          const inner = keys.slice(rules.base.length)
          const value = valueAt(resolved, inner)
          const isStale = !isBranch(value) && String(value) !== String(seen) && !startsWith(reader, rules.base)
          const origin = isStale && winnerOrigin(stack, inner)
          if (origin) found.push(diagnostic('stale-read', keys, { reader }, origin))
        }
        return false
      })
    }
  }
  return found
}
