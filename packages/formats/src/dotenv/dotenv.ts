import { MAX_BYTES, MAX_DEPTH, overLimit } from '@isoconf/core'
import { CURLY_QUOTES, refusal, refuseLeftovers, syntaxError } from '../refusal.js'

type Lookup = (name: string) => string | undefined

type Value = Pick<DotenvLine, 'expandable' | 'expand'>

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '"': '"', '`': '`', '\\': '\\' }
/** A drive, `.`, `..`, `%NAME%` or a server, then a backslash that is not doubled. */
const WINDOWS_ROOT = /(?:^|[;=])(?:[C-Zc-z]:|\.\.?|%\w+%|\\\\[\w.?-]+)\\(?![\\"])|^[C-Zc-z]:\\"$/
/** Names with single backslashes between them, of which one at least starts no escape, as in `tools\bin`. */
const WINDOWS_RELATIVE = /^(?=.*\\[^nrt$"])[\w.${}~ ()-]+(?:\\[\w.${}~ ()-]+)+\\?"?$/

/** Whether a value is a Windows path, whose backslashes are no escapes. It may end in its closing quote. */
function isWindowsPath(written: string): boolean {
  return written.includes('\\') && (WINDOWS_ROOT.test(written) || WINDOWS_RELATIVE.test(written))
}

const LITERAL = 'If the $ is part of the value, put the value in single quotes'

/** One `NAME=value` of a file. */
export interface DotenvLine {
  readonly name: string
  readonly line: number
  /** The value as it is written, where a `$` in it has a meaning. Empty in single quotes. */
  readonly expandable: string
  /** The value, with each `$VAR` taken from `lookup`. */
  expand(lookup: Lookup): string
}

/**
 * Reads the decoded text of a `.env` file. A `$VAR` comes from `lookup`, else from an earlier line, else from
 * `fallback`; one that is unset and has no default is an error. Of two lines for one name, the later wins. A name with
 * no `=` sets nothing: in Compose it passes on the real variable, which an instance sees anyway.
 *
 * @example
 * parseDotenv('URL=http://${HOST:-localhost}', '/app/.env', (name) => process.env[name]).get('URL')
 * // { value: 'http://localhost', line: 1 }
 */
export function parseDotenv(
  text: string,
  file: string,
  lookup: Lookup,
  fallback?: Lookup,
): Map<string, { value: string; line: number }> {
  const entries = new Map<string, { value: string; line: number }>()
  for (const { name, line, expand } of dotenvLines(text, file)) {
    entries.set(name, { value: expand((used) => lookup(used) ?? entries.get(used)?.value ?? fallback?.(used)), line })
  }
  return entries
}

/** The lines of a `.env` file. Their references are followed only when a value is asked for. */
export function dotenvLines(text: string, file: string): DotenvLine[] {
  const input = { text, origin: { source: 'file', file } }
  const lines: DotenvLine[] = []
  let lookup: Lookup
  let at = 0
  let expanded = 0
  let inWindowsPath = false

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at
    const match = pattern.exec(text)
    if (match) at = pattern.lastIndex
    return match
  }

  /** The text up to `end`, or inside a default up to its brace. A default that is not `needed` is only skipped. */
  function expand(end: number, quote: string, depth: number, needed: boolean): string {
    let value = ''
    while (at < end && !(depth > 0 && text[at] === '}')) {
      const char = text[at] as string
      if (char === '$') value += reference(end, quote, depth, needed)
      else if (char === '\\') {
        const next = text[++at] ?? ''
        const escaped = inWindowsPath ? escapedInPath(next, end) : next === '$' ? next : quote === '"' && ESCAPES[next]
        if (escaped) at++
        value += escaped || char
      } else {
        const start = at++
        while (at < end && !'$\\}'.includes(text[at] as string)) at++
        value += text.slice(start, at)
      }
    }
    return value
  }

  /** In a path, `\$Recycle.Bin` is a folder and `\${USER}` is a reference. Both keep their backslash. */
  function escapedInPath(next: string, end: number): string | undefined {
    if (next === '$' && text[at + 1] !== '{') return '\\$'
    return next === '"' && at < end ? next : undefined
  }

  function reference(end: number, quote: string, depth: number, needed: boolean): string {
    const start = at
    const [token, bare, braced, operator] = take(/\$(?:([A-Za-z_]\w*)|\{(?:([\w.]+)(:?[-+?])?)?)?/y) as RegExpExecArray
    if (token === '$') return token
    if (depth > MAX_DEPTH) throw overLimit('depth', 'a default', input.origin)
    const name = bare ?? braced ?? ''
    let value = needed ? lookup(name) : ''
    if (operator) {
      const missing = needed && (value === undefined || (value === '' && operator.startsWith(':')))
      const sign = operator.at(-1)
      const takesWord = needed && sign === (missing ? '-' : '+')
      const word = expand(end, quote, depth + 1, takesWord)
      if (takesWord) value = word
      else if (missing) value = sign === '+' ? '' : undefined
    }
    if (!bare && (!braced || at >= end || text[at++] !== '}')) {
      throw refusal(
        input,
        start,
        `expected \${NAME}, \${NAME:-default} or \${NAME:+text}. ${LITERAL}`,
        'INVALID_REFERENCE',
      )
    }
    if (value === undefined) {
      // What follows a bare $ may be the rest of a password.
      const subject = braced ? `the variable ${braced}` : 'the variable named after this $'
      const message = operator
        ? `${subject} is required here, and is ${operator === '?' ? 'not set' : 'empty or not set'}. Set it`
        : `${subject} is not set. Set it, or give a default: \${NAME:-default}. ${LITERAL}${bare ? `, or read the file with envFiles: { like: 'dotenv' }` : ''}`
      throw refusal(input, start, message, 'MISSING_VARIABLE')
    }
    expanded += value.length
    if (expanded > MAX_BYTES) throw overLimit('bytes', 'the file, with its variables expanded,', input.origin)
    return value
  }

  function closingQuote(quote: string): number {
    const first = text.indexOf(quote, at)
    const written = text.slice(at, first + 1)
    inWindowsPath = isWindowsPath(written)
    // In "C:\tools\" the last backslash does not escape the quote.
    const lineEnd = /[^\S\n]*(?:#[^\n]*)?(?![^\n])/y
    lineEnd.lastIndex = first + 1
    if (inWindowsPath && lineEnd.test(text)) return first
    let end = at
    while (end < text.length && text[end] !== quote) end += quote === '"' && text[end] === '\\' ? 2 : 1
    return end
  }

  /** The value from here up to `end`. Its `lookup` may ask for another value of this file. */
  function valueUpTo(end: number, quote: string): Value {
    const [start, isPath] = [at, inWindowsPath]
    const written = text.slice(start, end)
    if (quote === "'") return { expandable: '', expand: () => written }
    return {
      expandable: written,
      expand(given) {
        const outer = { at, inWindowsPath, lookup }
        ;[at, inWindowsPath, lookup] = [start, isPath, given]
        try {
          return expand(end, quote, 0, true)
        } finally {
          ;({ at, inWindowsPath, lookup } = outer)
        }
      },
    }
  }

  function readQuoted(quote: string): Value {
    const start = at++
    const end = closingQuote(quote)
    if (end >= text.length) throw syntaxError(input, start, 'this quote is never closed. Add the closing quote')
    const value = valueUpTo(end, quote)
    at = end + 1
    if (take(/[^\S\n]*(?:#[^\n]*)?(?![^\n])/y)) return value
    throw refusal(input, at, 'text follows the closing quote. Put the whole value in a kind of quote that it lacks')
  }

  function readBare(): Value {
    const start = at
    // With the character before it, which tells whether a leading # starts a comment.
    const rest = `${text[at - 1]}${take(/[^\n]*/y)?.[0]}`
    const lineEnd = at
    const comment = rest.search(/\s#/)
    const source = rest.slice(1, comment < 0 ? undefined : comment).trimEnd()
    if (/^[\u2018\u201c\u201e].*[\u2019\u201c\u201d]$/.test(source)) throw refusal(input, start, CURLY_QUOTES)
    at = start
    inWindowsPath = isWindowsPath(source)
    const value = valueUpTo(start + source.length, '')
    at = lineEnd
    return value
  }

  refuseLeftovers(input)
  let line = 1
  let counted = 0
  for (take(/\s*/y); at < text.length; take(/\s*/y)) {
    if (take(/#[^\n]*/y)) continue
    if (take(/(?:export[^\S\n]+)?[A-Za-z_]\w*(?:[^\S\n]+#[^\n]*|[^\S\n]*)(?![^\n])/y)) continue
    for (; counted < at; counted++) if (text[counted] === '\n') line++
    const name = take(/(?:export[^\S\n]+)?([\w.-]+)(?:[^\S\n]*=|:(?=\s))[^\S\n]*/y)?.[1]
    if (!name) {
      const wayOut = 'Start a comment with #, and put a value of several lines in quotes'
      throw syntaxError(input, at, `expected NAME=value. ${wayOut}`)
    }
    const first = text[at]
    lines.push({ name, line, ...(first === '"' || first === "'" || first === '`' ? readQuoted(first) : readBare()) })
  }
  return lines
}
