import {
  ByPath,
  formatPath,
  isPlain,
  type Keys,
  layersOf,
  ROOT,
  registryOf,
  type State,
  stateOf,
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
  const own = inEach((state) => [...namedBy(state, name), ...setBy(state, name)])
  const all = own.length > 0 ? own : inEach((state) => namedBy(state, name.replace(/_FILE$/, '')))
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
  const { outer, base } = rules
  const ofApplication = (outer?.state ?? state).rules.variables
  const guessed = known.filter((keys) =>
    ofApplication([...base, ...keys]).some(
      (each) => each.name === name && each.keys.length === base.length + keys.length,
    ),
  )
  return [...ownVariables(state).flatMap((each) => (each.name === name ? [each.keys] : [])), ...guessed]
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
