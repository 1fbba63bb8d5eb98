import { expressionFor, maskedPaths, Refusal } from '@isoconf/cli'
import {
  ConfigError,
  declarationsOf,
  EMPTY,
  type Frozen,
  formatPath,
  isSecretVariable,
  keysFor,
  listAround,
  listSome,
  looksGenerated,
  missingKey,
  ROOT,
  type State,
  secrecyOf,
  startsWith,
  stateOf,
  update,
  type Vars,
  walk,
} from '@isoconf/core'
import type { Config, ConfigOptions } from '@isoconf/node'

/**
 * The type of `virtual:isoconf`: the part of `T` that the paths lead to.
 *
 * @example
 * const settings: Picked<z.output<typeof schema>, 'site' | 'api.url'>
 */
export type Picked<T, Paths extends string> = {
  readonly [K in keyof T as K extends Paths ? K : [Below<Paths, K>] extends [never] ? never : K]: K extends Paths
    ? Frozen<T[K]>
    : Picked<NonNullable<T[K]>, Below<Paths, K>>
}

type Below<Paths, K> = Paths extends `${K & string}.${infer Rest}` ? Rest : never

/** The text of a module whose default export has the picked paths and nothing else. It never holds a secret. */
export function pickedModule(config: Config, pick: readonly string[], vars: Vars): string {
  const { state } = stateOf(config)
  let tree: unknown = EMPTY
  for (const path of pick) {
    const keys = keysFor(state.values, path)
    // `get` of a value that `allowUnset` left out throws, and names the variable.
    for (const each of state.absent) if (each.reason === 'unset' && startsWith(each.keys, keys)) config.get(each.keys)
    const value = config.find(path)
    if (value === undefined) throw missingKey(state, ROOT, path, 'pick the object around it')
    const list = listAround(state.values, keys)
    if (list) throw wrongPick(`${path} leads into a list. Pick ${formatPath(list)}.`)
    tree = update(tree, keys, () => value)
  }
  const secrets = [
    ...new Set([...maskedPaths({ state, keys: ROOT, value: tree }), ...fromVariables(tree, vars, state)]),
  ]
  if (secrets.length > 0) {
    const guessed = secrets.find((path) => !secrecyOf(state).isPublic(keysFor(tree, path)))
    const advice = ` If one only looks secret, declare it public: with setting(), or in the options as public: ['${guessed}'].`
    const wayOut = `Pick only the paths beside them.${guessed === undefined ? '' : advice}`
    throw wrongPick(`every visitor could read these secrets: ${listSome(secrets)}. ${wayOut}`)
  }
  return moduleOf(tree, (paths) =>
    wrongPick(`a module cannot hold these values: ${paths}. Pick only the paths beside them.`),
  )
}

/** The text of a module whose default export is `toPublic()`. */
export function publicModule(config: Config, options: ConfigOptions): string {
  const values = config.toPublic()
  const refusal = (problem: string): ConfigError => new ConfigError('INVALID_OPTION', `isoconf/vite: ${problem}`)
  const isDeclared = options.public?.length || declarationsOf(options.schema).some((each) => each.public)
  if (!isDeclared && Object.keys(values).length === 0) {
    throw refusal(`the plugin needs the paths that the page may read. Declare them public, or give { pick: ['site'] }.`)
  }
  return moduleOf(values, (paths) => refusal(`a module cannot hold these public values: ${paths}. Give them as text.`))
}

function moduleOf(tree: unknown, refusal: (paths: string) => ConfigError): string {
  try {
    return `export default ${expressionFor(tree)}\n`
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    throw refusal(listSome(error.lines))
  }
}

/** The paths whose text holds a secret variable. A code file can read one from `process.env`, which leaves no mark. */
function fromVariables(tree: unknown, vars: Vars, state: State): string[] {
  const { clears, ignoresNames } = state.rules.secrets()
  if (ignoresNames) return []
  // Vite gives every page the variables that start with VITE_.
  const secrets = Object.entries(vars).flatMap(([name, text = '']) =>
    !name.startsWith('VITE_') && isSecretVariable(name, text) && looksGenerated(text) ? [text] : [],
  )
  const paths: string[] = []
  walk(tree, ROOT, (value, keys) => {
    if (
      typeof value === 'string' &&
      secrets.some((text) => value.includes(text)) &&
      !clears?.(keys) &&
      !secrecyOf(state).isPublic(keys)
    )
      paths.push(formatPath(keys))
    return true
  })
  return paths
}

function wrongPick(problem: string): ConfigError {
  return new ConfigError('INVALID_OPTION', `The "pick" of isoconf/vite: ${problem}`)
}
