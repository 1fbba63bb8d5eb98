import { contributions, originOf } from '../layers/contribution.js'
import type { State } from '../layers/state.js'
import { toExactJson } from '../load/text.js'
import { LongNumber } from '../tree/long-numbers.js'
import { keptOn } from '../tree/once-per.js'
import { type Keys, valueAt } from '../tree/path.js'

/** Gives the text that was written for the number at a path, such as `01234` for 1234, if that can be told. */
export type Spelling = (keys: Keys, number: number) => string | undefined

/** Only errors and `audit()` ask, so the text is looked up at the number's line and column instead of being kept. */
export const spellingsOf: (state: State) => Spelling = keptOn((state: State) => {
  const { platform } = state.rules
  const files = new Map<string, readonly string[]>()

  function linesOf(file: string): readonly string[] {
    try {
      if (!files.has(file)) files.set(file, platform?.files().readText(file)?.split('\n') ?? [])
    } catch {
      // A file that was read in a format other than its extension's may not decode.
      files.set(file, [])
    }
    return files.get(file) as readonly string[]
  }

  return (keys, number) => {
    const winner = contributions(state.stack, keys).next().value
    const long = winner?.value instanceof LongNumber ? winner.value : inJsonText(state, keys)
    if (long instanceof LongNumber) return long.valueOf() === number ? long.written : undefined
    const { source, file, line, column } = winner?.value === number ? originOf(winner) : { source: '' }
    if (source !== 'file' || !file || !line || !column) return undefined
    const token = platform?.numberAt?.(file, line, column) ?? numberIn(linesOf(file)[line - 1], column)
    return token && Number(token) === number ? token : undefined
  }
})

/** What may be a number, at a column of a line. */
export function numberIn(line: string | undefined, column: number): string | undefined {
  return /^[-+]?[\w.]+(?:[-+]\d+)?/.exec(line?.slice(column - 1, column + 99) ?? '')?.[0]
}

/** The path that the layers set. It is shorter than `keys` where a schema turned a text into an object or a list. */
export function suppliedPart({ resolved }: State, keys: Keys): Keys {
  const length = keys.findIndex((_, depth) => typeof valueAt(resolved, keys.slice(0, depth)) === 'string')
  return length < 0 ? keys : keys.slice(0, length)
}

/** The value at a path that leads into a variable's JSON. */
function inJsonText(state: State, keys: Keys): unknown {
  const part = suppliedPart(state, keys)
  return part === keys
    ? undefined
    : valueAt(toExactJson(valueAt(state.resolved, part) as string), keys.slice(part.length))
}

/** A message that ends like `got 1234`, with the number as it was written. A masked number stays masked. */
export function quoteAsWritten(message: string, spelling: Spelling, keys: Keys, value: unknown): string {
  if (typeof value !== 'number') return message
  return message.replace(/(?<=\b(?:got|received|was|actual):? )-?(?:Infinity|[\d.e+-]*\d)/, (shown) =>
    shown === String(value) ? (spelling(keys, value) ?? shown) : shown,
  )
}
