import { describeOrigin } from '../errors/origin.js'
import { nearest } from '../errors/suggest.js'
import { contributions } from '../layers/contribution.js'
import type { Layer } from '../layers/layer.js'
import type { Platform } from '../layers/platform.js'
import { layersOf } from '../layers/stack.js'
import type { Shape } from '../layers/standard-schema.js'
import type { State } from '../layers/state.js'
import { secrecyOf } from '../secrets/secrecy.js'
import { convertByShape } from '../shape/convert.js'
import { shapeOf, takesAnything, transformedAt, wantedAt } from '../shape/shapes-at.js'
import { isInQuotes, quotesHint, toBoolean } from '../shape/text.js'
import { LongNumber } from '../tree/long-numbers.js'
import { formatPath, type Keys, valueAt } from '../tree/path.js'
import { sameValue } from '../tree/same-value.js'
import { isPlain } from '../tree/tree.js'
import { walk } from '../tree/walk.js'

export function checkVariables(state: State, platform: Platform): void {
  for (const { message, isWrong } of variableWarnings(state, platform)) platform.warn(message, !isWrong)
}

/**
 * A warning for each variable, flag or stored text that did not come to what its author will have meant. For a module,
 * `ownLayers` are those that the application has not checked; of the others, only what its schema does is new.
 */
export function variableWarnings(state: State, platform: Platform, ownLayers?: readonly Layer[]): Problem[] {
  const warnings: Problem[] = []
  const { base, schema } = state.rules
  for (const layer of layersOf(state.stack)) {
    if (!layer.text && !(layer.partial && schema && layer.name !== 'overrides')) continue
    const at = layer.at.map(String)
    walk(layer.value, at, (given, keys) => {
      if (isPlain(given)) return true
      const problem = problemWith(state, layer, keys, given, ownLayers?.includes(layer) ?? true)
      if (!problem || contributions(state.stack, keys).next().value?.layer !== layer) return false
      const origin = layer.origin(keys.slice(at.length))
      const { variable } = origin
      const applies = problem.ofEnvironment
        ? variable !== undefined && variable in platform.copyVars()
        : variable !== undefined || layer.secret
      const path = formatPath([...base, ...secrecyOf(state).shownKeys(keys)])
      if (applies) warnings.push({ ...problem, message: `${describeOrigin(origin)}: ${path}: ${problem.message}` })
      return false
    })
  }
  return warnings
}

interface Problem {
  readonly message: string
  /** The value is wrong for certain, so `strict` fails. */
  readonly isWrong?: boolean
  /** It holds only for an environment variable. */
  readonly ofEnvironment?: boolean
}

function problemWith(state: State, layer: Layer, keys: Keys, given: unknown, checksText: boolean): Problem | undefined {
  const value = valueAt(state.values, keys)
  if (value === undefined) return dropped(state, keys)
  if (!layer.text) return undefined
  if (!checksText) return replacedByFallback(state, keys, given, value)
  const pieces = [value].flat()
  const text = pieces.every((piece) => typeof piece === 'string') ? pieces.join() : ''
  if (isInQuotes(text) && pieces.length > 1) {
    return { message: `the list was split inside quotes.${quotesHint(text)}`, isWrong: true, ofEnvironment: true }
  }
  if (isInQuotes(text)) return { message: quotesHint(text).trim(), ofEnvironment: true }
  if (typeof value === 'string' && toBoolean(value) === false && overridesBoolean(state, keys)) {
    const message = `the value is the text ${secrecyOf(state).show(keys, value)}, which counts as true. Give the mapping "__format": "boolean", or use a schema.`
    return { message, isWrong: true }
  }
  return replacedByFallback(state, keys, given, value)
}

function overridesBoolean({ stack, rules }: State, keys: Keys): boolean {
  if (!wantedAt(shapeOf(rules.schema), keys).every(takesAnything)) return false
  return [...contributions(stack, keys)].some(({ value }) => typeof value === 'boolean')
}

function replacedByFallback(
  { rules, resolved }: State,
  keys: Keys,
  given: unknown,
  value: unknown,
): Problem | undefined {
  if (!rules.schema || given === value || transformedAt(rules.schema, keys)) return undefined
  const wanted = (length: number): Shape[] => wantedAt(shapeOf(rules.schema), keys.slice(0, length), resolved)
  if (!keys.some((_, depth) => wanted(depth + 1).some(({ type }) => type === 'catch'))) return undefined
  const meant = typeof given === 'string' ? convertByShape(given, wanted(keys.length)) : given
  // A schema may also trim text, or change its case.
  const fold = (each: unknown): unknown => {
    if (each instanceof LongNumber) return fold(each.valueOf())
    return Array.isArray(each) ? each.map(fold) : typeof each === 'object' ? each : String(each).trim().toLowerCase()
  }
  if (isPlain(meant) || sameValue(fold(meant), fold(value))) return undefined
  return { message: 'the schema refuses the value, and uses its fallback instead. Correct the value.' }
}

function dropped(state: State, keys: Keys): Problem | undefined {
  const { schema } = state.rules
  if (!schema || valueAt(state.resolved, keys) === undefined || state.rules.librariesAt?.(keys).length) return undefined
  // The application may keep a setting of its own in a library's section.
  const app = state.rules.outer?.state
  if (app?.rules.schema && valueAt(app.values, [...state.rules.base, ...keys]) !== undefined) return undefined
  const wanted = (length: number): Shape[] => wantedAt(shapeOf(schema), keys.slice(0, length), state.resolved)
  const depth = keys.findIndex((_, index) => wanted(index + 1).length === 0)
  // A key that the schema takes in may be moved by a transform.
  if (depth < 0) return undefined
  const parent = wanted(depth)
  if (parent.some(takesAnything) && transformedAt(schema, keys)) return undefined
  if (parent.length === 0 || parent.some(takesAnything)) {
    const cause = "the schema's output has no such key, so the value may be unused"
    return { message: `${cause}. isoconf cannot read which keys this schema has. Give the key a default or an alias.` }
  }
  const meant = nearest(
    keys.slice(depth).join(''),
    parent.flatMap((shape) => shape.keys ?? []),
  )
  // A whole section that the schema does not know may be a library's, which reads it all the same.
  if (depth === 0 && meant === undefined && !state.rules.outer) return undefined
  const wayOut =
    meant === undefined
      ? 'Remove it, or add the key to the schema.'
      : `Did you mean "${formatPath([...state.rules.base, ...keys.slice(0, depth), meant])}"?`
  return { message: `the schema drops this key, so the value is unused. ${wayOut}` }
}
