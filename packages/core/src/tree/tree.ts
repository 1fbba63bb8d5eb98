/** A plain object of configuration. Frozen wherever isoconf holds one. */
export type Tree = Readonly<Record<string, unknown>>

export const EMPTY: Tree = Object.freeze({})

/** Whether a value is a plain object, from this realm or another (Jest, `vm`). */
export function isPlain(value: unknown): value is Tree {
  if (typeof value !== 'object' || value === null) return false
  const prototype: object | null = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === null) return true
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf')
}

/** Whether a path can lead into a value: a plain object or an array. All else is a leaf. */
export function isBranch(value: unknown): value is Tree {
  return Array.isArray(value) || isPlain(value)
}

/** The value under one key. Inherited names and an array's `length` are not keys. */
export function child(node: unknown, key: string): unknown {
  const found = Array.isArray(node) ? key !== 'length' : isPlain(node)
  return found && Object.hasOwn(node as Tree, key) ? (node as Tree)[key] : undefined
}

/** Whether a value is missing, or is the `null` or `''` that files often hold in the place of one that a variable gives. */
export function isBlank(value: unknown): boolean {
  return (value ?? '') === ''
}

/** Whether a key can stand for an element of a list. */
export function isIndex(key: string): boolean {
  return /^(0|[1-9]\d*)$/.test(key)
}

/** A new branch of the same kind with each value mapped. An object leaves out the keys that map to `undefined`. */
export function mapBranch(node: Tree, map: (value: unknown, key: string) => unknown): Tree {
  if (Array.isArray(node)) return Array.from(node, (item, index) => map(item, String(index))) as unknown as Tree
  const result: Record<string, unknown> = {}
  for (const key of Object.keys(node)) {
    const value = map(node[key], key)
    if (value !== undefined && key !== '__proto__') result[key] = value
  }
  return result
}

/** The built-in kind of an object, whichever realm made it. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

/** The kind of a value for a message, and nothing of its content: "a string", "a list". */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (Array.isArray(value)) return 'a list'
  if (isPlain(value)) return 'an object'
  return typeof value === 'object' ? `an instance of ${value.constructor?.name || 'a class'}` : `a ${typeof value}`
}
