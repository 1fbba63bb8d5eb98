import { markParsed } from '../tree/copy.js'
import { LongNumber, lossOf, markLongNumbers } from '../tree/long-numbers.js'

// The ways to read text from a variable, flag or secret. Each gives `undefined` rather than a guess.

function toNumber(text: string): number | undefined {
  const trimmed = text.trim()
  const number = trimmed === '' ? Number.NaN : Number(trimmed)
  // A long ID would come out as a neighbouring number.
  return Number.isNaN(number) || lossOf(trimmed) === 'value' ? undefined : number
}

/** What was read from a text, or a `LongNumber` marker if that is a number which lacks some of the text's digits. */
export function keepingDigits(value: unknown, text: string): unknown {
  return typeof value === 'number' && lossOf(text.trim()) ? LongNumber.of(text.trim()).with({ fromText: true }) : value
}

export function toBoolean(text: string): boolean | undefined {
  const word = text.trim()
  return /^(true|1|yes|on)$/i.test(word) ? true : /^(false|0|no|off)$/i.test(word) ? false : undefined
}

export function toJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** `toJson`, with a `LongNumber` marker in the place of each number that may have lost digits. */
export function toExactJson(text: string): unknown {
  return markLongNumbers(text, toJson(text), toJson)
}

/** Splits and trims. Blank text is the empty list, and a separator at the end adds no item. */
export function toList(text: string, separator = ','): string[] {
  const items = text.split(separator).map((item) => item.trim())
  return items.slice(0, items.findLastIndex(Boolean) + 1)
}

/** ISO 8601 only: other spellings mean different days in different places. */
function toDate(text: string): Date | undefined {
  const iso = /^(\d{4}-\d\d-\d\d)([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/.exec(text.trim())
  if (!iso) return undefined
  const date = new Date(iso[0])
  // `Date` turns 30 February into a day in March.
  return Number.isNaN(date.getTime()) || !new Date(iso[1] as string).toISOString().startsWith(iso[1] as string)
    ? undefined
    : markParsed(date)
}

/** Text as a pattern, or as `/pattern/flags`. `flags` says which endings make it the second. */
export function toRegExp(text: string, flags: RegExp = /^[dgimsuvy]*$/): RegExp | undefined {
  const [, pattern = '', ending] = /^\/(.*)\/([a-z]*)$/s.exec(text) ?? []
  try {
    return markParsed(ending !== undefined && flags.test(ending) ? new RegExp(pattern, ending) : new RegExp(text))
  } catch {
    return undefined
  }
}

/** How to read text as one type. `expected` ends the sentence `"80x" is not …`. */
export interface TextReader {
  readonly expected: string
  read(text: string): unknown
}

type TextType = 'string' | 'number' | 'boolean' | 'bigint' | 'date' | 'url' | 'regex' | 'bytes' | 'json'

/** The one table of what text can be read as. */
export const TEXT_READERS: Readonly<Record<TextType, TextReader>> = {
  string: { expected: 'text', read: (text) => text },
  number: { expected: 'a number', read: toNumber },
  boolean: { expected: 'a boolean (true, false, 1, 0, yes, no, on or off)', read: toBoolean },
  bigint: { expected: 'a whole number', read: (text) => (/^[+-]?\d+$/.test(text.trim()) ? BigInt(text) : undefined) },
  date: { expected: 'an ISO 8601 date', read: toDate },
  url: { expected: 'a URL', read: (text) => (URL.canParse(text) ? markParsed(new URL(text)) : undefined) },
  regex: { expected: 'a regular expression', read: toRegExp },
  bytes: {
    expected: 'bytes',
    read: (text) => markParsed(globalThis.Buffer?.from(text) ?? new TextEncoder().encode(text)),
  },
  json: { expected: 'JSON', read: toExactJson },
}

/** The reader for a type's name, if text can be read as that. */
export function readerFor(type: string): TextReader | undefined {
  return Object.hasOwn(TEXT_READERS, type) ? TEXT_READERS[type as TextType] : undefined
}

/** Whether a text stands in one pair of quotes, as a shell would have removed them. */
export function isInQuotes(text: string): boolean {
  return /^(?:"[^"]*"|'[^']*')$/.test(text)
}

/** A further sentence for a message about such a text, or nothing. */
export function quotesHint(text: string): string {
  return isInQuotes(text)
    ? ' The quotes around the text are part of it, as `docker run --env-file` and `set` on Windows keep them. Remove them there.'
    : ''
}
