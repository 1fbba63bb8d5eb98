// What happens to the application's layers on their way into a module.

import { ConfigError } from '../errors/config-error.js'
import type { Origin } from '../errors/origin.js'
import { loadResolver, loadValidation } from '../late.js'
import { contributions, unwrap } from '../layers/contribution.js'
import { isSecretLayer, type Layer, makeLayer } from '../layers/layer.js'
import type { Shape } from '../layers/standard-schema.js'
import type { Rules, State } from '../layers/state.js'
import { quoteBy } from '../load/build.js'
import { quotesHint } from '../load/text.js'
import { convertLike } from '../shape/convert.js'
import { shapeOf, shapesAt, transformedAt, wantedBy } from '../shape/shapes-at.js'
import { adopt } from '../tree/adopt.js'
import { Deferred, hasMarkers, type Reading } from '../tree/markers.js'
import { MASK } from '../tree/mask.js'
import { formatPath, type Keys, valueAt } from '../tree/path.js'
import { child, isBranch, isPlain, mapBranch } from '../tree/tree.js'
import { walk } from '../tree/walk.js'
import { asResolved, mapLeaves, type SectionLayer } from './sections.js'

/**
 * A section's layer in which each deferred value is replaced by what the application computed for it, so that all see one value.
 * One that takes the library's default as its `original` is left to be computed again.
 */
export function withHostResults(
  { layer, section }: Omit<SectionLayer, 'isAuthored'>,
  app: State,
  defaults: unknown,
): Layer {
  if (!hasMarkers(layer.value)) return layer
  return mapLeaves(layer, (leaf, keys) => {
    if (!(leaf instanceof Deferred) || leaf.recipe.kind === 'reference') return leaf
    const path = [...section, ...keys]
    const [winner, result] = [valueAt(app.stack.tree, path), valueAt(app.resolved, path)]
    // An object in a higher layer has replaced it, and should merge into the library's default.
    if (isPlain(winner)) return undefined
    if (!(winner instanceof Deferred) || winner.recipe.compute !== leaf.recipe.compute || result === undefined)
      return leaf
    const given = valueAt(defaults, keys)
    const seesDefault = given !== undefined && (winner.recipe.below === undefined || isPlain(given))
    return seesDefault && loadResolver().takesOriginal(leaf.recipe.compute) ? leaf : asResolved(app, result)
  })
}

/** What typing text for a module needs. */
export interface TextTyping {
  readonly rules: Rules
  readonly defaults: unknown
  /** Throws, or warns. */
  complain(error: ConfigError): void
}

/** A layer in which text, also that of a reference, has the type of the module's default, unless the module's schema wants another. */
export function withTypedText(layer: Layer, { rules, defaults, complain }: TextTyping): Layer {
  const wanted = (keys: Keys): Shape[] => wantedBy(rules.schema, keys)
  const convert = (text: string, keys: Keys, quote: (text: string, keys: Keys) => string): unknown => {
    const example = keys.reduce((node, key) => child(node, Array.isArray(node) ? '0' : key), defaults)
    const origin = (): Origin => layer.origin(keys.slice(layer.at.length))
    const value = convertLike(text, hasMarkers(example) && !isBranch(example) ? undefined : example, keys, {
      wanted,
      refuse(each, at, problem) {
        if (wanted(at).length > 0 || (rules.schema && !shapeOf(rules.schema))) return each
        const path = formatPath([...rules.base, ...at])
        const message = `${path}: ${problem(quote(each, at))}.${quotesHint(each)}`
        complain(new ConfigError('INVALID_VARIABLE', message, { origin: origin(), path }))
        return each
      },
    })
    return adopt(value, { origin, depth: keys.length })
  }
  const quote = (text: string, keys: Keys): string => (isSecretLayer(layer) ? MASK : quoteBy(rules)(keys, text))
  return mapLeaves(layer, (leaf, keys) => {
    if (typeof leaf === 'string') return layer.text ? convert(leaf, keys, quote) : leaf
    if (!(leaf instanceof Deferred) || !leaf.recipe.template) return leaf
    const compute = (reading: Reading): unknown => {
      const result = leaf.recipe.compute(reading as never, undefined as never)
      return typeof result === 'string' ? convert(result, keys, reading.quote) : result
    }
    return leaf.with({ compute })
  })
}

/** A tree as a source may see it: a value that is yet to be computed is `null`. */
export function asPreview(node: unknown): unknown {
  if (!hasMarkers(node)) return node
  if (node instanceof Deferred) return node.recipe.example ?? null
  return isBranch(node) ? mapBranch(node, asPreview) : unwrap(node)
}

const APP_SCHEMA: Origin = Object.freeze({ source: "the application's schema" })

/** What the defaults of the application's schema put into a section, so that the library gets what `get` gives. */
export function schemaDefaults(app: State, { base: section, schema }: Rules): Layer[] {
  const { rules, stack, values } = app
  const layers: Layer[] = []
  walk(rules.schema && valueAt(values, section), section, (value, keys) => {
    if (transformedAt(rules.schema, keys.slice(0, -1))) return false
    if (isPlain(value)) return true
    const isSet = [...contributions(stack, keys)].some(({ layer }) => !layer.schemaDefault)
    const at = keys.slice(section.length)
    if (value === undefined || at.length === 0 || isSet) return false
    // The application's schema may hold the library's, whose transform must not run on its own output.
    const isRun =
      transformedAt(rules.schema, Array.isArray(value) ? [...keys, '0'] : keys) &&
      shapesAt(rules.schema, keys).includes(shapesAt(schema, at)[0] as Shape)
    const given = isRun ? loadValidation().defaultAsInput(app, keys) : value
    layers.push(makeLayer('schema', given, { origin: () => APP_SCHEMA }, at))
    return false
  })
  return layers
}
