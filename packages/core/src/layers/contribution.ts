import type { Origin } from '../errors/origin.js'
import { Deferred, Raw, Replace } from '../tree/markers.js'
import { type Keys, ROOT, startsWith, valueAt } from '../tree/path.js'
import { child, isBranch } from '../tree/tree.js'
import { nest } from '../tree/update.js'
import type { Layer } from './layer.js'
import { layersAt, type Stack } from './stack.js'

/** What one layer says about one path. */
export interface Contribution {
  readonly layer: Layer
  /** The value as written. If the path leads into a deferred value, this is that deferred value. */
  readonly value: unknown
  /** The path inside the layer's value. */
  readonly keys: Keys
}

export function contribution(layer: Layer, path: Keys): Contribution | undefined {
  const at = layer.at.map(String)
  if (!startsWith(path, at)) {
    return startsWith(at, path)
      ? { layer, value: nest(layer.at.slice(path.length), layer.value), keys: ROOT }
      : undefined
  }
  const keys: string[] = []
  let value = layer.value
  for (const key of path.slice(at.length)) {
    value = unwrap(value)
    if (value instanceof Deferred) break
    value = child(value, key)
    if (value === undefined) return undefined
    keys.push(key)
  }
  return unwrap(value) === undefined ? undefined : { layer, value, keys }
}

export function unwrap(value: unknown): unknown {
  return value instanceof Replace ? unwrap(value.value) : value instanceof Raw ? value.value : value
}

/** What each layer says about a path, the winner first. */
export function* contributions(stack: Stack, path: Keys): Generator<Contribution, undefined> {
  for (const layer of layersAt(stack, path)) {
    const found = contribution(layer, path)
    if (found) yield found
  }
}

export function originOf({ layer, value, keys }: Contribution): Origin {
  const { variable, envFile }: Partial<Deferred['recipe']> = value instanceof Deferred ? value.recipe : {}
  return Object.freeze({ ...layer.origin(keys), ...(variable && { variable }), ...(envFile && { envFile }) })
}

/** Who set the value at a path. */
export function winnerOrigin(stack: Stack, path: Keys): Origin | undefined {
  const winner = contributions(stack, path).next().value
  return winner && originOf(winner)
}

/** The same, where a member of a variable's JSON or list has the origin of the variable. */
export function nearestOrigin(stack: Stack, keys: Keys): Origin | undefined {
  const winner = contributions(stack, keys).next().value
  const parent = keys.slice(0, -1)
  if (winner) return originOf(winner)
  return parent.length > 0 && !isBranch(valueAt(stack.tree, parent)) ? nearestOrigin(stack, parent) : undefined
}
