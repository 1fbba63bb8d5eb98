// A section's default is mixed with what was set in the section. These find the values of it that do not belong.

import { issueKeys, type Schema, type SchemaIssue } from '../layers/standard-schema.js'
import { wantedBy } from '../shape/shapes-at.js'
import { ByPath } from '../tree/by-path.js'
import { type Keys, valueAt } from '../tree/path.js'
import { isBlank } from '../tree/tree.js'
import { SchemaInput } from './schema-input.js'
import type { DefaultValue } from './section-defaults.js'

/** The values that belong to another member of a union than the one that was set, like `url` beside `host`. */
export function ofOtherMembers(defaults: readonly DefaultValue[], input: unknown, schema: Schema): DefaultValue[] {
  if (defaults.length === 0) return []
  const given = without(input, defaults)
  return defaults.filter(({ keys }) => wantedBy(schema, keys).length > 0 && wantedBy(schema, keys, given).length === 0)
}

/**
 * The values in the objects that the schema refuses. For an issue at `pool.max` that is `pool`, or the nearest object
 * around it that has some. Issues about missing values count only if no other does, since leaving out more
 * seldom mends those.
 */
export function inRefusedObjects(
  defaults: readonly DefaultValue[],
  issues: readonly SchemaIssue[],
  input: unknown,
): DefaultValue[] {
  const [inside, sections] = [new ByPath<DefaultValue>(), new ByPath<true>()]
  for (const each of defaults) {
    sections.add(each.section, true)
    // Leaving out an element would leave a hole.
    if (!Array.isArray(valueAt(input, each.keys.slice(0, -1)))) inside.add(each.keys.slice(0, -1), each, true)
  }
  const refusedBy = (keys: Keys): readonly DefaultValue[] => {
    const [found, parent] = [inside.get(keys), keys.slice(0, -1)]
    return found.length === 0 && keys.length > 0 && sections.covers(parent) ? refusedBy(parent) : found
  }
  const refusedAt = (paths: readonly Keys[]): DefaultValue[] => [...new Set([...new Set(paths.map(refusedBy))].flat())]
  const paths = issues.map(issueKeys)
  const byValues = refusedAt(paths.filter((keys) => !isBlank(valueAt(input, keys))))
  return byValues.length > 0 ? byValues : refusedAt(paths)
}

export function without(input: unknown, values: readonly { readonly keys: Keys }[]): unknown {
  const rest = new SchemaInput(input)
  for (const { keys } of values) if (valueAt(rest.value, keys) !== undefined) rest.set(keys, undefined)
  return rest.value
}
