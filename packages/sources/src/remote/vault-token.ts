import { backOff, type SourceContext } from '@isoconf/core'
import { type Access, headerText } from './vault-access.js'
import { type pinned, requireFile, tokenAtHome } from './vault-files.js'
import { askForToken, logIn, SecretIdRefused, type Token, type VaultAuth } from './vault-login.js'
import { within } from './waiting.js'

export interface TokenOptions {
  readonly token?: string | (() => string | Promise<string>) | undefined
  readonly tokenFile?: ReturnType<typeof pinned> | undefined
  readonly auth?: VaultAuth | undefined
}

/** Where the token of a read comes from. */
export interface Tokens {
  /** One that an earlier read obtained, and that Vault may still accept. */
  kept?(): Token | undefined
  /** Another than `stale`, if there is a way to get one. */
  obtain(signal: AbortSignal | undefined, stale?: Token): Promise<Token>
}

interface Failure {
  readonly error: unknown
  readonly count: number
  readonly retryAt: number
}

const FIRST_BACKOFF = 1000
const LONGEST_BACKOFF = 60_000

/** By `auth` object or token function, then by Vault. Sources that share one share a login: a secret ID may work once. */
const latest = new WeakMap<object, Map<string, Token>>()
/** By the occasion of a load, then by what was sent. So `reload()` starts afresh, and so does another secret ID. */
const failures = new WeakMap<object, Map<unknown, Failure>>()
/** The logins that are under way, by what they send. */
const underWay = new Map<unknown, Promise<unknown>>()

export function tokensOf(options: TokenOptions, access: Access, context: SourceContext): Tokens {
  const { token, tokenFile, auth } = options
  const give = typeof token === 'function' ? token : undefined
  const byVault = mapIn(latest, auth ?? give ?? options)
  const vault = JSON.stringify([access.address, access.connect.socketPath, access.namespace])
  const kept = (): Token | undefined => (byVault.get(vault)?.term?.hasEnded ? undefined : byVault.get(vault))
  const keep = (obtained: Token): Token => {
    byVault.set(vault, obtained)
    return obtained
  }
  /** The same text is the same token, with all that is known of it. */
  const handed = (text: string | undefined): Token => {
    const known = kept()
    return known && known.text === text ? known : keep({ text })
  }

  if (!auth && !give) {
    const read = (): string | undefined =>
      tokenFile === undefined
        ? ((token as string | undefined) ?? (context.vars.VAULT_TOKEN || tokenAtHome(context)))
        : requireFile(tokenFile(context.root), '"tokenFile"')
    return { obtain: async () => handed(headerText('token', read())) }
  }
  return {
    kept,
    obtain(signal, stale) {
      const sent = give ?? JSON.stringify([vault, auth])
      const open = async (): Promise<Token> =>
        give
          ? handed(await askForToken(give, access, signal))
          : keep(await logIn(auth as VaultAuth, access, context.root, signal))
      return inTurn(sent, access, signal, async () => {
        const known = kept()
        return known && known !== stale
          ? known
          : unlessFailing(mapIn(failures, context.occasion ?? context), sent, open)
      })
    },
  }
}

function mapIn<Key, Value>(maps: WeakMap<object, Map<Key, Value>>, owner: object): Map<Key, Value> {
  const map = maps.get(owner) ?? new Map<Key, Value>()
  maps.set(owner, map)
  return map
}

/** Runs `login` after an equal one that is under way, so that it can use the token or heed the failure. */
async function inTurn(
  sent: unknown,
  { timeout }: Access,
  signal: AbortSignal | undefined,
  login: () => Promise<Token>,
): Promise<Token> {
  // The wait has a limit, because a Worker drops the promises of a request that has ended.
  for (let awaited: unknown; underWay.has(sent) && underWay.get(sent) !== awaited; signal?.throwIfAborted()) {
    awaited = underWay.get(sent)
    await within(timeout, signal, async () => awaited).catch(() => {})
  }
  const own = login().finally(() => underWay.get(sent) === own && underWay.delete(sent))
  underWay.set(sent, own)
  return own
}

/** Throws the last failure again, with no request, until its wait is over. That of a refused secret ID never is. */
async function unlessFailing(known: Map<unknown, Failure>, sent: unknown, open: () => Promise<Token>): Promise<Token> {
  const last = known.get(sent)
  if (last && Date.now() < last.retryAt) throw last.error
  try {
    const token = await open()
    known.delete(sent)
    return token
  } catch (error) {
    const count = (last?.count ?? 0) + 1
    const wait =
      error instanceof SecretIdRefused ? Number.POSITIVE_INFINITY : backOff(count, FIRST_BACKOFF, LONGEST_BACKOFF)
    known.set(sent, { error, count, retryAt: Date.now() + wait })
    throw error
  }
}
