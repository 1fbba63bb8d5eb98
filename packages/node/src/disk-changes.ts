import { sameValue } from '@isoconf/core'
import { Reader } from './snapshot.js'

/** A file's content; `null` when it is missing or cannot be read. */
export type Bytes = Uint8Array | null

/** The directories and files that a load asked for, and what it got. */
export type FilesRead = Reader['disk']

export function sameBytes(a: Bytes | undefined, b: Bytes | undefined): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : a === b
}

export function bytesNow(file: string): Bytes {
  try {
    return new Reader().read(file) ?? null
  } catch {
    return null // the load reports why
  }
}

export function namesNow(dir: string): readonly string[] | null {
  try {
    return new Reader().list(dir) ?? null
  } catch {
    return null // the load reports why
  }
}

/** Whether the disk no longer holds what a load saw. `isPassing` tells the names in a directory that do not count. */
export function hasChanged({ bytes, listings }: FilesRead, isPassing: (name: string) => boolean): boolean {
  const lasting = (names: readonly string[] | null): unknown => names?.filter((name) => !isPassing(name))
  return (
    [...bytes].some(([file, seen]) => !sameBytes(seen, bytesNow(file))) ||
    [...listings].some(([dir, seen]) => !sameValue(lasting(seen), lasting(namesNow(dir))))
  )
}
