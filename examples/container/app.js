import { Config, ConfigError } from 'isoconf'
import { port, secret, setting, z } from 'isoconf/schema'
import { flags, secretsDir } from 'isoconf/sources'

const schema = z.object({
  http: z.object({ port: setting(port(), { variable: 'PORT' }) }),
  log: z.object({ level: setting(z.enum(['debug', 'info', 'warn']), { variable: 'SHOP_LOG_LEVEL' }) }),
  // A family: SHOP_DB_HOST, SHOP_DB_MAX_POOL and SHOP_DB_PASSWORD.
  db: setting(z.object({ host: z.string(), maxPool: z.number(), password: secret() }), { variable: 'SHOP_DB_*' }),
  payments: z.object({ url: z.url(), apiKey: setting(secret(), { variable: 'SHOP_PAYMENTS_API_KEY' }) }),
})

function load() {
  return new Config({
    // Low to high: the files in the image, mounted secrets, the deployment's variables, an operator's flags.
    dirs: new URL('config', import.meta.url),
    sources: [secretsDir(process.env.SECRETS_DIR ?? '/run/secrets', { optional: true }), flags()],
    schema,
  })
}

try {
  const config = load()
  // `explain` masks secrets, so this is safe to log. `config.get('db.password')` gives the real value.
  for (const [section, values] of Object.entries(config.values)) {
    for (const key of Object.keys(values)) {
      const { path, value, origin } = config.explain([section, key])
      console.log(`${path} = ${value} (${origin.variable ?? origin.file})`)
    }
  }
} catch (error) {
  if (!(error instanceof ConfigError)) throw error
  console.error(error.message)
  process.exitCode = 1
}
