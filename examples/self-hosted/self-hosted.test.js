import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { folder } from '../../packages/node/test/fixtures.js'

const here = fileURLToPath(new URL('.', import.meta.url))
const run = (args, env) => spawnSync(process.execPath, args, { cwd: here, env, encoding: 'utf8' })
const isoconf = (line, env = {}) => run(['../../bin/isoconf.cjs', ...line.split(' ')], env)

test('a deployment sets it up with the names that its operators know', async () => {
  const cwd = folder({
    '.env':
      'SITE_NAME=Tides\nFOOTER_TEXT=\nUPLOAD_LOCATION=./files\nFILE_SIZE_LIMIT=1MB\nALLOWED_EXTENSIONS=png, jpg,\n',
    'config/production.yaml': 'database:\n  name: tides\n',
    'secrets/db': 'correct-horse-battery\n',
  })
  const env = {
    NODE_ENV: 'production',
    WIKI_PORT: '0',
    PORT: '80',
    PGHOST: 'db.internal',
    WIKI_URL: 'https://tides.example',
    SECRET_KEY: 'k'.repeat(32),
    DB_PASSWORD_FILE: join(cwd, 'secrets/db'),
    SENTRY_DSN: 'https://0123456789abcdef0123456789abcdef@o1.ingest.example/1',
    OIDC_GITLAB_ISSUER: 'https://gitlab.example',
    OIDC_GITLAB_CLIENT_ID: 'wiki',
    OIDC_GITLAB_CLIENT_SECRET: 'open-sesame',
  }
  const server = spawn(process.execPath, [join(here, 'server.js')], { cwd, env })
  onTestFinished(() => void server.kill())
  const warnings = text(server.stderr)
  const { listening, config } = JSON.parse(await once(server.stdout, 'data'))
  const log = text(server.stdout)

  expect(config).toMatchObject({
    http: { port: 0 },
    db: { host: 'db.internal', name: 'tides', password: '[secret]' },
    oidc: { gitlab: { issuer: 'https://gitlab.example', clientId: 'wiki', clientSecret: '[secret]' } },
    uploads: { dir: join(cwd, 'files') },
  })
  const get = (path) => fetch(`http://127.0.0.1:${listening}${path}`)
  expect(await (await get('/settings.json')).json()).toEqual({
    site: { url: 'https://tides.example', title: 'Tides', language: 'en', footer: '', sentryDsn: env.SENTRY_DSN },
    auth: { allowSignup: false, passwordResetPath: '/account/reset' },
    uploads: { maxSize: 1_000_000, types: ['png', 'jpg'] },
  })
  await (await get('/account/reset?q=correct-horse-battery')).text()
  server.kill()
  expect(await log).toBe('GET /settings.json\nGET /account/reset?q=[secret]\n')
  expect((await warnings).match(/ConfigWarning: .*/g).sort()).toEqual([
    expect.stringMatching(/WIKI_URL.*PUBLIC_URL/),
    expect.stringMatching(/production\.yaml.*database.*db/),
  ])
})

test('in development it needs nothing, and its address follows its port', () => {
  expect(isoconf('check --strict')).toMatchObject({ status: 0, stdout: 'development: ok\n' })
  expect(isoconf('get site.url').stdout).toBe('http://127.0.0.1:3456\n')
  expect(isoconf('get site.url', { WIKI_PORT: '81' }).stdout).toBe('http://127.0.0.1:81\n')
})

test('in production it stops without its key, and says which variable to set', () => {
  const { status, stderr } = run(['server.js'], { NODE_ENV: 'production' })
  expect(status).toBe(1)
  expect(stderr).toMatch(/is missing\. Set SECRET_KEY\b/)
})
