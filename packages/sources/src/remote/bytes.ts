import { markParsed } from '@isoconf/core'

/** A copy of some bytes, as a value of the tree: a `Buffer` where the runtime has that class. */
export function binaryValue(bytes: Uint8Array): Uint8Array {
  return markParsed(globalThis.Buffer?.from(bytes) ?? Uint8Array.from(bytes))
}
