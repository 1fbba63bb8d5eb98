import { child, isString, scrub, toExactJson } from '@isoconf/core'
import { ask, type Reply } from './request.js'
import { statusLine } from './transport.js'
import type { Access } from './vault-access.js'

export interface Answer extends Reply {
  readonly json: unknown
  /** Vault's errors and warnings on one line, without the credentials that were sent. */
  readonly said: string
}

interface Call {
  readonly token?: string | undefined
  /** Makes it a POST. All values but `role` are credentials. */
  readonly body?: Readonly<Record<string, string>>
  readonly signal: AbortSignal | undefined
}

/** One call of Vault's HTTP API. */
export async function callVault(path: string, access: Access, { token, body, signal }: Call): Promise<Answer> {
  const { address, namespace, ...rest } = access
  const url = new URL(address.origin)
  url.pathname = `${address.pathname.replace(/\/+$/, '')}/v1/${path.split('/').map(encodeURIComponent).join('/')}`
  const headers = {
    'x-vault-request': 'true',
    ...(token && { 'x-vault-token': token }),
    ...(namespace && { 'x-vault-namespace': namespace }),
    ...(body && { 'content-type': 'application/json' }),
  }
  // 412: a replica has yet to catch up.
  const always = { sameOriginOnly: true, transient: [412], caVariable: 'VAULT_CACERT' }
  const reply = await ask({ ...rest, ...always, url, headers, body: body && JSON.stringify(body), signal })
  // JSON that is cut off does not parse, so it needs no other mark of its end.
  const json = toExactJson(new TextDecoder().decode(reply.body))
  const { role: _, ...credentials } = body ?? {}
  const words = [child(json, 'errors'), child(json, 'warnings')].flat().filter(isString).join('; ')
  const said = scrub(words, [token ?? '', ...Object.values(credentials)])
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, 300)
  return { ...reply, json, said }
}

/** The error for an answer that says nothing about one secret or login. */
export function serverFailure({ status, said, otherOrigin }: Answer, { address }: Access): Error {
  if (otherOrigin) {
    return new Error(
      `Vault redirects to ${otherOrigin}, and the token goes to no other origin. Give the active node's address.`,
    )
  }
  if (status === 503 && /sealed/i.test(said))
    return new Error(`the Vault at ${address.origin} is sealed. Have it unsealed.`)
  const wayOut = isBusy(status) ? 'Try again later.' : 'Check the address and the path.'
  return new Error(
    `${address.origin} answered ${statusLine(status)}${said && `: ${said.replace(/\.$/, '')}`}. ${wayOut}`,
  )
}

export function isBusy(status: number): boolean {
  return status >= 500 || [408, 412, 429].includes(status)
}
