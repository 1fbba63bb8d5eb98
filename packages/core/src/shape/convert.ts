// The one conversion of text: by a schema's shapes, by the value that it overrides, or by what a schema complains of.

import type { SchemaIssue, Shape } from '../layers/standard-schema.js'
import { keepingDigits, readerFor, toExactJson, toJson, toList } from '../load/text.js'
import type { Keys } from '../tree/path.js'
import { child, isBranch, isPlain, kindOf } from '../tree/tree.js'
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

/** Text that opens like JSON and is not must fail, not become a list of fragments. Brackets also open an IPv6 address. */
const OPENS_LIKE_JSON = /^(?!\s*\[[\da-f]*:[\da-f:.]*\]\s*$)\s*(\[\s*(["'{[\]]|[^\]]*(\]\s*)?$)|\{)/i

/** Text as one type, or `undefined`. `piece` converts each piece of a list that was split. */
function readAs(
  type: string,
  text: string,
  piece = (item: string, _key: string): unknown => item,
  separator?: string,
): unknown {
  if (type === 'object') return [toExactJson(text)].find(isPlain)
  if (type !== 'array') return keepingDigits(readerFor(type)?.read(text), text)
  const json = /^\s*\[/.test(text) ? toExactJson(text) : undefined
  if (json !== undefined || OPENS_LIKE_JSON.test(text)) return json
  return toList(text, separator).map((item, index) => piece(item, String(index)))
}

/** Text as a literal of these shapes that is no text, such as `false`, or as their `null`; else `undefined`. */
export function convertToChoice(text: string, shapes: readonly Shape[]): unknown {
  if (text === 'null' && (accepts(shapes, 'nullable') || accepts(shapes, 'null'))) return null
  const choices = shapes.flatMap((shape) => shape.choices ?? [])
  return choices.find(
    (value) => value !== undefined && typeof value !== 'string' && readAs(typeOf(value), text) === value,
  )
}

/** Text as the first of the shapes that can read it; else the text. */
export function convertByShape(text: string, shapes: readonly Shape[]): unknown {
  if (shapes.some(({ choices }) => choices?.includes(text))) return text
  const choice = convertToChoice(text, shapes)
  for (const shape of shapes) {
    if (takesAnything(shape)) return text
    // Any text could be a list of one. The words `null` and `false` are not, where the schema takes those.
    const isWord = baseType(shape) === 'array' && /^(null|true|false)$/.test(text)
    if (choice !== undefined && (isWord || shape.choices?.includes(choice))) return choice
    const piece = (item: string, key: string): unknown => {
      const member = wantedAt(shape, [key])
      return member.includes(shape) ? item : convertByShape(item, member)
    }
    const value = readAs(baseType(shape), text, piece)
    if (value !== undefined) return value
  }
  return choice === undefined ? text : choice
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
      return readLike(text, [], keys, how)
    const isOpen = shapes.length === 0 || accepts(shapes, 'any') || accepts(shapes, 'unknown')
    return isOpen && how.guess ? how.guess(text) : text
  }
  const value = readLike(text, example, keys, how)
  if (!schemaDecides || !accepts(shapes, 'string') || isBranch(value) || value === null) return value
  // The schema takes text too. That may be meant for another member of a union above, or be spelt in a way that matters.
  return shapes.some(({ type }) => type === 'union') && String(value) === text.trim().toLowerCase() ? value : text
}

/** Broken JSON may hold a password under any key, so these never quote the text. */
const NOT_JSON: Readonly<Record<string, string>> = {
  object: 'the value is not a JSON object. Give one, or set a key inside it',
  array: 'the value is not a JSON list. Give one, or set an element by its index',
}

/** A default wants text as a schema of its type would, and a list wants more of its first element. */
function readLike(text: string, example: unknown, keys: Keys, how: Conversion): unknown {
  const [type, first] = [typeOf(example), child(example, '0')]
  if (text === 'null' && type !== 'string') return null
  const piece = (item: string, key: string): unknown => convertLike(item, first, [...keys, key], how)
  const needsJson = type === 'array' && isBranch(first) && text.trim() !== '' && !Array.isArray(toJson(text))
  const problem = (shown: string): string => {
    const expected = readerFor(type)?.expected
    return (
      NOT_JSON[type] ??
      (expected ? `${shown} is not ${expected}` : `text cannot stand for ${kindOf(example)}. Set this key in code`)
    )
  }
  return (needsJson ? undefined : readAs(type, text, piece, how.listSeparator)) ?? how.refuse(text, keys, problem)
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
