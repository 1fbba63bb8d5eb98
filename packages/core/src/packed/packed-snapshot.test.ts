import { Config } from '@isoconf/node/public'
import { errorOf, folder } from '@isoconf/node/test/fixtures'
import { envVars } from '@isoconf/sources/public'
import { describe, expect, test } from 'vitest'
// Users have modules like this one in their repositories. Never write it anew: add another for a new format.
import snapshot from '../../test/snapshot-format-1.js'
import { Config as DisklessConfig } from '../browser.js'

describe.each([
  ['for Node.js', Config],
  ['with no disk', DisklessConfig],
])('the build %s', (_, Class) => {
  const load = (options) => new Class({ snapshot, vars: {}, argv: [], hostname: '', onWarning() {}, ...options })

  test('reads a module of format 1', () => {
    const warnings = []
    const vars = { NODE_ENV: 'production', DB_PORT: '7' }
    const config = load({ vars, interpolate: true, onWarning: (text) => warnings.push(text) })
    const { day, ...values } = config.values
    expect(values).toEqual({
      db: { host: 'db.internal', port: 7 },
      pool: { max: 5 },
      id: Number('12345678901234567891'),
      zip: 1234,
      limit: Number.POSITIVE_INFINITY,
      since: new Date('2024-02-29'),
      icon: new TextEncoder().encode('hi'),
      tags: new Set(['a']),
      order: new Map([['a', 1]]),
    })
    expect(day.toISOString()).toBe('1979-05-27')
    expect(config.explain('db.host').origin).toEqual({
      source: 'file',
      file: 'config/production.yaml',
      line: 2,
      column: 9,
    })
    expect(config.explain('pool.max').origin).toMatchObject({ file: 'config/parts/pool.json', line: 1 })
    expect(warnings).toEqual([expect.stringContaining('12345678901234567891')])
    expect(config.audit().map(({ message }) => message)).toContainEqual(expect.stringContaining('01234'))
    expect(load().get('db.url')).toBe('pg://localhost')
    expect(errorOf(() => load({ env: 'staging' })).message).toContain('packed without staging.*')
  })

  test("passes over a Worker's bindings, and tells of one that stands where text is read", () => {
    const binding = { get() {} }
    const options = { sources: [envVars({ prefix: 'APP' })], interpolate: true }
    const read = (vars, defaults) => {
      const warnings = []
      const { values } = load({ ...options, vars, defaults, onWarning: (text) => warnings.push(text) })
      return [values.db.port, ...warnings.filter((text) => text.includes('passed over'))]
    }
    expect(read({ KV: binding, APP_KV: binding, HOST: binding, LIMIT: 5, DB_PORT: '7' })).toEqual([7])
    const [port] = read({})
    for (const name of ['DB_PORT', 'APP_DB_PORT', 'NODE_ENV', 'ZONE']) {
      expect(read({ [name]: 7 }, { zone: '${ZONE:-a}' })).toEqual([port, expect.stringMatching(`^${name}`)])
    }
  })

  test('gives each instance its own dates', () => {
    load().get('since').setTime(0)
    expect(load().get('since')).toEqual(new Date('2024-02-29'))
  })

  test.each([
    [{ snapshot: { isoconfSnapshot: 2 } }, /format 2.*up to 1. Upgrade isoconf/],
    [{ snapshot: { isoconfSnapshot: 1 } }, /damaged/],
    [{ snapshot: { ...snapshot, files: [{ ...snapshot.files[1], json: '{a' }] } }, /damaged/],
    [{ snapshot: { default: snapshot } }, /the default export/],
    [{ dirs: 'config' }, /"dirs"/],
  ])('refuses %#', (options, message) => {
    expect(errorOf(() => load(options))).toMatchObject({
      code: 'INVALID_OPTION',
      message: expect.stringMatching(message),
    })
  })
})

test('Node.js puts named files on top of a snapshot, and says that it does not read NODE_CONFIG_DIR', () => {
  const dir = folder({ 'default.json': { fromDir: 1 }, 'top.json': { db: { host: 'top' } } })
  const warnings = []
  const vars = { NODE_CONFIG_DIR: dir, NODE_CONFIG_FILE: `${dir}/top.json` }
  const config = new Config({ snapshot, vars, onWarning: (text) => warnings.push(text) })
  expect([config.get('db.host'), config.get('db.port'), config.has('fromDir')]).toEqual(['top', 5432, false])
  expect(warnings).toContainEqual(expect.stringContaining('NODE_CONFIG_DIR is not read'))
})

test.each([
  [{ NODE_CONFIG_FILE: 'top.json' }, 'NODE_CONFIG_FILE is not read'],
  [{ NODE_CONFIG: { a: 2 } }, 'NODE_CONFIG: this is an object'],
  [{ NODE_APP_INSTANCE: 1 }, 'NODE_APP_INSTANCE: this is a number'],
  [{ WAIT: 5 }, 'WAIT: this is a number'],
])('the build with no disk warns once that it passes over %j', (vars, message) => {
  const warnings = []
  const options = { snapshot, vars, interpolate: true, defaults: { a: '${WAIT:-1}', b: '${WAIT:-1}s' } }
  new DisklessConfig({ ...options, onWarning: (text) => warnings.push(text) })
  expect(warnings.filter((text) => text.startsWith(message))).toHaveLength(1)
  expect(errorOf(() => new DisklessConfig({ ...options, strict: true })).message).toContain(message)
})
