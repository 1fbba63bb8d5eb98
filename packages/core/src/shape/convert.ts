// The one conversion of text: by a schema's shapes, by the value that it overrides, or by what a schema complains of.

import type { SchemaIssue, Shape } from '../layers/standard-schema.js'
import { keepingDigits, readerFor, toExactJson, toJson, toList } from '../load/text.js'
import type { Keys } from '../tree/path.js'
import { isBranch, isPlain, kindOf } from '../tree/tree.js'
import { typeOf } from './shape.js'
import { takesAnything, wantedAt } from './shapes-at.js'

const ALIASES: Readonly<Record<string, string>> = {
  int: 'number',
  record: 'object',
  tuple: 'array',
  template_literal: 'string',
}

const baseType = ({ type }: Shape): string => ALIASES[type] ?? type

function accepts(shapes: readonly Shape[], type: string): boolean {
  return shapes.some((shape) => baseType(shape) === type || shape.choices?.some((choice) => typeOf(choice) === type))
}

/** Text as one type, or `undefined`. The pieces of a list stay text. */
function readAs(type: string, text: string): unknown {
  if (type === 'object') return [toExactJson(text)].find(isPlain)
  if (type !== 'array') return keepingDigits(readerFor(type)?.read(text), text)
  // Text that opens like JSON and is not must fail, not become a list of fragments. Brackets also open an IPv6 address.
  const opensLikeJson =
    /^\s*(\[\s*(["'{[\]]|[^\]]*(\]\s*)?$)|\{)/.test(text) && !/^\s*\[[\da-f]*:[\da-f:.]*\]\s*$/i.test(text)
  return opensLikeJson ? [toExactJson(text)].find(Array.isArray) : toList(text)
}

/** Text as the first of the shapes that can read it; else the text. */
export function convertByShape(text: string, shapes: readonly Shape[]): unknown {
  if (shapes.some(({ choices }) => choices?.includes(text))) return text
  for (const shape of shapes) {
    if (takesAnything(shape)) return text
    const choice = shape.choices?.find((value) => value !== undefined && readAs(typeOf(value), text) === value)
    const value = choice ?? readAs(baseType(shape), text)
    if (value === undefined) continue
    if (!Array.isArray(value) || Array.isArray(toJson(text))) return value
    return value.map((item: string, index) => {
      const member = wantedAt(shape, [String(index)])
      return member.includes(shape) ? item : convertByShape(item, member)
    })
  }
  return text === 'null' && (accepts(shapes, 'nullable') || accepts(shapes, 'null')) ? null : text
}

/** How the texts of one source, or for one module, get their types. */
export interface Conversion {
  wanted(keys: Keys): readonly Shape[]
  /** What to give, or throw, for text that does not fit. `problem` takes the text as a message may show it. */
  refuse(text: string, keys: Keys, problem: (shown: string) => string): unknown
  /** For text with nothing to go by. */
  guess?: ((text: string) => unknown) | undefined
  readonly listSeparator?: string | undefined
}

/**
 * Text as the type of `example`, the value that it overrides. A schema comes first: where it wants another type, the
 * text stays text until validation, which also knows the values around it.
 */
export function convertLike(text: string, example: unknown, keys: Keys, how: Conversion): unknown {
  const shapes = how.wanted(keys)
  const schemaDecides = shapes.length > 0 && !shapes.some(takesAnything)
  if (example === undefined || example === null || (schemaDecides && !accepts(shapes, typeOf(example)))) {
    if (text === 'null' && example === null) return null
    // Validation would split a list at commas.
    if (schemaDecides && how.listSeparator && Array.isArray(convertByShape(text, shapes)))
      return listLike(text, undefined, keys, how)
    const isOpen = shapes.length === 0 || accepts(shapes, 'any') || accepts(shapes, 'unknown')
    return isOpen && how.guess ? how.guess(text) : text
  }
  const value = readLike(text, example, keys, how)
  if (!schemaDecides || !accepts(shapes, 'string') || isBranch(value) || value === null)
    return keepingDigits(value, text)
  // The schema takes text too. That may be meant for another member of a union above, or be spelt in a way that matters.
  return shapes.some(({ type }) => type === 'union') && String(value) === text.trim().toLowerCase() ? value : text
}

function readLike(text: string, example: unknown, keys: Keys, how: Conversion): unknown {
  if (typeof example === 'string') return text
  if (text === 'null') return null
  if (Array.isArray(example)) return listLike(text, example[0], keys, how)
  if (isPlain(example)) {
    // Broken JSON may hold a password under any key, so it is never quoted.
    const problem = (): string => 'the value is not a JSON object. Give one, or set a key inside it'
    return readAs('object', text) ?? how.refuse(text, keys, problem)
  }
  const reader = readerFor(typeOf(example))
  if (!reader) return how.refuse(text, keys, () => `text cannot stand for ${kindOf(example)}. Set this key in code`)
  return reader.read(text) ?? how.refuse(text, keys, (shown) => `${shown} is not ${reader.expected}`)
}

function listLike(text: string, first: unknown, keys: Keys, how: Conversion): unknown {
  const json = toExactJson(text)
  if (Array.isArray(json)) return json
  const opensLikeJson = /^\s*[[{]/.test(text) && !/^\s*\[[\da-f]*:[\da-f:.]*\]/i.test(text)
  if (opensLikeJson || (isBranch(first) && text.trim() !== '')) {
    return how.refuse(text, keys, () => 'the value is not a JSON list. Give one, or set an element by its index')
  }
  return toList(text, how.listSeparator).map((item, index) => convertLike(item, first, [...keys, String(index)], how))
}

/**
 * Text as what an issue says was expected, for schemas whose structure cannot be read; else `undefined`.
 * Libraries name the type in `expected` or in the message.
 */
export function convertByIssue(text: string, issue: SchemaIssue): unknown {
  const { expected, kind, code, unionErrors } = issue as SchemaIssue & Record<string, unknown>
  if (kind === 'validation' || (typeof code === 'string' && /^(too_|custom|invalid_(format|string))/.test(code)))
    return undefined
  const nested = Array.isArray(unionErrors) ? unionErrors.map((error) => error.issues?.[0]?.expected).join(' ') : ''
  const wanted = `${expected ?? issue.message.replace(/\b(received|actual|was|got)\b.*/is, '')} ${nested}`.replace(
    /"[^"]*"/g,
    '',
  )
  const kinds = [
    ['number', /\b(number|integer)\b|^\(?-?\d/i],
    ['boolean', /\b(boolean|true|false)\b/i],
    ['bigint', /\bbigint\b/i],
    ['date', /\bDate\b/],
    ['object', /\b(object|record)\b/i],
    ['array', /\b(readonly)?array\b|\btuple\b/i],
  ] as const
  return kinds
    .map(([name, words]) => (words.test(wanted) ? readAs(name, text) : undefined))
    .find((value) => value !== undefined)
}
