// How Next.js and Vite expand `$VAR`. Their own code cannot be used: it reads and writes `process.env`.
// Both put a value in with `String.replace`, so `$&` and `$$` in it have that meaning here too.

import { ConfigError, MAX_BYTES } from '@isoconf/core'
import type { ToolLine } from './like-lines.js'

type Lookup = (name: string) => string | undefined

const MOST_STEPS = 1000

const unescaped = (text: string): string => text.replaceAll('\\$', '$')

/** The last line of each name, in the order in which the parser gave the names. */
function lastLines(lines: readonly ToolLine[]): Map<string, ToolLine> {
  return new Map(lines.toSorted((a, b) => a.order - b.order).map((line) => [line.name, line]))
}

/** Where the tools would hang, or run out of stack and skip the file. */
function refuseEndless(steps: number, text: string, { file, line, name }: ToolLine): void {
  if (steps < MOST_STEPS && text.length <= MAX_BYTES / 16) return
  const message = `the references in ${name} never come to an end. Break the circle, or write \\$ for a dollar sign.`
  throw new ConfigError('CYCLE', message, { origin: { source: 'file', file, line } })
}

/**
 * Next.js reads the highest file first, so a reference sees higher files and its own, and no lower one. It also expands a
 * real variable that a file names. Gives those that this changed.
 */
export function expandAsNext(files: readonly (readonly ToolLine[])[], real: Lookup): Map<string, string> {
  const soFar = new Map<string, string>()
  const known: Lookup = (name) => soFar.get(name) ?? real(name)
  /** Real variables that came from these files already, in Next.js itself or under `isoconf run`. */
  const expandedBefore = new Set<string>()
  for (const lines of files.toReversed()) {
    const own = lastLines(lines)
    const values = new Map([...own].map(([name, line]) => [name, line.parsed]))
    const expand = (start: string, line: ToolLine): string => {
      let text = start
      for (let steps = 0; ; steps++) {
        const at = [...text.matchAll(/(?<!\\)\$/g)].at(-1)?.index
        const [token, name = '', fallback] =
          (at !== undefined && /(?<!\\)\$\{?(\w+)(?::-([^}\\]*))?\}?/.exec(text.slice(at))) || []
        if (!token) return unescaped(text)
        const value = known(name) || fallback || values.get(name) || ''
        line.uses.set(name, value)
        line.hasGap ||= fallback === undefined && (known(name) ?? values.get(name)) === undefined
        text = text.replace(token, value)
        refuseEndless(steps, text, line)
      }
    }
    for (const [name, line] of own) {
      const above = known(name)
      if (above === undefined) line.value = expand(line.parsed, line)
      else if (above.includes('$') && real(name) !== undefined) {
        const isOwn = real('__NEXT_PROCESSED_ENV') || expand(line.parsed, line) === real(name)
        if (isOwn) expandedBefore.add(name)
      }
      const again = (text: string): string =>
        expandedBefore.has(name) ? text : expand(text, { ...line, uses: new Map() })
      values.set(name, above === undefined ? line.value : again(above))
    }
    for (const [name, value] of values) soFar.set(name, value)
  }
  return new Map([...soFar].filter(([name, value]) => (real(name) ?? value) !== value))
}

/** Vite merges the files first, so a reference sees the line that wins, wherever it stands. */
export function expandAsVite(files: readonly (readonly ToolLine[])[], real: Lookup): void {
  const winners = new Map(files.flatMap((lines) => [...lastLines(lines)]))
  const values = new Map([...winners].map(([name, line]) => [name, line.parsed]))
  for (const line of winners.values()) {
    const given = real(line.name)
    if (given && given !== line.parsed) {
      values.set(line.name, unescaped(given))
      continue
    }
    const seen = new Set<string>()
    let text = line.parsed
    for (let steps = 0; ; steps++) {
      const [token, braced, bare = ''] = /(?<!\\)\$(?:\{([^{}]+)\}|([A-Za-z_]\w*))/.exec(text) ?? []
      if (!token) break
      seen.add(text)
      const [, name = '', operator, word = ''] = /^(.*?)(?:(:?[-+])(.*))?$/s.exec(braced ?? bare) ?? []
      const value = real(name) ?? values.get(name)
      const isUsable = value && !seen.has(value)
      line.uses.set(name, value)
      line.hasGap ||= !operator && !isUsable && value !== ''
      text = text.replace(token, operator?.endsWith('+') ? (value ? word : '') : isUsable ? value : word)
      if (text === values.get(name)) break
      refuseEndless(steps, text, line)
    }
    line.value = unescaped(text)
    values.set(line.name, line.value)
  }
}
