import { winnerOrigin } from '../layers/contribution.js'
import type { Diagnostic, State } from '../layers/state.js'
import { diagnostic } from '../load/diagnostics.js'
import { ByPath } from '../tree/by-path.js'
import { startsWith, valueAt } from '../tree/path.js'
import { isBranch } from '../tree/tree.js'

/**
 * The application's references and deferred values read its own layers. This finds each one that read a library's
 * setting for which the library gets something else.
 */
export function staleReads(app: State, modules: readonly State[]): Diagnostic[] {
  const byBase = new ByPath<State>()
  for (const module of modules) byBase.add(module.rules.base, module)
  return app.facts.computed.flatMap(({ keys: reader, reads }) =>
    reads.flatMap((read) =>
      byBase.along(read.keys).flatMap(({ rules, resolved, stack }) => {
        const inner = read.keys.slice(rules.base.length)
        const value = valueAt(resolved, inner)
        const isStale = !isBranch(value) && !isBranch(read.value) && String(value) !== String(read.value)
        const origin = isStale && !startsWith(reader, rules.base) && winnerOrigin(stack, inner)
        return origin ? diagnostic('stale-read', read.keys, { reader }, origin) : []
      }),
    ),
  )
}
