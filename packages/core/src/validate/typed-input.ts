import type { Origin } from '../errors/origin.js'
import { winnerOrigin } from '../layers/contribution.js'
import { issueKeys, type Schema, type SchemaIssue } from '../layers/standard-schema.js'
import type { Diagnostic, State } from '../layers/state.js'
import { toJson } from '../load/text.js'
import { convertByIssue, convertByShape, convertToChoice } from '../shape/convert.js'
import { wantedBy } from '../shape/shapes-at.js'
import { adopt } from '../tree/adopt.js'
import type { LongNumber } from '../tree/long-numbers.js'
import { type Keys, pathId, valueAt } from '../tree/path.js'
import { exactBigints, rounding, settleLongNumbers } from './exact-values.js'
import { SchemaInput } from './schema-input.js'
import { textPaths } from './text-paths.js'

/** Turns the text of variables, flags and secrets into what a schema wants. Paths start at the schema's value. */
export class TextConverter {
  /** For the numbers that were rounded on the way. */
  readonly diagnostics: Diagnostic[] = []
  readonly #texts = new Set<string>()

  constructor(
    readonly state: State,
    readonly schema: Schema,
    readonly at: Keys,
  ) {}

  /** A schema that can be read says up front what it wants. */
  byShapes(given: unknown): unknown {
    const { state, schema, at } = this
    const input = new SchemaInput(given)
    for (const [keys, exact] of exactBigints(state, schema, at)) input.set(keys, exact)
    for (const full of textPaths(state, at)) {
      const keys = full.slice(at.length)
      const text = valueAt(input.value, keys)
      if (typeof text !== 'string') continue
      this.#texts.add(pathId(keys))
      const value = convertByShape(text, wantedBy(schema, keys, input.value))
      if (value !== text) input.set(keys, this.#finished(keys, text, value))
    }
    return input.value
  }

  /** Any other says so in its issues. If they convert no text, this gives the same input. */
  byIssues(given: unknown, issues: readonly SchemaIssue[]): unknown {
    const input = new SchemaInput(given)
    for (const issue of issues) {
      const keys = issueKeys(issue)
      const text = valueAt(input.value, keys)
      if (typeof text !== 'string' || !this.#texts.has(pathId(keys))) continue
      // `duration().nullable()` takes text, and so it has refused `null` as text first.
      const choice = convertToChoice(text, wantedBy(this.schema, keys, given))
      const value = choice === undefined ? convertByIssue(text, issue) : choice
      // Only whole values are split: a piece of a list would otherwise nest for ever in a recursive schema.
      const isPiece = valueAt(this.state.values, [...this.at, ...keys]) === undefined
      if (value !== undefined && !(isPiece && Array.isArray(value))) input.set(keys, this.#finished(keys, text, value))
    }
    return input.value
  }

  #finished(keys: Keys, text: string, value: unknown): unknown {
    // The pieces of a split list are text in their turn; the members of JSON have their types.
    if (Array.isArray(value) && !Array.isArray(toJson(text))) {
      for (const index of value.keys()) this.#texts.add(pathId([...keys, String(index)]))
    }
    const onRounding = (inner: Keys, long: LongNumber): unknown =>
      this.diagnostics.push(
        ...rounding(this.state, [...this.at, ...inner], long.written, long.recipe.fromText ? 'text' : 'file'),
      )
    const origin = (): Origin => winnerOrigin(this.state.stack, [...this.at, ...keys]) ?? { source: 'schema' }
    return adopt(settleLongNumbers(value, keys, this.schema, onRounding), { origin, depth: keys.length })
  }
}
