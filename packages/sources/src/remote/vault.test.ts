import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { eventually, watching } from '@isoconf/live/test/fixtures'
import { errorOf, folder, writeFiles } from '@isoconf/node/test/fixtures'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { conformsAsSource } from '../../test/conformance.js'
import { logged } from '../../test/loading.js'
import { JWT, TOKEN, vaultServer } from '../../test/vault-server.js'
import { answering, failureOf, loadFrom, webServer } from '../../test/web-server.js'
import { vault } from './index.js'

conformsAsSource(
  'vault',
  async (tree) => ({
    sources: [vault({ path: 'secret/app' })],
    vars: (await vaultServer({ 'secret/app': tree })).vars,
  }),
  { async: true, secret: true, text: true },
)

const LOOKS_VERSIONED = { data: { a: 'b' }, metadata: { created_time: 'now' } }
const SECRETS = {
  'secret/app': { from: 'v2' },
  'secret/config': { from: 'a name that the API uses' },
  'secret/a b?c#d%': { from: 'an odd name' },
  'secret/gone': 'deleted',
  'secret/burnt': 'destroyed',
  'team/kv/app': { from: 'a deep mount' },
  'kv/app': { from: 'v1' },
  'kv/data/odd': LOOKS_VERSIONED,
  'admin/child/secret/app': { from: 'a child namespace' },
  'org/eu/secret/app': { from: 'a namespace' },
}

describe('paths', () => {
  test.each([
    ['secret/app', { from: 'v2' }],
    ['/secret/data/app/', { from: 'v2' }],
    ['secret/config', SECRETS['secret/config']],
    ['secret/a b?c#d%', { from: 'an odd name' }],
    ['team/kv/app', { from: 'a deep mount' }],
    ['kv/app', { from: 'v1' }],
    ['kv/data/odd', LOOKS_VERSIONED],
  ])('%s', async (path, values) => {
    const { vars } = await vaultServer(SECRETS)
    expect((await loadFrom(vault({ path }), { vars })).values).toEqual(values)
  })

  test('are taken as they are when Vault does not tell of its mounts', async () => {
    const { vars } = await vaultServer(SECRETS, { tellsMounts: false })
    expect((await loadFrom(vault({ path: 'secret/data/app' }), { vars })).get('from')).toBe('v2')
    expect((await loadFrom(vault({ path: 'kv/app' }), { vars })).get('from')).toBe('v1')
    expect((await failureOf(vault({ path: 'secret/app' }), { vars })).message).toContain('versioned K/V')
  })

  test.each([undefined, 'secret', 'secret/../sys/health'])('may not be %s', (path) => {
    expect(errorOf(() => vault({ path })).code).toBe('INVALID_OPTION')
  })
})

test('keys nest at dots, go under `at`, and take the type of what they override', async () => {
  const secret = { port: '5433', 'tls.key': 'k', 'a.example': 'x', '.netrc': 'n', size: 3 }
  const { vars } = await vaultServer({ 'secret/db': secret })
  const defaults = { db: { port: 5432, 'a.example': '' } }
  const config = await loadFrom(vault({ path: 'secret/db', at: 'db' }), { vars, defaults })
  expect(config.get('db')).toEqual({ port: 5433, tls: { key: 'k' }, 'a.example': 'x', '.netrc': 'n', size: 3 })
  expect(config.explain('db.port').origin).toEqual({ source: 'vault:secret/db', variable: 'vault:secret/db#port' })
  secret.port = 'hunter2'
  const { message } = await failureOf(vault({ path: 'secret/db', at: 'db' }), { vars, defaults })
  expect(message).toBe('vault:secret/db#port: db.port: [secret] is not a number.')
})

describe('access', () => {
  const from = async (options, vars) =>
    (await loadFrom(vault({ path: 'secret/app', ...options }), { vars })).get('from')

  test('goes by the options, then the variables, then ~/.vault-token', async () => {
    const { origin } = await vaultServer(SECRETS)
    const [HOME, stale] = [folder({ '.vault-token': `${TOKEN}\n` }), folder({ '.vault-token': 'stale' })]
    expect(await from({ address: origin, token: TOKEN }, { VAULT_ADDR: 'none', VAULT_TOKEN: 'stale' })).toBe('v2')
    expect(await from({}, { VAULT_ADDR: `${origin}/`, VAULT_TOKEN: TOKEN, HOME: stale })).toBe('v2')
    expect(await from({}, { VAULT_ADDR: origin, VAULT_TOKEN: '', HOME })).toBe('v2')
  })

  test('takes a namespace', async () => {
    const { vars } = await vaultServer(SECRETS)
    expect(await from({ namespace: 'org/eu' }, vars)).toBe('a namespace')
    expect(await from({}, { ...vars, VAULT_NAMESPACE: 'org/eu' })).toBe('a namespace')
    expect(await from({ namespace: '' }, { ...vars, VAULT_NAMESPACE: 'org/eu' })).toBe('v2')
  })

  test('finds a mount in a namespace that the path names', async () => {
    const { vars } = await vaultServer(SECRETS)
    expect(await from({ namespace: 'admin', path: 'child/secret/app' }, vars)).toBe('a child namespace')
  })

  test('tries again when the question about the mount is throttled, and does not guess', async () => {
    const server = await vaultServer(SECRETS, { throttledMounts: 1 })
    expect(await from({}, server.vars)).toBe('v2')
    server.throttledMounts = 1
    await expect(from({ retries: 0 }, server.vars)).rejects.toThrow(
      '429 Too Many Requests: rate limit quota exceeded. Try',
    )
  })

  test('prefers VAULT_AGENT_ADDR, which may be a socket', async () => {
    const server = await vaultServer(SECRETS, { sealed: true })
    for (const settings of [{}, { socket: join(folder(), 'agent.sock') }]) {
      const agent = await vaultServer(SECRETS, settings)
      expect(await from({}, { ...server.vars, VAULT_AGENT_ADDR: agent.origin })).toBe('v2')
    }
  })

  test('trusts the certificates that the variables name, and shows its own', async () => {
    const [keys, certificates] = [folder(), folder()]
    const [key, cert] = [join(keys, 'key.pem'), join(certificates, 'ca.pem')]
    const make =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1'
    execFileSync('openssl', [...make.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' })
    const tls = { key: readFileSync(key), cert: readFileSync(cert) }
    const { vars } = await vaultServer(SECRETS, { tls })
    for (const more of [
      { VAULT_CACERT: cert },
      { VAULT_CAPATH: certificates },
      { VAULT_CACERT_BYTES: String(tls.cert) },
    ]) {
      expect(await from({}, { ...vars, ...more })).toBe('v2')
    }
    const failure = (more) => expect(from({ retries: 0 }, { ...vars, ...more })).rejects
    await failure({}).toThrow('For a private certificate authority, set VAULT_CACERT.')
    await failure({ VAULT_CACERT: `${cert}x` }).toThrow('the file that VAULT_CACERT names is missing')
    await failure({ VAULT_CACERT: cert, VAULT_TLS_SERVER_NAME: 'vault.example' }).toThrow('vault.example')
    const strict = await vaultServer(SECRETS, { tls: { ...tls, ca: tls.cert, requestCert: true } })
    await failure({ ...strict.vars, VAULT_CACERT: cert }).toThrow('failed')
    expect(await from({}, { ...strict.vars, VAULT_CACERT: cert, VAULT_CLIENT_CERT: cert, VAULT_CLIENT_KEY: key })).toBe(
      'v2',
    )
  })

  test('needs no token behind a proxy that adds its own', async () => {
    const { origin, requests } = await vaultServer(SECRETS, { token: undefined })
    expect(await from({ address: `${origin}/proxy/` }, {})).toBe('v2')
    expect(requests.at(-1)).toMatchObject({ url: '/proxy/v1/secret/data/app', headers: { 'x-vault-request': 'true' } })
  })
})

/** Moves the clock on, until the test ends. */
function skipSeconds(seconds) {
  const now = Date.now
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now() + 1000 * seconds)
  onTestFinished(() => clock.mockRestore())
}

describe('tokens', () => {
  const APPROLE = { method: 'approle', roleId: 'role-1', secretId: 'hunter2' }
  const read = (server, options, vars = {}) =>
    loadFrom(vault({ path: 'secret/app', address: server.origin, ...options }), { vars })

  test('in a file start at the root', async () => {
    const server = await vaultServer(SECRETS)
    const root = folder({ sink: server.token, jwt: JWT })
    const auth = { method: 'kubernetes', role: 'app', tokenFile: 'jwt', mount: 'auth/k8s/eu/' }
    for (const options of [{ tokenFile: 'sink' }, { auth }]) {
      const config = await loadFrom(vault({ path: 'secret/app', address: server.origin, ...options }), { root })
      expect(config.get('from')).toBe('v2')
    }
  })

  test('in a file are read afresh by each load', async () => {
    const server = await vaultServer(SECRETS)
    const HOME = folder()
    for (const token of ['first', 'second']) {
      server.token = token
      writeFiles(HOME, { '.vault-token': token, sink: `${token}\r\n` })
      expect((await read(server, {}, { HOME })).get('from')).toBe('v2')
      expect((await read(server, { tokenFile: join(HOME, 'sink') }, { VAULT_TOKEN: 'stale' })).get('from')).toBe('v2')
    }
  })

  test('from a function are asked for once, and again after a 403', async () => {
    const server = await vaultServer(SECRETS)
    const token = vi.fn(async () => server.token)
    await read(server, { token })
    await read(server, { token })
    expect(token).toHaveBeenCalledTimes(1)
    server.token = 'renewed'
    expect((await read(server, { token })).get('from')).toBe('v2')
    expect(token).toHaveBeenCalledTimes(2)
  })

  test('from AppRole serve all sources of one `auth`, until they are revoked or expire', async () => {
    const server = await vaultServer(SECRETS)
    const auth = { ...APPROLE }
    const config = await read(server, { auth })
    await read(server, { auth, path: 'kv/app' })
    expect(server.logins).toEqual(['approle'])
    expect(logged([config, config.layers, config.explain('from')])).not.toMatch(/hunter2|hvs\./)
    server.token = 'revoked'
    await read(server, { auth })
    skipSeconds(3601)
    await read(server, { auth })
    await read(server, { auth, namespace: 'org/eu' })
    expect(server.logins).toEqual(['approle', 'approle', 'approle', 'org/eu/approle'])
  })

  test("from Kubernetes are renewed under watch, with the service account's present token", async () => {
    const server = await vaultServer({ 'secret/app': { dsn: 'one' } })
    const dir = folder({ token: JWT })
    const auth = { method: 'kubernetes', role: 'app', tokenFile: join(dir, 'token'), mount: 'auth/k8s/eu/' }
    const { shows } = await watching({
      sources: [vault({ path: 'secret/app', address: server.origin, auth, poll: 10 })],
    })
    writeFiles(dir, { token: 'eyJ.rotated' })
    Object.assign(server, { token: 'revoked', jwt: 'eyJ.rotated', secrets: { 'secret/app': { dsn: 'two' } } })
    await shows('dsn').toBe('two')
    expect(server.logins).toEqual(['k8s/eu', 'k8s/eu'])
  })

  test.each([
    [
      () => ({ auth: { ...APPROLE, secretId: 'hunter3' } }),
      'login at auth/approle failed (invalid secret_id "[secret]"). Check',
    ],
    [
      (tokenFile) => ({ auth: { method: 'kubernetes', role: 'app', tokenFile } }),
      'failed (permission denied). Check the role',
    ],
    [() => ({ auth: { ...APPROLE }, path: 'secret/none' }), 'there is no secret'],
    [() => ({ token: () => 'hunter3' }), 'permission denied for'],
    [() => ({ token: () => undefined }), 'the function in "token" gave no token'],
    [() => ({ token: () => new Promise(() => {}), timeout: 20 }), 'from the function in "token", no whole answer'],
    [(file) => ({ tokenFile: `${file}.hunter3` }), 'the file that "tokenFile" names is missing'],
  ])('that fail show in no error (%#)', async (options, message) => {
    const file = join(folder({ token: 'hunter3' }), 'token')
    const error = await read(await vaultServer(SECRETS), options(file)).catch((thrown) => thrown)
    expect(error.message).toContain(message)
    expect(logged(error)).not.toMatch(/hunter|hvs\./)
  })

  test.each([
    [{ token: 'hunter2', auth: APPROLE }, 'takes "token" or "auth", not both'],
    [{ auth: { ...APPROLE, method: 'ldap' } }, "whose method is 'approle' or 'kubernetes'"],
    [{ auth: { ...APPROLE, secretId: undefined } }, 'needs the option "secretId"'],
    [{ auth: { method: 'approle', roleId: 'r', secret_id: 'hunter2' } }, 'secretId'],
    [{ auth: { ...APPROLE, mount: '../sys' } }, '"mount" must be'],
    [{ auth: 'hunter2' }, '"auth" must be'],
  ])('are not taken from %j', (options, message) => {
    const error = errorOf(() => vault({ path: 'secret/app', ...options }))
    expect(error.message).toContain(message)
    expect(error.message).not.toContain('hunter2')
  })
})

describe('an engine other than KV', () => {
  test.each([true, false])(
    'is read once by a load, which warns of the lease (mounts told: %s)',
    async (tellsMounts) => {
      const server = await vaultServer({}, { tellsMounts })
      const onWarning = vi.fn()
      await loadFrom(vault({ path: 'database/creds/app' }), { vars: server.vars, strict: true, onWarning })
      expect([server.users, server.requests.length]).toEqual([1, 2])
      expect(onWarning.mock.calls).toEqual([[expect.stringContaining('its lease of 3600 seconds is not renewed')]])
    },
  )

  test('is polled for a static role, which a read does not create', async () => {
    const secret = { password: 'one' }
    const { vars } = await vaultServer({ 'database/static-creds/app': secret })
    const { shows, warnings } = await watching({
      sources: [vault({ path: 'database/static-creds/app', poll: 10 })],
      vars,
    })
    secret.password = 'two'
    await shows('password').toBe('two')
    expect(warnings).toEqual([])
  })
})

describe('errors', () => {
  test.each([
    ['secret/app', { VAULT_ADDR: undefined }, {}, 'no address was given. Set VAULT_ADDR'],
    ['secret/app', { VAULT_ADDR: 'vault:8200' }, {}, 'VAULT_ADDR is not an http or https URL'],
    ['secret/app', { VAULT_TOKEN: undefined }, {}, 'Vault wants a token, and none was found'],
    ['secret/app', { VAULT_TOKEN: `${TOKEN}\nx` }, {}, 'the token holds a line break'],
    ['secret/app', {}, { token: 'another' }, 'permission denied for secret/app'],
    ['secret/app', {}, { sealed: true }, 'is sealed. Have it unsealed.'],
    ['secret/none', { VAULT_NAMESPACE: 'org' }, {}, 'there is no secret at secret/data/none in the namespace org'],
    ['kv/none', {}, {}, 'there is no secret at kv/none'],
    ['nomount/app', {}, {}, 'no handler for route'],
    ['secret/gone', {}, {}, 'was deleted. Undelete it'],
    ['secret/burnt', {}, {}, 'was destroyed'],
  ])('%s with %j and %j', async (path, more, settings, message) => {
    const { vars } = await vaultServer(SECRETS, settings)
    const error = await failureOf(vault({ path, retries: 0 }), { vars: { ...vars, ...more } })
    expect(error.message).toContain(`The source "vault:${path}" failed: `)
    expect(error.message).toContain(message)
    expect(inspect(error)).not.toContain(TOKEN)
  })

  test.each([
    [answering({ errors: [`bad token ${TOKEN}`] }, { status: 400 }), '400 Bad Request: bad token [secret]'],
    [answering('<html>'), "did not answer as Vault's KV engine does"],
  ])('from something unexpected hold no token', async (handle, message) => {
    const { origin } = await webServer(handle)
    expect((await failureOf(vault({ path: 'kv/app', address: origin, token: TOKEN }))).message).toContain(message)
  })

  test('a redirect to another node is not followed', async () => {
    const active = await vaultServer(SECRETS)
    const standby = await webServer(answering('', { status: 307, location: `${active.origin}/v1/kv/app` }))
    const { message } = await failureOf(vault({ path: 'kv/app', address: standby.origin, token: TOKEN }))
    expect(message).toContain(`Vault redirects to ${active.origin}`)
    expect(active.requests).toEqual([])
  })
})

test('under watch, a new version and a new token file are followed, and a seal keeps the values', async () => {
  const server = await vaultServer({ 'secret/app': { dsn: 'one' } })
  const HOME = folder({ '.vault-token': TOKEN })
  const { live, shows, events, errors } = await watching({
    vars: { VAULT_ADDR: server.origin, HOME },
    sources: [vault({ path: 'secret/app', poll: 10, retries: 0 })],
  })
  server.sealed = true
  await eventually(() => errors[0]?.message).toContain('is sealed')
  expect(live.current.get('dsn')).toBe('one')
  Object.assign(server, { sealed: false, secrets: { 'secret/app': { dsn: 'two' } } })
  await shows('dsn').toBe('two')
  Object.assign(server, { token: 'renewed', secrets: { 'secret/app': { dsn: 'three' } } })
  writeFiles(HOME, { '.vault-token': 'renewed' })
  await shows('dsn').toBe('three')
  const change = { path: 'dsn', keys: ['dsn'], previous: '[secret]', value: '[secret]' }
  expect(events.map(({ changes }) => changes)).toEqual([[change], [change]])
})
