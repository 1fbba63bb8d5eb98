// The recipes of docs/from/, beside the packages that they replace.

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { Config } from '@isoconf/node/public'
import { envVars, file, flags, vault } from '@isoconf/sources/public'
import { vaultServer } from '@isoconf/sources/test/vault-server'
import Environmental from 'environmental'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { expectDifferences, expectSame, workIn } from '../test/peers.js'
import { sample, someVars } from '../test/trees.js'

const withVars = (list, more = {}) => list.map((vars) => ({ vars, ...more }))

describe('common-env', () => {
  const defaults = {
    amqp: { login: 'guest', port: 5672, tls: false, maxRetries: 1, hosts: [{ name: 'first', port: 1 }] },
    scopes: ['user'],
    backOff: [200, 800],
  }
  const aliases = { 'amqp.login': ['ADDON_LOGIN', 'LOCAL_LOGIN'] }
  const recipe = (values, more) => ({ dirs: [], defaults: values, sources: [envVars({ allowEmpty: true, ...more })] })
  const peer = { name: 'common-env', call: 'peer()().getOrElseAll(input)', ours: recipe }

  test('gives the same tree', () => {
    const vars = someVars({
      AMQP_LOGIN: ['me', '', '42'],
      ADDON_LOGIN: ['addon'],
      LOCAL_LOGIN: ['local'],
      AMQP_PORT: ['1', '-7'],
      AMQP_TLS: ['true', 'FALSE'],
      AMQP_MAXRETRIES: ['3'],
      AMQP_HOSTS__0_PORT: ['2'],
      AMQP_HOSTS__1_NAME: ['second'],
      SCOPES: ['a,b', 'one'],
      BACKOFF: ['1,2,3'],
      AMQP_UNKNOWN: ['x'],
      HOME: ['/home/app'],
    })
    const login = { $default: 'guest', $aliases: aliases['amqp.login'] }
    const input = { ...defaults, amqp: { ...defaults.amqp, login } }
    const cases = sample(vars)
    expectSame({ ...peer, ours: () => recipe(defaults, { aliases }) }, withVars(cases, { input }))
  })

  test('reads an index in brackets, as version 5 does', () => {
    const vars = someVars({ 'AMQP_HOSTS[0]_NAME': ['other'], 'AMQP_HOSTS[0]_PORT': ['2'], AMQP_PORT: ['1'] })
    expectSame({ ...peer, name: 'common-env5' }, withVars(sample(vars, 12), { input: defaults }))
  })

  test.each(['HOSTS[0]_NAME', 'HOSTS_0_NAME', 'HOSTS__0_NAME'])('%s starts a list that only the schema has', (name) => {
    const schema = z.object({ hosts: z.array(z.object({ name: z.string() })).default([]) })
    expect(new Config({ ...recipe({}), schema, vars: { [name]: 'a' } }).get()).toEqual({ hosts: [{ name: 'a' }] })
  })

  test('brackets that lead into no list stay in the key', () => {
    const vars = { 'APP_SIZES[0]': 'a', 'APP_NEW[1]_KEY': 'b' }
    const options = { dirs: [], defaults: { 'sizes[0]': '' }, sources: [envVars({ prefix: 'APP' })], vars }
    expect(new Config(options).get()).toEqual({ 'sizes[0]': 'a', 'new[1]': { key: 'b' } })
  })

  test('the listed differences', () => {
    const one = (a, vars) => ({ input: { a }, vars })
    expectDifferences(peer, [
      [one(1, { A: '80x' }), 80, { error: 'INVALID_VARIABLE' }],
      [one(1, { A: '0.5' }), 0, 0.5],
      [one('text', { A: 'true' }), true, 'true'],
      [one(true, { A: '0' }), '0', false],
      [one(['x'], { A: 'a, b' }), ['a', ' b'], ['a', 'b']],
      [one([{ n: 1 }], { 'A[1]_N': '2' }), [{ n: 1 }], [{ n: 1 }, { n: 2 }]],
      [one([{ n: 1 }], { A__2_N: '3' }), [{ n: 1 }, { n: 1 }, { n: 3 }], { error: 'INVALID_VARIABLE' }],
    ])
  })
})

describe('environmental', () => {
  const peer = {
    name: 'environmental',
    // It requires babel-polyfill without depending on it, which is why this package does.
    call: 'peer().config(process.env, "MYAPP")',
    ours: () => ({ dirs: [], sources: [envVars({ prefix: 'MYAPP', allowEmpty: true })] }),
  }

  test('gives the same tree', () => {
    const texts = ['', '6379', 'true', 'a,b', '{"a":1}', 'two words']
    const names = ['MYAPP_REDIS_HOST', 'MYAPP_REDIS_PASS', 'MYAPP_A_B_C_D', 'MYAPP_S3_KEY', 'MYAPPLE_X', 'OTHER_X']
    const vars = someVars(Object.fromEntries(names.map((name) => [name, texts])))
    expectSame(peer, withVars(sample(vars, 60).map((each) => ({ ...each, MYAPP_NAME: 'shop' }))))
  })

  test('the listed differences', () => {
    expectDifferences(peer, [
      [{ vars: { MYAPP_A: '1', MYAPP_A_B: '2' } }, { b: '2' }, { error: 'INVALID_VARIABLE' }],
      [{ vars: { MYAPP_A_0: 'x' } }, { 0: 'x' }, ['x']],
      [{ vars: { MYAPP_A_FILE: 'x' }, files: { x: 'text' } }, { file: 'x' }, 'text'],
    ])
  })

  describe('capture', () => {
    const page = readFileSync(new URL('../../../docs/from/environmental.md', import.meta.url), 'utf8')
    const [, code] = /^```js file=capture.js\n([\s\S]*?)^```$/m.exec(page)
    const recipeIn = async (files) =>
      (await import(join(workIn({ ...files, 'capture.mjs': code }), 'capture.mjs'))).capture

    test('gives the same variables for files that inherit', async () => {
      const capture = await recipeIn({
        'base.sh': 'export A=base B="two words" EMPTY= URL="x?a=b" SEEN="$HOME"\nPRIVATE=1',
        'top.sh': 'source ./base.sh\nexport A="top-$A"',
        'none.sh': '',
      })
      const real = new Environmental()
      const theirs = promisify(real.capture.bind(real))
      // The package also takes in what this machine's ~/.bashrc exports.
      const inherited = await theirs('none.sh')
      const own = Object.entries(await theirs('top.sh')).filter(([name]) => !(name in inherited))
      expect(capture('top.sh')).toEqual(Object.fromEntries(own))
      expect(capture('top.sh')).toEqual({ A: 'top-base', B: 'two words', EMPTY: '', URL: 'x?a=b', SEEN: '' })
    })

    test('keeps line ends, takes a file name as text, and fails with its script', async () => {
      const capture = await recipeIn({ "it's $a.sh": 'export KEY="a\nB=b"', 'bad.sh': 'false' })
      expect(capture("it's $a.sh")).toEqual({ KEY: 'a\nB=b' })
      expect(() => capture('bad.sh')).toThrow('Command failed')
    })
  })
})

describe('@hugojosefson/env-config', () => {
  const recipe = (keys) => ({
    dirs: [],
    defaults: Object.fromEntries(keys.map((key) => [key, null])),
    sources: [envVars({ parse: 'json', decoders: true, allowEmpty: true })],
  })
  const peer = { name: '@hugojosefson/env-config', call: 'peer()()', ours: recipe }
  const files = { secret: 'hunter2\n', json: '{"a":[1,2]}\n', encoded: 'base64:NDI=' }

  test('gives the same tree', () => {
    const scalar = fc.oneof(fc.integer(), fc.constantFrom(true, false, null, 0.5, 'text', 'two words'))
    const json = fc.oneof(scalar, fc.record({ a: scalar, list: fc.array(scalar, { minLength: 2, maxLength: 3 }) }))
    const value = fc.oneof(
      json.map((each) => JSON.stringify(each)),
      fc.constantFrom('', 'text', 'a,b', '{x', '007'),
    )
    const encoded = (text, how) => (how ? `${how}:${Buffer.from(text).toString(how)}` : text)
    const text = fc.tuple(value, fc.constantFrom('', '', 'base64', 'hex')).map((parts) => encoded(...parts))
    const vars = fc.record({ SERVER: text, DB_PORT: text, DB_PASSWORD_FILE: fc.constantFrom(...Object.keys(files)) })
    expectSame(peer, withVars(sample(vars, 80), { files, input: ['SERVER', 'DB_PORT', 'DB_PASSWORD'] }))
  })

  test('the listed differences', () => {
    const one = (vars) => ({ files, vars, input: ['a'] })
    expectDifferences(peer, [
      [one({}), undefined, null],
      [one({ a: '1.10' }), 1.1, '1.10'],
      [one({ a: '{"b":[1],"c":"2"}' }), { b: 1, c: 2 }, { b: [1], c: '2' }],
      [one({ a: ' x ' }), 'x', ' x '],
      [one({ a_FILE: 'gone' }), undefined, { error: 'FILE_NOT_FOUND' }],
      [one({ a: '1', a_FILE: 'secret' }), 'hunter2', { error: 'INVALID_VARIABLE' }],
      [one({ a: `base64:${btoa('hex:78')}` }), 'x', 'hex:78'],
      [one({ a: '{"b":"hex:78","c_FILE":"secret"}' }), { b: 'x', c: 'hunter2' }, { b: 'hex:78', c_FILE: 'secret' }],
    ])
  })
})

describe('nconf', () => {
  const recipe = (defaults) => ({
    dirs: [],
    defaults,
    sources: [file('site.json', { optional: true }), envVars({ separator: '__' }), flags()],
  })
  const call = `Object.fromEntries(Object.entries(
    peer().argv().env({ separator: '__', parseValues: true }).file('site.json').defaults(input).get(),
  ).filter(([key]) => !['_', '$0', 'type'].includes(key)))`
  // The parser of its flags holds on to the first arguments that it sees, so each case needs a process.
  const peer = { name: 'nconf', call, ours: recipe }
  const files = { 'site.json': '{ "http": { "host": "shop", "port": 80 } }' }
  const input = { http: { tls: { on: true } }, db: { pool: 5 } }

  test('gives the same tree', () => {
    const argv = ['--http:port', '8080', '--no-http:tls:on', '--db.pool=7']
    expectSame(peer, [{ files, input, argv, vars: { http__port: '1', http__host: 'other' } }])
  })

  test('the listed differences', () => {
    expectDifferences(peer, [[{ input: { a: { b: 1 } }, argv: ['--a:c=x'] }, { b: 1, c: 'x' }, { b: 1 }]])
  })

  test('a colon that leads to no known key stays in the key', () => {
    const argv = ['--db:2.pool=1', '--build:fast', '--a::b=x', '--http:port=2']
    const config = new Config({ ...recipe({ db: { pool: 5 }, 'http:port': 1, http: { port: 1 } }), vars: {}, argv })
    expect(config.get()).toEqual({
      db: { pool: 5 },
      'db:2': { pool: '1' },
      'build:fast': true,
      'a::b': 'x',
      'http:port': 2,
      http: { port: 1 },
    })
  })
})

test('@danmasta/env: a real variable wins over .env, that over config/.env, and that over Vault', async () => {
  const server = await vaultServer({ 'secret/app': { A: 'vault', B: 'vault', C: 'vault', D: 'vault' } })
  const declared = (variable) => z.string().meta({ isoconf: { variable } })
  workIn({ '.env': 'A=top\nB=top', 'config/.env': 'A=config\nB=config\nC=config' })
  const config = await Config.load({
    dirs: [],
    envFiles: { files: ['config/.env', '.env'] },
    schema: z.object(Object.fromEntries([...'ABCD'].map((name) => [name, declared(name)]))),
    sources: [vault({ path: 'secret/data/app' })],
    vars: { ...server.vars, A: 'real' },
  })
  expect(config.get()).toEqual({ A: 'real', B: 'top', C: 'config', D: 'vault' })
})
