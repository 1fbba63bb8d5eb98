import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { inspect } from 'node:util'
import { Config, defer, defineModule, replace } from '@isoconf/node/public'
import { configOf, errorOf, folder, SEALED } from '@isoconf/node/test/fixtures'
import { secret } from '@isoconf/schema/public'
import { envVars, flags, secretsDir } from '@isoconf/sources/public'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'

const DEFAULTS = { retries: 3, maxSize: 1, sandbox: true, smtp: { host: 'localhost', port: 25 } }
const mailerOf = (more = {}) => defineModule({ name: 'mailer', version: '2.1.0', defaults: DEFAULTS, ...more })
const of = (defaults = {}, options = {}) => new Config({ ...SEALED, defaults, ...options })
const prefixed = (vars) => ({ vars, sources: [envVars({ prefix: 'APP' })] })

describe('a definition', () => {
  test('is a frozen copy of its description', () => {
    const defaults = {
      a: { b: 1 },
      get twice() {
        return this.a.b * 2
      },
    }
    const definition = defineModule({ name: 'm', defaults })
    defaults.a.b = 5
    expect(Object.isFrozen(definition) && Object.isFrozen(definition.defaults.a)).toBe(true)
    expect(of({ m: { a: { b: 2 } } }).getModuleConfig(definition).values).toEqual({ a: { b: 2 }, twice: 4 })
  })

  test.each([
    [{ name: undefined }, '"name"'],
    [{ name: 'mailer:2' }, '"name"'],
    [{ name: 'a.__proto__' }, '"name"'],
    [{ version: 2 }, '"version"'],
    [{ defaults: undefined }, '"defaults"'],
    [{ defaults: [] }, '"defaults"'],
    [{ defaults: JSON.parse('{"a":{"__proto__":1}}') }, 'defaults: a.__proto__'],
    [{ schema: {} }, '"schema"'],
    [{ variables: { smtp: { port: 25 } } }, 'variables: smtp.port'],
    [{ secrets: 'smtp.login' }, '"secrets"'],
    [{ renamed: { tries: 1 } }, '"renamed"'],
    [{ renamed: { retries: 'tries' } }, '"renamed" has retries'],
    [{ renamed: { a: 'b', b: 'retries' } }, '"renamed" has a'],
    [{ secret: [] }, 'Did you mean "secrets"?'],
  ])('with %j fails where it is made', (fields, named) => {
    expect(errorOf(() => mailerOf(fields)).message).toContain(named)
  })
})

describe('order', () => {
  test('each layer of the host applies with its version sections, and the variables lie above the files', () => {
    const settings = mailerOf({ variables: { retries: 'MAILER_RETRIES' } })
    const files = {
      'default.yaml': '"mailer:2": { retries: 5 }\nmailer: { retries: 4 }',
      'production.yaml': 'mailer: { retries: 6 }',
      'custom-environment-variables.json': { mailer: { retries: 'MAPPED' } },
    }
    const vars = { MAILER_RETRIES: '7', NODE_CONFIG: '{"mailer":{"retries":8}}', MAPPED: '9', APP_MAILER_RETRIES: '10' }
    const config = configOf(files, { env: 'production', ...prefixed(vars), overrides: { mailer: { retries: 11 } } })
    const { value, overridden } = config
      .with({ mailer: { retries: 12 } })
      .getModuleConfig(settings, { retries: 13 })
      .explain('retries')
    expect([value, ...overridden.map((each) => each.value)]).toEqual([13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3])
  })

  test('setModuleDefaults keeps its order, and audit reports the override that it hides', () => {
    const config = configOf({ 'default.yaml': '"mailer:2": { retries: 5 }' }).with({
      mailer: { retries: 0, host: 'fake' },
    })
    expect(config.setModuleDefaults('mailer', DEFAULTS, '2.1.0').getConfig().get('retries')).toBe(5)
    expect(config.audit()).toMatchObject([
      { path: 'mailer.retries', origin: { source: 'overrides' }, message: expect.stringContaining('default.yaml:1') },
    ])
    const other = of({}, { vars: { MAILER_HOST: 'real' } }).with({ mailer: { host: 'fake' } })
    other.setModuleDefaults(
      'mailer',
      {},
      { dir: folder({ 'custom-environment-variables.json': { host: 'MAILER_HOST' } }) },
    )
    expect(other.audit()).toMatchObject([{ path: 'mailer.host', message: expect.stringContaining('MAILER_HOST') }])
  })
})

const WAYS = {
  'a definition': (options, name, defaults) => of({}, options).getModuleConfig(defineModule({ name, defaults })),
  'a listed definition': (options, name, defaults) => {
    const definition = defineModule({ name, version: '1.0.0', defaults })
    const config = of({}, { ...options, modules: [definition] })
    expect(config.get(name)).toEqual(config.getModuleConfig(definition).values)
    return config.getModuleConfig(definition)
  },
  setModuleDefaults: (options, name, defaults) => of({}, options).setModuleDefaults(name, defaults).getConfig(),
}

describe.each(Object.entries(WAYS))('names and text, for %s', (_, view) => {
  const cache = { enabled: true, maxSize: 1, pin: '0000', hosts: ['a', 'b'] }

  test.each([
    ['cache', prefixed({ APP_CACHE__ENABLED: 'false', APP_CACHE__MAX_SIZE: '7' }), { enabled: false, maxSize: 7 }],
    ['cache', prefixed({ APP_CACHE_HOSTS_1: 'c', APP_OTHER_MAX_SIZE: '2' }), { hosts: ['a', 'c'] }],
    ['cache', prefixed({ APP_CACHE: '{"maxSize":7}' }), { maxSize: 7 }],
    ['cache', { ...prefixed({ APP_CACHE_PIN: '0123' }), defaults: { cache: { pin: 1111 } } }, { pin: '0123' }],
    ['cache', { ...prefixed({ APP_CACHE_ADMIN_PIN: '1' }), defaults: { cacheAdmin: { pin: 0 } } }, {}],
    ['cache', { vars: { CACHE_MAX_SIZE: '7' }, sources: [envVars()] }, { maxSize: 7 }],
    [
      'cache',
      { argv: ['--no-cache.enabled', '--cache.max-size', '7'], sources: [flags()] },
      { enabled: false, maxSize: 7 },
    ],
    [
      'cache',
      {
        vars: { APP_CACHE_MAX_SIZE: '7' },
        argv: ['--cache.max-size=8'],
        sources: [envVars({ prefix: 'APP' }), flags()],
      },
      { maxSize: 8 },
    ],
    ['lru-cache', prefixed({ APP_LRU_CACHE_MAX_SIZE: '7' }), { maxSize: 7 }],
    ['@scope/cache', prefixed({ APP_SCOPE_CACHE_MAX_SIZE: '7' }), { maxSize: 7 }],
    ['cache.io', prefixed({ APP_CACHE_IO_MAX_SIZE: '7' }), { maxSize: 7 }],
    [
      'cache.io',
      { defaults: { cache: {} }, ...prefixed({ APP_CACHE: '{"io":{"enabled":false}}', APP_CACHE_IO_MAX_SIZE: '7' }) },
      { enabled: false, maxSize: 7 },
    ],
    ['Cache', prefixed({ APP_CACHE_MAX_SIZE: '7', APP_CACHE_MORE: 'a' }), { maxSize: 7, more: 'a' }],
    [
      'cache',
      { defaults: { cacheDirFile: '' }, ...prefixed({ APP_CACHE_DIR_FILE: 'none', APP_CACHE_MAX_SIZE: '7' }) },
      { maxSize: 7 },
    ],
  ])('%s, case %#', (name, options, changed) => {
    expect(view(options, name, cache).values).toEqual({ ...cache, ...changed })
  })

  test('a store', () => {
    const sources = [secretsDir(folder({ 'cache.max_size': '7\n' }))]
    expect(view({ sources }, 'cache', cache).get('maxSize')).toBe(7)
  })
})

describe('values', () => {
  test("references, .env files and mapped text reach the library, with its defaults' types", () => {
    const files = {
      'default.yaml':
        'domain: example.org\nmailer:\n  password: ${SMTP_PASSWORD}\n  smtp: { host: "mail.${self.domain}", port: "${SMTP_PORT}" }',
      'custom-environment-variables.json': { mailer: { sandbox: 'SANDBOX' } },
    }
    const envFiles = join(folder({ '.env': 'SMTP_PASSWORD=hunter2\nSMTP_PORT=587\nSANDBOX=no' }), '.env')
    const settings = mailerOf({
      defaults: { ...DEFAULTS, format: '${level}: ${message}', next: defer((c) => c.smtp.port + 1) },
    })
    expect(configOf(files, { interpolate: true, envFiles }).getModuleConfig(settings).values).toEqual({
      ...DEFAULTS,
      sandbox: false,
      password: 'hunter2',
      smtp: { host: 'mail.example.org', port: 587 },
      format: '${level}: ${message}',
      next: 588,
    })
  })

  test("the schema's type comes before the default's", () => {
    const settings = defineModule({
      name: 'm',
      defaults: { wait: 5 },
      schema: z.object({ wait: z.coerce.string(), maxAge: z.number() }),
    })
    expect(of({}, prefixed({ APP_M_WAIT: '05', APP_M_MAX_AGE: '2' })).getModuleConfig(settings).values).toEqual({
      wait: '05',
      maxAge: 2,
    })
  })

  test('a bad value names the library, its version, and the variable or the line', () => {
    const said = (config, settings) => errorOf(() => config.getModuleConfig(settings)).message
    expect(said(of({}, prefixed({ APP_MAILER_MAX_SIZE: 'big' })), mailerOf())).toMatch(
      /^APP_MAILER_MAX_SIZE: mailer.maxSize: "big" is not a number.*mailer 2\.1\.0/s,
    )
    expect(said(of({}, { vars: { TRIES: 'x' } }), mailerOf({ variables: { retries: 'TRIES' } }))).toMatch(
      /^TRIES: .*mailer 2\.1\.0/s,
    )
    const strict = mailerOf({ schema: z.object({ retries: z.number() }) })
    expect(said(configOf({ 'default.yaml': 'mailer:\n  retries: many' }), strict)).toMatch(
      /default\.yaml:2:12: mailer.retries: .*mailer 2\.1\.0/s,
    )
  })

  test('text that setModuleDefaults cannot type is passed on, with a warning', () => {
    const warnings = []
    const config = of(
      {},
      { ...prefixed({ APP_M_WAIT: '30s' }), strict: true, onWarning: (text) => warnings.push(text) },
    )
    expect(config.setModuleDefaults('m', { wait: 5 }).getConfig().get('wait')).toBe('30s')
    expect(warnings).toEqual([expect.stringMatching(/^APP_M_WAIT: .*not a number/)])
  })

  test("the host's deferred value is computed once, for the host and all views", async () => {
    const defaults = { mailer: { id: defer(() => randomUUID()), smtp: defer(async () => ({ host: randomUUID() })) } }
    const config = await Config.load({ ...SEALED, defaults })
    const { id, smtp } = config.get('mailer')
    const settings = mailerOf({ defaults: { ...DEFAULTS, id: '' } })
    expect(config.getModuleConfig(settings, { smtp: { port: 1 } }).values).toMatchObject({
      id,
      smtp: { ...smtp, port: 1 },
    })
    expect(config.getModuleConfig(settings).values).toMatchObject({ id, smtp: { ...smtp, port: 25 } })
    const handle = config.setModuleDefaults('mailer', { id: '' })
    expect([handle.getConfig().get('id'), handle.getConfig({ retries: 1 }).get('id'), config.get('mailer.id')]).toEqual(
      [id, id, id],
    )
  })

  test.each([undefined, z.object({ mailer: z.object({ retries: z.number() }) })])(
    "one that takes the library's default gives one answer",
    (schema) => {
      const defaults = { mailer: { retries: defer((_, original = 0) => original + 1) } }
      const settings = mailerOf()
      const listed = of(defaults, { schema, modules: [settings] })
      expect([listed.get('mailer.retries'), listed.getModuleConfig(settings).get('retries')]).toEqual([4, 4])
      for (const version of [undefined, '1.0.0']) {
        const config = of(defaults, { schema })
        const view = config.setModuleDefaults('mailer', DEFAULTS, version).getConfig()
        expect([config.get('mailer.retries'), view.get('retries')]).toEqual([4, 4])
      }
    },
  )

  test('an object with methods is passed by reference, and options may be a class instance', () => {
    class Options {
      retries = 0
      logger = {
        lines: [],
        info(line) {
          this.lines.push(line)
        },
      }
      plugins = [{ setUp() {} }]
      hooks = { sent: () => 'mine' }
    }
    const options = new Options()
    const settings = mailerOf({
      defaults: { ...DEFAULTS, logger: { level: 1, info() {} }, hooks: { sent() {}, failed: () => 'default' } },
    })
    const { retries, logger, plugins, hooks } = of().getModuleConfig(settings, options).values
    logger.info('a')
    expect([retries, options.logger.lines, plugins[0] === options.plugins[0]]).toEqual([0, ['a'], true])
    expect([hooks.sent(), hooks.failed()]).toEqual(['mine', 'default'])
  })
})

describe('renamed', () => {
  const settings = mailerOf({ renamed: { tries: 'retries', 'server.name': 'smtp.host', oldSize: 'maxSize' } })

  test('an old path works from a file, a variable and a call, with one warning and its place', () => {
    const warnings = []
    const options = {
      ...prefixed({ APP_MAILER_OLD_SIZE: '9' }),
      strict: true,
      onWarning: (text) => warnings.push(text),
    }
    const config = configOf({ 'default.yaml': 'mailer:\n  tries: 5' }, options)
    const views = [config, config, config.with({})].map((each) =>
      each.getModuleConfig(settings, { server: { name: 'h' } }),
    )
    for (const view of views)
      expect(view.values).toEqual({ ...DEFAULTS, retries: 5, maxSize: 9, smtp: { host: 'h', port: 25 } })
    expect(views[0].explain('retries').origin.line).toBe(2)
    expect(warnings).toEqual([
      expect.stringMatching(
        /default\.yaml:2:10: mailer.tries is an old name. mailer 2.1.0 now calls it mailer.retries/,
      ),
      expect.stringMatching(/^APP_MAILER_OLD_SIZE: /),
      expect.stringMatching(/^overrides: mailer.server.name/),
    ])
  })

  test('the higher layer wins, and in one layer the new name', () => {
    const retries = (below, above) =>
      of({ mailer: below }, { onWarning() {}, overrides: { mailer: above } })
        .getModuleConfig(settings)
        .get('retries')
    expect([
      retries({ retries: 1 }, { tries: 2 }),
      retries({ tries: 1 }, { retries: 2 }),
      retries({}, { retries: 2, tries: 1 }),
    ]).toEqual([2, 2, 2])
    expect(retries({ retries: 1 }, replace({ tries: 2 }))).toBe(2)
  })
})

describe('secrets', () => {
  const dumps = (view) => inspect([view, view.layers, view.audit()], { depth: 9 })

  test("the library's hold in the host, under an old name too, and the host's in the library", () => {
    const schema = z
      .looseObject({ signer: secret() })
      .transform(({ signer, ...rest }) => ({ ...rest, moved: `<${signer}>` }))
    const settings = mailerOf({ schema, secrets: ['smtp.login'], renamed: { user: 'smtp.login' } })
    const older = mailerOf({ version: '1.0.0' })
    const defaults = {
      mailer: { signer: 'S-value-1', smtp: { login: 'S-value-2' }, relay: 'S-value-3' },
      'mailer:2': { user: 'S-value-4' },
    }
    const options = { secrets: ['mailer.relay'], onWarning() {} }
    for (const modules of [[settings], [settings, older], []]) {
      const config = of(defaults, { ...options, modules })
      expect(
        dumps(config.getModuleConfig(settings)) + dumps(config.getModuleConfig(older)) + dumps(config),
      ).not.toContain('S-')
    }
  })

  test('a library can clear a name of its own', () => {
    const settings = defineModule({ name: 'parser', defaults: { endToken: ';' }, secrets: ['!endToken'] })
    expect(of().getModuleConfig(settings).toJSON()).toEqual({ endToken: ';' })
    expect(
      of({}, { secrets: ['parser.*'] })
        .getModuleConfig(settings)
        .toJSON(),
    ).toEqual({ endToken: '[secret]' })
  })
})

describe('the modules option', () => {
  const settings = mailerOf({ schema: z.object({ retries: z.number(), from: z.string() }) })

  test('validates at start, but for what a call may supply', () => {
    const config = of({}, { modules: [settings] })
    expect(config.getModuleConfig(settings, { from: 'a' }).values).toEqual({ retries: 3, from: 'a' })
    expect(errorOf(() => of({ mailer: { retries: 'x' } }, { modules: [settings] })).issues).toMatchObject([
      { path: 'mailer.retries' },
    ])
    expect(errorOf(() => config.with({ mailer: { retries: 'x' } })).message).toContain('mailer 2.1.0')
    expect(errorOf(() => of({}, { modules: ['mailer'] })).message).toContain('defineModule()')
  })

  test("audit knows the libraries' keys, and the application's schema need not", () => {
    const modules = [mailerOf(), mailerOf({ version: '1.0.0', defaults: { legacy: true } })]
    const config = of(
      { a: 1, mailer: { legacy: false, retrys: 1 }, 'mailer:2': { maxSize: 2 } },
      { modules, schema: z.object({ a: z.number() }) },
    )
    expect(config.audit()).toMatchObject([{ kind: 'unknown-key', path: 'mailer.retrys' }])
  })

  test('a name that ends in _FILE is a key of a listed library', () => {
    const logger = defineModule({ name: 'logger', defaults: { logFile: 'a.log' } })
    expect(of({}, { ...prefixed({ APP_LOGGER_LOG_FILE: '/no/such.log' }), modules: [logger] }).get('logger')).toEqual({
      logFile: '/no/such.log',
    })
  })

  test("reading a library that is not listed does not change the host's values", () => {
    const config = of({ mailer: { retries: 1 } })
    config.getModuleConfig(settings, { from: 'a' })
    expect(config.values).toEqual({ mailer: { retries: 1 } })
  })
})

describe('hosts', () => {
  const settings = mailerOf()
  const host = (retries) => of({ mailer: { retries } })
  const retries = () => settings.getConfig().get('retries')

  test('the innermost run comes first, and then the last provide that is not withdrawn', async () => {
    const [first, second] = [host(1).provide(), host(2).provide()]
    onTestFinished(second)
    expect(retries()).toBe(2)
    expect(await host(7).run(async () => [host(8).run(retries), await pause(1), retries()])).toEqual([8, undefined, 7])
    const third = host(5).provide()
    first()
    expect(retries()).toBe(5)
    third()
    third()
    expect(retries()).toBe(2)
  })

  test('100 runs at once never see each other', async () => {
    const base = host(-1)
    await fc.assert(
      fc.asyncProperty(fc.array(fc.nat(3), { minLength: 100, maxLength: 100 }), async (waits) => {
        const run = (wait, index) =>
          base
            .with({ mailer: { retries: index } })
            .run(async () => [
              retries(),
              await pause(wait).then(retries),
              await new Promise((done) => setImmediate(() => done(retries()))),
            ])
        expect(await Promise.all(waits.map(run))).toEqual(waits.map((_, index) => [index, index, index]))
      }),
      { numRuns: 10 },
    )
  })
})

test("a directory that is the application's own gives a warning, where that can be told", () => {
  const warningsFor = (files) => {
    const warnings = []
    const dir = join(folder(files), 'config')
    new Config({ ...SEALED, dirs: dir, onWarning: (text) => warnings.push(text) }).setModuleDefaults(
      'mailer',
      {},
      { dir },
    )
    return warnings
  }
  const told = [expect.stringMatching(/mailer takes .* for its own directory.*defineModule/)]
  expect(warningsFor({ 'config/default.json': { port: 80, mailer: { port: 25 } } })).toEqual(told)
  expect(warningsFor({ 'config/default.json': { port: 80 }, 'package.json': { name: 'shop' } })).toEqual(told)
  expect(warningsFor({ 'config/default.json': { port: 25 }, 'package.json': { name: '@org/node-mailer' } })).toEqual([])
})

describe('setModuleDefaults beside a definition', () => {
  const settings = mailerOf({ variables: { maxSize: 'SIZE' } })

  test.each([[[]], [[settings]]])("lies between the library's defaults and the application, case %#", (modules) => {
    const config = of({ mailer: { sandbox: false, maxSize: 5 } }, { modules, vars: { SIZE: '9' } })
    const before = config.getModuleConfig(settings)
    config.setModuleDefaults('mailer', { retries: 2, sandbox: true })
    config.setModuleDefaults('mailer.smtp', { base: 500, port: defer((own) => own.base + 87) })
    config.setModuleDefaults('mailer', { retries: 7 }, '0.1')
    const expected = { retries: 2, sandbox: false, maxSize: 9, smtp: { host: 'localhost', base: 500, port: 587 } }
    for (const each of [config, config.with({})]) {
      expect(each.getModuleConfig(settings).values).toEqual(expected)
      expect([each.get('mailer.retries'), each.get('mailer.smtp.port')]).toEqual([2, 587])
    }
    expect(before.get('retries')).toBe(3)
  })

  test('a listed library still shows what it gets', () => {
    const config = of({ mailer: { maxSize: 5 } }, { modules: [settings], vars: { SIZE: '9' } })
    config.setModuleDefaults('mailer', { retries: 2 })
    expect(config.get('mailer')).toEqual({ ...DEFAULTS, retries: 2, maxSize: 9 })
  })

  test('counts from a section around the library too', () => {
    const config = of()
    config.setModuleDefaults('services', { mailer: { retries: 2 } })
    expect(config.getModuleConfig(mailerOf({ name: 'services.mailer' })).get('retries')).toBe(2)
  })
})

test('with no schema, text in a file where the default is no text gives a warning and a finding', () => {
  const warnings = []
  const settings = mailerOf({ defaults: { ...DEFAULTS, hosts: [], any: {}, tls: false, wait: 1 } })
  const file =
    'mailer:\n  smtp: { port: abc, host: 1 }\n  sandbox: "no"\n  hosts: a\n  any: a\n  tls: { ca: a }\n  wait: null'
  const config = configOf(
    { 'default.yaml': file },
    { modules: [settings], strict: true, onWarning: (text) => warnings.push(text) },
  )
  expect(config.getModuleConfig(settings).get('smtp.port')).toBe('abc')
  const paths = ['mailer.sandbox', 'mailer.smtp.port', 'mailer.hosts']
  expect(
    config
      .audit()
      .filter(({ kind }) => kind === 'wrong-type')
      .map(({ path }) => path),
  ).toEqual(paths)
  expect(warnings).toEqual(paths.map((path) => expect.stringContaining(path)))
  expect(warnings[1]).toMatch(/default.yaml:2:17: .*a number.*mailer 2.1.0|default.yaml:2:17: .*mailer 2.1.0.*a number/)
})

describe('a listed library that still needs a value from its caller', () => {
  const members = {
    url: z.string(),
    wait: z.number(),
    pool: z
      .object({
        idle: z
          .number()
          .default(2)
          .transform((n) => n * 1000),
      })
      .prefault({}),
  }
  const load = (schema) =>
    of(
      {},
      {
        ...prefixed({ APP_LIB_WAIT: '7' }),
        schema: z.object({}),
        modules: [defineModule({ name: 'lib', defaults: {}, schema })],
      },
    )

  test.each([z.object(members), z.object({ ...members, url: z.string().optional() }).refine(({ url }) => url)])(
    'shows the others as its schema gives them, case %#',
    (schema) => {
      expect(load(schema).get('lib')).toEqual({ wait: 7, pool: { idle: 2000 } })
    },
  )

  test('shows nothing of what a transform is yet to make', () => {
    expect(load(z.object(members).transform(({ wait }) => ({ wait: [wait] }))).has('lib.wait')).toBe(false)
  })
})
