import { LongNumber } from './long-numbers.js'
import { Replace } from './markers.js'
import { isBranch, kindOf, tagOf } from './tree.js'

/**
 * Deep equality of two configuration values. The usual libraries call keys named `valueOf` and `toString`, which are
 * ordinary data to us. Functions and most class instances equal only themselves.
 */
export function sameValue(a: unknown, b: unknown): boolean {
  return compare(a, b, 'value', 0)
}

/** `sameValue`, and the keys of each object are in the same order. */
export function sameValueInOrder(a: unknown, b: unknown): boolean {
  return compare(a, b, 'order', 0)
}

/**
 * `sameValue`, except that any function equals any other, and so do class instances and markers of one kind. Code that
 * runs twice makes new ones each time.
 */
export function sameData(a: unknown, b: unknown): boolean {
  return compare(a, b, 'data', 0)
}

const bytesOf = (view: ArrayBufferView): string => new Uint8Array(view.buffer, view.byteOffset, view.byteLength).join()

/** How to get at what a leaf of a built-in class holds. */
const CONTENTS: Readonly<Record<string, (leaf: never) => unknown>> = {
  Date: Number,
  RegExp: String,
  URL: String,
  Map: Array.from,
  Set: Array.from,
}

function compare(a: unknown, b: unknown, by: 'value' | 'order' | 'data', depth: number): boolean {
  if (Object.is(a, b)) return true
  if (depth > 200) return false // only a cyclic `raw` value gets this deep
  if (isBranch(a) && isBranch(b)) {
    const [keys, others] = [Object.keys(a), Object.keys(b)]
    return (
      Array.isArray(a) === Array.isArray(b) &&
      keys.length === others.length &&
      (by !== 'order' || keys.every((key, index) => key === others[index])) &&
      keys.every((key) => Object.hasOwn(b, key) && compare(a[key], b[key], by, depth + 1))
    )
  }
  if (a instanceof LongNumber && b instanceof LongNumber) return a.written === b.written
  const read = ArrayBuffer.isView(a) ? bytesOf : CONTENTS[tagOf(a)]
  if (read) return tagOf(a) === tagOf(b) && compare(read(a as never), read(b as never), by, depth + 1)
  if (by !== 'data' || isBranch(a) || isBranch(b) || kindOf(a) !== kindOf(b) || Object(a) !== a) return false
  return a instanceof Replace && b instanceof Replace ? compare(a.value, b.value, by, depth + 1) : true
}
