import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { cliApp, SHOP } from '../../test/cli-app.js'

const project = cliApp()

const withSchema = (shape, more = '') =>
  `import { z } from 'isoconf/schema'\nexport default { schema: z.object({ ${shape} }), ${more} }\n`
const findingsOf = (app, flags = '--all', env = {}) =>
  app.json(`check --json ${flags}`, env).environments.flatMap(({ findings }) => findings)

function editLines(file, edit) {
  writeFileSync(file, readFileSync(file, 'utf8').split('\n').flatMap(edit).join('\n'))
}

describe('advice, followed to the letter', () => {
  /** Deletes each line that may go, as a person would, and gives an emptied section the value that the advice names. */
  function remove(findings) {
    for (const file of new Set(findings.map(({ origin }) => origin.file))) {
      const here = findings.filter(
        ({ origin, message }) => origin.file === file && /can be removed|Remove it/.test(message),
      )
      const emptied = here.map(({ message }) => /leaves "(?:.*\.)?(\w+)" empty/.exec(message)?.[1])
      editLines(file, (line, index) => {
        if (here.some(({ origin }) => origin.line === index + 1)) return []
        return emptied.includes(/^ *(\w+):$/.exec(line)?.[1] ?? '') ? `${line} {}` : line
      })
    }
  }

  const everyDeployment = `import { Config } from 'isoconf'
    import options from './isoconf.config.js'
    for (const env of ['development', 'production', 'staging', 'qa']) for (const instance of ['', 'worker']) for (const hostname of ['', 'web1'])
      console.log(new Config({ ...options, env, instance, hostname, onWarning() {} }).values)`

  test('removing repeats changes no environment, instance or host', () => {
    const app = project({
      'isoconf.config.js': 'export default {}',
      'config/default.yaml': 'port: 80\nlog: info\ndb:\n  host: a\n  pool: 1\ncache:\n  ttl: 1\nsize: 1',
      'config/default-worker.yaml': 'port: 81',
      'config/production.yaml': 'port: 80\nlog: info\ndb:\n  host: a\ncache:\n  ttl: 2',
      'config/staging.yaml': 'base: &base\n  ttl: 5\ncache:\n  <<: *base\n  ttl: 1',
      'config/qa.yaml': 'size: 2',
      'config/web1.yaml': 'size: 1\nlog: info',
      'config/web1-qa.yaml': '',
    })
    const before = app.node(everyDeployment)
    const findings = findingsOf(app, '--all --hostname web1')
    const advised = findings.filter(({ message }) => message.includes('can be removed'))
    expect(new Set(advised.map(({ origin, path }) => `${origin.file.split('/').pop()} ${path}`))).toEqual(
      new Set(['production.yaml log', 'production.yaml db.host', 'web1.yaml log']),
    )
    expect(findings.find(({ path }) => path === 'port').message).toBe(
      'this repeats the value from config/default.yaml:1:7.',
    )
    remove(findings)
    expect(app.node(everyDeployment)).toBe(before)
    app.out('check --all --strict --hostname web1')
  })

  test('removing dropped keys changes nothing, and a key that a reference reads stays', () => {
    const app = project({
      'isoconf.config.js': withSchema('url: z.string(), db: z.object({ host: z.string() })', 'interpolate: true'),
      'config/default.yaml': 'domain: a\nurl: ${self.domain}/x\ndb:\n  host: a',
      'config/production.yaml': 'db:\n  legacy: 1',
    })
    const before = app.node(everyDeployment)
    remove(findingsOf(app))
    expect(app.node(everyDeployment)).toBe(before)
    expect(findingsOf(app).map(({ path }) => path)).toEqual(['domain'])
  })

  test.each([
    ['may be a host', 'web1.json', { 'config/production.json': { pool: 50 } }],
    ['is required', 'production.json', { 'config/staging.cjs': "exports.a = require('./production').pool" }],
    ['is included', 'production.json', { 'config/staging.yaml': 'a: ${include:production.json}' }],
    ['may be included', 'production.json', { 'config/qa.yaml': 'a: ${include:./${LIKE:-default}.json}' }],
    ['the application imports', 'production.json', { 'src/a.cjs': "require('../config/production.json')" }],
  ])('a repeat stays in a file that %s', (_, name, more) => {
    const app = project({ 'config/default.json': { pool: 1 }, [`config/${name}`]: { pool: 1 }, ...more })
    expect(findingsOf(app, '--all --strict')).toMatchObject([
      { path: 'pool', harmless: true, message: expect.not.stringContaining('removed') },
    ])
  })

  test('a dropped key stays if another environment or an alias needs it', () => {
    const app = project({
      'isoconf.config.js': withSchema(
        `url: z.any(), store: z.discriminatedUnion('kind', [
          z.object({ kind: z.literal('disk') }), z.object({ kind: z.literal('s3'), bucket: z.string() })])`,
        'interpolate: true',
      ),
      'config/default.json': { url: '', domain: 'a', dom: 1, zone: 'b', store: { kind: 'disk', bucket: 'c' } },
      'config/development.yaml': 'base: &base a\nurl: *base',
      'config/production.yaml': 'url: ${self.domain}/x',
      'config/staging.js': "import { defer } from 'isoconf'\nexport default { url: defer((config) => config.zone) }",
    })
    const advice = findingsOf(app, '--env development').map(({ path, message }) => [path, message])
    expect(Object.fromEntries(advice)).toEqual({
      dom: expect.stringContaining('Remove it'),
      domain: expect.stringContaining('computed from it in config/production.yaml'),
      zone: expect.stringContaining('computed from it in config/staging.js'),
      base: expect.stringContaining('computed from it in config/development.yaml'),
      'store.bucket': expect.stringContaining('another environment may need it'),
    })
  })

  test('a mapping that gives text for a boolean or a number is a finding, set or not', () => {
    const files = {
      'config/default.yaml': 'tls: true\nport: 80\nname: a',
      'config/custom-environment-variables.yaml': 'tls: TLS\nport: PORT\nname: NAME',
    }
    const app = project(files)
    const findings = findingsOf(app, '--strict')
    expect(findings.map(({ kind, path }) => `${kind} ${path}`)).toEqual([
      'untyped-variable tls',
      'untyped-variable port',
    ])
    expect(app.run('check --strict', { TLS: 'false' })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('warning  TLS (mapped in'),
    })
    editLines(findings[0].origin.file, (line, index) => {
      const finding = findings.find(({ origin }) => origin.line === index + 1)
      return finding ? `${finding.path}: ${/\{.*\}/.exec(finding.message)}` : line
    })
    expect(app.json('print --json', { TLS: 'false', PORT: '81' })).toEqual({ tls: false, port: 81, name: 'a' })
    expect(findingsOf(app)).toEqual([])
    const typed = project({
      ...files,
      'isoconf.config.js': withSchema('tls: z.boolean(), port: z.any(), name: z.any()'),
    })
    expect(findingsOf(typed).map(({ path }) => path)).toEqual(['port'])
  })
})

test("--all checks each .env.{env} of envFiles: 'cascade'", () => {
  const bad = ['production', 'qa.local', 'example', 'production.example', 'local.sample', 'bak', 'keys', 'test~']
  const outcomes = (envFiles) => {
    const { stdout } = project({
      'isoconf.config.js': withSchema('port: z.number()', `envFiles: ${envFiles}`),
      'config/custom-environment-variables.json': { port: 'PORT' },
      '.env': 'PORT=1',
      '.env.local': '',
      ...Object.fromEntries(bad.map((name) => [`.env.${name}`, 'PORT=abc'])),
    }).run('check --all')
    return stdout.match(/^\S.*/gm)
  }
  expect(outcomes("'cascade'")).toEqual(['development: ok', 'production: failed', 'qa: failed'])
  expect(outcomes('true')).toEqual(['development: ok'])
})

test('it says when no schema was used', () => {
  expect(project(SHOP).run('check').stderr).toContain('No schema was used')
  expect(project({ 'isoconf.config.js': withSchema('') }).run('check').stderr).toBe('')
})

test('modules that are imported, or that load the configuration, are no environments', () => {
  const app = project({
    'package.json': {},
    'config/default.js': "module.exports = { parts: require('./components'), list: require('./countries.json') }",
    'config/components.js': "module.exports = ['a']",
    'config/countries.json': ['de'],
    'config/config.js': "throw new Error('loader')",
    'config/setup.js': "require('config'); throw new Error('loader')",
    'config/passport.js': "throw new Error('middleware')",
    'src/app.js': "require('../config/passport.js')",
    'config/production.js': 'module.exports = { a: 1 }',
    'config/eu.js': "module.exports = require('./production')",
  })
  const { status, stdout, stderr } = app.run('check --all')
  expect([status, stdout, stderr]).toEqual([
    0,
    'eu: ok\nproduction: ok\n',
    expect.stringContaining('config/passport.js'),
  ])
  expect(app.out('types')).toContain('a?: number')
})

test('with no development file, a plain start fails the check only for a wrong value', () => {
  const files = (port) => ({
    'isoconf.config.js': withSchema('port: z.number(), host: z.string(), key: z.string().min(1), name: z.string()'),
    'config/default.json': { port, host: null, key: '' },
    'config/production.json': { port: 80, host: 'a', key: 'b', name: 'c' },
  })
  expect(project(files(1)).run('check --all --strict')).toMatchObject({ status: 0, stderr: '' })
  expect(project({ ...files(1), 'config/qa.json': { port: 'x' } }).run('check --all').stderr).toContain(
    'lacks values that a deployment may supply',
  )
  const { 'config/default.json': _, ...onlyProduction } = files(1)
  expect(project(onlyProduction).run('check --all')).toMatchObject({ status: 0, stderr: '' })
  expect(project(files('8o')).run('check --all')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^production: ok\ndevelopment: failed\n.*port: expected a number, got "8o"\n$/),
  })
})

test('optional variables and repeats are counted in one line, and a finding is listed once', () => {
  const app = project({
    'config/default.json': { a: 1, b: 1 },
    'config/development.json': { a: 1 },
    'config/qa.json': { a: 1 },
    'config/custom-environment-variables.json': { b: 'B', c: 'C', d: 'D', e: 'E' },
  })
  const { stdout, stderr } = app.run('check --all')
  expect(stdout).toMatch(/^development: ok\n {2}finding {2}B .*\nqa: ok\n {2}also {5}1 listed above\n$/)
  expect(stderr).toContain('Not listed: 3 unset optional variables and 2 repeated values.')
  expect(app.out('check --all --verbose').match(/optional for|repeats/g)).toHaveLength(5)
})

test('a warning about no wrong value passes --strict', () => {
  const app = project({ 'config/default.json': {}, 'config/staging.json': {}, 'config/production.json': {} })
  expect(app.out('check --strict --env production --hostname staging.example.org')).toContain('warning')
})

test("a preset's environments are checked and typed", () => {
  const files = {
    'isoconf.config.js': "import { nodeConfigTs } from 'isoconf/presets'\nexport default nodeConfigTs()",
    'config/default.json': { port: 1, db: { url: '@@DB_URL' } },
    'config/env/production.json': { cdn: 'a' },
  }
  expect(project(files).out('types').replace(/\s+/g, ' ')).toContain(
    '{ port: number; db: { url: string | undefined; }; cdn?: string; }',
  )
  expect(project(files).out('check --all')).toBe('production: ok\n')
  for (const file of ['config/env/production.json', 'config/deployment/eu.json']) {
    const { status, stdout } = project({ ...files, [file]: '{' }).run('check --all')
    expect([status, stdout]).toEqual([1, expect.stringContaining(file)])
  }
})

test('under GitHub Actions each problem is annotated once, and no text becomes a command', () => {
  const app = project({
    'isoconf.config.js': withSchema(
      "port: z.number(), name: z.string().refine(() => false, '100%\\n::notice::a ##[group]b')",
    ),
    'config/default.yaml': 'port: x\nname: a',
    'config/qa.yaml': '',
    'config/::a.yaml': 'extra: 1',
  })
  const { stdout } = app.run('check --all', { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: join(app.dir, '..') })
  const dir = `${app.dir.split('/').pop()}/config`
  expect(stdout.split('\n').filter((line) => /^\s*::|##\[/.test(line))).toEqual([
    `::error file=${dir}/default.yaml,line=1,col=7,title=isoconf check::config/default.yaml:1:7: port: expected a number, got "x"`,
    expect.stringMatching(/^::error file=.*line=2,.*: 100%25%0A\\u003a:notice::a ##\\u005bgroup]b/),
    expect.stringContaining(`::warning file=${dir}/%3A%3Aa.yaml,line=1,`),
  ])
  expect(app.run('check --all').stdout).not.toContain('::error')
})
