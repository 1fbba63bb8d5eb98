import type { Origin } from '../errors/origin.js'
import type { Layer } from '../layers/layer.js'
import { Replace } from '../tree/markers.js'
import { type Keys, ROOT, startsWith } from '../tree/path.js'
import { child, EMPTY, isPlain, type Tree } from '../tree/tree.js'
import { update } from '../tree/update.js'
import type { Renaming } from './description.js'

/**
 * A layer with what it has under old paths moved to their new ones. The moved values become layers of their own below
 * it, so a layer that sets both names keeps the new one's value. `used` is told of each old path.
 */
export function withNewNames(
  layer: Layer,
  renamings: readonly Renaming[],
  used: (renaming: Renaming, origin: Origin) => void,
): Layer[] {
  const at = layer.at.map(String)
  const moved: Layer[] = []
  let { value } = layer
  for (const renaming of renamings) {
    const { from, to } = renaming
    if (startsWith(at, from)) {
      used(renaming, layer.origin(ROOT))
      return [{ ...layer, at: [...to, ...layer.at.slice(from.length)] }]
    }
    const inner = from.slice(at.length)
    const [rest, taken] = startsWith(from, at) ? takeOut(value, inner) : [value]
    if (taken === undefined) continue
    used(renaming, layer.origin(inner))
    moved.push({ ...layer, at: to, value: taken, origin: (keys) => layer.origin([...inner, ...keys]) })
    value = rest
  }
  if (moved.length === 0) return [layer]
  // `replace` would discard the layers below it.
  return value === undefined
    ? moved
    : value instanceof Replace
      ? [{ ...layer, value }, ...moved]
      : [...moved, { ...layer, value }]
}

/** A value without one path, and what was there. An object that this leaves empty goes too. */
function takeOut(node: unknown, [key, ...keys]: Keys): [rest: unknown, taken?: unknown] {
  if (key === undefined) return [undefined, node]
  if (node instanceof Replace) {
    const [rest = EMPTY, taken] = takeOut(node.value, [key, ...keys])
    return [new Replace(rest), taken]
  }
  const [member, taken] = isPlain(node) ? takeOut(child(node, key), keys) : [node]
  if (taken === undefined) return [node]
  const rest = update(node, [key], () => member) as Tree
  return [Object.keys(rest).length > 0 ? rest : undefined, taken]
}
