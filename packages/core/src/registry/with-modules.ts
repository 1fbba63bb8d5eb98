import { loadResolver } from '../late.js'
import { contributions } from '../layers/contribution.js'
import type { Layer } from '../layers/layer.js'
import { layersOf } from '../layers/stack.js'
import type { ModuleState, SecretRules, State } from '../layers/state.js'
import { isWrapper } from '../modules/extension.js'
import type { Module } from '../modules/module.js'
import { ByPath } from '../tree/by-path.js'
import { Deferred } from '../tree/markers.js'
import { merge } from '../tree/merge.js'
import { once } from '../tree/once-per.js'
import { type Keys, ROOT, startsWith, valueAt } from '../tree/path.js'
import { sameValue } from '../tree/same-value.js'
import { isBranch, isPlain, mapBranch, type Tree } from '../tree/tree.js'
import { inOnePass, update } from '../tree/update.js'
import { walk } from '../tree/walk.js'

/** Where a module shows in the application's tree, if anywhere. `versions` are all the modules of its name. */
export type PlaceOf = (module: Module, versions: readonly Module[]) => Keys | undefined

/**
 * A module shows in its own section if it has no version, or if it is a definition and no other version has its name.
 * A wrapper shows only where it is the one definition of its name.
 */
export const ownSection: PlaceOf = (module, versions) => {
  const { version, library, rules } = module
  const isRival = (other: Module): unknown =>
    other !== module &&
    (other.library.definition ? isWrapper(library.definition) || !isWrapper(other.library.definition) : other.version)
  const isAlone = library.definition && !versions.some(isRival)
  return isAlone || (version === undefined && !isWrapper(library.definition)) ? rules.base : undefined
}

interface Showing {
  readonly modules: readonly Module[]
  /** Modules of which only the secrets matter. */
  readonly others: readonly Module[]
  readonly placeOf: PlaceOf
}

/** An application's state with modules in it, and the secrets of all its modules known. */
export function withModules(state: State, { modules, others, placeOf }: Showing): State {
  let { resolved, values } = state
  const shown: State[] = []
  const absent = [...state.absent]
  const shownAt = new ByPath<State>()
  const below: Layer[] = []
  const above: Layer[] = []
  const byName = new ByPath<Module>()
  for (const module of modules) byName.add([module.name], module)

  inOnePass((scratch) => {
    // Outer names first, so that `services` does not cover `services.mailer`. A definition covers what is registered for it.
    for (const module of modules.toSorted(
      (a, b) => a.rules.base.length - b.rules.base.length || +!b.library.definition - +!a.library.definition,
    )) {
      const versions = byName.get([module.name])
      const place = placeOf(module, versions)
      if (!place) {
        for (const [keys, value] of versions.length === 1 ? computedFromDefaults(module, state) : []) {
          values = update(values, keys, () => value, scratch)
        }
        continue
      }
      const own = !hasRoom(values, place) ? undefined : module.library.definition ? module.result() : module.draft()
      if (!own) continue
      const section = startsWith(place, module.rules.base) ? withSchemaChanges(module, own, state) : own.values
      const isNested = shownAt.covers(place)
      resolved = update(resolved, place, () => own.resolved, scratch) as Tree
      values = update(values, place, (now) => (isNested && isPlain(now) ? merge(now, section) : section), scratch)
      shown.push(own)
      absent.push(...own.absent.map((each) => ({ ...each, keys: [...place, ...each.keys] })))
      shownAt.add(place, own)
      const placed = (layer: Layer): Layer => ({ ...layer, at: [...place, ...layer.at] })
      below.push(...module.library.files.map(placed))
      above.push(...module.layers.variables.map(placed))
    }
  })

  const bySection = new ByPath<{ module: Module; depth: number }>()
  for (const module of new Set([...modules, ...others])) {
    for (const section of module.rules.outer?.sections ?? []) bySection.add(section, { module, depth: section.length })
  }
  const all = (): ModuleState[] =>
    modules.flatMap((module) => {
      const draft = module.draft()
      return draft
        ? [{ name: module.name, version: module.version, state: draft, findings: () => module.findings() }]
        : []
    })
  const readers = (): State[] => [...new Set([...modules, ...others])].flatMap((module) => module.draft() ?? [])
  const secrets = once((): SecretRules => {
    const own = state.rules.secrets()
    const marks = (keys: Keys): boolean =>
      own.marks(keys) ||
      bySection.along(keys).some(({ module, depth }) => module.rules.secrets().marks(keys.slice(depth)))
    // The application does not know an unlisted library's keys, so it may hold a variable's secret under another path.
    const known = new Set(modules)
    const unlisted = others.filter((module) => !known.has(module)).flatMap((module) => module.draft() ?? [])
    return {
      ...own,
      marks,
      marksNothing: false,
      texts: new Set([...(own.texts ?? []), ...unlisted.flatMap(secretVariables)]),
    }
  })
  // A library's state has all the `raw` values of the application, so only those with more are looked at.
  const withOwnRaws = shown.filter(({ facts }) => facts.raws.size > state.facts.raws.size)
  const raws = new Set([state, ...withOwnRaws].flatMap(({ facts }) => [...facts.raws]))
  return {
    ...state,
    rules: { ...state.rules, secrets },
    facts: { ...state.facts, raws },
    resolved,
    values,
    absent,
    modules: { app: state, shown, shownAt: (keys) => shownAt.along(keys), below, above, all, readers },
  }
}

/** The texts of the variables, flags and stored values that a module marks as secret. */
function secretVariables({ rules, stack }: State): string[] {
  const texts: string[] = []
  for (const layer of layersOf(stack)) {
    walk(layer.text ? layer.value : undefined, layer.at.map(String), (value, keys) => {
      if (value !== undefined && !isBranch(value) && rules.secrets().marks(keys)) texts.push(String(value))
      return true
    })
  }
  return texts
}

/** Whether a module can be put at a path without covering a value of the application's. */
function hasRoom(values: unknown, place: Keys): boolean {
  return place.every((_, depth) => {
    const parent = valueAt(values, place.slice(0, depth))
    return parent === undefined || parent === null || isPlain(parent)
  })
}

/** A module's values, but for those that the application's schema added or changed. The library's variables outrank that. */
function withSchemaChanges(module: Module, own: State, app: State): unknown {
  const { base } = module.rules
  if (!app.rules.schema || !isPlain(valueAt(app.values, base))) return own.values
  const variables = new Set(module.layers.variables)
  const visit = (validated: unknown, keys: Keys): unknown => {
    const [mine, given] = [valueAt(own.values, keys), valueAt(app.resolved, [...base, ...keys])]
    if (isPlain(validated) && isPlain(mine)) {
      return Object.freeze({ ...mine, ...mapBranch(validated, (member, key) => visit(member, [...keys, key])) })
    }
    const isOwn =
      sameValue(validated, given ?? valueAt(own.resolved, keys)) ||
      variables.has(contributions(own.stack, keys).next().value?.layer as Layer)
    return isOwn && mine !== undefined ? mine : validated
  }
  return visit(valueAt(app.values, base), ROOT)
}

/** The application's deferred values that take a default of this module as their `original`, as the module has them. */
function computedFromDefaults(module: Module, app: State): [Keys, unknown][] {
  const { base, outer } = module.rules
  return (outer?.computed ?? []).flatMap(({ keys, marker, value }): [Keys, unknown][] => {
    if (
      !startsWith(keys, base) ||
      !loadResolver().takesOriginal(marker.recipe.compute) ||
      !sameValue(valueAt(app.values, keys), value)
    )
      return []
    const [draft, inner] = [module.draft(), keys.slice(base.length)]
    const winner = valueAt(draft?.stack.tree, inner)
    const isSame = winner instanceof Deferred && winner.recipe.compute === marker.recipe.compute
    return isSame ? [[keys, valueAt(draft?.resolved, inner) ?? value]] : []
  })
}
