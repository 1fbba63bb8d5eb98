import { shortPath } from '@isoconf/core'
import { type DotenvLine, dotenvLines } from '@isoconf/formats'
import type { EnvLine, EnvText, Reading, Rules } from './reading.js'

interface Line extends DotenvLine {
  readonly file: string
  /** Its place among the lines of all files, low to high. */
  readonly rank: number
}

/** Thrown when a value is asked for while it is being worked out. */
const CIRCLE = Symbol('circle')

/** Reads files by isoconf's own syntax. With `only`, no other variable is worked out unless one of these needs it. */
export function ownRules(texts: readonly EnvText[], { real, override, looksAbove }: Rules, only?: string[]): Reading {
  const all = texts
    .flatMap(({ file, text }) => dotenvLines(text, file).map((line) => ({ ...line, file })))
    .map((line, rank): Line => ({ ...line, rank }))
  const byName = new Map<string, Line[]>()
  for (const line of all) if (!byName.get(line.name)?.push(line)) byName.set(line.name, [line])
  const done = new Map<Line, EnvLine>()
  const open = new Set<Line>()

  function read(line: Line): EnvLine {
    const known = done.get(line)
    if (known) return known
    if (open.has(line)) throw CIRCLE
    open.add(line)
    try {
      const uses = new Map<string, string | undefined>()
      const value = line.expand((name) => {
        uses.set(name, override ? (fromFiles(name, line) ?? real(name)) : (real(name) ?? fromFiles(name, line)))
        return uses.get(name)
      })
      const result = { name: line.name, file: line.file, line: line.line, value, uses }
      done.set(line, result)
      return result
    } finally {
      open.delete(line)
    }
  }

  /** The line of a higher file that wins, unless that leads in a circle; else the nearest line below. */
  function fromFiles(name: string, user: Line): string | undefined {
    const lines = byName.get(name) ?? []
    const top = lines.at(-1)
    // A line that extends its own variable, as `A=${A}:x` does, means the one below.
    if (looksAbove && top && top.rank > user.rank && top.file !== user.file && name !== user.name) {
      try {
        return read(top).value
      } catch (error) {
        if (error !== CIRCLE) throw error
      }
    }
    const below = lines.findLast(({ rank }) => rank < user.rank)
    return below && read(below).value
  }

  return {
    lines: all.filter(({ name }) => only?.includes(name.toUpperCase()) ?? true).map(read),
    warnings: all
      .filter(({ expandable }) => /(?<!\\)\$\([^)]+\)/.test(expandable))
      .map(
        ({ file, line, name }) =>
          `${shortPath(file)}:${line}: ${name}: nothing runs the $(...) in this value, so it stays text. Set the variable in the shell, or put the value in single quotes.`,
      ),
  }
}
