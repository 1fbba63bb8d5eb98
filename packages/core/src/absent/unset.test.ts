import { Config, defer, defineModule } from '@isoconf/node/public'
import { configOf, errorOf, SEALED } from '@isoconf/node/test/fixtures'
import { envVars } from '@isoconf/sources/public'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod3'

const FILES = {
  'default.yaml': 'db: { host: localhost }\nwait: "5"',
  'custom-environment-variables.yaml': 'db: { password: DB_PASSWORD }\nmail: { key: MAIL_KEY }',
}
const schema = z.object({
  db: z.object({ host: z.string(), port: z.number().default(5432), password: z.string().min(8) }),
  mail: z.object({ key: z.string(), from: z.string().default('a@example.org') }),
  wait: z.string().transform(Number),
})

function expectUnset(config, path, variable) {
  expect(errorOf(() => config.get(path))).toMatchObject({
    code: 'MISSING_VARIABLE',
    message: expect.stringContaining(variable),
  })
}

describe('allowUnset', () => {
  test('leaves out the values of unset variables, and gives the rest as the schema makes it', () => {
    const config = configOf(FILES, { schema, allowUnset: true })
    expect(config.values).toEqual({ db: { host: 'localhost', port: 5432 }, mail: { from: 'a@example.org' }, wait: 5 })
    expectUnset(config, 'db.password', 'DB_PASSWORD')
    expectUnset(config.scope('mail'), 'key', 'MAIL_KEY')
    expect(Object.isFrozen(config.get('db'))).toBe(true)
    expect(config.with({ db: { password: 'long enough' } }).get('db.password')).toBe('long enough')
    expect(errorOf(() => config.get('db.hots')).code).toBe('MISSING_KEY')
  })

  test.each([undefined, z.object({ hosts: z.array(z.string()), port: z.number() })])(
    'gives no list with a gap, case %#',
    (schema) => {
      const defaults = { hosts: ['a', '${HOST}', 'c'], port: 1 }
      const config = new Config({ ...SEALED, defaults, schema, interpolate: true, allowUnset: true })
      expect(config.values).toEqual({ port: 1 })
      expectUnset(config, 'hosts', 'HOST')
    },
  )

  test.each(['null', "''"])('takes %s in a file for a missing value, where the schema refuses it', (blank) => {
    const files = { ...FILES, 'default.yaml': `db: { host: h, password: ${blank} }\nwait: "5"` }
    expectUnset(configOf(files, { schema, allowUnset: true }), 'db.password', 'DB_PASSWORD')
    const defaults = { url: 'pg://app:${self.db.password}@h' }
    const referring = { schema: schema.extend({ url: z.string() }), defaults, interpolate: true, allowUnset: true }
    expectUnset(configOf(files, referring), 'url', 'DB_PASSWORD')
    expect(errorOf(() => configOf(files, { schema, allowUnset: ['MAIL_KEY'] })).path).toBe('db.password')
  })

  test('leaves out what looked for a mapped value that is unset, with no schema too', () => {
    const defaults = {
      url: defer(({ db }) => `pg://app:${db.password}@${db.host}`),
      twice: defer((all) => all.wait * 2),
    }
    const config = configOf(FILES, { defaults, allowUnset: ['DB_PASSWORD'] })
    expectUnset(config, 'url', 'DB_PASSWORD')
    expect([config.get('twice'), config.get('db')]).toEqual([10, { host: 'localhost' }])
  })

  test('excuses only the variables that are listed', () => {
    const error = errorOf(() => configOf(FILES, { schema, allowUnset: ['DB_PASSWORD'] }))
    expect(error.issues.map(({ path }) => path)).toEqual(['mail.key'])
  })

  test('excuses no wrong value, and no value that a variable cannot set', () => {
    const paths = (options) =>
      errorOf(() => configOf(FILES, { allowUnset: true, ...options })).issues.map(({ path }) => path)
    expect(paths({ schema, vars: { DB_PASSWORD: 'short' } })).toEqual(['db.password'])
    expect(paths({ schema: schema.extend({ region: z.string() }) })).toEqual(['region'])
  })

  test('changes nothing when the variables are set', async () => {
    const vars = { DB_PASSWORD: 'long enough', MAIL_KEY: 'k' }
    expect(configOf(FILES, { schema, vars, allowUnset: true }).values).toEqual(configOf(FILES, { schema, vars }).values)
  })

  test('works with envVars, and with a schema that waits', async () => {
    const config = await Config.load({
      ...SEALED,
      sources: [envVars({ prefix: 'APP' })],
      schema: z.object({
        token: z.string(),
        port: z
          .number()
          .default(80)
          .transform(async (port) => port + 1),
      }),
      allowUnset: ['APP_TOKEN'],
    })
    expect(config.values).toEqual({ port: 81 })
    expectUnset(config, 'token', 'APP_TOKEN')
  })

  test('leaves out a reference and what reads it, and lets no default stand in', () => {
    const defaults = { key: '${KEY}', url: 'https://${self.key}', size: defer((all) => all.key.length), port: 1 }
    const options = { ...SEALED, defaults, interpolate: true }
    for (const schema of [
      undefined,
      z.object({ key: z.string().default('x'), url: z.url(), size: z.number(), port: z.number() }),
    ]) {
      const config = new Config({ ...options, schema, allowUnset: ['KEY'] })
      expect(config.values).toEqual({ port: 1 })
      for (const path of ['key', 'url', 'size']) expectUnset(config, path, 'KEY')
    }
    expect(errorOf(() => new Config({ ...options, defaults: { a: '${KEY}${OTHER}' }, allowUnset: ['KEY'] })).code).toBe(
      'MISSING_VARIABLE',
    )
    expect(errorOf(() => new Config({ ...options, defaults: { a: '${self.b}' }, allowUnset: true })).code).toBe(
      'INVALID_REFERENCE',
    )
  })

  test('leaves out what is computed from a mapped value that is unset', () => {
    const config = configOf(FILES, {
      schema: schema.extend({ url: z.string(), copy: z.string() }),
      defaults: { url: defer(({ db }) => `pg://app:${db.password}@${db.host}`), copy: '${self.db.password}' },
      interpolate: true,
      allowUnset: true,
    })
    expectUnset(config, 'url', 'DB_PASSWORD')
    expectUnset(config, 'copy', 'DB_PASSWORD')
    expect(config.get('db.host')).toBe('localhost')
  })

  test.each([
    ['a transform', schema.shape.db.transform(({ host, password }) => ({ host: `${password}@${host}` }))],
    [
      'an intersection',
      z.intersection(z.object({ host: z.string().toUpperCase() }), z.object({ password: z.string() })),
    ],
    ['a union', z.union([schema.shape.db, z.object({ password: z.string(), socket: z.string() })])],
  ])('leaves out the whole section of %s, which has no output without the value', (_, db) => {
    const config = configOf(FILES, { schema: schema.extend({ db }), allowUnset: true })
    expectUnset(config, 'db.host', 'DB_PASSWORD')
    expect(config.get('wait')).toBe(5)
  })

  test('works with Valibot', () => {
    const db = v.object({ host: v.string(), port: v.optional(v.number(), 5432), password: v.string() })
    const config = configOf(FILES, { schema: v.object({ db }), allowUnset: true })
    expect(config.values).toEqual({ db: { host: 'localhost', port: 5432 } })
    expectUnset(config, 'db.password', 'DB_PASSWORD')
  })

  test('works with zod 3', () => {
    const db = z3
      .object({ host: z3.string(), port: z3.number().default(5432), password: z3.string() })
      .refine(({ password }) => password.length > 3)
    const mail = z3.object({ key: z3.string(), from: z3.string().default('a') }).default({})
    const config = configOf(FILES, { schema: z3.object({ db, mail }), allowUnset: true })
    expect(config.values).toEqual({ db: { host: 'localhost', port: 5432 }, mail: { from: 'a' } })
    expectUnset(config, 'db.password', 'DB_PASSWORD')
  })

  describe('with ArkType', () => {
    const db = type({ host: 'string.upper', port: 'number = 5432', password: 'string' })
    const schema = type({ '+': 'reject', db, mail: { key: 'string' }, wait: 'string.integer.parse' })

    test('gives the other values', () => {
      const config = configOf(FILES, { schema, allowUnset: true })
      expect(config.values).toEqual({ db: { host: 'LOCALHOST', port: 5432 }, mail: {}, wait: 5 })
      expectUnset(config, 'db.password', 'DB_PASSWORD')
      expectUnset(config, 'mail.key', 'MAIL_KEY')
    })

    test.each([
      ['a pipe', db.pipe(({ host, password }) => ({ host: `${password}@${host}` }))],
      ['a narrow', db.narrow(({ password }) => password.length > 3)],
      ['a union', type({ host: 'string', password: 'string' }).or({ password: 'string', socket: 'string' })],
    ])('leaves out the whole section of %s', (_, db) => {
      const config = configOf(FILES, { schema: schema.merge({ db }), allowUnset: true })
      expectUnset(config, 'db.host', 'DB_PASSWORD')
      expect(config.get('wait')).toBe(5)
    })

    test('leaves out references, also two in one list', () => {
      const defaults = { key: '${KEY}', hosts: ['${A}', '${B}'], port: 1 }
      const schema = type({ key: 'string', hosts: 'string[]', port: 'number' })
      expect(new Config({ ...SEALED, defaults, schema, interpolate: true, allowUnset: true }).values).toEqual({
        port: 1,
      })
    })

    test('gives no value under a pipe around the whole schema', () => {
      const config = configOf(FILES, { schema: schema.pipe((all) => ({ ...all, wait: 0 })), allowUnset: true })
      expectUnset(config, 'wait', 'DB_PASSWORD')
    })

    test('refuses a value that is found wrong only after a transform', () => {
      const wait = type('string.integer.parse').to('number > 9')
      const error = errorOf(() => configOf(FILES, { schema: schema.merge({ wait }), allowUnset: true }))
      expect(error.issues.map(({ path }) => path)).toEqual(['wait'])
    })
  })

  test('loads, and gives no value, with a library that has no output for a part', () => {
    const validate = (value) =>
      value.db.password ? { value } : { issues: [{ path: ['db', 'password'], message: '' }] }
    const schema = { '~standard': { version: 1, vendor: 'other', validate } }
    expectUnset(configOf(FILES, { schema, allowUnset: true }), 'db.host', 'DB_PASSWORD')
  })

  test("holds for a library's settings", () => {
    const settings = defineModule({
      name: 'mailer',
      defaults: { retries: 3 },
      schema: z.object({ retries: z.number(), key: z.string(), login: z.string() }),
      variables: { key: 'MAILER_KEY' },
    })
    const defaults = { mailer: { login: '${LOGIN}' } }
    const config = new Config({ ...SEALED, defaults, interpolate: true, modules: [settings], allowUnset: true })
    const view = config.getModuleConfig(settings)
    expect(view.values).toEqual({ retries: 3 })
    expectUnset(view, 'key', 'MAILER_KEY')
    expectUnset(view, 'login', 'LOGIN')
    expectUnset(config, 'mailer.key', 'MAILER_KEY')
  })
})
