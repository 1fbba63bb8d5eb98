import { child } from '@isoconf/core'
import type { Answer } from './vault-api.js'

const SHORTEST_WAIT = 250

/**
 * How long a token or a lease lasts. It is renewed when half of its time is over, and is to be replaced when a third
 * is left. So it is replaced only if renewals fail, or if Vault cuts them short at its greatest lifetime.
 *
 * Times are those of `Date.now`, which goes on while the machine sleeps.
 */
export class Term {
  renewAt: number = Number.POSITIVE_INFINITY
  #ends = Number.POSITIVE_INFINITY
  #longest = 0

  get replaceAt(): number {
    return this.#ends - this.#longest / 3
  }

  get isEnding(): boolean {
    return Date.now() >= this.replaceAt
  }

  get hasEnded(): boolean {
    return Date.now() >= this.#ends
  }

  /** `asked` is when the request was sent, since Vault starts counting before its answer arrives. */
  grant(asked: number, seconds: number, isRenewable: unknown): void {
    const length = 1000 * seconds
    this.#ends = asked + length
    this.#longest = Math.max(this.#longest, length)
    this.renewAt = isRenewable ? asked + Math.max(length / 2, SHORTEST_WAIT) : Number.POSITIVE_INFINITY
  }

  end(): void {
    this.grant(Date.now(), 0, false)
  }

  /** If a renewal is due, says whether it worked. A failure is no error: the term then runs out, and is replaced. */
  async renew(ask: () => Promise<Answer>): Promise<boolean | undefined> {
    const asked = Date.now()
    if (this.hasEnded) this.renewAt = Number.POSITIVE_INFINITY
    if (asked < this.renewAt) return undefined
    // The time of the next try is set first, so that sources which share a token renew it once.
    this.renewAt = asked + Math.max((this.#ends - asked) / 8, SHORTEST_WAIT)
    const answer = await ask().catch(() => undefined)
    const granted = child(answer?.json, 'auth') ?? answer?.json
    const seconds = child(granted, 'lease_duration')
    if (answer?.status === 200 && typeof seconds === 'number') this.grant(asked, seconds, child(granted, 'renewable'))
    else if (answer?.status === 403) this.renewAt = Number.POSITIVE_INFINITY
    return answer?.status === 200
  }
}
