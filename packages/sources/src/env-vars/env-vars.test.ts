import { join } from 'node:path'
import { defer } from '@isoconf/node/public'
import { errorOf, folder } from '@isoconf/node/test/fixtures'
import { duration } from '@isoconf/schema/public'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { conformsAsSource, leavesOf } from '../../test/conformance.js'
import { logged, withVars } from '../../test/loading.js'
import { envVars } from '../public.js'

conformsAsSource(
  'envVars',
  (tree) => ({
    sources: [envVars({ prefix: 'APP' })],
    vars: Object.fromEntries(leavesOf(tree).map(([keys, text]) => [`APP_${keys.join('_').toUpperCase()}`, text])),
  }),
  { text: true },
)

const refusal = (...given) => errorOf(() => withVars(...given))

describe('names', () => {
  test.each([
    ['APP_DB_MAX_POOL', ['db', 'maxPool']],
    ['APP_DB_MAXPOOL', ['db', 'maxPool']],
    ['APP_DB__MAX_POOL', ['db', 'max_pool']],
    ['APP__DB__MAX_POOL', ['DB', 'max-pool']],
    ['app_db_maxPool', ['db', 'maxPool']],
    ['APP_db.maxPool', ['db', 'maxPool']],
    ['APP_HOSTS_A_EXAMPLE_PORT', ['hosts', 'a.example', 'port']],
    ['APP_SCOPE_PKG_ID', ['@scope/pkg', '_id']],
    ['APP_HTTP_SERVER_BASE_URL', ['HTTPServer', 'baseURL']],
    ['APP_OAUTH2_CLIENT_USER_IDS', ['oauth2Client', 'userIDs']],
    ['APP_S_3_IP_V6', ['s3', 'IPv6']],
    ['APP_MAILER_1_1_RETRIES', ['mailer:1.1', 'retries']],
    ['APP_PAGES_404', ['pages', '404']],
    ['APP_GRÖSSE_MAX', ['größe', 'max']],
  ])('%s finds %j', (name, keys) => {
    const nest = (value) => keys.reduceRight((inner, key) => ({ [key]: inner }), value)
    expect(withVars(nest(1), { [name]: '2' }).get()).toEqual(nest(2))
  })

  test('unknown names nest in lower case, from the last known key', () => {
    const vars = { APP_MY_DB_SSL_MODE: 'a', APP_NEW__ONE_TWO: '2', APP_ERRORS_404: 'gone' }
    expect(withVars({ myDb: {} }, vars).get()).toEqual({
      myDb: { ssl: { mode: 'a' } },
      new: { one: { two: '2' } },
      errors: { 404: 'gone' },
    })
  })

  test('only the whole prefix counts, however it is given', () => {
    const vars = { APP: 'a', APP_: 'b', APPLE_PORT: '3', PORT: '4', APP_PORT: '5' }
    for (const prefix of ['APP', 'APP_', 'app'])
      expect(withVars({ port: 1 }, vars, { prefix }).get()).toEqual({ port: 5 })
  })

  test('with another separator, one underscore stays inside a key', () => {
    const vars = { APP_DB__MAX_POOL: '2', APP__DB__SSL_MODE: 'a', APP_DB_HOST: 'b' }
    expect(withVars({ db: { maxPool: 1, host: 'h' } }, vars, { separator: '__' }).get()).toEqual({
      db: { maxPool: 2, host: 'h', ssl_mode: 'a' },
      db_host: 'b',
    })
    expect(withVars({}, { 'APP:A:B_C__D': '1' }, { separator: ':' }).get()).toEqual({ a: { b_c: { d: '1' } } })
  })

  test('a name that fits two keys is an error, with a way out that works', () => {
    const defaults = { db: { maxPool: 1, max: { pool: 1 } } }
    expect(refusal(defaults, { APP_DB_MAX_POOL: '2' })).toMatchObject({
      code: 'INVALID_VARIABLE',
      message: expect.stringMatching(/^APP_DB_MAX_POOL: the name fits more than one key: db\.max\.pool, db\.maxPool\./),
    })
    const vars = { APP_DB_MAXPOOL: '2', APP_DB_MAX__POOL: '3' }
    expect(withVars(defaults, vars).get('db')).toEqual({ maxPool: 2, max: { pool: 3 } })
  })

  test('word breaks tell keys apart', () => {
    const vars = { APP_USER_NAME: 'a', APP_USERNAME: 'b', APP_V_1_2: 'c' }
    const config = withVars({ userName: '', username: '', v: { 12: '' } }, vars)
    expect(config.get()).toEqual({ userName: 'a', username: 'b', v: { 12: '', 1: { 2: 'c' } } })
  })

  test('two variables for one key must agree', () => {
    expect(withVars({ a: { b: 1 } }, { APP_A_B: '2', APP_A__B: '2' }).get('a.b')).toBe(2)
    expect(refusal({}, { APP_A_B: '2', APP_A__B: '3' }).message).toMatch(/APP_A_B: a\.b: APP_A__B sets it to something/)
    expect(refusal({}, { APP_A: '2', APP_A_B: '3' }).message).toMatch(/APP_A: .* APP_A_B sets a key inside it/)
  })

  test('a longer name wipes out no value, unless it nests with __', () => {
    expect(refusal({ log: 'info' }, { APP_LOG_LEVEL: 'x' }).message).toContain(
      'log is a string, so it has no key "LEVEL"',
    )
    expect(withVars({ ssl: false }, { APP_SSL__CA: 'x' }).get('ssl')).toEqual({ ca: 'x' })
    expect(withVars({ ssl: null }, { APP_SSL_CA: 'x' }).get('ssl')).toEqual({ ca: 'x' })
  })

  test('the keys of a schema are known, so the variable that an error names does set the key', () => {
    const pool = z.object({ maxPool: z.number() })
    const schema = z.object({ db: pool, tenants: z.record(z.string(), pool), replicas: z.array(pool) })
    const vars = { APP_TENANTS_ACME_MAX_POOL: '2', APP_REPLICAS_0_MAX_POOL: '3' }
    expect(refusal({ db: {} }, vars, {}, { schema }).message).toBe('db.maxPool: is missing. Set APP_DB_MAX_POOL.')
    expect(withVars({}, { ...vars, APP_DB_MAX_POOL: '1' }, {}, { schema }).get()).toEqual({
      db: { maxPool: 1 },
      tenants: { acme: { maxPool: 2 } },
      replicas: [{ maxPool: 3 }],
    })
  })

  test('a name over 100 levels deep is refused', () => {
    expect(refusal({}, { [`APP${'_A'.repeat(50_000)}`]: '1' }).code).toBe('LIMIT_EXCEEDED')
  })
})

describe('with no prefix', () => {
  const read = (defaults, vars, options = {}) => withVars(defaults, vars, { prefix: '', ...options }).get()

  test.each([undefined, ''])('only known keys are set (%j)', (prefix) => {
    const vars = { DB_PORT: '2', DB_OTHER: 'x', DB__EXTRA: 'y', PORT_X: '1', OTHER: '1', A__B: '1', X_FILE: '/none' }
    expect(read({ db: { port: 1 }, port: 1 }, vars, { prefix })).toEqual({ db: { port: 2, extra: 'y' }, port: 1 })
  })

  test('DEBUG is read only as a boolean', () => {
    expect(read({ debug: false }, { DEBUG: 'express:*' })).toEqual({ debug: false })
    expect(read({ debug: false }, { DEBUG: '1' })).toEqual({ debug: true })
  })

  test("the system's variables set no key, unless an alias asks", () => {
    const defaults = { path: '/api', home: { title: 'Hi' }, user: { id: 1 }, lang: 'en', ssl: { cert: '' }, _: 1 }
    const vars = { PATH: '/bin', Path: 'C:', HOME: '/root', USER: 'root', LANG: 'C', SSL_CERT_FILE: '/none', _: 'x' }
    expect(read(defaults, vars)).toEqual(defaults)
    expect(read(defaults, vars, { aliases: { lang: 'LANG' } })).toEqual({ ...defaults, lang: 'C' })
    expect(envVars().variableFor(['path'])).toBeUndefined()
  })
})

describe("Kubernetes' service links", () => {
  const links = (name) => ({
    [`${name}_SERVICE_HOST`]: '10.0.0.11',
    [`${name}_SERVICE_PORT`]: '80',
    [`${name}_SERVICE_PORT_HTTP`]: '80',
    [`${name}_PORT`]: 'tcp://10.0.0.11:80',
    [`${name}_PORT_80_TCP`]: 'tcp://10.0.0.11:80',
    [`${name}_PORT_80_TCP_PROTO`]: 'tcp',
    [`${name}_PORT_80_TCP_PORT`]: '80',
    [`${name}_PORT_80_TCP_ADDR`]: '10.0.0.11',
  })
  const defaults = { port: 1, db: { port: 2 } }

  test('are passed over', () => {
    expect(withVars(defaults, { ...links('APP'), ...links('APP_DB') }).get()).toEqual(defaults)
    expect(withVars(defaults, links('DB'), { prefix: '' }).get()).toEqual(defaults)
  })

  test("do not hide the pod's own variables, lookalikes or aliases", () => {
    const vars = { ...links('APP'), APP_PORT: '8080', APP_ZMQ_PORT: 'tcp://127.0.0.1:5555', APP_SERVICE_NAME: 'n' }
    expect(withVars({ port: 1 }, vars, { aliases: { peer: 'APP_SERVICE_HOST' } }).get()).toEqual({
      port: 8080,
      zmq: { port: 'tcp://127.0.0.1:5555' },
      service: { name: 'n' },
      peer: '10.0.0.11',
    })
  })
})

describe('types', () => {
  const read = (below, text, options = {}) => withVars({ x: below }, { APP_X: text }, options).get('x')

  test.each([
    [1, ' 2.5 ', 2.5],
    [1, '0', 0],
    [true, 'Off', false],
    [false, '1', true],
    ['a', '007', '007'],
    ['a', 'null', 'null'],
    [1, 'null', null],
    [null, 'null', null],
    [null, '12', '12'],
    [1n, '9007199254740993', 9007199254740993n],
    [new Date(0), '2024-02-29', new Date('2024-02-29')],
    [new URL('http://a/'), 'https://b/c', new URL('https://b/c')],
    [/a/, '/^b/i', /^b/i],
    [Buffer.from('a'), 'bc', Buffer.from('bc')],
    [['a'], 'b, 2', ['b', '2']],
    [[1], '2,3', [2, 3]],
    [[], 'a', ['a']],
    [['a'], '["b,c"]', ['b,c']],
    [['a'], '[::1]:80,[::2]:80', ['[::1]:80', '[::2]:80']],
    [{ a: 1, b: 1 }, '{"b":2}', { a: 1, b: 2 }],
  ])('over %o, %j gives %o', (below, text, value) => {
    expect(read(below, text)).toEqual(value)
  })

  test.each([
    [1, '80x', 'APP_X: x: "80x" is not a number.'],
    [1, '9007199254740993', 'is not a number'],
    [true, 'ture', '"ture" is not a boolean'],
    [[1], '1,b', 'x.1: "b" is not a number'],
    [['a'], '["b",', 'not a JSON list'],
    [[{ a: 1 }], 'b', 'not a JSON list'],
    [{ a: 1 }, 'b', 'not a JSON object'],
    [/a/, '(', 'not a regular expression'],
    [new Map(), 'b', 'text cannot stand for an instance of Map'],
  ])('over %o, %j is an error', (below, text, message) => {
    expect(errorOf(() => read(below, text))).toMatchObject({
      code: 'INVALID_VARIABLE',
      origin: { variable: 'APP_X' },
      message: expect.stringContaining(message),
    })
  })

  test('a schema has the last word, over the default and over a guess', () => {
    const schema = z.object({ timeout: duration(), zip: z.string(), ports: z.array(z.number()) })
    const vars = { APP_TIMEOUT: '30s', APP_ZIP: '12345', APP_PORTS: '1,2' }
    const config = withVars({ timeout: 5000, ports: [] }, vars, { parse: true }, { schema })
    expect(config.get()).toEqual({ timeout: 30_000, zip: '12345', ports: [1, 2] })
  })

  test('a deferred value below is known by name, is not run, and sees variables', () => {
    const never = defer(() => expect.unreachable())
    const defaults = { baseUrl: never, port: 1, next: defer((config) => config.port + 1) }
    expect(withVars(defaults, { APP_BASE_URL: 'u', APP_PORT: '5' }).get()).toEqual({ baseUrl: 'u', port: 5, next: 6 })
  })

  test('an empty variable is unset, unless allowEmpty', () => {
    expect([read('a', ''), read(1, '')]).toEqual(['a', 1])
    expect([read('a', '', { allowEmpty: true }), read(['a'], '', { allowEmpty: true })]).toEqual(['', []])
    expect(errorOf(() => read(1, '', { allowEmpty: true })).message).toContain('"" is not a number')
  })

  test('listSeparator', () => {
    expect(read(['a'], 'b,c;d', { listSeparator: ';' })).toEqual(['b,c', 'd'])
    expect(read(null, '1;2', { listSeparator: ';', parse: true })).toEqual([1, 2])
  })

  test.each([
    ['2', 2],
    ['FALSE', false],
    ['yes', 'yes'],
    ['007', '007'],
    ['1.10', '1.10'],
    ['12345678901234567890', '12345678901234567890'],
    ['{"a":[1,2]}', { a: [1, 2] }],
    ['{a:1,b:2}', '{a:1,b:2}'],
    ['a,true*,2', ['a', 'true', 2]],
    ['false*', 'false'],
    ['*', '*'],
    ['`a,b`', 'a,b'],
    ['mongodb://a:1,b:2/db', 'mongodb://a:1,b:2/db'],
    ['http://a,http://b', ['http://a', 'http://b']],
  ])('parse guesses %j as %j, and leaves a string a string', (text, value) => {
    expect(read(undefined, text, { parse: true })).toEqual(value)
    expect(read('a', text, { parse: true })).toBe(text)
  })

  test("parse: 'json' guesses no lists", () => {
    expect(['a,b', 'a*', '[1]'].map((text) => read(null, text, { parse: 'json' }))).toEqual(['a,b', 'a*', [1]])
  })

  test('decoders', () => {
    const decoders = { upper: (text) => text.toUpperCase(), set: (text) => new Set(text) }
    expect(read('', 'base64:aGk=')).toBe('base64:aGk=')
    expect(read('', 'base64:aG\nk=', { decoders: true })).toBe('hi')
    expect(read(1, 'hex:3432', { decoders })).toBe(42)
    expect(read('', 'hexbinary:00ff', { decoders })).toEqual(Buffer.from([0, 255]))
    expect(read('', 'base64binary:AP8', { decoders })).toEqual(Buffer.from([0, 255]))
    expect(read('', 'upper:hex:61', { decoders })).toBe('HEX:61')
    expect(read('', 'set:ab', { decoders })).toEqual(new Set('ab'))
    expect(read('', 'constructor:a', { decoders })).toBe('constructor:a')
    expect(read(null, `base64:${btoa('a,b*')}`, { decoders, parse: true })).toBe('a,b*')
  })

  test.each([
    ['base64:a!b', 'is not base64'],
    ['base64:abcde', 'is not base64'],
    ['hex:abc', 'is not hex'],
    ['hex:ff', 'start it with "hexbinary:"'],
    ['json:{', 'threw SyntaxError'],
    ['none:', 'gave nothing'],
    ['later:', 'gave a promise'],
  ])('%s cannot be decoded', (text, message) => {
    const decoders = { json: JSON.parse, none: () => {}, later: () => Promise.reject(new Error('no')) }
    expect(errorOf(() => read('', text, { decoders })).message).toContain(message)
  })
})

describe('lists', () => {
  const hosts = [{ name: 'a', maxPool: 1 }]

  test('an index changes one element; a new one starts as the first was', () => {
    const config = withVars({ hosts }, { APP_HOSTS_0_NAME: 'z', APP_HOSTS__1_MAX_POOL: '2' })
    expect(config.get('hosts')).toEqual([
      { name: 'z', maxPool: 1 },
      { name: 'a', maxPool: 2 },
    ])
    expect(config.explain('hosts.1.maxPool').origin).toEqual({ source: 'envVars', variable: 'APP_HOSTS__1_MAX_POOL' })
  })

  test('indexes apply in the order of numbers, and start a list', () => {
    const numbers = Array.from({ length: 12 }, (_, index) => index)
    const vars = Object.fromEntries(numbers.toReversed().map((index) => [`APP_N_${index}`, String(index)]))
    expect(withVars({ n: [5] }, vars).get('n')).toEqual(numbers)
    expect(withVars({}, vars).get('n')).toEqual(numbers.map(String))
    expect(withVars({}, { APP_M_0_0_X: 'a', APP_M_0_1_X: 'b' }).get('m')).toEqual([[{ x: 'a' }, { x: 'b' }]])
  })

  test('a whole value applies before what is set inside it', () => {
    const vars = { APP_N_2: '9', APP_N: '1,2', APP_DB_PORT: '3', APP_DB: '{"port":2,"host":"h"}' }
    expect(withVars({ n: [0], db: { port: 1 } }, vars).get()).toEqual({ n: [1, 2, 9], db: { port: 3, host: 'h' } })
  })

  test('a gap, a huge index and a key are refused', () => {
    expect(refusal({ hosts }, { APP_HOSTS_2_NAME: 'c' }).message).toContain('a gap in the list. The next index is 1.')
    for (const index of ['1000', '4294967296', '9'.repeat(400)]) {
      expect(refusal({ hosts }, { [`APP_HOSTS__${index}_NAME`]: 'c' }).code).toBe('LIMIT_EXCEEDED')
    }
    for (const key of ['NAME', 'LENGTH', '01']) {
      expect(refusal({ hosts }, { [`APP_HOSTS__${key}`]: '1' }).message).toContain('Give an index')
    }
  })

  test('what is secret in the first element is secret in its copy', () => {
    const config = withVars({ hosts }, { APP_HOSTS_1_MAX_POOL: '2' }, {}, { secrets: ['hosts.0.name'] })
    expect(config.toJSON().hosts[1]).toEqual({ name: '[secret]', maxPool: 2 })
  })
})

describe('aliases', () => {
  const aliases = { 'db.url': ['DATABASE_URL', 'APP_OLD_URL'], 'db.maxPool': 'POOL' }
  const read = (vars) => withVars({}, vars, { aliases }).get()

  test('the first that is set wins, then the own name, and none makes a key of its own', () => {
    expect(read({ APP_DB_URL: 'c', APP_OLD_URL: 'b', DATABASE_URL: 'a' })).toEqual({ db: { url: 'a' } })
    expect(read({ APP_DB_URL: 'c', APP_OLD_URL: 'b', DATABASE_URL: '' })).toEqual({ db: { url: 'b' } })
    expect(read({ APP_DB_URL: 'c', APP_DB_MAX_POOL: '1' })).toEqual({ db: { url: 'c', maxPool: '1' } })
  })

  test('the own name may be given a place in the order', () => {
    const config = withVars({ port: 1 }, { PORT: '2', APP_PORT: '3' }, { aliases: { port: ['APP_PORT', 'PORT'] } })
    expect(config.explain('port')).toMatchObject({ value: 3, origin: { variable: 'APP_PORT' } })
  })

  test('an alias has a _FILE form, and is named when the value is missing', () => {
    expect(read({ DATABASE_URL_FILE: join(folder({ u: 'a\n' }), 'u') })).toEqual({ db: { url: 'a' } })
    expect(envVars({ prefix: 'APP', aliases }).variableFor(['db', 'url'])).toBe('DATABASE_URL')
  })
})

describe('_FILE', () => {
  const saved = (content) => join(folder({ value: content }), 'value')

  test('reads a file as a typed secret, less one line end', () => {
    const file = saved('5432\r\n')
    const config = withVars({ port: 1 }, { APP_PORT_FILE: file, APP_NOTE_FILE: saved('a\n\n') })
    expect(config.get()).toEqual({ port: 5432, note: 'a\n' })
    expect(config.explain('port')).toMatchObject({ value: '[secret]', origin: { variable: 'APP_PORT_FILE', file } })
  })

  test('gives bytes over bytes, and guesses only JSON', () => {
    const bytes = Buffer.from([0, 255, 13, 10])
    const vars = { APP_KEY_FILE: saved(bytes), APP_A_FILE: saved('x,y*'), APP_B_FILE: saved('{"c":1}') }
    expect(withVars({ key: Buffer.alloc(0) }, vars, { parse: true }).get()).toEqual({
      key: bytes,
      a: 'x,y*',
      b: { c: 1 },
    })
  })

  test('is an ordinary name where such a key is known, or after __', () => {
    const vars = { APP_PID_FILE: '/a', APP_LOG_FILE: '/b', APP_OUT__FILE: '/c', APP_FILE: '/d' }
    expect(withVars({ pidFile: '', log: { file: null } }, vars).get()).toEqual({
      pidFile: '/a',
      log: { file: '/b' },
      out: { file: '/c' },
      file: '/d',
    })
  })

  test('both X and X_FILE is an error, unless X is empty', () => {
    const APP_X_FILE = saved('a')
    expect(refusal({}, { APP_X: 'a', APP_X_FILE }).message).toContain('APP_X_FILE: APP_X is set too')
    expect(refusal({}, { Y: 'a', Y_FILE: APP_X_FILE }, { aliases: { x: 'Y' } }).message).toContain('Y is set too')
    expect(withVars({}, { APP_X: '', APP_X_FILE }).get('x')).toBe('a')
  })

  test('a missing or unreadable file names the variable', () => {
    expect(refusal({}, { APP_X_FILE: '/no/such' })).toMatchObject({
      code: 'FILE_NOT_FOUND',
      message: expect.stringContaining('APP_X_FILE: there is no file /no/such.'),
    })
    expect(refusal({}, { APP_X_FILE: folder() }).message).toMatch(/^APP_X_FILE: .*it is a directory/)
    expect(refusal({}, { APP_X_FILE: saved(Buffer.from([0x70, 0xe4])) }).code).toBe('ENCODING')
  })
})

describe('secrets', () => {
  test.each([
    ['a secret key', { token: 1 }, { APP_TOKEN: 'hunter2' }],
    ['a secret alias', { n: 1 }, { PASSWORD: 'hunter2' }],
    ['the secrets option', { pin: 1 }, { APP_PIN: 'hunter2' }],
    ['a URL', { port: 1 }, { APP_PORT: 'pg://u:hunter2@h' }],
    ['broken JSON', { db: {} }, { APP_DB: '{"password":"hunter2",' }],
    ['JSON for a number', { db: 1 }, { APP_DB: '{"password":"hunter2"}' }],
    ['decoded text', { port: 1 }, { APP_PORT: `base64:${btoa('hunter2')}` }],
    ["a decoder's error", {}, { APP_X: 'json:hunter2' }],
    ['a secret pasted for a path', {}, { APP_X_FILE: 'hunter2' }],
    ['a long one', {}, { APP_X_FILE: 'hunter2'.repeat(99) }],
  ])('errors leave out %s', (_, defaults, vars) => {
    const options = { aliases: { n: 'PASSWORD' }, decoders: { json: JSON.parse } }
    expect(logged(refusal(defaults, vars, options, { secrets: ['pin'] }))).not.toContain('hunter2')
  })

  test("errors leave out a file's content, and dumps a secret alias", () => {
    const APP_PORT_FILE = join(folder({ port: 'hunter2' }), 'port')
    expect(refusal({ port: 1 }, { APP_PORT_FILE }).message).toContain('[secret] is not a number')
    const config = withVars({}, { API_KEY: 'hunter2', APP_B: 'b' }, { aliases: { a: 'API_KEY' } })
    expect(config.toJSON()).toEqual({ a: '[secret]', b: 'b' })
  })

  test('onRead reports found and fallen back, masked', () => {
    const reads = []
    const defaults = {
      db: { port: 1, maxPool: 2, password: 'p', url: '' },
      tags: ['a'],
      token: 't',
      tls: { on: 1, ca: 2 },
    }
    const vars = {
      APP_DB_PORT: '5',
      APP_DB_PASSWORD: 'hunter2',
      DATABASE_URL: 'pg://u:hunter2@h',
      APP_NOTE_FILE: join(folder({ n: 'hunter2' }), 'n'),
      APP_TLS: '{"on":3}',
    }
    withVars(defaults, vars, { aliases: { 'db.url': 'DATABASE_URL' }, onRead: (read) => reads.push(read) })
    expect(reads.map(({ variable, path, found, value }) => [variable, path, found, value])).toEqual([
      ['DATABASE_URL', 'db.url', true, 'pg://u:[secret]@h'],
      ['APP_DB_PASSWORD', 'db.password', true, '[secret]'],
      ['APP_DB_PORT', 'db.port', true, 5],
      ['APP_NOTE_FILE', 'note', true, '[secret]'],
      ['APP_TLS', 'tls', true, { on: 3 }],
      ['APP_DB_MAX_POOL', 'db.maxPool', false, 2],
      ['APP_TAGS', 'tags', false, ['a']],
      ['APP_TOKEN', 'token', false, '[secret]'],
      ['APP_TLS_CA', 'tls.ca', false, 2],
    ])
  })
})

test.each([
  [{ APP___PROTO___ADMIN: '1' }, {}],
  [{ APP__proto__admin: '1' }, {}],
  [{ APP_DB: '{"__proto__":{"admin":1}}', APP_DB_X: '1' }, {}],
  [{ APP_X: '[{"__proto__":{"admin":1}}]' }, { parse: true }],
  [{ APP_DB: `base64:${btoa('{"__proto__":{"admin":1}}')}` }, { decoders: true }],
  [{ X: '1' }, { aliases: { '__proto__.admin': 'X' } }],
])('__proto__ is refused in %j', (vars, options) => {
  expect(refusal({ db: {} }, vars, options).code).toBe('FORBIDDEN_KEY')
  expect({}.admin).toBeUndefined()
})

test('thousands of variables make one layer, and each keeps its origin', () => {
  const keys = Array.from({ length: 5000 }, (_, index) => index)
  const values = Object.fromEntries(keys.map((index) => [`someKey${index}`, 0]))
  const vars = Object.fromEntries(keys.map((index) => [`APP_SOME_KEY${index}`, String(index)]))
  const config = withVars(values, vars)
  expect(Object.values(config.get())).toEqual(keys)
  expect(config.explain('someKey4321').origin.variable).toBe('APP_SOME_KEY4321')
  const layers = envVars({ prefix: 'APP' }).load({ values, vars, declared: () => undefined })
  expect(layers).toHaveLength(1)
})

test.each([
  ['APP', 'takes an object of options'],
  [{ prefx: 'APP' }, 'Did you mean "prefix"?'],
  [{ separator: '' }, '"separator" must be a string that is not empty'],
  [{ aliases: { a: [1] } }, '"aliases" must be an object like'],
  [{ decoders: { a: 1 } }, '"decoders" must be'],
  [{ parse: 'yes' }, '"parse" must be'],
])('the options %j are refused', (options, message) => {
  expect(errorOf(() => envVars(options))).toMatchObject({
    code: 'INVALID_OPTION',
    message: expect.stringContaining(message),
  })
})

test.each([
  ['a, b,', ['a', 'b']],
  ['a,, ', ['a']],
  [',', []],
  ['a,,b', ['a', '', 'b']],
  ['["a",""]', ['a', '']],
])('the list %j is %j', (text, hosts) => {
  const schema = z.object({ hosts: z.array(z.string()) })
  expect(withVars({ hosts: ['x'] }, { APP_HOSTS: text }).get()).toEqual({ hosts })
  expect(withVars(undefined, { APP_HOSTS: text }, {}, { schema }).get()).toEqual({ hosts })
})

test.each([
  ['a record', z.record(z.string(), z.string()), { APP_M_0: 'x', APP_M_2: 'y' }, { 0: 'x', 2: 'y' }],
  ['an optional record', z.record(z.string(), z.number()).optional(), { APP_M__0: '1' }, { 0: 1 }],
  ['an object', z.object({ 0: z.string() }), { APP_M_0: 'x' }, { 0: 'x' }],
  [
    'a record of objects',
    z.record(z.string(), z.object({ maxAge: z.number() })),
    { APP_M_0_MAX_AGE: '1' },
    { 0: { maxAge: 1 } },
  ],
  ['a list of records', z.array(z.record(z.string(), z.string())), { APP_M_0_0: 'x' }, [{ 0: 'x' }]],
  ['a record of lists', z.record(z.string(), z.array(z.string())), { APP_M_0_0: 'x' }, { 0: ['x'] }],
  ['a record or a list', z.union([z.record(z.string(), z.string()), z.array(z.string())]), { APP_M_0: 'x' }, ['x']],
])('the schema says whether a 0 in a name starts a list: %s', (_, m, vars, expected) => {
  expect(withVars(undefined, vars, {}, { schema: z.object({ m }) }).get('m')).toEqual(expected)
})
