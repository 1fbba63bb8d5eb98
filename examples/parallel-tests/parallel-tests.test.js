// These tests run at the same time, each with another configuration. None touches process.env or the module cache.
import { Config } from 'isoconf'
import { setting, z } from 'isoconf/schema'
import { test } from 'vitest'
import { retry } from './retry.js'

const schema = z.object({
  retry: z.object({ attempts: setting(z.int(), { variable: 'RETRY_ATTEMPTS' }), pause: z.int() }),
})
const options = { schema, dirs: new URL('./config', import.meta.url), env: 'test', vars: {}, argv: [] }
const config = new Config(options)

async function attemptsUnder(own) {
  let attempts = 0
  await retry(own.scope('retry'), () => Promise.reject(++attempts)).catch(() => {})
  return attempts
}

test.concurrent('the files alone', async ({ expect }) => {
  expect(await attemptsUnder(config)).toBe(3)
})

test.concurrent.for([1, 2, 10])('an override of %i', async (attempts, { expect }) => {
  expect(await attemptsUnder(config.with({ retry: { attempts } }))).toBe(attempts)
})

test.concurrent('a variable that only this test sees', async ({ expect }) => {
  expect(await attemptsUnder(new Config({ ...options, vars: { RETRY_ATTEMPTS: '5' } }))).toBe(5)
})
