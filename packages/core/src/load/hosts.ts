// How a library finds the application's instance. Every copy of isoconf in a process shares what is in here.

import { ConfigError } from '../errors/config-error.js'
import type { Origin } from '../errors/origin.js'
import type { Platform, Scope } from '../layers/platform.js'
import { once } from '../tree/once-per.js'
import type { Keys } from '../tree/path.js'
import { processWide } from '../tree/process-wide.js'
import { kindOf } from '../tree/tree.js'
import type { Overrides } from '../view/value-types.js'
import type { View } from '../view/view-type.js'
import type { ModuleDescription } from './module-description.js'

/**
 * What gives a library its settings. A `Config` from any copy or version of isoconf is one.
 *
 * @example
 * const createMailer = (host: ModuleHost) => host.getModuleConfig(settings)
 */
export interface ModuleHost {
  getModuleConfig<Options, Settings>(
    definition: ModuleDescription & { getConfig(overrides?: Options): Settings },
    overrides?: NoInfer<Options>,
  ): Settings
}

/** A view of the settings of the library `Name`, or of an extension of it. */
export interface ModuleView<T = unknown, Input = T, Name extends string = string> extends View<T, Input> {
  /** Only for the compiler. */
  readonly '~library'?: Name
}

/** A scope, or a view of the library `Name`. It lacks the keys of `Input`, so code that takes either can ask for them. */
export type ViewFor<Input, Name> = { explain(path: never): never; readonly '~library'?: Name } & {
  readonly [Key in keyof Input as Key extends keyof View ? never : string extends Key ? never : Key]?: undefined
}

/** What `defineModule` returns: a library's description, and the way to read its settings. */
export interface ModuleDefinition<T = unknown, Input = T, Name extends string = string> extends ModuleDescription {
  readonly name: Name
  /**
   * A frozen view of the library's settings, from the present host, with `overrides` on top. Given a view of this
   * definition or of an extension, it returns that. Given a scope, it reads that section in place of its own.
   *
   * @example
   * settings.getConfig(options).get('smtp.port')
   */
  getConfig(overrides?: Overrides<Input> | ViewFor<Input, Name>): ModuleView<T, Input, Name>
}

/**
 * What `defineModule` returns for `extends`. It reads and gives what `Base` does. If that has the types of an earlier
 * isoconf, which take no view, its views are typed so that they fit its options.
 */
export interface ModuleExtension<
  Base extends { readonly name: string; getConfig(overrides?: never): unknown },
  Name extends string = string,
> extends ModuleDescription {
  readonly name: Name
  readonly getConfig: Base['getConfig'] extends (overrides?: infer Options) => infer Settings
    ? '~library' extends keyof Settings
      ? Base['getConfig']
      : (
          overrides?: Options | ViewFor<NonNullable<Options>, Base['name']>,
        ) => Settings & ViewFor<NonNullable<Options>, Base['name']>
    : never
}

/** What one of the drop-in's sources supplies, rooted at the application. */
export interface DropInLayer {
  readonly name: string
  readonly values: object
  origin(keys: Keys): Origin
  readonly kind: 'file' | 'variables' | 'other'
}

/** Gives the drop-in's values for some sections, low to high. While those stay the same, it gives the same list. */
type DropIn = (sections: readonly string[]) => readonly DropInLayer[]

/** A release that changes this shape must change the key. */
export interface Hosts {
  /** The instance of the innermost `run`. It is made by the first one, since it slows every promise down a little. */
  scope?: Scope<unknown> | undefined
  /** One entry for each `provide` that has not been withdrawn. The last one counts. */
  readonly provided: (() => ModuleHost)[]
  /** The drop-in's `config`, once it is loaded. */
  dropIn?: DropIn | undefined
  /** By label, the libraries that have read the files for want of a host: whether a host would give other values. */
  readonly guests: Map<string, (host: ModuleHost) => boolean>
}

/** All copies of isoconf share this. */
export const hosts: () => Hosts = once(() =>
  processWide<Hosts>('hosts.v1', { scope: undefined, provided: [], dropIn: undefined, guests: new Map() }),
)

export function presentHost(): ModuleHost | undefined {
  const { scope, provided } = hosts()
  return (scope?.getStore() as ModuleHost | undefined) ?? provided[provided.length - 1]?.()
}

/** Makes what `present` gives the host of all libraries. Returns the function that withdraws it. */
export function provideHost(present: () => ModuleHost, platform: Platform): () => void {
  const { provided } = hosts()
  platform.checkHost?.(present)
  const entry = (): ModuleHost => present()
  provided.push(entry)
  return () => {
    if (provided.includes(entry)) provided.splice(provided.indexOf(entry), 1)
  }
}

export function runWithHost<Result>(host: ModuleHost, work: () => Result, platform: Platform): Result {
  if (typeof work !== 'function') {
    throw new ConfigError('INVALID_ARGUMENT', `run() takes a function to call; got ${kindOf(work)}.`)
  }
  const all = hosts()
  all.scope ??= platform.newScope()
  if (all.scope) return all.scope.run(host, work)
  throw new ConfigError(
    'INVALID_ARGUMENT',
    'run() needs AsyncLocalStorage, and there is none here. Use provide(), or assign it to globalThis.AsyncLocalStorage.',
  )
}
