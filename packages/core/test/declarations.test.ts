// Declared settings, in every schema library that can hold a declaration.
import { join, resolve } from 'node:path'
import { Config, defer, defineModule } from '@isoconf/node/public'
import { configOf, errorOf, folder, SEALED } from '@isoconf/node/test/fixtures'
import { duration, filePath, secret, setting } from '@isoconf/schema/public'
import { envVars, flags } from '@isoconf/sources/public'
import { type } from 'arktype'
import fc from 'fast-check'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { Config as DisklessConfig } from '../src/browser.js'

const ofZod = (z, orElse) => ({
  declare: setting,
  string: z.string(),
  number: z.number(),
  object: z.object,
  array: z.array,
  record: (value) => z.record(z.string(), value),
  orElse,
})
const LIBRARIES = {
  zod: ofZod(z, (schema, value) => schema.default(value)),
  'zod/mini': ofZod(mini, mini._default),
  Valibot: {
    ...ofZod(v, v.optional),
    declare: (schema, isoconf) => v.pipe(schema, v.metadata({ isoconf })),
  },
  ArkType: {
    declare: (schema, isoconf) => schema.configure({ isoconf }),
    string: type.string,
    number: type.number,
    object: (members) => type({ ...members, '+': 'delete' }),
    array: (item) => item.array(),
    record: (value) => type({ '[string]': value }),
    orElse: (schema, value) => schema.default(typeof value === 'object' ? () => value : value),
  },
}

function load(options, Class = Config) {
  const warnings = []
  const config = new Class({ ...SEALED, strict: true, onWarning: (text) => warnings.push(text), ...options })
  return { config, values: config.values, warnings }
}

describe.each(Object.entries(LIBRARIES))('%s', (_, s) => {
  const port = s.declare(s.number, { variable: ['SHOP_PORT', 'HTTP_PORT'], deprecated: 'OLD_PORT' })
  const schema = s.object({
    port: s.orElse(port, 80),
    name: s.orElse(s.declare(s.string, { variable: 'NAME', allowEmpty: true }), 'x'),
  })

  describe.each([
    ['a disk', Config],
    ['no disk', DisklessConfig],
  ])('with %s', (_, Class) => {
    test.each([
      [{}, 80, 0],
      [{ HTTP_PORT: '2', OLD_PORT: '3' }, 2, 0],
      [{ SHOP_PORT: '1', HTTP_PORT: '2' }, 1, 0],
      [{ SHOP_PORT: '', OLD_PORT: '3' }, 3, 1],
    ])('%j gives the first name that is set', (vars, port, warned) => {
      const { values, warnings } = load({ schema, vars }, Class)
      expect(values).toEqual({ port, name: 'x' })
      expect(warnings).toEqual(
        Array(warned).fill('OLD_PORT: port: this variable is deprecated. Rename it to SHOP_PORT.'),
      )
    })

    test('an empty variable is a value where that is declared', () => {
      expect(load({ schema, vars: { NAME: '' } }, Class).values.name).toBe('')
    })

    test('a family sets the members of a record', () => {
      const storage = s.declare(s.record(s.object({ maxSize: s.number })), { variable: 'STORE_*' })
      const members = { storage, driver: s.declare(s.string, { variable: 'STORE_DRIVER' }) }
      const vars = { STORE_BIG_CORP_MAX_SIZE: '5', STORE_DRIVER: 's3' }
      expect(load({ schema: s.object(members), vars }, Class)).toMatchObject({
        values: { storage: { big_corp: { maxSize: 5 } }, driver: 's3' },
        warnings: [],
      })
    })
  })

  test('one schema for two keys keeps its declarations apart, and two keys may share a variable', () => {
    const schema = s.object({
      a: s.declare(s.number, { variable: 'A' }),
      b: s.declare(s.number, { variable: 'B' }),
      c: s.declare(s.string, { variable: 'A' }),
      d: s.orElse(s.number, 0),
    })
    expect(load({ schema, vars: { A: '01', B: '2' } }).values).toEqual({ a: 1, b: 2, c: '01', d: 0 })
  })

  test('a file gives the value, which is then secret', () => {
    const file = join(folder({ port: '8080\n' }), 'port')
    const { config } = load({ schema, vars: { HTTP_PORT_FILE: file } })
    expect([config.get('port'), config.toJSON().port]).toEqual([8080, '[secret]'])
    expect(config.explain('port').origin).toEqual({ source: 'setting', variable: 'HTTP_PORT_FILE', file })
    expect(errorOf(() => load({ schema, vars: { HTTP_PORT_FILE: file, HTTP_PORT: '1' } })).message).toContain('set too')
    expect(errorOf(() => load({ schema, vars: { HTTP_PORT_FILE: 'hunter2' } })).message).not.toContain('hunter2')
  })

  test('errors and allowUnset name the variables, and no deprecated one', () => {
    const schema = s.object({ db: s.object({ port }) })
    expect(errorOf(() => load({ schema })).message).toBe('db.port: is missing. Set SHOP_PORT, HTTP_PORT.')
    expect(errorOf(() => load({ schema, vars: { HTTP_PORT: '8x' } })).message).toMatch(/^HTTP_PORT: db.port: /)
    const { config } = load({ schema, allowUnset: ['SHOP_PORT'] })
    expect(errorOf(() => config.get('db.port')).message).toContain('SHOP_PORT is not set')
  })

  test('what is declared secret or public beats the guess', () => {
    const dsn = 'https://0123456789abcdef0123456789abcdef@o1.ingest.example/2'
    const schema = s.object({
      code: s.declare(s.string, { secret: true }),
      dsn: s.declare(s.string, { variable: 'SENTRY_KEY', public: true }),
      links: s.object({ resetPassword: s.declare(s.string, { public: true }), token: s.string }),
    })
    const defaults = { code: 'MARKER1', links: { resetPassword: '/account/reset', token: 'MARKER2' } }
    const { config } = load({ schema, defaults, vars: { SENTRY_KEY: dsn } })
    const links = { resetPassword: '/account/reset' }
    expect(config.toJSON()).toEqual({ code: '[secret]', dsn, links: { ...links, token: '[secret]' } })
    expect(config.toPublic()).toEqual({ dsn, links })
    expect(config.redact(`/account/reset ${dsn} MARKER1`)).toBe(`/account/reset ${dsn} [secret]`)
  })

  test('a relative path starts where it was set', () => {
    const path = s.declare(s.string, { path: true })
    const schema = s.object({
      ofFile: path,
      ofVariable: s.declare(s.string, { path: true, variable: 'DIR' }),
      ofDefault: s.orElse(path, './c'),
      section: s.orElse(s.object({ dir: path }), { dir: 'd' }),
      list: s.array(path),
    })
    const dirs = folder({ 'default.json': { ofFile: '../a', list: ['e', '/f'] } })
    expect(load({ schema, dirs, vars: { DIR: 'b' } }).values).toEqual({
      ofFile: resolve(dirs, '../a'),
      ofVariable: resolve('b'),
      ofDefault: resolve('c'),
      section: { dir: resolve('d') },
      list: [join(dirs, 'e'), resolve('/f')],
    })
  })

  test("a deferred value and a reference get the schema's default, or the typed variable", () => {
    const schema = s.object({
      port: s.orElse(port, 80),
      db: s.orElse(s.object({ dir: s.string }), { dir: '/d' }),
      next: s.number,
      file: s.string,
    })
    const defaults = { next: defer((all) => all.port + 1), file: '${self.db.dir}/f' }
    expect(load({ schema, defaults, interpolate: true }).values).toMatchObject({ next: 81, file: '/d/f' })
    expect(load({ schema, defaults, interpolate: true, vars: { SHOP_PORT: '8080' } }).values.next).toBe(8081)
  })

  test.each([
    [{ varible: 'A' }, /"db.x": there is no option "varible". Did you mean "variable"/],
    [{ variable: '' }, /"db.x": the option "variable" must be/],
    [{ variable: ['A', 'B*'] }, /"db.x": the option "variable" must be/],
    [{ secret: true, public: true }, /"db.x" is both secret and public/],
    [{ variable: 'A_*' }, /"db.x" has the family A_\*, which needs an object/],
    [{ deprecated: 'A' }, /"db.x" has a deprecated name and no new one/],
  ])('%j is an error that names the key', (declaration, message) => {
    const schema = s.object({ db: s.object({ x: s.declare(s.string, declaration) }) })
    expect(errorOf(() => load({ schema }))).toMatchObject({
      code: 'INVALID_OPTION',
      message: expect.stringMatching(message),
    })
  })

  test('a variable inside a record is refused', () => {
    const schema = s.object({ m: s.record(s.declare(s.string, { variable: 'A' })) })
    expect(errorOf(() => load({ schema })).message).toContain('"m.*" is inside a record')
  })

  test("a library's declared variable stands where its variables do", () => {
    const library = defineModule({ name: 'lib', defaults: {}, schema })
    const read = (options) =>
      load({ vars: { SHOP_PORT: '1' }, ...options })
        .config.getModuleConfig(library)
        .get('port')
    expect([read({ defaults: { lib: { port: 2 } } }), read({ overrides: { lib: { port: 3 } } })]).toEqual([1, 3])
    const { config, warnings } = load({ vars: { APP_LIB_PORT: '4' }, sources: [envVars({ prefix: 'APP' })] })
    expect(config.getModuleConfig(library).get('port')).toBe(80)
    expect(warnings).toEqual([expect.stringMatching(/^APP_LIB_PORT was passed over.*Set SHOP_PORT/)])
    expect(
      load({ vars: { SHOP_PORT: '5' } })
        .config.setModuleDefaults('m', {}, { schema })
        .getConfig()
        .get('port'),
    ).toBe(5)
  })
})

describe('order', () => {
  const schema = z.object({ port: setting(z.number(), { variable: 'SHOP_PORT' }), other: z.number().default(0) })
  const store = { name: 'store', load: () => ({ values: { port: 2, other: 2 } }) }
  const options = { schema, defaults: { port: 1 }, vars: { SHOP_PORT: '3' } }

  test('a declared variable beats files and sources, and flags and overrides beat it', () => {
    const { config } = load({ ...options, sources: [store, flags()], argv: ['--port=4'], overrides: { port: 5 } })
    const { value, overridden } = config.with({ port: 6 }).explain('port')
    expect([value, ...overridden.map((each) => each.value)]).toEqual([6, 5, 4, 3, 2, 1])
  })

  test('flags that come before a source still beat it, and keep their place for other keys', () => {
    const sources = [flags(), { name: 'store', load: () => ({ values: { other: 2 } }) }]
    expect(load({ ...options, sources, argv: ['--port=4', '--other=4'] }).values).toEqual({ port: 4, other: 2 })
  })

  test('a member applies over the JSON of its section, and that over the files', () => {
    const db = z.object({ host: z.string(), user: z.string(), port: setting(z.number(), { variable: 'DB_PORT' }) })
    const schema = z.object({ db: setting(db, { variable: 'DB' }) })
    const vars = { DB: '{"host":"h","port":1}', DB_PORT: '2' }
    expect(load({ schema, vars, defaults: { db: { user: 'u' } } }).values.db).toEqual({ host: 'h', user: 'u', port: 2 })
  })

  test("a variable keeps the rest of its section's default", () => {
    const db = z
      .object({ wait: duration(), pool: setting(z.number(), { variable: 'POOL' }) })
      .default({ wait: 5, pool: 1 })
    expect(load({ schema: z.object({ db }), vars: { POOL: '2' } }).values.db).toEqual({ wait: 5, pool: 2 })
  })
})

describe('beside envVars', () => {
  const schema = z.object({
    port: setting(z.number().default(1), { variable: 'N8N_PORT' }),
    settingsFile: setting(z.string().optional(), { variable: 'APP_CONFIG_PATH' }),
    config: z.string().default('a'),
  })

  test('no other name is guessed for a declared key, and a declared name is not matched', () => {
    expect(load({ schema, sources: [envVars()], vars: { PORT: '2' } })).toMatchObject({
      values: { port: 1 },
      warnings: [],
    })
    expect(load({ schema, sources: [envVars({ prefix: 'APP' })], vars: { APP_CONFIG_PATH: 'p' } })).toMatchObject({
      values: { settingsFile: 'p', config: 'a' },
      warnings: [],
    })
  })

  test('a family gives what envVars with its prefix gives', () => {
    const bucket = z.object({
      maxSize: z.number().default(1),
      tags: z.array(z.string()).optional(),
      driver: z.string().optional(),
    })
    const section = z.object({ defaultName: z.string().optional(), disks: z.record(z.string(), bucket).optional() })
    const names = [
      'DEFAULT_NAME',
      'DISKS_S3_MAX_SIZE',
      'DISKS__BIG_CORP__DRIVER',
      'DISKS_S3_TAGS',
      'DISKS_A_TAGS_0',
      'DISKS_MAIN_DISK_DRIVER',
    ]
    const below = { disks: { mainDisk: { driver: 'x' } } }
    const outcome = (options, read) => {
      try {
        return read(load(options).values)
      } catch (error) {
        return error.code
      }
    }
    const variables = fc.dictionary(
      fc.constantFrom(...names.map((name) => `STORE_${name}`)),
      fc.constantFrom('5', 'a,b', ''),
    )
    fc.assert(
      fc.property(variables, (vars) => {
        const declared = {
          schema: z.object({ store: setting(section, { variable: 'STORE_*' }) }),
          defaults: { store: below },
          vars,
        }
        const guessed = { schema: section, defaults: below, vars, sources: [envVars({ prefix: 'STORE' })] }
        expect(outcome(declared, ({ store }) => store)).toEqual(outcome(guessed, (all) => all))
      }),
    )
  })

  test("an error names the family's variable for a member", () => {
    const schema = z.object({ mail: setting(z.object({ fromName: z.string() }), { variable: 'SMTP_*' }) })
    expect(errorOf(() => load({ schema })).message).toBe('mail.fromName: is missing. Set SMTP_FROM_NAME.')
  })
})

test('a declaration holds through wrappers and rules, and an outer one replaces its fields', () => {
  const name = setting(z.string(), { variable: 'A', public: true })
  const schema = z.object({
    a: name.min(1).describe('x').optional().default('d'),
    b: setting(name.optional(), { variable: 'B', public: false }),
    c: setting(filePath(), { variable: 'A' }),
    d: z
      .string()
      .meta({ isoconf: { variable: 'A' } })
      .transform((text) => text.length),
  })
  const { config } = load({ schema, vars: { A: 'aa' } })
  expect(config.values).toEqual({ a: 'aa', c: resolve('aa'), d: 2 })
  expect(config.with({ b: 'x' }).toPublic()).toEqual({ a: 'aa' })
})

test("an object's declaration holds through extend, pick and strict, and a default stays a function", () => {
  const base = setting(z.object({ a: z.number().default(0) }), { variable: 'K_*' })
  const schema = z.object({ x: base.extend({ b: z.number().default(2) }), y: base.pick({ a: true }), z: base.strict() })
  expect(load({ schema, vars: { K_A: '1' } }).values).toEqual({ x: { a: 1, b: 2 }, y: { a: 1 }, z: { a: 1 } })
  let calls = 0
  const counted = setting(
    z.number().default(() => ++calls),
    { variable: 'N' },
  )
  expect([counted.parse(undefined), counted.parse(undefined)]).toEqual([1, 2])
})

test('members of a union share the variables of a key that they share', () => {
  const member = (type, variable) =>
    z.object({ type: setting(z.literal(type), { variable: 'TYPE' }), region: setting(z.string(), { variable }) })
  const read = (...members) =>
    load({ schema: z.object({ store: z.discriminatedUnion('type', members) }), vars: { TYPE: 'b', A: '1', B: '2' } })
  expect(read(member('a', 'A'), member('b', 'A')).values).toEqual({ store: { type: 'b', region: '1' } })
  expect(() => read(member('a', 'A'), member('b', 'B'))).toThrow(/"store.region" has other variables in each member/)
})

test('a variable that one key declares secret is secret for a public key too', () => {
  const text = (declaration) => setting(z.string(), { variable: 'T', ...declaration })
  const { config } = load({
    schema: z.object({ a: text({ public: true }), b: text({ secret: true }) }),
    vars: { T: 'x' },
  })
  expect(config.toJSON()).toEqual({ a: '[secret]', b: '[secret]' })
  expect(() => config.toPublic()).toThrow('a: this is declared public, but it is secret')
})

test('the warning for a deprecated name gives the very name to use', () => {
  const schema = z.object({
    key: setting(z.string(), { variable: 'KEY', deprecated: 'OLD' }),
    mail: setting(z.object({ host: z.string() }), { variable: 'MAIL_*', deprecated: 'SMTP_*' }),
  })
  expect(load({ schema, vars: { OLD_FILE: resolve('package.json'), SMTP_HOST: 'h' } }).warnings).toEqual([
    expect.stringMatching(/^OLD_FILE.*Rename it to KEY_FILE\.$/),
    'SMTP_HOST: mail: this variable is deprecated. Rename it to MAIL_HOST.',
  ])
})

test('a path that starts with ~ is refused', () => {
  const schema = z.object({ dir: setting(filePath(), { variable: 'DIR' }) })
  expect(() => load({ schema, vars: { DIR: '~/data' } })).toThrow('DIR: dir: only a shell knows ~')
  expect(load({ schema, vars: { DIR: '~data' } }).values.dir).toBe(resolve('~data'))
})

test('toPublic names the secret inside a public section', () => {
  const page = setting(z.object({ a: z.string(), b: setting(z.string(), { secret: true }) }), { public: true })
  const { config } = load({ schema: z.object({ page }), defaults: { page: { a: '1', b: '2' } } })
  expect(() => config.toPublic()).toThrow(/^page\.b: /)
})

describe("a deferred value that reads a schema's default", () => {
  test('gets the very value that the instance holds, and a path as an absolute one', () => {
    const schema = z.object({
      id: z.number().default(Math.random),
      wait: z
        .number()
        .transform((n) => n * 1000)
        .default(5000),
      dir: filePath().default('data'),
      log: z.object({ level: z.string().default('info') }).prefault({}),
      all: z.any(),
    })
    const defaults = { all: defer(({ id, wait, dir, log }) => ({ id, wait, dir, log: { ...log } })) }
    const { all, ...values } = load({ schema, defaults }).values
    expect(values).toEqual({ ...all, wait: 5000, dir: resolve('data'), log: { level: 'info' } })
    expect(all).toEqual(values)
  })

  test("gets it in a getter, in a library, and in a library's section", () => {
    const schema = z.object({ dir: z.string().default('/d'), file: z.string(), copy: z.string().optional() })
    const defaults = {
      get file() {
        return `${this.dir}/f`
      },
    }
    const library = defineModule({ name: 'lib', schema: schema.extend({ dir: z.string().default('/lib') }), defaults })
    const { config } = load({
      schema,
      defaults,
      interpolate: true,
      dirs: folder({ 'default.json': { lib: { copy: '${self.dir}' } } }),
    })
    expect(config.get('file')).toBe('/d/f')
    expect(config.getModuleConfig(library).values).toEqual({ dir: '/lib', file: '/lib/f', copy: '/d' })
  })
})

describe('public', () => {
  const defaults = {
    db: { password: 'hunter2' },
    site: { apiKey: 'AIza0123456789abcdefghij', links: [{ url: 'u', token: 't' }] },
  }

  test('takes paths, as secrets does', () => {
    const { config } = load({ defaults, public: ['site.apiKey', 'site.links.*.url'] })
    expect(config.toPublic()).toEqual({ site: { apiKey: defaults.site.apiKey, links: [{ url: 'u' }] } })
    expect(load({ defaults }).config.toPublic()).toEqual({})
  })

  test.each([
    { secrets: ['out'], overrides: { out: 'a' } },
    { schema: z.object({ out: secret() }), overrides: { out: 'a' } },
    { sources: [{ name: 'store', load: () => ({ values: { out: 'a' }, secret: true }) }] },
    { overrides: { out: defer(({ db }) => `p=${db.password}`) } },
    { defaults: { out: 'x-${DB_PASSWORD}' }, interpolate: true, vars: { DB_PASSWORD: 'hunter2' } },
  ])('does not open what is secret for certain, case %#', (options) => {
    const { config } = load({ defaults, public: ['out'], ...options })
    expect(config.toJSON().out).toBe('[secret]')
    expect(errorOf(() => config.toPublic()).message).toMatch(/^out: this is declared public, but/)
  })

  test.each([
    { defaults: { out: '${OUT_TOKEN}' }, interpolate: true },
    { sources: [envVars({ aliases: { out: 'OUT_TOKEN' } })] },
  ])("beats the name of the value's variable, case %#", (options) => {
    expect(load({ public: ['out'], vars: { OUT_TOKEN: 'a' }, ...options }).config.toPublic()).toEqual({ out: 'a' })
  })

  test('a value that waits for its variable is an error, and a secret one that waits is none', () => {
    const schema = z.object({
      url: setting(z.string(), { variable: 'URL', public: true }),
      key: setting(secret(), { variable: 'KEY' }),
    })
    expect(load({ schema, allowUnset: true, vars: { URL: 'u' } }).config.toPublic()).toEqual({ url: 'u' })
    expect(errorOf(() => load({ schema, allowUnset: true }).config.toPublic()).message).toContain('URL is not set')
  })
})

test('with guessSecrets: false no name counts, and marks, forms and what is built from them do', () => {
  const defaults = {
    password: 'a',
    byName: '${A_TOKEN}',
    code: 'c',
    url: 'pg://u:pw@h',
    built: defer(({ code }) => `${code}!`),
  }
  const options = { defaults, interpolate: true, secrets: ['code'], sources: [envVars({ prefix: 'APP' })] }
  expect(load({ ...options, guessSecrets: false, vars: { A_TOKEN: 'b', APP_SECRET: 'd' } }).config.toJSON()).toEqual({
    password: 'a',
    byName: 'b',
    secret: 'd',
    code: '[secret]',
    url: 'pg://u:[secret]@h',
    built: '[secret]',
  })
})

describe('renamed', () => {
  const renamed = { database: 'db', password: 'code' }
  const schema = z.object({
    db: z.object({ host: z.string(), maxPool: z.number().default(1) }),
    code: z.string().optional(),
  })

  test('an old path works from a file, a variable and with, each with a warning', () => {
    const dirs = folder({ 'default.yaml': 'database:\n  host: h' })
    const { config, warnings } = load({
      schema,
      renamed,
      dirs,
      sources: [envVars({ prefix: 'APP' })],
      vars: { APP_DATABASE_MAX_POOL: '2' },
    })
    expect(config.values).toEqual({ db: { host: 'h', maxPool: 2 } })
    expect(config.with({ password: 'hunter2' }).toJSON().code).toBe('[secret]')
    expect(warnings).toEqual([
      expect.stringMatching(/default.yaml:1:1: database is an old name. The application now calls it db/),
      expect.stringMatching(/^APP_DATABASE_MAX_POOL: database is an old name/),
      expect.stringMatching(/^overrides: password is an old name/),
    ])
  })

  test('the wrong way round is refused', () => {
    expect(errorOf(() => load({ defaults: { db: {} }, renamed: { db: 'database' } })).message).toContain(
      'Give the old path first',
    )
  })
})

test.each([
  [
    { 'custom-environment-variables.json': { port: 'PORT' } },
    /^PORT \(mapped in .*: port: the value is the text "8080".*"__format": "number"/,
  ],
  [{ 'default.json': { port: '${PORT}' } }, /^PORT \(.*default.json:2\): port: .*::number/],
  [{ 'default.json': { port: '8080' } }, /default.json:2:11: port: .*Write a number/],
])('text over a number of the defaults stays text, with a warning, case %#', (files, message) => {
  const warnings = []
  const options = { defaults: { port: 80 }, vars: { PORT: '8080' }, interpolate: true, strict: true }
  expect(configOf(files, { ...options, onWarning: (text) => warnings.push(text) }).get('port')).toBe('8080')
  expect(warnings).toEqual([expect.stringMatching(message)])
})

describe.each(Object.entries(LIBRARIES))(
  'in %s, a section of declared settings',
  (name, { declare, number, object, orElse }) => {
    const pool = object({ max: orElse(declare(number, { variable: 'POOL' }), 5) })
    const load = (members, options) => new Config({ ...SEALED, schema: object(members), ...options }).get()

    test('needs no default of its own, and a deferred value sees it', () => {
      expect(load({ db: object({ pool }) })).toEqual({ db: { pool: { max: 5 } } })
      const defaults = { twice: defer(({ db }) => db.pool.max * 2) }
      expect(load({ db: object({ pool }), twice: number }, { defaults })).toEqual({
        db: { pool: { max: 5 } },
        twice: 10,
      })
    })

    test('stays away if it is optional', () => {
      const optional = name === 'ArkType' ? pool.optional() : (name === 'Valibot' ? v : z).optional(pool)
      const defaults = { max: defer((config) => config.pool?.max ?? 0) }
      expect(load({ pool: optional, max: number }, { defaults })).toEqual({ max: 0 })
    })
  },
)

test('a declared number passes over the URL that Kubernetes gives a Service, whatever its key is called', () => {
  const warnings = []
  const vars = { REDIS_PORT: 'tcp://10.1.2.3:6379', REDIS_SERVICE_HOST: '10.1.2.3' }
  const declared = (schema) => setting(schema, { variable: 'REDIS_PORT' })
  const schema = z.object({ listen: declared(z.number().default(6379)), url: declared(z.string()) })
  const config = new Config({ ...SEALED, schema, vars, onWarning: (text) => warnings.push(text) })
  expect(config.get()).toEqual({ listen: 6379, url: vars.REDIS_PORT })
  expect(warnings).toEqual([expect.stringMatching(/^REDIS_PORT: listen: Kubernetes/)])
})

describe('a declaration in one member of a union', () => {
  const member = (type, root) => z.object({ type: z.literal(type), root })
  const load = (store, value) => new Config({ ...SEALED, schema: z.object({ store }), defaults: { store: value } })

  test('makes a path only of the text that this member takes', () => {
    const drivers = z.discriminatedUnion('type', [member('s3', z.string()), member('disk', filePath())])
    const target = z.union([z.literal('stdout'), z.number(), member('s3', z.string()), filePath()])
    expect(load(drivers, { type: 's3', root: 'up' }).get('store.root')).toBe('up')
    expect(load(drivers, { type: 'disk', root: 'up' }).get('store.root')).toBe(resolve('up'))
    expect(load(target, 'stdout').get('store')).toBe('stdout')
    expect(load(target, 'app.log').get('store')).toBe(resolve('app.log'))
  })

  test('gives a deferred value the same text', () => {
    const store = z.discriminatedUnion('type', [member('s3', z.string()), member('disk', filePath())])
    const schema = z.object({ store, copy: z.string() })
    const copyOf = (type) =>
      new Config({
        ...SEALED,
        schema,
        defaults: { store: { type, root: 'up' }, copy: defer((all) => all.store.root) },
      }).get('copy')
    expect([copyOf('s3'), copyOf('disk')]).toEqual(['up', resolve('up')])
  })

  test('is refused where nothing tells the members apart', () => {
    expect(errorOf(() => load(z.union([z.url(), filePath()]), 'https://a.example/x')).message).toMatch(
      /^defaults: store: one member of a union takes this as a path/,
    )
  })

  test('is refused if it would make the key of another member public', () => {
    const open = setting(z.string(), { public: true })
    const value = { type: 'page', root: 'r' }
    const union = (other) => z.discriminatedUnion('type', [member('page', open), other])
    expect(errorOf(() => load(union(member('server', z.string())), value)).message).toContain(
      '"store.root" is public in only some',
    )
    expect(load(union(member('server', open)), value).toPublic()).toEqual({ store: { root: 'r' } })
    expect(load(union(z.object({ type: z.literal('none') })), value).toPublic()).toEqual({ store: { root: 'r' } })
    expect(load(z.union([open, z.literal(false), z.null()]), 'r').toPublic()).toEqual({ store: 'r' })
  })
})

test.each([
  [z.array(z.string()).nullable(), 'null', null],
  [z.union([z.array(z.string()), z.literal(false)]), 'false', false],
  [z.union([z.array(z.number()), z.literal(false)]), '0', [0]],
  [z.array(z.string()), 'null', ['null']],
  [duration().nullable(), 'null', null],
  [z.union([duration(), z.literal(false)]), 'false', false],
  [z.string().nullable(), 'null', 'null'],
])('a variable gives null or false where the schema takes that, and not the text (%#)', (schema, text, expected) => {
  const options = { schema: z.object({ a: setting(schema, { variable: 'A' }) }), vars: { A: text } }
  expect(new Config({ ...SEALED, ...options }).get('a')).toEqual(expected)
})

test("a record's new member may have a key that is named like a _FILE variable", () => {
  const member = z.object({ keyFile: z.string().optional(), code: z.string().optional() })
  const schema = z.object({ s: setting(z.record(z.string(), member), { variable: 'S_*' }) })
  const vars = { S_A_KEY_FILE: 'a.pem', S_B_CODE_FILE: join(folder({ code: 'plum' }), 'code') }
  expect(new Config({ ...SEALED, schema, vars }).get('s')).toEqual({ a: { keyFile: 'a.pem' }, b: { code: 'plum' } })
})
