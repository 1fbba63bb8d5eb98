import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test, vi } from 'vitest'
import { errorOf, folder } from '../test/fixtures.js'
import { Config } from './public.js'

const FILES = {
  'config/default.json': { from: 'top', env: '${A:-none}' },
  '.env': 'A=top',
  'apps/api/config/default.json': { from: 'api', env: '${A:-none}' },
  'apps/api/package.json': {},
}

function inApi(files) {
  const dir = folder({ ...FILES, ...files })
  const spy = vi.spyOn(process, 'cwd').mockReturnValue(join(dir, 'apps/api'))
  onTestFinished(() => spy.mockRestore())
  return dir
}

const load = (options) => new Config({ vars: {}, argv: [], envFiles: true, interpolate: true, ...options }).values
const [TOP, API] = [
  { from: 'top', env: 'top' },
  { from: 'api', env: 'none' },
]

test.each([
  [{ 'pnpm-workspace.yaml': '' }, TOP],
  [{ 'package.json': '\ufeff{ "workspaces": ["apps/*"] }', 'apps/package.json': '{ broken' }, TOP],
  [{ 'package.json': { workspaces: { packages: ['apps/*'] } } }, TOP],
  [{ 'package.json': {} }, API],
])("root: 'workspace', case %#", (files, expected) => {
  inApi(files)
  expect(load({ root: 'workspace' })).toEqual(expected)
})

test('a root is a path or a URL, and ISOCONF_ROOT beats it', () => {
  const dir = inApi({ 'more.json': { more: 1 }, 'other.env': 'A=other' })
  expect(load({})).toEqual(API)
  expect(load({ root: pathToFileURL(dir) })).toEqual(TOP)
  expect(load({ root: '.', vars: { ISOCONF_ROOT: dir } })).toEqual(TOP)
  const named = { dirs: 'apps/api/config', files: 'more.json', envFiles: 'other.env' }
  expect(load({ root: '../..', ...named })).toEqual({ from: 'api', env: 'other', more: 1 })
})

test('a root that does not exist is an error', () => {
  inApi({})
  expect(errorOf(() => load({ root: 'nope' })).message).toMatch(/nope does not exist.*"root" option/)
  expect(errorOf(() => load({ vars: { ISOCONF_ROOT: 'package.json' } })).message).toMatch(/Correct ISOCONF_ROOT/)
})
