// A secret that `isoconf snapshot --omit-secrets` left out is missing until it is set, and nothing else stands in for it.
import { ConfigError } from '../errors/config-error.js'
import { listSome } from '../errors/suggest.js'
import { contributions, originOf } from '../layers/contribution.js'
import type { State } from '../layers/state.js'
import { MASK } from '../secrets/secret-text.js'
import { Deferred, isOmitted } from '../tree/markers.js'
import { ByPath, formatPath, type Keys, startsWith, valueAt } from '../tree/path.js'
import { isBranch } from '../tree/tree.js'

/** It hides the values below it, as the secret would have. By `example`, a variable finds the key and its type. */
export function omittedSecret(example: unknown): Deferred {
  return new Deferred({ kind: 'reference', label: MASK, scalar: !isBranch(example), example, compute() {} })
}

/** The paths of the omitted secrets that no higher layer replaces. */
export function omittedIn({ facts, rules, stack }: State): Keys[] {
  return facts.computed
    .filter(({ marker }) => isOmitted(marker))
    .map(({ keys }) => keys.slice(rules.base.length))
    .filter((keys) => isOmitted(valueAt(stack.tree, keys)))
}

/** Throws where the lack of an omitted secret would give a wrong value, and not a missing one. */
export function checkOmitted(state: State): State {
  const { rules, stack, resolved, values, facts, unset = [] } = state
  const omitted = omittedIn(state)
  if (omitted.length === 0) return state
  const readers = new ByPath<Keys>()
  for (const { keys, reads } of facts.computed) {
    // `allowUnset` has left this reader out.
    if (unset.some((each) => startsWith(keys.slice(rules.base.length), each.keys))) continue
    for (const read of reads) readers.add(read.keys, keys)
  }
  const problemAt = (keys: Keys): string | undefined => {
    if (valueAt(resolved, keys) !== undefined) {
      const isList = Array.isArray((valueAt(stack.tree, keys) as Deferred).recipe.example)
      return isList ? 'only some elements of the list are set' : undefined
    }
    if (valueAt(values, keys) !== undefined) return 'the default of the schema would take its place'
    const [reader] = readers.get([...rules.base, ...keys])
    return reader && `${formatPath(reader)} is computed from it`
  }
  for (const keys of omitted) {
    const problem = problemAt(keys)
    if (!problem) continue
    const path = formatPath([...rules.base, ...keys])
    const author = [...contributions(stack, keys)].find(({ value }) => isOmitted(value))
    const names = rules.variables(keys).flatMap((each) => (each.keys.length === keys.length ? each.name : []))
    const wayOut = `Set ${listSome(names, 4) || 'the whole value with a variable or a source'}.`
    const message = `${path}: the snapshot was packed without this secret, and ${problem}. ${wayOut}`
    throw new ConfigError('MISSING_VARIABLE', message, { origin: author && originOf(author), path })
  }
  return state
}
