import { Config, defer, defineModule } from '@isoconf/node/public'
import { errorOf, folder } from '@isoconf/node/test/fixtures'
import { envVars, flags } from '@isoconf/sources/public'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { packProject } from './pack-project.js'

/** Packs with --omit-secrets. `load` reads the snapshot, and `fromDisk` the directory. */
async function omitting(given) {
  const dirs = folder(typeof given === 'string' ? { 'default.yaml': given } : given)
  const project = { options: async () => ({ dirs, vars: {}, hostname: '' }), register: async (config) => config }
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

  test('that is a list cannot be set in part', async () => {
    const { load } = await omitting('urls: [x, "pg://a:hunter2@h", y]')
    expect(errorOf(() => load({ sources: app, vars: { APP_URLS_0: 'u' } })).message).toContain('only some elements')
  })

  test('that was a fallback leaves a reference that needs its variable', async () => {
    const { load } = await omitting('password: ${PW:-hunter2}')
    expect(errorOf(() => load()).message).toContain('the variable PW is not set')
  })
})

test.each([
  ['shared: hunter2\npassword: ${self.shared}', ['shared']],
  ['a: hunter2\nb: ${self.a}\npassword: ${PW:-${self.b}}', ['a']],
  ['host: h\nword: hunter2\nurl: pg://app:${self.word}@${self.host}/app', ['word']],
  [{ 'default.yaml': 'e: { name: DB_PASSWORD }', 'production.yaml': 'e: { value: hunter2 }' }, ['e.value']],
  ['apiKeys: { stripe: "${STRIPE}", exchangeRate: "${RATES}" }', []],
])('the secrets of %j are %j', async (files, paths) => {
  expect((await omitting(files)).paths).toEqual(paths)
})
