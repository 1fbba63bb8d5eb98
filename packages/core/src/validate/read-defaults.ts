// `defer((c) => c.dir + '/f')` runs before the schema. If only the schema gives `dir` a default, it still gets that.

import type { Schema, Shape } from '../layers/standard-schema.js'
import type { State } from '../layers/state.js'
import { wantedBy } from '../shape/shapes-at.js'
import { Deferred, freezeBranch } from '../tree/markers.js'
import { once } from '../tree/once-per.js'
import { type Keys, ROOT, valueAt } from '../tree/path.js'
import { sameValue } from '../tree/same-value.js'
import { child, isBranch, mapBranch, type Tree } from '../tree/tree.js'
import { holdsDeclared } from './declarations.js'
import { SchemaInput } from './schema-input.js'

/** The default that a schema has for a path. */
export function defaultAt(schema: Schema, keys: Keys, input: unknown): Shape['default'] {
  return wantedBy(schema, keys, input).find((shape) => shape.default)?.default
}

/** What validation will put in the place of a required section of declared settings. `around` are its parent's shapes. */
function emptySection(schema: Schema, keys: Keys, around: readonly Shape[]): Shape['default'] {
  const types = wantedBy(schema, keys).map(({ type }) => type)
  const isRequired =
    !types.some((type) => /^(optional|nullable|union|catch)$/.test(type)) &&
    around.every(({ type, required }) => type !== 'union' && (required?.includes(keys.at(-1) as string) ?? true))
  return isRequired && types.includes('object') && holdsDeclared(schema, keys) ? { value: () => ({}) } : undefined
}

/** A tree as deferred values see it. Each default is a marker, so that one which is a function runs only if it is read. */
export function withDefaults(schema: Schema, tree: Tree): Tree {
  const filled = (node: unknown, keys: Keys): unknown => {
    const shapes = isBranch(node) ? wantedBy(schema, keys, tree) : []
    if (!isBranch(node) || !shapes.some(({ member }) => member)) return node
    const result: Record<string, unknown> = mapBranch(node, (member, key) => filled(member, [...keys, key]))
    for (const key of Array.isArray(node) ? [] : shapes.flatMap((shape) => shape.keys ?? [])) {
      const fallback =
        child(result, key) === undefined &&
        (defaultAt(schema, [...keys, key], tree) ?? emptySection(schema, [...keys, key], shapes))
      if (!fallback) continue
      const schemaDefault = once(() => ({ value: fallback.value(), isOutput: fallback.isOutput }))
      const compute = (): unknown =>
        fallback.isOutput ? schemaDefault().value : filled(schemaDefault().value, [...keys, key])
      result[key] = new Deferred({ kind: 'reference', label: '[default]', compute, schemaDefault })
    }
    return freezeBranch(result, true)
  }
  return filled(tree, ROOT) as Tree
}

/**
 * A tree of a state with the defaults that were read, so that all get the same value of one that is random.
 * `outputs` gets the paths of those that are outputs.
 */
export function withReadDefaults({ rules, facts }: State, tree: unknown, outputs: Keys[] = []): unknown {
  const input = new SchemaInput(tree)
  for (const { marker, keys } of facts.computed) {
    const read = marker.recipe.schemaDefault?.()
    if (!read) continue
    input.set(keys.slice(rules.base.length), read.value)
    if (read.isOutput) outputs.push(keys.slice(rules.base.length))
  }
  return input.value
}

/** What to give the same schema again, so that it gives the default which a state has at a path. */
export function defaultAsInput({ rules, resolved, values }: State, keys: Keys): unknown {
  const opened = (node: unknown): unknown =>
    node instanceof Deferred ? node.recipe.compute(undefined as never, undefined as never) : node
  const input = keys.reduce<unknown>(
    (node, key) => opened(child(node, key)),
    withDefaults(rules.schema as Schema, resolved),
  )
  const value = valueAt(values, keys)
  if (!sameValue(input, value)) return input
  return new Deferred({
    kind: 'reference',
    label: '[default]',
    compute: () => value,
    schemaDefault: () => ({ value, isOutput: true }),
  })
}
