// Finds credentials in a text by their form. Where the end of one is uncertain, more is masked rather than less.
// Every pattern here is bounded or consumes what it reads, so that the time stays linear on long and odd text.
import { MASK, MAY_HOLD_CREDENTIAL } from '../tree/mask.js'
import { tagOf } from '../tree/tree.js'
import { looksSecret } from './secret-names.js'

/** Takes a credential, and gives the mask. */
type Hide = (password: string) => string

/** Tokens whose issuer gives them a prefix, and JSON Web Tokens. */
const ISSUED_TOKEN =
  /(?<![\w-])(?:(?:gh[pousr]|github_pat|[sr]k_(?:live|test)|whsec|npm|shp(?:at|ca|pa|ss)|lin_api|hf|gsk|ops|dop_v1|dckr_pat|gl(?:sa|c)|dp|vc[piark]|ntn|figd)_|(?:glpat|xox[a-z]|xapp|sk|pypi|AGE-SECRET-KEY)-|(?:SG|hv[sbr])\.|AIza|eyJ|A[KS]IA)[\w.+/=-]{16,}/g

/** No ordinary word has these prefixes, so a token counts even if it is short. Most also need a digit or a capital. */
const SHORT_TOKEN =
  /(?<![\w-])(?:[sr]k_(?:live|test)_|(?:(?:gh[pousr]|github_pat|dckr_pat|whsec)_|(?:glpat|xox[a-z])-)(?=[a-z_-]{0,15}[\dA-Z]))[\w.+/=-]{6,}/g

export const hasShortToken = (text: string): boolean => text.search(SHORT_TOKEN) >= 0

/** Addresses whose path is the credential. */
const WEBHOOK =
  /(:\/\/(?:(?:hooks?|[\w.-]{0,60}webhook)\.[\w.-]{1,99}\/|(?:\w{1,9}\.)?discord(?:app)?\.com\/api\/webhooks\/|api\.telegram\.org\/bot|[\w.-]{1,60}\.(?:infura\.io|alchemy\.com)\/v\d\/)|\/(?:web)?hooks?\/(?=[\w-]{20})(?=[a-z]{0,19}\d))(\S+)/g

/** A URL that lost its `@host`: what follows the colon is no port, and no placeholder for one. */
const CUT_LOGIN = /((?<!docker):\/\/(?!arn:)[\w.-]{1,99}:)(?!\d+\b|port\b|[$<{%*[/\\])([^\s"']+)/gi

/** The credential of an `Authorization` header. "Basic plan" and "Bearer tokens" are ordinary words. */
export const AUTHORIZATION: RegExp = /\b(Bearer |Basic |Token |ApiKey )((?![A-Z]?[a-z-]+(?![\w+/=]))[\w.~+/=-]{8,})/g

/** Masks what is secret by its form in any text. `found` gets each credential. */
export function maskPasswords(text: string, found?: (password: string) => void): string {
  if (!MAY_HOLD_CREDENTIAL.test(text)) return text
  const hide: Hide = (password) => {
    if (password !== MASK) found?.(password)
    return MASK
  }
  if (/-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY/.test(text)) return hide(text)
  const hideAfter = (_: string, start: string, password: string): string => start + hide(password)
  const masked = text.includes('@')
    ? text
        .split(BEFORE_URL)
        .map((part) => maskLogin(part, hide))
        .join('')
    : text
  return maskParameters(masked, hide)
    .replace(CUT_LOGIN, hideAfter)
    .replace(WEBHOOK, hideAfter)
    .replace(AUTHORIZATION, hideAfter)
    .replace(/((?:^|: ?)Bearer )([\w.~+/=-]+)$/, hideAfter)
    .replace(/((?:^|\s)(?:-u|--user)[ =]['"]?[^\s:]{1,99}:(?!\d+\b))(\S+)/g, hideAfter)
    .replace(ISSUED_TOKEN, (token) => (/[\dA-Z]/.test(token.slice(4)) ? hide(token) : token))
    .replace(SHORT_TOKEN, (token) => hide(token))
}

const BEFORE_URL = /(?<=[\s,;=|("'])(?=[\w+.:-]{1,40}:\/\/)|(?<=[^/]\/)(?=https?:\/\/)/

/** Starts of texts that look like `user:password@host`, and are addresses or package names. */
const NO_LOGIN = /^(?:mailto|sips?|xmpp|acct|npm|jsr|github|workspace|user|group|serviceAccount|from|to|cc|git@.*):$/i

/** `text` has at most one URL. People leave `@`, `/` and spaces in a password unescaped, so it runs to the last `@`. */
function maskLogin(text: string, hide: Hide): string {
  const at = text.lastIndexOf('@')
  if (at < 0) return text
  const head = text.slice(0, at)
  const hideFrom = (start: number): string => hideUpTo(text, start, at, hide)
  // The forms of Oracle's JDBC driver and of Go's MySQL driver.
  const driverUser = (
    /^@(?:tcp|unix)\(/.test(text.slice(at)) ? /^[\w.-]*:(?!\/\/)/ : /jdbc:oracle:\w{1,9}:[^\s/@]{1,99}\//
  ).exec(head)
  if (driverUser) return hideFrom(driverUser.index + driverUser[0].length)
  const start = head.indexOf('://') + 3
  if (start < 3) return text.replace(/\S+/g, (word) => maskBareLogin(word, hide))

  const isWeb = /(?:http|ws)s?:\/\/$/i.test(head.slice(0, start))
  const [, user = '', colon] = (isWeb ? /^([^\s:/?#[]*)(:?)/ : /^((?!\/)[^:?#[]*)(:?)/).exec(head.slice(start)) ?? []
  const password = head.slice(start + user.length + 1)
  if (colon && !isPortAndPath(user, password, isWeb)) {
    // Services that take a token as the user ask for one of these in the place of a password.
    const isDummy = /^(?:x|x-oauth-basic|api_token|)$/i.test(password)
    if (user === '' || !(isDummy || /^[\w-]{20,}$/.test(user))) return hideFrom(start + user.length + 1)
    return `${head.slice(0, start)}${hide(user)}:${password && (isDummy ? MASK : hide(password))}${text.slice(at)}`
  }
  // A name with no password is a token, as in a git remote or a Sentry DSN. A database's short one is just a user.
  const name = /^[^\s:/?#@]+(?=@)/.exec(text.slice(start))?.[0] ?? ''
  const isToken = name.length >= 20 || (name !== '' && (isWeb || /(?:nats|rediss?):\/\/$/.test(head.slice(0, start))))
  return isToken ? text.slice(0, start) + hide(name) + text.slice(start + name.length) : text
}

/** `host:8080/…@` and `user:12/…@` look alike. The first is assumed only where the `@` has another explanation. */
function isPortAndPath(host: string, rest: string, isWeb: boolean): boolean {
  const after = /^\d{1,5}([/?#,;\s])/.exec(rest)?.[1]
  if (after === undefined) return false
  if (host.startsWith('git@') || /[?&;](?:user(?:name)?|uid|password|pwd)=/i.test(rest)) return true
  if (/\s/.test(rest)) return /\.|^localhost$/.test(host) && !/^\S*@/.test(rest)
  return isWeb && (host === 'localhost' || /\/$|[?&]\w+=[\w.+-]*$/.test(rest.slice(-99)))
}

/** A login with no scheme: `user:password@host`, and Oracle's `user/password@host:1521`. */
function maskBareLogin(word: string, hide: Hide): string {
  const at = word.lastIndexOf('@')
  if (at < 0 || /^@(?:sha\d+:|$)/.test(word.slice(at))) return word
  const head = word.slice(0, at)
  const user =
    /(?<![^"'(=,])(?:\/\/)?[\w.%+@-]{1,99}:|^:/.exec(head) ??
    (/^@(?:\/\/|\(|[\w.-]+:\d)/.test(word.slice(at)) && /^\w+\//.exec(head))
  // `user:` is also a name that people give to an account.
  if (!user || (NO_LOGIN.test(user[0]) && (user[0] !== 'user:' || /^@[\w.-]+\.[a-z]+$/.test(word.slice(at)))))
    return word
  return head.startsWith('jdbc:') ? word : hideUpTo(word, user.index + user[0].length, at, hide)
}

/** Masks a password that ends at an `@`. If that `@` may be inside a secret parameter, the rest is masked too. */
function hideUpTo(text: string, start: number, at: number, hide: Hide): string {
  if (start >= at) return text
  const password = text.slice(start, at)
  const isCut = maskParameters(`${password}@`, () => '').slice(-1) !== '@'
  return text.slice(0, start) + hide(password) + (isCut ? '' : text.slice(at))
}

/** A name and what joins it to a value: `name=`, `Account Key = `, `name: `, `"name":`, `--name ` or `<name>`. */
const PARAMETER =
  /(?<![\w.-])((?:(?<=^|; ?)\w{1,20} (?=key ?=))?[\w.-]{1,60})(\\?["']? {0,9}[=:](?!\/\/)[ \t]{0,9}|(?<= --[\w-]+|^--[\w-]+) (?!-)|(?<=<[\w.-]+)>)(?=\S)/gi

/** A value in quotes or braces, with its closing mark doubled or escaped inside. */
const QUOTED = /(?:"(?:[^"\\]|\\.|""){0,9999}"|'(?:[^'\\]|\\.|''){0,9999}'|\{(?:[^}]|\}\}){0,9999}\})(?![^\s;,&)}\]])/y

/** Where a value with no quotes ends: at the next parameter, by the mark that separates the parameters. */
const NEXT_PARAMETER: Readonly<Record<string, RegExp>> = {
  ';': /;(?= ?[\w .-]{1,40}=|\s*$)|$/gm,
  '&': /&(?=[\w.%-]{1,40}=)|$/gm,
  ',': /,(?= ?[\w.-]{1,40}=)|$/gm,
  ' ': /(?<!\\) (?=[\w.-]{1,40}=|--)|$/gm,
  '"': / ?[,}]|$/gm,
  '& ': /&(?=[\w.%-]{1,40}=)|\s|$/g,
  line: /$/gm,
  text: /$/g,
}

function maskParameters(text: string, hide: Hide): string {
  const usualMark = text.includes(';') ? ';' : ' '
  const firstSpace = text.search(/\s/)
  let masked = ''
  let done = 0
  for (const { 0: all, 1: name = '', 2: joint = '', index } of text.matchAll(PARAMETER)) {
    if (index < done) continue
    const before = text.slice(Math.max(0, index - 12), index)
    let start = index + all.length
    const ahead = text.slice(start, start + 200)
    const inQuery = /[?&]$/.test(before)
    const sample = /[^"'\\;&,}\n]+/.exec(ahead)?.[0] ?? ''
    const isSecret =
      (inQuery && /^(?:key|sig|(?:x-\w+-)?signature)$/i.test(name)) ||
      looksSecret(inQuery && name === 'code' ? 'key' : name, sample)
    if (!isSecret || /^(?:true|false|null)(?:[;,&}]|$)/.test(ahead)) continue

    // A space ends a URL in a sentence. In a text that is only a URL, it may be part of the password.
    let mark = inQuery
      ? firstSpace >= 0 && firstSpace < index
        ? '& '
        : '&'
      : (/([;,]) ?$/.exec(before)?.[1] ?? usualMark)
    if (joint.includes(':')) {
      const isJson = /["']/.test(joint)
      // A colon is common in prose and in names such as `token:read`, so more must point to a value.
      const isHeader =
        /^(?:(?:proxy-)?authorization|(?:set-)?cookie|api-?key|x-.*)$/i.test(name) || /^[A-Z]+_[A-Z_]+$/.test(name)
      const isMember = / $/.test(joint) && (/(?:^|\n|[{,"']) *$/.test(before) || /^["']/.test(ahead))
      if ((!isJson && !isHeader && !isMember) || before.endsWith('//')) continue
      if (/^\[secret\] ?[,}]/.test(ahead) || (isJson && /^\d/.test(ahead))) mark = '"'
      else mark = /^(?!\[secret\])[[{|>]/.test(ahead) ? 'text' : 'line'
      start += /^(?:Bearer|Basic|Digest|Token) (?=\S)/i.exec(ahead)?.[0].length ?? 0
    } else if (joint === '>') mark = 'line'

    QUOTED.lastIndex = start
    const quoted = mark === 'text' ? undefined : QUOTED.exec(text)?.[0]
    // A quote that is never closed leaves the end unknown.
    const next = NEXT_PARAMETER[/^["'{]/.test(ahead) ? 'text' : mark] as RegExp
    next.lastIndex = start
    const end = quoted ? start + quoted.length : (next.exec(text) as RegExpExecArray).index
    if (end === start) continue
    masked += text.slice(done, start) + hide(quoted ? quoted.slice(1, -1) : text.slice(start, end))
    done = end
  }
  return masked + text.slice(done)
}

/**
 * A stand-in for someone else's error that is safe to log: its name, code and call stack, and its message after
 * `clean`. Other properties are dropped, since clients put whole requests there.
 */
export function safeCause(error: unknown, clean: (message: string) => string): Error {
  const { name, message, code, stack, cause } = Object(error) as Partial<Error> & { code?: unknown }
  const text = typeof message === 'string' ? message : typeof error === 'string' ? error : 'a value that is no Error'
  const inner = (cause as Partial<Error> | undefined)?.message
  const safe = new Error(clean(typeof inner === 'string' && !text.includes(inner) ? `${text}: ${inner}` : text))
  if (typeof name === 'string') Object.defineProperty(safe, 'name', { value: name, writable: true, configurable: true })
  if (typeof code === 'string' && /^[A-Z][A-Z\d_]*$/.test(code)) Object.assign(safe, { code })
  const frames = typeof stack === 'string' ? stack.replace(text, '').match(/^ {4}at .*$/gm) : null
  safe.stack = [`${safe.name}: ${safe.message}`, ...(frames ?? [])].join('\n')
  return safe
}

/** The text in which a leaf may hold a secret. Large binary data is not read. */
export function textOf(value: unknown): string | undefined {
  if (typeof value !== 'object') return /^(?:string|number|bigint)$/.test(typeof value) ? String(value) : undefined
  return (ArrayBuffer.isView(value) ? value.byteLength < 100_000 : tagOf(value) === 'URL') ? String(value) : undefined
}
