import { port, secret, setting, z } from 'isoconf/schema'

export const schema = z.object({
  site: z.object({ title: setting(z.string(), { variable: 'SITE_TITLE', public: true }) }),
  db: z.object({
    host: z.string(),
    port: setting(port(), { variable: 'DB_PORT' }),
    password: setting(secret(), { variable: 'DB_PASSWORD' }),
  }),
})

export const options = { schema, envFiles: { like: 'vite' } } as const
