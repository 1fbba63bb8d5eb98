import { ConfigError } from '../errors/config-error.js'
import type { Origin } from '../errors/origin.js'
import { winnerOrigin } from '../layers/contribution.js'
import type { Layer } from '../layers/layer.js'
import { reported } from '../layers/pipeline.js'
import { EMPTY_STACK } from '../layers/stack.js'
import { type Diagnostic, type Pipeline, plainState, type Rules, type State } from '../layers/state.js'
import { diagnostic } from '../load/diagnostics.js'
import type { ModuleDescription } from '../load/module-description.js'
import { type Renaming, renamingsOf } from '../load/renamings.js'
import { Replace } from '../tree/markers.js'
import { formatPath, type Keys, ROOT, startsWith, valueAt } from '../tree/path.js'
import { child, EMPTY, isPlain, type Tree } from '../tree/tree.js'
import { update } from '../tree/update.js'

/**
 * A layer with what it has under old paths moved to their new ones. The moved values become layers of their own below
 * it, so a layer that sets both names keeps the new one's value. `used` is told of each old path.
 */
function withNewNames(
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
      return [
        ...moved,
        ...(value === undefined
          ? []
          : withNewNames({ ...layer, value, at: [...to, ...layer.at.slice(from.length)] }, renamings, used)),
      ]
    }
    const inner = from.slice(at.length)
    const [rest, taken] = startsWith(from, at) ? takeOut(value, inner) : [value]
    if (taken === undefined) continue
    used(renaming, layer.origin(inner))
    const part: Layer = { ...layer, at: to, value: taken, origin: (keys) => layer.origin([...inner, ...keys]) }
    moved.push(...withNewNames(part, renamings, used))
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

export function checkRenamings(
  caller: string,
  definition: { readonly defaults?: object | undefined } & Pick<ModuleDescription, 'renamed'>,
): void {
  const renamings = renamingsOf(definition)
  for (const { from, to } of renamings) {
    const problem =
      valueAt(definition.defaults, from) !== undefined
        ? 'but the defaults still have it. Give the old path first, and then the new one'
        : renamings.some((other) => startsWith(to, other.from)) &&
          `and its new path ${formatPath(to)} is old too. Give the present path`
    if (problem)
      throw new ConfigError(
        'INVALID_OPTION',
        `${caller}: "renamed" has ${formatPath(from)} as an old path, ${problem}.`,
      )
  }
}

/** The adapter that moves old paths to their new ones, with a warning for each. `owner` names the library, if it is one's. */
export function renaming(
  renamings: readonly Renaming[],
  rules: () => Rules,
  owner?: string,
): Pipeline['adapt'][number] {
  const warn = ({ from, to }: Renaming, origin: Origin): unknown =>
    reported(plainState(rules(), EMPTY_STACK), [diagnostic('old-name', from, { owner, to }, origin)])
  return (layers) => layers.flatMap((layer) => withNewNames(layer, renamings, warn))
}

/** The old paths that a reference or a deferred value gave. Only what a layer spells out is moved. */
export function findLostOldNames({ resolved, stack }: State, renamings: readonly Renaming[]): Diagnostic[] {
  return renamings
    .filter(({ from }) => valueAt(resolved, from) !== undefined)
    .map(({ from, to }) => diagnostic('lost-old-name', from, { to }, winnerOrigin(stack, from)))
}
