import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { cliApp, SHOP } from '../../test/cli-app.js'

const project = cliApp()
const OUT = '--out config.snapshot.js'
const packedText = (app) => readFileSync(join(app.dir, 'config.snapshot.js'), 'utf8')

/** What an expression gives with the snapshot, in the build for Node.js and in the one with no disk. */
function evaluate(app, expression, vars = {}) {
  const code = `import { Config } from 'isoconf'
    import snapshot from './config.snapshot.js'
    const load = (options) => new Config({ snapshot, ...options })
    try { console.log(JSON.stringify(${expression})) } catch (error) { console.log(JSON.stringify(error.message)) }`
  const [first, second] = [[], ['--conditions=workerd']].map((flags) => {
    const { stdout, stderr } = app.exec(['node', ...flags, '--input-type=module', '-e', code], vars)
    expect(stderr).toBe('')
    return JSON.parse(stdout)
  })
  expect(second).toEqual(first)
  return first
}

describe('snapshot', () => {
  test('packs every environment and the mapping, but no local file and no path of this machine', () => {
    const app = project({ ...SHOP, 'config/local.yaml': 'mine: 1', 'config/local-production.js': '' })
    app.out(`snapshot ${OUT} --reveal`, { DB_PORT: '1', NODE_ENV: 'production' })
    expect(packedText(app)).not.toContain(app.dir)
    expect(statSync(join(app.dir, 'config.snapshot.js')).mode & 0o777).toBe(0o600)
    rmSync(join(app.dir, 'config'), { recursive: true })
    const facts = "[load().get('db.port'), load().explain('db.host').origin, load().has('mine')]"
    const origin = (name) => ({ source: 'file', file: `config/${name}.yaml`, line: 2, column: 9 })
    expect(evaluate(app, facts)).toEqual([5432, origin('default'), false])
    expect(evaluate(app, facts, { NODE_ENV: 'production', DB_PORT: '7' })).toEqual([7, origin('production'), false])
  })

  test('refuses secrets by place and path, also those that the options and a library mark', () => {
    const app = project({
      'config/default.yaml': `db: { password: hunter2, pin: 1234, token: '', secret: '\${DB_SECRET}' }
url: postgres://app:\${DB_PASSWORD}@db/app
other: \${API_TOKEN:-swordfish}
mailer: { login: me }
part: \${include:parts/a.yaml}
headers: { authorization: 'Bearer \${API_TOKEN}' }
credentials: { key: '\${KEY:-\${OLD_KEY}}' }`,
      'config/parts/a.yaml': 'apiKey: abcdef',
      'options.js': `export default { secrets: ['db.pin'], modules: [{ name: 'mailer', defaults: {}, secrets: ['login'] }] }`,
    })
    const message = app.fails(1, 'snapshot --config options.js')
    expect(message.match(/(?<=^ {2}).*/gm)).toEqual([
      'config/default.yaml:1:17: db.password',
      'config/default.yaml:1:31: db.pin',
      'config/default.yaml:3:8: other',
      'config/default.yaml:4:18: mailer.login',
      'config/parts/a.yaml:1:9: part.apiKey',
    ])
    app.out(`snapshot --config options.js --omit-secrets ${OUT}`)
    expect(packedText(app)).not.toMatch(/hunter2|1234|swordfish|abcdef|"me/)
  })

  test('--omit-secrets lets no lower value stand in for a secret', () => {
    const app = project({
      'config/default.yaml': 'url: postgres://localhost/app\nlist: [a]\nusers: []',
      'config/production.yaml':
        "url: postgres://app:hunter2@db/app\nlist: [b, 'https://u:hunter2@h']\nusers: [{ name: a, password: hunter2 }]",
      'config/custom-environment-variables.yaml': 'url: DATABASE_URL',
    })
    expect(app.run(`snapshot ${OUT} --omit-secrets`).stderr).toContain(
      'Left out the secret at config/production.yaml:1:6: url',
    )
    expect(packedText(app)).not.toContain('hunter2')
    const NODE_ENV = 'production'
    expect(evaluate(app, 'load().values', { NODE_ENV })).toEqual({ users: [{ name: 'a' }] })
    expect(evaluate(app, "load().get('url')", { NODE_ENV })).toContain('Set DATABASE_URL')
    expect(evaluate(app, "load().get('url')", { NODE_ENV, DATABASE_URL: 'x' })).toBe('x')
  })

  test('--env packs what those environments read, and another one is refused at run time', () => {
    const app = project({
      'config/default.yaml': 'a: 0',
      'config/default-worker.yaml': 'b: 1',
      'config/production.yaml': 'a: 1',
      'config/production-worker.yaml': 'a: 2',
      'config/staging.yaml': 'a: staged',
      'config/staging-worker.yaml': 'a: staged',
      'config/test.js': 'export default {}',
    })
    expect(app.fails(1, 'snapshot')).toContain('config/test.js is code')
    app.out(`snapshot ${OUT} --env production`)
    expect(packedText(app)).not.toContain('staged')
    expect(evaluate(app, "load({ env: 'production', instance: 'worker' }).values")).toEqual({ a: 2, b: 1 })
    expect(evaluate(app, "load({ env: 'staging' })")).toContain('packed without staging.*')
  })

  test('--check fails once a file has changed', () => {
    const app = project({ 'config/default.yaml': 'a: 1' })
    expect(app.fails(1, `snapshot ${OUT} --check`)).toContain('is missing')
    app.out(`snapshot ${OUT}`)
    app.out(`snapshot ${OUT} --check`, { NODE_ENV: 'production' })
    writeFileSync(join(app.dir, 'config/production.yaml'), 'a: 2')
    expect(app.fails(1, `snapshot ${OUT} --check`)).toContain('out of date')
  })

  test('the module may lie in the config directory, and a file that was passed over is never missed in silence', () => {
    const app = project({ 'config/default.yaml': 'a: 1', 'config/schema.json': { a: 2 } })
    app.out('snapshot --out config/snapshot.js')
    app.out('snapshot --out config/snapshot.js --check')
    writeFileSync(join(app.dir, 'config.snapshot.js'), "export { default } from './config/snapshot.js'")
    expect(evaluate(app, "load({ env: 'schema' })")).toContain('packed without schema.*')
  })

  test.each([
    [
      { 'config/default.yaml': 'a: ${include:local-a.yaml?}', 'config/local-a.yaml': '1' },
      '',
      'local-a.yaml is not packed',
    ],
    [{ 'config/default.yaml': 'a: 1', 'config/default.ini': 'a=2' }, '', 'default.ini is not packed'],
    [{ 'config/production.yaml': 'a: 1' }, ' --env prod', '"prod" matches no file'],
    [{ 'config/production.yaml': '\0GITCRYPT\0abc' }, '', 'CONFIG_SKIP_GITCRYPT leaves it out'],
  ])('says what it passes over in %j', (files, flags, message) => {
    const { status, stderr } = project(files).run(`snapshot${flags}`, { CONFIG_SKIP_GITCRYPT: '1' })
    expect([status, stderr]).toEqual([0, expect.stringContaining(message)])
  })

  test('text stays text, in values, keys and names of files', () => {
    const text = '</script>\'"`${process.exit(3)}\\\u2028\ud83d */ é'
    const app = project({ 'config/default.json': { [text]: text }, "config/a\n'`*.json": {} })
    app.out(`snapshot ${OUT}`)
    expect(packedText(app)).toMatch(/^[ -;=-~\n]*$/)
    expect(evaluate(app, 'load().values')).toEqual({ [text]: text })
    app.out('snapshot --out packed.cjs')
    expect(app.node("import packed from './packed.cjs'; console.log(packed.isoconfSnapshot)")).toBe('1\n')
  })

  test.each([
    [{}, 'there is no directory config'],
    [{ 'config/staging.json': '{"a": }' }, 'config/staging.json:1:7'],
    [{ 'config/default.yaml': 'a: ${include:${REGION}.yaml}' }, 'a variable chooses the file'],
    [{ 'config/custom-environment-variables.yaml': 'a: 1' }, 'expected the name of a variable'],
  ])('refuses %j', (files, message) => {
    expect(project(files).fails(1, 'snapshot')).toContain(message)
  })
})

test('compile says when it leaves a mapping behind', () => {
  const app = project(SHOP)
  const { status, stderr } = app.run('compile --pick db.port')
  expect(status).toBe(0)
  expect(stderr).toMatch(/custom-environment-variables.yaml is not compiled, so setting DB_PORT .* isoconf snapshot/)
  expect(app.run('compile --pick hosts').stderr).toBe('')
})

test('a section that a blank key removes is reported when it is packed', () => {
  const app = project({ 'config/default.yaml': 'options: { a: 1 }', 'config/production.yaml': 'options:\n' })
  const { status, stderr } = app.run(`snapshot ${OUT}`)
  expect(status).toBe(0)
  expect(stderr).toContain('config/production.yaml:1:1: options: nothing follows the key')
  expect(evaluate(app, "load({ env: 'production' }).get()")).toEqual({ options: null })
  expect(app.run('check --all --strict')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('nothing follows'),
  })
})
