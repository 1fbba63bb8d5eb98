import { bytes, duration, port, secret, setting, z } from 'isoconf/schema'

const schema = z.object({
  http: z.object({
    host: z.string(),
    port: setting(port(), { variable: 'PORT' }),
    timeout: duration(),
    bodyLimit: bytes(),
  }),
  greeting: z.string(),
  adminKey: setting(secret().min(8), { variable: 'ADMIN_KEY' }),
})

export default { dirs: new URL('./config', import.meta.url), schema }
