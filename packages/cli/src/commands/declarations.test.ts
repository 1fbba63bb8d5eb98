// What each command makes of declared settings.
import { describe, expect, test } from 'vitest'
import { cliApp } from '../../test/cli-app.js'

const project = cliApp()

const optionsFile = (members, options = '') => ({
  'isoconf.config.mjs': `import { defineModule } from 'isoconf'
    import { filePath, secret, setting, z } from 'isoconf/schema'
    export default { schema: z.object({ ${members} }), ${options} }`,
})
const MAILER = `defineModule({ name: 'mailer', defaults: {}, schema: z.object({
  host: setting(z.string().optional(), { variable: ['SMTP_HOST', 'MAIL_HOST'], deprecated: 'MX' }),
  password: z.string().optional(),
  tokenPath: setting(z.string().optional(), { public: true }),
}) })`
const SHOP = optionsFile(
  `db: z.object({ link: setting(secret(), { variable: ['DATABASE_URL', 'PG_URL'], deprecated: 'DB_URL' }) }),
  apiKey: setting(z.string().default('pk_1'), { variable: 'PAGE_KEY', public: true }),
  log: setting(z.object({ level: z.string().default('info') }), { variable: 'LOG' }),
  cache: setting(z.object({ maxAge: z.number().default(1) }), { variable: 'CACHE_*' }),
  storage: setting(z.record(z.string(), z.object({ url: z.string().describe('Where') })).default({}), { variable: 'STORAGE_*' }),
  uploads: filePath().default('./up')`,
  `renamed: { database: 'db' }, modules: [${MAILER}]`,
)

test('print writes each value under the name that is declared for it', () => {
  const vars = { PG_URL: 'pg://h', STORAGE_A_URL: 'u', CACHE_MAX_AGE: '5' }
  const lines = project(SHOP).out('print --format dotenv --reveal', vars).split('\n')
  expect(lines.slice(0, 5)).toEqual([
    'DATABASE_URL=pg://h',
    'PAGE_KEY=pk_1',
    `LOG='{"level":"info"}'`,
    'CACHE_MAX_AGE=5',
    'STORAGE_A_URL=u',
  ])
  expect(project(SHOP).fails(1, 'print log.level --format dotenv', vars)).toContain('no name of LOG sets this key')
})

describe('docs', () => {
  test('lists each name, the deprecated ones, and what is public', () => {
    expect(
      project(SHOP)
        .out('docs')
        .match(/^\| `.*/gm),
    ).toEqual([
      '| `db.link` | string, secret | required | `DATABASE_URL`, `PG_URL`, `DATABASE_URL_FILE` | `DB_URL`, `database.link` |  |',
      '| `apiKey` | string, public | `"pk_1"` | `PAGE_KEY` |  |  |',
      '| `log` | object |  | `LOG` |  |  |',
      '| `log.level` | string | `"info"` |  |  |  |',
      '| `cache` | object |  | `CACHE_*` |  |  |',
      '| `cache.maxAge` | number | `1` | `CACHE_MAX_AGE` |  |  |',
      '| `storage` | record | `{}` | `STORAGE_*` |  |  |',
      '| `storage.*.url` | string | required | `STORAGE_*_URL` |  | Where |',
      '| `uploads` | string | `"./up"` |  |  |  |',
      '| `mailer.host` | string | `SMTP_HOST`, `MAIL_HOST` | `MX` |',
      '| `mailer.password` | string, secret |  |  |',
      '| `mailer.tokenPath` | string, public |  |  |',
    ])
  })

  test('as .env.example leaves only the required variable open', () => {
    const text = project(SHOP).out('docs --format env')
    expect(text.match(/^[^#\n].*/gm)).toEqual(['DATABASE_URL='])
    for (const line of [
      '# Deprecated: DB_URL, database.link',
      '# PG_URL=',
      '# apiKey: string, public',
      '# STORAGE_*_URL=',
      '# Deprecated: MX',
    ])
      expect(text).toContain(`${line}\n`)
  })
})

describe('check', () => {
  test('lists what is unset, and no deprecated name', () => {
    const { run, out } = project(SHOP)
    const { unset } = JSON.parse(run('check --json', { CACHE_MAX_AGE: '2', MX: 'h' }).stdout).environments[0]
    expect(unset.map(({ variable, required }) => `${variable}${required ? '!' : ''}`)).toEqual([
      'DATABASE_URL!',
      'PG_URL!',
      'PAGE_KEY',
      'LOG',
      'STORAGE_*',
    ])
    expect(out('check --strict --allow-unset PG_URL')).toContain('development: ok')
  })

  test('with guessSecrets: false, lists each key that is named like a secret and declared neither way', () => {
    const members = `password: z.string().optional(), token: secret().optional(), apiKey: setting(z.string().optional(), { public: true }),
      cleared: z.object({ secret: z.string() }).optional(), tokenTtl: z.number().default(1),
      login: setting(z.string().optional(), { variable: 'SMTP_PASS' }),
      apps: z.record(z.string(), z.object({ clientSecret: z.string() })).optional(), extra: z.any()`
    const options = `secrets: ['!cleared.secret'], modules: [${MAILER}]`
    const files = { 'config/default.yaml': 'extra: [{ privateKey: hunter2 }]' }
    const { run } = project({ ...files, ...optionsFile(members, `${options}, guessSecrets: false`) })
    const { stdout, status } = run('check --json')
    expect([status, run('check --strict').status]).toEqual([0, 1])
    expect(stdout).not.toContain('hunter2')
    expect(JSON.parse(stdout).environments[0].findings.map(({ kind, path }) => `${kind} ${path}`)).toEqual(
      ['extra.0.privateKey', 'password', 'login', 'apps.*.clientSecret', 'mailer.password'].map(
        (path) => `undeclared-secret ${path}`,
      ),
    )
    expect(project({ ...files, ...optionsFile(members, options) }).out('check --strict')).toBe('development: ok\n')
  })
})

test.each([
  ['PG_URL', 'db.link'],
  ['DB_URL', 'db.link'],
  ['DB_URL_FILE', 'db.link'],
  ['database.link', 'db.link'],
  ['CACHE_MAX_AGE', 'cache.maxAge'],
  ['STORAGE_A_URL', 'storage.a.url'],
  ['MX', 'mailer.host'],
])('explain %s explains %s', (name, path) => {
  const vars = { DATABASE_URL: 'x', STORAGE_A_URL: 'a', STORAGE_B_URL: 'b', MAIL_HOST: 'h' }
  expect(project(SHOP).out(`explain ${name}`, vars).match(/^\S+/gm)).toEqual([path])
})

test('schema has no declaration in it, keeps a public default, and knows an old path', () => {
  const { properties } = project(SHOP).json('schema')
  expect(properties.apiKey).toEqual({ type: 'string', default: 'pk_1' })
  expect(properties.database).toEqual({ deprecated: true, description: 'This is now called db.' })
})

test('compile says what a module of values cannot keep', () => {
  const { stdout, stderr } = project(SHOP).run('compile --pick apiKey --pick uploads')
  expect(stdout).toContain('"apiKey":"pk_1"')
  expect(stderr).toContain('setting PAGE_KEY at run time changes nothing')
  expect(stderr).toContain('uploads: a declared path is compiled as the absolute path on this machine')
})

test('snapshot knows a secret under its old path, and packs a public value', () => {
  const { fails, out } = project({ ...SHOP, 'config/default.yaml': 'database: { link: hunter2 }\napiKey: pk_2' })
  expect(fails(1, 'snapshot')).toContain('database.link')
  expect(out('snapshot --omit-secrets')).toMatch(/^(?!.*hunter2).*pk_2/s)
})

test("modules shows the first of a library's names", () => {
  expect(project(SHOP).json('modules --json')[0].settings[0]).toMatchObject({ path: 'host', variable: 'SMTP_HOST' })
})

describe("a library's declared variables", () => {
  const both = `modules: ((mailer) => [mailer, defineModule({ extends: mailer, name: 'alerts', defaults: { host: 'own' } })])(${MAILER})`
  const files = optionsFile('port: z.number().default(1)', both)

  test('name its lines in print, and are not those of an extension under another name', () => {
    const app = project(files)
    expect(app.out('print --format dotenv', { MX: 'mx' })).toBe('PORT=1\nSMTP_HOST=mx\nALERTS_HOST=own\n')
    expect(app.run('explain SMTP_HOST', { SMTP_HOST: 'mx' }).stderr).toContain('It is read for mailer.host.')
  })

  test('compile names what is set for a library and is not compiled', () => {
    const warningsOf = (more, line, vars) => project({ ...files, ...more }).run(line, vars).stderr
    const set = { 'config/default.yaml': 'mailer: { host: mx }' }
    expect(warningsOf({}, 'compile')).toBe('')
    expect(warningsOf(set, 'compile')).toContain('mailer.host: what is set for the library mailer is not compiled')
    expect(warningsOf(set, 'compile --pick port')).toBe('')
    expect(warningsOf({}, 'compile --var SMTP_HOST', { SMTP_HOST: 'mx' })).toContain('mailer.host: what is set')
    const kept = optionsFile('mailer: z.looseObject({})', both)
    expect(warningsOf({ ...set, ...kept }, 'compile')).toBe('')
  })
})
