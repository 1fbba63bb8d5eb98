import { port, setting, z } from 'isoconf/schema'

const schema = z.object({
  db: z.object({ host: setting(z.string(), { variable: 'DB_HOST' }), port: setting(port(), { variable: 'DB_PORT' }) }),
})

export default { schema }
