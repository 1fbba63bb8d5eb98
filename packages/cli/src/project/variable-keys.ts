import {
  ByPath,
  declaredIn,
  formatPath,
  isFamily,
  isPlain,
  type Keys,
  layersOf,
  prefixOf,
  ROOT,
  registryOf,
  type State,
  stateOf,
  type Variable,
  walk,
} from '@isoconf/core'
import type { Config } from '@isoconf/node'
import { ownVariables } from './draft.js'
import { declaredSettings } from './library-settings.js'
import { referencesIn } from './written-references.js'

/** The paths that a variable sets, or would if it were set, in the application and in its libraries. */
export function pathsOfVariable(config: Config, name: string): string[] {
  const states = [stateOf(config).state, ...registryOf(config).modules.flatMap((module) => module.draft() ?? [])]
  const inEach = (find: (state: State) => Keys[]): Keys[] =>
    states.flatMap((state) => find(state).map((keys) => [...state.rules.base, ...keys]))
  const variables = declaredVariablesOf(config)
  const declared = (fits: (name: string) => boolean): Keys[] =>
    variables.flatMap((each) => (fits(each.name) ? [each.keys] : []))
  const named = (spelling: string): Keys[] => [
    ...declared((each) => each === spelling),
    ...inEach((state) => namedBy(state, spelling)),
  ]
  const all =
    [
      [...named(name), ...inEach((state) => setBy(state, name))],
      named(name.replace(/_FILE$/, '')),
      declared((each) => isFamily(each) && name.startsWith(prefixOf(each))),
    ].find(({ length }) => length > 0) ?? []
  const found = new ByPath<Keys>()
  for (const keys of all) found.add(keys, keys)
  const outermost = all.filter((keys) => found.along(keys).every(({ length }) => length === keys.length))
  return [...new Set(outermost.map(formatPath))]
}

/** The known keys for which a mapping or a source names the variable. */
function namedBy(state: State, name: string): Keys[] {
  const { rules, stack } = state
  const known = declaredSettings(rules.schema, stack.tree, []).flatMap(({ keys }) =>
    keys.map((_, depth) => keys.slice(0, depth + 1)),
  )
  const isAt = (variables: readonly Variable[], { length }: Keys): boolean =>
    variables.some((each) => each.name === name && each.keys.length === length)
  // A library's rules also give the application's variables, whose keys start at the application's root.
  const guessed = known.filter((keys) => {
    const path = [...rules.base, ...keys]
    return isAt(rules.outer?.state.rules.variables(path) ?? [], path) || isAt(rules.variables(keys), keys)
  })
  const mapped = ownVariables(state).flatMap((each) => (each.name === name ? [each.keys] : []))
  return [...mapped, ...guessed]
}

/** Where the layers have the variable, however its name is spelt, and the values that refer to it. */
function setBy({ stack }: State, name: string): Keys[] {
  const found: Keys[] = []
  for (const layer of layersOf(stack)) {
    walk(layer.value, ROOT, (value, keys) => {
      if (isPlain(value)) return true
      if (layer.authored ? referencesIn(value).includes(name) : layer.origin(keys).variable === name)
        found.push([...layer.at.map(String), ...keys])
      return false
    })
  }
  return found
}

/** The variables that the application and its libraries declare, in the order in which each key tries them. */
export function declaredVariablesOf(config: Config): Variable[] {
  const { app, modules } = registryOf(config)
  const ofLibraries = modules.flatMap(({ library, rules }) =>
    library.variables.flatMap((each) => (each.declared ? { ...each, keys: [...rules.base, ...each.keys] } : [])),
  )
  return [...declaredIn(app.state.rules.schema), ...ofLibraries]
}
