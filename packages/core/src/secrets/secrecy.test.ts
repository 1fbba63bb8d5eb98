import { join } from 'node:path'
import { inspect } from 'node:util'
import { Config, ConfigError, defer, raw, replace } from '@isoconf/node/public'
import { configOf, errorOf, folder, SEALED, writeFiles } from '@isoconf/node/test/fixtures'
import { secret, z } from '@isoconf/schema/public'
import fc from 'fast-check'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'

const MASK = '[secret]'
const of = (defaults, options = {}) => new Config({ ...SEALED, defaults, ...options })

describe('what is secret', () => {
  test.each([
    'password',
    'dbPassword',
    'DB_PASSWD',
    'pass',
    'clientsecret',
    'secretKey',
    'token',
    'authTokens',
    'apiKey',
    'API-KEY',
    'private_key',
    'privateKeyPem',
    'credentials',
    'passwordHash',
    'Authorization',
    'sshKey',
    'sdkKey',
    'creds',
    'pw',
    'pin',
    'STRIPE_KEY',
    'mailgunKey',
    'DBPass',
    'requirepass',
    'bindpw',
    'auth',
    'authorizationHeader',
  ])('the key %s', (key) => {
    expect(of({ [key]: 'x' }).toJSON()).toEqual({ [key]: MASK })
  })

  test.each([
    'passport',
    'tokenizer',
    'secretary',
    'maxTokens',
    'tokenUrl',
    'passwordMinLength',
    'key',
    'publicKey',
    'bypass',
    'jwtPublicKey',
    'tokenIssuer',
    'passwordRounds',
    'primaryKey',
    'sortKey',
    'CACHE_KEY',
    'keyPrefix',
    'gpioPin',
    'author',
    'keyboard',
  ])('not the key %s', (key) => {
    expect(of({ [key]: 'x' }).toJSON()).toEqual({ [key]: 'x' })
  })

  test.each([
    ['auth', 'u:p', 'basic'],
    ['auth', 'abc', 'https://auth.example'],
    ['tokenHeader', 'abc', 'X-Token'],
    ['login', 'u:p', '/login'],
    ['cookie', 'sid=abc', 'sid'],
    ['webhookUrl', 'https://chat.example/a/b', '/hooks/shop'],
    ['primaryKey', 'C2y6yDjf5R4b0N8A7Cgv30VRDJIWEHLM==', 'order_id'],
    ['key', '9f8e7d6c5b4a39281706f5e4', 'name'],
    ['apiKeyExchangeRate', '9f8e7d6c5b4a39281706f5e4', '1.5'],
  ])('%s is secret with %s, and not with %s', (key, hidden, shown) => {
    expect([hidden, shown].map((value) => of({ [key]: value }).toJSON()[key])).toEqual([MASK, shown])
  })

  test('a secret parent covers all below it, and its keys', () => {
    const defaults = {
      apiKeys: { exchangeRate: 'a', limit: 1 },
      secrets: { age: 1 },
      password: { minLength: 8, age: 'a', hunter2: 'b' },
      upstreams: { 'https://u:p@h': 1, 'https://h': 2 },
    }
    expect(of(defaults).toJSON()).toEqual({
      apiKeys: MASK,
      secrets: MASK,
      password: { minLength: 8, age: MASK, [MASK]: MASK },
      upstreams: { [MASK]: MASK, 'https://h': 2 },
    })
    expect(of(defaults, { secrets: ['!apiKeys.limit'] }).toJSON().apiKeys).toEqual({ limit: 1, [MASK]: MASK })
  })

  test('a name may stand beside its value', () => {
    const defaults = {
      env: [
        { name: 'DB_PASSWORD', value: 'a' },
        { name: 'DB_HOST', value: 'b' },
      ],
      headers: [['Authorization', 'c']],
      args: ['--token', 'd', '--port', '1'],
      required: ['DB_PASSWORD', 'DB_HOST'],
    }
    const config = of(defaults)
    expect(config.toJSON()).toEqual({
      env: [{ name: 'DB_PASSWORD', value: MASK }, defaults.env[1]],
      headers: [['Authorization', MASK]],
      args: ['--token', MASK, '--port', '1'],
      required: defaults.required,
    })
    const { overridden } = config.with({ env: [{ name: 'A', value: 'e' }] }).explain('env.0.value')
    expect(overridden[0].value).toBe(MASK)
  })

  test('an alias of a secret is one, and a common word that only equals it is not', () => {
    const yaml = 'password: &p postgres\ncopy: *p\ndialect: postgres\nsecrets: &s { a: 1 }\nmerged: { <<: *s, b: 1 }'
    expect(configOf({ 'default.yaml': yaml }).toJSON()).toEqual({
      password: MASK,
      copy: MASK,
      dialect: 'postgres',
      secrets: MASK,
      merged: { a: MASK, b: 1 },
    })
  })

  test('what a secret refers to is one, unless it is a common word', () => {
    const defaults = { a: 'hunter2', b: '${self.a}', password: '${self.b}', name: 'shop', token: '${self.name}' }
    const shown = { a: MASK, b: MASK, password: MASK, name: 'shop', token: MASK }
    expect(of(defaults, { interpolate: true }).toJSON()).toEqual(shown)
    expect(of(defaults, { interpolate: true, secrets: ['!a'] }).toJSON().a).toBe('hunter2')
  })

  test('an allow-list masks all but the paths that it names', () => {
    const defaults = { port: 1, on: true, db: { host: 'h', password: 'p' }, mail: { to: ['a'], from: 'f' }, log: 'l' }
    const config = of(defaults, { secrets: ['**', '!port', '!db.*', '!mail.to', '!log.level'] })
    expect(config.toJSON()).toEqual({
      port: 1,
      on: MASK,
      db: { host: 'h', password: MASK },
      mail: { to: ['a'], from: MASK },
      log: MASK,
    })
    const view = config.setModuleDefaults('db', { pool: 5 }, '1').getConfig()
    expect(view.toJSON()).toEqual({ pool: 5, host: 'h', password: MASK })
    expect(config.setModuleDefaults('m', { a: 1 }).getConfig().toJSON()).toEqual({ a: MASK })
  })

  test('an error names the keys of a secret object only where they cannot be secrets', () => {
    const schema = z.object({
      apiKeys: z.record(z.string(), z.object({ tenant: z.string() })),
      secrets: z.object({ stripe: z.string(), mailgun: z.string() }),
    })
    const { issues } = errorOf(() => of({ apiKeys: { hunter2: {} }, secrets: { stripe: 1 } }, { schema }))
    expect(issues.map(({ path }) => path)).toEqual(['apiKeys.[secret].tenant', 'secrets.stripe', 'secrets.mailgun'])
  })

  test('the short cut for plain members agrees with the full rules, which a schema turns on', () => {
    const key = fc.constantFrom('a', 'host', 'key', 'value', 'name', 'token', 'ttl', 'auth', 'hooks', 'u:p@h')
    const leaf = fc.constantFrom(1, 'a', 'DB_PASSWORD', '--token', 'u:p@h', 'https://h/a', 'a/b', '[1]')
    const { node } = fc.letrec((tie) => ({
      node: fc.dictionary(key, fc.oneof({ maxDepth: 3 }, leaf, fc.array(leaf), tie('node')), { maxKeys: 4 }),
    }))
    const property = fc.property(node, (defaults) => {
      const secrets = ['a.host']
      expect(of(defaults, { secrets }).toJSON()).toEqual(of(defaults, { secrets, schema: z.any() }).toJSON())
    })
    fc.assert(property, { numRuns: 200 })
  })

  test('a warning and a failed reference name no key of a secret object', () => {
    const warnings = []
    configOf(
      { 'default.json': '{"apiKeys":{"hunter2":812345678901234567}}' },
      { onWarning: (text) => warnings.push(text) },
    )
    expect(warnings).toEqual([expect.stringContaining(': apiKeys.[secret]: ')])
    expect(errorOf(() => of({ apiKeys: { hunter2: '${UNSET}' } }, { interpolate: true })).path).toBe('apiKeys.[secret]')
  })

  test('null and switches under such a key stay visible', () => {
    expect(of({ password: null, useToken: true, token: 1 }).toJSON()).toEqual({
      password: null,
      useToken: true,
      token: MASK,
    })
  })

  test.each([
    ['postgres://u:pw@h:5432/db', 'postgres://u:[secret]@h:5432/db'],
    ['redis://:p@s/s#w@h', 'redis://:[secret]@h'],
    ['a://u:1@h,b://u:2@h and c://u:3@h', 'a://u:[secret]@h,b://u:[secret]@h and c://u:[secret]@h'],
    ['https://h/x?a=1&access_token=t&b=2', 'https://h/x?a=1&access_token=[secret]&b=2'],
    ['Server=h;Password="a;b";User=u', 'Server=h;Password=[secret];User=u'],
    ['Driver=x;Pwd={a;b};AccountKey=c==', 'Driver=x;Pwd=[secret];AccountKey=[secret]'],
    [
      'https://h/?next=https://i/?token=t&key=k&sig=s',
      'https://h/?next=https://i/?token=[secret]&key=[secret]&sig=[secret]',
    ],
    ['https://0123456789abcdef0123@h/1', 'https://[secret]@h/1'],
    ['u:p@ss@tcp(h:3306)/db', 'u:[secret]@tcp(h:3306)/db'],
    ['Authorization: Bearer abc.def', 'Authorization: Bearer [secret]'],
    ['{"user":"u","password":"a\\"b"}', '{"user":"u","password":[secret]}'],
    ['-----BEGIN RSA PRIVATE KEY-----\nMII', MASK],
    ['pwd={a;pwd={b;c}', 'pwd=[secret]'],
    ['key=value', 'key=value'],
    ['https://h:8080/@scope/x', 'https://h:8080/@scope/x'],
    ['ssh://git@h:22/x', 'ssh://git@h:22/x'],
    ['http://[::1]:80/a@b', 'http://[::1]:80/a@b'],
  ])('%s', (text, masked) => {
    expect(of({ v: text }).toJSON().v).toBe(masked)
  })

  test('a key goes by its parent too, and the settings of a secret stay visible', () => {
    const pem = Buffer.from('-----BEGIN PRIVATE KEY-----')
    const defaults = {
      ssl: { key: 'k', ca: 'c' },
      sort: { key: 'k' },
      token: { ttl: 1, value: 'v', url: 'u' },
      apiKeys: { abc: 1 },
      pem,
    }
    expect(of(defaults).toJSON()).toEqual({
      ssl: { key: MASK, ca: 'c' },
      sort: { key: 'k' },
      token: { ttl: 1, value: MASK, url: MASK },
      apiKeys: MASK,
      pem: MASK,
    })
  })

  test('! clears a name, and nothing else', () => {
    const defaults = { proxyPass: 'a', token: { id: 'b', value: 'c' }, m: { secret: 'pg://u:p@h' } }
    const config = of(defaults, { secrets: ['!proxyPass', '!token', '!token.id', '!m.*'] })
    expect(config.toJSON()).toEqual({
      proxyPass: 'a',
      token: { id: 'b', value: MASK },
      m: { secret: 'pg://u:[secret]@h' },
    })
    expect(config.setModuleDefaults('m', { token: 'd' }, '1').getConfig().toJSON().token).toBe('d')
  })

  test('a pattern covers the version sections of its module', () => {
    expect(of({ 'm:1.2': { d: 1 } }, { secrets: ['m.d'] }).toJSON()).toEqual({ 'm:1.2': { d: MASK } })
  })

  test.each([z.object({ db: z.object({}) }), v.object({ db: v.object({}) })])(
    'text in the place of an object is not quoted %#',
    (schema) => {
      for (const DB of ["{'pin':'hunter2'", 'me hunter2']) {
        expect(errorOf(() => configOf({ [MAPPING]: { db: 'DB' } }, { schema, vars: { DB } })).message).toMatch(
          /got a text that is no JSON object$/,
        )
      }
    },
  )

  test('paths in secrets, with * and **', () => {
    const defaults = { a: { x: { k: 1, j: 1 }, 'y.z': { k: 1 } }, list: [{ k: 1 }], deep: { er: { dsn: 1 } }, sshId: 1 }
    expect(of(defaults, { secrets: ['a.*.k', ['list', 0, 'k'], '**.dsn', 'ssh*'] }).toJSON()).toEqual({
      a: { x: { k: MASK, j: 1 }, 'y.z': { k: MASK } },
      list: [{ k: MASK }],
      deep: { er: { dsn: MASK } },
      sshId: MASK,
    })
  })

  test('a computed value is secret only if it read one, and a copy only where its source is', () => {
    const db = { host: 'h', password: 'p' }
    const config = of(
      { db, open: defer((c) => c.db.host), shut: defer((c) => c.db.password.length), copy: '${self.db}' },
      { interpolate: true },
    )
    expect(config.toJSON()).toMatchObject({ open: 'h', shut: MASK, copy: { host: 'h', password: MASK } })
  })

  test('a transform of the whole tree leaves the innocent visible', () => {
    const schema = z
      .object({ host: z.string(), password: z.string(), level: z.string().default('info') })
      .transform((c) => ({ level: c.level, db: { h: c.host, auth: btoa(c.password) } }))
    expect(of({ host: 'h', password: 'hunter2' }, { schema }).toJSON()).toEqual({
      level: 'info',
      db: { h: 'h', auth: MASK },
    })
  })

  test('get, values and toObject give the real value', () => {
    const config = of({ password: 'p' })
    expect([config.get('password'), config.values.password, config.toObject().password]).toEqual(['p', 'p', 'p'])
  })

  test('a variable that is mapped to a secret path is not quoted', () => {
    const files = { 'custom-environment-variables.json': { pin: { __name: 'PIN', __format: 'number' } } }
    expect(errorOf(() => configOf(files, { vars: { PIN: '12x' }, secrets: ['pin'] })).message).toMatch(
      /: \[secret\] is not a number$/,
    )
  })
})

// Each route plants the marker at m.<key>, or in something built from it.
const MAPPING = 'custom-environment-variables.json'
const source = (loaded) => ({ sources: [{ name: 's', load: () => loaded }] })
const ROUTES = {
  'key in JSON': (s) => ({ key: 'password', files: { 'default.json': { m: { password: s } } } }),
  'key in YAML': (s) => ({ key: 'apiKey', files: { 'default.yaml': `m:\n  apiKey: ${JSON.stringify(s)}` } }),
  'key in JS': (s) => ({
    key: 'token',
    files: { 'default.cjs': `exports.m = { get token() { return ${JSON.stringify(s)} } }` },
  }),
  'parent key': (s) => ({ key: 'credentials', defaults: { m: { credentials: { id: s, list: [s], [s]: 1 } } } }),
  NODE_CONFIG: (s) => ({ key: 'secret', vars: { NODE_CONFIG: JSON.stringify({ m: { secret: s } }) } }),
  'variable name': (s) => ({ files: { [MAPPING]: { m: { v: 'DB_PASSWORD' } } }, vars: { DB_PASSWORD: s } }),
  'variable format': (s) => ({
    files: { [MAPPING]: { m: { v: { __name: 'X_SECRET', __format: 'json' } } } },
    vars: { X_SECRET: JSON.stringify({ a: s }) },
  }),
  'secrets option': (s) => ({ defaults: { m: { v: s } }, options: { secrets: ['*.v'] } }),
  'secret()': (s) => ({ defaults: { m: { v: s } }, wrap: (inner) => secret(inner).optional() }),
  source: (s) => ({ options: source({ values: { m: { v: s } }, secret: true }) }),
  'below a source': (s) => ({ defaults: { m: { v: s } }, options: source({ values: 'new', at: 'm.v', secret: true }) }),
  URL: (s) => ({ defaults: { m: { v: `pg://u:${encodeURIComponent(s)}@h/db` } } }),
  'URL object': (s) => ({ defaults: { m: { v: new URL(`https://u:${encodeURIComponent(s)}@h/`) } } }),
  client: (s) => ({ defaults: { m: { v: new Map([['k', s]]) } } }),
  raw: (s) => ({ defaults: { m: { v: raw({ password: s }) } } }),
  replace: (s) => ({ defaults: { m: { v: replace({ password: s }) } } }),
  Buffer: (s) => ({ key: 'privateKey', defaults: { m: { privateKey: Buffer.from(s) } } }),
  reference: (s) => ({
    defaults: { password: s.replaceAll('${', ''), m: { v: 'x ${self.hop}' }, hop: '${self.password}' },
  }),
  'variable reference': (s) => ({ defaults: { m: { v: 'x ${API_TOKEN}' } }, vars: { API_TOKEN: s } }),
  '.env expansion': () => ({
    files: { '.env': 'DB_PASSWORD=MARKER\nX=u-${DB_PASSWORD}', [MAPPING]: { m: { v: 'X' } } },
    options: { envFiles: true },
  }),
  fallback: () => ({ defaults: { m: { v: '${API_TOKEN:-MARKER}' } } }),
  'file reference': (s) => ({ files: { 'default.json': { m: { v: '${file:key.txt}' } }, 'key.txt': s } }),
  defer: (s) => ({ defaults: { password: s, m: { v: defer((c) => ({ copy: `<${c.password}>` })) } } }),
  'connection string': (s) => ({ defaults: { m: { v: `Server=h;Password="${s.replace(/["\\]/g, '\\$&')}"` } } }),
  'header line': (s) => ({ defaults: { m: { v: [`Authorization: Basic ${s}`] } } }),
  'name beside the value': (s) => ({ defaults: { m: { v: [{ name: 'DB_PASSWORD', value: s }] } } }),
  'JSON text': (s) => ({ defaults: { m: { v: JSON.stringify({ apiKeys: { a: s } }) } } }),
  "a service's key": (s) => ({ key: 'stripeKey', defaults: { m: { stripeKey: s } } }),
  'variable named by its value': (s) => ({ files: { [MAPPING]: { m: { v: 'X_AUTH' } } }, vars: { X_AUTH: `u:${s}` } }),
  webhook: (s) => ({ key: 'webhookUrl', defaults: { m: { webhookUrl: `https://chat.example/${s}` } } }),
  'a key of a secret object': (s) => ({
    key: 'apiKeys',
    defaults: { m: { apiKeys: { [s]: 'tenant' } } },
    options: source({ values: { m: { apiKeys: { [s]: 'tenant' } } } }),
  }),
  'YAML alias': (s) => ({ files: { 'default.yaml': `password: &p ${JSON.stringify(s)}\nm:\n  v: *p` } }),
  'allow-list': (s) => ({ defaults: { m: { v: s } }, options: { secrets: ['**', '!m.other'] } }),
  'text converted to a list': (s) => ({
    files: { [MAPPING]: { m: { v: 'V' } } },
    vars: { V: `a${s},b` },
    wrap: (inner) => z.array(secret()).pipe(inner).optional(),
  }),
  'text converted to an object': (s) => ({
    files: { [MAPPING]: { m: { v: 'V' } } },
    vars: { V: JSON.stringify({ a: s, b: 1 }) },
    wrap: (inner) => z.object({ a: secret() }).pipe(inner).optional(),
  }),
  'text converted to keys': (s) => ({
    files: { [MAPPING]: { m: { v: 'V' } } },
    vars: { V: `a${s},b` },
    wrap: () =>
      z
        .array(secret())
        .transform((list) => Object.fromEntries(list.map((key) => [key, true])))
        .optional(),
  }),
  'deferred section': (s) => ({ defaults: { password: s, m: defer((c) => ({ v: c.password })) } }),
}

const throwing = (value) => {
  throw Object.assign(new Error(`bad ${inspect(value)}`, { cause: new Error(inspect(value)) }), { value })
}
const SCHEMAS = [
  z.any(),
  z.number(),
  z.string().max(1),
  z.enum(['a']),
  z.any().refine(() => false, { error: ({ input }) => `no good: ${typeof input === 'string' ? input : ''}` }),
  z.any().transform((text) => JSON.parse(`x${text} and more than is quoted`)),
  z.any().transform((text) => (typeof text === 'string' ? throwing(text) : text)),
  z.any().transform((text) => ({ moved: text })),
]
const FOREIGN = [v.number(), v.picklist(['a']), v.pipe(v.string(), v.toLowerCase(), v.email())]
const RECORD = z.record(z.string(), z.boolean())

/** Everything that a view can show or throw, as text. */
function* dumps(view, key) {
  const calls = [
    () => view,
    () => JSON.stringify(view),
    () => [view.layers, view.audit(), view.context],
    () => [view.explain([]), view.explain(key)],
    () => view.get(`${key}.nope`),
    () => view.scope(key),
    () => view.with({ [key]: view.find(key) }).audit(),
    () => view.with({ [key]: 'other' }).explain(key),
    () => view.with({ [key]: 'other' }).layers,
    () => view.with({ [key]: defer((_, original) => throwing(original instanceof Map ? 0 : original)) }),
    ...[...SCHEMAS.slice(1, -1), ...FOREIGN, RECORD].map((schema) => () => void view.parse(key, schema)),
  ]
  for (const call of calls) yield attempt(call).text
}

function attempt(call) {
  const show = (value) => inspect(value, { depth: null, showHidden: true, getters: true, maxStringLength: null })
  try {
    const value = call()
    return { value, text: show(value) }
  } catch (error) {
    expect(error, error.stack).toBeInstanceOf(ConfigError)
    return { text: show(error) + JSON.stringify(error) }
  }
}

describe('a planted secret never shows', () => {
  const marker = fc
    .tuple(fc.string({ maxLength: 3 }), fc.string({ maxLength: 3 }))
    .map(([before, after]) => `${before}MARKER${after}`)
  const leak = /marker|4d 41 52 4b|77,\s*65,\s*82,\s*75/i

  test.each(Object.entries(ROUTES))('by %s', (_, route) => {
    const root = folder()
    let count = 0
    const check = (text, appSchema, moduleSchema) => {
      const { key = 'v', files = {}, defaults, vars = {}, options, wrap } = route(text)
      const dirs = writeFiles(join(root, String(count++)), { 'local.json': {}, ...files })
      const section = (inner) => z.object({ [key]: wrap ? wrap(inner ?? z.any()) : inner })
      const schema = appSchema || wrap ? z.object({ m: section(appSchema) }) : undefined
      const load = (more) => new Config({ ...SEALED, dirs, defaults, vars, interpolate: true, ...options, ...more })
      const loaded = attempt(() => load({ schema }))
      const texts = [loaded.text]
      const failing = {
        name: 'failing',
        load: ({ values }) => throwing(typeof values.m?.[key] === 'string' ? values.m[key] : ''),
      }
      texts.push(attempt(() => load({ schema, sources: [...(options?.sources ?? []), failing] })).text)
      if (loaded.value) {
        const config = loaded.value
        texts.push(...dumps(config, `m.${key}`), ...dumps(config.scope('m'), key))
        const handle = config.setModuleDefaults('m', {}, { schema: moduleSchema && section(moduleSchema) })
        const view = attempt(() => handle.getConfig({ other: 1 }))
        texts.push(view.text, ...(view.value ? dumps(view.value, key) : []), ...dumps(config, `m.${key}`))
      }
      expect(texts.find((each) => leak.test(each.replace(/^ +at .*$/gm, '')))).toBeUndefined()
    }
    const schemas = fc.option(fc.constantFrom(...SCHEMAS), { nil: undefined, freq: 3 })
    fc.assert(fc.property(marker, schemas, schemas, check), {
      numRuns: 15,
      examples: [['MARKER', undefined, undefined]],
    })
  })

  test('the search finds a marker that is not secret', () => {
    expect([...dumps(of({ v: 'MARKER' }), 'v')].filter((text) => leak.test(text)).length).toBeGreaterThan(8)
  })

  test("a module's secret() also masks the application's dumps", () => {
    const config = of({ m: { dsn: 'MARKER' }, 'm:1': { dsn: 'MARKER' } })
    config.setModuleDefaults('m', {}, { version: '1.0.0', schema: z.object({ dsn: secret() }) })
    expect(config.toJSON()).toEqual({ m: { dsn: MASK }, 'm:1': { dsn: MASK } })
  })

  test.each([
    ['default.yaml', 'password: MARKER: x'],
    ['default.json', '{"password": "MARKER" "a": 1}'],
    ['default.json', '{"password": MARKER}'],
    ['default.js', 'module.exports = { password: "MARKER" oops }'],
    ['default.js', 'JSON.parse("MARKER")'],
    ['default.js', 'module.exports = () => JSON.parse("MARKER")'],
    ['default.json', '{"password": "a${MARKER"}'],
    ['default.json', '{"password": "${U::number:-MARKER}"}'],
    ['default.json', '{"password": "a${marker}b"}'],
    ['default.json', '{"db": "${U::json:-{pin:MARKER,}}"}'],
    ['.env', 'PASSWORD="MARKER'],
  ])('in a broken %s: %s', (name, text) => {
    const { value, text: shown } = attempt(() => configOf({ [name]: text }, { interpolate: true, envFiles: true }))
    expect(value).toBeUndefined()
    expect(shown.replace(/^ +at .*$/gm, '')).not.toMatch(leak)
  })
})
