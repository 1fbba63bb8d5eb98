// What a schema declares. With no schema, the part that reads one stays unloaded.

import { loadValidation } from '../late.js'
import type { MappedVariable } from '../layers/platform.js'
import type { Schema } from '../layers/standard-schema.js'
import type { Keys } from '../tree/path.js'

export const declaresPublic = (schema: Schema | undefined, keys: Keys): boolean =>
  schema !== undefined && loadValidation().isDeclaredPublic(schema, keys)

export const declaredIn = (schema: Schema | undefined): MappedVariable[] =>
  schema ? loadValidation().declaredVariables(schema) : []
