import { MAX_DEPTH } from '../errors/limits.js'
import { describeOrigin, type Origin } from '../errors/origin.js'
import { contributions, originOf, winnerOrigin } from '../layers/contribution.js'
import type { Schema, SchemaIssue } from '../layers/standard-schema.js'
import type { Rules, State } from '../layers/state.js'
import { secrecyOf } from '../secrets/secrecy.js'
import { shapesAt } from '../shape/shapes-at.js'
import { exactInteger, LongNumber, lossOf } from '../tree/long-numbers.js'
import { oncePer } from '../tree/once-per.js'
import { ByPath, formatPath, type Keys, startsWith, valueAt } from '../tree/path.js'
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

/** Warns of each long number that the application will see rounded. */
export function warnOfRounding(state: State): void {
  const numbers = longNumbersOf(state)
  if (numbers.length === 0) return
  const { base, schema } = state.rules
  const reads = new ByPath<unknown>()
  for (const computed of state.facts.computed) for (const read of computed.reads) reads.add(read.keys, read)
  for (const { keys, long } of numbers) {
    const libraries = state.rules.librariesAt?.(keys) ?? []
    const isExact = (libraries.length > 0 ? libraries : [{ schema, keys }]).every(
      (at) => bigintFor(long, at.schema, at.keys) !== undefined,
    )
    // References and deferred values come before the schema, so they see the rounded number.
    if (isExact && reads.along([...base, ...keys]).length === 0) continue
    const author = [...contributions(state.stack, keys)].find(({ value }) => value instanceof LongNumber)
    const origin = author && originOf(author)
    warn(state, keys, long.written, wayOutOf(long, origin), origin)
  }
}

function wayOutOf(long: LongNumber, origin: Origin | undefined): string {
  return long.recipe.fromText ? 'Give fewer digits, or read it as text' : `Put it in quotes${whereToQuote(origin)}`
}

/** Ends the advice to put a number in quotes. */
export function whereToQuote(origin: Origin | undefined): string {
  const isProperties = origin?.variable === undefined && /\.properties$/i.test(origin?.file ?? '')
  return isProperties ? ' in a JSON or YAML file, since properties keep quotes in the value' : ''
}

/** JSON that was read from a text for a schema, with each long number as a bigint, or else rounded with a warning. */
export function settleLongNumbers(state: State, schema: Schema, at: Keys, keys: Keys, json: unknown): unknown {
  const settle = (node: unknown, inner: Keys): unknown => {
    // `adopt` refuses what is too deep or has this key, which a copy would lose.
    if (inner.length > MAX_DEPTH || (isBranch(node) && Object.hasOwn(node, '__proto__'))) return node
    if (isBranch(node)) return mapBranch(node, (member, key) => settle(member, [...inner, key]))
    if (!(node instanceof LongNumber)) return node
    const exact = bigintFor(node, schema, inner)
    if (exact !== undefined) return exact
    warn(state, [...at, ...inner], node.written, wayOutOf(node, undefined))
    return node.valueOf()
  }
  return settle(json, keys)
}

/**
 * Looks for text that a schema has turned into something else than it says, as `z.coerce` can. A rounded number gives
 * a warning. A day that does not exist gives an issue.
 */
export function checkCoercions(state: State, at: Keys, input: unknown, output: unknown): SchemaIssue[] {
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
      warn(state, [...at, ...path], text.trim(), 'Have the schema take a string or a bigint')
    } else if (result instanceof Date && namesMissingDay(text)) {
      issues.push({ path: [...path], message: 'expected a date that exists' })
    }
  }
  visit(valueAt(state.values, at), input, output)
  return issues
}

/** Whether a text names a day such as 30 February, which `Date` moves into the next month. */
function namesMissingDay(text: string): boolean {
  const day = text.trim().replace(/[T ]\d\d?:.*/is, '')
  return /\d{4}/.test(day) && /\b(29|30|31)\b/.test(day) && new Date(`${day} 12:00`).getDate() <= 3
}

/** What each instance has been warned of, so that `with` and module views do not repeat it. */
const warningsOf = oncePer<Rules, Set<string>>(() => new Set())

function warn(state: State, keys: Keys, written: string, wayOut: string, author?: Origin): void {
  const loss = lossOf(written)
  if (!loss) return
  const rules = state.rules.outer?.state.rules ?? state.rules
  const number = LongNumber.of(written).valueOf()
  const origin = author ?? nearestOrigin(state, keys)
  const place = [
    origin && describeOrigin(origin),
    formatPath([...state.rules.base, ...secrecyOf(state).shownKeys(keys)]),
  ]
    .filter(Boolean)
    .join(': ')
  const given = warningsOf(rules)
  if (given.has(`${place} ${written}`)) return
  const problem = secrecyOf(state).hides(keys, number)
    ? 'a number cannot hold all the digits of this value'
    : `a number cannot hold all of ${written.length > 80 ? `${written.slice(0, 77)}...` : written}, which becomes ${number}`
  rules.warn?.(`${place}: ${problem}. ${wayOut}.`, loss === 'digits')
  given.add(`${place} ${written}`)
}

/** A member of a variable's JSON or list has the origin of the variable. */
function nearestOrigin(state: State, keys: Keys): Origin | undefined {
  return winnerOrigin(state.stack, keys) ?? (keys.length > 1 ? nearestOrigin(state, keys.slice(0, -1)) : undefined)
}
