// Takes the place of vault-files.ts in the build with no disk.
import type { SourceContext } from '@isoconf/core'
import type { ConnectOptions } from './exchange.js'

const TLS_VARIABLE = /^VAULT_(CACERT|CACERT_BYTES|CAPATH|CLIENT_CERT|CLIENT_KEY|TLS_SERVER_NAME)$/

export function pinned(path: string | URL): (root: string | undefined) => string | URL {
  return () => path
}

/** `fetch` takes none of these. To pass them over would send the token to a server that was not meant. */
export function connectOptions(given: ConnectOptions, isTls: boolean, vars: SourceContext['vars']): ConnectOptions {
  const variable = isTls && Object.keys(vars).find((name) => TLS_VARIABLE.test(name) && vars[name])
  const used = given.socketPath ? 'a unix:// address' : given.agent ? '"agent"' : variable
  if (!used) return given
  throw new Error(`${used} needs Node.js. Leave it out, and give an address that this runtime's fetch can reach.`)
}

export function tokenAtHome(): undefined {
  return undefined
}

export function requireFile(_: string | URL, namedBy: string): never {
  throw new Error(`${namedBy} needs a disk, and this runtime has none. Pass "token", or log in with AppRole.`)
}
