import type { Layer } from '../layers/layer.js'
import type { Keys } from '../tree/path.js'
import { isBranch, type Tree } from '../tree/tree.js'
import { looksGenerated, ruleBelow } from './secret-names.js'

/**
 * Reports the paths of a layer that are secret because of what stands elsewhere in it:
 * - A copy of a secret, such as a YAML alias or a constant that a code file uses twice. A value that others may have
 *   by chance, such as `postgres`, counts only as an alias, which has the same position as its anchor.
 * - The value in `{ name: 'DB_PASSWORD', value }`, since a higher layer may replace the name.
 */
export function findCopies(
  layer: Layer,
  hides: (keys: Keys, value: unknown) => boolean,
  readsNames: boolean,
  report: (keys: Keys) => void,
): void {
  if (!isBranch(layer.value)) return
  const isYaml = /\.ya?ml$/i.test(layer.name)
  const seen = new Set<unknown>()
  const repeated = new Set<unknown>()
  visitLeaves(layer, (value, key, branch, above) => {
    if (typeof value === 'string' ? value === '' : typeof value !== 'number' || !isYaml) return
    if (!seen.has(value)) seen.add(value)
    else if (isYaml || looksGenerated(String(value))) repeated.add(value)
    if (readsNames && (key === 'value' || Array.isArray(branch)) && ruleBelow(undefined, '', key, branch)?.(value))
      report([...above, key])
  })
  if (repeated.size === 0) return
  const pathsOf = new Map(Array.from(repeated, (value): [unknown, Keys[]] => [value, []]))
  visitLeaves(layer, (value, key, _, above) => pathsOf.get(value)?.push([...above, key]))

  const positionOf = (keys: Keys): string => {
    const { line, column } = layer.origin(keys.slice(layer.at.length))
    return line === undefined ? keys.join() : `${line}:${column}`
  }
  for (const [value, paths] of pathsOf) {
    const isUnusual = looksGenerated(String(value))
    const secrets = new Set(paths.filter((keys) => hides(keys, value)))
    if (secrets.size === 0 || secrets.size === paths.length) continue
    const anchors = new Set(isUnusual ? [] : [...secrets].map(positionOf))
    for (const keys of paths) if (!secrets.has(keys) && (isUnusual || anchors.has(positionOf(keys)))) report(keys)
  }
}

/** Unlike `walk`, it makes no path for a leaf, since the first dump visits them all. `above` is valid during the call. */
function visitLeaves(layer: Layer, visit: (value: unknown, key: string, branch: Tree, above: Keys) => void): void {
  const above = layer.at.map(String)
  const open: Tree[] = []
  const enter = (branch: Tree): void => {
    open.push(branch)
    for (const key in branch) {
      const value = branch[key]
      if (typeof value !== 'object') visit(value, key, branch, above)
      else if (isBranch(value) && !open.includes(value)) {
        above.push(key)
        enter(value)
        above.pop()
      }
    }
    open.pop()
  }
  enter(layer.value as Tree)
}
