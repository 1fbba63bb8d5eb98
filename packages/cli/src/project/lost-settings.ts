import {
  contributions,
  EMPTY_STACK,
  formatPath,
  isPlain,
  type Keys,
  type Layer,
  listSome,
  type Module,
  once,
  overlap,
  ROOT,
  registryOf,
  secrecyOf,
  walk,
} from '@isoconf/core'
import { Config } from '@isoconf/node'
import { warn } from '../output/terminal.js'

/** Names the settings that were set for a library, and that it would not get from a compiled `tree`. */
export function warnOfLibraries(config: Config, tree: unknown, picks: readonly Keys[]): void {
  const compiled = once(
    () => new Config({ dirs: [], vars: {}, argv: [], defaults: isPlain(tree) ? tree : {}, onWarning() {} }),
  )
  for (const module of registryOf(config).listed) {
    const { definition, label } = module.library
    const state = module.draft()
    if (!state || !definition) continue
    const later = registryOf(compiled()).moduleOf(definition)
    const lost: string[] = []
    walk(state.resolved, ROOT, (value, keys) => {
      if (isPlain(value)) return true
      const path = [...state.rules.base, ...keys]
      const setter = setterOf(module, keys)
      const isLost = setter && (module.layers.variables.includes(setter) || !setterOf(later, keys))
      if (isLost && picks.some((picked) => overlap(path, picked)))
        lost.push(formatPath([...state.rules.base, ...secrecyOf(state).shownKeys(keys)]))
      return false
    })
    if (lost.length > 0)
      warn(
        `${listSome(lost)}: what is set for the library ${label} is not compiled. Set it in a file and keep its section in the schema, or use isoconf snapshot.`,
      )
  }
}

/** The layer that sets a path of a library, unless that is a default. */
function setterOf(module: Module, keys: Keys): Layer | undefined {
  const layer = contributions(module.draft()?.stack ?? EMPTY_STACK, keys).next().value?.layer
  return layer?.schemaDefault || module.library.files.some(({ name }) => name === layer?.name) ? undefined : layer
}
