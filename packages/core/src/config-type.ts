import type { Schema } from './layers/standard-schema.js'
import type { ModuleDescription } from './load/module-description.js'
import type { ModuleHandle, ModuleOptions } from './view/module-types.js'
import type { Unvalidated } from './view/option-types.js'
import type { DefaultsInput, FromDefaults, IfKnown, Overrides, PartOf } from './view/value-types.js'
import type { View } from './view/view-type.js'

/** What a `Config` has on every platform. `T` is what it gives, and `Input` is what `with` takes. */
export interface ConfigMembers<T = unknown, Input = T> extends View<T, Input> {
  /**
   * A new instance with one more layer and its own copy of the module registry, resolved and validated again.
   *
   * @example
   * const quick = config.with({ http: { retries: 0 } })
   */
  with(overrides: Overrides<Input, Unvalidated<Input>>): this

  /**
   * The instance of the innermost `run`, if that was made from this one by `with`. Otherwise this instance.
   *
   * @example
   * config.current.get('http.retries')
   */
  get current(): this

  /**
   * Registers a library's defaults on this instance, at any time. A second call for one name and version merges over
   * the first. Views that were already handed out do not change.
   *
   * @example
   * const mailer = config.setModuleDefaults('mailer', { retries: 3 }, '1.1.0')
   * mailer.getConfig({ retries: 0 }).get('retries')
   */
  setModuleDefaults<Output, In>(
    name: string,
    defaults: Overrides<NoInfer<In>>,
    options: ModuleOptions<Output, In> & { readonly schema: Schema<In, Output> },
  ): ModuleHandle<Output, In>
  setModuleDefaults<Defaults extends object>(
    name: string,
    defaults: Defaults & NoInfer<IfKnown<Defaults>>,
    versionOrOptions?: string | (ModuleOptions & { readonly schema?: undefined }),
  ): ModuleHandle<FromDefaults<Defaults>, DefaultsInput<Defaults>>
  setModuleDefaults<Defaults extends object>(
    name: string,
    defaults: Defaults,
    versionOrOptions?: string | (ModuleOptions & { readonly schema?: undefined }),
  ): ModuleHandle<FromDefaults<Defaults>>

  /**
   * A frozen view of a library's settings: its defaults, this instance's values for it, then `overrides`.
   *
   * @example
   * config.getModuleConfig(settings, options).get('smtp.port')
   */
  getModuleConfig<Options, Settings>(
    definition: ModuleDescription & { getConfig(overrides?: Options): Settings },
    overrides?: NoInfer<Options>,
  ): Settings
  /**
   * The same for a module that `setModuleDefaults` registered.
   *
   * @example
   * config.getModuleConfig('mailer', options, '1.1.0').get('smtp.port')
   */
  getModuleConfig<Values = unknown>(
    name: string,
    overrides?: Overrides<NoInfer<Values>>,
    version?: string,
  ): View<Values>

  /**
   * The values that are declared public, as plain data for a page. It throws if one of them is secret.
   *
   * @example
   * response.json(config.toPublic())
   */
  toPublic(): PartOf<T>

  /**
   * Makes libraries read their settings from this instance. Returns the function that withdraws it.
   *
   * @example
   * config.provide()
   */
  provide(): () => void

  /**
   * Calls `work`. In it, and in all that it awaits, libraries read this instance. Any number can run at once.
   *
   * @example
   * await config.with({ mailer: { retries: 0 } }).run(() => sendAll())
   */
  run<Result>(work: () => Result): Result
}
