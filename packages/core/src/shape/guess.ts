import { toExactJson, toJson, toList } from '../load/text.js'

/** Text as the JSON value that it spells, else as it is. `1.10` and a long ID would not survive as numbers. */
export function guessJson(text: string): unknown {
  const value = toJson(text)
  if (typeof value === 'object') return toExactJson(text)
  return value === undefined || (typeof value === 'number' && String(value) !== text.trim()) ? text : value
}

/** Text as JSON, a boolean in any case, or a list of those. Backticks or a trailing `*` keep it as text. */
export function guess(text: string, listSeparator?: string): unknown {
  if (text.length > 1 && text.startsWith('`') && text.endsWith('`')) return text.slice(1, -1)
  const value = guessJson(/^(true|false)$/i.test(text) ? text.toLowerCase() : text)
  if (value !== text) return value
  // Broken JSON is no list of fragments, and a URL may name several hosts.
  if (listSeparator && text.includes(listSeparator) && !/^\s*[[{]/.test(text) && text.split('://').length !== 2) {
    return toList(text, listSeparator).map((item) => guess(item))
  }
  return text.length > 1 && text.endsWith('*') ? text.slice(0, -1) : text
}
