import { inAnyDraft, type Schema } from '@isoconf/core'
import { Refusal } from '../failure.js'
import type { JsonSchema } from './partial-schema.js'

/** The draft that every editor knows. */
export const TARGET = 'draft-07'

/** What may be written in a file, which for a transform is its input. It may be in a later draft. */
export async function inputSchema(from: Schema): Promise<JsonSchema> {
  const { vendor, jsonSchema } = from['~standard'] as Schema['~standard'] & {
    jsonSchema?: Parameters<typeof inAnyDraft>[0]
  }
  if (!jsonSchema && !('_zod' in from)) {
    throw new Refusal(`this ${vendor} schema cannot give JSON Schema. Use zod 4, or another with Standard JSON Schema.`)
  }
  const libraryOptions = { unrepresentable: 'any' } as const
  try {
    if (jsonSchema) return inAnyDraft(jsonSchema, libraryOptions)
    // zod/mini leaves the conversion out of its schemas.
    const { toJSONSchema } = await import('zod/v4/core')
    return toJSONSchema(from as never, { target: TARGET, io: 'input', ...libraryOptions }) as JsonSchema
  } catch (error) {
    const reasons = new Set((error instanceof AggregateError ? error.errors : [error]).map(({ message }) => message))
    throw new Refusal(`${vendor} cannot give this schema as JSON Schema: ${[...reasons].join('; ')}`)
  }
}
