import { MAX_DEPTH, MAX_VALUES, overLimit } from '@isoconf/core'
import type { Parsed } from '../format.js'
import { locator, type Places } from '../position.js'
import { type Input, subjectOf } from '../refusal.js'

const FEW_BRACKETS = 100_000

/** Calls `visit` with each token but comments, until it returns true. Takes any text, in linear time. */
export function scan(text: string, visit: (first: string, start: number, end: number) => boolean | undefined): void {
  const token = /\/\/.*|\/\*|[^\s"'/,:[\]{}]+|\S/g
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [word] = match
    let end = token.lastIndex
    if (word === '"' || word === "'") {
      while (end < text.length && text[end] !== word) end += text[end] === '\\' ? 2 : 1
      token.lastIndex = ++end
    } else if (word === '/*') {
      const close = text.indexOf('*/', end)
      token.lastIndex = close < 0 ? text.length : close + 2
      if (close >= 0) continue
    } else if (word.startsWith('//')) continue
    if (visit(word[0] as string, match.index, end)) return
  }
}

/** Counting is far quicker than a scan. A text with few brackets takes little memory to parse, so it needs no scan. */
function hasFewBrackets(text: string): boolean {
  const count = (mark: string): number => {
    let found = 0
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) found++
    return found
  }
  return count('[') + count('{') <= FEW_BRACKETS && count(',') <= MAX_VALUES
}

export function refuseOverLimits({ text, origin }: Input): void {
  if (hasFewBrackets(text)) return
  let depth = 0
  let commas = 0
  scan(text, (first) => {
    if (first === '{' || first === '[') depth++
    else if (first === '}' || first === ']') depth--
    else if (first === ',') commas++
    return depth > MAX_DEPTH + 1 || commas > MAX_VALUES
  })
  if (depth > MAX_DEPTH + 1) throw overLimit('depth', subjectOf(origin), origin)
  if (commas > MAX_VALUES) throw overLimit('values', subjectOf(origin), origin)
}

/** Gives the key that a token with escapes in it spells. */
type ReadKey = (token: string) => string

export function locateInJson(text: string, readKey: ReadKey): Parsed['locate'] {
  return locator(text, () => indexJson(text, readKey))
}

/** The places of a text that is known to parse. */
function indexJson(text: string, readKey: ReadKey): Places | undefined {
  const root: Places = new Map()
  const open = [{ places: root, list: true }]
  let key: string | undefined
  scan(text, (first, offset, end) => {
    const { places, list } = open.at(-1) as (typeof open)[number]
    if (first === '}' || first === ']') open.pop()
    else if (first === ',' || first === ':') return
    else if (!list && key === undefined) key = keyOf(text.slice(offset, end), readKey)
    else {
      const children = first === '{' || first === '[' ? new Map() : undefined
      places.set(key ?? String(places.size), { offset, children })
      if (children) open.push({ places: children, list: first === '[' })
      key = undefined
    }
  })
  return root.get('0')?.children
}

function keyOf(token: string, readKey: ReadKey): string {
  if (token.includes('\\')) return readKey(token)
  return token[0] === '"' || token[0] === "'" ? token.slice(1, -1) : token
}
