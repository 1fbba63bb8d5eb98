import { BOOLEAN, type Checks, ConfigError, checkOptions, isFunction, isString, type Path } from '@isoconf/core'
import { PATH } from '../option-checks.js'

/** The options that all remote sources take. */
export interface RemoteOptions {
  /** The key that its values go under. */
  readonly at?: Path | undefined
  /** A failure is a warning, and the source gives nothing. It may also be empty. */
  readonly optional?: boolean | undefined
  /** Milliseconds to wait for one whole answer: 10,000. */
  readonly timeout?: number | undefined
  /** Under `watch`, milliseconds between checks for a change: 30,000. `false` turns them off. */
  readonly poll?: number | false | undefined
}

/** The options of the sources that repeat a failed request. */
export interface RetryOptions extends RemoteOptions {
  /** How many more tries a time-out, a broken connection or a busy server gets: 2. */
  readonly retries?: number | undefined
}

/** The options of `http` and `vault`. */
export interface RequestOptions extends RetryOptions {
  /** An `Agent` of `node:https` or `node:http`, for a proxy or a client certificate. */
  readonly agent?: object | undefined
}

export const TIMEOUT = 10_000

const DAY = 86_400_000
const isSpan = (value: unknown): boolean => typeof value === 'number' && value >= 1 && value <= DAY

export const REMOTE_CHECKS: Checks = {
  at: PATH,
  optional: BOOLEAN,
  timeout: ['milliseconds, from 1 up to a day', isSpan],
  poll: ['false, or milliseconds from 1 up to a day', (value) => value === false || isSpan(value)],
}

export const retryChecks = (): Checks => ({
  ...REMOTE_CHECKS,
  retries: [
    'a whole number from 0 to 20',
    (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 20,
  ],
})

export const requestChecks = (): Checks => ({
  ...retryChecks(),
  agent: [
    "an Agent of node:https or node:http, and not one of undici's",
    (value) => isFunction(Object(value).addRequest),
  ],
})

/** `checkOptions`, for a source with options that have no default. */
export function requireOptions(caller: string, options: unknown, checks: Checks, required: readonly string[]): void {
  checkOptions(caller, options, checks)
  const missing = required.find((name) => (options as Record<string, unknown>)[name] === undefined)
  if (missing === undefined) return
  throw new ConfigError('INVALID_OPTION', `${caller} needs the option "${missing}": ${checks[missing]?.[0]}.`)
}

export function isHttpUrl(value: unknown): boolean {
  const text = isString(value) || value instanceof URL ? String(value) : ''
  return URL.canParse(text) && /^https?:$/.test(new URL(text).protocol)
}

/** Whether a text can be sent in a header as it is. `fetch` would quote one that cannot in its error. */
export function fitsInHeader(text: string): boolean {
  return /^[\t\x20-\x7e\xa0-\xff]*$/.test(text)
}
