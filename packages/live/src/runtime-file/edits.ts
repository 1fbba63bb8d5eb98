import {
  adopt,
  ConfigError,
  EMPTY,
  forbiddenKey,
  formatPath,
  isBranch,
  isIndex,
  isPlain,
  type Keys,
  keysFor,
  kindOf,
  merge,
  type Path,
  presentName,
  type Renaming,
  sameValue,
  type Tree,
  toKeys,
  update,
  valueAt,
  walk,
} from '@isoconf/core'

/** What the overrides go over. */
export interface Around {
  /** The merged tree of all other layers. */
  readonly below: Tree
  /** What the instance gives. It also has the lists that references, schemas and libraries supply. */
  readonly values: unknown
  /** Those of the application and of its libraries. */
  readonly renamings: readonly Renaming[]
}

/** Gives the new overrides, from the present ones. */
export type Edit = (overrides: Tree, around: Around) => Tree

/** The edit of `set`. The arguments are checked and copied at once, since the write comes later. */
export function editForSet(given: Path, data: unknown): Edit {
  const path = checked('set()', given)
  const value = adopt(data, { origin: () => ({ source: 'set()' }) })
  walk(value, toKeys(path), (node, keys) => {
    if (isBranch(node) || node === null || /^(string|boolean)$/.test(typeof node) || Number.isFinite(node)) return true
    const what = typeof node === 'number' ? String(node) : kindOf(node)
    const wayOut = node === undefined ? 'To remove an override, call reset(path).' : 'Give it as text, or a JSON value.'
    throw refusal('set()', keys, `the runtime file is JSON, which cannot hold ${what}. ${wayOut}`)
  })
  return (overrides, { below, values, renamings }) => {
    const merged = merge(below, overrides)
    const keys = keysFor(merged, path)
    for (const [depth, key] of keys.entries()) {
      const parent = keys.slice(0, depth)
      const written = valueAt(merged, parent)
      const list = isBranch(written) || !isIndex(key) ? written : valueAt(values, presentName(parent, renamings))
      if (!Array.isArray(list)) continue
      // A list replaces the one below it, so the file cannot hold one element alone.
      const isOurs = list === valueAt(overrides, parent) && isIndex(key) && Number(key) <= list.length
      if (!isOurs) throw refusal('set()', keys, `"${formatPath(parent)}" is a list. Set the whole list.`)
    }
    return update(otherNames(keys, renamings).reduce(without, overrides), keys, () => value) as Tree
  }
}

/** The edit of `reset(path)`. */
export function editForReset(given: Path): Edit {
  const path = checked('reset()', given)
  return (overrides, { renamings }) => {
    const keys = keysFor(overrides, path)
    return [keys, ...otherNames(keys, renamings)].reduce(without, overrides)
  }
}

/** The file may hold a renamed key under its old name or its new one. */
function otherNames(keys: Keys, renamings: readonly Renaming[]): Keys[] {
  const present = presentName(keys, renamings)
  const old = renamings.map(({ from, to }) => presentName(present, [{ from: to, to: from }]))
  return [present, ...old].filter((other) => !sameValue(other, keys))
}

/** Overrides without a path. Objects that this leaves empty go too. */
function without(overrides: Tree, path: Keys): Tree {
  let keys = path
  if (valueAt(overrides, keys) === undefined) return overrides
  const list = keys.findIndex((_, depth) => !isPlain(valueAt(overrides, keys.slice(0, depth))))
  if (list >= 0) throw refusal('reset()', keys, `"${formatPath(keys.slice(0, list))}" is a list. Reset the whole list.`)
  while (keys.length > 0 && Object.keys(valueAt(overrides, keys.slice(0, -1)) as Tree).length === 1) {
    keys = keys.slice(0, -1)
  }
  return keys.length === 0 ? EMPTY : (update(overrides, keys, () => undefined) as Tree)
}

function checked(caller: string, path: Path): Path {
  const keys = toKeys(path)
  if (keys.includes('__proto__')) throw forbiddenKey(keys, { source: caller })
  if (keys.length === 0 || (typeof path === 'string' && keys.includes(''))) {
    throw new ConfigError('INVALID_ARGUMENT', `${caller} takes a path like 'log.level'; this one lacks a key.`)
  }
  return typeof path === 'string' ? path : keys
}

function refusal(caller: string, keys: Keys, problem: string): ConfigError {
  const path = formatPath(keys)
  return new ConfigError('INVALID_ARGUMENT', `${path}: ${problem}`, { origin: { source: caller }, path })
}
