import { MASK } from '../tree/mask.js'
import { looksSecret } from './secret-names.js'
import { maskPasswords } from './secret-text.js'

/** A shorter secret is found only as a whole word. */
const SHORTEST_IN_A_WORD = 6
/** A shorter secret, such as `1`, is in every log line by chance. */
const SHORTEST_IN_A_LOG = 4
const SLOTS = 4096

/** The slot of the four characters that start at `at`. */
const slotAt = (text: string, at: number): number =>
  (text.charCodeAt(at) * 1327 +
    text.charCodeAt(at + 1) * 173 +
    text.charCodeAt(at + 2) * 13 +
    text.charCodeAt(at + 3)) %
  SLOTS

/** An escape such as `\n` or `%20` ends a word, too. */
const WORD_START = String.raw`(?<=^|\W|\\[nrt]|%\w\w)`
const AT_WORD_START = /(?:^|\W|\\[nrt]|%\w\w)$/

/** Finds given secrets in texts. The time depends on the length of the text, and not on how many secrets there are. */
export class KnownSecrets {
  /** The secrets, and the other ways to write them. The mask is among them, so that it is never masked in part. */
  readonly #spellings = new Set<string>()
  /** The lengths of the spellings, by the slot of their first four characters. */
  readonly #lengths: (number[] | undefined)[] = new Array(SLOTS)
  readonly #short: RegExp | undefined
  readonly #keys: ReadonlySet<string>

  /** `keys` are those that the secrets stand under. */
  constructor(secrets: Iterable<string>, keys: ReadonlySet<string> = new Set()) {
    this.#keys = keys
    const short: string[] = []
    for (const spelling of [MASK, ...[...secrets].flatMap(spellingsOf)]) {
      if (spelling.trim() === '' || this.#spellings.has(spelling)) continue
      this.#spellings.add(spelling)
      if (spelling.length < SHORTEST_IN_A_LOG) short.push(spelling.replace(/\W/g, '\\$&'))
      else {
        const lengths = this.#lengths[slotAt(spelling, 0)] ?? []
        if (!lengths.includes(spelling.length)) this.#lengths[slotAt(spelling, 0)] = [...lengths, spelling.length]
      }
    }
    if (short.length > 0) {
      this.#short = new RegExp(`${WORD_START}(?:${short.sort((a, b) => b.length - a.length).join('|')})(?!\\w)`, 'g')
    }
  }

  /** Whether a text is one of the secrets. A short one counts only under a secret's key. */
  has(text: string, key?: string): boolean {
    const isPlaced = key === undefined || text.length >= SHORTEST_IN_A_LOG || this.#isSecretKey(key)
    return isPlaced && text !== MASK && this.#spellings.has(text)
  }

  /** For a message that may quote a secret: replaces even the shortest, wherever it is a word. */
  removeAll(text: string): string {
    const rest = this.removeLong(text)
    return this.#short ? rest.replace(this.#short, MASK) : rest
  }

  /** For a log: replaces a short secret only after a secret's key, or as the password of a URL. */
  removeFromLog(text: string): string {
    const rest = this.removeLong(text)
    if (!this.#short) return rest
    return rest.replace(this.#short, (secret, at: number) => {
      const end = at + secret.length
      const key = /([\w-]*)\\?["']? ?[=:] ?\\?["']?$/.exec(rest.slice(Math.max(0, at - 40), at))?.[1]
      return key !== undefined && (rest[end] === '@' || this.#isSecretKey(key)) ? maskFor(rest, at, end) : secret
    })
  }

  /** Replaces the secrets of four characters or more. Secrets that overlap become one mask. */
  removeLong(text: string): string {
    let result = ''
    let done = 0
    for (let at = 0; at <= text.length - SHORTEST_IN_A_LOG; at++) {
      const lengths = this.#lengths[slotAt(text, at)]
      if (lengths === undefined) continue
      let end = 0
      for (const length of lengths) if (at + length > end && this.#isAt(text, at, at + length)) end = at + length
      if (end <= done) continue
      if (at >= done) result += text.slice(done, at) + maskFor(text, at, end)
      done = end
    }
    return done === 0 ? text : result + text.slice(done)
  }

  #isAt(text: string, at: number, end: number): boolean {
    if (end > text.length || !this.#spellings.has(text.slice(at, end))) return false
    if (end - at >= SHORTEST_IN_A_WORD) return true
    return AT_WORD_START.test(text.slice(Math.max(0, at - 3), at)) && !/\w/.test(text[end] ?? '')
  }

  #isSecretKey(key: string): boolean {
    return this.#keys.has(key) || looksSecret(key)
  }
}

/** A number in a line of JSON gets quotes around its mask, so that the line stays JSON. */
function maskFor(text: string, at: number, end: number): string {
  const isJsonNumber =
    /\d/.test(text[at] as string) &&
    /[^\\]":$/.test(text.slice(Math.max(0, at - 3), at)) &&
    /[,}]/.test(text[end] ?? '')
  return isJsonNumber ? `"${MASK}"` : MASK
}

/** A text as it is, and as JSON and `util.inspect` write it between quotes. */
function escapings(text: string): string[] {
  const inJson = JSON.stringify(text).slice(1, -1)
  if (inJson === text && !text.includes("'")) return [text]
  const inspected = inJson.replaceAll('\\"', '"')
  return [text, inJson, inspected, inspected.replaceAll("'", "\\'")]
}

/** The ways in which a secret may be written in a message. */
function spellingsOf(secret: string): string[] {
  if (/^[\w.-]*$/.test(secret)) return [secret]
  const plain = [secret, secret.trim(), ...secret.split(/\r?\n/).filter((line) => line.length >= 16)]
  const inUrls = [
    Object.assign(new URL('http://h'), { password: secret }).password,
    String(new URLSearchParams({ s: secret })).slice(2),
  ]
  try {
    inUrls.push(encodeURIComponent(secret), encodeURI(secret))
    plain.push(decodeURIComponent(secret))
  } catch {
    // Half of a surrogate pair cannot be encoded, and a lone `%` cannot be decoded.
  }
  return [
    // Twice, for JSON inside a logged text.
    ...plain.flatMap(escapings).flatMap(escapings),
    ...inUrls.flatMap((text) => [text, text.replace(/%\w\w/g, (code) => code.toLowerCase())]),
  ]
}

/** Takes the given secrets, and all that has the form of a credential, out of a message that someone else wrote. */
export function scrub(message: string, secrets: Iterable<string>): string {
  return maskPasswords(new KnownSecrets(secrets).removeAll(message))
}
