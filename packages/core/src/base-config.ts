import { loadRegistry, loadReports } from './late.js'
import { type Application, extendApplication } from './load/build.js'
import { hosts, type ModuleHost, provideHost, runWithHost } from './load/hosts.js'
import type { ModuleDescription } from './load/module-description.js'
import type { Registry } from './registry/registry.js'
import { copyFields, withLoaded } from './subclass.js'
import { ROOT } from './tree/path.js'
import type { ModuleHandle, ModuleOptions } from './view/module-types.js'
import { BaseView, overridesLayer, repoint, stateOf } from './view/view.js'
import type { View } from './view/view-type.js'

export let registryOf: (config: object) => Registry

/** The class behind `Config` on any platform: a view that owns a registry of modules. */
export class BaseConfig extends BaseView {
  readonly #app: Application
  #modules: Registry | undefined
  /** The instance that `with` made this one from. */
  #parent: BaseConfig | undefined

  static {
    registryOf = (config) => (config as BaseConfig).#registry
  }

  constructor(from: Application | Registry) {
    const app = 'app' in from ? from.app : from
    const registry =
      'app' in from ? from : app.libraries.length > 0 ? new (loadRegistry().Registry)(app).check() : undefined
    super(registry ? () => registry.show() : app.state, ROOT, app.platform.context, () => this.#registry)
    this.#app = app
    if (registry) this.#own(registry)
  }

  get #registry(): Registry {
    return this.#modules ?? this.#own(new (loadRegistry().Registry)(this.#app))
  }

  #own(registry: Registry): Registry {
    registry.onChange = () => repoint(this, () => registry.show())
    this.#modules = registry
    return registry
  }

  override with(overrides: object): this {
    const layers = [overridesLayer(overrides)]
    const next = construct<this>(this.constructor, this.#modules?.with(layers) ?? extendApplication(this.#app, layers))
    next.#parent = this
    const isSubclass = Object.getPrototypeOf(this.constructor) !== BaseConfig
    if (isSubclass) copyFields(this, next)
    return next
  }

  get current(): this {
    const running = hosts().scope?.getStore() as this | undefined
    for (let each: object | undefined = running; each && #parent in each; each = each.#parent)
      if (each === this) return running as this
    return this
  }

  setModuleDefaults(name: string, defaults: object, versionOrOptions: string | ModuleOptions = {}): ModuleHandle {
    return loadRegistry().registerModule(this.#registry, name, defaults, versionOrOptions)
  }

  getModuleConfig(module: string | ModuleDescription, overrides?: object, version?: string): View {
    const registry = this.#registry
    return (typeof module === 'object' ? registry.moduleOf(module) : registry.find(module, version)).view(overrides)
  }

  toPublic(): unknown {
    return loadReports().publicValues(stateOf(this).state)
  }

  provide(): () => void {
    return provideHost(() => this as ModuleHost, this.#app.platform)
  }

  run<Result>(work: () => Result): Result {
    return runWithHost(this as ModuleHost, work, this.#app.platform)
  }
}

/** An instance of `Class`, a `Config` or a subclass of it, over what is already loaded. */
export function construct<Instance>(Class: object, from: Application | Registry): Instance {
  return Reflect.construct(BaseConfig, [from], Class as new () => unknown) as Instance
}

/** The instance that `load` gives. A subclass's constructor runs, so that its fields are set. */
export function constructLoaded<Instance>(
  Class: new (options: never) => Instance,
  options: object,
  app: Application,
): Instance {
  try {
    return withLoaded(Class, app, () => new Class(options as never))
  } catch {
    // If isoconf's own constructor was at fault, this throws its error.
    const instance = construct<Instance>(Class, app)
    // The error is left out, because its message may quote a secret.
    const message = `The constructor of ${Class.name} threw when load() passed it the options, so the instance lacks what it sets. Let it take the options, or use new ${Class.name}().`
    app.platform.warnings.give(message)
    return instance
  }
}
