import {
  type Compared,
  contributions,
  differences,
  formatPath,
  type Keys,
  overlap,
  ROOT,
  type State,
  sameData,
  sameValue,
  secrecyOf,
  valueAt,
} from '@isoconf/core'

/** One value that differs between two instances. It is safe to log: secrets are masked. */
export interface Change {
  readonly path: string
  /** The same path, one key an element, for keys that hold dots. */
  readonly keys: readonly string[]
  /** `undefined` when the key is new. */
  readonly previous: unknown
  /** `undefined` when the key is gone. */
  readonly value: unknown
}

/** Whether both loads read the same bytes from a file. */
export type SameFile = (file: string) => boolean

/** Objects are compared by key. A list, and an object that came or went, is one change. */
export function changesBetween(before: State, after: State, sameFile: SameFile): readonly Change[] {
  const changes = changesOf(before, after, sameFile, ROOT)
  const earlier = before.modules?.all() ?? []
  // A versioned module is not in the instance's tree, and may change while none of its sections there does.
  for (const { name, version, state } of after.modules?.all() ?? []) {
    const old = earlier.find((each) => each.name === name && each.version === version)
    if (version === undefined || !old) continue
    const sections = [old.state, state].flatMap((each) => each.rules.outer?.sections ?? [])
    const isListed = changes.some(({ keys }) => sections.some((section) => overlap(keys, section)))
    if (!isListed) changes.push(...changesOf(old.state, state, sameFile, [`${name}:${version}`]))
  }
  return Object.freeze(changes)
}

function changesOf(before: State, after: State, sameFile: SameFile, base: Keys): Change[] {
  const compared = (state: State): Compared => ({
    values: state.values,
    mask: (keys, value) => secrecyOf(state).mask(keys, value),
  })
  return differences(compared(before), compared(after))
    .filter(({ keys }) => !isRemade(before, after, keys, sameFile))
    .map((difference) => {
      const keys = Object.freeze([...base, ...difference.keys])
      return Object.freeze({ path: formatPath(keys), keys, previous: difference.before, value: difference.after })
    })
}

/**
 * Each load makes new functions and class instances, which equal nothing. They count as the same when a schema made
 * them of the same input, or when they stand in a file that has not changed.
 */
function isRemade(before: State, after: State, keys: Keys, sameFile: SameFile): boolean {
  if (!sameData(valueAt(before.values, keys), valueAt(after.values, keys))) return false
  const input = valueAt(after.resolved, keys)
  if (input !== undefined && sameValue(valueAt(before.resolved, keys), input)) return true
  const [old, now] = [before, after].map((state) => {
    const winner = contributions(state.stack, keys).next().value
    return winner && winner.value === valueAt(state.resolved, keys) ? winner.layer.origin(ROOT).file : undefined
  })
  return now !== undefined && old === now && sameFile(now)
}
