import { MAX_DEPTH } from '../errors/limits.js'
import { Deferred } from './markers.js'
import { processWide } from './process-wide.js'
import { isBranch, mapBranch } from './tree.js'

class LongNumberMarker extends Deferred {
  static of(written: string): LongNumber {
    return new LongNumber({ kind: 'reference', scalar: true, label: written, compute: () => nearest(written) })
  }

  get written(): string {
    return this.recipe.label
  }

  // A custom source may look at what it has parsed.
  override valueOf(): number {
    return nearest(this.written)
  }

  override toString(): string {
    return this.written
  }

  toJSON(): number {
    return this.valueOf()
  }
}

/**
 * A number that was written with more digits than a JavaScript number is sure to hold. As a marker it keeps the written
 * text on its way through layers, includes and modules, and resolves to the nearest number. A schema that wants a bigint
 * gets the exact value from it, and a number that is overridden is never complained of.
 */
export type LongNumber = LongNumberMarker
export const LongNumber: typeof LongNumberMarker = processWide('long-number.v1', LongNumberMarker)

const unsigned = (written: string): string => written.replace(/^[-+]|_/g, '')

function nearest(written: string): number {
  return (written.startsWith('-') ? -1 : 1) * Number(unsigned(written))
}

/** The exact value, if a whole number was written. */
export function exactInteger(written: string): bigint | undefined {
  const digits = unsigned(written)
  if (!/^(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits)) return undefined
  return written.startsWith('-') ? -BigInt(digits) : BigInt(digits)
}

/**
 * What reading a text as a number loses.
 *
 * - `value`: it becomes another number, such as a neighbouring ID, or Infinity.
 * - `digits`: the value is as good as a number gets, but does not print with the digits that were written.
 */
export function lossOf(written: string): 'value' | 'digits' | undefined {
  // A number that prints as it was written, which most do, has lost nothing.
  if (String(Number(written)) === written) return undefined
  const text = unsigned(written)
  const number = Number(text)
  if (Number.isNaN(number) || !/\d/.test(text)) return undefined
  if (!Number.isFinite(number)) return 'value'
  const exact = exactInteger(text)
  if (exact !== undefined) {
    if (String(number) === String(exact)) return undefined
    return BigInt(number) !== exact ? 'value' : /^\d+$/.test(text) && number < 1e21 ? 'digits' : undefined
  }
  const digitsOf = (decimal: string): string => decimal.replace(/e.*|\./gi, '').replace(/^0+|(?<!0)0+$/g, '')
  const digits = digitsOf(text)
  // The second form is what C's %.17g writes.
  const forms = [number.toExponential(), number.toPrecision(Math.min(digits.length || 1, 100))]
  if (forms.some((form) => digitsOf(form) === digits)) return undefined
  return number === 0 || number > Number.MAX_SAFE_INTEGER ? 'value' : 'digits'
}

function isLong(written: string): boolean {
  const isUnsafe = exactInteger(written) !== undefined && !Number.isSafeInteger(nearest(written))
  return isUnsafe || lossOf(written) !== undefined
}

/**
 * 16 digits, a large exponent, or 14 hex digits. Most texts fail this test, and then pay for nothing else. The first
 * characters of each branch are spelt out, because V8 skips through a text quickly only up to the first `{count}`.
 */
const MAY_HOLD_LONG_NUMBER = /[\d_.][\d_.][\d_.][\d_.][\d_.]{12}|[\d.][eE][-+\d]\d\d|0[xX]\w\w\w{12}/
/** Quotes make text, except after a YAML tag such as `!!int`. */
const UNQUOTED_NUMBER =
  /(?<![\w.\\]|(?<!!!(?:int|float) )["'])(?:0[xob][\da-f_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d+)(?:e[-+]?\d+)?)(?![\w.])/gi

/**
 * `value`, which `parse` made of `text`, with a `LongNumber` in the place of each long number.
 *
 * Few parsers tell what was written for a number, and two long IDs can round to the same one. So the text is parsed once
 * more, with a short and unique stand-in for each long number. Where a stand-in shows up, that number was written.
 */
export function markLongNumbers(text: string, value: unknown, parse: (text: string) => unknown): unknown {
  if (!MAY_HOLD_LONG_NUMBER.test(text)) return value
  let prefix = 7_391_001
  while (text.includes(String(prefix))) prefix++
  const standIns = new Map<string, string>()
  const probeText = text.replace(UNQUOTED_NUMBER, (token) => {
    if (token.length < 5 || !isLong(token)) return token
    // A fraction stays one, so that a tag such as YAML's !!float still fits.
    const fresh = `${prefix}${String(standIns.size).padStart(7, '0')}${exactInteger(token) === undefined ? '.5' : ''}`
    if (!standIns.has(token)) standIns.set(token, fresh)
    return standIns.get(token) as string
  })
  if (standIns.size === 0) return value
  const tokens = new Map(Array.from(standIns, ([token, standIn]) => [standIn, token]))
  const anyStandIn = new RegExp(`${prefix}\\d{7}(?:\\.5(?!\\d))?`, 'g')
  const restore = (probe: string): string => probe.replace(anyStandIn, (standIn) => tokens.get(standIn) ?? standIn)

  function mark(node: unknown, probe: unknown, depth: number): unknown {
    if (typeof node === 'number' && typeof probe === 'number') {
      const token = tokens.get(String(Math.abs(probe)))
      return token && nearest(token) === Math.abs(node) ? LongNumber.of(probe < 0 ? `-${token}` : token) : node
    }
    // A `${reference}` of a properties file copies a number into a text.
    if (typeof node === 'string' && typeof probe === 'string' && node !== probe) {
      const rounded = probe.replace(anyStandIn, (standIn) => String(nearest(tokens.get(standIn) ?? standIn)))
      return rounded === node ? restore(probe) : node
    }
    if (!isBranch(node) || !isBranch(probe)) return node
    // These are left as they are for `adopt` to refuse.
    if (depth > MAX_DEPTH || Object.hasOwn(node, '__proto__')) return node
    // A key may hold a long number too.
    const probes = new Map(Object.entries(probe).map(([key, member]) => [restore(key), member]))
    return mapBranch(node, (member, key) => mark(member, probes.get(key), depth + 1))
  }

  try {
    return mark(value, parse(probeText), 0)
  } catch {
    // A stand-in broke the syntax, as it can in CSON's arithmetic. The text itself is valid, so it must still load.
    return value
  }
}
