import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folder, SEALED } from '../../test/fixtures.js'
import { Config } from '../public.js'

function load(local, options = {}, more = {}) {
  const warnings = []
  const dirs = folder({
    'default.yaml': 'db:\n  options: { ssl: true }\n  hosts: [a]\n  name: x\n  none: {}\n',
    'local.yaml': local,
    ...more,
  })
  const config = new Config({ ...SEALED, dirs, strict: true, onWarning: (text) => warnings.push(text), ...options })
  return { config, warnings, dirs }
}

test.each([
  ['db:\n  options:\n', 'db.options', '2:3'],
  ['db:\r\n  options: # later\r\n    # ssl: false\r\n  name: y\r\n', 'db.options', '2:3'],
  ['\ufeffdb:', 'db', '1:1'],
  ['db: { options: , name: y }', 'db.options', '1:7'],
  ['db:\n  "hosts":\n  # - b\n', 'db.hosts', '2:3'],
])('%j removes a section, with a warning', (text, path, position) => {
  const { config, warnings } = load(text)
  expect(config.get(path)).toBe(null)
  expect(warnings).toEqual([expect.stringContaining(`local.yaml:${position}: ${path}: nothing follows the key`)])
})

test.each([
  'db:\n  options: null\n',
  '\ufeffdb: ~ # gone',
  'db:\r\n  options:\r\n    NULL\r\n',
  'db: { options: null, hosts: ~}',
  'off: &off null\ndb:\n  options: *off\n',
  'db:\n  name:\n  none:\n  new:\n',
])('%j gives no warning', (text) => {
  expect(load(text).warnings).toEqual([])
})

test('it is found over defaults, and in an included file', () => {
  expect(load('log:', { defaults: { log: { level: 1 } } }).warnings).toEqual([expect.stringContaining('1:1: log: ')])
  const { warnings, dirs } = load('db: ${include:./db.yaml}', { interpolate: true }, { 'db.yaml': 'options:' })
  expect(warnings).toEqual([expect.stringContaining(`${join(dirs, 'db.yaml')}:1:1: db.options: `)])
})
