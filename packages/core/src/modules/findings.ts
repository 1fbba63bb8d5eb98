// What can be found only with a library at hand.

import { nearest } from '../errors/suggest.js'
import { contributions, originOf, winnerOrigin } from '../layers/contribution.js'
import { type Diagnostic, plainState, type State } from '../layers/state.js'
import { findTextOverDefaults } from '../load/check-text.js'
import { diagnostic } from '../load/diagnostics.js'
import { ByPath } from '../tree/by-path.js'
import { ROOT, valueAt } from '../tree/path.js'
import { EMPTY, isPlain } from '../tree/tree.js'
import { walk } from '../tree/walk.js'
import type { Library } from './library.js'
import type { ModuleLayers } from './module-layers.js'

/** With no schema, a library's defaults say which keys it has. An empty object or `null` there takes any. */
export function unknownKeys({ resolved, stack }: State, library: Library): Diagnostic[] {
  const found: Diagnostic[] = []
  if (!library.definition || library.schema) return found
  const mapped = ByPath.of(library.variables, true)
  walk(resolved, ROOT, (node, keys) => {
    const group = valueAt(library.definition?.defaults, keys)
    const known = isPlain(group) ? Object.keys(group) : []
    if (!isPlain(node) || known.length === 0) return false
    for (const key of Object.keys(node)) {
      const at = [...keys, key]
      const origin = known.includes(key) || mapped.get(at).length > 0 ? undefined : winnerOrigin(stack, at)
      if (!origin) continue
      const meant = nearest(key, known)
      const data = { meant: meant ? [...keys, meant] : undefined, library: library.label }
      found.push(diagnostic('no-default', at, data, origin))
    }
    return true
  })
  return found
}

/** With no schema, a library's defaults give the types too. A variable's text is converted, but that of a file is not. */
export function mistypedText({ rules }: State, { definition, schema }: Library, { stack }: ModuleLayers): Diagnostic[] {
  return definition && !schema ? findTextOverDefaults(plainState(rules, stack), definition.defaults) : []
}

/** With `setModuleDefaults`, a file's version section and the library's variables outrank even a test's override. */
export function hiddenOverrides(
  { stack }: State,
  library: Library,
  { sections, variables }: ModuleLayers,
): Diagnostic[] {
  const found: Diagnostic[] = []
  const weaker = new Set(variables)
  for (const { layer, isAuthored } of sections) {
    const at = layer.at.map(String)
    walk(isAuthored ? EMPTY : layer.value, at, (value, keys) => {
      if (isPlain(value)) return true
      const winner = contributions(stack, keys).next().value
      if (winner && weaker.has(winner.layer)) {
        const data = { library: library.label, by: originOf(winner) }
        found.push(diagnostic('outranked', keys, data, layer.origin(keys.slice(at.length))))
      }
      return false
    })
    weaker.add(layer)
  }
  return found
}
