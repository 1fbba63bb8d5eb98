import type { Origin, SourceContext } from '@isoconf/core'
import type { ConnectOptions } from './exchange.js'
import { fitsInHeader, isHttpUrl, type RequestOptions } from './options.js'
import { connectOptions } from './vault-files.js'

/** Which Vault to ask, and how to reach it. */
export interface Access extends Pick<RequestOptions, 'timeout' | 'retries'> {
  readonly address: URL
  readonly namespace: string | undefined
  readonly connect: ConnectOptions
  readonly origin: Origin
}

interface AccessOptions extends RequestOptions {
  readonly address?: string | URL | undefined
  readonly namespace?: string | undefined
}

/** Goes by the options, and then by the variables that Vault's own client reads. */
export function accessOf(options: AccessOptions, vars: SourceContext['vars'], source: string): Access {
  const variable = vars.VAULT_AGENT_ADDR?.trim() ? 'VAULT_AGENT_ADDR' : 'VAULT_ADDR'
  const given = String(options.address ?? vars[variable]?.trim() ?? '')
  if (!given) throw new Error('no address was given. Set VAULT_ADDR, or pass "address".')
  const socketPath = /^unix:\/\/(.+)/.exec(given)?.[1]
  if (!socketPath && !isHttpUrl(given)) {
    throw new Error(`${variable} is not an http or https URL. Write it like https://vault:8200.`)
  }
  const address = new URL(socketPath ? 'http://localhost' : given)
  const { agent, retries, timeout } = options
  const connect = connectOptions({ agent, socketPath }, address.protocol === 'https:', vars)
  const namespace = headerText('namespace', options.namespace ?? vars.VAULT_NAMESPACE)
  return { address, namespace, connect, retries, timeout, origin: { source } }
}

export function headerText(what: string, given: string | undefined): string | undefined {
  const text = given?.trim()
  if (!text || fitsInHeader(text)) return text || undefined
  throw new Error(`the ${what} holds a line break or another stray character. Correct it.`)
}
