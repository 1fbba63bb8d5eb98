import { Config, defer, defineModule } from '@isoconf/node/public'
import { errorOf, folder } from '@isoconf/node/test/fixtures'
import { envVars, flags } from '@isoconf/sources/public'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { packProject } from './pack-project.js'

/** Packs with --omit-secrets. `load` reads the snapshot, and `fromDisk` the directory. */
async function omitting(given, more = {}) {
  const dirs = folder(typeof given === 'string' ? { 'default.yaml': given } : given)
  const project = {
    options: async () => ({ dirs, vars: {}, hostname: '', ...more }),
    register: async (config) => config,
  }
  const { snapshot, secrets } = await packProject(project, undefined, true)
  expect(JSON.stringify(snapshot)).not.toContain('hunter2')
  const sealed = { vars: {}, argv: [], hostname: 'none', interpolate: true }
  return {
    paths: secrets.map((line) => line.split(': ').at(-1)),
    load: (options) => new Config({ ...sealed, snapshot, ...options }),
    fromDisk: (options) => new Config({ ...sealed, dirs, ...options }),
  }
}

const app = [envVars({ prefix: 'APP' })]
const MAPPED = {
  'default.yaml': 'db: { host: h, password: hunter2 }',
  'custom-environment-variables.yaml': 'db: { password: PW }',
}

describe('an omitted secret', () => {
  test.each([
    ['db: { password: hunter2 }', { sources: [envVars()], vars: { DB_PASSWORD: 'real' } }],
    ['stripe: { apiKey: hunter2 }', { sources: app, vars: { APP_STRIPE_API_KEY: 'real' } }],
    ['stripe: { apiKey: hunter2 }', { sources: [flags()], argv: ['--stripe-api-key', 'real'] }],
    ['tokens: [hunter2]\npin: 1234', { sources: app, vars: { APP_TOKENS: 'real,b', APP_PIN: '42' } }],
    ['apiKeys: { acme: hunter2 }', { sources: app, vars: { APP_API_KEYS_ACME: 'real' } }],
    ['password: ${PW:-hunter2}', { vars: { PW: 'real' } }],
    ['pin: ${PIN:-1234::number}\nnote: real', { vars: { PIN: '42' } }],
    ['url: pg://app:${DB_PASSWORD:-hunter2}@${DB_HOST:-localhost}/app', { vars: { DB_PASSWORD: 'real' } }],
    ['urls: [a, "pg://app:${P:-hunter2}@h"]', { vars: { P: 'real' } }],
    [
      'credentials: { pass: "${P}", token: hunter2 }',
      { sources: app, vars: { P: 'real', APP_CREDENTIALS_TOKEN: 't' } },
    ],
    ['url: pg://app:${P:-hunter2}@${H:-localhost}/app', { vars: { P: 'real', H: '' } }],
    [
      'db: { user: app, password: hunter2 }\nurl: pg://${self.db.user}:${self.db.password}@h',
      { overrides: { db: { password: 'real' } } },
    ],
    [
      'credentials: { password: hunter2, secure: true }',
      { sources: app, vars: { APP_CREDENTIALS_PASSWORD: 'real', APP_CREDENTIALS_SECURE: 'false' } },
    ],
    ['secrets: { s3: hunter2, mail: "${MAIL}" }', { sources: [envVars()], vars: { SECRETS_S3: 'real', MAIL: 'm' } }],
    [
      'secrets: { apiKey: hunter2, acme: hunter2 }',
      { sources: app, vars: { APP_SECRETS_API_KEY: 'real', APP_SECRETS_ACME: 'a' } },
    ],
    ['password: hunter2', { overrides: { password: defer(() => 'real') } }],
    [
      'mailer: { apiKey: hunter2 }',
      { sources: app, vars: { APP_MAILER_API_KEY: 'real' }, modules: [defineModule({ name: 'mailer', defaults: {} })] },
    ],
  ])('is set as in the directory: %s', async (text, options) => {
    const { load, fromDisk } = await omitting(text)
    expect(load(options).values).toEqual(fromDisk(options).values)
    expect(JSON.stringify(load(options).values)).toContain('real')
  })

  test('is missing until it is set, and get says why', async () => {
    const config = (await omitting(MAPPED)).load({
      schema: z.object({ db: z.object({ password: z.string().optional() }) }),
    })
    expect(config.values).toEqual({ db: {} })
    expect(errorOf(() => config.get('db.password')).message).toContain('packed without this secret. Set PW')
  })

  const withDefault = z.object({ db: z.object({ host: z.string(), password: z.string().default('dev') }) })
  const url = defer(({ db }) => `pg://app:${db.password}@${db.host}`)

  test.each([
    ['the default of the schema would take its place', { schema: withDefault }, 'db.password'],
    ['url is computed from it', { defaults: { url } }, 'url'],
  ])('fails the load if %s, unless allowUnset covers it', async (problem, options, path) => {
    const { load } = await omitting(MAPPED)
    expect(errorOf(() => load(options))).toMatchObject({
      message: expect.stringContaining(
        `db.password: the snapshot was packed without this secret, and ${problem}. Set PW.`,
      ),
      origin: { line: 1, column: 26 },
    })
    expect(load({ ...options, vars: { PW: 'real' } }).get(path)).toContain('real')
    const building = load({ ...options, allowUnset: ['PW'] })
    expect(building.get('db.host')).toBe('h')
    expect(errorOf(() => building.get(path)).message).toContain('because PW is not set')
  })

  test('is never made up by a fallback, an original or parse', async () => {
    const { load } = await omitting(MAPPED)
    for (const read of [
      () => load({ defaults: { copy: '${self.db.password:-none}' } }),
      () => load({ defaults: { copy: '${self.db.password}' } }),
      () => load({ overrides: { db: { password: defer((_, original) => `${original}!`) } } }),
      () => load().parse('db', withDefault.shape.db),
    ]) {
      expect(errorOf(read).message).toContain('the snapshot was packed without')
    }
    expect(load({ defaults: { copy: '${self.db.password}' }, allowUnset: true }).values).toEqual({ db: { host: 'h' } })
  })

  test('that is a list cannot be set in part', async () => {
    const { load } = await omitting('urls: [x, "pg://a:hunter2@h", y]')
    expect(errorOf(() => load({ sources: app, vars: { APP_URLS_0: 'u' } })).message).toContain('only some elements')
  })

  test('that was a fallback leaves a reference that needs its variable', async () => {
    const { load } = await omitting('password: ${PW:-hunter2}')
    for (const vars of [{}, { PW: '' }]) expect(errorOf(() => load({ vars })).message).toContain('PW is unset or empty')
  })
})

test.each([
  ['shared: hunter2\npassword: ${self.shared}', ['shared']],
  ['a: hunter2\nb: ${self.a}\npassword: ${PW:-${self.b}}', ['a']],
  ['host: h\nword: hunter2\nurl: pg://app:${self.word}@${self.host}/app', ['word']],
  [{ 'default.yaml': 'e: { name: DB_PASSWORD }', 'production.yaml': 'e: { value: hunter2 }' }, ['e.value']],
  ['base: { x: hunter2 }\nalias: ${self.base}\npassword: ${self.alias.x}', ['base.x']],
  ['loop: ${self.loop.a}\npassword: ${self.loop.b}', []],
  ['shared: hunter2', ['shared'], { defaults: { password: '${self.shared}', token: 'not packed' } }],
  [{ 'default.yaml': 'word: hunter2', 'custom-environment-variables.yaml': 'word: DB_PASSWORD' }, ['word']],
  ['apiKeys: { hunter2: true }\ntokens: { hunter2: acme, id: 1 }', ['apiKeys', 'tokens']],
  ['apiKeys: { stripe: "${STRIPE}", exchangeRate: "${RATES}" }', []],
])('the secrets of %j are %j', async (files, paths, options = {}) => {
  expect((await omitting(files, options)).paths).toEqual(paths)
})
