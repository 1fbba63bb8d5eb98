// The same cases for every schema library.
import { Config, replace } from '@isoconf/node/public'
import { configOf, errorOf, folder, SEALED } from '@isoconf/node/test/fixtures'
import { duration, port } from '@isoconf/schema/public'
import { envVars, flags, secretsDir } from '@isoconf/sources/public'
import { scope, type } from 'arktype'
import fc from 'fast-check'
import Joi from 'joi'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod3'
import { z as z323 } from 'zod3.23'

const ofZod = (z) => ({
  string: z.string(),
  number: z.number(),
  boolean: z.boolean(),
  bigint: z.bigint(),
  date: z.date(),
  literal: z.literal,
  object: z.object,
  array: z.array,
  record: (value) => z.record(z.string(), value),
  enumRecord: (keys, value) => z.record(z.enum(keys), value),
  union: (...options) => z.union(options),
  orElse: (schema, value) => schema.default(value),
  mapped: (schema, map) => schema.transform(map),
  caught: (schema, value) => schema.catch(value),
  tree: () => {
    const node = z.lazy(() => z.object({ maxSize: z.number(), child: node.optional() }))
    return node
  },
})

/** A library that offers nothing but Standard Schema and Standard JSON Schema. */
const onlyStandard = ({ '~standard': { validate, jsonSchema } }) => ({
  '~standard': { version: 1, vendor: 'other', validate, jsonSchema },
})

const LIBRARIES = {
  'zod 4': ofZod(z),
  'zod 3': ofZod(z3),
  Valibot: {
    string: v.string(),
    number: v.number(),
    boolean: v.boolean(),
    bigint: v.bigint(),
    date: v.date(),
    literal: v.literal,
    object: v.object,
    array: v.array,
    record: (value) => v.record(v.string(), value),
    enumRecord: (keys, value) => v.record(v.picklist(keys), value),
    union: (...options) => v.union(options),
    orElse: v.optional,
    mapped: (schema, map) => v.pipe(schema, v.transform(map)),
    caught: v.fallback,
    tree: () => {
      const node = v.lazy(() => v.object({ maxSize: v.number(), child: v.optional(node) }))
      return node
    },
  },
  ArkType: {
    string: type.string,
    number: type.number,
    boolean: type.boolean,
    bigint: type.bigint,
    date: type.Date,
    literal: type.unit,
    object: (members) => type({ ...members, '+': 'delete' }),
    array: (item) => item.array(),
    record: (value) => type({ '[string]': value }),
    enumRecord: (keys, value) => type({ [`[${keys.map((key) => `'${key}'`).join('|')}]`]: value }),
    union: (...options) =>
      type.or(...options.map((option) => (option.extends('object') ? option.onUndeclaredKey('ignore') : option))),
    orElse: (schema, value) => schema.default(() => value),
    mapped: (schema, map) => schema.pipe(map),
    tree: () => scope({ node: { maxSize: 'number', 'child?': 'node' } }).export().node,
  },
  'Joi 18': {
    string: Joi.string(),
    number: Joi.number(),
    boolean: Joi.boolean(),
    literal: (value) => Joi.valid(value),
    object: (members) => Joi.object(members),
    top: (schema) => schema.prefs({ presence: 'required', stripUnknown: true }),
    array: (item) => Joi.array().items(item.optional()),
    record: (value) => Joi.object().pattern(Joi.string(), value),
    enumRecord: (keys, value) => Joi.object(Object.fromEntries(keys.map((key) => [key, value]))),
    union: (...options) => Joi.alternatives(options),
    orElse: (schema, value) => schema.optional().default(value),
    mapped: (schema, map) => schema.custom(map),
    tree: () => Joi.object({ maxSize: Joi.number(), child: Joi.link('#node').optional() }).id('node'),
  },
  'Standard JSON Schema': { ...ofZod(z), top: onlyStandard, bigint: undefined, date: undefined, caught: undefined },
}

function load(schema, vars, defaults = {}, options = {}) {
  const warnings = []
  const sources = [envVars({ prefix: 'APP' })]
  const config = new Config({
    ...SEALED,
    schema,
    vars,
    defaults,
    sources,
    onWarning: (text) => warnings.push(text),
    ...options,
  })
  return { config, values: config.values, warnings }
}

describe.each(Object.entries(LIBRARIES))('%s', (_, s) => {
  const top = (members) => (s.top ?? ((same) => same))(s.object(members))
  const read = (members, vars, defaults, options) => {
    const { values, warnings } = load(top(members), vars, defaults, options)
    expect(warnings).toEqual([])
    return values
  }

  test("the schema's type comes before the type below", () => {
    const members = { pin: s.string, pins: s.array(s.string), port: s.number, note: s.string }
    const defaults = { pin: 1111, pins: [1], port: '80', note: 'pin ${self.pin}' }
    const vars = { APP_PIN: '0123', APP_PINS: '01,1.10', APP_PORT: '81' }
    expect(read(members, vars, defaults, { interpolate: true })).toEqual({
      pin: '0123',
      pins: ['01', '1.10'],
      port: 81,
      note: 'pin 0123',
    })
  })

  test('keys that only the schema has are matched, also through pipes and lazy schemas', () => {
    const members = {
      maxPool: s.number,
      httpServer: s.mapped(s.object({ keepAlive: s.boolean }), (it) => [it.keepAlive]),
      root: s.tree(),
    }
    const vars = {
      APP_MAX_POOL: '9',
      APP_HTTP_SERVER_KEEP_ALIVE: 'off',
      APP_ROOT_MAX_SIZE: '1',
      APP_ROOT_CHILD_MAX_SIZE: '2',
    }
    expect(read(members, vars)).toEqual({
      maxPool: 9,
      httpServer: [false],
      root: { maxSize: 1, child: { maxSize: 2 } },
    })
  })

  test.runIf(s.date)('dates and long integers are read exactly', () => {
    const values = read({ at: s.date, id: s.bigint }, { APP_AT: '2026-01-02', APP_ID: '812345678901234567' }, { id: 1 })
    expect(values).toEqual({ at: new Date('2026-01-02'), id: 812345678901234567n })
  })

  test.each([
    [{ APP_M_NEW_CHECKOUT: 'true' }, {}, { new_checkout: true }],
    [{ APP_M_NEW_CHECKOUT: 'true' }, { m: { new: false } }, { new: false, new_checkout: true }],
    [{ APP_M_NEW_CHECKOUT: 'true' }, { m: { newCheckout: false } }, { newCheckout: true }],
  ])('%j over %j under a record of booleans', (vars, defaults, m) => {
    expect(read({ m: s.record(s.boolean) }, vars, defaults)).toEqual({ m })
  })

  test.each([
    [{ APP_M__BIG_CORP__MAX_USERS: '5' }, { big_corp: { maxUsers: 5 } }],
    [{ APP_M_BIG_CORP_MAX_USERS: '5' }, { big_corp: { maxUsers: 5 } }],
    [{ APP_M_BIG_CORP: '{"maxUsers":5}' }, { big_corp: { maxUsers: 5 } }],
    [{ APP_M_BIG_MAX_USERS: '5' }, { big: { maxUsers: 5 } }],
  ])('%j under a record of objects', (vars, added) => {
    const big = { maxUsers: 1 }
    const members = { m: s.record(s.object({ maxUsers: s.number })) }
    expect(read(members, vars, { m: { big } })).toEqual({ m: { big, ...added } })
  })

  test('the keys of an enum are known', () => {
    const members = { quota: s.enumRecord(['euWest', 'usEast'], s.number) }
    expect(read(members, { APP_QUOTA_EU_WEST: '1', APP_QUOTA_US_EAST: '2' })).toEqual({
      quota: { euWest: 1, usEast: 2 },
    })
  })

  test.each([
    [{ APP_STORE_KIND: 'disk', APP_STORE_ID: '7' }, {}, { kind: 'disk', id: 7 }],
    [{ APP_STORE_KIND: 'disk', APP_STORE_ID: '7' }, { store: { kind: 's3', id: 'a' } }, { kind: 'disk', id: 7 }],
    [{ APP_STORE_KIND: 's3', APP_STORE_ID: '07' }, { store: { kind: 'disk', id: 1 } }, { kind: 's3', id: '07' }],
    [{ APP_STORE_KIND: 's3', APP_STORE_ID: '7' }, { store: { kind: 'disk', id: 1 } }, { kind: 's3', id: '7' }],
  ])('%j over %j takes the types of the member of a union that it picks', (vars, defaults, store) => {
    const [s3, disk] = [
      s.object({ kind: s.literal('s3'), id: s.string }),
      s.object({ kind: s.literal('disk'), id: s.number }),
    ]
    expect(read({ store: s.union(s3, disk) }, vars, defaults)).toEqual({ store })
  })

  test("setting one key keeps the rest of a section's default", () => {
    const db = s.object({ name: s.string, pool: s.number, hosts: s.array(s.string) })
    const fallback = { name: 'orders', pool: 20, hosts: ['a', 'b'] }
    const members = { db: s.orElse(db, fallback) }
    const expected = { db: { ...fallback, pool: 5 } }
    const { config } = load(top(members), {})
    expect(read(members, { APP_DB_POOL: '5' })).toEqual(expected)
    expect(read(members, { NODE_CONFIG: '{"db":{"pool":5}}' })).toEqual(expected)
    expect(read(members, {}, {}, { sources: [flags()], argv: ['--db.pool=5'] })).toEqual(expected)
    expect(read(members, {}, {}, { overrides: { db: { pool: 5 } } })).toEqual(expected)
    expect(read(members, { APP_DB_HOSTS_0: 'c' }).db.hosts).toEqual(['c', 'b'])
    expect(config.with({ db: { pool: 5 } }).values).toEqual(expected)
    expect(config.scope('db').with({ pool: 5 }).values).toEqual(expected.db)
    expect(config.with({ db: { pool: 5 } }).explain('db.name').origin).toEqual({ source: 'schema' })
    // A file states a section whole, and so does replace().
    expect(errorOf(() => read(members, {}, { db: { pool: 5 } })).code).toBe('VALIDATION')
    expect(errorOf(() => config.with({ db: replace({ pool: 5 }) })).code).toBe('VALIDATION')
  })

  test("a section's default does not cover the other member of a union", () => {
    const redis = s.orElse(s.union(s.object({ url: s.string }), s.object({ host: s.string })), { url: 'redis://a' })
    expect(read({ redis }, { APP_REDIS_HOST: 'b' })).toEqual({ redis: { host: 'b' } })
    expect(load(top({ redis }), {}).config.with({ redis: { host: 'b' } }).values).toEqual({ redis: { host: 'b' } })
  })

  test("a variable finds the keys of a record's default", () => {
    const flags = s.orElse(s.record(s.boolean), { newUi: false, beta: true })
    expect(read({ flags }, { APP_FLAGS_NEW_UI: 'true' })).toEqual({ flags: { newUi: true, beta: true } })
  })

  test('a list is split at the separator that was asked for', () => {
    const sources = [envVars({ prefix: 'APP', listSeparator: ';' })]
    expect(read({ dns: s.array(s.string) }, { APP_DNS: 'a,b;c' }, {}, { sources })).toEqual({ dns: ['a,b', 'c'] })
  })

  test.runIf(s.caught)('text is converted under a fallback, and a fallback that is used is told of', () => {
    const members = { n: s.caught(s.number, 5) }
    expect(read(members, { APP_N: '7' })).toEqual({ n: 7 })
    expect(load(top(members), { APP_N: '7x' })).toMatchObject({
      values: { n: 5 },
      warnings: [expect.stringMatching(/^APP_N: n: .*fallback/)],
    })
  })

  test('a misspelt variable is told of, and audit finds it', () => {
    const { config, warnings } = load(
      top({ db: s.object({ port: s.number }) }),
      { APP_DB_PROT: '1' },
      { db: { port: 2 } },
      { strict: true },
    )
    expect(warnings).toEqual([expect.stringMatching(/^APP_DB_PROT: .*Did you mean "db.port"/)])
    expect(config.audit()).toMatchObject([{ kind: 'unknown-key', path: 'db.prot' }])
  })

  test('a key that is set by name holds that value and nothing else changes, or the name is reported', () => {
    const db = s.object({ maxPool: s.number, userName: s.string, ssl: s.boolean })
    const start = { maxPool: 1, userName: 'a', ssl: true }
    const schema = top({ mainDb: db, spareDb: s.orElse(db, start), tenants: s.record(db) })
    const defaults = { mainDb: start, tenants: { acme: start } }
    const before = load(schema, {}, defaults).values
    const texts = fc.oneof(
      fc.constantFrom('0123', '1.10', 'false', 'no', 'null', '1e3', '"q"', '9007199254740993'),
      fc.integer().map(String),
      fc.stringMatching(/^[\w,. -]{1,8}$/),
    )
    const sections = fc.constantFrom(['mainDb'], ['spareDb'], ['tenants', 'acme'])
    const keys = fc.constantFrom('maxPool', 'userName', 'ssl', 'maxPol')
    const WAYS = {
      envVars: (path, text) => {
        const name = `APP_${path.join('_').replace(/[A-Z]/g, '_$&').toUpperCase()}`
        return [name, { vars: { [name]: text } }]
      },
      flags: (path, text) => [`--${path.join('.')}`, { sources: [flags()], argv: [`--${path.join('.')}=${text}`] }],
      secretsDir: (path, text) => [path.join('.'), { sources: [secretsDir(folder({ [path.join('.')]: text }))] }],
      mapped: (path, text) => {
        const mapping = path.reduceRight((inner, key) => ({ [key]: inner }), 'MAPPED')
        return ['MAPPED', { dirs: folder({ 'custom-environment-variables.json': mapping }), vars: { MAPPED: text } }]
      },
    }
    const property = fc.property(
      fc.constantFrom(...Object.values(WAYS)),
      sections,
      keys,
      texts,
      (way, section, key, text) => {
        const [name, options] = way([...section, key], text)
        let loaded
        try {
          loaded = load(schema, {}, defaults, options)
        } catch (error) {
          expect(error.message).toContain(name)
          return
        }
        if (loaded.warnings.length > 0) {
          expect(loaded.warnings.join()).toContain(name)
          return
        }
        const meant = { maxPool: Number(text), userName: text, ssl: /^\s*(true|1|yes|on)\s*$/i.test(text) }
        const expected = structuredClone(before)
        const parent = section.slice(0, -1).reduce((node, step) => node[step], expected)
        parent[section.at(-1)] = { ...start, [key]: meant[key] ?? 'a key that the schema lacks' }
        expect(loaded.values).toEqual(expected)
      },
    )
    fc.assert(property, { numRuns: 150 })
  })
})

test.each(['draft-07', 'draft-2020-12', 'draft-2019-09'])('a library that writes only %s is read', (draft) => {
  const { validate, jsonSchema } = z.object({ poolSize: z.number() })['~standard']
  const input = ({ target }) => (target === draft ? jsonSchema.input({ target: 'draft-07' }) : expect.unreachable())
  const schema = onlyStandard({ '~standard': { validate, jsonSchema: { input } } })
  expect(load(schema, { APP_POOL_SIZE: '5' }).values).toEqual({ poolSize: 5 })
})

test('a Joi schema that allows unknown keys gets a variable at the key that it names', () => {
  const schema = Joi.object({ db: Joi.object({ poolSize: Joi.number().default(1) }) }).prefs({ allowUnknown: true })
  expect(load(schema, { APP_DB_POOL_SIZE: '5' })).toMatchObject({ values: { db: { poolSize: 5 } }, warnings: [] })
})

test.each([
  ['in lower case', Joi.string().lowercase().pattern(/^x/), 'fails to match the required pattern: /^x/'],
  ['in upper case', Joi.string().uppercase().pattern(/^x/, 'token'), 'fails to match the token pattern'],
  ['cut short', Joi.string().max(12).truncate().pattern(/z/i, { invert: true }), 'matches the inverted pattern'],
  ['with a part replaced', Joi.string().replace(/-/g, '"\n').pattern(/^x/), 'fails to match'],
  ['in words of its own', Joi.string().lowercase().min(99).message('{#value} is too short'), 'is too short'],
  [
    'in a refinement',
    z
      .string()
      .toUpperCase()
      .refine(() => false, { error: ({ input }) => `no ${input}` }),
    'no [',
  ],
])('a secret that a schema quotes %s is masked', (_, token, rest) => {
  const schema = Joi.isSchema(token) ? Joi.object({ token }) : z.object({ token })
  const { message } = errorOf(() => load(schema, { APP_TOKEN: 'Zq81Kv-Wm27Pd-Hs55' }))
  expect(message).toContain(rest)
  expect(message).not.toMatch(/zq81|wm27/i)
})

test("zod 3's coerce.boolean() gets a boolean", () => {
  expect(load(z3.object({ on: z3.coerce.boolean() }), { APP_ON: 'false' }).values).toEqual({ on: false })
})

test.each([z, z3])('a function that comes before a schema sees text, and the keys after it are known', (zod) => {
  const seen = []
  const look = (input) => seen.push(input.maxPool) && input
  expect(load(zod.preprocess(look, zod.object({ maxPool: zod.number() })), { APP_MAX_POOL: '9' }).values).toEqual({
    maxPool: 9,
  })
  expect(seen[0]).toBe('9')
})

test('a default of zod 4 is an output, and is not transformed', () => {
  const db = z.object({ wait: duration(), twice: z.number().transform((n) => 2 * n), pool: z.number() })
  const schema = z.object({ db: db.default({ wait: 5000, twice: 4, pool: 20 }) })
  expect(load(schema, { APP_DB_POOL: '5' }).values).toEqual({ db: { wait: 5000, twice: 4, pool: 5 } })
})

test('the default of a union does not get in the way of another member', () => {
  const [s3, disk] = [
    z.strictObject({ kind: z.literal('s3'), bucket: z.string() }),
    z.strictObject({ kind: z.literal('disk') }),
  ]
  const schema = z.object({ store: z.discriminatedUnion('kind', [s3, disk]).default({ kind: 's3', bucket: 'b' }) })
  expect(load(schema, { APP_STORE_KIND: 'disk' }).values).toEqual({ store: { kind: 'disk' } })
})

test('a default that a rule refuses beside what was set is left out, or else is the error', () => {
  const either = z
    .object({ url: z.string(), host: z.string() })
    .partial()
    .refine(({ url, host }) => !(url && host))
  expect(load(z.object({ a: either.default({ host: 'h' }) }), { APP_A_URL: 'u' }).values).toEqual({ a: { url: 'u' } })
  const range = z.object({ min: z.number(), max: z.number() }).refine(({ min, max }) => min <= max, 'min is above max')
  const schema = z.object({ a: range.default({ min: 1, max: 10 }) })
  expect(() => load(schema, { APP_A_MIN: '20' })).toThrow('min is above max')
})

test('where a schema cannot be read, a variable that ends up unused is told of', () => {
  const opaque = ({ '~standard': { validate } }) => ({ '~standard': { version: 1, vendor: 'other', validate } })
  const { values, warnings } = load(opaque(z.object({ maxPool: z.number().default(1) })), { APP_MAX_POOL: '9' })
  expect(values).toEqual({ maxPool: 1 })
  expect(warnings).toEqual([expect.stringMatching(/^APP_MAX_POOL: .*cannot read/)])
  expect(errorOf(() => load(opaque(z.object({ maxPool: z.number() })), { APP_MAX_POOL: '9' })).message).toMatch(
    /APP_MAX_POOL is set, .*default or an alias/,
  )
})

test('zod versions that do not work, or do not work together, are named', () => {
  expect(errorOf(() => load(z323.object({}), {})).message).toMatch(/zod 3\.23 or older.*3\.24/)
  expect(errorOf(() => load(undefined, {}).config.parse('a', z323.string())).message).toMatch(/zod 3\.23 or older/)
  for (const make of [
    () => z3.object({ a: port() }),
    () => z.object({ a: z3.number() }),
    () => v.object({ a: port() }),
  ]) {
    expect(errorOf(() => load(make(), {}, { a: 1 })).message).toMatch(/mixes parts of zod 4 with parts of zod 3/)
  }
})

describe('with no schema', () => {
  const mapped = (mapping, defaults, vars, options) => {
    const warnings = []
    const files = { 'default.json': defaults, 'custom-environment-variables.json': mapping }
    return { values: configOf(files, { vars, onWarning: (text) => warnings.push(text), ...options }).values, warnings }
  }
  const SERVICE = { REDIS_PORT: 'tcp://10.1.2.3:6379', REDIS_SERVICE_HOST: '10.1.2.3' }

  test.each([
    [{ port: 'REDIS_PORT' }, { port: 6379 }],
    [{ port: { __name: 'REDIS_PORT', __format: 'number' } }, { port: 6379 }],
    [{ listen: 'REDIS_PORT' }, { listen: '6379' }],
    [{ redisPort: 'REDIS_PORT' }, {}],
  ])("%j passes over the URL that Kubernetes gives a Service's port", (mapping, defaults) => {
    expect(mapped(mapping, defaults, SERVICE, { strict: true })).toEqual({
      values: defaults,
      warnings: [expect.stringMatching(/^REDIS_PORT .*Kubernetes.*REDIS_SERVICE_PORT/)],
    })
  })

  test('a key that wants that URL gets it', () => {
    expect(mapped({ url: 'REDIS_PORT' }, {}, SERVICE)).toEqual({ values: { url: SERVICE.REDIS_PORT }, warnings: [] })
  })

  test('text that says false over a boolean is told of, and passes under strict', () => {
    const args = [{ skipAuth: 'SKIP_AUTH' }, { skipAuth: false }, { SKIP_AUTH: 'false' }]
    expect(mapped(...args)).toEqual({
      values: { skipAuth: 'false' },
      warnings: [expect.stringMatching(/^SKIP_AUTH .*counts as true.*__format/)],
    })
    expect(mapped(...args, { strict: true }).warnings).toEqual([expect.stringMatching(/^SKIP_AUTH .*counts as true/)])
    expect(mapped(...args, { schema: z.object({ skipAuth: z.boolean() }) })).toEqual({
      values: { skipAuth: false },
      warnings: [],
    })
  })

  test('quotes that were left in a variable are told of', () => {
    const defaults = { shops: ['x'], name: 'x', port: 1 }
    expect(load(undefined, { APP_SHOPS: '"a,b,c"' }, defaults).warnings).toEqual([
      expect.stringMatching(/^APP_SHOPS: .*--env-file/),
    ])
    expect(load(undefined, { APP_NAME: "'shop'" }, defaults, { strict: true }).warnings).toEqual([
      expect.stringMatching(/^APP_NAME: .*quotes/),
    ])
    expect(errorOf(() => load(undefined, { APP_PORT: '"80"' }, defaults)).message).toMatch(
      /is not a number.*--env-file/,
    )
    expect(load(undefined, { APP_SHOPS: '["a","b"]', APP_NAME: '"a" or "b"' }, defaults).warnings).toEqual([])
  })
})
