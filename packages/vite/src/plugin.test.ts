// The plugin's own rules. examples/targets/vite runs it in Vite and in Chromium.

import { basename } from 'node:path'
import { defineModule } from '@isoconf/node/public'
import { folder } from '@isoconf/node/test/fixtures'
import { envVars } from '@isoconf/sources/public'
import { expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { isoconf } from './public.js'

const mailer = defineModule({
  name: 'mailer',
  defaults: {},
  schema: z.object({ from: z.string() }),
  variables: { from: 'MAILER_FROM' },
})

const dirs = () =>
  folder({
    'default.yaml': 'site: { title: Tides, tags: [a, b] }\ndb: { host: db, password: hunter2 }',
    'development.yaml': 'env: development',
    'production.yaml': 'env: production',
    'staging.yaml': 'env: staging',
    'custom-environment-variables.yaml': 'site: { title: TITLE }',
  })

async function served(pick, options = {}, vite = { command: 'build', mode: 'production' }) {
  const plugin = isoconf({ pick, options: { dirs: dirs(), vars: {}, ...options } })
  plugin.config({ mode: vite.given ? vite.mode : undefined })
  plugin.configResolved(vite)
  const text = await plugin.load.call({ addWatchFile() {} }, plugin.resolveId('virtual:isoconf'))
  return new Function(text.replace('export default', 'return'))()
}

test('the module holds the picked paths alone, and a text stays a text', async () => {
  const title = `</script>'"\\\${1}\u2028`
  expect(await served(['site.title', 'db.host'], { vars: { TITLE: title } })).toEqual({
    site: { title },
    db: { host: 'db' },
  })
})

test.each([
  ['db', {}, 'secrets: db.password.'],
  ['site', { secrets: ['site.title'] }, 'secrets: site.title.'],
  ['site', { vars: { TITLE: 'postgres://app:hunter2@db/app' } }, 'secrets: site.title.'],
  ['site', { interpolate: true, defaults: { site: { motto: 'x${self.db.password}' } } }, 'secrets: site.motto.'],
  ['site', { overrides: { site: { format() {} } } }, 'cannot hold these values: site.format'],
  ['site.tags.0', {}, 'leads into a list. Pick site.tags.'],
  ['stie', {}, 'site'],
  ['site.motto', {}, 'If it is optional, pick the object around it'],
  ['site', { interpolate: true, defaults: { site: { api: '${API_URL}' } } }, 'because API_URL is not set'],
  ['mailer', { modules: [mailer] }, 'because MAILER_FROM is not set'],
  ['site', { sources: [envVars()], schema: z.object({ site: z.object({ api: z.string() }) }) }, 'SITE_API is not set'],
])('pick %j with %j is refused', async (pick, options, message) => {
  const error = await served(pick, options).catch((thrown) => thrown)
  expect(error.message).toContain(message)
  expect(error.message).not.toContain('hunter2')
})

test.each([
  ['build', 'production', {}, 'production'],
  ['serve', 'development', {}, 'development'],
  ['build', 'staging', { vars: { NODE_ENV: 'production' } }, 'staging'],
  ['build', 'development', { vars: { NODE_ENV: 'production' } }, 'development'],
  ['build', 'production', { vars: { NODE_ENV: 'staging' } }, 'staging'],
  ['serve', 'production', { vars: { NODE_CONFIG_ENV: 'staging' } }, 'staging'],
  ['build', 'staging', { env: 'development' }, 'development'],
])('vite %s in mode %s with %j reads %s', async (command, mode, options, env) => {
  expect(await served('env', options, { command, mode })).toEqual({ env })
})

test('a mode that is given beats NODE_ENV, even the usual one', async () => {
  const vite = { command: 'build', mode: 'production', given: true }
  expect(await served('env', { vars: { NODE_ENV: 'development' } }, vite)).toEqual({ env: 'production' })
})

test('a secret that a code file takes from process.env is refused, unless it is cleared', async () => {
  vi.stubEnv('DB_PASSWORD', 'hunter2')
  onTestFinished(() => vi.unstubAllEnvs())
  const dirs = folder({ 'default.cjs': 'exports.site = { note: "is " + process.env.DB_PASSWORD }' })
  await expect(served('site', { dirs, onWarning() {} })).rejects.toThrow("public: ['site.note']")
  expect(await served('site', { dirs, onWarning() {}, secrets: ['!site.note'] })).toEqual({
    site: { note: 'is hunter2' },
  })
  expect(await served('site', { dirs, onWarning() {}, public: ['site.note'] })).toEqual({
    site: { note: 'is hunter2' },
  })
})

test('under Vitest the module depends on the files that were read, so that an edit runs its tests again', async () => {
  const plugin = isoconf({ pick: 'site', options: { dirs: dirs(), env: 'staging', vars: {} } })
  plugin.configureServer({
    config: { root: '.', server: { watch: null } },
    middlewares: { use() {} },
    watcher: {},
    environments: {},
  })
  const watched = []
  await plugin.load.call({ addWatchFile: (file) => watched.push(basename(file)) }, plugin.resolveId('virtual:isoconf'))
  expect(watched.sort()).toEqual(['custom-environment-variables.yaml', 'default.yaml', 'staging.yaml'])
})

test.each([
  [{ pick: [] }, 'needs the paths'],
  [{ pick: [''] }, 'a path or a list of paths'],
  [{ pick: 'site', schema: {} }, 'no option "schema"'],
  [{ pick: 'site', options: { dir: 'config' } }, 'Did you mean "dirs"?'],
])('%j is refused at once', (options, message) => {
  expect(() => isoconf(options)).toThrow(message)
})

const setting = (schema, isoconf) => schema.meta({ isoconf })
const base64 = (data) => Buffer.from(JSON.stringify(data)).toString('base64url')

test.each([
  ['a Sentry DSN', `https://${'0123456789abcdef'.repeat(2)}@o1.ingest.sentry.io/1`],
  ['a Supabase anon key', `${base64({ alg: 'HS256', typ: 'JWT' })}.${base64({ role: 'anon' })}.${'aB3'.repeat(14)}`],
  ['a Firebase key', `AIza${'Sy0_a'.repeat(7)}`],
])('%s is refused with the advice to make it public, and is then served', async (_, dsn) => {
  vi.stubEnv('PAGE_API_KEY', dsn)
  onTestFinished(() => vi.unstubAllEnvs())
  const options = { dirs: [], defaults: { dsn, other: 1 }, secrets: ['!dsn'] }
  await expect(served('dsn', options)).rejects.toThrow("public: ['dsn']")
  expect(await served('dsn', { ...options, public: ['dsn'] })).toEqual({ dsn })
  expect(await served(undefined, { ...options, public: ['dsn'] })).toEqual({ dsn })
})

test('with no pick it serves what is declared public, and needs no other variable', async () => {
  const schema = z.object({
    auth: z.object({
      key: setting(z.string(), { variable: 'KEY', secret: true }),
      signup: setting(z.boolean().default(false), { variable: 'SIGNUP', public: true }),
    }),
    page: z.object({ size: setting(z.number().default(2), { variable: 'SIZE', public: true }) }),
    api: setting(z.string(), { variable: 'API', public: true }),
  })
  expect(await served(undefined, { schema, vars: { API: '/a' } })).toEqual({
    auth: { signup: false },
    page: { size: 2 },
    api: '/a',
  })
  await expect(served(undefined, { schema })).rejects.toThrow('API is not set')
  await expect(served(undefined)).rejects.toThrow('Declare them public')
  await expect(served(undefined, { public: ['db'], secrets: ['db.password'] })).rejects.toThrow('it is secret')
})
