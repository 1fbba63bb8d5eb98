import { ConfigError } from '../errors/config-error.js'
import { listSome, nearest } from '../errors/suggest.js'
import type { Layer } from '../layers/layer.js'
import { reported } from '../layers/pipeline.js'
import type { Quote } from '../layers/platform.js'
import type { Diagnostic, State } from '../layers/state.js'
import { type Application, extendApplication, quoteBy } from '../load/build.js'
import { isModuleDescription, type ModuleDescription } from '../load/module-description.js'
import { descendsFrom, extendDefinition, lineageOf } from '../modules/extension.js'
import { defined, type Library, marksAlike, type Registration, registered } from '../modules/library.js'
import { Module } from '../modules/module.js'
import { transformedAt, wantedBy } from '../shape/shapes-at.js'
import { oncePer } from '../tree/once-per.js'
import { formatPath, type Keys, lookUp, overlap, toKeys, valueAt } from '../tree/path.js'
import { sameValue } from '../tree/same-value.js'
import { isPlain, kindOf } from '../tree/tree.js'
import type { View } from '../view/view-type.js'
import { staleReads } from './stale-reads.js'
import { ownSection, type PlaceOf, withModules } from './with-modules.js'

/** An application's configuration and the modules on it: all that one `Config` owns. */
export class Registry {
  readonly app: Application
  /** What `setModuleDefaults` registered, by name. Each version has one. */
  readonly #registered = new Map<string, Module[]>()
  #defined = new WeakMap<ModuleDescription, Module>()
  /** The definitions that were read, listed or not, by name. One goes only for another with the same version and secrets. */
  readonly #read = new Map<string, Module[]>()
  /** Called when the modules have changed in a way that `show` reflects. */
  onChange: (() => void) | undefined

  /** `earlier` is a registry over the same platform, whose libraries carry over without being read again. */
  constructor(app: Application, earlier?: Pick<Registry, 'registered' | 'read'>) {
    this.app = app
    for (const { library } of earlier?.registered ?? []) this.#add(this.#registered, library)
    this.#readAnew(earlier?.read ?? [])
  }

  #readAnew(read: readonly Module[]): void {
    this.#defined = new WeakMap()
    for (const each of [...this.app.libraries, ...read.map(({ library }) => library.definition)])
      this.moduleOf(each as ModuleDescription)
  }

  /** The definitions of the `modules` option. */
  get listed(): Module[] {
    return this.app.libraries.map((definition) => this.moduleOf(definition))
  }

  get registered(): Module[] {
    return [...this.#registered.values()].flat()
  }

  get read(): Module[] {
    return [...this.#read.values()].flat()
  }

  /** The modules that the application knows of. Reading a definition that is not listed adds none. */
  get modules(): Module[] {
    return [...this.listed, ...this.registered]
  }

  register(registration: Registration): void {
    const earlier = this.#registeredAs(registration.name, registration.version)
    const quoteFor = (library: Library): Quote => quoteBy(new Module(this.app, library).rules)
    this.#add(this.#registered, registered(this.app, registration, earlier?.library, quoteFor))
    const { read } = this
    if (read.some(({ name }) => hasDefaultsFor(registration, name))) this.#readAnew(read)
    this.onChange?.()
  }

  moduleOf(definition: ModuleDescription): Module {
    let module = this.#defined.get(definition)
    if (!module) {
      if (!isModuleDescription(definition)) {
        const message = `getModuleConfig() takes a name, or what defineModule() returns; got ${kindOf(definition)}.`
        throw new ConfigError('INVALID_ARGUMENT', message)
      }
      module = this.#add(this.#read, defined(definition))
      this.#defined.set(definition, module)
      if (definition.secrets || definition.schema || definition.variables || definition.renamed) this.onChange?.()
    }
    return module
  }

  /** What a definition reads from a scope of this instance. `undefined` if the scope cannot be read as its section. */
  readScope(definition: ModuleDescription, scoped: State, prefix: Keys): View | undefined {
    const [state, name] = [scoped.modules?.app ?? scoped, formatPath(prefix)]
    // A library reads the layers, and a transform may have put something else at this path.
    if (
      transformedAt(state.rules.schema, prefix.slice(0, -1)) &&
      !sameValue(valueAt(state.values, prefix), valueAt(state.resolved, prefix))
    )
      return undefined
    const { libraries } = this.app
    const known = [definition, ...libraries].find((each) => each.name === name && descendsFrom(each, definition))
    const lineage = lineageOf(definition)
    // A wrapper reads the section of a listed extension as that extension of the wrapper would.
    const sibling = libraries.find((each) => each.name === name && descendsFrom(each, lineage[0] as ModuleDescription))
    // The scope then shows the settings of another library.
    if (!known && !sibling && libraries.some((each) => lookUp({ [each.name]: each.defaults }, name))) return undefined
    const extensions = scopesOf(definition)
    const steps = lineageOf(sibling).filter((each) => each.extension && !lineage.includes(each))
    const extended = (): ModuleDescription =>
      steps.reduce(
        (base, each) => extendDefinition(base, { ...each, schema: undefined, ...each.extension }),
        definition,
      )
    const own =
      known ?? extensions.get(sibling ?? name) ?? (sibling ? extended() : extendDefinition(definition, { name }))
    if (!known) extensions.set(sibling ?? name, own)
    const module = this.moduleOf(own)
    // `with` on the scope has made another state.
    return (state === this.app.state ? module : new Registry({ ...this.app, state }, this).moduleOf(own)).view(
      undefined,
    )
  }

  #add(modules: Map<string, Module[]>, library: Library): Module {
    const { name, label, definition } = library
    const marks = (keys: Keys): boolean =>
      library.marks(keys) ||
      [this.#registered, this.#read].some((each) => each.get(name)?.some((other) => other.library.marks(keys)))
    const beside = definition ? this.registered.filter((each) => hasDefaultsFor(each, name)) : []
    const module = new Module(this.app, library, marks, (isAuthored) =>
      beside.flatMap((each) => each.placed(isAuthored)),
    )
    const all = modules.get(name) ?? []
    const replaced = all.findIndex(
      (other) =>
        other.library.label === label && (!definition || marksAlike(definition, other.library.definition ?? {})),
    )
    all[replaced < 0 ? all.length : replaced] = module
    modules.set(name, all)
    return module
  }

  #registeredAs(name: string, version: string | undefined): Module | undefined {
    return this.#registered.get(name)?.find((module) => module.version === version)
  }

  find(name: string, version: string | undefined): Module {
    const module =
      this.#registeredAs(name, version) ?? this.listed.find((each) => each.name === name && each.version === version)
    if (module) return module
    throw unknownModule(name, version, this.modules)
  }

  /** Throws what is wrong with the listed modules, but for missing values, which a call may yet supply. */
  check(): this {
    const errors = this.listed.flatMap((module) => problemAtStart(module) ?? [])
    if (errors.length === 0) {
      const { state } = this.app
      const drafts = state.facts.computed.length > 0 ? this.listed.flatMap((module) => module.draft() ?? []) : []
      if (drafts.length > 0) reported(state, staleReads(state, drafts))
      return this
    }
    if (errors.length === 1 || errors.some(({ issues }) => !issues)) throw errors[0]
    const issues = Object.freeze(errors.flatMap((error) => error.issues ?? []))
    throw new ConfigError('VALIDATION', errors.map(({ message }) => message).join('\n'), { issues })
  }

  /** A registry of its own, with further layers in the application's stack. */
  with(layers: readonly Layer[]): Registry {
    return new Registry(extendApplication(this.app, layers), this).check()
  }

  /** What the instance itself shows: the application's tree, with modules in it at the places that `placeOf` gives. */
  show(placeOf: PlaceOf = ownSection): State {
    const { modules, read } = this
    if (modules.length + read.length === 0) return this.app.state
    // A scope that was handed out must not see the modules that are registered after it.
    const asNow = { registered: this.registered, read }
    const extend = (layers: readonly Layer[]): State =>
      new Registry(extendApplication(this.app, layers), asNow).check().show(placeOf)
    return { ...withModules(this.app.state, { modules, others: read, placeOf }), extend }
  }
}

/** For each definition, the extensions that read a scope, by its path or by what is listed there. */
const scopesOf = oncePer((_: ModuleDescription) => new Map<string | ModuleDescription, ModuleDescription>())

/** Whether what `setModuleDefaults` registered shows in the instance, in the section of a library or around it. */
function hasDefaultsFor({ name, version }: Pick<Registration, 'name' | 'version'>, library: string): boolean {
  return version === undefined && overlap(toKeys(name), toKeys(library))
}

function problemAtStart(module: Module): ConfigError | undefined {
  try {
    module.checkAhead(callMayMend)
    return undefined
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
    // A default that is computed from a value which the call supplies.
    return error.code === 'DEFERRED_FAILED' && module.library.files.some(({ name }) => name === error.origin?.source)
      ? undefined
      : error
  }
}

/** A missing value, or a rule about a whole object, such as "needs a url or a host". */
function callMayMend({ kind, keys }: Diagnostic, { rules, resolved }: State): boolean {
  if (kind !== 'invalid') return kind === 'missing'
  return isPlain(valueAt(resolved, keys)) && wantedBy(rules.schema, keys).some(({ type }) => type === 'object')
}

function unknownModule(name: string, version: string | undefined, modules: readonly Module[]): ConfigError {
  const label = (each: { name: unknown; version: unknown }): string =>
    each.version === undefined ? `"${String(each.name)}"` : `"${String(each.name)}" version ${String(each.version)}`
  const names = modules.map((module) => module.name)
  const meant = names.includes(name) ? undefined : nearest(String(name), names)
  const message = [
    `The module ${label({ name, version })} is not registered${version === undefined && names.includes(name) ? ' without a version' : ''}.`,
    meant && `Did you mean "${meant}"?`,
    modules.length > 0 ? `This instance has ${listSome(modules.map(label), 30)}.` : 'This instance has no modules.',
    !meant && !names.includes(name) && 'Call setModuleDefaults() on it first.',
  ]
  return new ConfigError('UNKNOWN_MODULE', message.filter(Boolean).join(' '), { path: String(name) })
}
