import { type Bytes, bytesNow, sameBytes } from '@isoconf/node'

/** One file at one moment. `stamp` holds its inode and times, which differ after a save of the same content. */
interface FileState {
  readonly bytes: Bytes
  readonly stamp?: string
}

export type FileStates = ReadonlyMap<string, FileState>

/** How long files must rest, in milliseconds. */
export interface SettleTimes {
  readonly usual: number
  /** For a file that looks half written. */
  readonly longest: number
  readonly signal: AbortSignal
}

const LONGEST_SLEEP = 100
const NEWLINE = 10

export function statesOf(bytes: ReadonlyMap<string, Bytes>): FileStates {
  return new Map([...bytes].map(([file, each]) => [file, { bytes: each }]))
}

/** Gives the files as they are once those that differ from `known` have stopped changing. */
export async function settle(files: readonly string[], known: FileStates, times: SettleTimes): Promise<FileStates> {
  const { setTimeout: sleep } = process.getBuiltinModule('node:timers/promises')
  let seen = readStates(files)
  for (let rested = 0; ; ) {
    const left = restNeeded(known, seen, times) - rested
    if (left <= 0) return seen
    const span = Math.min(left, LONGEST_SLEEP)
    await sleep(span, undefined, { signal: times.signal })
    const again = readStates(files)
    rested = isUntouched(seen, again) ? rested + span : 0
    seen = again
  }
}

/** Whether no file of `before` was written to between the two moments. */
export function isUntouched(before: FileStates, after: FileStates): boolean {
  return [...before].every(([file, { bytes, stamp }]) => {
    const now = after.get(file)
    return sameBytes(bytes, now?.bytes) && (stamp === undefined || stamp === now?.stamp)
  })
}

function readStates(files: readonly string[]): FileStates {
  return new Map(files.map((file) => [file, { stamp: stampOf(file), bytes: bytesNow(file) }]))
}

function stampOf(file: string): string {
  try {
    const { ino, ctimeMs, mtimeMs } = process.getBuiltinModule('node:fs').statSync(file)
    return `${ino} ${ctimeMs} ${mtimeMs}`
  } catch {
    return ''
  }
}

function restNeeded(known: FileStates, seen: FileStates, { usual, longest }: SettleTimes): number {
  let rest = 0
  for (const [file, { bytes }] of seen) {
    const before = known.get(file)?.bytes ?? null
    if (sameBytes(before, bytes)) continue
    // `usual` is 0 when the caller says that the files are ready. Then a file with fewer lines gets no longer wait.
    const mayBeHalfWritten = looksCutShort(before, bytes) || (usual > 0 && linesIn(bytes) < linesIn(before))
    rest = Math.max(rest, mayBeHalfWritten ? longest : usual)
  }
  return rest
}

/** Half a YAML file is often valid YAML, so the parser cannot be left to notice. */
function looksCutShort(before: Bytes, now: Bytes): boolean {
  if (!now?.length) return true
  if (!before) return false
  const lostItsEnd = now.length < before.length && sameBytes(before.subarray(0, now.length), now)
  return lostItsEnd || (before.at(-1) === NEWLINE && now.at(-1) !== NEWLINE)
}

function linesIn(bytes: Bytes): number {
  return bytes ? bytes.reduce((count, byte) => (byte === NEWLINE ? count + 1 : count), 0) : 0
}
