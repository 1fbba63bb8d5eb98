import { loadReports } from '../late.js'
import { isError, reported, runStages } from '../layers/pipeline.js'
import type { Schema, Shape } from '../layers/standard-schema.js'
import type { SecretRules, State } from '../layers/state.js'
import { runNow, type Steps } from '../layers/steps.js'
import { marksSecret, shapeOf, shapesAt, transformedAt } from '../shape/shapes-at.js'
import { type Keys, ROOT, startsWith, valueAt } from '../tree/path.js'
import { EMPTY } from '../tree/tree.js'

/** What the stages make of one value of a state, with another schema than the state's. */
export function* evaluatePart(state: State, schema: Schema, at: Keys, canWait: boolean): Steps<unknown> {
  const secrets = (): SecretRules => {
    const own = state.rules.secrets()
    const marks = (keys: Keys): boolean =>
      own.marks(keys) || (startsWith(keys, at) && marksSecret(schema, keys.slice(at.length)))
    return { ...own, marks, marksNothing: false }
  }
  const start = { ...state, rules: { ...state.rules, secrets }, diagnostics: [] }
  const end = reported(yield* runStages(state.rules.pipeline.stages, start, { canWait, part: { schema, at } }))
  refuseUnset(end, at)
  return valueAt(end.values, at)
}

function refuseUnset(state: State, at: Keys): void {
  const isUnset = state.absent.some(({ keys, reason }) => reason === 'unset' && startsWith(at, keys))
  if (isUnset) throw loadReports().missingKey({ ...state, values: EMPTY }, ROOT, at)
}

/** A view's `parse`. */
export function parse(state: State, schema: Schema, at: Keys): unknown {
  refuseUnset(state, at)
  const value = valueAt(state.values, at)
  if (value !== undefined && hasRun(schema, state.modules?.app ?? state, at)) return value
  // A library knows where its values came from, and whether its own schema has seen them.
  const library = state.modules?.shownAt(at).at(-1)
  const inner = at.slice(library?.rules.base.length)
  // Its schema has not finished, since a call has yet to supply something.
  if (library?.diagnostics.some(isError))
    return parse({ ...library, values: library.resolved, diagnostics: [] }, schema, inner)
  if (library && valueAt(library.values, inner) === value) return parse(library, schema, inner)
  return value !== undefined && library && hasRun(schema, library, inner)
    ? value
    : runNow(evaluatePart(state, schema, at, false))
}

/** Whether the value at a path is this very schema's output, which a second run would transform again. */
function hasRun(schema: Schema, { rules, values, resolved }: State, keys: Keys): boolean {
  const shapes = shapesAt(rules.schema, keys)
  const position = shapes.indexOf(shapeOf(schema) as Shape)
  // In a union another member may have given the value, and a pipe or a transform around it may have changed it.
  const isLast = shapes.slice(0, position).every(({ type }) => !/^(union|pipe|catch)$/.test(type))
  const isMoved = keys.length > 0 && transformedAt(rules.schema, keys.slice(0, -1)) !== undefined
  return values !== resolved && position >= 0 && isLast && !isMoved
}
