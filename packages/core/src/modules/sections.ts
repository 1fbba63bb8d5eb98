import { ConfigError } from '../errors/config-error.js'
import { contributions, winnerOrigin } from '../layers/contribution.js'
import type { Layer } from '../layers/layer.js'
import type { LibraryKeys } from '../layers/source.js'
import { layersNear, stepsOf } from '../layers/stack.js'
import type { State } from '../layers/state.js'
import type { Application } from '../load/build.js'
import { Deferred, freezeBranch, hasMarkers, Raw, Replace } from '../tree/markers.js'
import { formatPath, type Keys, lookUp, ROOT, startsWith, valueAt } from '../tree/path.js'
import { child, isBranch, isPlain, kindOf, mapBranch, type Tree } from '../tree/tree.js'
import { sectionNames, sectionOf } from './description.js'

/** Where a module stands in the application's tree, then the version sections that apply, least specific first. */
export function findSections(tree: Tree, name: string, version: string | undefined): Keys[] {
  const versionSections = sectionNames(name, version).slice(1)
  return [
    sectionOf(tree, name),
    ...versionSections.flatMap((each) => [lookUp(tree, each)?.keys].filter((keys) => keys !== undefined)),
  ]
}

/** What one of the application's layers says of one section, rooted at the section. */
export interface SectionLayer {
  readonly layer: Layer
  readonly section: Keys
  /** It is the application's `defaults`, or a file. */
  readonly isAuthored: boolean
}

/**
 * What the application's layers say of a module's sections, in the application's order. They are merged over the
 * module's defaults one by one, so that `replace`, `original` and a variable that sets one element all see those.
 * `keysAfter` tells a source that matches names what the module has, given the layers so far.
 */
export function sectionLayers(
  app: Application,
  sections: readonly Keys[],
  keysAfter: (found: readonly SectionLayer[]) => LibraryKeys,
): SectionLayer[] {
  const { state } = app
  const authored = new Set(stepsOf(app.authored))
  const setWhole = sections.map((section) => ({ section, by: wholeSetter(state, section) }))
  let found: SectionLayer[] = []
  for (const step of stepsOf(state.stack)) {
    const isAuthored = authored.has(step)
    const rematched = step.rematch?.(keysAfter(found))
    for (const layer of layersNear(rematched ?? step.layers, sections)) {
      // A module reads the sections as they were before the application's schema.
      if (layer.schemaDefault) continue
      for (const { section, by } of setWhole) {
        const { wipes, part } =
          layer === by ? { wipes: true, part: wholeSection(state, section) } : partOf(layer, section)
        if (wipes) found = found.filter((each) => each.section !== section)
        if (part) found.push({ layer: fromApp(part), section, isAuthored })
      }
    }
  }
  return found
}

/** The layer that makes a section something other than a plain object: a computed value, or a mistake. */
function wholeSetter({ stack }: State, section: Keys): Layer | undefined {
  if (isPlain(valueAt(stack.tree, section))) return undefined
  return [...contributions(stack, section)].find(({ value }) => !isPlain(value))?.layer
}

/** A section that is itself computed or raw has no layers to follow: it comes as the application resolved it. */
function wholeSection(app: State, section: Keys): Layer | undefined {
  const value = valueAt(app.resolved, section)
  if (value === undefined || value === null) return undefined
  const origin: Layer['origin'] = (keys) => winnerOrigin(app.stack, [...section, ...keys]) ?? { source: 'defer' }
  if (!isPlain(value)) {
    const path = formatPath(section)
    const message = `${path}: a module's section must be an object; got ${kindOf(value)}. Put its settings under it.`
    throw new ConfigError('NOT_AN_OBJECT', message, { origin: origin(ROOT), path })
  }
  const top = origin(ROOT)
  return { name: top.file ?? top.source, value: asResolved(app, value, true), at: ROOT, origin }
}

/** A part of the application's resolved tree, fit to be merged again: what was `raw` there is `raw` here. */
export function asResolved(app: State, node: unknown, isTop = false): unknown {
  if (!isBranch(node)) return node
  if (!isTop && (app.facts.raws.has(node) || !Object.isFrozen(node))) return new Raw(node)
  return freezeBranch(mapBranch(node, (item) => asResolved(app, item)))
}

/** `wipes`: the layer discards what the application's lower layers said about the section. */
export function partOf(layer: Layer, section: Keys): { wipes?: boolean; part?: Layer } {
  const at = layer.at.map(String)
  if (!startsWith(section, at))
    return startsWith(at, section) ? { part: { ...layer, at: layer.at.slice(section.length) } } : {}
  const rest = section.slice(at.length)
  let node = layer.value
  let wipes = false
  for (const key of rest) {
    wipes ||= node !== undefined && !isPlain(node)
    node = child(node instanceof Replace ? node.value : node, key)
  }
  wipes ||= node !== undefined && !isPlain(node)
  if (!isPlain(node instanceof Replace ? node.value : node)) return { wipes }
  return {
    wipes,
    part: { ...layer, at: ROOT, value: node, origin: (keys) => layer.origin([...rest, ...keys]) },
  }
}

/** The application's deferred values keep seeing the application's tree. */
function fromApp(layer: Layer): Layer {
  return hasMarkers(layer.value)
    ? mapLeaves(layer, (leaf) => (leaf instanceof Deferred ? leaf.with({ outer: true }) : leaf))
    : layer
}

/** A layer with each leaf and marker in it mapped. `map` gets paths that start where the layer's `at` does. */
export function mapLeaves(layer: Layer, map: (leaf: unknown, keys: Keys) => unknown): Layer {
  const visit = (node: unknown, keys: Keys): unknown => {
    if (node instanceof Replace) return new Replace(visit(node.value, keys))
    if (!isBranch(node)) return map(node, keys)
    return freezeBranch(mapBranch(node, (item, key) => visit(item, [...keys, key])))
  }
  return { ...layer, value: visit(layer.value, layer.at.map(String)) }
}
