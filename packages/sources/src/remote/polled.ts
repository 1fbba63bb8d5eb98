import { type Source, sameValue } from '@isoconf/core'

export const INTERVAL = 30_000

/** A remote value that is read at intervals to find changes. Loads and polls both read through it. */
export class Polled<Value> {
  #last: Value | undefined
  /** Rises with each change that a read finds, so that every watcher learns of it, whoever read. */
  #version = 0
  #successes = 0
  #hasRead = false

  /** What the latest good read gave. */
  get last(): Value | undefined {
    return this.#last
  }

  async read(fetching: Promise<Value>): Promise<Value> {
    try {
      const value = await fetching
      if (this.#hasRead && !sameValue(this.#last, value)) this.#version++
      this.#last = value
      this.#successes++
      return value
    } finally {
      this.#hasRead = true
    }
  }

  /** A source's `watch`. Each check starts `interval` after the last one ended. An outage is reported once. */
  watcher(
    fetch: (signal: AbortSignal) => Promise<Value>,
    interval: number | false = INTERVAL,
  ): NonNullable<Source['watch']> {
    return (changed, failed, unchanged) => {
      if (interval === false) return () => {}
      const stopping = new AbortController()
      const { signal } = stopping
      let notifiedVersion = this.#version
      let reported: string | undefined
      const check = async (): Promise<void> => {
        let isRead = false
        try {
          // Before the first load has ended there is nothing to compare with.
          if (this.#hasRead) {
            await this.read(fetch(signal))
            isRead = true
          }
        } catch (error) {
          // The same error after a success is a new outage.
          const outage = `${this.#successes} ${error}`
          if (!signal.aborted && reported !== outage) failed(error as Error)
          reported = outage
        }
        if (signal.aborted) return
        timer = setTimeout(check, interval)
        if (notifiedVersion !== this.#version) {
          notifiedVersion = this.#version
          changed()
        } else if (isRead) unchanged?.()
      }
      let timer = setTimeout(check, interval)
      return () => {
        clearTimeout(timer)
        stopping.abort()
      }
    }
  }
}
