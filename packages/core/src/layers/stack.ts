import { ConfigError } from '../errors/config-error.js'
import { ByPath } from '../tree/by-path.js'
import type { Scratch } from '../tree/markers.js'
import { merge, type Placed } from '../tree/merge.js'
import { oncePer } from '../tree/once-per.js'
import { formatPath, type Keys, ROOT } from '../tree/path.js'
import { EMPTY, isPlain, type Tree } from '../tree/tree.js'
import { inOnePass, mergeAt } from '../tree/update.js'
import { walk } from '../tree/walk.js'
import type { Layer } from './layer.js'
import type { LibraryKeys } from './source.js'

/** Layers merged in order. A stack is built in steps, and a step shares unchanged subtrees with the one below. */
export interface Stack {
  readonly tree: Tree
  /** The layers that this step added, low to high. */
  readonly layers: readonly Layer[]
  readonly below?: Stack
  /** For a source that matches names to keys: its layers as they are with a library's keys known, if that matters. */
  readonly rematch?: ((library: LibraryKeys) => readonly Layer[] | undefined) | undefined
}

export const EMPTY_STACK: Stack = { tree: EMPTY, layers: [] }

export function push(below: Stack, layer: Layer): Stack {
  return { tree: mergeLayer(below.tree, layer), layers: [layer], below }
}

export function pushAll(below: Stack, layers: readonly Layer[]): Stack {
  return pushEach(below, layers, (layer) => layer)
}

/** `pushAll`, for layers that depend on the tree so far. That tree is valid only during the call of `toLayer`. */
export function pushEach<T>(below: Stack, items: readonly T[], toLayer: (item: T, tree: Tree) => Layer): Stack {
  if (items.length === 0) return below
  return inOnePass((scratch) => {
    let { tree } = below
    const layers = items.map((item) => {
      const layer = toLayer(item, tree)
      tree = mergeLayer(tree, layer, scratch)
      return layer
    })
    return { tree, layers, below }
  })
}

function mergeLayer(tree: Tree, { at, value, origin }: Layer, scratch?: Scratch): Tree {
  if (at.length === 0) return merge(tree, value, scratch) as Tree
  const onGap: Placed['onGap'] = (keysLeft, length) => {
    const path = formatPath(at.slice(0, at.length - keysLeft))
    const message = `${path}: the list has ${length} elements, so this would leave a gap. The next index is ${length}.`
    throw new ConfigError('INVALID_VARIABLE', message, { origin: origin(ROOT), path })
  }
  return mergeAt(tree, { at, value, onGap }, scratch) as Tree
}

/** Low to high. */
export function layersOf(stack: Stack): Layer[] {
  return stepsOf(stack).flatMap(({ layers }) => layers)
}

/** Low to high. */
export function stepsOf(stack: Stack): Stack[] {
  const steps: Stack[] = []
  for (let step: Stack | undefined = stack; step; step = step.below) steps.push(step)
  return steps.reverse()
}

/** A step with more layers than this, such as one for each mapped variable, is searched through an index. */
const FEW_LAYERS = 16

/** The layers that may say something about a path, high to low. It may include some that do not. */
export function* layersAt(stack: Stack, path: Keys): Generator<Layer, undefined> {
  for (let step: Stack | undefined = stack; step; step = step.below) {
    yield* layersNear(step.layers, [path]).toReversed()
  }
}

/** Those of a step's layers that may say something about one of these paths, low to high. */
export function layersNear(layers: readonly Layer[], paths: readonly Keys[]): readonly Layer[] {
  if (layers.length <= FEW_LAYERS) return layers
  const { reach, end } = indexOf(layers)
  const positions = paths.flatMap((path) => [...reach.get(path), ...end.along(path)])
  return [...new Set(positions)].sort((a, b) => a - b).map((position) => layers[position] as Layer)
}

/** Positions in a list of layers: of those that reach a path, and of those that have no plain object there. */
const indexOf = oncePer((layers: readonly Layer[]) => {
  const [reach, end] = [new ByPath<number>(), new ByPath<number>()]
  for (const [position, layer] of layers.entries()) {
    const at = layer.at.map(String)
    reach.add(at, position, true)
    walk(layer.value, at, (value, keys) => {
      reach.add(keys, position)
      if (!isPlain(value)) end.add(keys, position)
      return isPlain(value)
    })
  }
  return { reach, end }
})
