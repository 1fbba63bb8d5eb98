import { type Keys, startsWith, toKeys, valueAt } from '../tree/path.js'
import type { Tree } from '../tree/tree.js'
import { update } from '../tree/update.js'
import { type Check, isString, recordOf } from './check-options.js'
import type { ModuleDescription } from './module-description.js'

/** A path that has a new name. */
export interface Renaming {
  readonly from: Keys
  readonly to: Keys
}

/** The longest old path comes first, so that the order in which they are written decides nothing. */
export function renamingsOf({ renamed = {} }: Pick<ModuleDescription, 'renamed'>): Renaming[] {
  return Object.entries(renamed)
    .map(([from, to]) => ({ from: toKeys(from), to: toKeys(to) }))
    .sort((a, b) => b.from.length - a.from.length)
}

/** A path under its present name. */
export function presentName(keys: Keys, renamings: readonly Renaming[]): Keys {
  const found = renamings.find(({ from }) => startsWith(keys, from))
  return found ? [...found.to, ...keys.slice(found.from.length)] : keys
}

/** A tree for matching names, in which each old path has the value of its new one. */
export function withOldNames(tree: Tree, renamings: readonly Renaming[]): Tree {
  return renamings.reduce(
    (all, { from, to }) => update(all, from, (old) => old ?? valueAt(all, to) ?? null) as Tree,
    tree,
  )
}

export const isPathText = (text: unknown): boolean =>
  isString(text) && text.split('.').every((key) => key !== '' && key !== '__proto__')

export const RENAMED: Check = [
  "an object of old paths and new ones, like { tries: 'retries' }",
  (value) => recordOf(isPathText)(value) && Object.keys(value as object).every(isPathText),
]
