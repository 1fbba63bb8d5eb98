import { Config, ConfigError, raw } from '@isoconf/node/public'
import { configOf, errorOf, SEALED } from '@isoconf/node/test/fixtures'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

const VARS = {
  A: 'a',
  N: '8',
  EMPTY: '',
  LIST: '1, 2',
  JSON: '{"k":[1]}',
  DAY: '2026-02-28',
  RE: '/^a/i',
  EVIL: '${self.other}',
}
const of = (defaults, options = {}) => new Config({ ...SEALED, interpolate: true, vars: VARS, defaults, ...options })
const expand = (text) => of({ v: text, other: { n: 1, 'a.b': 2 } }).get('v')

test('is off unless asked for', () => {
  expect(of({ v: '${A}' }, { interpolate: undefined }).get('v')).toBe('${A}')
})

test.each([
  ['${A}', 'a'],
  ['x${A}y${N}', 'xay8'],
  ['${EMPTY}', ''],
  ['${EMPTY:-d}', 'd'],
  ['${U:-}', ''],
  ['${U:-${V:-${A}}!}', 'a!'],
  ['${U:-::1}', '::1'],
  ['${U:-http://h/?a=1}', 'http://h/?a=1'],
  ['${N::number}', 8],
  ['${U::number:-9}', 9],
  ['${U:-9::number}', 9],
  ['${N::number?}', 8],
  ['${U::boolean:-off}', false],
  ['${JSON::json}', { k: [1] }],
  ['${U::json:-{"a":{}}}', { a: {} }],
  ['${DAY::date}', new Date('2026-02-28')],
  ['${RE::regex}', /^a/i],
  ['${LIST::array}', ['1', '2']],
  ['${LIST::array:number}', [1, 2]],
  ['${self.other.n}', 1],
  ['${self.other.a.b}', 2],
  ['n=${self.other.n}', 'n=1'],
  ['${self.nope:-${self.other.n}}', 1],
  ['$${A} $A $$ {} $', '${A} $A $$ {} $'],
  ['$(touch x) `id` ${A}', '$(touch x) `id` a'],
  ['${EVIL}', '${self.other}'],
])('%s', (text, value) => {
  expect(expand(text)).toStrictEqual(value)
})

test.each([
  ['${U}', 'MISSING_VARIABLE', 'the variable U is not set'],
  ['${constructor}', 'MISSING_VARIABLE', 'constructor is not set'],
  ['${A::number}', 'INVALID_VARIABLE', '"a" is not a number'],
  ['${U::date:-2026-02-30}', 'INVALID_VARIABLE', 'ISO 8601'],
  ['${A::nubmer}', 'INVALID_REFERENCE', 'unknown type'],
  ['${A', 'INVALID_REFERENCE', 'not closed'],
  ['${a b}', 'INVALID_REFERENCE', 'write "$${"'],
  ['x${U?}', 'INVALID_REFERENCE', 'must be the whole value'],
  ['${self.nope}', 'INVALID_REFERENCE', '"nope", which is not in the configuration'],
  ['x${self.other}', 'INVALID_REFERENCE', 'gave an object'],
  ['${self.v}', 'CYCLE', 'v -> v'],
  ['${file:nope}', 'FILE_NOT_FOUND', 'nope'],
  ['${include:nope.yaml}', 'FILE_NOT_FOUND', 'nope.yaml'],
])('%s is refused, unless it is overridden', (text, code, message) => {
  const files = { 'default.json': { other: {}, v: text } }
  const error = errorOf(() => configOf(files, { interpolate: true, vars: VARS }))
  expect(error).toMatchObject({ code, path: 'v', origin: { line: 3 }, message: expect.stringContaining(message) })
  expect(configOf(files, { interpolate: true, overrides: { v: 1 } }).get('v')).toBe(1)
})

test('an override reaches every value built from it', () => {
  const config = of({ db: { host: 'a', url: '//${self.db.host}' }, list: ['${self.db.url}/x'], copy: '${self.db}' })
  expect(config.with({ db: { host: 'b' } }).values).toEqual({
    db: { host: 'b', url: '//b' },
    list: ['//b/x'],
    copy: { host: 'b', url: '//b' },
  })
})

test('an object merges over a reference to an object', () => {
  const config = configOf(
    {
      'default.json': { base: { a: 1, b: 1, c: 1 }, db: '${self.base}' },
      'local.json': { db: { b: '${self.db.a}' } },
      'custom-environment-variables.json': { db: { c: 'A' } },
    },
    { interpolate: true, vars: VARS },
  )
  expect(config.with({ base: { a: 2 } }).get('db')).toEqual({ a: 2, b: 2, c: 'a' })
})

test('an object replaces a reference to text, and a reference that fails under one is named', () => {
  const load = (db) => configOf({ 'default.json': { db }, 'local.json': { db: { a: 1 } } }, { interpolate: true })
  expect(load('${U}').get('db')).toEqual({ a: 1 })
  expect(errorOf(() => load('${U::json}')).origin.file).toMatch(/default\.json$/)
})

test('a variable sets one element of a list that a reference gives', () => {
  const load = (index) =>
    configOf(
      {
        'default.json': { a: [{ p: 1 }, { p: 2, q: 2 }], b: '${self.a}' },
        'custom-environment-variables.json': { b: { [index]: { p: 'A' } } },
      },
      { interpolate: true, vars: VARS },
    )
  expect(load(1).get('b')).toEqual([{ p: 1 }, { p: 'a', q: 2 }])
  expect(errorOf(() => load(3)).message).toMatch(/^A \(.*b\.3: .*gap/)
})

test('? lets the layer below show, and explain agrees', () => {
  const files = {
    'default.json': { a: 0, b: 0 },
    'local.json': { a: '${A?}', b: '${U?}', c: '${U?}', list: ['${U?}', 1] },
  }
  const config = configOf(files, { interpolate: true, vars: VARS })
  expect(config.values).toEqual({ a: 'a', b: 0, list: [1] })
  expect(config.explain('a').origin).toMatchObject({ variable: 'A', line: 2 })
  expect(config.explain('b').origin.file).toMatch(/default\.json$/)
})

test('text from variables, sources, overrides and raw is never expanded', () => {
  const config = configOf(
    { 'custom-environment-variables.json': { mapped: 'X' } },
    {
      interpolate: true,
      vars: { X: '${U}', NODE_CONFIG: '{"json":"${U}"}' },
      defaults: { copy: '${self.mapped}', raw: raw('${U}') },
      sources: [{ name: 's', load: () => ({ values: { source: '${U}' } }) }],
      overrides: { over: '${U}' },
    },
  )
  expect(Object.values(config.values)).toEqual(Array(6).fill('${U}'))
})

test('custom types', () => {
  const interpolate = { types: { upper: (text) => text.toUpperCase(), url: (text) => new URL(text) } }
  expect(of({ a: '${A::upper}', b: '${A::array:upper}' }, { interpolate }).values).toEqual({ a: 'A', b: ['A'] })
  expect(errorOf(() => of({ a: '${A::url}' }, { interpolate })).message).toBe('A: a: "a" is not a valid url.')
})

test('variables are those of the moment the instance was built', () => {
  const vars = { A: '1' }
  const config = of({ a: '${A}' }, { vars })
  vars.A = '2'
  expect(config.with({}).get('a')).toBe('1')
})

test('a schema converts what came from a variable, and only that', () => {
  const schema = z.object({ a: z.number(), b: z.number(), c: z.number() })
  expect(of({ a: '${N}', b: '${self.a}', c: '${U:-1}' }, { schema }).values).toEqual({ a: 8, b: 8, c: 1 })
  expect(errorOf(() => of({ a: '8', b: '${self.a}', c: 1 }, { schema })).issues).toHaveLength(2)
})

test("a module's references start at the module", () => {
  const handle = of({ domain: 'd', m: { from: '${self.domain}' } }).setModuleDefaults('m', {
    port: 1,
    url: ':${self.port}',
  })
  expect(handle.getConfig({ port: 2 }).values).toEqual({ port: 2, url: ':2', from: 'd' })
})

describe('files', () => {
  test('are relative to the file that names them; includes merge, and keep their lines', () => {
    const config = configOf(
      {
        'default.yaml':
          'db: ${include:./parts/db.yaml}\nmaybe: ${include:none.yaml?}\nlist: ${include:parts/${A}.json}',
        'local.yaml': 'db:\n  port: 2',
        'parts/db.yaml': 'port: 1\nhost: h\nkey: ${file:key.pem}',
        'parts/key.pem': '\ufeffline 1\r\n${U}\r\n',
        'parts/a.json': [1],
      },
      { interpolate: true, vars: VARS },
    )
    expect(config.values).toEqual({ db: { port: 2, host: 'h', key: 'line 1\n${U}' }, list: [1] })
    expect(config.explain('db.host').origin).toMatchObject({ file: expect.stringMatching(/parts\/db\.yaml$/), line: 2 })
    expect(config.toJSON().db.key).toBe('[secret]')
  })

  test('a cycle of includes is shown', () => {
    const files = {
      'default.yaml': 'a: ${include:a.yaml}',
      'a.yaml': 'b: ${include:b.yaml}',
      'b.yaml': 'c: ${include:a.yaml}',
    }
    expect(errorOf(() => configOf(files, { interpolate: true })).message).toMatch(/a\.yaml -> .*b\.yaml -> .*a\.yaml/)
  })
})

describe('limits', () => {
  const chain = (length, link) =>
    Object.fromEntries(
      Array.from({ length }, (_, n) => [`k${n}`, n === length - 1 ? 'xx' : link(`\${self.k${n + 1}}`)]),
    )

  test.each([
    [chain(40, (next) => [next, next]), '1,000,000 values'],
    [chain(40, (next) => next + next), '16 MiB'],
    [chain(5000, (next) => next), '100 levels'],
    [{ a: `${'${U:-'.repeat(5000)}${'}'.repeat(5000)}` }, '100 levels'],
  ])('case %#', (defaults, limit) => {
    expect(errorOf(() => of(defaults)).message).toContain(limit)
  })
})

test('any text gives a value or a ConfigError', () => {
  const pieces = fc.constantFrom(
    '${',
    '$${',
    '}',
    '{',
    '$',
    ':-',
    '::',
    '?',
    'self.',
    'A',
    'U',
    'v',
    'other',
    'number',
    'array:',
    'json',
    'regex',
    '.',
    ' ',
    'file:',
    'include:',
    '\0',
  )
  const outcome = (text) => {
    try {
      of({ v: text, other: 1 }).toJSON()
      return true
    } catch (error) {
      return error instanceof ConfigError
    }
  }
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => outcome(parts.join(''))),
    { numRuns: 3000 },
  )
})

test('escaping any text gives that text', () => {
  const text = fc.string({ unit: fc.constantFrom('${', '}', 'A', '{', ':-', ' ') })
  fc.assert(fc.property(text, (given) => expand(given.split('${').join('$${')) === given))
})

test(':? refuses a variable that is unset or empty', () => {
  expect([expand('${A:?}'), expand('${N::number:?}'), expand('<${NONE:-${A:?}}>')]).toEqual(['a', 8, '<a>'])
  for (const name of ['EMPTY', 'NONE']) {
    expect(errorOf(() => expand(`x\${${name}:?}`)).message).toContain(`${name} is unset or empty`)
    expect(of({ v: `\${${name}:?}`, n: 1 }, { allowUnset: [name] }).values).toEqual({ n: 1 })
  }
  expect(errorOf(() => expand('${A:?message}')).code).toBe('INVALID_REFERENCE')
})

describe('the URL that Kubernetes gives a Service', () => {
  const url = 'tcp://10.1.2.3:6379'
  const load = (defaults, options) => {
    const warnings = []
    const vars = { REDIS_PORT: url, REDIS_SERVICE_HOST: '10.1.2.3' }
    const config = of(defaults, { vars, strict: true, onWarning: (text) => warnings.push(text), ...options })
    return { values: config.get(), warnings }
  }

  test.each([
    [{ v: '${REDIS_PORT:-6379}' }, { v: '6379' }],
    [{ v: '${REDIS_PORT::number:-${U:-1}}' }, { v: 1 }],
    [{ v: '${U:-${REDIS_PORT:-1}}' }, { v: '1' }],
    [{ v: 'redis://h:${REDIS_PORT:-${U:-1}}/0' }, { v: 'redis://h:1/0' }],
    [{ port: '${REDIS_PORT?}' }, {}],
  ])('is no port for %j', (defaults, values) => {
    expect(load(defaults)).toEqual({
      values,
      warnings: [expect.stringMatching(/^REDIS_PORT: Kubernetes.*REDIS_SERVICE_PORT/)],
    })
  })

  test('does not stand in for a port that has no fallback', () => {
    expect(errorOf(() => load({ port: '${REDIS_PORT}' })).code).toBe('MISSING_VARIABLE')
  })

  test('is used where a URL may be meant, and is not mentioned where the reference is overridden', () => {
    expect(load({ a: '${REDIS_PORT}', b: '${REDIS_PORT:-tcp://h:1}/0' })).toEqual({
      values: { a: url, b: `${url}/0` },
      warnings: [],
    })
    expect(load({ port: '${REDIS_PORT:-1}' }, { overrides: { port: 2 } })).toEqual({
      values: { port: 2 },
      warnings: [],
    })
  })
})

test('a comma at the end of a list adds no item', () => {
  expect(of({ v: '${L::array:number}' }, { vars: { L: '1, 2,' } }).get('v')).toEqual([1, 2])
})
