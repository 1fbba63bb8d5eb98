import { defer } from 'isoconf'
import { bytes, duration, filePath, port, secret, setting, z } from 'isoconf/schema'

const schema = z.object({
  http: z.object({
    host: setting(z.string().default('127.0.0.1'), { variable: 'WIKI_LISTEN_ADDRESS' }),
    port: setting(port().default(3456), { variable: 'WIKI_PORT' }),
    timeout: setting(duration().default(30_000), { variable: 'REQUEST_TIMEOUT' }),
    trustedProxies: setting(z.array(z.string()).default([]), { variable: 'TRUSTED_PROXIES' }),
  }),
  site: z.object({
    url: setting(z.url(), { variable: 'PUBLIC_URL', deprecated: 'WIKI_URL', public: true }).describe(
      'The address in links and mails. By default, the one that the server listens on',
    ),
    title: setting(z.string().default('Wiki'), { variable: 'SITE_NAME', public: true }),
    language: setting(z.enum(['en', 'de', 'fr']).default('en'), { variable: 'DEFAULT_LOCALE', public: true }),
    footer: setting(z.string().default('Our notes'), { variable: 'FOOTER_TEXT', allowEmpty: true, public: true }),
    sentryDsn: setting(z.url().optional(), { variable: 'SENTRY_DSN', public: true }),
  }),
  db: z.object({
    host: setting(z.string().default('localhost'), { variable: ['DB_HOST', 'PGHOST'] }),
    port: setting(port().default(5432), { variable: ['DB_PORT', 'PGPORT'] }),
    name: setting(z.string().default('wiki'), { variable: 'DB_DATABASE' }),
    user: setting(z.string().default('wiki'), { variable: 'DB_USERNAME' }),
    password: setting(secret().optional(), { variable: 'DB_PASSWORD', deprecated: 'DB_PASS' }),
    maxPool: setting(z.int().positive().default(10), { variable: 'DB_POOL_SIZE' }),
  }),
  auth: z.object({
    // config/development.yaml has one, so only a deployment must set it.
    signingKey: setting(secret().min(32), { variable: 'SECRET_KEY' }).describe('Signs sessions. 32 characters or more'),
    sessionLength: setting(duration().default(86_400_000), { variable: 'SESSION_LIFETIME' }),
    allowSignup: setting(z.boolean().default(false), { variable: 'ENABLE_REGISTRATION', public: true }),
    passwordResetPath: setting(z.string().default('/account/reset'), { variable: 'RESET_PATH', public: true }),
  }),
  oidc: setting(
    z.record(z.string(), z.object({ issuer: z.url(), clientId: z.string(), clientSecret: secret() })).default({}),
    { variable: 'OIDC_*' },
  ).describe('Sign-in providers, as in OIDC_GITLAB_ISSUER'),
  uploads: z.object({
    dir: setting(filePath().default('./data/uploads'), { variable: 'UPLOAD_LOCATION' }),
    maxSize: setting(bytes().default(25_000_000), { variable: 'FILE_SIZE_LIMIT', public: true }),
    types: setting(z.array(z.string()).default(['png', 'pdf']), { variable: 'ALLOWED_EXTENSIONS', public: true }),
  }),
  mail: z.object({
    host: setting(z.string().optional(), { variable: 'SMTP_HOST' }).describe('Without it, no mail is sent'),
    port: setting(port().default(587), { variable: 'SMTP_PORT' }),
    user: setting(z.string().optional(), { variable: 'SMTP_USERNAME' }),
    password: setting(secret().optional(), { variable: 'SMTP_PASSWORD' }),
    from: setting(z.email().optional(), { variable: 'SMTP_FROM_EMAIL' }),
  }),
  log: z.object({
    level: setting(z.enum(['debug', 'info', 'warn']).default('info'), { variable: 'LOG_LEVEL' }),
    requests: setting(z.boolean().default(true), { variable: 'ACCESS_LOG' }),
  }),
})

export default {
  schema,
  defaults: { site: { url: defer(({ http }) => `http://${http.host}:${http.port}`) } },
  renamed: { database: 'db' },
  envFiles: true,
  guessSecrets: false,
}
