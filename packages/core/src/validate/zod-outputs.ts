// With `db: z.object({ wait: duration(), pool }).default({ wait: 5000, pool: 20 })` and `DB_POOL=5`, 5000 is an output
// of `duration()` already. A copy of the schema lets it by, and the section's rules and transforms still see it.

import type { Schema } from '../layers/standard-schema.js'
import { oncePer } from '../tree/once-per.js'
import { type Keys, valueAt } from '../tree/path.js'
import { mapBranch, type Tree } from '../tree/tree.js'
import { SchemaInput } from './schema-input.js'

class Output {
  constructor(readonly value: unknown) {}
}

interface Zod {
  readonly _zod: {
    readonly def: Readonly<Record<string, unknown>>
    readonly constr: new (def: object) => Zod
    /** What a lazy schema stands for. */
    readonly innerType?: Zod
    run(payload: { value: unknown }, context: unknown): unknown
  }
}

/** A schema and what to run it on. */
export interface Prepared {
  readonly schema: Schema
  readonly input: unknown
}

/** zod compiles each new object schema, so the copies are kept. */
const copiesOf = oncePer<Schema, Map<string, Schema>>(() => new Map())

/** A schema and an input in which the values at some paths count as outputs. */
export function withOutputs(schema: Schema, given: unknown, paths: readonly Keys[]): Prepared {
  if (paths.length === 0 || !('_zod' in schema)) return { schema, input: given }
  const input = new SchemaInput(given)
  for (const keys of paths) input.set(keys, new Output(valueAt(given, keys)))
  const [copies, id] = [copiesOf(schema), JSON.stringify(paths)]
  if (!copies.has(id)) copies.set(id, lettingBy(schema as Zod, paths) as Zod & Schema)
  return { schema: copies.get(id) as Schema, input: input.value }
}

/** The members of a definition that hold schemas for the same value, and those that hold them for any key or index. */
const AROUND = ['innerType', 'in', 'left', 'right', 'options']
const BELOW = ['catchall', 'valueType', 'element', 'items', 'rest']

function lettingBy(schema: Zod, paths: readonly Keys[]): Zod {
  if (paths.length === 0) return schema
  const { def, constr, innerType } = schema._zod
  if (def.type === 'lazy') return lettingBy(innerType as Zod, paths)
  const inner = paths.filter((keys) => keys.length > 0)
  const below = (key?: string): Keys[] => inner.flatMap(([first, ...rest]) => ((key ?? first) === first ? [rest] : []))
  const changed: Record<string, unknown> = {}
  for (const name of [...AROUND, ...BELOW].filter((each) => def[each])) {
    const copy = (member: Zod): Zod => lettingBy(member, AROUND.includes(name) ? inner : below())
    changed[name] = Array.isArray(def[name]) ? def[name].map(copy) : copy(def[name] as Zod)
  }
  if (def.shape) changed.shape = mapBranch(def.shape as Tree, (member, key) => lettingBy(member as Zod, below(key)))
  // A default is a getter, which may give a new value each time.
  const members = { ...Object.getOwnPropertyDescriptors(def), ...Object.getOwnPropertyDescriptors(changed) }
  const copy = inner.length === 0 ? schema : new constr(Object.defineProperties({}, members))
  if (inner.length === paths.length) return copy
  const run: Zod['_zod']['run'] = (payload, context) =>
    payload.value instanceof Output
      ? Object.assign(payload, { value: payload.value.value })
      : copy._zod.run(payload, context)
  return Object.create(copy, { _zod: { value: Object.create(copy._zod, { run: { value: run } }) } })
}
