import { Config, defineModule } from '@isoconf/node/public'
import { configOf, SEALED } from '@isoconf/node/test/fixtures'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { answering, webServer } from '../test/web-server.js'
import { envVars, flags } from './public.js'
import { http, vault } from './remote/index.js'

const ID = '812345678901234567'
const BOT = `{"id": ${ID}}`
const defaults = { bot: { id: 1 } }

const SOURCES = {
  'a variable': async () => ({ sources: [envVars({ prefix: 'APP' })], vars: { APP_BOT: BOT }, defaults }),
  'a flag': async () => ({ sources: [flags()], argv: [`--bot=${BOT}`], defaults }),
  'an HTTP reply': async () => ({ sources: [http({ url: (await webServer(answering(`{"bot": ${BOT}}`))).origin })] }),
  'a Vault reply': async () => {
    const { origin } = await webServer(answering(`{"data": {"bot": ${BOT}}}`))
    return { sources: [vault({ address: origin, token: 't', path: 'kv/app' })] }
  },
}

test.each(Object.keys(SOURCES))('a long number in %s is exact for a bigint, and else gives a warning', async (name) => {
  const warnings: string[] = []
  const options = { ...SEALED, ...(await SOURCES[name]()), onWarning: (message) => warnings.push(message) }
  const schema = z.object({ bot: z.object({ id: z.bigint() }) })
  expect([(await Config.load({ ...options, schema })).get('bot.id'), warnings]).toEqual([BigInt(ID), []])
  expect((await Config.load(options)).get('bot.id')).toBe(Number(ID))
  expect(warnings).toEqual([expect.stringContaining('bot.id: a number cannot hold all')])
  expect(warnings[0].includes('81234')).toBe(name !== 'a Vault reply')
})

test('a list is never rounded in silence', () => {
  const load = (text, more) =>
    new Config({ ...SEALED, sources: [envVars({ prefix: 'APP' })], vars: { APP_IDS: text }, strict: true, ...more })
  for (const text of [`1,${ID}`, `[1,${ID}]`]) {
    expect(() => load(text, { defaults: { ids: [1] } })).toThrow(ID)
    expect(() => load(text, { schema: z.object({ ids: z.array(z.coerce.number()) }) })).toThrow(ID)
    expect(load(text, { schema: z.object({ ids: z.array(z.coerce.bigint()) }) }).get('ids')).toEqual([1n, BigInt(ID)])
  }
})

const RATE = '0.12345678901234567890123'
const app = [envVars({ prefix: 'APP' })]

test.each([
  ['a variable', { sources: app, defaults: { fee: { rate: 1 } } }],
  ['a variable under a schema', { sources: app, defaults: { fee: { rate: 1 } }, schema: z.object({ fee: z.any() }) }],
  ['a flag', { sources: [flags()], argv: [`--fee.rate=${RATE}`], defaults: { fee: { rate: 1 } } }],
  ['a reference', { interpolate: true, defaults: { fee: { rate: '${APP_FEE_RATE::number}' } } }],
  [
    'a mapping',
    {},
    { 'custom-environment-variables.yaml': 'fee: { rate: { __name: APP_FEE_RATE, __format: number } }' },
  ],
  ['a library', { sources: app, modules: [defineModule({ name: 'fee', defaults: { rate: 1 } })] }],
])('a long fraction in %s gives one warning, and a short one none', (_, options, files = {}) => {
  const load = (text) => {
    const warnings: string[] = []
    const onWarning = (message) => warnings.push(message)
    const argv = options.argv?.map((flag) => flag.replace(RATE, text))
    const config = configOf(files, { ...options, argv, vars: { APP_FEE_RATE: text }, strict: true, onWarning })
    return [config.get('fee.rate'), warnings]
  }
  expect(load(RATE)).toEqual([Number(RATE), [expect.stringMatching(/fee.rate: a number cannot hold.*fewer digits/)]])
  expect(load('0.125')).toEqual([0.125, []])
})

test.each([
  ['a list', z.object({ k: z.array(z.number()) })],
  ['a fallback', z.object({ k: z.number().catch(0) })],
])('a long fraction gives one warning under %s', (_, schema) => {
  const warnings: string[] = []
  new Config({ ...SEALED, schema, sources: app, vars: { APP_K: RATE }, onWarning: (text) => warnings.push(text) })
  expect(warnings).toEqual([expect.stringContaining('fewer digits')])
})
