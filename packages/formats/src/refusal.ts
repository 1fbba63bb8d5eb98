import { ConfigError, type ErrorCode, type Origin } from '@isoconf/core'
import { positionsIn } from './position.js'

/** A text that is being parsed, and where it came from. */
export interface Input {
  readonly text: string
  readonly origin: Origin
  /** For the drop-in: YAML's `007:` is the key `7`, and long numbers are plain rounded numbers, as in node-config. */
  readonly likeNodeConfig?: boolean | undefined
}

/** An offset into the text, or the position as far as a parser told it. */
export type Where = number | { readonly line: number; readonly column?: number } | undefined

/** The error for a place in a text. `message` must quote nothing of the text, which may hold secrets. */
export function refusal(
  { text, origin }: Input,
  where: Where,
  message: string,
  code: ErrorCode = 'PARSE',
): ConfigError {
  const at = typeof where === 'number' ? positionsIn(text)(where) : where
  if (!at) return new ConfigError(code, `${message}.`, { origin })
  if (origin.file !== undefined && origin.variable === undefined) {
    return new ConfigError(code, `${message}.`, { origin: { ...origin, ...at } })
  }
  // The position goes in the message here. An origin with no file prints none, and the line in a variable's origin
  // is that of the mapping file.
  return new ConfigError(code, `at line ${at.line}${at.column ? `, column ${at.column}` : ''}: ${message}.`, {
    origin: origin.variable === undefined ? { ...origin, ...at } : origin,
  })
}

/** How the limit errors name a text. */
export function subjectOf({ file, variable }: Origin): string {
  return file !== undefined && variable === undefined ? 'the file' : 'the text'
}

export function forbiddenKeyAt(input: Input, where: Where): ConfigError {
  return refusal(input, where, 'the key __proto__ is not allowed. Rename it', 'FORBIDDEN_KEY')
}

export const DUPLICATE_KEY = 'a duplicate key: it is already set above. Keep one of the two'
export const ODD_SPACE = 'a no-break space or another invisible character stands here. Type a plain space instead'
export const CURLY_QUOTES = 'curly quotes do not quote text. Use straight quotes (")'
export const TABS = 'this line is indented with a tab. Indent YAML with spaces'
export const NO_SUCH_DATE = 'this date or time does not exist. Correct it, or put it in quotes if it is text'
const CONFLICT = 'a git conflict marker. Finish the merge, and remove the markers'
const BACKSLASH = 'a backslash in quotes starts an escape. Write each one twice, or use / in a path'
const FENCE = 'a Markdown code fence was pasted with the text. Remove the fence lines'

/** Refuses what a merge or a paste left behind, which a lenient parser would read as keys or as text. */
export function refuseLeftovers(input: Input): void {
  const conflict = input.text.search(/^<{7}(?: |$)/m)
  if (conflict >= 0) throw refusal(input, conflict, CONFLICT)
  const start = input.text.search(/\S/)
  if (/^(?:```|~~~)[\w ]*\n/.test(input.text.slice(start, start + 40))) throw refusal(input, start, FENCE)
}

/** The error for a text that a parser rejected: a common copy-and-paste mistake if one explains it, or else `message`. */
export function syntaxError(input: Input, where: Where, message: string): ConfigError {
  const at = typeof where === 'number' ? positionsIn(input.text)(where) : where
  return commonMistakeAt(input, at?.line, at?.column) ?? refusal(input, at, message)
}

/** The error for a common copy-and-paste mistake on a line, if there is one. With no line, the whole text is searched. */
function commonMistakeAt(input: Input, line?: number, column = 0): ConfigError | undefined {
  const lines = input.text.split('\n', line)
  const stopped = lines[(line ?? 0) - 1] ?? ''
  // The parser stopped in an escape, or a backslash took the quote that should have ended the text.
  const backslash = stopped.search(/(?<!\\)\\(?:[^\\"/bfnrtu]|u(?![\da-fA-F]{4})|"[\s,\]}]*$)/)
  if (line && backslash > 0 && backslash < column && stopped.includes('"'))
    return refusal(input, { line, column: backslash + 1 }, BACKSLASH)
  const suspects: [RegExp, string][] = [
    [/^(?:<{7}|={7}|>{7}|\|{7})(?: |$)/, CONFLICT],
    [/^ {0,3}(?:```|~~~)/, FENCE],
    [/(?<=^|[\s:=,[{])[\u2018\u2019\u201c-\u201e]|[\u2019\u201d](?=[:,]?$)/, CURLY_QUOTES],
    [/[\u00a0\u2007\u200b\u202f\ufeff]/, ODD_SPACE],
  ]
  for (let index = line ? line - 1 : 0; index < lines.length; index++) {
    for (const [pattern, cause] of suspects) {
      const text = lines[index] as string
      const found = text.search(pattern)
      // Such a character is ordinary text inside straight quotes, unless the parser stopped right at it.
      const quoted = found !== column - 1 && /^[^"]*(?:"[^"]*"[^"]*){0,9}"[^"]*$/.test(text.slice(0, found))
      if (found >= 0 && (!quoted || !text.includes('"', found))) {
        return refusal(input, { line: index + 1, column: found + 1 }, cause)
      }
    }
  }
  return undefined
}
