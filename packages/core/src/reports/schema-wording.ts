import { describeOrigin, type Origin } from '../errors/origin.js'
import { listSome } from '../errors/suggest.js'
import { winnerOrigin } from '../layers/contribution.js'
import type { Variable } from '../layers/platform.js'
import { layersOf } from '../layers/stack.js'
import type { SchemaIssue } from '../layers/standard-schema.js'
import type { State } from '../layers/state.js'
import { KnownSecrets } from '../secrets/known-secrets.js'
import { type Secrecy, secrecyOf } from '../secrets/secrecy.js'
import { shapeOf } from '../shape/shapes-at.js'
import { oncePer } from '../tree/once-per.js'
import { type Keys, ROOT, startsWith, valueAt } from '../tree/path.js'
import { isBranch } from '../tree/tree.js'
import { walk } from '../tree/walk.js'
import { quoteAsWritten, spellingsOf } from './as-written.js'

const TYPE_WORDS: Readonly<Record<string, string>> = {
  array: 'a list',
  tuple: 'a list',
  int: 'a whole number',
  object: 'an object',
  record: 'an object',
}

/** The sentence for a value that the schema needs, and the variables that would set it. */
export function describeMissing(
  state: State,
  keys: Keys,
  issue: SchemaIssue,
): { message: string; variables?: string[] } {
  const secrecy = secrecyOf(state)
  // The name of a variable would spell out a key that is masked.
  const variables = startsWith(keys, secrecy.shownKeys(keys)) ? state.rules.variables(keys) : []
  const origins = variables.map((variable) => describeOrigin(variable.origin()))
  const flag = origins.find((name) => name.startsWith('--'))
  const toSet = listSome(
    origins.filter((name) => name !== flag),
    4,
  )
  const wayOut = flag
    ? `${toSet ? `Set ${toSet}, or pass` : 'Pass'} ${flag}`
    : `Set ${toSet || 'it in a config file or another source'}`
  const saysNoMore = /^(Invalid|Required|Expected)|undefined|missing/.test(issue.message)
  const message = `is missing${saysNoMore ? '' : ` (${secrecy.scrub(issue.message)})`}. ${misplaced(state, variables) ?? wayOut}.`
  return { message, ...(variables.length > 0 && { variables: variables.map(({ name }) => name) }) }
}

/** With a schema that cannot be read, `APP_MAX_POOL` sets `max.pool`, and asking the user to set it would not help. */
function misplaced({ rules, stack }: State, variables: readonly Variable[]): string | undefined {
  if (shapeOf(rules.schema) || variables.length === 0) return undefined
  let found: string | undefined
  for (const layer of layersOf(stack).filter(({ text }) => text)) {
    walk(layer.value, ROOT, (value, keys) => {
      if (isBranch(value)) return true
      found ??= variables.find(({ name }) => name === layer.origin(keys).variable)?.name
      return false
    })
  }
  return (
    found && `${found} is set, but isoconf cannot read which keys this schema has. Give the key a default or an alias`
  )
}

/** A piece of a converted text has the origin of the text. */
export function supplier(state: State, keys: Keys): Origin | undefined {
  let length = keys.length
  while (length > 0 && valueAt(state.resolved, keys.slice(0, length)) === undefined) length--
  return length === 0 && state.rules.base.length === 0 ? undefined : winnerOrigin(state.stack, keys.slice(0, length))
}

/** The sentence for a value that the schema refuses. */
export function describeInvalid(state: State, keys: Keys, issue: SchemaIssue, value: unknown): string {
  return quoteAsWritten(describe(issue, secrecyOf(state), keys, value), spellingsOf(state), keys, value)
}

/** Joi has the value in the middle of a message, and the others at the end. */
const QUOTED_VALUE = / with value .*(?= (fails to match|matches) the )|[,:]? \(?(but )?(received|actual|was|got)\b.*/gis

/** A rule may have changed the case of a secret before a later one quotes it. */
const inEachCase = (text: string): string[] => [text, text.toLowerCase(), text.toUpperCase()]
const secretsInEachCase = oncePer(
  (secrecy: Secrecy) => new KnownSecrets([...secrecy.secretTexts()].flatMap(inEachCase)),
)

function describe(issue: SchemaIssue, secrecy: Secrecy, keys: Keys, value: unknown): string {
  const { code, expected } = issue as { code?: unknown; expected?: unknown }
  // Text in the place of an object may be its members, run together, and they may be secret.
  const forObject = typeof value === 'string' && /^(object|record)$/i.test(String(expected))
  const got = forObject ? 'a text that is no JSON object' : secrecy.show(keys, value)
  if (code === 'invalid_type' && typeof expected === 'string' && /^(Invalid input|Expected)/.test(issue.message)) {
    return `expected ${TYPE_WORDS[expected] ?? `a ${expected}`}, got ${got}`
  }
  // Libraries quote the value, perhaps changed or cut short. Ours is masked, so it takes the place of theirs.
  const hidden = got.startsWith('a text') || secrecy.holdsSecret(keys, value)
  const own = hidden ? issue.message.replace(QUOTED_VALUE, '') : issue.message
  const isSecret = hidden && secrecy.hides(keys, value) && !isBranch(value)
  const scrubbed = secrecy.scrub(own, isSecret ? inEachCase(String(value)) : [])
  const message = hidden ? secretsInEachCase(secrecy).removeAll(scrubbed) : scrubbed
  return isBranch(value) || /\b(received|actual|was|got)\b/.test(message)
    ? message
    : `${message.replace(/\.$/, '')}, got ${got}`
}
