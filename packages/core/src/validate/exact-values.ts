import { MAX_DEPTH } from '../errors/limits.js'
import type { Origin } from '../errors/origin.js'
import { contributions, nearestOrigin, originOf } from '../layers/contribution.js'
import type { Schema, SchemaIssue } from '../layers/standard-schema.js'
import type { Diagnostic, State } from '../layers/state.js'
import { diagnostic, type Kinds } from '../load/diagnostics.js'
import { shapesAt } from '../shape/shapes-at.js'
import { ByPath } from '../tree/by-path.js'
import { exactInteger, LongNumber, lossOf } from '../tree/long-numbers.js'
import { type Keys, startsWith, valueAt } from '../tree/path.js'
import { child, isBranch, mapBranch } from '../tree/tree.js'

// A long number reaches a schema as an exact bigint, or someone is warned. A day that does not exist is refused.

function wantsBigint(schema: Schema | undefined, keys: Keys): boolean {
  return shapesAt(schema, keys).some(({ type }) => type === 'bigint')
}

/** The exact value of a long number, if the schema takes it. */
function bigintFor(long: LongNumber, schema: Schema | undefined, keys: Keys): bigint | undefined {
  return wantsBigint(schema, keys) ? exactInteger(long.written) : undefined
}

/** The long numbers that no higher layer overrides. */
function longNumbersOf({ facts, rules }: State): { keys: Keys; long: LongNumber }[] {
  return facts.computed.flatMap(({ marker, keys }) =>
    marker instanceof LongNumber && startsWith(keys, rules.base)
      ? [{ keys: keys.slice(rules.base.length), long: marker }]
      : [],
  )
}

/** The bigints to give to a schema for the value at `at`, in the place of rounded numbers. Their paths start at `at`. */
export function exactBigints(state: State, schema: Schema, at: Keys): [Keys, bigint][] {
  return longNumbersOf(state).flatMap(({ keys, long }): [Keys, bigint][] => {
    if (!startsWith(keys, at) || valueAt(state.values, keys) !== long.valueOf()) return []
    const exact = bigintFor(long, schema, keys.slice(at.length))
    return exact === undefined ? [] : [[keys.slice(at.length), exact]]
  })
}

/** The long numbers that the application will see rounded. */
export function findRounding(state: State): Diagnostic[] {
  const { base, schema, librariesAt } = state.rules
  const reads = ByPath.of(state.facts.computed.flatMap((each) => each.reads))
  return longNumbersOf(state).flatMap(({ keys, long }) => {
    const libraries = librariesAt?.(keys) ?? []
    const readers = libraries.length > 0 ? libraries : [{ schema, keys }]
    const isExact = readers.every((at) => bigintFor(long, at.schema, at.keys) !== undefined)
    // References and deferred values come before the schema, so they see the rounded number.
    if (isExact && !reads.covers([...base, ...keys])) return []
    const author = [...contributions(state.stack, keys)].find(({ value }) => value instanceof LongNumber)
    return rounding(state, keys, long.written, long.recipe.fromText ? 'text' : 'file', author && originOf(author))
  })
}

/** A value that was read from text, with each long number in it as a bigint if the schema takes that, or else rounded. */
export function settleLongNumbers(
  value: unknown,
  keys: Keys,
  schema: Schema,
  onRounding: (keys: Keys, long: LongNumber) => void,
): unknown {
  // `adopt` refuses what is too deep or has this key, which a copy would lose.
  if (keys.length > MAX_DEPTH || (isBranch(value) && Object.hasOwn(value, '__proto__'))) return value
  if (isBranch(value))
    return mapBranch(value, (member, key) => settleLongNumbers(member, [...keys, key], schema, onRounding))
  if (!(value instanceof LongNumber)) return value
  const exact = bigintFor(value, schema, keys)
  if (exact === undefined) onRounding(keys, value)
  return exact ?? value.valueOf()
}

/**
 * Looks for text that a schema has turned into something else than it says, as `z.coerce` can. A rounded number gives
 * a warning. A day that does not exist gives an issue.
 */
export function checkCoercions(
  state: State,
  at: Keys,
  input: unknown,
  output: unknown,
): { issues: SchemaIssue[]; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = []
  const issues: SchemaIssue[] = []
  const path: string[] = []
  // `given` is `written` after text was converted for the schema, so it has the pieces of a split list.
  function visit(written: unknown, given: unknown, result: unknown): void {
    const text = typeof given === 'string' ? given : written
    if (isBranch(given) && isBranch(result) && given !== result && path.length < MAX_DEPTH) {
      for (const key of Object.keys(given)) {
        path.push(key)
        visit(child(written, key), given[key], child(result, key))
        path.pop()
      }
    } else if (typeof text !== 'string') return
    else if (typeof result === 'number' && text.length > 4 && result === Number(text)) {
      diagnostics.push(...rounding(state, [...at, ...path], text.trim(), 'schema'))
    } else if (result instanceof Date && namesMissingDay(text)) {
      issues.push({ path: [...path], message: 'expected a date that exists' })
    }
  }
  visit(valueAt(state.values, at), input, output)
  return { issues, diagnostics }
}

/** Whether a text names a day such as 30 February, which `Date` moves into the next month. */
function namesMissingDay(text: string): boolean {
  const day = text.trim().replace(/[T ]\d\d?:.*/is, '')
  return /\d{4}/.test(day) && /\b(29|30|31)\b/.test(day) && new Date(`${day} 12:00`).getDate() <= 3
}

/** A diagnostic, if reading a text as a number loses something. Only the loss of a fraction's last digits is harmless. */
export function rounding(
  state: State,
  keys: Keys,
  written: string,
  from: Kinds['rounded']['from'],
  author?: Origin,
): Diagnostic[] {
  const loss = lossOf(written)
  if (!loss) return []
  const found = diagnostic('rounded', keys, { written, from }, author ?? nearestOrigin(state.stack, keys))
  return [loss === 'value' ? { ...found, severity: 'strict' } : found]
}
