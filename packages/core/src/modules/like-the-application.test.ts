// What holds for an application's own settings holds for a library's too.

import { Config, defer, defineModule } from '@isoconf/node/public'
import { errorOf, folder, SEALED } from '@isoconf/node/test/fixtures'
import { envVars } from '@isoconf/sources/public'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

const libraryOf = (more) => defineModule({ name: 'lib', defaults: {}, ...more })

function load(options) {
  const warnings = []
  const onWarning = (text) => warnings.push(text)
  return { config: new Config({ ...SEALED, sources: [envVars({ prefix: 'APP' })], onWarning, ...options }), warnings }
}

describe.each(['listed', 'unlisted'])('a library that is %s', (how) => {
  function read(description, options) {
    const library = libraryOf(description)
    const { config, warnings } = load({ ...options, modules: how === 'listed' ? [library] : [] })
    return { config, warnings, library, values: config.getModuleConfig(library).values }
  }

  test('gets the keys of its records whole', () => {
    const schema = z.object({
      flags: z.record(z.string(), z.boolean()),
      tenants: z.record(z.string(), z.object({ maxUsers: z.number().default(1) })),
    })
    const vars = { APP_LIB_FLAGS_NEW_CHECKOUT: 'true', APP_LIB_TENANTS__BIG_CORP__MAX_USERS: '5' }
    expect(read({ schema }, { vars }).values).toEqual({
      flags: { new_checkout: true },
      tenants: { big_corp: { maxUsers: 5 } },
    })
  })

  test('has the keys that have only a variable, or the default undefined', () => {
    const vars = { APP_LIB_API_URL: 'u', APP_LIB_API_KEY: 'operator', LIB_KEY: 'lower' }
    const { values, config } = read({ defaults: { apiUrl: undefined }, variables: { apiKey: 'LIB_KEY' } }, { vars })
    expect(values).toEqual({ apiUrl: 'u', apiKey: 'operator' })
    expect(config.audit()).toEqual([])
  })

  test('warns once of a variable that its schema drops or replaces', () => {
    const schema = z.object({ port: z.number().default(1), size: z.number().catch(1) })
    const vars = { APP_LIB_PROT: '9', LIB_SIZE: 'x' }
    const { config, library, warnings } = read({ schema, variables: { size: 'LIB_SIZE' } }, { vars })
    config.with({ other: 1 }).getModuleConfig(library, { port: 2 })
    expect(warnings).toEqual([
      expect.stringMatching(/^LIB_SIZE: lib.size: .*fallback.*the library lib/),
      expect.stringMatching(/^APP_LIB_PROT: .*Did you mean "lib.port"/),
    ])
  })

  test('refuses ciphertext in its own variable under strict', () => {
    const vars = { KEY: 'ENC[AES256_GCM,data:c2ln,iv:aXY=,tag:dGFn,type:str]' }
    expect(() => read({ variables: { key: 'KEY' } }, { vars, strict: true })).toThrow('lib.key: still encrypted')
  })

  test("gets a default of the application's schema, below its own variables", () => {
    const schema = z.object({ lib: z.object({ a: z.number().default(7), b: z.number().default(7) }).prefault({}) })
    const { values, config } = read({ defaults: { a: 3, b: 3 }, variables: { b: 'B' } }, { schema, vars: { B: '9' } })
    expect(values).toEqual({ a: 7, b: 9 })
    expect(config.get('lib.a')).toBe(7)
  })

  test('has its secrets masked by the instance, wherever a variable lands', () => {
    const description = {
      defaults: { licenceCode: '', token: '' },
      secrets: ['licenceCode'],
      variables: { token: 'T' },
    }
    const { config } = read(description, { vars: { APP_LIB_LICENCE_CODE: 'MARKER1', T: 'MARKER2' } })
    expect(JSON.stringify([config, config.layers, config.redact('MARKER1 MARKER2')])).not.toContain('MARKER')
  })

  test.each([
    ['code', ['lib.code']],
    ['code', ['lib.licence']],
    ['password', []],
  ])('keeps a secret that it renames from %s, with the secrets %j', (old, secrets) => {
    const options = { secrets, defaults: { lib: { [old]: 'MARKER' } } }
    const { config, library, values } = read({ defaults: { licence: '' }, renamed: { [old]: 'licence' } }, options)
    expect(values).toEqual({ licence: 'MARKER' })
    expect(JSON.stringify([config, config.layers, config.getModuleConfig(library)])).not.toContain('MARKER')
  })
})

describe('a listed library', () => {
  test.each([
    { schema: z.object({ lib: z.object({ code: z.enum(['a']) }) }), defaults: { lib: { code: 'MARKER' } } },
    { schema: z.object({ 'lib:1.2': z.object({ code: z.enum(['a']) }) }), defaults: { 'lib:1.2': { code: 'MARKER' } } },
    {
      schema: z.object({ 'lib:1.2+b': z.object({ code: z.enum(['a']) }) }),
      defaults: { 'lib:1.2+b': { code: 'MARKER' } },
    },
    { defaults: { lib: { code: 'MARKER' }, a: defer((config) => BigInt(config.lib.code)) } },
  ])("has its secrets masked in the application's errors, case %#", (options) => {
    const { message } = errorOf(() => load({ ...options, modules: [libraryOf({ secrets: ['code'] })] }))
    expect(message).toMatch(/\[secret]|withheld/)
    expect(message).not.toContain('MARKER')
  })

  test('takes a long number as a bigint with no warning', () => {
    const dirs = folder({ 'default.yaml': 'lib: { id: 812345678901234567 }' })
    const { config } = load({ dirs, strict: true, modules: [libraryOf({ schema: z.object({ id: z.bigint() }) })] })
    expect(config.get('lib.id')).toBe(812345678901234567n)
  })

  test('takes one from a version section too', () => {
    const dirs = folder({ 'default.yaml': '"lib:1": { id: 812345678901234567 }' })
    const modules = [libraryOf({ version: '1.0', schema: z.object({ id: z.bigint() }) })]
    expect(load({ dirs, strict: true, modules }).config.get('lib.id')).toBe(812345678901234567n)
  })

  test('may leave a rule about a whole object to the call', () => {
    const schema = z.strictObject({ url: z.string().optional() }).refine(({ url }) => url, 'needs a url')
    const library = libraryOf({ schema })
    const { config } = load({ modules: [library] })
    expect(config.getModuleConfig(library, { url: 'u' }).get('url')).toBe('u')
    expect(() => config.getModuleConfig(library)).toThrow('needs a url')
    expect(() => load({ modules: [library], defaults: { lib: { url: {} } } })).toThrow('lib.url')
    expect(() => load({ modules: [library], defaults: { lib: { uri: {} } } })).toThrow('lib.uri')
  })

  test('warns of a value that the application computed from a setting which the library gets otherwise', () => {
    const defaults = { lib: { host: 'a' }, probe: defer((config) => config.lib.host) }
    const modules = [libraryOf({ variables: { host: 'HOST' } })]
    expect(load({ defaults, modules }).warnings).toEqual([])
    expect(load({ defaults, modules, vars: { HOST: 'b' } }).warnings).toEqual([
      expect.stringMatching(/^probe is computed from lib.host .* from HOST/),
    ])
    const whole = { defaults: { lib: { host: 'a' }, copy: '${self.lib}' }, interpolate: true }
    expect(load({ ...whole, modules, vars: { HOST: 'b' } }).warnings).toEqual([
      expect.stringMatching(/^copy is computed from lib.host .* from HOST/),
    ])
  })

  test('fails load() with its own error, and no warning', async () => {
    const warnings = []
    const modules = [libraryOf({ defaults: { size: 1 }, variables: { size: 'SIZE' } })]
    const loading = Config.load({ ...SEALED, modules, vars: { SIZE: 'x' }, onWarning: (text) => warnings.push(text) })
    await expect(loading).rejects.toThrow('SIZE: lib.size')
    expect(warnings).toEqual([])
  })
})
