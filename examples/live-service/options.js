import { port, setting, z } from 'isoconf/schema'

export const LEVELS = ['debug', 'info', 'error']

/** The server and set.js share these, so that both check values by the same schema. */
export const options = {
  runtimeFile: 'runtime.json',
  schema: z.strictObject({
    port: setting(port(), { variable: 'PORT' }),
    log: z.strictObject({ level: z.enum(LEVELS) }),
    features: z.strictObject({ shouting: z.boolean(), farewell: z.boolean() }),
  }),
}
