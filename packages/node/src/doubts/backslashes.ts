// For `audit()`: a Windows path or a pattern whose backslashes a parser took for escapes.
import {
  type Diagnostic,
  diagnostic,
  ROOT,
  type SourceFiles,
  type State,
  secrecyOf,
  walk,
  winnerOrigin,
} from '@isoconf/core'

/** A text as a file has it, and a test for the value that a parser makes of it. */
interface Suspect {
  readonly doubled: string
  readonly readAs: RegExp
}

const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)/g
/** An escape that someone means, even in a path. */
const MEANT = /^\\([\\/"' :=]|...+)$/
/** A drive, `.`, `..`, `~`, `%NAME%`, `${NAME}` or `\\server`, and then a backslash and a name. */
const PATH_START = /^([c-z]:|\.\.?|~|%\w+%|\$\{[^}]*\}(?!\\n)|\\\\[\w.-]{2,})\\+[\w.]{2}/i
/** A letter that no format has as an escape, or a rare control character at the start of a word. */
const NO_ESCAPE = /^\\([abefvLNP][a-z]|(?![abefvLNPnrtuxU])\p{L})/u

export function findLostBackslashes(state: State, files: SourceFiles): Diagnostic[] {
  const byFile = new Map<string, Suspect[]>()
  const found: Diagnostic[] = []
  walk(state.resolved, ROOT, (value, keys) => {
    if (typeof value !== 'string') return !state.facts.raws.has(value)
    const origin = winnerOrigin(state.stack, keys)
    if (origin?.file === undefined || origin.variable !== undefined) return false
    if (!byFile.has(origin.file)) byFile.set(origin.file, suspectsIn(origin.file, files))
    const suspect = byFile.get(origin.file)?.find(({ readAs }) => readAs.test(value))
    if (!suspect) return false
    const doubled = secrecyOf(state).holdsSecret(keys, value) ? undefined : suspect.doubled
    found.push(diagnostic('lost-backslash', keys, { doubled }, origin))
    return false
  })
  return found
}

/** Not every format gives the place of a value. A suspect in a comment, or in quotes that keep it, matches no value. */
function suspectsIn(file: string, files: SourceFiles): Suspect[] {
  let lines: string[]
  try {
    lines = files.readText(file)?.split('\n') ?? []
  } catch {
    return [] // a custom parser may take what does not decode
  }
  const texts = /\.properties$/i.test(file) ? /^[^=:]*[=:]\s*()(\S.*)/g : /(["'`])((?:\\.|(?!\1)[^\\]){1,1000})\1/g
  return lines
    .filter((line) => line.includes('\\'))
    .flatMap((line) => [...line.matchAll(texts)])
    .filter(([, , text = '']) => losesBackslash(text))
    .map(([, quote, text = '']) => ({ doubled: `${quote}${doubled(text)}${quote}`, readAs: patternOf(text) }))
}

function losesBackslash(text: string): boolean {
  return [...text.matchAll(ESCAPE)].some(
    ({ 0: found, index }) =>
      !MEANT.test(found) &&
      ((PATH_START.test(text) && /^\\\w\w/.test(text.slice(index))) || NO_ESCAPE.test(text.slice(index))),
  )
}

function doubled(text: string): string {
  const rest = text.replace(ESCAPE, (found) => (MEANT.test(found) ? found : `\\${found}`))
  return /^\\\\[\w.-]{2,}\\[^\\]/.test(text) ? `\\\\${rest}` : rest
}

/** Each escape became one character, and a reference any text. */
function patternOf(text: string): RegExp {
  const source = text.replace(new RegExp(`${ESCAPE.source}|\\$\\{[^}]*\\}|\\W`, 'g'), (piece) =>
    piece.length === 1 ? `\\${piece}` : piece[0] === '$' ? '.*' : piece === '\\\\' ? piece : '[^\\\\]',
  )
  return new RegExp(`^${source}$`, 's')
}
