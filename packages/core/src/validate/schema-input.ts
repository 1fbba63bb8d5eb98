import type { Keys } from '../tree/path.js'
import { child, isBranch } from '../tree/tree.js'

/**
 * What a schema is given: a frozen tree with some values changed. Each branch on the way to a change is copied once,
 * where `update` would copy it for every one of its members that is converted.
 */
export class SchemaInput {
  value: unknown
  readonly #copies = new Set<unknown>()

  constructor(value: unknown) {
    this.value = value
  }

  set(keys: Keys, value: unknown): void {
    this.value = this.#set(this.value, keys, value)
  }

  #set(node: unknown, [key, ...rest]: Keys, value: unknown): unknown {
    if (key === undefined) return value
    if (key === '__proto__') return node
    const copy = this.#copies.has(node) ? node : Array.isArray(node) ? [...node] : { ...(isBranch(node) ? node : {}) }
    this.#copies.add(copy)
    const member = this.#set(child(node, key), rest, value)
    if (member === undefined) Reflect.deleteProperty(copy as object, key)
    return member === undefined ? copy : Object.assign(copy as object, { [key]: member })
  }
}
