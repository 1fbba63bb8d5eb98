import { backOff, type Following, sameValue } from '@isoconf/core'
import { INTERVAL } from './polled.js'
import type { Access } from './vault-access.js'
import { comparable, readSecret, type Secret } from './vault-read.js'
import { lookUp, renewLease, renewToken } from './vault-renew.js'
import type { Tokens } from './vault-token.js'

/** How a load would reach Vault. It is asked each time, since certificates and tokens in files are replaced. */
export type Connect = () => { readonly access: Access; readonly tokens: Tokens }

const FIRST_RETRY = 250

/**
 * Keeps the secret of one source alive for one `watch`. It renews the token and the lease, and reads new credentials
 * before either ends: Vault revokes a lease with the token that read it.
 */
export class Keeper {
  readonly #path: string
  readonly #poll: number | false
  readonly #following: Following
  readonly #signal: AbortSignal
  #connect!: Connect
  #occasion: object | undefined
  #held: Secret | undefined
  /** Why the latest upkeep failed. */
  #failure: Error | undefined
  #queue: Promise<unknown> = Promise.resolve()
  #timer: ReturnType<typeof setTimeout> | undefined
  #retries = 0

  constructor(path: string, poll: number | false | undefined, following: Following, signal: AbortSignal) {
    this.#path = path
    this.#poll = poll ?? INTERVAL
    this.#following = following
    this.#signal = signal
    signal.addEventListener('abort', () => clearTimeout(this.#timer))
  }

  /** Credentials that are alive serve any load, even if Vault is down. Only `reload()` has them checked first. */
  async load(connect: Connect, occasion: object | undefined): Promise<Secret> {
    const isAsked = occasion !== this.#occasion
    this.#connect = connect
    this.#occasion = occasion
    if (!this.#held?.lease) await this.poll(this.#signal)
    else if (isAsked || isDead(this.#held)) await this.#inTurn(() => this.#upkeep(true))
    const secret = this.#held as Secret
    if (isDead(secret) && this.#failure) throw this.#problemOf(secret)
    this.#following.problem = () => this.#problemOf(secret)
    return secret
  }

  /** Another read of a leased secret would create credentials, so a poll makes none. */
  async poll(signal: AbortSignal): Promise<Secret> {
    if (this.#held?.lease) return this.#held
    return this.#inTurn(async () => {
      if (!this.#held?.lease) await this.#read(signal)
      this.#plan()
      return this.#held as Secret
    })
  }

  #problemOf(secret: Secret): Error | undefined {
    if (!isDead(secret)) return this.#failure
    const reason = this.#failure ? `: ${this.#failure.message}` : ' yet. Check that Vault answers.'
    return new Error(`its lease has ended, and no new credentials are in use${reason}`)
  }

  #inTurn<T>(job: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(job)
    this.#queue = result.catch(() => {})
    return result
  }

  async #read(signal: AbortSignal): Promise<void> {
    const { access, tokens } = this.#connect()
    const read = await readSecret(this.#path, access, tokens, signal)
    await renewToken(read.token, access, signal)
    await lookUp(read, { ...access, retries: 0 }, signal).catch(() => {})
    const last = this.#held
    // The countdown of a static role keeps the value that it had when the password was first read.
    const isSame = last && !read.lease && sameValue(comparable(last), comparable(read))
    this.#held = isSame ? { ...read, data: last.data } : read
    this.#failure = undefined
  }

  /** Sleeps until the next thing is due. A read that is overdue has failed, and is tried at growing intervals. */
  #plan(): void {
    clearTimeout(this.#timer)
    if (this.#signal.aborted) return
    const held = this.#held as Secret
    const { token, lease, rotatesAt } = held
    const renewals = isDead(held) ? [] : [token.term?.renewAt, lease?.term.renewAt]
    const reads = [lease?.term.replaceAt, lease?.id && token.term?.replaceAt, this.#poll && rotatesAt]
    const now = Date.now()
    const until = (times: unknown[], overdue: number): number[] =>
      times.filter((time) => typeof time === 'number').map((time) => (time > now ? time - now : overdue))
    this.#retries = until(reads, 0).includes(0) ? this.#retries + 1 : 0
    const waits = [...until(renewals, FIRST_RETRY), ...until(reads, backOff(this.#retries, FIRST_RETRY, INTERVAL))]
    const wake = async (): Promise<void> => {
      await this.#inTurn(() => this.#upkeep(this.#poll !== false))
      if (this.#held?.data !== held.data && !this.#signal.aborted) this.#following.changed()
    }
    this.#timer = setTimeout(wake, Math.min((lease && this.#poll) || INTERVAL, ...waits))
  }

  /** It never rejects. For a secret with no lease, it is the polls that emit errors. */
  async #upkeep(checks: boolean): Promise<void> {
    const held = this.#held as Secret
    try {
      if (await this.#needsRead(held, checks)) await this.#read(this.#signal)
      this.#failure = undefined
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown))
      if (held.lease && !this.#signal.aborted && error.message !== this.#failure?.message) this.#following.report(error)
      if (held.lease || held.rotatesAt) this.#failure = error
    }
    this.#plan()
  }

  /** Renews what is due, and says whether it is time for new credentials. */
  async #needsRead(held: Secret, checks: boolean): Promise<boolean> {
    const { token, lease, rotatesAt = Number.POSITIVE_INFINITY } = held
    const { access, tokens } = this.#connect()
    const signal = this.#signal
    await renewToken(token, access, signal)
    if (!lease) return checks && Date.now() >= rotatesAt
    if (isDead(held)) return true
    const isRenewed = await renewLease(held, access, signal)
    if (lease.term.isEnding) return true
    // With no way to another token, new credentials would end when these do.
    if (lease.id && token.term?.isEnding && (await tokens.obtain(signal, token)) !== token) return true
    if (checks || isRenewed === false) await lookUp(held, access, signal)
    return lease.term.hasEnded
  }
}

function isDead({ lease, token }: Secret): boolean {
  return Boolean(lease?.term.hasEnded || (lease?.id && token.term?.hasEnded))
}
