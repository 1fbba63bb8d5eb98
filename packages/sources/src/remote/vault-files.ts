// All that `vault` needs of the disk and of Node.js's sockets.
import type { SourceContext } from '@isoconf/core'
import { decode } from '@isoconf/formats'
import { absolute, inside, Reader } from '@isoconf/node'
import type { ConnectOptions } from './exchange.js'

/** Gives a path from an instance's root. With none, it stays the same when the working directory changes. */
export function pinned(path: string | URL): (root: string | undefined) => string | URL {
  const fromHere = absolute(path)
  return (root) => (root ? absolute(path, root) : fromHere)
}

/** How to reach Vault, by the variables that its own client reads. */
export function connectOptions(given: ConnectOptions, isTls: boolean, vars: SourceContext['vars']): ConnectOptions {
  if (!isTls) return given
  const fileIn = (variable: string): string | undefined =>
    vars[variable] ? requireFile(vars[variable], variable) : undefined
  const authority = fileIn('VAULT_CACERT') ?? vars.VAULT_CACERT_BYTES
  return {
    ...given,
    ca: authority ? [authority] : vars.VAULT_CAPATH ? certificatesIn(absolute(vars.VAULT_CAPATH)) : undefined,
    cert: fileIn('VAULT_CLIENT_CERT'),
    key: fileIn('VAULT_CLIENT_KEY'),
    ...(vars.VAULT_TLS_SERVER_NAME && { servername: vars.VAULT_TLS_SERVER_NAME }),
  }
}

/** What `vault login` left. It goes by the instance's variables, so that a sealed instance never finds a real token. */
export function tokenAtHome(context: SourceContext): string | undefined {
  const home = context.vars.HOME || context.vars.USERPROFILE
  if (!home) return undefined
  const file = inside(home, '.vault-token')
  // `watch` follows what is read through the context.
  if (context.signal) context.readBytes(file)
  return readAfresh(file)
}

/** The path is left out of the error, because a token or key is easily passed in its place. */
export function requireFile(path: string | URL, namedBy: string): string {
  let text: string | undefined
  try {
    text = readAfresh(absolute(path))
  } catch (error) {
    if (!/ENAMETOOLONG/.test(String(error))) throw error
  }
  if (text?.trim()) return text
  throw new Error(`the file that ${namedBy} names is ${text === undefined ? 'missing' : 'empty'}. Check the path.`)
}

function certificatesIn(dir: string): string[] {
  const reader = new Reader()
  const files = reader.list(dir)?.map((name) => inside(dir, name))
  if (!files) throw new Error('VAULT_CAPATH names no directory. Correct the path.')
  return files.flatMap((file) => (reader.list(file) ? [] : (readAfresh(file) ?? [])))
}

/** Not through the snapshot: tokens and certificates are replaced while the process runs. */
function readAfresh(file: string): string | undefined {
  const bytes = new Reader().read(file)
  return bytes && decode(bytes, file)
}
