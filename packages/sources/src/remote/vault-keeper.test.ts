import { join } from 'node:path'
import { CLEAN_EXIT, programs, watching } from '@isoconf/live/test/fixtures'
import { folder, writeFiles } from '@isoconf/node/test/fixtures'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { logged } from '../../test/loading.js'
import { JWT, vaultServer } from '../../test/vault-server.js'
import { loadFrom } from '../../test/web-server.js'
import { vault } from './index.js'

const CREDS = 'database/creds/app'
const KV = { 'secret/a': { a: '1' }, 'secret/b': { b: '2' }, 'secret/c': { c: '3' } }
const appRole = () => ({ method: 'approle', roleId: 'role-1', secretId: 'hunter2' })
const pass = (seconds) => vi.advanceTimersByTimeAsync(1000 * seconds)

/** A `watch` and a Vault on one simulated clock, so that hours pass at once and a busy machine changes nothing. */
async function simulated(settings, sourcesOf) {
  const server = await vaultServer(KV, settings)
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'], now: 1_800_000_000_400 })
  vi.stubGlobal('fetch', server.fetch)
  onTestFinished(() => void vi.useRealTimers().unstubAllGlobals())
  const sources = [sourcesOf(server)].flat().map((options) => vault({ path: CREDS, retries: 0, ...options }))
  const watched = await watching({ sources, vars: server.vars, settle: 0, strict: true })
  const { live } = watched
  const works = () => server.accepts(live.current.get('username'))
  return {
    ...watched,
    server,
    works,
    problem: () => live.status().error?.message,
    calls: (pattern) => server.requests.filter(({ url }) => pattern.test(url)).length,
    /** The states that the database and `status()` were seen in, at 200 moments. */
    async statesOver(seconds) {
      const states = new Set()
      for (let step = 0; step < 200; step++) {
        await pass(seconds / 200)
        states.add(`${works() ? 'alive' : 'dead'} and ${live.status().error ? 'failing' : 'healthy'}`)
      }
      return [...states]
    },
  }
}

describe('dynamic credentials', () => {
  test.each([
    ['a login', () => ({ auth: appRole() })],
    ['a login, with no polls', () => ({ auth: appRole(), poll: false })],
    ['a given token', (server) => ({ token: server.issue() })],
    ['a function', (server) => ({ token: server.issue })],
  ])('are renewed with the token of %s, and stay the same', async (_, options) => {
    const { server, live, statesOver, warnings, errors } = await simulated({ tokenTtl: 5, lease: 4 }, options)
    await pass(4.4)
    expect(await live.reload()).toEqual({ changes: [] })
    expect(await statesOver(60)).toEqual(['alive and healthy'])
    expect([server.users, server.tokens.size, warnings, errors]).toEqual([1, 1, [], []])
  })

  test.each([
    [{ tokenTtl: 5, lease: 4, leaseMax: 12 }, 60],
    [{ tokenTtl: 5, tokenMax: 11, lease: 4 }, 60],
    [{ tokenTtl: 5, tokenMax: 5, lease: 4, leaseMax: 4 }, 20],
    [{ tokenTtl: 5, lease: 4, renewable: false }, 20],
    [{ tokenTtl: 5, lease: 4, defaultPolicy: false }, 20],
    [{ tokenTtl: 5, tokenMax: 9, lease: 4, tellsMounts: false }, 40],
    [{ tokenTtl: 600, tokenMax: 1800, lease: 86_400 }, 7200],
    [{ tokenTtl: 1200, tokenMax: 3000, lease: 900, leaseMax: 2000 }, 7200],
  ])('are replaced while the old ones still work, with %j', async (settings, seconds) => {
    const { server, live, statesOver, errors } = await simulated(settings, () => ({ auth: appRole() }))
    const overlaps = []
    live.onChange('username', (now, old) => overlaps.push(server.accepts(now) && server.accepts(old)))
    expect(await statesOver(seconds)).toEqual(['alive and healthy'])
    expect([new Set(overlaps), errors]).toEqual([new Set([true]), []])
    expect(server.users).toBeLessThan(15)
  })

  test('follow the token that Vault Agent writes next', async () => {
    const dir = folder()
    const write = (server) => join(writeFiles(dir, { sink: server.issue() }), 'sink')
    const settings = { tokenTtl: 600, tokenMax: 600 }
    const { server, statesOver } = await simulated(settings, (each) => ({ tokenFile: write(each) }))
    expect([await statesOver(520), server.users]).toEqual([['alive and healthy'], 1])
    write(server)
    expect([await statesOver(300), server.users]).toEqual([['alive and healthy'], 2])
  })

  test('are failing from the moment when a token that cannot be replaced ends', async () => {
    const settings = { tokenTtl: 60, tokenMax: 100 }
    const { server, statesOver, problem } = await simulated(settings, (each) => ({ token: each.issue() }))
    expect([await statesOver(98), server.users]).toEqual([['alive and healthy'], 1])
    expect(await statesOver(100)).not.toContain('dead and healthy')
    expect(problem()).toMatch(/its lease has ended.*Check that the token is still valid/)
    expect(server.users).toBeLessThan(5)
  })

  test.each(['sealed', 'silent'])('are never healthy once dead while Vault is %s, and come back', async (outage) => {
    const { server, statesOver, works, problem, errors } = await simulated({ tokenTtl: 5, lease: 4 }, () => ({
      auth: appRole(),
    }))
    server[outage] = true
    const states = await statesOver(60)
    expect(states).toContain('dead and failing')
    expect(states).not.toContain('dead and healthy')
    expect(logged(errors)).toContain('vault:database/creds/app')
    expect(logged(errors)).not.toMatch(/hunter2|hvs\./)
    server[outage] = false
    await pass(120)
    expect([works(), problem()]).toEqual([true, undefined])
  })

  test('outlive a short outage, in which a reload still works', async () => {
    const { server, live, problem, statesOver } = await simulated({}, () => ({ auth: appRole() }))
    await pass(1790)
    server.sealed = true
    await pass(60)
    expect(await live.reload()).toEqual({ changes: [] })
    expect(problem()).toContain('is sealed')
    server.sealed = false
    await pass(30)
    expect([await statesOver(3600), server.users, server.logins.length]).toEqual([['alive and healthy'], 1, 1])
  })

  test('are failing as soon as a process wakes from a long sleep', async () => {
    const { problem, works } = await simulated({}, () => ({ auth: appRole() }))
    vi.setSystemTime(Date.now() + 7_200_000)
    expect(problem()).toContain('its lease has ended')
    await pass(31)
    expect([works(), problem()]).toEqual([true, undefined])
  })

  test.each([
    ['lease', (server) => server.leases.clear()],
    ['token', (server) => Object.assign(server, { token: 'another' })],
  ])('are replaced at the next poll or reload when their %s is revoked', async (_, revoke) => {
    const { server, live, works } = await simulated({}, () => ({ auth: appRole() }))
    revoke(server)
    await pass(31)
    expect(works()).toBe(true)
    revoke(server)
    await live.reload()
    expect([works(), server.users]).toEqual([true, 3])
  })

  test('are kept apart for two watches of one source, and one goes on when the other is closed', async () => {
    const { server, live } = await simulated({ tokenTtl: 5, lease: 4 }, () => [])
    await live.close()
    const options = { sources: [vault({ path: CREDS, auth: appRole() })], vars: server.vars, settle: 0 }
    const [first, second] = await Promise.all([watching(options), watching(options)])
    await second.live.close()
    await pass(60)
    const accepted = [first, second].map((each) => server.accepts(each.live.current.get('username')))
    expect([accepted, server.users, server.logins.length]).toEqual([[true, false], 2, 1])
    await first.live.close()
    expect(vi.getTimerCount()).toBe(0)
  })
})

test('a static role changes only at a rotation, and at once', async () => {
  const { live, events } = await simulated({ rotationPeriod: 100 }, () => ({ path: 'database/static-creds/app' }))
  await pass(98)
  await live.reload()
  expect(events).toEqual([])
  await pass(3)
  expect([events.length, live.current.get('password')]).toEqual([1, 'password-18000001'])
})

test('a static role is failing from its rotation until it can be read', async () => {
  const path = 'database/static-creds/app'
  const { server, problem } = await simulated({ rotationPeriod: 100 }, () => ({ path, poll: 3_600_000 }))
  server.sealed = true
  await pass(101)
  expect(problem()).toContain('is sealed')
  server.sealed = false
  await pass(5)
  expect(problem()).toBeUndefined()
})

test('a key named ttl in a KV secret is a value like any other', async () => {
  const secret = { ttl: 1 }
  const path = 'secret/static-creds/app'
  const { live } = await simulated({ secrets: { [path]: secret } }, () => ({ path }))
  secret.ttl = 2
  await pass(31)
  expect(live.current.get('ttl')).toBe(2)
})

describe('logins', () => {
  const three = (authOf, more) => Object.keys(KV).map((path) => ({ path, auth: authOf(), ...more }))
  const sharing = (auth, more) => () => three(() => auth, more)

  test.each([30_000, false])('happen once while the token can be renewed (poll: %s)', async (poll) => {
    const { server, live, calls } = await simulated({ tokenTtl: 20 }, sharing(appRole(), { poll }))
    server.secretId = 'used up'
    await pass(205)
    expect(await live.reload()).toEqual({ changes: [] })
    expect([server.logins.length, server.refusals, calls(/renew-self/)]).toEqual([1, [], 20])
  })

  test('happen once for three sources when their token ends or is revoked', async () => {
    const { server, errors } = await simulated({ tokenTtl: 50, tokenMax: 50 }, sharing(appRole()))
    await pass(61)
    expect(server.logins.length).toBe(2)
    server.token = 'another'
    await pass(30)
    expect([server.logins.length, errors]).toEqual([3, []])
  })

  test('happen once for loads that run at the same time', async () => {
    const { vars, logins } = await vaultServer(KV)
    await Promise.all(sharing(appRole())().map((options) => loadFrom(vault(options), { vars })))
    expect(logins.length).toBe(1)
  })

  test.each([
    ['one auth', sharing(appRole())],
    ['equal ones', () => three(appRole)],
    ['optional sources', sharing(appRole(), { optional: true })],
    ['dynamic credentials', () => ({ auth: appRole() })],
  ])('send a refused secret ID once, and once for each reload(), with %s', async (_, sources) => {
    const { server, live } = await simulated({ tokenTtl: 50, tokenMax: 50 }, sources)
    const problems = () => live.status().sources.map(({ error }) => error?.message)
    server.secretId = 'another'
    await pass(600)
    expect(server.refusals).toEqual([400])
    for (const problem of problems()) expect(problem).toMatch(/secret ID is not sent again until you reload\(\)/)
    expect((await live.reload()).error.message).toContain('the login at auth/approle failed')
    await pass(600)
    expect(server.refusals).toEqual([400, 400])
    server.secretId = 'hunter2'
    expect((await live.reload()).error).toBeUndefined()
    expect(new Set(problems())).toEqual(new Set([undefined]))
  })

  test('send a refused secret ID once for each load, and another secret ID at once', async () => {
    const auth = appRole()
    const { server, problem } = await simulated({ tokenTtl: 50, tokenMax: 50 }, sharing(auth))
    server.secretId = 'another'
    await pass(61)
    const sources = three(appRole, { optional: true }).map(vault)
    for (const _ of [1, 2]) await loadFrom(undefined, { sources, vars: server.vars, onWarning() {} })
    expect(server.refusals).toEqual([400, 400, 400])
    auth.secretId = 'another'
    await pass(30)
    expect(problem()).toBeUndefined()
  })

  test('wait out a lock that other processes caused', async () => {
    const { server, problem } = await simulated({ tokenTtl: 50, tokenMax: 50 }, sharing(appRole()))
    const stale = vault({ path: 'secret/a', auth: { ...appRole(), secretId: 'stale' } })
    for (let count = 0; count < 5; count++) await loadFrom(stale, { vars: server.vars }).catch(() => {})
    await pass(890)
    expect(problem()).toContain('may also have locked the role')
    await pass(120)
    expect(problem()).toBeUndefined()
  })

  test('back off after any other failure', async () => {
    const auth = { method: 'kubernetes', role: 'app', tokenFile: join(folder({ token: JWT }), 'token') }
    const { server, problem } = await simulated({}, sharing(auth, { poll: 1000 }))
    Object.assign(server, { token: 'another', jwt: 'another' })
    await pass(120)
    expect(server.refusals.length).toBeGreaterThan(3)
    expect(server.refusals.length).toBeLessThan(11)
    server.jwt = JWT
    await pass(62)
    expect(problem()).toBeUndefined()
  })
})

describe('in a process of its own', () => {
  const run = programs("import { vault } from '../../sources/src/remote/index.ts'\nglobalThis.vault = vault")

  test('credentials are replaced, and the process ends after close()', async () => {
    const server = await vaultServer({}, { lease: 2, leaseMax: 3 })
    const { said, ended } = run(
      `const live = await watch({ ...SEALED, sources: [vault(input)] })
      live.on('error', () => {})
      await new Promise((changed) => live.onChange('username', changed))
      say(live.current.get('username'))
      await live.close()`,
      { path: CREDS, address: server.origin, auth: appRole() },
    )
    expect(await ended).toEqual(CLEAN_EXIT)
    expect(said).toEqual([expect.stringMatching(/^user-(?!1$)/)])
  })
})
