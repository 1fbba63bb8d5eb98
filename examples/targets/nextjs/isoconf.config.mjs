import { port, secret, setting, z } from 'isoconf/schema'

export const schema = z.object({
  title: setting(z.string().default('Tides'), { variable: 'SITE_TITLE', public: true }),
  db: z.object({
    host: setting(z.string(), { variable: 'DB_HOST' }),
    port: setting(port().default(5432), { variable: 'DB_PORT' }),
    password: setting(secret(), { variable: 'DB_PASSWORD' }),
  }),
})

export const options = { schema, envFiles: { like: 'next' } }
