import { answering, webServer } from './web-server.js'

export const TOKEN = 'hvs.test-token'

export const JWT = 'eyJ.test-jwt'

const MOUNTS = {
  'secret/': { type: 'kv', options: { version: '2' } },
  'team/kv/': { type: 'kv', options: { version: '2' } },
  'kv/': { type: 'kv', options: { version: '1' } },
  'database/': { type: 'database', options: null },
}

const DENIED = [403, { errors: ['permission denied'] }]
const LOCKOUT = { threshold: 5, duration: 15 * 60_000 }

/** Vault counts a greatest lifetime from the whole second of the start, and cuts a renewal short to fit it. */
function extend(term) {
  const left = Math.floor(term.start / 1000) + term.max - Math.floor(Date.now() / 1000)
  const seconds = Math.min(term.ttl, left)
  if (seconds > 0) term.ends = Date.now() + 1000 * seconds
  return seconds
}

function newTerm(ttl, max, more) {
  const term = { start: Date.now(), ttl, max, ...more }
  extend(term)
  return term
}

/** A lease also ends with the token that read it. */
const isAlive = (term) => Boolean(term) && Date.now() < term.ends && (!term.owner || isAlive(term.owner))

function renew(term, wrap) {
  if (!term.renewable) return [400, { errors: ['lease is not renewable'] }]
  const seconds = extend(term)
  if (seconds <= 0) return [500, { errors: ['past the max TTL, cannot renew'] }]
  return [200, wrap({ lease_duration: seconds, renewable: true })]
}

/**
 * A stand-in for Vault, written from its API reference and source. `secrets` goes by namespace and path as on the
 * command line; 'deleted' and 'destroyed' stand for such a latest version. `child/` is a namespace inside any other.
 *
 * `token` never ends, and setting it revokes all others. Those of `issue()` and of logins last `tokenTtl` seconds, and
 * can be renewed up to `tokenMax`. Each read of `database/creds/…` makes a user, with `lease` and `leaseMax`. Five
 * refused secret IDs lock the role. Without `defaultPolicy`, nothing can be looked up or renewed.
 */
export async function vaultServer(secrets, settings = {}) {
  const lifetimes = { tokenTtl: 3600, tokenMax: 2764800, lease: 3600, leaseMax: 2764800, renewable: true }
  const defaults = { secrets, token: TOKEN, tellsMounts: true, defaultPolicy: true, secretId: 'hunter2', jwt: JWT }
  const state = { logins: [], refusals: [], users: 0, tokens: new Map(), leases: new Map() }
  const vault = Object.assign(await webServer(undefined, settings), lifetimes, defaults, state, settings)
  let endless = vault.token
  let failedLogins = []
  let issued = 0
  Object.defineProperty(vault, 'token', {
    get: () => endless,
    set(token) {
      endless = token
      for (const term of vault.tokens.values()) term.ends = 0
    },
  })
  vault.issue = () => {
    const token = `hvs.issued-${++issued}`
    vault.tokens.set(token, newTerm(vault.tokenTtl, vault.tokenMax, { renewable: vault.renewable }))
    return token
  }
  /** Whether the database would let a user in. */
  vault.accepts = (username) => isAlive(vault.leases.get(`database/creds/app/${username}`))

  function checkAppRole({ role_id, secret_id }) {
    if (Date.now() - failedLogins.at(-1) >= LOCKOUT.duration) failedLogins = []
    if (failedLogins.length >= LOCKOUT.threshold) return DENIED
    const isValid = role_id === 'role-1' && secret_id === vault.secretId
    failedLogins = isValid ? [] : [...failedLogins, Date.now()]
    // Old releases quote the ID.
    return isValid ? undefined : [400, { errors: [`invalid secret_id "${secret_id}"`] }]
  }

  function logIn(mount, body, namespace) {
    const refusal = /approle/.test(mount)
      ? checkAppRole(body)
      : (body.role !== 'app' || body.jwt !== vault.jwt) && DENIED
    if (refusal) {
      vault.refusals.push(refusal[0])
      return refusal
    }
    vault.logins.push(namespace + mount)
    return [200, { auth: { client_token: vault.issue(), lease_duration: vault.tokenTtl, renewable: vault.renewable } }]
  }

  function aboutTerm(path, token, body) {
    if (!vault.defaultPolicy) return DENIED
    const ofToken = path.startsWith('auth/')
    const term = ofToken ? token : vault.leases.get(JSON.parse(body).lease_id)
    if (ofToken && !term) return /renew/.test(path) ? renew({}) : [200, { data: { expire_time: null, ttl: 0 } }]
    if (!isAlive(term)) return [400, { errors: [/renew/.test(path) ? 'lease not found' : 'invalid lease'] }]
    if (/renew/.test(path)) return renew(term, (granted) => (ofToken ? { lease_duration: 0, auth: granted } : granted))
    const ttl = Math.floor((term.ends - Date.now()) / 1000)
    return [200, { data: { expire_time: new Date(term.ends).toISOString(), ttl, renewable: term.renewable } }]
  }

  function answer({ method, url, headers }, body) {
    if (vault.sealed) return [503, { errors: ['Vault is sealed'] }]
    const [, asksMount, child = '', path] = /\/v1\/(sys\/internal\/ui\/mounts\/)?(child\/)?(.*)/s.exec(
      decodeURIComponent(url),
    )
    const namespace = (headers['x-vault-namespace'] ? `${headers['x-vault-namespace']}/` : '') + child
    const login = method === 'POST' && /^auth\/(.+)\/login$/.exec(path)
    if (login) return logIn(login[1], JSON.parse(body), namespace)
    const token = vault.tokens.get(headers['x-vault-token'])
    if (endless !== undefined && headers['x-vault-token'] !== endless && !isAlive(token)) return DENIED
    if (/^(auth\/token\/(lookup|renew)-self|sys\/leases\/(lookup|renew))$/.test(path))
      return aboutTerm(path, token, body)
    const mount = Object.keys(MOUNTS).find((each) => path.startsWith(each))
    if (asksMount) {
      if (vault.throttledMounts-- > 0) return [429, { errors: ['rate limit quota exceeded'] }]
      return mount && vault.tellsMounts
        ? [200, { data: { path: child ? namespace + mount : mount, ...MOUNTS[mount] } }]
        : [403, { errors: ['preflight capability check returned 403'] }]
    }
    if (!mount) return [404, { errors: [`no handler for route "${path}". route entry not found.`] }]
    if (path.startsWith('database/creds/')) {
      const data = { username: `user-${++vault.users}` }
      const [lease_id, { lease, leaseMax, renewable }] = [`${path}/${data.username}`, vault]
      vault.leases.set(lease_id, newTerm(lease, leaseMax, { renewable, owner: token }))
      return [200, { lease_id, lease_duration: lease, renewable, data }]
    }
    if (path.startsWith('database/static-creds/') && vault.rotationPeriod) {
      const [now, period] = [Math.floor(Date.now() / 1000), vault.rotationPeriod]
      const data = {
        password: `password-${Math.floor(now / period)}`,
        rotation_period: period,
        ttl: period - (now % period),
      }
      return [200, { lease_id: '', lease_duration: 0, data }]
    }
    if (MOUNTS[mount].options?.version !== '2') {
      const data = vault.secrets[namespace + path]
      return data ? [200, { lease_id: '', lease_duration: 2764800, data }] : [404, { errors: [] }]
    }
    if (!path.startsWith(`${mount}data/`)) {
      return [404, { data: null, warnings: ['Invalid path for a versioned K/V secrets engine.'] }]
    }
    const data = vault.secrets[namespace + path.replace(`${mount}data/`, mount)]
    if (!data) return [404, { errors: [] }]
    const time = '2024-01-01T00:00:00Z'
    const metadata = {
      created_time: time,
      deletion_time: data === 'deleted' ? time : '',
      destroyed: data === 'destroyed',
      version: 1,
    }
    return typeof data === 'string' ? [404, { data: { data: null, metadata } }] : [200, { data: { data, metadata } }]
  }

  vault.handle = async (request, response) => {
    const [status, body] = answer(request, Buffer.concat(await request.toArray().catch(() => [])))
    answering({ request_id: vault.requests.length, ...body }, { status })(request, response)
  }
  /** Answers with no network, so that a test can run on a simulated clock. */
  vault.fetch = async (url, { method, headers, body }) => {
    const request = { method, url: new URL(url).pathname, headers }
    vault.requests.push(request)
    if (vault.silent) return new Promise(() => {})
    const [status, json] = answer(request, body)
    return Response.json(json, { status })
  }
  vault.vars = { VAULT_ADDR: vault.origin, VAULT_TOKEN: TOKEN }
  return vault
}
