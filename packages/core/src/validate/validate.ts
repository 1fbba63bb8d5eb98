import type { Origin } from '../errors/origin.js'
import { winnerOrigin } from '../layers/contribution.js'
import { withDiagnostics } from '../layers/pipeline.js'
import { EMPTY_STACK, layersAt, pushAll } from '../layers/stack.js'
import { issueKeys, type Schema, type SchemaIssue } from '../layers/standard-schema.js'
import type { Diagnostic, Run, State } from '../layers/state.js'
import type { Steps } from '../layers/steps.js'
import { diagnostic } from '../load/diagnostics.js'
import { shapesAt, wantedBy } from '../shape/shapes-at.js'
import { adopt } from '../tree/adopt.js'
import { ByPath } from '../tree/by-path.js'
import { type Keys, overlap, ROOT, valueAt } from '../tree/path.js'
import { sameValue } from '../tree/same-value.js'
import { EMPTY, isBranch } from '../tree/tree.js'
import { nest } from '../tree/update.js'
import { holdsDeclared } from './declarations.js'
import { checkCoercions } from './exact-values.js'
import { withAbsolutePaths } from './file-paths.js'
import { inRefusedObjects, ofOtherMembers, without } from './fit-defaults.js'
import { withReadDefaults } from './read-defaults.js'
import { runSchema } from './run-schema.js'
import { SchemaInput } from './schema-input.js'
import { type DefaultValue, defaultValues, withSectionDefaults } from './section-defaults.js'
import { TextConverter } from './typed-input.js'
import { type Prepared, withOutputs } from './zod-outputs.js'

/** What a schema said of one input. */
export interface Attempt {
  readonly input: unknown
  /** The same, as the schema's library was given it. */
  readonly prepared: Prepared
  readonly issues: readonly SchemaIssue[]
  readonly output?: unknown
}

/** The stage that runs the schema. The state's `values` become its output, frozen. */
export function* validate(state: State, run: Run): Steps<State> {
  const validation = new Validation(state, run)
  return validation.stateAfter(yield* validation.attempt())
}

/** One schema over one value of a state. Paths start at that value. */
export class Validation {
  readonly schema: Schema
  readonly at: Keys
  readonly #state: State
  readonly #canWait: boolean
  readonly #text: TextConverter
  readonly #defaults: readonly DefaultValue[]
  readonly #given: unknown
  /** The values of sections' defaults that the schema refused beside what was set. */
  readonly #dropped: DefaultValue[] = []
  /** The paths of the defaults that deferred values read, and that are outputs. */
  readonly #readOutputs: Keys[] = []

  constructor(state: State, { part, canWait }: Run) {
    this.schema = part?.schema ?? (state.rules.schema as Schema)
    this.at = part?.at ?? ROOT
    this.#state = state
    this.#canWait = canWait
    this.#text = new TextConverter(state, this.schema, this.at)
    this.#defaults = part ? defaultsOfPart(state, part.schema, part.at) : defaultValues(state.stack, ROOT)
    this.#given = part ? valueAt(state.values, part.at) : withReadDefaults(state, state.values, this.#readOutputs)
  }

  *attempt(): Steps<Attempt> {
    const given = new SchemaInput(this.#given)
    for (const { keys, value } of this.#defaults) if (valueAt(given.value, keys) === undefined) given.set(keys, value)
    const typed = this.#text.byShapes(given.value)
    const foreign = ofOtherMembers(this.#defaults, typed, this.schema)
    const unusable = this.#defaults.filter((each) => each.role === 'unusable' && !foreign.includes(each))
    let attempt = yield* this.#withFittingDefaults(without(typed, [...foreign, ...unusable]))
    if (attempt.issues.length > 0) attempt = yield* this.#withEmptySections(attempt)
    return attempt.issues.length > 0 || unusable.length === 0
      ? attempt
      : { ...attempt, issues: this.#lostDefaults(unusable, attempt.output) }
  }

  stateAfter({ input, output, issues: given }: Attempt): State {
    const [state, at] = [this.#state, this.at]
    const { issues, diagnostics } =
      given.length > 0 ? { issues: given, diagnostics: [] } : checkCoercions(state, at, input, output)
    const errors = issues.flatMap((issue) => diagnosticsOf(issue, input, at))
    const found = withDiagnostics(state, [
      ...this.#text.diagnostics,
      ...diagnostics,
      ...(errors.length > 0 ? errors : this.#changed(output)),
    ])
    if (errors.length > 0) return found
    const origin = (keys: Keys): Origin => winnerOrigin(state.stack, [...at, ...keys]) ?? { source: 'schema' }
    return {
      ...found,
      values: nest(at, adopt(output, { origin, keep: state.facts.raws, earlier: valueAt(state.values, at) })),
    }
  }

  /** A warning for each section in which a key has another value than the default that was dropped. */
  #changed(output: unknown): Diagnostic[] {
    return this.#dropped
      .filter(({ keys, value }) => !sameValue(valueAt(output, keys), value))
      .map(({ section }) => [...this.at, ...section])
      .map((keys) => diagnostic('default-dropped', keys, undefined, winnerOrigin(this.#state.stack, keys)))
  }

  *#run(input: unknown): Steps<Attempt> {
    const ofSections = this.#defaults.filter(
      ({ role, keys }) => role === 'output' && valueAt(input, keys) !== undefined,
    )
    const outputs = [...this.#readOutputs, ...ofSections.map(({ keys }) => keys)]
    const prepared = withOutputs(
      this.schema,
      withAbsolutePaths(this.#state, this.schema, this.at, input, outputs),
      outputs,
    )
    const result = yield* runSchema(prepared, this.#canWait, this.#state, this.at)
    if (!result.issues) return { input, prepared, issues: [], output: result.value }
    const converted = this.#text.byIssues(input, result.issues)
    return converted === input ? { input, prepared, issues: result.issues } : yield* this.#run(converted)
  }

  /** Where the schema refuses an object with its default mixed in, it gets the object without. If that is no better, the first issues stand. */
  *#withFittingDefaults(input: unknown): Steps<Attempt> {
    const attempt = yield* this.#run(input)
    if (attempt.issues.length === 0) return attempt
    const mixedIn = this.#defaults.filter(({ keys }) => valueAt(input, keys) !== undefined)
    const refused = inRefusedObjects(mixedIn, attempt.issues, attempt.input)
    if (refused.length === 0 || refused.some(({ keys }) => this.#wasRead(keys))) return attempt
    const next = yield* this.#withFittingDefaults(without(input, refused))
    const sections = new ByPath<true>()
    for (const { section } of refused) sections.add(section, true)
    if (next.issues.some((issue) => sections.covers(issueKeys(issue)))) return attempt
    this.#dropped.push(...refused)
    return next
  }

  /** A default must stay once a reference or a deferred value was computed from it. */
  #wasRead(keys: Keys): boolean {
    const path = [...this.#state.rules.base, ...this.at, ...keys]
    return this.#state.facts.computed.some(({ reads }) => reads.some((read) => overlap(read.keys, path)))
  }

  /** A key that the section's default could not supply must have come out the same by itself, or someone must set it. */
  #lostDefaults(unusable: readonly DefaultValue[], output: unknown): SchemaIssue[] {
    return unusable
      .filter(({ keys, value }) => wantedBy(this.schema, keys).length > 0 && !sameValue(valueAt(output, keys), value))
      .map(({ keys }) => ({
        path: keys,
        message: "the section's default is what its transform gives; in zod, use .prefault()",
      }))
  }

  /**
   * With an empty object for a missing section, the issues name each key that it needs. One that needs none still fails
   * the load, unless it holds declared settings.
   */
  *#withEmptySections(attempt: Attempt): Steps<Attempt> {
    const missing = attempt.issues.filter((issue) => isMissingSection(issue, attempt.input, this.schema)).map(issueKeys)
    if (missing.length === 0) return attempt
    const input = new SchemaInput(attempt.input)
    for (const keys of missing) input.set(keys, EMPTY)
    const deeper = yield* this.#withEmptySections(yield* this.#run(input.value))
    const explained = new ByPath<true>()
    for (const issue of deeper.issues) explained.add(issueKeys(issue), true, true)
    const needNothing = missing
      .filter((keys) => explained.get(keys).length === 0 && !holdsDeclared(this.schema, keys))
      .map((keys) => ({ keys }))
    const hints = needNothing.map(({ keys }) => ({
      path: keys,
      message: 'an empty object would do; in zod, add .prefault({})',
    }))
    return { ...deeper, input: without(deeper.input, needNothing), issues: [...deeper.issues, ...hints] }
  }
}

/** The limit of ten levels ends the search in a schema that requires itself. */
function isMissingSection(issue: SchemaIssue, input: unknown, schema: Schema): boolean {
  const keys = issueKeys(issue)
  if (valueAt(input, keys) !== undefined || keys.length >= 10 || keys.includes('__proto__')) return false
  const types = shapesAt(schema, keys).map(({ type }) => type)
  return (
    (types.includes('object') && !types.includes('union')) || (issue as { expected?: unknown }).expected === 'object'
  )
}

function diagnosticsOf(issue: SchemaIssue, input: unknown, at: Keys): Diagnostic[] {
  const keys = [...at, ...issueKeys(issue)]
  // zod reports a strict object's unknown keys at the object; each has a line of its own to point at.
  const { code, keys: unknown } = issue as { code?: unknown; keys?: unknown }
  if (code === 'unrecognized_keys' && Array.isArray(unknown)) {
    return unknown.map((key: string) => diagnostic('refused-key', [...keys, key], undefined))
  }
  const value = valueAt(input, issueKeys(issue))
  return [value === undefined ? diagnostic('missing', keys, { issue }) : diagnostic('invalid', keys, { issue, value })]
}

/** The stack has the defaults of the instance's schema. Those of another schema fill in what the values lack. */
function defaultsOfPart({ stack, values, resolved }: State, schema: Schema, at: Keys): DefaultValue[] {
  if (!isBranch(valueAt(values, at))) return []
  const given = [...layersAt(stack, at)].filter((layer) => !layer.schemaDefault).reverse()
  const layers = withSectionDefaults(schema, given, EMPTY_STACK, at)
  const defaults = layers === given ? [] : defaultValues(pushAll(EMPTY_STACK, layers), at)
  return defaults.filter(({ keys }) => values === resolved || valueAt(values, [...at, ...keys]) === undefined)
}
