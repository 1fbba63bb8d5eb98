import { ConfigError } from '../errors/config-error.js'
import { child, kindOf } from './tree.js'

/** A path as callers write it: `'a.b.0'` or `['a', 'b.c', 0]`. */
export type Path = string | readonly (string | number)[]

/** A path as a list of the tree's own keys. */
export type Keys = readonly string[]

export const ROOT: Keys = Object.freeze([])

/** Bounds the work of looking for a key that holds dots. */
const MOST_DOTS_IN_A_KEY = 64

export interface Found {
  readonly keys: Keys
  readonly value: unknown
}

type Step = (node: unknown, key: string, above: Keys) => unknown

/**
 * The one path look-up. For `'a.b'` it tries the nested keys `a` and `b` first, and then one key named `a.b`.
 * `step` lets resolution compute the values that the path passes through.
 */
export function lookUp(root: unknown, path: Path, step: Step = child): Found | undefined {
  const keys: string[] = []
  const value = descend(root, toKeys(path), 0, keys, typeof path === 'string' ? MOST_DOTS_IN_A_KEY : 0, step)
  return value === undefined ? undefined : { keys, value }
}

function descend(node: unknown, parts: Keys, from: number, keys: string[], dots: number, step: Step): unknown {
  if (from === parts.length) return node
  if (typeof node !== 'object') return undefined
  let key = parts[from] as string
  for (let end = from + 1; ; end++) {
    const next = step(node, key, keys)
    if (next !== undefined) {
      keys.push(key)
      const value = descend(next, parts, end, keys, dots, step)
      if (value !== undefined) return value
      keys.pop()
    }
    if (end === parts.length || end - from > dots) return undefined
    key += `.${parts[end]}`
  }
}

export function valueAt(root: unknown, keys: Keys): unknown {
  return keys.reduce(child, root)
}

/** Splits a path at every dot, without looking at a tree. */
export function toKeys(path: Path): Keys {
  if (typeof path === 'string') return path.split('.')
  if (Array.isArray(path) && path.every((key) => typeof key === 'string' || typeof key === 'number')) {
    return path.map(String)
  }
  const got = Array.isArray(path) ? 'a list that holds something else' : kindOf(path)
  throw new ConfigError('INVALID_ARGUMENT', `A path is a string like 'db.port' or a list of keys; got ${got}.`)
}

/** The keys of a path that may not exist yet. The part that exists is looked up, and the rest is split at dots. */
export function keysFor(root: unknown, path: Path): Keys {
  const parts = toKeys(path)
  if (typeof path !== 'string') return parts
  for (let length = Math.min(parts.length, 2 * MOST_DOTS_IN_A_KEY); length > 0; length--) {
    const found = lookUp(root, parts.slice(0, length).join('.'))
    if (found) return [...found.keys, ...parts.slice(length)]
  }
  return parts
}

export function formatPath(path: Path): string {
  return typeof path === 'string' ? path : path.join('.')
}

/** A path as a key for a `Map`. Unlike `formatPath`, it tells `['a.b']` from `['a', 'b']`. */
export function pathId(keys: Keys): string {
  return JSON.stringify(keys)
}

export function startsWith(keys: Keys, start: Keys): boolean {
  return start.length <= keys.length && start.every((key, index) => key === keys[index])
}

/** Whether one path is the other, or lies below it. */
export function overlap(a: Keys, b: Keys): boolean {
  return startsWith(a, b) || startsWith(b, a)
}

/** The path of the outermost list that a path leads into, if it leads into one. */
export function listAround(root: unknown, keys: Keys): Keys | undefined {
  const depth = keys.findIndex((_, length) => Array.isArray(valueAt(root, keys.slice(0, length))))
  return depth < 0 ? undefined : keys.slice(0, depth)
}

/** A path without the indexes at its end: that of the list, for one of its elements. */
export function withoutIndexes(root: unknown, keys: Keys): Keys {
  const parent = keys.slice(0, -1)
  return keys.length > 0 && Array.isArray(valueAt(root, parent)) ? withoutIndexes(root, parent) : keys
}
