import { ConfigError } from '../errors/config-error.js'
import type { Origin } from '../errors/origin.js'
import { type Layer, makeLayer } from '../layers/layer.js'
import { Raw } from '../tree/markers.js'
import { type Keys, valueAt } from '../tree/path.js'
import { isBranch, isPlain, kindOf, mapBranch, type Tree, tagOf } from '../tree/tree.js'

const OVERRIDES: Origin = Object.freeze({ source: 'overrides' })

/**
 * Makes the function that turns the options which a caller gave a library into a layer. They may be a class instance,
 * and may hold live objects such as a logger. `below` is the tree that they go over.
 */
export function callOverrides(below: () => Tree): (options: unknown) => Layer {
  const how = {
    origin: (): Origin => OVERRIDES,
    withFunctions: (object: Tree, keys: Keys): object => asOption(object, valueAt(below(), keys)),
  }
  return (options) => {
    const own = isPlain(options) || tagOf(options) !== 'Object' ? options : { ...(options as object) }
    if (!isPlain(own)) throw new ConfigError('INVALID_ARGUMENT', `Overrides are an object; got ${kindOf(options)}.`)
    return Object.assign(makeLayer('overrides', own, how), { partial: true })
  }
}

/**
 * An object with a function in it is passed by reference. But one that gives only some keys of a group of settings is
 * merged, so that the others are not lost: `{ onRetry }` over `{ onRetry, retries }` keeps `retries`.
 *
 * Data that the group lacks, such as a logger's `lines`, is the object's own state. That is not copied, and the
 * functions are called on the caller's object, so that they can change it.
 */
function asOption(object: Tree, group: unknown): object {
  if (!isPlain(group) || Object.keys(group).every((key) => Object.hasOwn(object, key))) return new Raw(object)
  const isState = (key: string): boolean => typeof object[key] !== 'function' && !Object.hasOwn(group, key)
  if (!Object.keys(object).some(isState)) return object
  const apply = (method: () => unknown, _: unknown, args: unknown[]): unknown => Reflect.apply(method, object, args)
  return mapBranch(object, (member, key) => {
    if (typeof member === 'function') return new Proxy(member, { apply })
    return isState(key) && isBranch(member) ? new Raw(member) : member
  })
}
