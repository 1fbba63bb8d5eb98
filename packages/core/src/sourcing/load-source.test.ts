import { join } from 'node:path'
import { Config } from '@isoconf/node/public'
import { errorOf, folder, SEALED } from '@isoconf/node/test/fixtures'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

const withSource = (load, options = {}) => new Config({ ...SEALED, sources: [{ name: 'mine', load }], ...options })

function contextOf(options = {}) {
  let context = {}
  withSource((given) => {
    context = given
    return []
  }, options)
  return context
}

test('readBytes gives a copy, so the snapshot stays as it was read', () => {
  const dir = folder({ key: Buffer.from([0xff, 0, 1]) })
  const { readBytes } = contextOf()
  readBytes(join(dir, 'key')).fill(7)
  expect([...readBytes(join(dir, 'key'))]).toEqual([0xff, 0, 1])
  expect(readBytes(join(dir, 'absent'))).toBeUndefined()
})

test('declared tells what the schema says of a path', () => {
  const schema = z.object({ db: z.object({ maxPool: z.number(), tls: z.boolean() }).optional() })
  const { declared } = contextOf({ schema })
  expect(declared(['db'])).toEqual({ keys: ['maxPool', 'tls'], types: ['optional', 'object'] })
  expect(declared(['db', 'tls'])).toEqual({ keys: [], types: ['boolean'] })
  expect(declared(['other'])).toBeUndefined()
  expect(contextOf().declared([])).toBeUndefined()
})

test('a layer may have a name of its own, and its origin still names the source', () => {
  const config = withSource(() => [{ name: 'https://me:hunter2@host/a', values: { a: 1 } }, { values: { b: 2 } }])
  expect(config.layers.map(({ name }) => name)).toEqual(['https://me:[secret]@host/a', 'mine'])
  expect(config.explain('a').origin).toEqual({ source: 'mine' })
})

describe('reference', () => {
  const variable = ({ reference, vars }, name) =>
    reference(
      `@${name}`,
      ({ uses }) => {
        uses(name)
        return vars[name]
      },
      name,
    )

  test('names its variable, is masked by that name, and is converted by a schema', () => {
    const config = withSource(
      (context) => ({ values: { a: variable(context, 'PORT'), b: variable(context, 'TOKEN') } }),
      {
        vars: { PORT: '80', TOKEN: 'hunter2' },
        schema: z.object({ a: z.number(), b: z.string() }),
      },
    )
    expect(config.get()).toEqual({ a: 80, b: 'hunter2' })
    expect(config.toJSON()).toEqual({ a: 80, b: '[secret]' })
    expect(config.explain('a').origin).toEqual({ source: 'mine', variable: 'PORT' })
    expect(config.layers[0].values.a).toBe('@PORT')
  })

  test('reads the merged tree; a copy is masked where the original is, and a text built from it whole', () => {
    const config = withSource(
      ({ reference }) => ({
        values: {
          copy: reference('=db', ({ find }) => find('db')),
          text: reference('=login', ({ find }) => `${find('db.user')}/${find('db.password')}`),
        },
      }),
      { overrides: { db: { user: 'me', password: 'hunter2' } } },
    )
    expect(config.toJSON()).toMatchObject({ copy: { user: 'me', password: '[secret]' }, text: '[secret]' })
    expect(config.with({ db: { user: 'you' } }).get('text')).toBe('you/hunter2')
  })

  test('fails with its path and no secret, unless a higher layer overrides it', () => {
    const load = ({ reference }) => ({
      values: {
        a: reference('@TOKEN', ({ uses, quote, fail }) => {
          uses('TOKEN')
          fail('INVALID_VARIABLE', `${quote('hunter2')} is too short.`)
        }),
      },
    })
    expect(errorOf(() => withSource(load)).message).toBe('mine: a: [secret] is too short.')
    expect(withSource(load, { overrides: { a: 1 } }).get('a')).toBe(1)
  })
})

test.each([
  [{}, undefined],
  [{ vars: { NODE_ENV: '' } }, undefined],
  [{ vars: { NODE_ENV: 'a' } }, 'NODE_ENV'],
  [{ vars: { NODE_ENV: 'a' }, argv: ['--NODE_ENV=b'] }, '--NODE_ENV'],
  [{ vars: { NODE_ENV: 'a', NODE_CONFIG_ENV: 'b' } }, 'NODE_CONFIG_ENV'],
  [{ vars: { NODE_ENV: 'a' }, env: 'development' }, 'env'],
])('envSetBy of %j is %s', (options, expected) => {
  expect(contextOf(options).envSetBy).toBe(expected)
})
