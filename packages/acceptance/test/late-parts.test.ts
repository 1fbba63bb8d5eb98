// What a start loads, and that the parts which load late work wherever isoconf does.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { installed, packedApp } from './packed-app.js'

const app = packedApp()

/** Runs a start. Gives what it read, and the files of isoconf that it loaded. */
function start(files, code, vars = {}) {
  const main = `
    const value = (() => { ${code} })()
    const dist = require('node:path').dirname(require.resolve('isoconf'))
    const ours = Object.keys(require.cache).filter((file) => file.startsWith(dist))
    const bytes = ours.reduce((sum, file) => sum + require('node:fs').statSync(file).size, 0)
    console.log(JSON.stringify({ value, bytes, names: ours.map((file) => file.slice(dist.length + 1, -4)).sort() }))`
  const { stdout, stderr } = app.run(app.folder({ ...files, 'main.cjs': main }), ['node', 'main.cjs'], vars)
  expect(stderr).toBe('')
  return JSON.parse(stdout)
}

const JSON_FILES = { 'config/default.json': { mailer: { retries: 5 }, port: 80 } }
const MAPPING = { 'config/custom-environment-variables.json': { port: 'PORT' } }

test('a start with JSON files and mapped variables loads no part, and at most 120 kB', () => {
  const code = `
    const config = new (require('isoconf').Config)()
    return [config.get('port'), config.has('nope'), config.with({ a: 1 }).scope('mailer').toObject()]`
  const { value, bytes, names } = start({ ...JSON_FILES, ...MAPPING }, code, { PORT: '81' })
  expect(value).toEqual(['81', false, { retries: 5 }])
  expect(names).toEqual(['index', 'kernel'])
  expect(bytes).toBeLessThanOrEqual(120_000)
})

test('the kernel requires no file until a function asks for it', () => {
  const kernel = readFileSync(join(app.dir, 'node_modules/isoconf/dist/kernel.cjs'), 'utf8')
  expect(kernel.match(/=> require\("/g).length).toBeGreaterThan(5)
  expect(kernel.match(/.*(?<!=> )\brequire\(".*/g)).toBeNull()
})

test("a library's first read with no host loads at most 180 kB", () => {
  const code = `
    const description = { name: 'mailer', version: '1.0.0', defaults: { retries: 1, port: 25 }, variables: { port: 'SMTP_PORT' }, secrets: ['login'] }
    return require('isoconf').defineModule(description).getConfig({ from: 'a' }).values`
  const { value, bytes } = start(JSON_FILES, code, { SMTP_PORT: '587' })
  expect(value).toEqual({ retries: 5, port: 587, from: 'a' })
  expect(bytes).toBeLessThanOrEqual(180_000)
})

test('a start with .env and a zod schema loads at most 200 kB', () => {
  const code = `
    const { port, z } = require('isoconf/schema')
    return new (require('isoconf').Config)({ envFiles: true, schema: z.object({ port: port() }) }).values`
  const { value, bytes } = start({ ...JSON_FILES, ...MAPPING, '.env': 'BASE=8\nPORT=${BASE}2\n' }, code)
  expect(value).toEqual({ port: 82 })
  expect(bytes).toBeLessThanOrEqual(200_000)
})

/** Makes an instance, calls `reset`, and only then needs each part. A second copy of the kernel is loaded by then. */
const AFTER_A_RESET = `
  const { Config, ConfigError, defer, defineModule, raw, replace } = require('isoconf')
  const { z } = require('isoconf/schema')
  const logger = { lines: [] }
  const config = new Config({ defaults: { db: { host: 'a', password: 'hunter2' }, lib: { size: 2 } }, vars: {}, onWarning() {} })
  const overrides = { twice: defer((all) => 2 * all.lib.size), logger: raw(logger), db: replace({ password: 'hunter3' }) }
  reset()
  const isSecondCopy = require('isoconf').Config !== Config
  const next = config.with(overrides)
  const library = defineModule({ name: 'lib', defaults: { size: 1, more: defer((own) => own.size + 1) } })
  let error
  try { next.get('twise') } catch (thrown) { error = [thrown instanceof ConfigError, thrown.message] }
  const results = [
    isSecondCopy, next.get('logger') === logger, next.toJSON(), next.explain('twice').origin.source, error,
    next.parse('twice', z.number()), next.getModuleConfig(library, { size: 7 }).values, next.audit(),
  ]`
const RESULTS = [
  true,
  true,
  { db: { password: '[secret]' }, lib: { size: 2 }, twice: 4, logger: { lines: [] } },
  'overrides',
  [true, 'The configuration has no "twise". Did you mean "twice"?'],
  4,
  { size: 7, more: 8 },
  [],
]

test('an instance loads its parts after require.cache was emptied', () => {
  const reset = 'const reset = () => Object.keys(require.cache).forEach((file) => delete require.cache[file])'
  expect(start({}, `${reset}\n${AFTER_A_RESET}\nreturn results`).value).toEqual(RESULTS)
})

test('and after jest.resetModules()', () => {
  const code = `test('parts', () => {
    const reset = () => jest.resetModules()
    ${AFTER_A_RESET}
    expect(results).toEqual(${JSON.stringify(RESULTS)})
  })`
  const jest = [join(installed('jest'), 'bin/jest.js'), '--transform={}', '--testMatch=**/*.test.cjs']
  const { status, stderr } = app.run(app.folder({ 'a.test.cjs': code }), ['node', ...jest], { NO_COLOR: '1' })
  expect(stderr).toMatch(/Tests: +1 passed/)
  expect(status).toBe(0)
})
