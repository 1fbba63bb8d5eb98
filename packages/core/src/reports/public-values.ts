import { ConfigError } from '../errors/config-error.js'
import { listSome } from '../errors/suggest.js'
import type { State } from '../layers/state.js'
import { secrecyOf } from '../secrets/secrecy.js'
import { thaw } from '../tree/copy.js'
import { type Keys, ROOT, startsWith, valueAt } from '../tree/path.js'
import { sameValue } from '../tree/same-value.js'
import { isBranch, isPlain, mapBranch } from '../tree/tree.js'
import { declarationsOf } from '../validate/declarations.js'
import { missingKey } from './missing-key.js'
import { shownPath } from './wording.js'

/** An instance's `toPublic`: a copy of the values that are declared public, each at its path. */
export function publicValues(state: State): unknown {
  const secrecy = secrecyOf(state)
  const leadsToPublic = (keys: Keys): boolean =>
    secrecy.isPublic(keys) ||
    declarationsOf(state.rules.schema).some((each) => each.public && startsWith(each.keys, keys))
  const absence = state.absent.find(({ keys }) => leadsToPublic(keys))
  if (absence) throw missingKey(state, ROOT, absence.keys)

  const maskedIn = (node: unknown, keys: Keys): Keys[] => {
    if (sameValue(secrecy.mask(keys, node), node)) return []
    const members = isPlain(node) && !state.facts.raws.has(node) ? Object.entries(node) : []
    const inner = members.flatMap(([key, member]) => maskedIn(member, [...keys, key]))
    return inner.length > 0 ? inner : [keys]
  }
  const secrets: string[] = []
  const pick = (node: unknown, keys: Keys): unknown => {
    if (secrecy.isPublic(keys)) {
      secrets.push(...maskedIn(node, keys).map((each) => shownPath(state, each)))
      return thaw(node, new Set(), valueAt(state.resolved, keys))
    }
    if (!isBranch(node) || state.facts.raws.has(node)) return undefined
    const members = mapBranch(node, (member, key) => pick(member, [...keys, key]))
    return Object.values(members).some((member) => member !== undefined) ? members : undefined
  }
  const values = pick(state.values, ROOT) ?? {}
  if (secrets.length === 0) return values
  const message = `${listSome(secrets)}: this is declared public, but it is secret, comes from a secret or a _FILE variable, or is no plain data. Take back one of the two.`
  throw new ConfigError('INVALID_OPTION', message, { path: secrets[0] })
}
