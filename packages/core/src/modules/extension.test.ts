import { readFileSync } from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import { Config, defer, defineModule, replace } from '@isoconf/node/public'
import { configOf, errorOf, SEALED } from '@isoconf/node/test/fixtures'
import { secret, setting } from '@isoconf/schema/public'
import { envVars } from '@isoconf/sources/public'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

const DEFAULTS = { host: 'localhost', login: '', pool: { min: 0, max: 10 } }
const dbOf = (more) =>
  defineModule({
    name: 'db',
    version: '1.0.0',
    defaults: DEFAULTS,
    variables: { host: 'DB_HOST', login: 'DB_LOGIN' },
    secrets: ['login'],
    ...more,
  })
const db = dbOf()
const analytics = defineModule({ extends: db, name: 'analytics', variables: { host: 'ANALYTICS_HOST' } })
const wrapperOf = (max, base = db) => defineModule({ extends: base, defaults: { pool: { max } } })
const of = (defaults = {}, options = {}) => new Config({ ...SEALED, defaults, ...options })

describe('an extension', () => {
  test('under another name reads its own sections and variables, and none of the library', () => {
    const config = of(
      { db: { login: 'first', pool: { max: 50 } }, 'db:1': { host: 'a' }, 'analytics:1': { pool: { min: 1 } } },
      { vars: { DB_LOGIN: 'first', ANALYTICS_HOST: 'second' } },
    )
    expect(config.getModuleConfig(analytics).values).toEqual({ host: 'second', login: '', pool: { min: 1, max: 10 } })
  })

  test("has its defaults above the library's, and below all else", () => {
    const inner = wrapperOf(3, wrapperOf(2))
    const { value, overridden } = of({ db: { pool: { max: 50 } } })
      .getModuleConfig(inner)
      .explain('pool.max')
    expect([value, ...overridden.map((each) => [each.value, each.origin.source])]).toEqual([
      50,
      [3, 'defaults of db 1.0.0 (extended) (extended)'],
      [2, 'defaults of db 1.0.0 (extended)'],
      [10, 'defaults of db 1.0.0'],
    ])
  })

  test('under the same name keeps the variables and old names, and adds its own', () => {
    const inner = defineModule({
      extends: dbOf({ renamed: { user: 'login' } }),
      variables: { pool: { max: 'MAX' } },
      renamed: { least: 'pool.min' },
    })
    const config = of({ db: { user: 'u', least: 1 } }, { vars: { DB_HOST: 'h', MAX: '7' }, onWarning() {} })
    expect(config.getModuleConfig(inner).values).toEqual({ host: 'h', login: 'u', pool: { min: 1, max: 7 } })
  })

  test('computes the deferred defaults once, over its own', () => {
    const base = dbOf({ defaults: { n: 1, twice: defer((own) => own.n * 2), tls: { a: 1 } } })
    const inner = defineModule({
      extends: base,
      defaults: { n: defer((_, original) => original + 1), tls: replace({ b: 1 }) },
    })
    const values = { n: 2, twice: 4, tls: { b: 1 } }
    expect(of().getModuleConfig(inner).values).toEqual(values)
    // An earlier isoconf reads no more than this.
    expect(of().getModuleConfig({ name: 'db', defaults: inner.defaults }).values).toEqual(values)
  })

  test.each(['1.0.0', undefined])('of version %s is seen by no other, and not by the library', (version) => {
    const base = dbOf({ version })
    const all = [wrapperOf(2, base), base, wrapperOf(3, base)]
    for (const modules of [[], all, all.toReversed()]) {
      const config = of({}, { modules })
      expect(all.map((each) => config.getModuleConfig(each).get('pool.max'))).toEqual([2, 10, 3])
      expect(config.find('db.pool.max')).toBe(modules.length > 0 ? 10 : undefined)
    }
    expect(of({}, { modules: [all[0]] }).get('db.pool.max')).toBe(2)
    expect(of({}, { modules: [all[0], all[2]] }).has('db')).toBe(false)
  })

  test("keeps the library's secrets, whatever it gives itself", () => {
    const base = dbOf({ schema: z.looseObject({ signer: secret() }) })
    const own = defineModule({ extends: base, name: 'own', schema: z.looseObject({}), secrets: ['host', '!login'] })
    for (const modules of [[], [own]]) {
      const config = of({ own: { login: 'MARKER1', signer: 'MARKER2', host: 'MARKER3' } }, { modules })
      expect(inspect([config.getModuleConfig(own), config, config.layers], { depth: 9 })).not.toContain('MARKER')
    }
  })

  test("under another name has none of the variables that the library's schema declares", () => {
    const schema = z.object({
      host: setting(z.string(), { variable: 'DB_HOST', deprecated: 'OLD_HOST' }),
      login: setting(z.string(), { variable: 'DB_LOGIN', secret: true }),
      tags: setting(z.record(z.string(), z.string()).default({}), { variable: 'DB_TAG_*' }),
    })
    const base = defineModule({ name: 'db', schema, defaults: { host: '', login: '' } })
    const second = defineModule({ extends: base, name: 'second' })
    const own = schema.extend({ host: setting(z.string(), { variable: 'THIRD_HOST' }) })
    const third = defineModule({ extends: base, name: 'third', schema: own })
    const all = [defineModule({ extends: base }), second, defineModule({ extends: second }), third]
    const vars = { DB_HOST: 'h', OLD_HOST: 'o', DB_LOGIN: 'l', DB_TAG_A: 'a', APP_SECOND_HOST: 's', THIRD_HOST: 't' }
    for (const modules of [[], all]) {
      const config = of({ fourth: {} }, { vars, modules, sources: [envVars({ prefix: 'APP' })] })
      const views = [...all.map((each) => config.getModuleConfig(each)), base.getConfig(config.scope('fourth'))]
      expect(views.map(({ values }) => values)).toEqual([
        { host: 'h', login: 'l', tags: { a: 'a' } },
        ...['s', 's', 't', ''].map((host) => ({ host, login: '', tags: {} })),
      ])
    }
  })

  test('that is listed is checked at start, and takes variables by its own name', () => {
    const options = (max) => ({
      modules: [db, analytics],
      sources: [envVars({ prefix: 'APP' })],
      vars: { APP_ANALYTICS_POOL_MAX: max },
    })
    const config = of({}, options('4'))
    expect([config.get('analytics.pool.max'), config.get('db.pool.max')]).toEqual([4, 10])
    expect(() => of({}, options('x'))).toThrow(/analytics.pool.max.*library analytics 1.0.0/s)
  })

  test.each([
    [{ extends: 'db' }, '"extends"'],
    [{ extends: db, name: '' }, '"name"'],
    [{ extends: db, renamed: { host: 'h' } }, '"renamed"'],
  ])('with %j is refused', (description, named) => expect(() => defineModule(description)).toThrow(named))
})

test("an extension's variable for a declared key has the _FILE form too", () => {
  const schema = z.object({ login: setting(z.string(), { variable: 'DB_LOGIN' }) })
  const base = defineModule({ name: 'db', defaults: { login: '' }, schema })
  const second = defineModule({ extends: base, name: 'second', variables: { login: 'SECOND_LOGIN' } })
  const file = fileURLToPath(import.meta.url)
  const config = of({}, { vars: { SECOND_LOGIN_FILE: file } })
  expect(config.getModuleConfig(second).get('login')).toBe(readFileSync(file, 'utf8').trimEnd())
})

describe('a view as the argument', () => {
  const config = of({ db: { host: 'first' } })

  test('of the definition or an extension comes back as it is', () => {
    for (const definition of [db, dbOf(), analytics, wrapperOf(2, analytics)]) {
      const view = config.getModuleConfig(definition, { login: 'x' }).with({ host: 'h' })
      expect(db.getConfig(view)).toBe(view)
      expect(config.getModuleConfig(db, view)).toBe(view)
    }
  })

  test.each([
    ['another library', db, () => config.getModuleConfig(dbOf({ name: 'mailer' }))],
    ['another version', db, () => config.getModuleConfig(dbOf({ version: '2.0.0' }))],
    ['what it extends', analytics, () => config.getModuleConfig(db)],
    ['another extension', wrapperOf(2), () => config.getModuleConfig(wrapperOf(3))],
    ['a part of a library', db, () => config.getModuleConfig(db).scope('pool')],
    ['a whole instance', db, () => config],
    ['the section of another library', db, () => of({}, { modules: [dbOf({ name: 'mailer' })] }).scope('mailer')],
    [
      'what a transform moved',
      db,
      () => of({ a: { host: 'a' }, b: { host: 'b' } }, { schema: z.any().transform(({ a }) => ({ b: a })) }).scope('b'),
    ],
  ])('of %s is refused', (_, definition, view) => {
    const given = view()
    expect(errorOf(() => definition.getConfig(given))).toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining('cannot read this view'),
    })
  })

  test('options are no view, whatever their keys', () => {
    expect(config.getModuleConfig(db, { audit: true, explain: true }).get('audit')).toBe(true)
  })
})

describe('a scope as the argument', () => {
  const files = {
    'default.yaml':
      'db: { host: first, login: MARKER1 }\nanalytics: { host: second }\nreplicas: [{ login: MARKER2 }]\nby: { a.example: { host: dotted } }',
  }
  const vars = { DB_LOGIN: 'MARKER3', APP_ANALYTICS_POOL_MAX: '4', ANALYTICS_HOST: 'own' }
  const load = (options) => configOf(files, { vars, sources: [envVars({ prefix: 'APP' })], ...options })

  test("is read in place of the library's section, from its own instance", () => {
    const config = load()
    const view = of({ analytics: { host: 'other' } }).run(() => db.getConfig(config.scope('analytics')))
    expect(view.values).toEqual({ host: 'second', login: '', pool: { min: 0, max: 4 } })
    expect(view.explain('host').origin.line).toBe(2)
    expect(db.getConfig(config.scope('analytics'))).toBe(view)
    expect(db.getConfig(config.scope(['by', 'a.example'])).get('host')).toBe('dotted')
    expect(db.getConfig(config.scope('analytics').with({ host: 'h' })).values).toEqual({ ...view.values, host: 'h' })
  })

  test('may be an element of a list, and has its secrets masked by the instance', () => {
    const config = load()
    expect(db.getConfig(config.scope('replicas').scope('0')).values).toEqual({ ...DEFAULTS, login: 'MARKER2' })
    expect(JSON.stringify(config)).not.toContain('MARKER2')
  })

  test('goes through a wrapper', () => {
    const config = of({ analytics: { host: 'second' } })
    expect(db.getConfig(wrapperOf(2).getConfig(config.scope('analytics'))).values).toMatchObject({
      host: 'second',
      pool: { max: 2 },
    })
  })

  test("of a listed extension goes through a wrapper, with the extension's variables", () => {
    const view = wrapperOf(2).getConfig(load({ modules: [db, analytics], sources: [] }).scope('analytics'))
    expect(db.getConfig(view).values).toEqual({ host: 'own', login: '', pool: { min: 0, max: 2 } })
  })

  test("of the library's own section, or a listed extension's, gives their view", () => {
    const config = load({ modules: [analytics] })
    expect(db.getConfig(config.scope('db'))).toBe(config.getModuleConfig(db))
    expect(db.getConfig(config.scope('analytics'))).toBe(config.getModuleConfig(analytics))
  })
})

test('current is the running instance, if with made that from this one', async () => {
  const [config, other] = [of({ n: 0 }), of({ n: -1 })]
  const child = config.with({ n: 1 })
  const read = () => config.current.get('n')
  expect(config.current).toBe(config)
  expect(await Promise.all([1, 2, 3].map((n) => child.with({ n }).run(() => pause(4 - n).then(read))))).toEqual([
    1, 2, 3,
  ])
  expect([other.with({}).run(read), child.run(() => other.run(read))]).toEqual([0, 0])
  expect(config.with({ n: 2 }).run(() => child.current)).toBe(child)
  expect(config.run(() => child.current)).toBe(child)
})
