import type { Origin } from '../errors/origin.js'
import { type Contribution, contribution, contributions, originOf, unwrap } from '../layers/contribution.js'
import type { Layer } from '../layers/layer.js'
import { layersOf } from '../layers/stack.js'
import type { State } from '../layers/state.js'
import { isReplacedBySchema } from '../outputs/moved-values.js'
import { type Secrecy, secrecyOf } from '../secrets/secrecy.js'
import { ByPath } from '../tree/by-path.js'
import { ownCopy } from '../tree/copy.js'
import { Deferred } from '../tree/markers.js'
import { MASK } from '../tree/mask.js'
import { keptOn } from '../tree/once-per.js'
import { type Keys, ROOT, startsWith, valueAt } from '../tree/path.js'
import { child, isBranch, mapBranch } from '../tree/tree.js'
import { inOnePass, mergeAt } from '../tree/update.js'
import type { Explanation, LayerInfo } from '../view/report-types.js'
import { suppliedPart } from './as-written.js'

export function explain(
  state: State,
  keys: Keys,
  path: string,
  secrecy: Pick<Secrecy, 'mask'> = secrecyOf(state),
): Explanation {
  // A dump shows the secret keys of an object as one key, `[secret]`. It gets the origin of the object.
  if (keys.at(-1) === MASK && valueAt(state.values, keys) === undefined) {
    return Object.freeze({ ...explain(state, keys.slice(0, -1), path, secrecy), value: MASK, overridden: [] })
  }
  const history = historyOf(state, keys, secrecy === secrecyOf(state)).map(({ value, origin }) =>
    Object.freeze({ value: withOwnLeaves(secrecy.mask(keys, value)), origin }),
  )
  const owner = state.modules?.shownAt(keys).at(-1)
  const inner = keys.slice(owner?.rules.base.length)
  // Where a module's own schema has had its say, the module knows what that did.
  const [author, at] =
    owner?.rules.schema && valueAt(owner.values, inner) === valueAt(state.values, keys) ? [owner, inner] : [state, keys]
  const supplied = history.length > 0 && isSupplied(author, at) && !isReplacedBySchema(author, at)
  return Object.freeze({
    path,
    value: secrecy.mask(keys, valueAt(state.values, keys)),
    origin:
      (supplied && history.shift()?.origin) || Object.freeze({ source: author.rules.schema ? 'schema' : 'defaults' }),
    overridden: Object.freeze(history),
  })
}

/** Other instances share the layers, so a parsed date in one is handed out as a copy. */
function withOwnLeaves(masked: unknown): unknown {
  return isBranch(masked) ? Object.freeze(mapBranch(masked, withOwnLeaves)) : ownCopy(masked)
}

function isSupplied(state: State, keys: Keys): boolean {
  return valueAt(state.resolved, suppliedPart(state, keys)) !== undefined
}

function historyOf(state: State, keys: Keys, masks: boolean): { value: unknown; origin: Origin }[] {
  const shown = state.modules?.shown ?? []
  const inner = (module: State): Keys => keys.slice(module.rules.base.length)
  const owner = state.modules?.shownAt(keys).findLast((module) => isSupplied(module, inner(module)))
  if (owner) return historyOf(owner, inner(owner), masks)
  const part = suppliedPart(state, keys)
  const history = [...contributions(state.stack, part)]
    .flatMap((found) => {
      const origin = originOf(found)
      const lost = state.rules.platform?.envFiles?.lostTo(found, origin, part, masks) ?? []
      return [{ value: givenBy(state, found, keys), origin }, ...lost]
    })
    .filter(({ value }, index) => index === 0 || value !== undefined)
  const below = history.length === 0 && shown.find((module) => startsWith(module.rules.base, keys))
  return below ? historyOf(below, ROOT, masks).slice(0, 1) : history
}

/** What one layer gives for a path. Where the path leads into a computed value, that is the member of its result. */
function givenBy(state: State, found: Contribution, keys: Keys): unknown {
  const at = [...found.layer.at.map(String), ...found.keys]
  const marker = unwrap(found.value)
  if (!(marker instanceof Deferred)) return valueAt(marker, keys.slice(suppliedPart(state, keys).length))
  const inner = keys.slice(at.length)
  if (inner.length === 0) return marker
  const computed = computedByPath(state)
    .get([...state.rules.base, ...at])
    .find((each) => each.marker.recipe.compute === marker.recipe.compute)
  if (!computed) return marker.recipe.scalar ? undefined : marker
  const member = inner.reduce((node, key) => (node instanceof Deferred ? node : child(unwrap(node), key)), computed.own)
  // The member may hold a secret that is marked only where it was read from. Then the marker's text stands for it.
  return member !== undefined && secrecyOf(state).readSecret(computed) ? marker : member
}

const computedByPath = keptOn(({ facts }: State) => ByPath.of(facts.computed))

/** The layers as users think of them: the variables of one mapping or source count as one. */
export function listLayers(state: State, keys: Keys): readonly LayerInfo[] {
  const groups: { name: string; layers: Layer[] }[] = []
  for (const layer of [...(state.modules?.below ?? []), ...layersOf(state.stack), ...(state.modules?.above ?? [])]) {
    const last = groups.at(-1)
    if (last?.name === layer.name && layer.name !== 'overrides') last.layers.push(layer)
    else groups.push({ name: layer.name, layers: [layer] })
  }
  const secrecy = secrecyOf(state)
  const infos = groups.flatMap(({ name, layers }) => {
    const value = inOnePass((scratch) =>
      layers.reduce<unknown>((tree, layer) => mergeAt(tree, layer, scratch), undefined),
    )
    const found = contribution({ ...(layers[0] as Layer), at: ROOT, value }, keys)
    return found ? [Object.freeze({ name, values: withOwnLeaves(secrecy.mask(keys, found.value)) })] : []
  })
  return Object.freeze(infos)
}
