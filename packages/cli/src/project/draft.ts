import {
  type Application,
  type ConfigError,
  construct,
  EMPTY_STACK,
  failuresOf,
  findRounding,
  type Keys,
  type Platform,
  pushAll,
  Registry,
  ROOT,
  reported,
  resolve,
  runLater,
  type State,
  stackUp,
  update,
  type Variable,
  valueAt,
} from '@isoconf/core'
import { Config, type ConfigOptions, NodePlatform } from '@isoconf/node'

/** A configuration that is merged and resolved, but not validated. Computed values that fail are left out. */
export interface Draft extends Application {
  /** Each error, and the paths that it leaves without a value. */
  readonly failures: ReadonlyMap<ConfigError, readonly Keys[]>
}

/** `adjust` gives the members of the platform to replace. */
export async function loadDraft(options: ConfigOptions, adjust?: Adjust): Promise<Draft> {
  const stacking = stackUp(
    options,
    function* (quote) {
      const platform = yield* NodePlatform.open(options, quote, true)
      return Object.assign(platform, adjust?.(platform))
    },
    true,
  )
  const { rules, stack, ...app } = await runLater(stacking)
  const resolved = await runLater(resolve(rules, stack, { mode: 'wait', keepsGoing: true }))
  const state = { ...resolved, diagnostics: [] }
  return { ...app, state: reported(state, findRounding(state)), failures: failuresOf(resolved) }
}

type Adjust = (platform: Platform) => Partial<Platform>

/** An `adjust` for `loadDraft` that keeps the files which pass a test. */
export function onlyFiles(keeps: (file: string) => boolean): Adjust {
  return ({ cascade }) => {
    const files = cascade.files.filter(({ name }) => keeps(name))
    return { cascade: { ...cascade, files }, mergeFiles: () => pushAll(EMPTY_STACK, files) }
  }
}

/** `local.*` is not committed, so other machines start without it. */
export const withoutLocalFiles: Adjust = onlyFiles((file) => !/[\\/]local[-.][^\\/]*$/.test(file))

/** A `Config` that holds the given state of a draft, so that libraries can register on it. */
export function configOver(draft: Draft, state: State): Config {
  return construct(Config, new Registry({ ...draft, state }))
}

/** The variables that the application maps or declares, but for the deprecated ones. */
export function variablesOf({ platform, state }: Pick<Draft, 'platform' | 'state'>): Variable[] {
  return [...platform.cascade.variables, ...state.rules.variables(ROOT).filter(({ declared }) => declared)]
}

/** The variables that a module's own directory maps. Their paths start at the module. */
export function ownVariables({ rules }: State): Variable[] {
  const outer = rules.outer?.state.rules.variables(rules.base).map(({ name }) => name)
  return rules.variables(ROOT).filter(({ name }) => !outer?.includes(name))
}

/** The draft's state, with each reference that failed shown as its `${…}` text. */
export function withFailuresAsText({ state, failures }: Draft): State {
  const values = [...failures.values()]
    .flat()
    .reduce<unknown>((tree, keys) => update(tree, keys, () => valueAt(state.stack.tree, keys)), state.values)
  return { ...state, values }
}
