import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { cliApp, SHOP } from '../../test/cli-app.js'

const project = cliApp({ link: ['jiti'] })

const ESCAPES = 'a\u001b[2J\u001b]0;title\u0007\u009b31m\u202eb\r'
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must not reach a terminal
const RAW_CONTROL = /[\u001b\u0007\u009b\u202e]/

describe('calls', () => {
  test('help and the version go to stdout', () => {
    const { out } = project()
    for (const name of ['print', 'get', 'explain', 'check', 'diff', 'types', 'schema', 'compile']) {
      expect(out('--help')).toMatch(new RegExp(`^  ${name} `, 'm'))
      expect(out(`${name} --help`)).toMatch(/--dir.*--env.*--instance.*--hostname.*--config.*Examples:/s)
    }
    expect(out('--version')).toMatch(/^\d+\.\d+\.\d+\n$/)
  })

  test.each([
    [[], 'Usage: isoconf'],
    ['prnit', 'Did you mean print?'],
    ['get', "missing required argument 'path'"],
    ['get a b', 'too many arguments'],
    ['print --format xml', 'yaml, json, dotenv, shell'],
    ['print --prefix APP', '--prefix needs --format'],
    ['print --format shell --prefix a;b', 'the start of a variable name'],
    ['print --dir nowhere', 'there is no directory nowhere'],
    ['print --config nothing.js', 'there is no file nothing.js'],
    ['print --config config/default.yaml', 'For config files, use --dir'],
    ['types --check', '--check needs --out'],
    ['types --out config', 'config cannot be written (EISDIR)'],
    ['schema', 'there is no schema'],
  ])('%j is a wrong call', (line, message) => {
    expect(project(SHOP).fails(2, line)).toContain(message)
  })

  test('a bad configuration exits with 1', () => {
    expect(project(SHOP).fails(1, 'get db.prot')).toContain('Did you mean "db.port"?')
    const broken = project({ 'config/default.yaml': 'a: 1\npassword: hunter2: x\n' }).fails(1, 'print')
    expect(broken).toContain('config/default.yaml:2:')
    expect(broken).not.toContain('hunter2')
    for (const name of ['print', 'types', 'compile', 'diff a b'])
      expect(project().fails(1, name)).toContain('no directory config')
  })

  test('the shared flags choose the files, before or after the command', () => {
    const { json } = project({
      'a/default.json': { from: 'default' },
      'a/qa.json': { env: true },
      'b/default-w.json': { instance: true },
      'b/web1.json': { host: true },
    })
    expect(json('--dir a --env qa print --json --dir b --instance w --hostname web1.example')).toEqual({
      from: 'default',
      env: true,
      instance: true,
      host: true,
    })
  })

  test('a reader that leaves early is no error, and one that stays gets everything', () => {
    const { sh } = project({ 'config/default.json': { list: Array.from({ length: 60_000 }, (_, n) => `item ${n}`) } })
    expect(sh('{ isoconf print --json 2>&3; echo "exit $?" >&3; } 3>said | head -n 1; cat said')).toBe('{\nexit 0\n')
    expect(sh('isoconf print --json | tail -n 3')).toBe('    "item 59999"\n  ]\n}\n')
  })
})

describe('--config', () => {
  const OPTIONS = "{ dirs: [], defaults: { a: 1 }, schema: z.object({ a: z.number(), b: z.string().default('x') }) }"
  const REGISTER = "(config) => { config.setModuleDefaults('mailer', { retries: 3 }) }"
  const IMPORT = "import { z } from 'isoconf/schema'\n"
  const REQUIRE = "const { z } = require('isoconf/schema')\n"

  test.each([
    ['default.js', `${IMPORT}export default ${OPTIONS}\nexport const modules = ${REGISTER}`],
    ['named.mjs', `${IMPORT}export const options = ${OPTIONS}\nexport const modules = ${REGISTER}\nexport default 1`],
    ['await.js', `${IMPORT}export default await Promise.resolve(${OPTIONS})\nexport const modules = ${REGISTER}`],
    ['function.js', `${IMPORT}export default async () => (${OPTIONS})\nexport const modules = ${REGISTER}`],
    ['plain.cjs', `${REQUIRE}module.exports = ${OPTIONS}\nmodule.exports.modules = ${REGISTER}`],
    ['function.cjs', `${REQUIRE}module.exports = () => (${OPTIONS})\nmodule.exports.modules = ${REGISTER}`],
    ['typed.ts', `${IMPORT}const all: object = ${OPTIONS}\nexport default all\nexport const modules = ${REGISTER}`],
    ['typed.mts', `${IMPORT}export const options: object = ${OPTIONS}\nexport const modules = ${REGISTER}`],
  ])('%s', (name, code) => {
    expect(project({ [name]: code }).json(`print --json --config ${name}`)).toEqual({
      a: 1,
      b: 'x',
      mailer: { retries: 3 },
    })
  })

  test('a function gets the flags, async sources are awaited, and neither logs nor open handles get in the way', () => {
    const { run } = project({
      'options.js': `console.log('noise'); setInterval(() => {}, 1000)
        export default ({ env }) => ({ env: 'ignored', sources: [
          { name: 'slow', load: async (context) => ({ values: { env, chosen: context.env, argv: context.argv } }) },
        ] })`,
    })
    const { status, stdout, stderr } = run('print --json --config options.js --env qa')
    expect([status, JSON.parse(stdout), stderr]).toEqual([0, { env: 'qa', chosen: ['qa'], argv: [] }, 'noise\n'])
  })

  test.each([
    ["import { Config } from 'isoconf'\nexport default new Config()", 2, 'a Config that is already loaded'],
    ['export default { shema: 1 }', 1, 'options.js: there is no option "shema". Did you mean "schema"?'],
    ['export default {', 1, 'SyntaxError'],
    ["export default () => { throw new Error('no luck') }", 1, 'threw Error: no luck'],
    ['export default () => new Promise(() => {})', 1, 'loading never finished'],
  ])('%s is refused', (code, status, message) => {
    expect(project({ 'options.js': code }).fails(status, 'print --config options.js')).toContain(message)
  })
})

describe('print', () => {
  test('masks secrets unless asked', () => {
    const { out, json } = project(SHOP)
    expect(parse(out('print db'))).toEqual({ host: 'localhost', port: 5432, maxPool: 5, password: '[secret]' })
    expect(json('print db --json --reveal').password).toBe('hunter2')
  })

  test('--origins', () => {
    const { out, json, dir } = project(SHOP)
    expect(out('print --env production --origins', { DB_PORT: '1' }).split('\n')).toEqual([
      'db:',
      '  host: db.internal # config/production.yaml:2:9',
      '  port: 1 # DB_PORT (mapped in config/custom-environment-variables.yaml:3)',
      '  maxPool: 5 # config/default.yaml:4:12',
      '  password: "[secret]" # config/production.yaml:4:13',
      'hosts:',
      '  - a # config/default.yaml:6:9',
      '  - b # config/default.yaml:6:12',
      'cdn: https://cdn.example # config/production.yaml:5:6',
      '',
    ])
    const origin = { source: 'file', file: `${dir}/config/default.yaml`, line: 3, column: 9 }
    expect(json('print db.port --json --origins')).toEqual([
      { path: 'db.port', keys: ['db', 'port'], value: 5432, origin },
    ])
  })

  test('the YAML reads back as the same data', () => {
    const text = fc.string({ unit: fc.constantFrom(...' \n\t#:-"\'\\a1<>|&*!%é\u001b\u0085\u2028\r'), maxLength: 6 })
    const words = ['yes', 'null', '<<', '0o7', '1_000', '1:30', '2001-01-01', '---', ESCAPES]
    const pairs = [
      ...fc.sample(fc.tuple(text, fc.oneof(text, fc.array(text))), 1500),
      ...words.map((word) => [word, word]),
    ]
    const data = { ...Object.fromEntries(pairs), empty: [{}, []] }
    const { out } = project({ 'config/default.json': data })
    for (const line of ['print', 'print --origins']) {
      for (const version of ['1.1', '1.2']) expect(parse(out(line), { version, merge: true })).toEqual(data)
    }
  })

  test('values that JSON has no form for are named, not dropped', () => {
    const { json } = project({
      'config/default.js': 'export default { at: new Date(0), re: /a/i, big: 5n, nan: NaN, fn() {}, map: new Map() }',
    })
    const shown = { at: '1970-01-01T00:00:00.000Z', re: '/a/i', big: '5', nan: 'NaN', fn: '[function]', map: '[Map]' }
    expect([json('print --json'), json('print --json --reveal')]).toEqual([shown, shown])
  })
})

describe('print as variables', () => {
  const PIECES = [...'\'"\\$`\n\t #!*;&|~=%é😀a', '$(touch ran)', '`touch ran`', '${HOME}', '\\n', '\u001b']
  const texts = fc.sample(fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1 }), 400)
  const values = Object.fromEntries(texts.map((text, index) => [`v${index}`, text]))
  const ours = (env) => Object.entries(env).filter(([name]) => name.startsWith('APP_'))
  const DUMP = 'node -p "JSON.stringify(process.env)"; test ! -e ran'

  test.each([
    ['shell', 'eval "$(isoconf print --format shell --prefix APP --origins)"', { cr: 'a\r\nb', empty: '' }],
    ['dotenv', 'isoconf print --format dotenv --prefix APP --origins >app.env; set -a; . ./app.env', { empty: '' }],
  ])('%s comes through sh unchanged and runs nothing', (_, script, more) => {
    const all = { ...values, ...more }
    const env = JSON.parse(project({ 'config/default.json': all }).sh(`${script}; ${DUMP}`))
    expect(Object.fromEntries(ours(env).map(([name, text]) => [name.slice(4).toLowerCase(), text]))).toEqual(all)
  })

  test.each([
    ['dotenv', 'isoconf print -e target -f dotenv --prefix APP --reveal >.env'],
    ['shell', 'eval "$(isoconf print -e target -f shell --prefix APP --reveal)"'],
  ])('%s is read back by envVars', (_, script) => {
    const target = {
      ...values,
      db: { maxPool: 9, host: 'b', ssl: false, password: 'p$w', certFile: 'b.pem' },
      dbHost: 'd',
      'a.example': { 'max-age': 1.5 },
      list: [{ n: 1 }],
      none: null,
      pem: 'a\r\nb',
      conflict: 'a\n<<<<<<< b',
    }
    const defaults = {
      ...Object.fromEntries(Object.keys(values).map((key) => [key, ''])),
      db: { maxPool: 1, host: 'a', ssl: true, password: '', certFile: '' },
      dbHost: 'c',
      'a.example': { 'max-age': 0 },
      list: [{ n: 7 }, { n: 8 }],
      none: 1,
      pem: '',
      conflict: '',
    }
    const { sh } = project({
      'config/default.json': defaults,
      'config/target.json': target,
      'app.js': `import { Config } from 'isoconf'\nimport { envVars } from 'isoconf/sources'
        console.log(JSON.stringify(new Config({ envFiles: true, sources: [envVars({ prefix: 'APP' })] }).values))`,
    })
    expect(JSON.parse(sh(`${script}; node app.js`))).toEqual(target)
  })

  test('a path keeps its whole name, and a mask is never written', () => {
    const { out, fails } = project({ ...SHOP, 'config/qa.json': { url: 'pg://u:pw@h/db' } })
    expect(out('print db.maxPool --format dotenv')).toBe('DB_MAX_POOL=5\n')
    for (const format of ['dotenv', 'shell']) {
      expect(fails(1, `print --env qa --format ${format}`)).toMatch(/Add --reveal.*\n {2}db\.password\n {2}url\n$/)
    }
  })

  test('what cannot be a variable is an error that names each path', () => {
    const { fails } = project({
      'config/default.js': `export default { url: 1, URL: 2, '*': 3, path: '/x', ps1: '$(x)', nul: 'a\\0', fn() {}, dates: [new Date(0)], fine: 1 }`,
    })
    const paths = fails(1, 'print --format shell').match(/(?<=^ {2})[^:]+/gm)
    expect(paths).toEqual(['url', 'URL', '*', 'path', 'ps1', 'nul', 'fn', 'dates'])
  })
})

test('get', () => {
  const { out, json, run } = project({ ...SHOP, 'config/qa.json': { odd: ESCAPES, 'a.b': null } })
  expect(out('get db.host')).toBe('localhost\n')
  expect(out('get db.host --json')).toBe('"localhost"\n')
  expect(json('get hosts')).toEqual(['a', 'b'])
  expect(out('get odd --env qa')).toBe(`${ESCAPES}\n`)
  expect(out('get a.b --env qa')).toBe('null\n')
  expect(run('get db.password')).toMatchObject({ stdout: '[secret]\n', stderr: expect.stringContaining('--reveal') })
  expect(run('get db.password --reveal')).toMatchObject({ stdout: 'hunter2\n', stderr: '' })
})

test('explain', () => {
  const { out, json } = project(SHOP)
  expect(out('explain db.port --env production', { DB_PORT: '1' }).split('\n')).toEqual([
    'db.port',
    '  is        1     DB_PORT (mapped in config/custom-environment-variables.yaml:3)',
    '  overrides 6432  config/production.yaml:3:9',
    '  overrides 5432  config/default.yaml:3:9',
    '',
  ])
  expect(out('explain db --env production').match(/^\S+/gm)).toEqual([
    'db.host',
    'db.port',
    'db.maxPool',
    'db.password',
  ])
  for (const flag of ['', ' --json']) expect(out(`explain db --env production${flag}`)).not.toMatch(/hunter2|swordfish/)
  expect(json('explain db.password --env production --json --reveal')).toMatchObject({
    path: 'db.password',
    value: 'swordfish',
    overridden: [{ value: 'hunter2', origin: { line: 5 } }],
  })
})

describe('diff', () => {
  test('shows that secrets differ, and not how', () => {
    const { out, json, run } = project(SHOP)
    const summary = (line) => json(line).map(({ path, kind, from, to }) => [path, kind, from?.value, to?.value])
    expect(summary('diff development production --json')).toEqual([
      ['db.host', 'changed', 'localhost', 'db.internal'],
      ['db.port', 'changed', 5432, 6432],
      ['db.password', 'changed', '[secret]', '[secret]'],
      ['cdn', 'added', undefined, 'https://cdn.example'],
    ])
    expect(summary('diff production development --json --reveal')).toContainEqual([
      'db.password',
      'changed',
      'swordfish',
      'hunter2',
    ])
    expect(out('diff development production')).toContain(
      'db.port\n  - 5432  config/default.yaml:3:9\n  + 6432  config/production.yaml:3:9\n',
    )
    expect(run('diff test development')).toMatchObject({ status: 0, stdout: '' })
    expect(run('diff development prodution').stderr).toContain('"prodution" matches no file')
  })

  test('masks on both sides what one side hides, and needs no variable of a deployment', () => {
    const { run } = project({
      'options.js': 'export default { interpolate: true }',
      'config/default.json': { dsn: 'plain-one', region: 'eu', same: '${BOTH}' },
      'config/production.json': { dsn: '${file:./dsn}', region: '${REGION}' },
      'config/dsn': 'from-a-file',
    })
    const { stdout, stderr } = run('diff development production --config options.js --json')
    expect(JSON.parse(stdout).map(({ from, to }) => [from.value, to.value])).toEqual([
      ['[secret]', '[secret]'],
      ['eu', '${REGION}'],
    ])
    expect(stderr).toContain('Not set: BOTH, REGION.')
  })
})

describe('terminals', () => {
  const files = { 'config/default.json': { odd: ESCAPES, [ESCAPES]: 1 }, 'config/qa.json': { odd: 'x', [ESCAPES]: 1 } }
  const READING = [
    'print',
    'print --json',
    'print --origins',
    'explain odd',
    'diff qa test',
    'check --env qa',
    'types',
    'compile',
  ]

  test('a pipe gets no colour, and no control character from a value or a key', () => {
    const { out, fails } = project(files)
    for (const line of READING) expect(out(line), line).not.toMatch(RAW_CONTROL)
    expect(fails(1, 'get nothing')).not.toMatch(RAW_CONTROL)
  })

  // The flags are those of util-linux's `script`, which runs a command on a pseudo-terminal.
  test.runIf(process.platform === 'linux')(
    'a terminal gets colour unless NO_COLOR is set, and never a raw value',
    () => {
      const { exec } = project(files)
      const onTerminal = (line, env) =>
        exec(['script', '-qec', `isoconf ${line}`, '/dev/null'], { TERM: 'xterm', ...env }).stdout
      expect(onTerminal('check')).toContain('\u001b[32mok')
      for (const line of ['explain odd', 'get odd', 'print odd --format shell']) {
        const shown = onTerminal(line, { NO_COLOR: '1' })
        expect(shown).toContain('a\\u001b[2J')
        expect(shown).not.toMatch(RAW_CONTROL)
      }
    },
  )
})

describe("explain takes a variable's name", () => {
  const files = {
    ...SHOP,
    'config/local.yaml': 'url: pg://${PGUSER:-me}@h\nDB_PORT_2: 1',
    'config/custom-environment-variables.yaml': 'db:\n  port: DB_PORT\n  user: DB_USER\nbackup: DB_PORT\nx: DB_PORT_2',
    'isoconf.config.mjs': `import { defineModule } from 'isoconf'
      import { envVars } from 'isoconf/sources'
      const mailer = defineModule({ name: 'mailer', defaults: { host: 'h', maxSize: 1 }, variables: { host: 'SMTP_HOST' } })
      export default { interpolate: true, modules: [mailer], sources: [envVars({ prefix: 'APP', aliases: { 'db.host': 'PGHOST' } })] }`,
  }

  test('and answers for each path that it is read for', () => {
    const { out } = project(files)
    const paths = (name, vars) => out(`explain ${name}`, vars).match(/^\S+/gm)
    expect(paths('DB_PORT', { DB_PORT: '1' })).toEqual(['db.port', 'backup'])
    expect(paths('APP_DB_MAX_POOL')).toEqual(['db.maxPool'])
    expect(paths('APP_DB__MAXPOOL', { APP_DB__MAXPOOL: '1' })).toEqual(['db.maxPool'])
    expect(paths('APP_DB_PASSWORD_FILE')).toEqual(['db.password'])
    expect(paths('PGHOST')).toEqual(['db.host'])
    expect(paths('PGUSER')).toEqual(['url'])
    expect(paths('SMTP_HOST')).toEqual(['mailer.host'])
    expect(paths('APP_MAILER_MAX_SIZE')).toEqual(['mailer.maxSize'])
    expect(paths('DB_PORT_2')).toEqual(['DB_PORT_2'])
    expect(out('explain APP_DB', { APP_DB: '{"port":1}' })).toBe(out('explain db', { APP_DB: '{"port":1}' }))
  })

  test('and says so if it is unset, or unknown', () => {
    const { run, fails } = project(files)
    expect(run('explain DB_USER')).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('DB_USER is not set. It is read for db.user, which has no value.'),
    })
    expect(fails(1, 'explain DB_NONE')).toContain('DB_NONE')
  })
})
