// The calls that tell how long a token or lease lasts, or make it last longer. Vault's default policy allows them all.
import { child } from '@isoconf/core'
import type { Access } from './vault-access.js'
import { callVault, isBusy, serverFailure } from './vault-api.js'
import type { Token } from './vault-login.js'
import type { Secret } from './vault-read.js'
import { Term } from './vault-term.js'

/** A token that was handed to us is looked up first. If Vault will not tell, or a proxy owns it, it counts as endless. */
export async function renewToken(token: Token, given: Access, signal: AbortSignal): Promise<void> {
  const access = { ...given, retries: 0 }
  const call = { token: token.text, signal }
  if (token.term) await token.term.renew(() => callVault('auth/token/renew-self', access, { ...call, body: {} }))
  if (token.term || !token.text) return
  const asked = Date.now()
  const answer = await callVault('auth/token/lookup-self', access, call).catch(() => undefined)
  if (!answer || isBusy(answer.status)) return
  const data = child(answer.json, 'data')
  token.term = new Term()
  if (child(data, 'expire_time')) token.term.grant(asked, Number(child(data, 'ttl')) || 0, child(data, 'renewable'))
}

export async function renewLease(
  { token, lease }: Secret,
  access: Access,
  signal: AbortSignal,
): Promise<boolean | undefined> {
  const call = { token: token.text, signal }
  return lease?.term.renew(() =>
    callVault('sys/leases/renew', { ...access, retries: 0 }, { ...call, body: { lease_id: lease.id } }),
  )
}

/** Ends the term of a lease if it, or its token, was revoked. */
export async function lookUp({ token, lease }: Secret, access: Access, signal: AbortSignal): Promise<void> {
  if (!lease?.id || lease.isVisible === false) return
  const call = { token: token.text, body: { lease_id: lease.id }, signal }
  const answer = await callVault('sys/leases/lookup', access, call)
  if (isBusy(answer.status)) throw serverFailure(answer, access)
  // Vault refuses a revoked token as it does one whose policy forbids the call. Only the first was accepted before.
  lease.isVisible ??= answer.status === 200
  if (lease.isVisible && [400, 403].includes(answer.status)) lease.term.end()
}
