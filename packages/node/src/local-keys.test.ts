import { expect, test } from 'vitest'
import { z } from 'zod'
import { configOf } from '../test/fixtures.js'
import { defer, defineModule } from './public.js'

const schema = z.object({ db: z.object({ host: z.string() }), url: z.string().optional() })

function warningsOf(files, options) {
  const warnings = []
  const all = { 'default.json': { db: { host: 'a' }, queue: { size: 1 } }, ...files }
  configOf(all, { schema, strict: true, onWarning: (text) => warnings.push(text), ...options })
  return warnings
}

test.each([
  [
    'local.json',
    { db: { ssl: true } },
    /local\.json:3:\d+: db\.ssl: the schema drops this key, so the value is unused\./,
  ],
  ['local-development.json', { db: { hots: 'b' } }, /Did you mean "db\.host"/],
  ['local.json', { verbose: true }, /verbose: the schema drops this key, so the value is unused\./],
  ['local.json', { cache: { ttl: 1 } }, /cache\.ttl: .* unless it is for a library/],
])('a key that only %s has, and that the schema drops, gives a warning', (name, values, warning) => {
  expect(warningsOf({ [name]: values })).toEqual([expect.stringMatching(warning)])
})

test('none for a key that is used, or that a check in CI finds', () => {
  expect(warningsOf({ 'local.json': { db: { host: 'b' }, queue: { size: 2 } } })).toEqual([])
  expect(warningsOf({ 'development.json': { db: { ssl: true } } })).toEqual([])
  expect(warningsOf({ 'local.json': { base: 'b' } }, { defaults: { url: defer((all) => all.base) } })).toEqual([])
  const modules = [defineModule({ name: 'mailer', defaults: { host: 'a' } })]
  expect(warningsOf({ 'local.json': { mailer: { host: 'b' } } }, { modules })).toEqual([])
})
