// Other tools' parsers give no lines, and say nothing of what they leave out. Both are worked out here.

import type { EnvLine, EnvText, Reading } from './reading.js'

export type Parse = (text: string) => Record<string, string>

/** A line whose value is still to be expanded. */
export interface ToolLine extends EnvLine {
  value: string
  readonly uses: Map<string, string | undefined>
  /** What the parser gave. */
  readonly parsed: string
  /** The place of its name among those that the parser gave. The tools expand in that order. */
  readonly order: number
  /** A reference in it gave nothing, and had no default. */
  hasGap?: boolean
}

const START = /^([^\S\n]*(?:export[^\S\n]+)?)(?=[\w.-]+\s*[=:])/
const MARK = /isoconf-line-(\d+)-/g

/** The parser reads the text again with each line's number in its name, so it decides itself where an entry starts. */
export function linesOf({ file, text }: EnvText, parse: Parse): ToolLine[] {
  const rows = text.split('\n')
  const marked = parse(rows.map((row, index) => row.replace(START, `$1isoconf-line-${index + 1}-`)).join('\n'))
  const found = new Map<string, { line: number; parsed: string }[]>()
  for (const [key, value] of Object.entries(marked)) {
    const name = key.replace(MARK, '')
    // A parser may also start an entry in the middle of a line.
    const line = Number(
      [...key.matchAll(MARK)][0]?.[1] ?? rows.findLastIndex((row) => row.includes(name.split('\n')[0] as string)) + 1,
    )
    found.set(name, [...(found.get(name) ?? []), { line, parsed: value.replace(MARK, '') }])
  }
  return Object.entries(parse(text))
    .flatMap(([name, value], order) => {
      const all = (found.get(name) ?? [{ line: 1, parsed: value }]).sort((a, b) => a.line - b.line)
      return all.map((each) => {
        const parsed = each === all.at(-1) ? value : each.parsed
        return { name, file, line: each.line, parsed, value: parsed, order, uses: new Map() }
      })
    })
    .sort((a, b) => a.line - b.line)
}

/** Where a tool skips a line, or cuts or changes a value. No message quotes a value. */
export function doubtsOf(
  tool: string,
  { file, text }: EnvText,
  lines: readonly ToolLine[],
  changedReal: ReadonlyMap<string, string> | undefined,
): ReturnType<NonNullable<Reading['doubts']>> {
  const byLine = new Map(lines.map((each) => [each.line, each]))
  let above = ''
  return text.split('\n').flatMap((row, index) => {
    const line = index + 1
    const entry = byLine.get(line)
    if (entry) {
      above = entry.parsed
      // Such a name is not shown, since it may hold a part of a value.
      if (!/^[\w.-]+$/.test(entry.name))
        return [
          {
            file,
            line,
            message: `${tool} misreads the name here. Remove the stray text or spaces before it, also on the line above.`,
          },
        ]
      const message = doubtOf(tool, row, entry, changedReal?.has(entry.name))
      return message ? [{ file, line, name: entry.name, message }] : []
    }
    const content = row
      .trim()
      .replace(/["'`]\s*(#.*)?$/, '')
      .split(/\\[nr]/)[0] as string
    const isRead = content.startsWith('#') || above.includes(content)
    return isRead ? [] : [{ file, line, message: `${tool} skips this line. Write NAME=value, or start it with #.` }]
  })
}

function doubtOf(
  tool: string,
  row: string,
  { name, parsed, hasGap }: ToolLine,
  changesReal = false,
): string | undefined {
  const written = row.slice(row.indexOf(name) + name.length).replace(/^\s*[=:]/, '')
  const isQuoted = /^\s*["'`]/.test(written)
  if (/^[^#]*(?<!\s)#/.test(written) && !parsed.includes('#') && !(isQuoted && /^\s*(["'`]).*\1#/.test(written)))
    return `${tool} cuts this value at the #. Put the value in quotes, or a space before a comment.`
  const [, quote = '', inner, rest = ''] = /^\s*(["'`])(.*?)\1(.*)/.exec(written) ?? []
  if (parsed === inner && /^\s*[^\s#]/.test(rest))
    return `${tool} cuts this value at the second ${quote}. Put the whole value in a kind of quote that it lacks.`
  if (isQuoted && inner === undefined && parsed.startsWith(written.trim()))
    return `the quote is never closed, so ${tool} keeps it in the value. Add the closing quote.`
  if (/^\s*"(?:[A-Za-z]:|\.\.?)\\/.test(written) && /[\n\r]/.test(parsed))
    return `${tool} reads a \\n or \\r in this path as a line break. Put the value in single quotes.`
  if (hasGap)
    return `${tool} drops a $ and the name after it from this value, as no such variable is set. Write \\$ for a dollar sign, or set the variable.`
  if (changesReal) return `${tool} expands the $ in the real variable, because this line names it too. Remove the line.`
  if (/(?<!\\)\$\([^)]+\)/.test(parsed) && !/^\s*'/.test(written))
    return `${tool} does not run the $(...) in this value. Set the variable in the shell, or put the value in single quotes.`
  if (tool === 'dotenv' && /\$\{\w+\}/.test(parsed) && !/^\s*'/.test(written))
    return 'dotenv does not expand the ${...} in this value. Write the value out, or put it in single quotes.'
  return undefined
}
