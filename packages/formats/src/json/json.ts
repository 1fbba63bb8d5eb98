import { once } from '@isoconf/core'
import type { Parsed } from '../format.js'
import { loadJson5, loadJsonScanner } from '../late.js'
import type { Input } from '../refusal.js'

/** A shorter text is safe to parse before its limits are checked. Every tree is checked after parsing too. */
const SHORT_TEXT = 1 << 19

/** JSON, JSONC and JSON5, all read as JSON5. */
export function parseJson(input: Input): Parsed {
  const { text } = input
  if (text.length > SHORT_TEXT) loadJsonScanner().refuseOverLimits(input)
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    value = loadJson5().parseJson5(input)
  }
  const locator = once(() => loadJsonScanner().locateInJson(text, (token) => loadJson5().readKey(token)))
  return { value, owned: true, locate: (path) => locator()(path) }
}
