import { ConfigError } from '../errors/config-error.js'
import type { Layer } from '../layers/layer.js'
import { extend } from '../layers/pipeline.js'
import type { State } from '../layers/state.js'
import { shapesAt, transformedAt } from '../shape/shapes-at.js'
import { merge } from '../tree/merge.js'
import { formatPath, type Keys, valueAt } from '../tree/path.js'
import { isIndex } from '../tree/tree.js'
import { isMovedElement } from './moved-values.js'

/** A state with the overrides of one of its scopes, which `layer` holds. */
export function extendScope(state: State, prefix: Keys, layer: Layer): State {
  const { schema, base } = state.rules
  const refusal = (problem: string): ConfigError => {
    const path = formatPath([...base, ...prefix])
    return new ConfigError('INVALID_ARGUMENT', `"${path}" ${problem}`, { path })
  }
  const isMadeByTransform = transformedAt(schema, prefix) && shapesAt(schema, prefix).length === 0
  if (isMadeByTransform && valueAt(state.resolved, prefix) === undefined) {
    throw refusal(
      'is made by a transform of the schema, so an override there would change nothing. Call with() on the whole configuration, with the keys that the schema takes.',
    )
  }
  const touched = [
    ...prefix.map((_, depth) => prefix.slice(0, depth + 1)),
    ...Object.keys(layer.value as object).map((key) => [...prefix, key]),
  ]
  if (touched.some((keys) => isMovedElement(state, keys))) {
    throw refusal(
      'has elements of a list that the schema moves, so the override would change another element. Give the whole list to with() on its parent.',
    )
  }
  if (!Array.isArray(valueAt(state.values, prefix))) return extend(state, [layer])
  // In the scope of a list, the keys of the overrides are indexes, and the other elements stay.
  const elements = Object.entries(layer.value as object).map(([index, value]): Layer => {
    if (!isIndex(index)) throw refusal(`is a list, so with() takes indexes such as { 0: value }; got "${index}".`)
    return { ...layer, at: [...prefix, index], value }
  })
  // Removing an element moves those after it, so removals come last, from the end.
  const removes = ({ value }: Layer): boolean => merge(undefined, value) === undefined
  const next = extend(state, [...elements.filter((each) => !removes(each)), ...elements.filter(removes).reverse()])
  if (Array.isArray(valueAt(next.values, prefix))) return next
  throw refusal(
    'is a list that a function computes, so one element cannot be set. Give the whole list to with() on its parent.',
  )
}
