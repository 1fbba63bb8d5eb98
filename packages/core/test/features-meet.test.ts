// Inputs that use two features at once. combined.test.ts generates more of them.
import { inspect } from 'node:util'
import { Config, defer, defineModule } from '@isoconf/node/public'
import { configOf, errorOf, SEALED } from '@isoconf/node/test/fixtures'
import { secret, setting } from '@isoconf/schema/public'
import { envVars, flags } from '@isoconf/sources/public'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod3'

const n = z.number()
const doubled = n.transform((value) => value * 2)
const isOrdered = ({ min, max }) => min <= max
const pathsOf = (error) => error.issues.map(({ path }) => path)

const load = (options) => new Config({ ...SEALED, sources: [envVars({ prefix: 'APP' })], ...options })
const libraryOf = (pool) => defineModule({ name: 'lib', defaults: {}, schema: z.object({ pool }) })

/** Each way to set one key of the section `pool`. It gives the section as `schema` makes it. */
const WAYS = Object.entries({
  envVars: (schema, key, value) => load({ schema, vars: { [`APP_POOL_${key.toUpperCase()}`]: `${value}` } }),
  'a mapped variable': (schema, key, value) =>
    configOf({ 'custom-environment-variables.json': { pool: { [key]: 'X' } } }, { schema, vars: { X: `${value}` } }),
  'a flag': (schema, key, value) => load({ schema, sources: [flags()], argv: [`--pool.${key}=${value}`] }),
  overrides: (schema, key, value) => load({ schema, overrides: { pool: { [key]: value } } }),
  with: (schema, key, value) => load({ schema }).with({ pool: { [key]: value } }),
  'with on a scope': (schema, key, value) => {
    const scope = load({ schema }).scope('pool')
    return { get: () => scope.with({ [key]: value }).values }
  },
  'the options of a call': (schema, key, value) =>
    load().getModuleConfig(defineModule({ name: 'lib', defaults: {}, schema }), { pool: { [key]: value } }),
}).map(([name, set]) => [name, (schema, key, value) => set(schema, key, value).get('pool')])

describe.each(WAYS)("a section's default, with a key set by %s", (_, setIn) => {
  const set = (pool, key, value) => setIn(z.object({ pool }), key, value)
  const range = z.object({ min: n.default(1), max: n.default(100) })

  test.each([[['max']], [['min']], [[]], [['other']]])('is dropped if a rule with the path %j refuses it', (path) => {
    const pool = range.refine(isOrdered, { path }).default({ min: 1, max: 10 })
    expect(set(pool, 'min', 5)).toEqual({ min: 5, max: 10 })
    expect(set(pool, 'min', 50)).toEqual({ min: 50, max: 100 })
  })

  test('is dropped where it is an input too', () => {
    const ofZod3 = z3.object({ min: z3.number().default(1), max: z3.number().default(100) })
    const ofValibot = v.object({ min: v.optional(v.number(), 1), max: v.optional(v.number(), 100) })
    const start = { min: 1, max: 10 }
    for (const schema of [
      z.object({ pool: range.refine(isOrdered, { path: ['max'] }).prefault(start) }),
      z3.object({ pool: ofZod3.refine(isOrdered, { path: ['max'] }).default(start) }),
      v.object({ pool: v.optional(v.pipe(ofValibot, v.forward(v.check(isOrdered), ['max'])), start) }),
    ]) {
      expect(setIn(schema, 'min', 5)).toEqual({ min: 5, max: 10 })
      expect(setIn(schema, 'min', 50)).toEqual({ min: 50, max: 100 })
    }
  })

  test.each([[['max']], [['min']], [[]]])('gives the first error if dropping does not help, path %j', (path) => {
    const pool = z.object({ min: n, max: n }).refine(isOrdered, { path, message: 'min is above max' })
    const error = errorOf(() => set(pool.default({ min: 1, max: 10 }), 'min', 50))
    expect(error).toMatchObject({ code: 'VALIDATION', message: expect.stringContaining('min is above max') })
    expect(error.message).not.toContain('is missing')
  })

  test('is no way around a rule that refuses the defaults of the members too', () => {
    const pool = range.refine(isOrdered, { path: ['max'] }).default({ min: 1, max: 10 })
    expect(errorOf(() => set(pool, 'min', 500)).code).toBe('VALIDATION')
  })

  test('keeps the output of a member with a transform, and does not run that on it', () => {
    const seen = []
    const twice = n.transform((value) => seen.push(value) && value * 2)
    const pool = z.object({ twice, size: n }).default({ twice: 4, size: 1 })
    expect(set(pool, 'size', 2)).toEqual({ twice: 4, size: 2 })
    expect(seen).toEqual([])
    expect(set(pool, 'twice', 3)).toEqual({ twice: 6, size: 1 })
  })

  test('keeps an output that is no valid input', () => {
    const hosts = z.string().transform((text) => text.split(';'))
    const pool = z.object({ hosts, size: n }).default({ hosts: ['a', 'b'], size: 1 })
    expect(set(pool, 'size', 2)).toEqual({ hosts: ['a', 'b'], size: 2 })
  })

  test('shows that output to a rule', () => {
    const pool = z.object({ min: n, max: doubled }).refine(isOrdered).default({ min: 1, max: 4 })
    expect(set(pool, 'min', 4)).toEqual({ min: 4, max: 4 })
    expect(errorOf(() => set(pool, 'min', 6)).code).toBe('VALIDATION')
  })

  test('goes through the transforms once if it is an input', () => {
    const pool = z.object({ twice: doubled, size: n })
    expect(set(pool.prefault({ twice: 4, size: 1 }), 'size', 2)).toEqual({ twice: 8, size: 2 })
    const ofZod3 = z3.object({ twice: z3.number().transform((value) => value * 2), size: z3.number() })
    const schema = z3.object({ pool: ofZod3.default({ twice: 4, size: 1 }) })
    expect(setIn(schema, 'size', 2)).toEqual({ twice: 8, size: 2 })
  })

  describe('and a transform on the section', () => {
    const inMs = (wait) => z.object({ wait, size: n }).transform((pool) => ({ ...pool, wait: pool.wait * 1000 }))

    test.each([
      ['has no default', n],
      ['has another default', n.default(9)],
    ])('asks for a key that nobody set, if it %s', (_, wait) => {
      const error = errorOf(() => set(inMs(wait).default({ wait: 5000, size: 1 }), 'size', 2))
      expect(error.code).toBe('VALIDATION')
      expect(pathsOf(error)).toEqual([expect.stringMatching(/pool\.wait$/)])
    })

    test('loads if the default of that key comes out the same', () => {
      expect(set(inMs(n.default(5)).default({ wait: 5000, size: 1 }), 'size', 2)).toEqual({ wait: 5000, size: 2 })
    })

    test('is mixed in if it is an input', () => {
      expect(set(inMs(n).prefault({ wait: 5, size: 1 }), 'size', 2)).toEqual({ wait: 5000, size: 2 })
    })
  })
})

describe("a section's default", () => {
  test('is kept outside the refused object', () => {
    const idle = z.object({ min: n, max: n.default(100) }).refine(isOrdered, { path: ['max'] })
    const pool = z.object({ size: n.default(0), idle }).default({ size: 7, idle: { min: 1, max: 10 } })
    const config = load({ schema: z.object({ pool }), vars: { APP_POOL_IDLE_MIN: '50' } })
    expect(config.get('pool')).toEqual({ size: 7, idle: { min: 50, max: 100 } })
  })

  test('is not taken for an input of a transform above the section', () => {
    const schemaWith = (wait) =>
      z
        .object({ idle: z.object({ wait, size: n }) })
        .transform(({ idle }) => ({ idle: { ...idle, wait: idle.wait * 1000 } }))
        .default({ idle: { wait: 5000, size: 1 } })
    const loadWith = (wait) => load({ schema: z.object({ pool: schemaWith(wait) }), vars: { APP_POOL_IDLE_SIZE: '2' } })
    expect(loadWith(n.default(5)).get('pool.idle')).toEqual({ wait: 5000, size: 2 })
    expect(pathsOf(errorOf(() => loadWith(n)))).toEqual(['pool.idle.wait'])
  })

  test('gives way to no other default of a member, below a transform', () => {
    const idle = z.object({ wait: n.default(9), size: n }).default({ wait: 5, size: 1 })
    const pool = z.object({ idle }).transform(({ idle }) => ({ idle: { ...idle, wait: idle.wait * 1000 } }))
    let answer
    try {
      answer = load({ schema: z.object({ pool }), vars: { APP_POOL_IDLE_SIZE: '2' } }).get('pool.idle.wait')
    } catch (error) {
      answer = pathsOf(error)
    }
    expect([5000, ['pool.idle.wait']]).toContainEqual(answer)
  })

  describe.each([[['max']], [[]]])('that a rule with the path %j refuses', (path) => {
    const range = z.object({ min: n.default(1), max: n.default(100) })
    const pool = range.refine(isOrdered, { path }).default({ min: 1, max: 10 })
    const schema = z.object({ pool, url: z.string() })

    test('is dropped while allowUnset leaves another value out', () => {
      const config = load({ schema, vars: { APP_POOL_MIN: '50' }, allowUnset: true })
      expect(config.values).toEqual({ pool: { min: 50, max: 100 } })
    })

    test('is dropped while a listed library waits for a value from its caller', () => {
      const library = defineModule({ name: 'lib', defaults: {}, schema })
      const config = load({ modules: [library], vars: { APP_LIB_POOL_MIN: '50' } })
      expect(config.getModuleConfig(library, { url: 'x' }).get('pool')).toEqual({ min: 50, max: 100 })
    })
  })

  test.each([
    ['a reference', '${self.pool.max}'],
    ['a deferred value', defer((config) => config.pool.max)],
  ])('is not dropped once %s has read it', (_, limit) => {
    for (const path of [['max'], []]) {
      const range = z.object({ min: n.default(1), max: n.default(100) })
      const pool = range.refine(isOrdered, { path, message: 'min is above max' }).default({ min: 1, max: 10 })
      const options = { schema: z.object({ pool, limit: n }), defaults: { limit }, interpolate: true }
      expect(load({ ...options, vars: { APP_POOL_MIN: '5' } }).values).toEqual({ pool: { min: 5, max: 10 }, limit: 10 })
      expect(errorOf(() => load({ ...options, vars: { APP_POOL_MIN: '50' } })).message).toContain('min is above max')
    }
  })
})

describe("a list in a section's default", () => {
  const schemaOf = (list, fallback) =>
    z.object({ cors: z.object({ list, age: n }).default({ list: fallback, age: 1 }) })
  const texts = schemaOf(z.array(z.string()), ['dev1', 'dev2', 'dev3'])

  test('is replaced whole by a variable, and keeps its other elements under an index', () => {
    expect(load({ schema: texts, vars: { APP_CORS_LIST: 'prod' } }).get('cors')).toEqual({ list: ['prod'], age: 1 })
    expect(load({ schema: texts, vars: { APP_CORS_LIST_0: 'prod' } }).get('cors.list')).toEqual([
      'prod',
      'dev2',
      'dev3',
    ])
  })

  test('gives nothing to the input of a transform', () => {
    const schema = schemaOf(
      z.string().transform((text) => text.split(',')),
      ['a', 'b', 'c'],
    )
    expect(load({ schema, vars: { APP_CORS_LIST: 'q,r' } }).get('cors.list')).toEqual(['q', 'r'])
  })
})

test("an extension's defaults keep the rest of a section's default", () => {
  const library = libraryOf(z.object({ max: n.default(1), wait: doubled.default(2) }).default({ max: 3, wait: 500 }))
  const wrapper = defineModule({ extends: library, defaults: { pool: { max: 7 } } })
  expect(load().getModuleConfig(wrapper).get('pool')).toEqual({ max: 7, wait: 500 })
})

describe("a default of the application's schema, in a library's section", () => {
  const twice = v.pipe(
    v.number(),
    v.transform((value) => value * 2),
  )
  const [inZod, inValibot] = [z.object({ ttl: doubled.prefault(2) }), v.object({ ttl: v.optional(twice, 2) })]
  const bare = z.object({ ttl: doubled })
  const lists = z.object({ ttl: z.array(doubled) })

  test.each([
    ["the library's own", inZod, z.object({ lib: inZod.prefault({}) }), 4],
    ["the library's own, in Valibot", inValibot, v.object({ lib: v.optional(inValibot, {}) }), 4],
    ['an input', bare, z.object({ lib: bare.prefault({ ttl: 5 }) }), 10],
    ['an output', bare, z.object({ lib: bare.default({ ttl: 10 }) }), 10],
    ['a list of outputs', lists, z.object({ lib: lists.default({ ttl: [10] }) }), [10]],
    ['one that no transform has seen', bare, z.object({ lib: z.object({ ttl: n.default(8) }).prefault({}) }), 16],
  ])('is transformed once, if it is %s', (_, own, schema, expected) => {
    const library = defineModule({ name: 'lib', defaults: {}, schema: own })
    const config = load({ schema, modules: [library] })
    expect([config.get('lib.ttl'), config.getModuleConfig(library).get('ttl')]).toEqual([expected, expected])
  })
})

test('an old name inside a computed value gives a warning, which does not fail strict', () => {
  const warnings = []
  const [renamed, db] = [{ 'db.size': 'db.pool' }, defer(() => ({ size: 4 }))]
  const options = { strict: true, onWarning: (message) => warnings.push(message) }
  load({ ...options, renamed, defaults: { db } })
  load(options).getModuleConfig(defineModule({ name: 'lib', defaults: {}, renamed }), { db })
  load({ ...options, renamed, defaults: { db: defer(() => ({ pool: 4 })) } })
  expect(warnings).toEqual([
    expect.stringMatching(/^defaults: db\.size: this is an old name .* Rename it to db\.pool\.$/),
    expect.stringMatching(/^overrides: lib\.db\.size: this is an old name .* Rename it to lib\.db\.pool\./),
  ])
})

describe('a text that is built from the variable of a secret key', () => {
  const library = defineModule({ name: 'lib', defaults: {}, variables: { code: 'APP_CODE' }, secrets: ['code'] })
  const defaults = { link: 'x/${APP_CODE}', other: 'x/${REGION}' }
  const options = { defaults, interpolate: true, vars: { APP_CODE: 'plum', REGION: 'north' } }
  const code = setting(secret(), { variable: 'APP_CODE' })

  test.each([
    ['a declaration', { schema: z.looseObject({ code }), sources: [] }],
    ['envVars', { secrets: ['code'] }],
    ['a library', { modules: [library], sources: [] }],
  ])('is masked, where %s names the variable', (_, more) => {
    expect(load({ ...options, ...more }).toJSON()).toMatchObject({ link: '[secret]', other: 'x/north' })
  })

  test("is masked in a library's view, and in an error", () => {
    const host = load({ ...options, defaults: { lib: defaults }, secrets: ['code'] })
    expect(host.getModuleConfig(defineModule({ name: 'lib', defaults: {} })).toJSON().link).toBe('[secret]')
    const error = errorOf(() => load({ ...options, schema: z.object({ code, link: z.url() }) }))
    expect(error.message).toMatch(/link: Invalid URL, got \[secret\]/)
  })
})

test("a section's default that is dropped gives a warning, if a key changes by that", () => {
  const range = z.object({ min: n.default(0), max: n, tls: z.boolean().default(false) }).refine(isOrdered)
  const warningsOf = (fallback, max) => {
    const warnings = []
    const schema = z.object({ pool: range.default(fallback) })
    load({ schema, vars: { APP_POOL_MAX: max }, strict: true, onWarning: (message) => warnings.push(message) })
    return warnings
  }
  expect(warningsOf({ min: 10, max: 20, tls: true }, '15')).toEqual([])
  expect(warningsOf({ min: 10, max: 20, tls: true }, '5')).toEqual([
    expect.stringMatching(/^APP_POOL_MAX: pool: the schema refuses this beside the section's default/),
  ])
})

test.each([
  [{ database: 'db', 'database.size': 'db.pool' }],
  [{ 'database.size': 'db.pool', database: 'db' }],
  [{ database: 'db', 'db.size': 'db.pool' }],
])('a key that is renamed inside a renamed section arrives, with %j', (renamed) => {
  const options = { renamed, onWarning() {} }
  const database = { host: 'h', size: 7 }
  expect(load(options).with({ database }).get('db')).toEqual({ host: 'h', pool: 7 })
  const mapping = { 'custom-environment-variables.json': { database: { size: 'SIZE' } } }
  expect(configOf(mapping, { ...options, vars: { SIZE: '7' } }).values).toEqual({ db: { pool: '7' } })
})

describe('parse', () => {
  const vars = { APP_POOL__SIZE: '2', APP_LIB__POOL__SIZE: '2' }

  test("applies a section's default, as the instance's schema would", () => {
    const config = load({ vars })
    const pool = z.object({ twice: doubled, size: n })
    expect(config.parse('pool', pool.default({ twice: 4, size: 1 }))).toEqual({ twice: 4, size: 2 })
    expect(config.parse('pool', pool.prefault({ twice: 4, size: 1 }))).toEqual({ twice: 8, size: 2 })
    expect(config.scope('lib').parse('pool', pool.default({ twice: 4, size: 1 }))).toEqual({ twice: 4, size: 2 })
  })

  test("does not apply it to a section that the defaults have, as the instance's schema would not", () => {
    const pool = z.object({ min: n, max: n }).default({ min: 1, max: 10 })
    expect(pathsOf(errorOf(() => load({ defaults: { pool: { min: 5 } } }).parse('pool', pool)))).toEqual(['pool.max'])
  })

  describe.each([
    ['a member', z.object({ size: doubled })],
    ['the section', z.object({ size: n }).transform(({ size }) => ({ size: size * 2 }))],
    ['a member, that changes its type', z.object({ size: n.transform((size) => `${size * 2}`) })],
  ])('gives what get gives, with a transform on %s', (_, pool) => {
    test("for the instance's schema", () => {
      const config = load({ schema: z.object({ pool }), vars })
      expect(Number(config.get('pool.size'))).toBe(4)
      expect(config.parse('pool', pool)).toEqual(config.get('pool'))
    })

    test("for a listed library's schema", () => {
      const library = libraryOf(pool)
      const config = load({ modules: [library], vars })
      expect(Number(config.get('lib.pool.size'))).toBe(4)
      expect(config.parse('lib.pool', pool)).toEqual(config.get('lib.pool'))
      expect(config.getModuleConfig(library).parse('pool', pool)).toEqual(config.get('lib.pool'))
    })
  })

  test('gives what get gives for a single value', () => {
    const config = load({ schema: z.object({ pool: z.object({ size: doubled }) }), vars })
    expect(config.parse('pool.size', doubled)).toBe(4)
    expect(config.scope('pool').parse('size', doubled)).toBe(4)
  })

  test.each([z.string(), z.string().optional(), z.string().default('other')])(
    'throws as get does for a value that allowUnset left out, case %#',
    (schema) => {
      const config = load({ defaults: { db: { url: '${DB_URL}' } }, interpolate: true, allowUnset: true })
      const { code, message } = errorOf(() => config.get('db.url'))
      expect(code).toBe('MISSING_VARIABLE')
      expect(errorOf(() => config.parse('db.url', schema))).toMatchObject({ code, message })
    },
  )
})

describe('a secret stays one', () => {
  const TEXT = 'kept-out-of-sight'
  const same = { name: 'lib', version: '1.0.0', defaults: {} }
  const [marked, unmarked] = [z.object({ x: secret() }), z.object({ x: z.string() })]
  const host = () => load({ defaults: { lib: { x: TEXT } } })

  function expectMasked(config) {
    for (const each of [config, config.with({ other: 1 }), config.with({ other: 1 }).with({ other: 2 })]) {
      expect(JSON.stringify(each) + inspect(each, { depth: null }) + each.redact(`is ${TEXT}`)).not.toContain(TEXT)
      expect(each.get('lib.x')).toBe(TEXT)
    }
  }

  describe.each([
    ['secrets', { secrets: ['x'] }],
    ['a schema', { schema: marked }],
  ])('if %s marked it', (_, mark) => {
    test.each([
      ['a schema with no mark', { schema: unmarked }],
      ['other secrets', { secrets: ['y'] }],
      ['nothing but defaults', {}],
    ])('and a definition of the same name and version has %s', (_, rest) => {
      const definitions = [defineModule({ ...same, ...mark }), defineModule({ ...same, ...rest })]
      for (const inOrder of [definitions, definitions.toReversed()]) {
        const config = host()
        for (const definition of inOrder) config.getModuleConfig(definition)
        expectMasked(config)
      }
    })
  })

  test.each([undefined, '1.0.0'])('after a second setModuleDefaults with another schema, version %s', (version) => {
    const config = host()
    config.setModuleDefaults('lib', {}, { version, schema: marked })
    const second = config.setModuleDefaults('lib', {}, { version, schema: unmarked })
    expectMasked(config)
    expect(JSON.stringify(second.getConfig())).not.toContain(TEXT)
  })
})

describe('the options of a call, with a function and only some keys of a group', () => {
  const library = defineModule({ name: 'lib', defaults: { hooks: { retries: 3, onA: null } } })
  const hooksFor = (hooks) => load().getModuleConfig(library, { hooks }).get('hooks')

  test.each([
    () => 'retry it',
    () => 'retry this',
    () => ({ this: 1 }),
    function () {
      return typeof this
    },
  ])('are merged whatever the text of the function, case %#', (onA) => {
    const hooks = hooksFor({ onA })
    expect(hooks.retries).toBe(3)
    expect(hooks.onA()).toEqual({ onA }.onA())
  })

  test("leave a method its hold on the state of the caller's object", () => {
    const given = {
      count: 0,
      lines: [],
      onA(line) {
        this.count++
        this.lines.push(line)
      },
    }
    const hooks = hooksFor(given)
    hooks.onA('first')
    hooks.onA('second')
    expect(given).toMatchObject({ count: 2, lines: ['first', 'second'] })
    expect(hooks.retries).toBe(3)
  })

  test('are passed on as they are if they have all the keys', () => {
    const given = { retries: 1, onA: () => 'retry this' }
    expect(hooksFor(given)).toBe(given)
  })
})

describe("a library's view takes renamed keys", () => {
  const defaults = { tries: 3, smtp: { host: 'localhost', port: 25 } }
  const renamed = { old: 'tries', 'smtp.server': 'smtp.host', mail: 'smtp' }
  const schema = z.object({ tries: n, smtp: z.object({ host: z.string(), port: n }) })

  describe.each([
    ['no schema', {}],
    ['a schema', { schema }],
  ])('with %s', (_, rest) => {
    const library = defineModule({ name: 'lib', defaults, renamed, ...rest })
    const viewOf = (options) => load({ onWarning: () => {} }).getModuleConfig(library, options)

    test.each([
      [{ old: 5 }, { ...defaults, tries: 5 }],
      [
        { old: 5, tries: 6 },
        { ...defaults, tries: 6 },
      ],
      [{ smtp: { server: 'mx' } }, { tries: 3, smtp: { host: 'mx', port: 25 } }],
      [{ mail: { port: 587 } }, { tries: 3, smtp: { host: 'localhost', port: 587 } }],
    ])('in with(%j), as in the options of a call', (overrides, expected) => {
      expect(viewOf(overrides).values).toEqual(expected)
      expect(viewOf().with(overrides).values).toEqual(expected)
      expect(viewOf().with({ tries: 3 }).with(overrides).values).toEqual(expected)
    })

    test('in with on a scope', () => {
      expect(viewOf().scope('smtp').with({ server: 'mx' }).values).toEqual({ host: 'mx', port: 25 })
    })
  })
})

describe("the wording of a schema's message decides nothing", () => {
  const MESSAGES = [
    'lacks an @',
    'is missing an @',
    'is missing',
    'Required',
    'the schema has no such key. Remove it, or correct its spelling',
  ]
  const list = (schema, lib) =>
    load({ defaults: { lib }, modules: [defineModule({ name: 'lib', defaults: {}, schema })] })

  test.each(MESSAGES)('a wrong value of a listed library fails the start: %s', (message) => {
    const schema = z.object({ from: z.string().refine((text) => text.includes('@'), message) })
    expect(pathsOf(errorOf(() => list(schema, { from: 'nobody' })))).toEqual(['lib.from'])
  })

  test.each(MESSAGES)('a missing value, which a call may supply, does not: %s', (message) => {
    expect(() => list(z.object({ from: z.string(message) }), {})).not.toThrow()
  })

  test.each(MESSAGES)('nor does a rule about a whole object: %s', (message) => {
    const smtp = z.object({ url: z.string().optional(), port: n }).refine(({ url }) => url, message)
    expect(() => list(z.object({ smtp }), { smtp: { port: 25 } })).not.toThrow()
  })
})

describe.each([
  ['the option', { strict: true }, {}],
  ['NODE_CONFIG_STRICT_MODE', {}, { NODE_CONFIG_STRICT_MODE: '1' }],
])('strict, turned on by %s', (_, strict, strictVars) => {
  function warned(vars, options) {
    const warnings = []
    const files = {
      'default.json': { debug: true, hosts: ['localhost'] },
      'custom-environment-variables.json': { debug: 'DEBUG', hosts: 'HOSTS' },
    }
    const onWarning = (text) => warnings.push(text)
    const config = configOf(files, { ...strict, ...options, vars: { ...strictVars, ...vars }, onWarning })
    return { config, warnings }
  }

  test.each(['false', '0', 'off'])('only warns of the text %s over a boolean', (DEBUG) => {
    const { config, warnings } = warned({ DEBUG })
    expect(config.get('debug')).toBe(DEBUG)
    expect(warnings).toEqual([expect.stringContaining('DEBUG')])
  })

  test.each(['"a,b"', "'a,b'"])('only warns of the list %s, split inside its quotes', (HOSTS) => {
    const { config, warnings } = warned({ HOSTS }, { schema: z.object({ hosts: z.array(z.string()) }) })
    expect(config.get('hosts')).toHaveLength(2)
    expect(warnings).toEqual([expect.stringContaining('HOSTS')])
  })

  test('still fails for a warning of another kind', () => {
    expect(errorOf(() => warned({}, { env: 'prodution' })).code).toBe('STRICT')
  })
})

describe('a null section', () => {
  const library = defineModule({ name: 'm', version: '2.1.0', defaults: { a: 0, b: 0, c: 0 } })
  const lower = { m: { a: 1 }, 'm:2': { b: 2 }, 'm:2.1': { c: 3 } }

  test.each([
    ['m', { a: 0, b: 2, c: 3 }],
    ['m:2', { a: 1, b: 0, c: 3 }],
    ['m:2.1', { a: 1, b: 2, c: 0 }],
  ])('"%s" takes back that section alone', (name, expected) => {
    const inFile = configOf({ 'default.json': lower, 'local.json': { [name]: null } })
    expect(inFile.getModuleConfig(library).values).toEqual(expected)
    const overridden = load({ defaults: lower }).with({ [name]: null })
    expect(overridden.getModuleConfig(library).values).toEqual(expected)
  })
})
