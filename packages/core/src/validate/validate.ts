import type { ConfigError } from '../errors/config-error.js'
import type { Origin } from '../errors/origin.js'
import { winnerOrigin } from '../layers/contribution.js'
import { issueKeys, type Schema, type SchemaIssue } from '../layers/standard-schema.js'
import type { State } from '../layers/state.js'
import type { Steps } from '../layers/steps.js'
import { Secrecy } from '../secrets/secrecy.js'
import { convertByIssue, convertByShape } from '../shape/convert.js'
import { SchemaInput } from '../shape/schema-input.js'
import { type DefaultValue, defaultValues } from '../shape/section-defaults.js'
import { marksSecret, shapeOf, shapesAt, wantedAt } from '../shape/shapes-at.js'
import { toJson } from '../shape/text.js'
import { textPaths } from '../shape/text-paths.js'
import { adopt } from '../tree/adopt.js'
import { ByPath, type Keys, pathId, startsWith, valueAt } from '../tree/path.js'
import { EMPTY } from '../tree/tree.js'
import { checkCoercions, exactBigints, settleLongNumbers } from './exact-values.js'
import { inRefusedSections, ofOtherMembers, refusedDefaults, withFinalDefaults } from './fit-defaults.js'
import { runSchema } from './run-schema.js'
import { validationError } from './validation-error.js'

/** The issues that count, or the output to use if none does. */
export interface Excused {
  readonly left?: readonly SchemaIssue[]
  readonly output?: unknown
}

/** Looks at the issues that a schema found. */
export type Excuse = (issues: readonly SchemaIssue[], input: unknown) => Steps<Excused>

/** Checks the value at `at` in a state's `values`, and gives the schema's output, frozen. */
export function* validate(state: State, schema: Schema, at: Keys, canWait: boolean, excuse?: Excuse): Steps<unknown> {
  const originAt = (keys: Keys): Origin => winnerOrigin(state.stack, [...at, ...keys]) ?? { source: 'schema' }
  const secrecy = (): Secrecy => {
    const marks = (keys: Keys): boolean =>
      state.rules.marks(keys) || (startsWith(keys, at) && marksSecret(schema, keys.slice(at.length)))
    return new Secrecy({ ...state, rules: { ...state.rules, marks } })
  }
  const input = new SchemaInput(valueAt(state.values, at))
  const texts = new Set<string>()
  const put = (keys: Keys, text: string, value: unknown): void => {
    texts.delete(pathId(keys))
    // The pieces of a split list are text in their turn; the members of JSON have their types.
    if (Array.isArray(value) && !Array.isArray(toJson(text))) {
      for (const index of value.keys()) texts.add(pathId([...keys, String(index)]))
    }
    const settled = settleLongNumbers(state, schema, at, keys, value)
    input.set(keys, adopt(settled, { origin: () => originAt(keys), depth: keys.length }))
  }
  for (const [keys, exact] of exactBigints(state, schema, at)) input.set(keys, exact)

  // A schema that can be read says up front what it wants, so it runs once. Any other is asked again after a type issue.
  for (const full of textPaths(state, at)) {
    const keys = full.slice(at.length)
    const text = valueAt(input.value, keys)
    if (typeof text !== 'string') continue
    texts.add(pathId(keys))
    const value = convertByShape(text, wantedAt(shapeOf(schema), keys, input.value))
    if (value !== text) put(keys, text, value)
  }
  let defaults = schema === state.rules.schema ? defaultValues(state) : []
  const withhold = (unwanted: readonly DefaultValue[]): void => {
    for (const { keys } of unwanted) if (valueAt(input.value, keys) !== undefined) input.set(keys, undefined)
  }
  /** Unlike a default that is only withheld from the schema, these do not return in its output. */
  const discard = (unwanted: readonly DefaultValue[]): void => {
    withhold(unwanted)
    if (unwanted.length > 0) defaults = defaults.filter((each) => !unwanted.includes(each))
  }
  discard(ofOtherMembers(defaults, input.value, schema))
  /** What the schema said to a section with its default mixed in. It is the error, unless the section passes without. */
  let clash: ConfigError | undefined
  const absent = new Map<string, SchemaIssue>()
  const finish = (output: unknown): unknown => {
    const misread = checkCoercions(state, at, input.value, output)
    if (misread.length > 0) throw validationError(state, secrecy(), at, input.value, misread)
    return adopt(withFinalDefaults(output, defaults, schema), { origin: originAt, keep: state.facts.raws })
  }
  for (;;) {
    const result = yield* runSchema(schema, input.value, canWait, secrecy, [...state.rules.base, ...at])
    if (!result.issues && absent.size === 0) return finish(result.value)
    const before = input.revision
    const { issues = [] } = result
    withhold(refusedDefaults(defaults, issues, schema))
    if (input.revision !== before) continue
    const clashing = inRefusedSections(defaults, issues, input.value)
    if (clashing.length > 0) {
      clash ??= validationError(state, secrecy(), at, input.value, issues)
      discard(clashing)
      continue
    }
    for (const issue of issues) {
      const keys = issueKeys(issue)
      const text = valueAt(input.value, keys)
      // The load fails in any case. With an empty object in its place, the error can list what a missing one needs.
      if (text === undefined && keys.length < 10 && !absent.has(pathId(keys)) && wantsObject(issue, schema, keys)) {
        absent.set(pathId(keys), issue)
        input.set(keys, EMPTY)
      }
      // Only whole values are split: a piece of a list would otherwise nest for ever in a recursive schema.
      if (typeof text !== 'string' || !texts.has(pathId(keys))) continue
      const value = convertByIssue(text, issue)
      const isPiece = valueAt(state.values, [...at, ...keys]) === undefined
      if (value !== undefined && !(isPiece && Array.isArray(value))) put(keys, text, value)
    }
    if (input.revision !== before) continue
    if (clash) throw clash
    const atOrBelow = new ByPath<SchemaIssue>()
    for (const issue of [...issues, ...absent.values()]) atOrBelow.addAlong(issueKeys(issue), issue)
    const needsNothing = [...absent.values()].filter((each) => atOrBelow.get(issueKeys(each)).length === 1)
    for (const each of needsNothing) input.set(issueKeys(each), undefined)
    const hinted = needsNothing.map(({ path }) => ({
      path,
      message: 'an empty object would do; in zod, add .prefault({})',
    }))
    const all = [...issues, ...hinted]
    const { left, output } = excuse ? yield* excuse(all, input.value) : { left: all, output: undefined }
    if (left) throw validationError(state, secrecy(), at, input.value, left)
    return finish(output)
  }
}

function wantsObject(issue: SchemaIssue, schema: Schema, keys: Keys): boolean {
  const shapes = shapesAt(schema, keys)
  const isObject = shapes.some(({ type }) => type === 'object') && !shapes.some(({ type }) => type === 'union')
  return isObject || (issue as { expected?: unknown }).expected === 'object'
}
