import { child, isPlain, isString, type Tree, valueAt } from '@isoconf/core'
import type { Access } from './vault-access.js'
import { type Answer, callVault, isBusy, serverFailure } from './vault-api.js'
import type { Token } from './vault-login.js'
import { Term } from './vault-term.js'
import type { Tokens } from './vault-token.js'

export interface Secret {
  readonly data: Tree
  /** The token that read it. */
  readonly token: Token
  /** Set where each read may create credentials. */
  readonly lease?: Lease
  /** For a static role: when Vault means to change its password. */
  readonly rotatesAt?: number
}

interface Lease {
  /** Empty if Vault does not track the credentials. */
  readonly id: string
  /** As first granted, or 0 if Vault names none. */
  readonly seconds: number
  readonly term: Term
  /** Whether the token may look the lease up. It is known after the first try. */
  isVisible?: boolean
}

/** A secrets engine, as Vault describes it. */
interface Mount {
  /** The start of the secret's path that names it. */
  readonly path: string
  readonly isKv: boolean
  readonly isVersioned: boolean
}

class PermissionDenied extends Error {}

/** Reads one secret. For KV version 2, `path` may have the API's `data/` or, as on the command line, not. */
export async function readSecret(
  path: string,
  access: Access,
  tokens: Tokens,
  signal: AbortSignal | undefined,
): Promise<Secret> {
  const kept = tokens.kept?.()
  try {
    return await readAs(kept ?? (await tokens.obtain(signal)), path, access, tokens, signal)
  } catch (error) {
    // Vault gives the same answer for a token that has ended as for a policy that forbids the path.
    if (!(error instanceof PermissionDenied) || kept === undefined) throw error
    return readAs(await tokens.obtain(signal, kept), path, access, tokens, signal)
  }
}

/** What a poll compares. The `ttl` of a static role counts down, and credentials with a lease are not polled. */
export function comparable({ data, lease, rotatesAt }: Secret): Tree {
  return lease ? {} : rotatesAt === undefined ? data : { ...data, ttl: 0 }
}

async function readAs(
  given: Token,
  path: string,
  access: Access,
  tokens: Tokens,
  signal: AbortSignal | undefined,
): Promise<Secret> {
  // Vault's command line makes this call too. Any token that may read the secret may make it, but a proxy may block it.
  const described = await callVault(`sys/internal/ui/mounts/${path}`, access, { token: given.text, signal })
  if (isBusy(described.status)) throw serverFailure(described, access)
  const mount = mountOf(described, path)
  const full = mount?.isVersioned ? `${mount.path}data/${path.slice(mount.path.length).replace(/^data\//, '')}` : path
  // Reading a static role creates nothing, and only polling shows that its password was rotated.
  const isStatic = !mount?.isKv && /\/static-creds?\//.test(path)
  const creates = mount && !mount.isKv && !isStatic
  // Credentials end with their token. If no newer one can be had, a short life is better than none.
  const token = creates && given.term?.isEnding ? await tokens.obtain(signal, given).catch(() => given) : given

  const asked = Date.now()
  const answer = await callVault(full, access, { token: token.text, signal })
  if (answer.status !== 200) throw failure(answer, full, access, token.text)
  const outer = child(answer.json, 'data')
  const isWrapped = mount ? mount.isVersioned : valueAt(outer, ['metadata', 'created_time']) !== undefined
  const data = isWrapped ? child(outer, 'data') : outer
  if (!isPlain(data)) {
    throw new Error(
      `${access.address.origin} did not answer as Vault's KV engine does. Check the address and the path.`,
    )
  }
  if (creates || child(answer.json, 'lease_id')) return { data, token, lease: leaseOf(answer, asked) }
  return { data, token, ...(isStatic && typeof data.ttl === 'number' && { rotatesAt: asked + 1000 * data.ttl }) }
}

function leaseOf({ json }: Answer, asked: number): Lease {
  const id = String(child(json, 'lease_id') ?? '')
  const seconds = Number(child(json, 'lease_duration')) || 0
  const term = new Term()
  if (seconds > 0) term.grant(asked, seconds, id && child(json, 'renewable'))
  return { id, seconds, term }
}

function mountOf({ status, json }: Answer, path: string): Mount | undefined {
  const data = child(json, 'data')
  const named = child(data, 'path')
  if (status !== 200 || !isString(named)) return undefined
  // For a mount in a child namespace, Vault gives the path from the root: `admin/team/secret/` for `team/secret/app`.
  const tails = named.split('/').map((_, index, segments) => segments.slice(index).join('/'))
  const start = tails.find((tail) => tail !== '' && path.startsWith(tail))
  if (start === undefined) return undefined
  const isKv = /^(kv|generic|(ns_)?cubbyhole)$/.test(String(child(data, 'type') ?? 'kv'))
  return { path: start, isKv, isVersioned: isKv && valueAt(data, ['options', 'version']) === '2' }
}

function failure(answer: Answer, path: string, access: Access, token: string | undefined): Error {
  const { status, said, json } = answer
  const secret = access.namespace ? `${path} in the namespace ${access.namespace}` : path
  if (!token && (status === 401 || status === 403 || /missing client token/.test(said))) {
    return new Error(
      'Vault wants a token, and none was found. Set VAULT_TOKEN, pass "token" or "auth", or run `vault login`.',
    )
  }
  if (status === 403) {
    const wayOut = 'Check that the token is still valid, and that its policy may read that path.'
    return new PermissionDenied(`permission denied for ${secret}. ${wayOut}`)
  }
  if (status !== 404) return serverFailure(answer, access)
  const metadata = valueAt(json, ['data', 'metadata'])
  if (!isPlain(metadata)) {
    return new Error(
      `there is no secret at ${secret}. Check the path and the namespace.${said && ` Vault says: ${said}`}`,
    )
  }
  const fate = metadata.destroyed ? 'destroyed. Write a new one.' : 'deleted. Undelete it, or write a new one.'
  return new Error(`the latest version of ${secret} was ${fate}`)
}
