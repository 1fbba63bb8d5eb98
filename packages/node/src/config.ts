import {
  type Application,
  BaseConfig,
  build,
  type ConfigMembers,
  checkOptions,
  constructLoaded,
  type DefaultsOnly,
  type Inferred,
  isPackedSnapshot,
  type ModuleDescription,
  type ModuleHost,
  runLater,
  runNow,
  type Schema,
  type Steps,
  type TypedLayers,
  takeLoaded,
  VARS_WITH_BINDINGS,
  type WithModules,
} from '@isoconf/core'
import { listings } from './missed-hosts.js'
import { NodePlatform } from './node-platform.js'
import { CONFIG_CHECKS, type ConfigOptions, type StartOptions } from './options.js'

/**
 * One configuration: its own sources, module defaults and overlays, merged into a frozen tree. Instances share
 * nothing but one read of the disk.
 *
 * @example
 * const config = new Config({ dirs: './config', env: 'production', schema })
 * config.get('db.port')
 * config.explain('db.port')
 */
export const Config: ConfigClass = class extends BaseConfig {
  constructor(options: ConfigOptions = {}) {
    const app = takeLoaded(new.target) ?? runNow(start('new Config()', options, false))
    super(app)
    for (const each of app.libraries)
      listings().set(each, { host: this as ModuleHost, warnings: app.platform.warnings })
  }

  static async load(options: ConfigOptions = {}): Promise<object> {
    const app = await runLater(start('Config.load()', options, true))
    // biome-ignore lint/complexity/noThisInStatic: a subclass loads an instance of itself
    return constructLoaded(this ?? Config, options, app)
  }
} as never

/** An instance of `Config`. `T` is what it gives, and `Input` is what `with` takes. */
export interface Config<T = unknown, Input = T> extends ConfigMembers<T, Input> {}

/** The type of the class. A constructor in a class declaration could not infer its result from `defaults`. */
export interface ConfigClass {
  new <T, Input, const Defaults>(
    options: StartOptions<T, Input> & DefaultsOnly<T, Defaults>,
  ): Config<Inferred<T, Defaults>, Input>
  new <T, Input, const Defaults, const Overridden, const Modules extends readonly ModuleDescription[]>(
    options: StartOptions<T, Input> &
      TypedLayers<Input, Defaults, Overridden> & { readonly schema: Schema<Input, T>; readonly modules: Modules },
  ): Config<WithModules<T, Modules, 'gives'>, WithModules<Input, Modules, 'takes'>>
  new <T = unknown, Input = T, const Defaults = object, const Overridden = object>(
    options?: StartOptions<T, Input> & TypedLayers<Input, Defaults, Overridden>,
  ): Config<T, Input>
  /**
   * Like the constructor, and also waits for async sources, deferred values, schemas and config modules.
   *
   * @example
   * const config = await Config.load({ sources: [vault({ path: 'secret/data/app' })] })
   */
  load<T, Input, const Defaults>(
    options: StartOptions<T, Input> & DefaultsOnly<T, Defaults>,
  ): Promise<Config<Inferred<T, Defaults>, Input>>
  /** Like the constructor, and also waits for async sources, deferred values, schemas and config modules. */
  load<T, Input, const Defaults, const Overridden, const Modules extends readonly ModuleDescription[]>(
    options: StartOptions<T, Input> &
      TypedLayers<Input, Defaults, Overridden> & { readonly schema: Schema<Input, T>; readonly modules: Modules },
  ): Promise<Config<WithModules<T, Modules, 'gives'>, WithModules<Input, Modules, 'takes'>>>
  /**
   * Like the constructor, and also waits for async sources, deferred values, schemas and config modules.
   *
   * @example
   * const config = await Config.load({ sources: [vault({ path: 'secret/data/app' })] })
   */
  load<T = unknown, Input = T, const Defaults = object, const Overridden = object>(
    options?: StartOptions<T, Input> & TypedLayers<Input, Defaults, Overridden>,
  ): Promise<Config<T, Input>>
}

function start(caller: string, options: ConfigOptions, canWait: boolean): Steps<Application> {
  checkOptions(
    caller,
    options,
    isPackedSnapshot(options?.snapshot) ? { ...CONFIG_CHECKS, vars: VARS_WITH_BINDINGS } : CONFIG_CHECKS,
  )
  return build(options, (quote) => NodePlatform.open(options, quote, canWait), canWait)
}
