import { readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { installed } from '@isoconf/acceptance/test/packed-app'
import { writeFiles } from '@isoconf/node/test/fixtures'
import Ajv from 'ajv'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { cliApp, SHOP } from '../../test/cli-app.js'

const project = cliApp({ link: ['@types/node', 'valibot'] })

const ODD_TEXT = fc.string({ unit: fc.constantFrom(...'\'"\\`$/*{}<>!- \n\r\0é😀\u2028\ud800a1', '</script>', '${x}') })

describe('types', () => {
  test('describes all environments, and compiles with TypeScript 5 and 7', () => {
    const keys = [...fc.sample(ODD_TEXT, 100), 'constructor', 'toString', 'new', 'readonly', '0', 'a.b']
    const app = project({
      'options.js': `export default { interpolate: true, defaults: { base: 1 } }
        export const modules = (config) => config.setModuleDefaults('mailer', { retries: 3 })`,
      'config/default.json': {
        odd: Object.fromEntries(keys.map((key) => [key, 1])),
        port: 1,
        pool: 1,
        proxy: null,
        mixed: [1, 'a', null, { a: 1 }, { a: 2, b: true }],
        none: [],
        later: [],
        free: {},
        region: '${REGION}',
        size: '${SIZE::number}',
        sizes: '${SIZES:-::array:number}',
        copy: '${self.size}',
        portCopy: '${self.port}',
        maybe: '${MAYBE::boolean?}',
      },
      'config/default.js': `export default ({ defer }) => ({
        at: new Date(), twice: defer(async (config) => config.port * 2), broken: defer((config) => config.no.such), fn() {},
      })`,
      'config/production.json': { cdn: { url: 'x' }, proxy: 'p', later: ['a'] },
      'config/local.json': { mine: 1 },
      'config/custom-environment-variables.json': {
        token: 'TOKEN',
        port: { __name: 'PORT', __format: 'number' },
        pool: 'POOL',
        deep: { on: { __name: 'ON', __format: 'boolean' } },
        blob: { __name: 'BLOB', __format: 'json' },
      },
      'use.ts': `import { Config } from 'isoconf'
        import type { AppConfig } from './app-config.js'
        type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
        export const same: Same<Omit<AppConfig, 'odd' | 'fn'>, {
          base: number; port: number; pool: number | string; proxy: string | null
          mixed: (number | string | null | { a: number; b?: boolean })[]; none: unknown[]; later: string[]
          free: { [key: string]: unknown }; region: string; size: number; sizes: number[]; copy: number; portCopy: number
          maybe?: boolean | undefined; at: Date; twice: number; broken: unknown; cdn?: { url: string }
          token?: string | undefined; deep?: { on?: boolean | undefined } | undefined; blob?: unknown
          mailer: { retries: number }
        }> = true
        export const odd: AppConfig['odd'] = { ${[...new Set(keys)].map((key) => `[${JSON.stringify(key)}]: 1`)} }
        export const port: number = new Config<AppConfig>().get('port')
        // @ts-expect-error: no such key
        new Config<AppConfig>().get('prot')`,
    })
    const text = app.out('types -c options.js')
    const vars = {
      TOKEN: 't',
      ON: '1',
      SIZE: '1',
      MAYBE: '1',
      BLOB: '{"a":1}',
      NODE_CONFIG: '{"x":1}',
      NODE_ENV: 'production',
    }
    expect(app.out('types -c options.js', vars)).toBe(text)
    writeFiles(app.dir, { 'app-config.ts': text })
    for (const compiler of ['typescript5', 'typescript']) {
      const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node', 'use.ts']
      expect(app.exec(['node', join(installed(compiler), 'bin/tsc'), ...flags]), text).toMatchObject({
        stdout: '',
        status: 0,
      })
    }
  })

  test('--check fails when the file is missing or stale, and writes nothing', () => {
    const { out, fails, dir } = project(SHOP)
    const line = 'types --name Shop --out src/shop.d.ts'
    expect(fails(1, `${line} --check`)).toContain('src/shop.d.ts is missing')
    out(line)
    const text = readFileSync(join(dir, 'src/shop.d.ts'), 'utf8')
    expect(text).toContain('export type Shop = {')
    writeFiles(dir, { 'src/shop.d.ts': text.replaceAll('\n', '\r\n') })
    out(`${line} --check`)
    writeFiles(dir, { 'config/qa.json': { more: 1 } })
    for (const _ of ['first', 'again']) expect(fails(1, `${line} --check`)).toContain('out of date')
  })
})

describe('schema', () => {
  const validator = (code) => {
    const schema = project({ 'options.js': code, 'config/default.json': '{' }).json('schema -c options.js')
    return Object.assign(new Ajv({ strict: false, validateFormats: false }).compile(schema), {
      text: JSON.stringify(schema),
    })
  }

  test('takes partial files and the input of transforms, and refuses wrong values', () => {
    const valid = validator(`import { z, duration, port, secret } from 'isoconf/schema'
      const menu = z.object({ title: z.string(), get items() { return z.array(menu) } })
      export default { schema: z.strictObject({
        db: z.object({ host: z.string().describe('Where it runs'), port: port(), password: z.string().default('hunter2') }),
        dsn: secret().default('swordfish'),
        retries: z.number().default(3),
        timeout: duration(),
        required: z.boolean(),
        list: z.string().transform((text) => text.split(',')),
        store: z.discriminatedUnion('kind', [
          z.object({ kind: z.literal('s3'), bucket: z.string() }),
          z.object({ kind: z.literal('disk'), path: z.string() }),
        ]),
        at: z.date(),
        menu,
      }) }`)
    const good = [
      {},
      { db: { port: 1 } },
      { timeout: '5s' },
      { list: 'a,b' },
      { store: { bucket: 'b' } },
      { menu: { items: [{}] } },
    ]
    const bad = [
      { db: { port: 'x' } },
      { db: { port: 70_000 } },
      { required: 1 },
      { list: ['a'] },
      { store: { kind: 'tape' } },
      { dbb: 1 },
      { menu: { items: [{ title: 1 }] } },
    ]
    expect([good.filter((each) => !valid(each)), bad.filter((each) => valid(each))]).toEqual([[], []])
    expect(valid.text).toMatch(/Where it runs.*"default":3/)
    expect(valid.text).not.toMatch(/hunter2|swordfish/)
  })

  test('knows references, modules and zod/mini', () => {
    const valid = validator(`import * as z from 'zod/mini'
      const route = z.object({ weight: z.number(), get next() { return route } })
      export default { interpolate: true, schema: z.strictObject({ port: z.number() }) }
      export function modules(config) {
        config.setModuleDefaults('router', {}, { version: '1.0.0', schema: route })
        config.setModuleDefaults('services.mailer', {}, { schema: z.object({ retries: z.number() }) })
      }`)
    const good = [
      { port: '${PORT::number}' },
      { 'router:1': { next: { weight: 1 } } },
      { router: null },
      { services: { mailer: { retries: 1 } } },
    ]
    const bad = [{ port: 'x' }, { 'router:1': { next: { weight: 'x' } } }, { services: { mailer: { retries: 'x' } } }]
    expect([good.filter((each) => !valid(each)), bad.filter((each) => valid(each))]).toEqual([[], []])
  })

  test('gives draft 7 for Joi, which writes only a later draft, and docs has its descriptions', () => {
    const code = `import { createRequire } from 'node:module'
      const Joi = createRequire(import.meta.url)(${JSON.stringify(createRequire(import.meta.url).resolve('joi'))})
      export default { schema: Joi.object({
        db: Joi.object({ poolSize: Joi.number().default(2).description('Open connections') }).default(),
        pair: Joi.array().ordered(Joi.string(), Joi.number()),
        row: Joi.array().ordered(Joi.string()).items(Joi.number()),
        menu: Joi.object({ title: Joi.string(), next: Joi.link('#item') }).id('item'),
      }) }`
    const valid = validator(code)
    const good = [{ db: { poolSize: 5 } }, { pair: ['a', 1] }, { row: ['a', 1, 2] }, { menu: { next: { title: 'a' } } }]
    const bad = [{ db: { poolSize: 'x' } }, { pair: [1, 'a'] }, { row: ['a', 'b'] }, { menu: { next: { title: 1 } } }]
    expect([good.filter((each) => !valid(each)), bad.filter((each) => valid(each))]).toEqual([[], []])
    expect(project({ 'options.js': code }).out('docs -c options.js')).toMatch(/db\.poolSize.*Open connections/)
  })

  test('says so when a library cannot give JSON Schema', () => {
    const { fails } = project({ 'options.js': "import * as v from 'valibot'\nexport default { schema: v.object({}) }" })
    expect(fails(1, 'schema -c options.js')).toContain('this valibot schema cannot give JSON Schema')
  })
})

describe('compile', () => {
  const compiled = (app, flags = '', env = {}) => {
    app.out(`compile --out out.js ${flags}`.trim(), env)
    return JSON.parse(app.node("import tree from './out.js'; console.log(JSON.stringify(tree))"))
  }

  test.each([
    ['JSON', '1'],
    [
      'more than JSON',
      "[new Date(5), /<\\/a>\\n'/gi, undefined, NaN, -Infinity, -0, 2n ** 70n, new URL('https://a.example/?b')]",
    ],
  ])('%s comes back equal from plain ASCII, in both module formats', (_, more) => {
    const texts = Object.fromEntries(fc.sample(fc.tuple(ODD_TEXT, ODD_TEXT), 300))
    const app = project({ 'config/default.js': `export default { texts: ${JSON.stringify(texts)}, more: ${more} }` })
    for (const file of ['out.mjs', 'out.cjs']) {
      app.out(`compile --out ${file}`)
      expect(readFileSync(join(app.dir, file), 'utf8')).toMatch(/^[\n -;=-~]+$/)
      const same = `import a from './${file}'; import b from './config/default.js'; import { isDeepStrictEqual } from 'node:util'
        console.log(isDeepStrictEqual(a, b))`
      expect(app.node(same)).toBe('true\n')
    }
  })

  test('refuses secrets and what it cannot write, by name', () => {
    const app = project({
      ...SHOP,
      'config/qa.js': "export default { url: 'pg://u:swordfish@h/db', hooks: [() => {}], cache: new Map() }",
    })
    const secrets = app.fails(1, 'compile --env qa')
    expect(secrets).toMatch(/secret.*\n {2}db\.password\n {2}url\n$/)
    expect(secrets).not.toMatch(/hunter2|swordfish/)
    expect(app.fails(1, 'compile --env qa --reveal')).toMatch(
      /\n {2}hooks\.0: a function\n {2}cache: an instance of Map\n$/,
    )
    expect(compiled(app, '--env qa --pick db.host hosts --pick db.port')).toEqual({
      db: { host: 'localhost', port: 5432 },
      hosts: ['a', 'b'],
    })
    expect(compiled(app, '--reveal').db.password).toBe('hunter2')
    expect(statSync(join(app.dir, 'out.js')).mode & 0o777).toBe(0o600)
    expect(app.fails(1, 'compile --pick db.hots')).toContain('Did you mean "db.host"?')
    expect(app.fails(2, 'compile --pick hosts.1')).toContain('Pick hosts.')
  })

  test('takes in no variable of the build machine unless asked', () => {
    const app = project({
      'options.js': `import { envVars } from 'isoconf/sources'
        export default { interpolate: true, envFiles: true, sources: [envVars({ prefix: 'APP' })], defaults: { options: process.env.X ?? 'no' } }`,
      '.env': 'APP_DOTENV=yes',
      'config/default.json': {
        mapped: 'no',
        json: 'no',
        reference: '${X:-no}',
        source: 'no',
        dotenv: 'no',
        host: 'no',
        env: 'no',
      },
      'config/production.js': "export default { code: process.env.X ?? 'no' }",
      'config/builder.json': { host: 'yes' },
      'config/custom-environment-variables.json': { mapped: 'X', env: 'NODE_ENV' },
    })
    const env = {
      X: 'yes',
      NODE_CONFIG: '{"json":"yes"}',
      APP_SOURCE: 'yes',
      HOSTNAME: 'builder',
      NODE_ENV: 'production',
    }
    const taken = (flags) =>
      Object.entries(compiled(app, `-c options.js ${flags}`, env))
        .flatMap(([key, value]) => (value === 'no' ? [] : key))
        .sort()
    expect(compiled(app, '-c options.js', env).code).toBe('no')
    expect(taken('')).toEqual([])
    expect(taken('--var X')).toEqual(['code', 'mapped', 'options', 'reference'])
    expect(taken('--all-vars')).toEqual(['code', 'dotenv', 'env', 'json', 'mapped', 'options', 'reference', 'source'])
    expect(app.fails(2, 'compile --var Y')).toContain('Y is not')
  })

  test('--pick needs none of the variables that the rest does, and still applies the schema', () => {
    const app = project({
      'options.js': `import { z, duration } from 'isoconf/schema'
        export default { interpolate: true, schema: z.object({
          api: z.object({ timeout: duration(), retries: z.number().default(2) }),
          db: z.object({ host: z.string(), password: z.string(), url: z.string() }).prefault({}),
        }) }
        export const modules = (config) => config.setModuleDefaults('map', { zoom: 3 })`,
      'config/default.json': { api: { timeout: '5s', stray: 1 }, db: { host: 'h', url: '${DB_URL}' } },
      'config/bad.json': { db: { host: 1 } },
    })
    expect(compiled(app, '-c options.js --pick api db.host')).toEqual({
      api: { timeout: 5000, retries: 2 },
      db: { host: 'h' },
    })
    expect(app.fails(1, 'compile -c options.js --pick db', { DB_URL: 'x' })).toMatch(
      /--var.*DB_URL is not set.*db\.password/s,
    )
    expect(compiled(app, '-c options.js --pick map')).toEqual({ map: { zoom: 3 } })
    expect(app.fails(1, 'compile -c options.js --pick api --env bad')).toContain('db.host: expected a string')
  })
})
