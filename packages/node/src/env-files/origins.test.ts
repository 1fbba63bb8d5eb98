import { join } from 'node:path'
import { describeOrigin } from '@isoconf/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { errorOf, folder, SEALED } from '../../test/fixtures.js'
import { Config, defineModule } from '../public.js'

function load(files, options) {
  const spy = vi.spyOn(process, 'cwd').mockReturnValue(folder(files))
  onTestFinished(() => spy.mockRestore())
  return new Config({ ...SEALED, dirs: undefined, envFiles: 'cascade', ...options })
}

function story(view, path) {
  const { value, origin, overridden } = view.explain(path)
  return [{ value, origin }, ...overridden].map((each) => [each.value, describeOrigin(each.origin)])
}

const MAP = 'config/custom-environment-variables.json'
const FILES = { [MAP]: '{ "db": { "host": "H" } }', '.env': 'H=a\nH=b', '.env.local': '\n\nH=c' }
const mapped = (place) => `H (${place}mapped in ${MAP}:1)`

test('a line that is built from the variable of a secret key is secret, and so are those that lost to it', () => {
  const files = { [MAP]: '{ "code": "N", "link": "L" }', '.env': 'N=4711\nL=old/${N}\nL=new/${N}' }
  const config = load(files, { secrets: ['code'] })
  expect(story(config, 'link').map(([value]) => value)).toEqual(['[secret]', '[secret]'])
  expect(config.toJSON()).toEqual({ code: '[secret]', link: '[secret]' })
  expect(load(files).toJSON().link).toBe('new/4711')
})

test('a variable beside its _FILE form is named with its line', () => {
  const schema = z.object({ key: z.string().meta({ isoconf: { variable: 'KEY' } }) })
  expect(() => load({ '.env': '\nKEY=a' }, { schema, vars: { KEY_FILE: 'f' } })).toThrow('KEY (.env:2) is set too')
})

test('explain names the line that won, and those that lost', () => {
  const config = load(FILES, { defaults: { db: { host: 'z' } } })
  expect(config.explain('db.host').origin.envFile).toEqual({ file: join(process.cwd(), '.env.local'), line: 3 })
  expect(story(config, 'db.host')).toEqual([
    ['c', mapped('.env.local:3, ')],
    ['b', mapped('.env:2, ')],
    ['a', mapped('.env:1, ')],
    ['z', 'defaults'],
  ])
})

test('a real variable wins, unless the files override it', () => {
  expect(story(load(FILES, { vars: { H: 'r' } }), 'db.host').slice(0, 2)).toEqual([
    ['r', mapped('')],
    ['c', mapped('.env.local:3, ')],
  ])
  const config = load(
    { ...FILES, '.env': '', '.env.local': 'H=${H}x' },
    { vars: { H: 'r' }, envFiles: { override: true } },
  )
  expect(story(config, 'db.host')).toEqual([
    ['rx', mapped('.env.local:1, ')],
    ['r', mapped('')],
  ])
})

test('origins hold through a reference, NODE_CONFIG and a library', () => {
  const env = (text) => `A=${text}\nNODE_CONFIG={"j":{"k":"${text}","password":"hunter2"}}\nLIB=${text}`
  const config = load({ '.env': env('x'), '.env.local': env('y') }, { interpolate: true, defaults: { a: '${A}' } })
  expect(story(config, 'a')).toEqual([
    ['y', 'A (.env.local:1)'],
    ['x', 'A (.env:1)'],
  ])
  expect(story(config, 'j.k')).toEqual([
    ['y', 'NODE_CONFIG (.env.local:2)'],
    ['x', 'NODE_CONFIG (.env:2)'],
  ])
  expect(JSON.stringify([config.explain('j'), config.explain('j.password')])).not.toContain('hunter2')
  const library = config.getModuleConfig(defineModule({ name: 'lib', defaults: { v: 'd' }, variables: { v: 'LIB' } }))
  expect(story(library, 'v').slice(0, 2)).toEqual([
    ['y', 'LIB (.env.local:3)'],
    ['x', 'LIB (.env:3)'],
  ])
})

test.each([
  ['its key', { [MAP]: { a: 'A' } }, { secrets: ['a'] }, 'A=hunter2', 'A=swordfish'],
  ['its variable', { [MAP]: { a: 'A_TOKEN' } }, {}, 'A_TOKEN=hunter2', 'A_TOKEN=swordfish'],
  ['what the winner is built from', { [MAP]: { a: 'A' } }, {}, 'A=hunter2', 'TOKEN=swordfish\nB=$TOKEN\nA=x$B'],
  [
    'a reference that lost',
    { 'config/default.json': { a: '${TOKEN}' } },
    { interpolate: true, overrides: { a: 1 } },
    'TOKEN=hunter2',
    'TOKEN=swordfish',
  ],
])('a line that lost is masked by %s', (_, files, options, low, high) => {
  const explained = load({ ...files, '.env': low, '.env.local': high }, options).explain('a')
  expect(explained.overridden.at(-1).value).toBe('[secret]')
  expect(JSON.stringify(explained)).not.toMatch(/hunter2|swordfish/)
})

test("a store's key that is spelt like a variable has no line", () => {
  const store = { name: 'store', load: () => ({ at: 'a', values: 's', origin: { variable: 'A' } }) }
  expect(story(load({ '.env': 'A=1' }, { sources: [store] }), 'a')).toEqual([['s', 'A']])
})

test('an error shows the line, or where isoconf looked', () => {
  const files = { [MAP]: { port: { __name: 'PORT', __format: 'number' } }, '.env': '\nPORT=abc' }
  expect(errorOf(() => load(files)).message).toMatch(/^PORT \(\.env:2, mapped in .*"abc" is not/)
  const { message } = errorOf(() => load({ ...files, '.env': '' }).get('port'))
  const names = '.env, .env.local, .env.development, .env.development.local'
  expect(message).toContain(`looked for ${names} in ${process.cwd()}, and found ${join(process.cwd(), '.env')}.`)
  const reference = errorOf(() => load({}, { defaults: { url: '${URL}' }, interpolate: true }))
  expect(reference.message).toContain(`:-fallback}. isoconf looked for ${names} in ${process.cwd()}, and found none.`)
})
