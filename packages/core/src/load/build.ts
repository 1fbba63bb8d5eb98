import type { Origin } from '../errors/origin.js'
import { loadFamilies, loadLibraries, loadResolver, loadSecrets, loadSourcing, loadValidation } from '../late.js'
import { type Layer, makeLayer } from '../layers/layer.js'
import { adapted, addLayers, check, evaluate, evaluateNow, extend } from '../layers/pipeline.js'
import type { Interpolate, Platform, Quote, Variable, Vars } from '../layers/platform.js'
import type { Source } from '../layers/source.js'
import { EMPTY_STACK, pushAll, type Stack } from '../layers/stack.js'
import { plainState, type Rules, rulesForMasking, type SecretRules, type State } from '../layers/state.js'
import type { Steps } from '../layers/steps.js'
import { ByPath } from '../tree/by-path.js'
import { once } from '../tree/once-per.js'
import { formatPath, ROOT } from '../tree/path.js'
import { overridesLayer } from '../view/view.js'
import type { CoreOptions } from './config-options.js'
import { isFamily } from './declaration.js'
import { declaredIn } from './declared.js'
import type { ModuleDescription } from './module-description.js'
import { pipelineFor } from './pipeline-for.js'
import { renamingsOf } from './renamings.js'

/** An application's configuration before any module is registered. */
export interface Application {
  readonly platform: Platform
  readonly interpolate: Interpolate | undefined
  /** The layers that the application's authors wrote: `defaults` and the files. */
  readonly authored: Stack
  /** The `modules` option. */
  readonly libraries: readonly ModuleDescription[]
  readonly state: State
}

export type OpenPlatform = (quote: Quote) => Steps<Platform>

/** An application's layers, merged but not yet resolved. */
export interface Stacked extends Omit<Application, 'state'> {
  readonly rules: Rules
  readonly stack: Stack
}

export function* build(options: CoreOptions, openPlatform: OpenPlatform, canWait: boolean): Steps<Application> {
  const { platform, interpolate, authored, libraries, rules, stack } = yield* stackUp(options, openPlatform, canWait)
  const state = check(canWait ? yield* evaluate(rules, stack, { canWait }) : evaluateNow(rules, stack))
  return { platform, interpolate, authored, libraries, state }
}

/** Stacks an instance's layers in the documented order. */
export function* stackUp(options: CoreOptions, openPlatform: OpenPlatform, canWait: boolean): Steps<Stacked> {
  const { defaults, overrides, schema, interpolate: expand, allowUnset } = options
  const libraries = options.modules ? [...new Set(options.modules)] : []
  const sources = options.sources ? [...options.sources] : []
  const librariesAt = libraries.length > 0 ? loadLibraries().libraryFinder(libraries) : undefined
  const renamings = options.renamed ? renamingsOf(options) : []
  if (options.renamed) loadLibraries().checkRenamings('new Config()', options)
  const declared = declaredIn(schema)
  const marking = {
    secrets: options.secrets?.map(formatPath) ?? [],
    public: options.public?.map(formatPath) ?? [],
    guessSecrets: options.guessSecrets,
    renamings,
    schema,
    librariesAt,
  }
  const secrets = (): SecretRules => loadSecrets().applicationSecrets(marking)
  const platform = yield* openPlatform((keys, text) => quoteBy({ ...rulesForMasking(secrets), schema })(keys, text))
  // Copying process.env costs more than all the rest, so it is done only for those who keep or list variables.
  const vars: Vars = expand || allowUnset || sources.length > 0 ? platform.copyVars() : {}
  const types = typeof expand === 'object' ? { ...expand.types } : {}
  const interpolate = expand ? loadResolver().interpolator(platform, vars, types) : undefined
  const references =
    interpolate && ((layers: readonly Layer[]) => layers.map((layer) => (layer.authored ? interpolate(layer) : layer)))
  const oldNames = options.renamed && loadLibraries().renaming(renamings, () => rules)
  const named = once(() => [...platform.cascade.variables, ...declared])
  const rules: Rules = {
    base: ROOT,
    pipeline: pipelineFor(
      options,
      vars,
      [references, oldNames].filter((adapt) => adapt !== undefined),
    ),
    platform,
    schema,
    secrets: once(() => {
      const own = secrets()
      const isMarked = (name: string): boolean => named().some((each) => each.name === name && own.marks(each.keys))
      return { ...own, texts: platform.secretTexts?.(isMarked) }
    }),
    variables: variableFinder(named, sources),
    librariesAt,
  }

  const { files, above } = platform.cascade
  const written = adapted(rules, EMPTY_STACK, defaults ? [defaultsLayer(defaults), ...files] : files)
  const authored = written === files ? platform.mergeFiles() : pushAll(EMPTY_STACK, written)
  let stack = addLayers(rules, authored, above)
  const loading = { platform, rules, vars, libraries, declared, renamings, canWait }
  // Declared variables go above the sources, but below the flags.
  const end = sources.findLastIndex((source) => !source.outranksVariables) + 1
  for (const source of sources.slice(0, end)) stack = yield* loadSourcing().loadSource(source, stack, loading)
  if (declared.length > 0) stack = loadValidation().withDeclared(declared, rules, stack, sources)
  for (const source of sources.slice(end)) stack = yield* loadSourcing().loadSource(source, stack, loading)
  if (overrides) stack = addLayers(rules, stack, [overridesLayer(overrides)])
  platform.checkFiles?.(stack, (keys) => loadSecrets().secrecyOf(plainState(rules, stack)).shownKeys(keys))
  return { platform, interpolate, authored, libraries, rules, stack }
}

export function extendApplication(app: Application, layers: readonly Layer[]): Application {
  return { ...app, state: extend(app.state, layers) }
}

export function defaultsLayer(defaults: object, name = 'defaults'): Layer {
  return { ...makeLayer(name, defaults, { origin: (): Origin => ({ source: name }), getters: true }), authored: true }
}

export function quoteBy(rules: Rules): Quote {
  return (keys, text) => loadSecrets().secrecyOf(plainState(rules, EMPTY_STACK)).show(keys, text)
}

/** Makes the function that lists the variables which would set a path, or something below it. */
export function variableFinder(mapped: () => readonly Variable[], sources: readonly Source[] = []): Rules['variables'] {
  const index = once(() => {
    const present = mapped().filter(({ declared }) => !declared?.newName)
    return { below: ByPath.of(present, true), declaredAt: ByPath.of(present.filter(({ declared }) => declared)) }
  })
  return (keys) => {
    const own = index().declaredAt.along(keys)
    const ofFamilies = own
      .filter((each) => each.keys.length < keys.length && isFamily(each.name))
      .map((family) => loadFamilies().memberOf(family, keys))
    const named = sources.flatMap((source) => {
      const name = own.length === 0 || source.outranksVariables ? source.variableFor?.(keys) : undefined
      return name === undefined ? [] : [{ name, keys, origin: () => ({ source: source.name, variable: name }) }]
    })
    return [...index().below.get(keys), ...(index().declaredAt.get(keys).length > 0 ? [] : ofFamilies), ...named]
  }
}
