import { isPlain, type Keys, ROOT } from '@isoconf/core'

export type JsonSchema = Record<string, unknown>

interface PartialSchemaOptions {
  /** Where the schema will stand in the document. */
  readonly pointer: string
  /** Whether a `${…}` text may stand for any value. */
  readonly references: boolean
  isSecret(keys: Keys, value: unknown): boolean
}

/** Keywords that do not apply to a single file: another layer may supply the keys that they require. */
const DROPPED = new Set(['required', 'minProperties', 'dependencies', '$schema', '$id'])
/** A setting's declaration is no keyword, and strict validators refuse it. */
const DECLARATION = 'isoconf'
const ALTERNATIVES = new Set(['anyOf', 'oneOf', 'allOf'])
const MEMBERS = new Set(['items', 'additionalItems', 'additionalProperties'])
const BY_NAME = new Set(['properties', 'patternProperties', 'definitions', '$defs'])

const REFERENCE = { type: 'string', pattern: '\\$\\{' }

/** Keywords of later drafts that draft 7 has no word for. Without them a schema only takes more. */
const LATER = /^(unevaluated(Items|Properties)|dependent(Required|Schemas)|(min|max)Contains|prefixItems)$/

function inDraft7(node: JsonSchema): JsonSchema {
  const { prefixItems, items = node.unevaluatedItems ?? true } = node
  const known = Object.fromEntries(Object.entries(node).filter(([word]) => !LATER.test(word)))
  return prefixItems ? { ...known, items: prefixItems, additionalItems: items } : known
}

/** A JSON Schema for one layer of a configuration, from that of the whole: nothing is required, and no secret shows. */
export function partialSchema(whole: JsonSchema, how: PartialSchemaOptions): JsonSchema {
  /** `keys` is undefined for a shared definition. Any path that uses it may be secret, so its default is dropped. */
  function loosen(node: unknown, keys: Keys | undefined): unknown {
    if (!isPlain(node)) return node
    const result: JsonSchema = {}
    for (const [word, value] of Object.entries(inDraft7(node))) {
      if (word === DECLARATION || DROPPED.has(word) || (word === 'default' && (!keys || how.isSecret(keys, value))))
        continue
      // Without their required keys, several alternatives can match.
      const name = word === 'oneOf' && !node.anyOf ? 'anyOf' : word
      result[name] = loosenKeyword(word, value, keys)
    }
    return result
  }

  function loosenKeyword(word: string, value: unknown, keys: Keys | undefined): unknown {
    if (word === '$ref') return String(value).replace(/^#/, how.pointer)
    if (ALTERNATIVES.has(word)) return (value as unknown[]).map((each) => loosen(each, keys))
    if (MEMBERS.has(word)) {
      return Array.isArray(value)
        ? value.map((each, index) => member(each, keys, `${index}`))
        : member(value, keys, '0')
    }
    if (!BY_NAME.has(word)) return value
    const loosenOne = (key: string, each: unknown): unknown =>
      /properties/i.test(word) ? member(each, keys, key) : loosen(each, undefined)
    return Object.fromEntries(Object.entries(value as JsonSchema).map(([key, each]) => [key, loosenOne(key, each)]))
  }

  function member(node: unknown, above: Keys | undefined, key: string): unknown {
    const loose = loosen(node, above && [...above, key])
    if (!how.references || !isPlain(loose)) return loose
    return { ...(loose.description !== undefined && { description: loose.description }), anyOf: [loose, REFERENCE] }
  }

  return loosen(whole, ROOT) as JsonSchema
}
