import { child, type Keys, type Schema, valueAt } from '@isoconf/core'
import { Refusal } from '../failure.js'
import { inputSchema } from '../output/json-schema.js'

/** Finds the description that a schema has for a path. A schema with no form as JSON Schema has none. */
export async function descriptionsOf(schema: Schema | undefined): Promise<(keys: Keys) => string | undefined> {
  const root = await (schema && inputSchema(schema))?.catch((error) => {
    if (!(error instanceof Refusal)) throw error
  })
  /** A node, and the others that apply to the same value. */
  const expand = (node: unknown, open: readonly unknown[] = []): unknown[] => {
    if (node === undefined || open.includes(node)) return []
    const pointer = child(node, '$ref')
    const target = typeof pointer === 'string' ? valueAt(root, pointer.split('/').slice(1)) : undefined
    const inner = [target, ...['anyOf', 'oneOf', 'allOf'].flatMap((word) => child(node, word))]
    return [node, ...inner.flatMap((each) => expand(each, [...open, node]))]
  }
  return (keys) =>
    keys
      .reduce(
        (nodes, key) =>
          nodes.flatMap((node) =>
            expand(key === '*' ? child(node, 'additionalProperties') : child(child(node, 'properties'), key)),
          ),
        expand(root),
      )
      .map((node) => child(node, 'description'))
      .find((text) => typeof text === 'string')
}
