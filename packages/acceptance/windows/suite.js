// The packed product on node.exe. A start takes seconds under Wine, so all runs in one process where it can.
import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { Config } from 'isoconf'
import { watch } from 'isoconf/live'
import { port, z } from 'isoconf/schema'
import { envVars, secretsDir } from 'isoconf/sources'
import { folder, inCmd, isoconf, run, succeeds, utf16 } from './project.js'

const load = (files, options) => new Config({ dirs: folder(files), ...options })

test('this is Windows, and require and import give one class', () => {
  assert.equal(process.platform, 'win32')
  assert.equal(createRequire(import.meta.url)('isoconf').Config, Config)
})

test('files load as Windows saves them, from a list of folders', () => {
  const low = folder({
    'default.json': '\ufeff{\r\n  "a": 1,\r\n  "b": 1\r\n}',
    'production.YAML': utf16('b: 2\nc: 2\n'),
  })
  const high = folder({ 'local.json': { c: 3 } })
  const config = new Config({ env: 'production', vars: { NODE_CONFIG_DIR: `${low};${high}` } })
  assert.deepEqual(config.toObject(), { a: 1, b: 2, c: 3 })
  assert.deepEqual(config.explain('a').origin, { source: 'file', file: join(low, 'default.json'), line: 2, column: 8 })
  assert.equal(new Config({ dirs: pathToFileURL(high) }).get('c'), 3)
})

test('a file with a name in another case, or with .txt, is not read, and is named', () => {
  const warnings = []
  const files = { 'Default.JSON': { a: 1 }, 'local.json.txt': { b: 1 } }
  assert.deepEqual(load(files, { onWarning: (text) => warnings.push(text) }).toObject(), {})
  assert.match(warnings.join('\n'), /\\Default\.JSON is not read.*\n.*\\local\.json\.txt is not read/)
})

test('a path with single backslashes is a finding, or an error that names them', () => {
  const [finding] = load({ 'default.json': String.raw`{ "dir": "C:\data\logs" }` }).audit()
  assert.ok(finding.message.endsWith(String.raw`"C:\\data\\logs"`))
  assert.throws(() => load({ 'default.json': '{ "dir": "C:\\users\\ann" }' }), /backslash/)
})

test("variables have no case, and Windows' own set no key", (t) => {
  const set = { CLIENTNAME: 'Console', OneDrive: 'C:\\OneDrive', Shop_Port: '81' }
  Object.assign(process.env, set)
  t.after(() => Object.keys(set).map((name) => delete process.env[name]))
  const defaults = { clientName: 'shop', oneDrive: { id: 1 }, computerName: 'a', path: '/', shopPort: 80 }
  const config = load(
    { 'custom-environment-variables.json': { mapped: 'SHOP_PORT' } },
    { defaults, sources: [envVars()] },
  )
  assert.deepEqual(config.toObject(), { ...defaults, shopPort: 81, mapped: '81' })
})

test('.env files', () => {
  const dir = folder({
    '.env': utf16('SHOP_PORT=81\nBIN="C:\\tools\\bin"\n'),
    '.env.local': 'SHOP_URL=h:${SHOP_PORT}\r\n',
  })
  const config = new Config({
    envFiles: [join(dir, '.env'), join(dir, '.env.local')],
    schema: z.object({ shopPort: port(), bin: z.string(), shopUrl: z.string() }),
    sources: [envVars()],
  })
  assert.deepEqual(config.toObject(), { shopPort: 81, bin: 'C:\\tools\\bin', shopUrl: 'h:81' })
})

test('code files', async () => {
  const dirs = folder({
    'default.cjs': "module.exports = { a: require('./parts/a.cjs') }",
    'parts/a.cjs': 'module.exports = 1',
    'default.js': 'export default ({ defer }) => ({ b: defer((all) => all.a + 1) })',
    'production.mjs': 'export default { c: await Promise.resolve(3) }',
  })
  assert.deepEqual(new Config({ dirs }).toObject(), { a: 1, b: 2 })
  assert.deepEqual((await Config.load({ dirs, env: 'production' })).toObject(), { a: 1, b: 2, c: 3 })
})

test('secretsDir takes names that path.join made', () => {
  const dir = folder({ 'db/password': 'hunter2\r\n', 'db/user': 'ann\r\n' })
  const read = (options) => new Config({ sources: [secretsDir(dir, options)] }).toObject()
  assert.deepEqual(read({ except: [join('db', 'password')] }), { db: { user: 'ann' } })
  assert.deepEqual(read({ only: [join('db', 'password')] }), { db: { password: 'hunter2' } })
})

test('watch follows a save in place, and one by renaming', { timeout: 120_000 }, async (t) => {
  const dirs = folder({ 'default.json': { level: 1 } })
  const live = await watch({ dirs })
  t.after(() => live.close())
  const changed = () => new Promise((resolve) => live.on('change', resolve))
  writeFileSync(join(dirs, 'default.json'), '{ "level": 2 }')
  await changed()
  assert.equal(live.current.get('level'), 2)
  writeFileSync(join(dirs, 'saving.tmp'), '{ "level": 3 }')
  renameSync(join(dirs, 'saving.tmp'), join(dirs, 'local.json'))
  await changed()
  assert.equal(live.current.get('level'), 3)
})

test('two writers share a runtime file, and the next start has their values', { timeout: 120_000 }, async (t) => {
  const state = folder({})
  const options = { dirs: [], defaults: { a: 0, b: 0 }, runtimeFile: join(state, 'runtime.json') }
  const open = async () => {
    const live = await watch(options)
    t.after(() => live.close())
    return live
  }
  const [one, two] = [await open(), await open()]
  await Promise.all([one.set('a', 1), two.set('b', 2)])
  const next = await open()
  assert.deepEqual(next.current.toObject(), { a: 1, b: 2 })
  await next.reset('a')
  assert.deepEqual(JSON.parse(readFileSync(options.runtimeFile, 'utf8')), { b: 2 })
  assert.deepEqual(readdirSync(state), ['runtime.json'])
})

test('the line that init prints runs in cmd', () => {
  const dir = folder({})
  const [, line] = /run: cmd \/c "(.*)"/.exec(succeeds(dir, ['init']))
  const { status, output } = inCmd(dir, line)
  assert.match(output, /expected a number, got "abc"/)
  assert.equal(status, 1)
})

test('the space that `set NAME=value && …` leaves is no part of a folder', () => {
  const dir = folder({ 'conf/default.json': { a: 1 }, 'conf/production.json': { a: 2 } })
  const { output } = inCmd(dir, 'set NODE_CONFIG_DIR=conf && set NODE_ENV=production && isoconf explain a')
  assert.match(output, /conf\\production\.json:1/)
})

test('compile knows the temporary folder, and --check takes what PowerShell saved', async () => {
  const dir = folder({ 'config/default.cjs': "module.exports = { dir: require('node:os').tmpdir() }" })
  const out = join(dir, 'out.mjs')
  succeeds(dir, ['compile', '--out', out])
  assert.deepEqual((await import(pathToFileURL(out))).default, { dir: tmpdir() })
  writeFileSync(out, utf16(readFileSync(out, 'utf8')))
  succeeds(dir, ['compile', '--out', out, '--check'])
  writeFileSync(out, utf16('export default {}\n'))
  assert.equal(isoconf(dir, ['compile', '--out', out, '--check']).status, 1)
})

test('a packed snapshot has an include that is written with backslashes', async () => {
  const dir = folder({
    'config/default.yaml': 'x: ${include:.\\parts\\x.yaml}',
    'config/parts/x.yaml': 'y: ${include:..\\y.yml}',
    'config/y.yml': 'z: 1',
  })
  succeeds(dir, ['snapshot', '--out', 'packed.mjs'])
  rmSync(join(dir, 'config'), { recursive: true })
  const { default: snapshot } = await import(pathToFileURL(join(dir, 'packed.mjs')))
  assert.deepEqual(new Config({ snapshot, interpolate: true }).toObject(), { x: { y: { z: 1 } } })
})

test("the repository's scripts can run npm", () => {
  const script = (name) => readFileSync(join(import.meta.dirname, 'scripts', name), 'utf8')
  const dir = folder({
    'package.json': { name: 'isoconf', version: '1.0.0', type: 'module', files: [] },
    'packages/node-config/package.json': { name: 'isoconf-node-config', version: '1.0.0', files: [] },
    'packages/node-config/README.md': '',
    'README.md': '',
    LICENSE: '',
    'scripts/package.js': script('package.js'),
    'scripts/npm.js': script('npm.js'),
  })
  const env = { ...process.env, npm_config_update_notifier: 'false' }
  const { output } = run(dir, [process.execPath, 'scripts/package.js'], { env })
  assert.ok(existsSync(join(dir, 'release/isoconf-1.0.0.tgz')), output)
})

test('run starts a .cmd file of node_modules/.bin, with the variables of the root', () => {
  const dir = folder({
    'pnpm-workspace.yaml': '',
    'isoconf.config.mjs': "export default { root: 'workspace', envFiles: { like: 'dotenv' }, defaults: { a: 1 } }",
    '.env': 'GREETING=hello\r\n',
    'node_modules/.bin/tool.cmd': '@echo %GREETING% %A% %~1\r\n@exit /b 7\r\n',
    'app/package.json': {},
  })
  const { status, output } = isoconf(join(dir, 'app'), ['run', '--export', 'A=a', '--', 'tool', 'two words'])
  assert.match(output, /hello 1 two words/)
  assert.equal(status, 7)
  assert.equal(isoconf(dir, ['run', '--', 'no-such-tool']).status, 127)
})
