// What a command shows of a configuration that has libraries in it.

import {
  EMPTY,
  frozenView,
  isWrapper,
  type Keys,
  keysFor,
  lookUp,
  type Module,
  type ModuleDescription,
  ownSection,
  ROOT,
  registryOf,
  type State,
  update,
  valueAt,
} from '@isoconf/core'
import type { Config } from '@isoconf/node'

/** What a command's path argument points at. */
export interface Selection {
  readonly state: State
  readonly keys: Keys
  /** Not masked. */
  readonly value: unknown
  /** Set when this is what one version of a library gets, and not what the application's own `get` gives. */
  readonly module?: Module
}

/**
 * `mailer:1.1.0`: the section that applies to exactly this version. A wrapper has no section of its own, and stands
 * beside the others of its name, the `versions`, as `mailer:1.1.0+extended` or `mailer:1.1.0+extended2`.
 */
export function versionSection(module: Module, versions: readonly Module[]): Keys {
  const { rules, name, version } = module
  const wrappers = versions.filter((each) => each.name === name && isWrapper(each.library.definition))
  const number = wrappers.indexOf(module) + 1
  const parts = [version, number > 0 && `extended${number > 1 ? number : ''}`].filter(Boolean)
  return parts.length === 0 ? rules.base : [...rules.base.slice(0, -1), `${rules.base.at(-1)}:${parts.join('+')}`]
}

/** The application's tree, and in it all that each definition will get. Versions that share a name stand side by side. */
export function withEveryVersion(config: Config): State {
  return registryOf(config).show(
    (module, versions) =>
      ownSection(module, versions) ?? (module.library.definition && versionSection(module, versions)),
  )
}

/** The application's tree without the definitions that `leaveOut` picks. Their secrets are still known. */
export function without(config: Config, leaveOut: (definition: ModuleDescription) => boolean): State {
  return registryOf(config).show((module, versions) =>
    module.library.definition && leaveOut(module.library.definition) ? undefined : ownSection(module, versions),
  )
}

/** A missing key throws, with the library's suggestion. */
export function selectIn(state: State, config: Config, path: string | undefined): Selection {
  if (path === undefined) return { state, keys: ROOT, value: state.values }
  const value = frozenView(state, ROOT, config.context).get(path)
  return { state, keys: keysFor(state.values, path), value }
}

/** One selection for each version of a library that has the path; for any other path, the application's value. */
export function selectEach(config: Config, path: string | undefined): [Selection, ...Selection[]] {
  const registry = registryOf(config)
  const state = registry.show((module, versions) => ownSection(module, versions) ?? versionSection(module, versions))
  const owners = registry.modules.filter(({ name }) => `${path}.`.startsWith(`${name}.`))
  // A library that cannot be read at all shows no keys, so its error says more than a missing key would.
  for (const module of owners) if (module.library.definition && !module.draft()) module.view(undefined)
  const versions = (name: string): Module[] => owners.filter((module) => module.name === name)
  const [first, ...more] = owners.flatMap((module) => {
    const place = ownSection(module, versions(module.name)) ?? versionSection(module, owners)
    const section = valueAt(state.values, place)
    const found =
      path === module.name
        ? { keys: ROOT, value: section }
        : lookUp(section, String(path).slice(module.name.length + 1))
    return found?.value === undefined ? [] : [{ state, keys: [...place, ...found.keys], value: found.value, module }]
  })
  const isSplit = owners.some((module) => !ownSection(module, versions(module.name)))
  return first && isSplit ? [first, ...more] : [selectIn(withEveryVersion(config), config, path)]
}

/** Several selections as one: a tree that holds each at its own path. */
export function joined([first, ...more]: readonly [Selection, ...Selection[]]): Selection {
  if (more.length === 0) return first
  const value = [first, ...more].reduce<unknown>((tree, each) => update(tree, each.keys, () => each.value), EMPTY)
  return { state: first.state, keys: ROOT, value }
}
