// A schema uses its default for a section only when the whole section is missing. So `DB_POOL=5` would drop the rest of
// the default for `db`. Here that default becomes a layer below the variable.

import { contributions } from '../layers/contribution.js'
import { type Layer, makeLayer } from '../layers/layer.js'
import { layersOf, pushAll, type Stack } from '../layers/stack.js'
import type { Schema, Shape } from '../layers/standard-schema.js'
import { depthOf, shapesAt } from '../shape/shapes-at.js'
import type { Place } from '../tree/merge.js'
import { type Keys, ROOT, startsWith, valueAt } from '../tree/path.js'
import { isBranch, isPlain } from '../tree/tree.js'
import { inOnePass, mergeAt } from '../tree/update.js'
import { walk } from '../tree/walk.js'

/** Some layers, after the defaults of the sections that the partial ones go into. The schema is for the value at `at`. */
export function withSectionDefaults(
  schema: Schema,
  layers: readonly Layer[],
  below: Stack,
  at: Keys = ROOT,
): readonly Layer[] {
  const partial = layers.filter((layer) => layer.partial)
  if (partial.length === 0) return layers
  const whole = layers.filter((layer) => !layer.partial)
  const { tree } = pushAll(below, whole)
  const defaults: Layer[] = []
  inOnePass((scratch) => {
    let added: unknown
    /** Adds the default of a section that nothing has stated. Gives false where no section can lie below. */
    const enter = (place: Place): boolean => {
      const keys = place.map(String)
      if (!startsWith(keys, at)) return startsWith(at, keys)
      const present = valueAt(tree, keys) ?? valueAt(added, keys)
      if (present !== undefined) return isBranch(present)
      if (typeof place.at(-1) === 'number') return false
      const layer = defaultLayer(shapesAt(schema, keys.slice(at.length)), place)
      if (!layer) return true
      defaults.push(layer)
      added = mergeAt(added, { at: keys, value: layer.value }, scratch)
      return true
    }
    for (const layer of partial) {
      if (!layer.at.every((_, length) => enter(layer.at.slice(0, length)))) continue
      walk(layer.value, ROOT, (node, keys) => isPlain(node) && enter([...layer.at, ...keys]))
    }
  })
  return defaults.length === 0 ? layers : [...defaults, ...layers]
}

function defaultLayer(shapes: readonly Shape[], place: Place): Layer | undefined {
  const schemaDefault = shapes.find((shape) => shape.default)
  const value = schemaDefault?.default?.value()
  if (!schemaDefault || !isBranch(value) || Object.keys(value).length === 0) return undefined
  return { ...makeLayer('schema', value, { origin: () => ({ source: 'schema' }) }, place), schemaDefault }
}

/** A value that only a section's default supplies. Its paths start where the schema does. */
export interface DefaultValue {
  readonly keys: Keys
  readonly section: Keys
  readonly value: unknown
  /**
   * zod 4's `.default()` holds what the schema gives, and not what it takes.
   *
   * - `input`: the schema can take it like any other value.
   * - `output`: a transform of this member made it, so it must pass that transform by.
   * - `unusable`: a transform of the whole section made it, so nothing tells what the input was.
   */
  readonly role: 'input' | 'output' | 'unusable'
}

/** The values of the sections' defaults that no higher layer overrides. */
export function defaultValues(stack: Stack, at: Keys): DefaultValue[] {
  const found: DefaultValue[] = []
  for (const layer of layersOf(stack)) {
    const { schemaDefault: shape } = layer
    if (!shape) continue
    const section = layer.at.map(String)
    walk(layer.value, section, (value, keys) => {
      // A higher layer may have replaced what is around it, as a shorter list does.
      if (valueAt(stack.tree, keys) === undefined) return false
      if (contributions(stack, keys).next().value?.layer !== layer) return true
      const role = roleOf(shape, keys.slice(section.length), value)
      found.push({ keys: keys.slice(at.length), section: section.slice(at.length), value, role })
      return false
    })
  }
  return found
}

function roleOf(section: Shape, keys: Keys, value: unknown): DefaultValue['role'] {
  if (!section.default?.isOutput) return 'input'
  const changes = (shape: Shape): boolean | undefined => shape.transforms || shape.rewrites
  if (depthOf(section, keys.slice(0, -1), changes) >= 0) return 'unusable'
  let isOutput = false
  walk(value, keys, (_, below) => {
    // A pipe may change the type with no function, as `z.string().pipe(z.coerce.number())` does.
    isOutput ||= depthOf(section, below, (shape) => changes(shape) || shape.type === 'pipe') >= 0
    return !isOutput
  })
  return isOutput ? 'output' : 'input'
}
