import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { installed, packedApp } from './packed-app.js'

const app = packedApp()

function output(files, args = ['main.js'], prepare = (_) => {}) {
  const dir = app.folder(files)
  prepare(dir)
  const { status, stdout, stderr } = app.run(dir, ['node', ...args])
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  return JSON.parse(stdout)
}

test('import and require give the same exports, and only the documented ones', () => {
  const main = `
    import { createRequire } from 'node:module'
    const names = {}
    for (const entry of ['isoconf', 'isoconf/sources', 'isoconf/schema', 'isoconf/live', 'isoconf/presets', 'isoconf/vite']) {
      const [imported, required] = [await import(entry), createRequire(import.meta.url)(entry)]
      names[entry] = Object.keys(imported).map((name) => (imported[name] === required[name] ? name : name + ' differs'))
    }
    for (const [name, value] of Object.entries(await import('isoconf'))) if (value.name !== name) throw new Error(value.name)
    if ((await import('zod')).z !== (await import('isoconf/schema')).z) throw new Error('two copies of zod')
    console.log(JSON.stringify(names))`
  expect(output({ 'main.js': main })).toEqual({
    isoconf: ['Config', 'ConfigError', 'Snapshot', 'defer', 'defineModule', 'raw', 'replace'],
    'isoconf/sources': [
      'awsParameters',
      'awsSecret',
      'directory',
      'envVars',
      'etcd',
      'file',
      'flags',
      'http',
      'secretsDir',
      'vault',
    ],
    'isoconf/schema': ['bytes', 'duration', 'filePath', 'port', 'secret', 'setting', 'z'],
    'isoconf/live': ['watch'],
    'isoconf/presets': ['appConfig', 'applicationConfig', 'envOLoader', 'getconfig', 'nodeConfigTs'],
    'isoconf/vite': ['isoconf'],
  })
})

test.each([
  ['default.json', '{"a": 1}', []],
  ['default.yaml', 'a: 1', []],
  ['default.json', '{a: 1} // JSON5', ['json5.cjs']],
  ['default.yaml', 'a: !!int 1', ['yaml.cjs', 'yaml-library.cjs']],
  ['default.cjs', 'exports.a = 1', ['rare-formats.cjs']],
])('%s holding %j loads %j, and no dependency', (name, text, chunks) => {
  const main = `
    const fs = require('node:fs'), readdir = fs.readdirSync
    let listings = 0
    fs.readdirSync = (...args) => (listings++, readdir(...args))
    require('isoconf/sources')
    const { Config } = require('isoconf'), atImport = listings
    const value = new Config().get('a')
    const loaded = Object.keys(require.cache).filter((file) => /yaml|json5|zod|rare|remote/.test(file.replace(/^.*node_modules/, '')))
    console.log(JSON.stringify([atImport, value, loaded.map((file) => file.split('/').pop())]))`
  expect(output({ [`config/${name}`]: text, 'main.cjs': main }, ['main.cjs'])).toEqual([0, 1, chunks])
})

test('two copies share one read of the disk, and understand each other', () => {
  const main = `
    const fs = require('node:fs'), one = require('isoconf'), two = require('second-copy')
    const reads = []
    for (const name of ['readdirSync', 'readFileSync']) {
      const real = fs[name]
      fs[name] = (path, ...rest) => (/config(.default.json)?$/.test(path) && reads.push(name), real(path, ...rest))
    }
    const first = new one.Config().get('a')
    fs.writeFileSync('config/default.json', '{"a": "edited"}')
    const leaf = {}
    const overrides = { late: one.defer((c) => c.a + 1), leaf: one.raw(leaf), db: one.replace({ y: 1 }) }
    const second = new two.Config({ overrides })
    let recognised
    try { second.get('nope') } catch (error) { recognised = error instanceof one.ConfigError }
    console.log(JSON.stringify({ distinct: one.Config !== two.Config, first, second, reads, recognised, raw: second.get('leaf') === leaf }))`
  const copy = (dir) =>
    cpSync(join(app.dir, 'node_modules/isoconf'), join(dir, 'node_modules/second-copy'), { recursive: true })
  expect(output({ 'config/default.json': { a: 1, db: { x: 1 } }, 'main.cjs': main }, ['main.cjs'], copy)).toEqual({
    distinct: true,
    first: 1,
    second: { a: 1, db: { y: 1 }, late: 2, leaf: {} },
    reads: ['readdirSync', 'readFileSync'],
    recognised: true,
    raw: true,
  })
})

test('an instance works on after the module cache is emptied, as by jest.resetModules', () => {
  const main = `
    const { Config, defer } = require('isoconf')
    const config = new Config()
    for (const file of Object.keys(require.cache)) delete require.cache[file]
    console.log(JSON.stringify(config.with({ a: 1, b: defer((c) => c.a + 1) })))`
  expect(output({ 'main.cjs': main }, ['main.cjs'])).toEqual({ a: 1, b: 2 })
})

test('a library that registers and reads can be loaded a second time', () => {
  const library = `module.exports = require('./shared.cjs').setModuleDefaults('m', { x: 1 }).getConfig().get('x')`
  const main = `
    const first = require('./library.cjs')
    delete require.cache[require.resolve('./library.cjs')]
    console.log(JSON.stringify([first, require('./library.cjs')]))`
  const shared = `module.exports = new (require('isoconf').Config)()`
  expect(output({ 'shared.cjs': shared, 'library.cjs': library, 'main.cjs': main }, ['main.cjs'])).toEqual([1, 1])
})

test('instances work in worker threads, and their values cross over', () => {
  const main = `
    import { once } from 'node:events'
    import { isMainThread, parentPort, Worker } from 'node:worker_threads'
    import { Config } from 'isoconf'
    if (isMainThread) {
      const inWorker = async (NODE_ENV) => (await once(new Worker(new URL(import.meta.url), { env: { NODE_ENV } }), 'message'))[0]
      console.log(JSON.stringify([...(await Promise.all([inWorker('eu'), inWorker('us')])), new Config().values]))
    } else parentPort.postMessage(new Config().values)`
  const files = {
    'config/default.yaml': 'at: home',
    'config/eu.json': { at: 'eu' },
    'config/us.mjs': 'export default { at: "us" }',
  }
  expect(output({ ...files, 'main.js': main })).toEqual([{ at: 'eu' }, { at: 'us' }, { at: 'home' }])
})

const RUNNER_TEST = `
  test('loads', async () => {
    process.env.FROM_TEST = 'yes'
    const schema = z.object({ db: z.object({ port: z.number(), seen: z.string() }), list: z.array(z.number()) })
    const options = { schema, sources: [envVars({ prefix: 'APP' })] }
    expect(new Config().values).toStrictEqual({ db: { port: 1, seen: 'yes' }, list: [1] })
    expect(new Config(options).with({ db: { port: 2 } }).get('db.port')).toBe(2)
    expect(() => new Config().get('nope')).toThrow(ConfigError)
    const live = await watch(options)
    expect(live.current).toBeInstanceOf(Config)
    await live.close()
    expect(new Config(getconfig()).has('getconfig.env')).toBe(true)
  })`
const IMPORTS = { 'Config, ConfigError': '', envVars: '/sources', z: '/schema', watch: '/live', getconfig: '/presets' }
const RUNNER_FILES = {
  'config/default.yaml': 'db:\n  port: !!int 1',
  'config/default.json5': '{ list: [1] }',
  'config/local.json': {},
  'config/test.cjs': 'exports.db = { seen: process.env.FROM_TEST }',
}

test.each([
  [
    'jest',
    'a.test.cjs',
    (names, entry) => `const { ${names} } = require('isoconf${entry}')`,
    ['--transform={}', '--testMatch=**/*.test.cjs'],
  ],
  [
    'jest',
    'a.test.js',
    (names, entry) => `import { ${names} } from 'isoconf${entry}'`,
    ['--transform={}', '--testMatch=**/*.test.js'],
  ],
  ['vitest', 'a.test.js', (names, entry) => `import { ${names} } from 'isoconf${entry}'`, ['run', '--globals']],
])('it loads in %s with no set-up, from %s', (runner, file, line, args) => {
  const head = Object.entries(IMPORTS).map(([names, entry]) => line(names, entry))
  const dir = app.folder({ ...RUNNER_FILES, [file]: [...head, RUNNER_TEST].join('\n') })
  const { bin } = JSON.parse(readFileSync(join(installed(runner), 'package.json'), 'utf8'))
  const { status, stdout, stderr } = app.run(dir, ['node', join(installed(runner), bin[runner] ?? bin), ...args], {
    NO_COLOR: '1',
    NODE_OPTIONS: file.endsWith('.js') ? '--experimental-vm-modules' : '', // Jest's own need, for ES modules
  })
  expect(stdout + stderr).toMatch(/Tests:? +1 passed/)
  expect(status, stderr).toBe(0)
})
