import {
  type Explanation,
  isBranch,
  type Keys,
  looksSecret,
  MAPPING,
  mapBranch,
  type Origin,
  overlap,
  plainState,
  ROOT,
  rulesForMasking,
  secrecyOf,
  startsWith,
  type Tree,
} from '@isoconf/core'
import { extensionOf, parseText } from '@isoconf/formats'
import { absolute } from '@isoconf/node'
import { notDefined } from './attach.js'
import { equalsDeep } from './compare.js'
import { getPath, type KeyPath, split } from './key-path.js'
import { isMarker, isPromise } from './kinds.js'
import type { Source } from './load.js'
import type { RawConfig } from './raw.js'
import { FROM_FLAG, FROM_VARIABLE } from './startup.js'
import type { Store } from './store.js'
import { variablesOf } from './substitute.js'

/** Who set a value and what it overrode, in the shape of isoconf's `explain`, with secrets masked. */
export function explain(store: Store, path: KeyPath): Explanation {
  const keys = split(path).map(String)
  const value = store.find(undefined, keys)
  if (value === undefined) throw notDefined(path)
  const loaded = store.load.getSources()
  const scoped = store.overrides.map((parsed) => ({ name: 'runWith', parsed }))
  const historyIn = (sources: Source[]) =>
    sources.flatMap((source) => {
      const given = givenBy(source.parsed, keys)
      return given === undefined ? [] : [{ value: given, origin: originIn(source, keys) }]
    })
  const history = historyIn(loaded)
  const held = getPath(store.top, keys)
  if (held !== undefined && wasAssigned(held, getPath(store.load.config, keys))) {
    history.push({ value: held, origin: { source: 'assignment' } })
  }
  const [winner, ...losers] = [...history, ...historyIn(scoped)].reverse()
  const mask = masker([...loaded, ...scoped], store.current())
  return {
    path: keys.join('.'),
    value: mask(value, keys),
    origin: winner?.origin ?? { source: 'assignment' },
    overridden: losers.map((loser) => ({ ...loser, value: mask(loser.value, keys) })),
  }
}

/** A deferred or raw value answers for all that is below it. */
export function givenBy(tree: unknown, keys: Keys): unknown {
  const opaque = (node: unknown): boolean => isMarker(node, 'DeferredConfig') || isMarker(node, 'RawConfig')
  return keys.reduce((node, key) => (opaque(node) ? node : getPath(node, [key])), tree)
}

function wasAssigned(held: unknown, loaded: unknown): boolean {
  if (typeof held === 'object' && !Array.isArray(held)) return held === null && loaded !== null
  return (
    loaded !== undefined &&
    !isPromise(loaded) &&
    !isMarker(loaded, 'RawConfig') &&
    !Object.is(held, loaded) &&
    !equalsDeep(held, loaded)
  )
}

export function originIn({ name, parsed, original }: Source, keys: Keys): Origin {
  if (name === FROM_VARIABLE) return { source: 'NODE_CONFIG', variable: 'NODE_CONFIG' }
  if (name === FROM_FLAG) return { source: 'NODE_CONFIG', variable: '--NODE_CONFIG' }
  if (original === undefined) return { source: name }
  const file = absolute(name)
  const variable = variablesOf.get(parsed as object)?.findLast((each) => overlap(keys, each.keys))
  const origin = variable ? { source: MAPPING, file, variable: variable.name } : { source: 'file', file }
  try {
    return {
      ...origin,
      ...parseText(original, extensionOf(file), { origin, likeNodeConfig: true }).locate(variable?.keys ?? keys),
    }
  } catch {
    // Code, and what only the application's own parser reads, has no lines.
    return origin
  }
}

/** Masks by isoconf's rules. Deferred values are not traced here, so the secrets are also taken out of every text. */
function masker(sources: readonly Source[], top: object): (value: unknown, keys: Keys) => unknown {
  const mapped = sources.flatMap(({ parsed }) =>
    (variablesOf.get(parsed as object) ?? []).filter(({ name, keys }) =>
      looksSecret(name, getPath(parsed, keys) ?? ''),
    ),
  )
  const layers = sources.map((source) => ({
    name: source.name,
    value: withoutMarkers(source.parsed),
    at: ROOT,
    origin: (keys: Keys) => originIn(source, keys),
  }))
  const marks = (keys: Keys): boolean => mapped.some((variable) => startsWith(keys, variable.keys))
  const tree = withoutMarkers(top) as Tree
  const secrecy = secrecyOf(
    plainState(
      rulesForMasking(() => ({ marks })),
      { tree, layers },
    ),
  )
  const scrubbed = (value: unknown): unknown =>
    isBranch(value) ? mapBranch(value, scrubbed) : typeof value === 'string' ? secrecy.scrub(value) : value
  return (value, keys) => scrubbed(secrecy.mask(keys, withoutMarkers(value)))
}

function withoutMarkers(value: unknown, open: readonly unknown[] = []): unknown {
  if (isMarker(value, 'RawConfig')) return withoutMarkers((value as RawConfig).resolve(), open)
  if (isMarker(value, 'DeferredConfig')) return '[deferred]'
  if (open.includes(value)) return '[circular]'
  return isBranch(value) ? mapBranch(value, (item) => withoutMarkers(item, [...open, value])) : value
}
