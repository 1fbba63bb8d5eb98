import type { Declaration } from '@isoconf/core'
import { z } from 'zod'

/**
 * The same schema, with a declaration: the variable that sets it, and whether it is secret, public or a path. It takes
 * a schema of zod or of zod/mini, and changes neither.
 *
 * @example
 * z.object({ port: setting(port().default(5678), { variable: 'SHOP_PORT' }) })
 */
export function setting<Inner extends z.core.$ZodType>(schema: Inner, declaration: Declaration): Inner {
  if (!Object(schema)._zod) {
    throw new TypeError(
      'setting() takes a schema of zod 4. With another library, put the declaration in its metadata, under the key "isoconf".',
    )
  }
  const { def } = schema._zod
  const earlier = (z.globalRegistry.get(schema)?.isoconf ?? Reflect.get(def, 'isoconf')) as Declaration | undefined
  // What is no object is left as it is, for the error that names the key.
  const isoconf =
    typeof declaration === 'object' && declaration ? { ...earlier, ...declaration } : (declaration ?? null)
  // `.extend()` and `.strict()` drop an object's metadata, and keep its definition.
  const copy = z.core.clone(schema, z.core.util.mergeDefs(def, { isoconf }), { parent: true })
  z.globalRegistry.add(copy, { isoconf })
  return copy
}

/**
 * The path of a file or folder, given as an absolute one. A relative path starts at the config or `.env` file that set
 * it; for a real variable or a flag at the working directory; else at the root.
 *
 * @example
 * z.object({ uploads: filePath().default('./uploads') })
 */
export function filePath(): z.ZodString {
  return setting(z.string(), { path: true })
}
