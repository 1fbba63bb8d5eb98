import { expect, test } from 'vitest'
import { cliApp, SHOP } from '../../test/cli-app.js'

const project = cliApp()

const withSchema = (shape, more = '') =>
  `import { z } from 'isoconf/schema'\nexport default { schema: z.object({ ${shape} }), ${more} }\n`

function report({ run }, flags, env) {
  const { status, stdout, stderr } = run(`check --json ${flags}`.trim(), env)
  const result = JSON.parse(stdout || stderr)
  expect(status).toBe(result.ok ? 0 : 1)
  return result
}

const pathsOf = (list) => list.map(({ path }) => path)

test('a good configuration passes, and none at all does not', () => {
  expect(project(SHOP).out('check --all --strict')).toBe('production: ok\n')
  expect(project(SHOP).out('check')).toBe('development: ok\n')
  expect(project().fails(1, 'check --all')).toContain('there is no configuration')
})

test('--all takes environments, and not instances, hosts, local files, includes or helpers', () => {
  const names = `default default-worker production production-worker staging us-east web1 web1-production db2.example.org db2
    web3-staging-1 local local-qa custom-environment-variables tsconfig config.schema .hidden shared`
  const app = project({
    ...Object.fromEntries(names.split(/\s+/).map((name) => [`config/${name}.json`, {}])),
    'config/default.yaml': 'shared: ${include:./shared.json}',
    'config/Test.YML': '',
    'config/README.md': '',
    'config/old.json/keep': '',
    'config/index.js': "throw new Error('not a config file')",
    'config/options.js': 'export default { interpolate: true }',
  })
  const environments = (flags) => report(app, `--all -c config/options.js${flags}`).environments.map(({ env }) => env)
  expect(environments('')).toEqual(['Test', 'production', 'staging', 'us-east'])
  expect(environments(' --env web1-production')).toContain('web1-production')
  expect(app.run('check --all -c config/options.js').stderr).toContain('config/default-worker.json')
})

test('every error of every environment is reported', () => {
  const app = project({
    'options.js': withSchema(
      'port: z.number(), name: z.string(), url: z.string(), pool: z.number()',
      'interpolate: true',
    ),
    'config/default.yaml': 'port: 1\nname: a\nurl: b\npool: 1\n',
    'config/good.yaml': 'port: 2\n',
    'config/invalid.yaml': 'port: eighty\nname: 5\nurl: ${self.nothing}\nprot: 1\n',
    'config/unreadable.json': '{ "a": ',
    'config/unreadable.yaml': 'password: hunter2: x\n',
    'config/good-worker.yaml': 'a: 1\na: 2\n',
  })
  const { environments, others } = report(app, '--all -c options.js')
  expect(environments.map(({ env, ok, errors }) => [env, ok, errors.map(({ code }) => code)])).toEqual([
    ['good', true, []],
    ['invalid', false, ['INVALID_REFERENCE', 'VALIDATION', 'VALIDATION']],
    ['unreadable', false, ['PARSE', 'PARSE']],
  ])
  expect(pathsOf(environments[1].findings)).toEqual(['prot'])
  expect(others.errors).toMatchObject([{ code: 'PARSE', origin: { line: 2 } }])
  const { stdout } = app.run('check --all -c options.js')
  expect(stdout).toContain('error    config/invalid.yaml:1:7: port: expected a number, got "eighty"')
  expect(stdout).not.toContain('hunter2')
})

test('a broken default file does not hide the environments', () => {
  const app = project({ 'config/default.json': '{', 'config/qa.json': '[', 'config/production.json': {} })
  expect(report(app, '--all').environments.map(({ env, errors }) => [env, errors.length])).toEqual([
    ['production', 1],
    ['qa', 2],
  ])
})

test('each variable that cannot be read is one error', () => {
  const app = project({
    'options.js': withSchema('a: z.number(), b: z.boolean(), c: z.number()'),
    'config/custom-environment-variables.json': {
      a: { __name: 'A', __format: 'number' },
      b: { __name: 'B', __format: 'boolean' },
      c: 'C',
    },
  })
  const [{ errors, unset }] = report(app, '-c options.js --allow-unset', { A: '80x', B: 'ture', C: 'x' }).environments
  expect([errors.map(({ origin }) => origin.variable), unset]).toEqual([['A', 'B', 'C'], []])
})

test('findings and warnings fail only under --strict', () => {
  const app = project({ 'config/default.json': { a: 1 }, 'config/qa.json': { a: 1 } })
  expect(app.out('check --env qa --verbose')).toMatch(/^qa: ok\n {2}finding {2}config\/qa.json:2:\d+: a: this repeats/)
  expect(report(app, '--env qa --strict').ok).toBe(false)
  expect(report(app, '--env aq').environments).toMatchObject([
    { ok: true, warnings: [expect.stringContaining('"aq"')] },
  ])
  expect(report(app, '--env aq --strict').ok).toBe(false)
})

test('variables of a deployment are listed, and can be allowed to be unset', () => {
  const app = project({
    'options.js': withSchema(
      'db: z.object({ password: z.string() }), url: z.url(), copy: z.url()',
      'interpolate: true',
    ),
    'config/default.yaml': 'url: https://${HOST_NAME}:${PORT}/${BASE:-x}\ncopy: ${self.url}\n',
    'config/custom-environment-variables.json': { db: { password: 'DB_PASSWORD' }, sentry: 'SENTRY' },
  })
  expect(report(app, '-c options.js')).toMatchObject({
    ok: false,
    environments: [
      {
        unset: [
          { variable: 'HOST_NAME', path: 'url', required: true },
          { variable: 'PORT', path: 'url', required: true },
          { variable: 'DB_PASSWORD', path: 'db.password', required: true },
          { variable: 'SENTRY', path: 'sentry', required: false },
        ],
      },
    ],
  })
  expect(report(app, '-c options.js --allow-unset').ok).toBe(true)
  expect(report(app, '-c options.js --allow-unset HOST_NAME PORT,DB_PASSWORD').ok).toBe(true)
  expect(pathsOf(report(app, '-c options.js --allow-unset HOST_NAME DB_PASSWORD').environments[0].errors)).toEqual([
    'url',
  ])
  expect(report(app, '-c options.js', { HOST_NAME: 'h', PORT: '1', DB_PASSWORD: 'p' }).ok).toBe(true)
})

test('--allow-unset does not excuse the rest of a missing section', () => {
  const app = project({
    'options.js': withSchema('db: z.object({ host: z.string(), password: z.string() })'),
    'config/custom-environment-variables.json': { db: { password: 'DB_PASSWORD' } },
  })
  expect(pathsOf(report(app, '-c options.js --allow-unset').environments[0].errors)).toEqual(['db.host'])
})

test('modules are validated, apart from what their overrides may supply', () => {
  const app = project({
    'options.js': `import { z } from 'isoconf/schema'
      export function modules(config) {
        const schema = z.object({ retries: z.number(), from: z.string() })
        config.setModuleDefaults('mailer', { retries: 3 }, { version: '1.1.0', schema, dir: 'mailer' })
      }`,
    'mailer/custom-environment-variables.json': { from: 'MAIL_FROM' },
    'config/good.json': { 'mailer:1': { retries: 1 }, 'mailer:2': { retries: 1 } },
    'config/bad.json': { mailer: { retries: 'many' } },
  })
  const [bad, good] = report(app, '--all -c options.js').environments
  expect(pathsOf(bad.errors)).toEqual(['mailer.retries'])
  expect(good).toMatchObject({
    ok: true,
    findings: [{ path: 'mailer:2' }],
    unset: [{ variable: 'MAIL_FROM', path: 'mailer.from' }],
  })
})

test('a schema that throws fails the check', () => {
  const app = project({
    'options.js': withSchema("a: z.number().transform(() => { throw new Error('no') })"),
    'config/default.json': { a: 1 },
  })
  expect(report(app, '-c options.js --allow-unset').environments[0].errors).toMatchObject([{ code: 'VALIDATION' }])
})

test("--all validates a host's and an instance's file, and takes a dotted name for an environment", () => {
  const app = project({
    'config/default.yaml': 'port: 1',
    'config/production.yaml': '',
    'config/eu.qa.yaml': '',
    'config/production-worker.yaml': 'port: a',
    'config/pre-production.yaml': 'port: b\nextra: 1',
    'options.js': withSchema('port: z.number()'),
  })
  const { environments, others } = report(app, '--all -c options.js')
  expect(environments.map(({ env, ok }) => [env, ok])).toEqual([
    ['eu.qa', true],
    ['production', true],
  ])
  expect(others.errors.map(({ message }) => message)).toEqual([
    'pre-production: config/pre-production.yaml:1:7: port: expected a number, got "b"',
    'production-worker: config/production-worker.yaml:1:7: port: expected a number, got "a"',
  ])
  expect(app.run('check --all -c options.js').stderr).toContain('development has no file of its own')
  expect(app.run('types').stdout).toContain('extra?: number')
})

test('--all says nothing of development when it passes', () => {
  const app = project({
    'config/default.yaml': 'port: 1',
    'config/production.yaml': 'url: a',
    'options.js': withSchema('port: z.number(), url: z.string()'),
  })
  expect(app.run('check --all -c options.js')).toMatchObject({ status: 0, stdout: 'production: ok\n', stderr: '' })
})

test('explain answers for a configuration that its schema refuses', () => {
  const app = project({
    'config/default.yaml': 'port: 1',
    'config/local.yaml': 'port: x',
    'options.js': withSchema('port: z.number()'),
  })
  const { status, stdout, stderr } = app.run('explain port -c options.js')
  expect(stdout).toMatch(/is +"x" +config\/local\.yaml:1:7\n +overrides 1 /)
  expect([status, stderr]).toEqual([1, expect.stringContaining('expected a number')])
})

test('compile does not write a module over a data file', () => {
  expect(project(SHOP).fails(2, 'compile --out config/production.yaml')).toContain('compile writes a module')
})
