import { type DropInLayer, hosts, isPlain, type Keys, processWide, sameValue, walk } from '@isoconf/core'
import { cloneExcept } from './clone.js'
import { givenBy, originIn } from './explain.js'
import { getPath, setPath } from './key-path.js'
import type { Branch } from './kinds.js'
import type { Source } from './load.js'
import { rawValues } from './lock.js'
import { raw } from './raw.js'
import type { Store } from './store.js'
import { variablesOf } from './substitute.js'

type DropIn = (names: readonly string[]) => readonly DropInLayer[]

/**
 * Makes libraries that use isoconf's `defineModule` read this configuration, `runWith` included. But a dependency may
 * have loaded it for its own folder, and then put the application's back into the module cache. So the host is the one
 * that is `cached`, if any is.
 */
export function becomeHost(store: Store, cached: () => object | undefined): void {
  const loads = processWide('dropIns.v1', new WeakMap<object, DropIn>())
  const own = dropInOver(store)
  loads.set(store.root, own)
  hosts().dropIn = (names) => (loads.get(cached() as object) ?? own)(names)
}

function dropInOver(store: Store): DropIn {
  /** By the list of a library's sections, and then by the innermost `runWith`. */
  const known = new WeakMap<readonly string[], WeakMap<object, { seen: unknown[]; layers: readonly DropInLayer[] }>>()
  return (names) => {
    const byScope = known.get(names) ?? new WeakMap()
    known.set(names, byScope)
    const scope = store.overrides.at(-1) ?? store
    const paths = names.map((name) => (store.find(undefined, name) === undefined ? [name] : name.split('.')))
    const sections = paths.map((keys) => store.find(undefined, keys))
    const last = byScope.get(scope)
    if (last && sameValue(last.seen, sections)) return last.layers
    const layers = layersOf(store, paths, sections)
    // Until it is locked, the application may assign to the configuration.
    byScope.set(scope, { seen: store.locked ? sections : cloneExcept(sections, rawValues), layers })
    return layers
  }
}

/** The present values of some sections, each in a layer for the source that supplied it. */
function layersOf(store: Store, paths: readonly Keys[], sections: readonly unknown[]): DropInLayer[] {
  const assigned: Source = { name: 'assignment', parsed: undefined }
  const scoped = store.overrides.map((parsed) => ({ name: 'runWith', parsed }))
  const sources: Source[] = [...store.load.getSources(), assigned, ...scoped]
  const trees = new Map<Source, Branch>()
  for (const [index, section] of sections.entries()) {
    walk(section, paths[index] as Keys, (value, keys) => {
      const isRaw = rawValues.has(value as object)
      if (value === undefined || (isPlain(value) && !isRaw && Object.keys(value).length > 0)) return true
      const winner = sources.findLast(({ parsed }) => givenBy(parsed, keys) !== undefined)
      const given = givenBy(winner?.parsed, keys)
      const source = winner && (typeof given === 'object' || given === value) ? winner : assigned
      if (!trees.has(source)) trees.set(source, {})
      placeIn(trees.get(source) as Branch, keys, isRaw ? raw(value) : value)
      return false
    })
  }
  return sources.flatMap((source) => {
    const values = trees.get(source)
    const isFile = source.original !== undefined || source.parsed === store.load.defaults
    const kind = variablesOf.has(source.parsed as object)
      ? 'variables'
      : isFile && source !== assigned
        ? 'file'
        : 'other'
    return values ? [{ name: source.name, values, kind, origin: (keys: Keys) => originIn(source, keys) }] : []
  })
}

/** Unlike node-config's `setPath`, it also sets `null`. */
function placeIn(tree: Branch, keys: Keys, value: unknown): void {
  setPath(tree, keys, true)
  const holder = keys.length > 1 ? (getPath(tree, keys.slice(0, -1)) as Branch) : tree
  holder[keys.at(-1) as string] = value
}
