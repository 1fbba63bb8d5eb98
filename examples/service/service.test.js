import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'

const cwd = new URL('.', import.meta.url)

test('serves with the values of its environment, and shows them with the key masked', async () => {
  const env = { NODE_ENV: 'production', PORT: '0', ADMIN_KEY: 'open-sesame' }
  const server = spawn(process.execPath, ['server.js'], { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(() => void server.kill())
  const url = String(await once(server.stdout, 'data')).trim()

  expect(await (await fetch(url)).text()).toBe('Welcome\n')
  expect((await fetch(url, { method: 'POST', body: 'x'.repeat(1001) })).status).toBe(413)
  expect((await fetch(`${url}/config`)).status).toBe(403)
  expect(await (await fetch(`${url}/config`, { headers: { 'x-admin-key': 'open-sesame' } })).json()).toEqual({
    http: { host: '127.0.0.1', port: 0, timeout: 5000, bodyLimit: 1000 },
    greeting: 'Welcome',
    adminKey: '[secret]',
  })
})

test('a failed start lists every problem', () => {
  const { status, stderr } = spawnSync(process.execPath, ['server.js'], { cwd, env: { PORT: '80x' }, encoding: 'utf8' })
  expect(status).toBe(1)
  expect(stderr).toBe(`The configuration has 2 problems:
  PORT: http.port: expected a number, got "80x"
  adminKey: is missing. Set ADMIN_KEY.
`)
})
