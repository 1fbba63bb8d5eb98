import { Config, defer } from '@isoconf/node/public'
import { configOf, SEALED } from '@isoconf/node/test/fixtures'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

const where = (config, path) => config.explain(path).origin.line ?? config.explain(path).origin.source
const losers = (config, path) => config.explain(path).overridden.map(({ value, origin }) => [value, origin.line])

test('an element keeps its line when an optional one before it is unset', () => {
  const files = {
    'default.yaml':
      'list:\n  - ${EXTRA?}\n  - b\n  - ${include:none.yaml?}\n  - ${include:part.yaml}\n  - - ${EXTRA?}\n    - c\n',
    'part.yaml': `${'\n'.repeat(9)}x: 1`,
  }
  const config = configOf(files, { interpolate: true })
  expect(['list.0', 'list.1.x', 'list.2.0'].map((path) => where(config, path))).toEqual([3, 10, 7])
  expect(where(configOf(files, { interpolate: true, vars: { EXTRA: 'a' } }), 'list.1')).toBe(3)
})

describe('a key set over a reference', () => {
  const load = (text, options = {}) =>
    configOf({ 'default.yaml': text, 'local.yaml': '\n\ndb: { x: 2, y: 3 }' }, { interpolate: true, ...options })

  test('overrides only what the reference gave', () => {
    const config = load('base: { x: 1, z: 4 }\ndb: ${self.base}')
    expect([losers(config, 'db.x'), losers(config, 'db.y')]).toEqual([[[1, 2]], []])
    expect([where(config, 'db.x'), where(config, 'db.z')]).toEqual([3, 2])
    expect(losers(config, 'db')).toEqual([['${self.base}', 2]])
    expect(losers(load('db: ${DB::json}', { vars: { DB: '{"y":1}' } }), 'db.x')).toEqual([])
    expect(losers(load('db: pg://${HOST}'), 'db.x')).toEqual([])
  })

  test('shows no secret of the value that it refers to', () => {
    const config = load('base: { x: { y: hunter2 } }\ndb: ${self.base}', { secrets: ['base.x.y'] })
    expect(losers(config, 'db.x')).toEqual([['${self.base}', 2]])
  })
})

test('a member of a deferred value comes from the layer of that value', () => {
  const config = new Config({ ...SEALED, defaults: { db: { x: 1 } }, overrides: { db: defer(() => ({ x: 2 })) } })
  expect(config.explain('db.x')).toMatchObject({ origin: { source: 'overrides' }, overridden: [{ value: 1 }] })
})

describe('under a transform', () => {
  const files = { 'default.yaml': 'a: 1\nb: 2\nc: 3\n' }
  const swap = ({ a, b, c }) => ({ a: b, b: a, c })

  test.each([
    ['zod', z.object({ a: z.number(), b: z.number(), c: z.number() }).transform(swap)],
    ['Valibot', v.pipe(v.object({ a: v.number(), b: v.number(), c: v.number() }), v.transform(swap))],
  ])('the schema is the origin of what %s swapped', (_, schema) => {
    const config = configOf(files, { schema })
    expect(['a', 'b', 'c'].map((path) => where(config, path))).toEqual(['schema', 'schema', 3])
  })

  test('and of what it sorted, recomputed or swapped whole', () => {
    const schema = z
      .object({ list: z.array(z.number()).transform((list) => list.toSorted()), n: z.number(), p: z.any(), q: z.any() })
      .transform((all) => ({ ...all, n: 99, p: all.q, q: all.p }))
    const config = configOf({ 'default.yaml': 'list: [2, 1, 3]\nn: 5\np: { x: a }\nq: { x: b }' }, { schema })
    const paths = ['list.0', 'list.2', 'list', 'n', 'p']
    expect(paths.map((path) => where(config, path))).toEqual(['schema', 1, 1, 'schema', 'schema'])
  })

  test('a value that was only converted keeps its line', () => {
    const schema = z
      .object({ a: z.coerce.string(), b: z.number().transform((n) => n * 1000), c: z.string().toLowerCase() })
      .transform((all) => ({ ...all, more: 1 }))
    const config = configOf({ 'default.yaml': 'a: 1\nb: 2\nc: INFO' }, { schema })
    expect(['a', 'b', 'c', 'more'].map((path) => where(config, path))).toEqual([1, 2, 3, 'schema'])
  })
})
