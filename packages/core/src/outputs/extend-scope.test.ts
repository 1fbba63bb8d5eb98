import { Config, defer, replace } from '@isoconf/node/public'
import { errorOf, SEALED } from '@isoconf/node/test/fixtures'
import { expect, test } from 'vitest'
import { z } from 'zod'

test('the overrides of a list are validated once, together', () => {
  const schema = z.object({ r: z.array(z.number()).refine(([low, high]) => low < high) })
  const config = new Config({ ...SEALED, schema, defaults: { r: [1, 5] } })
  expect(config.scope('r').with({ 0: 10, 1: 20 }).values).toEqual([10, 20])
  config.setModuleDefaults('m', { a: 1 })
  expect(config.scope('r').with({ 0: 10, 1: 20 }).values).toEqual([10, 20])
  expect(errorOf(() => config.scope('r').with({ 0: 20, 1: 10 })).code).toBe('VALIDATION')
})

test('its indexes are those of the list before the call, and any other key is refused', () => {
  const list = new Config({ ...SEALED, defaults: { r: ['a', 'b', 'c', 'd'] } }).scope('r')
  expect(list.with({ 0: replace(undefined), 1: 'B', 2: replace(undefined), 4: 'e' }).values).toEqual(['B', 'd', 'e'])
  expect(errorOf(() => list.with({ first: 1 }))).toMatchObject({ code: 'INVALID_ARGUMENT', path: 'r' })
})

test('an element of a list that a function computes is refused, and does not turn it into an object', () => {
  const config = new Config({ ...SEALED, defaults: { list: defer(() => [1, 5]) } })
  expect(errorOf(() => config.scope('list').with({ 0: 3 })).message).toContain('Give the whole list')
})

test('an element that the schema moved is refused, since its index would name another', () => {
  const server = z.object({ host: z.string(), port: z.number().default(80) })
  const schema = z.object({
    sorted: z.array(server).transform((list) => list.toSorted((a, b) => a.host.localeCompare(b.host))),
    filtered: z.array(z.string()).transform((list) => list.filter(Boolean)),
    doubled: z.array(z.number().transform((each) => each * 2)),
  })
  const defaults = { sorted: [{ host: 'b' }, { host: 'a' }], filtered: ['a', '', 'c'], doubled: [1, 2] }
  const config = new Config({ ...SEALED, schema, defaults })
  for (const [path, overrides] of [
    ['sorted', { 0: { port: 1 } }],
    ['sorted.0', { port: 1 }],
    ['filtered', { 1: 'C' }],
    ['filtered', { 2: 'appended' }],
  ]) {
    expect(errorOf(() => config.scope(path).with(overrides)).message).toContain('the schema moves')
  }
  expect(config.scope('filtered').with({ 0: 'A' }).values).toEqual(['A', 'c'])
  expect(config.scope('doubled').with({ 0: 5 }).values).toEqual([10, 4])
})
