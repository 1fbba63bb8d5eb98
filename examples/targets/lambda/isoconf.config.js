import { port, secret, setting, z } from 'isoconf/schema'

const schema = z.object({
  db: z.object({
    host: z.string(),
    port: setting(port(), { variable: 'DB_PORT' }),
    password: setting(secret(), { variable: 'DB_PASSWORD' }),
  }),
})

export default { schema }
