import {
  type At,
  ConfigError,
  EMPTY,
  type Frozen,
  type IfUnion,
  keysFor,
  overlap,
  type Path,
  type PathIn,
  provideHost,
  registryOf,
  safeCause,
  sameValue,
  secrecyOf,
  stateOf,
  toKeys,
} from '@isoconf/core'
import type { Config, ConfigOptions } from '@isoconf/node'
import { Listeners, requireListener } from './listeners.js'
import { PastSecrets } from './past-secrets.js'
import type { Change } from './reload/changes.js'
import { type LiveStatus, Reloader, type ReloadOptions, type ReloadResult } from './reload/reloader.js'
import { editForReset, editForSet } from './runtime-file/edits.js'

/** What a `change` listener gets. */
export interface ChangeEvent<T = unknown, Input = T> {
  readonly config: Config<T, Input>
  readonly previous: Config<T, Input>
  /** Never empty. */
  readonly changes: readonly Change[]
}

/** What `set` takes at a path: objects in part, since they merge over the layers below, and lists whole. */
export type Setting<T> = T extends readonly unknown[]
  ? Frozen<T>
  : T extends object
    ? { readonly [K in keyof T]?: Setting<T[K]> }
    : unknown extends T
      ? unknown
      : Exclude<T, undefined>

/** Holds the latest `Config`, and replaces it when a file or source changes. Made by `watch`. */
export class Live<T = unknown, Input = T> {
  readonly #reloader: Reloader
  readonly #onWarning: ConfigOptions['onWarning']
  readonly #changes = new Listeners<ChangeEvent>((error) => this.#report(this.#listenerFailure(error)))
  readonly #errors = new Listeners<ConfigError>((error) => this.#warn(this.#listenerFailure(error).message))
  readonly #pastSecrets = new PastSecrets()
  #previous: WeakRef<Config> | undefined

  private constructor(options: ConfigOptions, settings: ReloadOptions) {
    this.#onWarning = options.onWarning
    this.#reloader = new Reloader(options, settings, {
      changed: (config, previous, changes) => {
        this.#previous = new WeakRef(previous)
        this.#pastSecrets.remember(stateOf(previous).state, stateOf(config).state)
        this.#changes.emit(Object.freeze({ config, previous, changes }))
      },
      failed: (error) => this.#report(error),
    })
  }

  /** @internal */
  static async open<T, Input>(options: ConfigOptions, settings: ReloadOptions): Promise<Live<T, Input>> {
    const live = new Live<T, Input>(options, settings)
    await live.#reloader.start()
    return live
  }

  /** The latest good instance. Take it once for each request or job, so that all its reads agree. */
  get current(): Config<T, Input> {
    return this.#reloader.generation.config as never
  }

  /**
   * Listens for new instances, or for failures. Gives the function that stops it. With no `error` listener, a failure
   * is a warning.
   *
   * @example
   * live.on('change', ({ changes }) => logger.info(changes))
   * live.on('error', (error) => logger.error(error))
   */
  on(event: 'change', listener: (event: ChangeEvent<T, Input>) => unknown): () => void
  on<Self>(this: Self, event: 'change', listener: (event: ChangeEvent) => unknown, ..._: IfUnion<Self>): () => void
  on(event: 'error', listener: (error: ConfigError) => unknown): () => void
  on(event: string, listener: (event: never) => unknown): () => void {
    requireListener('on()', listener)
    return this.#listenersOf(event).add(listener as never)
  }

  /**
   * Removes a listener that `on` added.
   *
   * @example
   * live.off('change', listener)
   */
  off(event: 'change' | 'error', listener: (event: never) => unknown): void {
    this.#listenersOf(event).remove(listener)
  }

  /**
   * Calls `listener` with the real new and old value whenever the value at a path, or anything in it, changes.
   * Gives the function that stops it.
   *
   * @example
   * live.onChange('log.level', (level, previous) => logger.setLevel(level))
   */
  onChange<const P extends Path>(
    path: PathIn<T, P>,
    listener: (value: Frozen<At<T, P>>, previous: Frozen<At<T, P>>) => unknown,
  ): () => void
  onChange(given: Path, listener: (value: never, previous: never) => unknown): () => void {
    const path = typeof given === 'string' ? given : toKeys(given)
    requireListener('onChange()', listener)
    return this.#changes.add(({ config, previous, changes }) => {
      const places = [config, previous].map(({ values }) => keysFor(values, path))
      if (!changes.some(({ keys }) => places.some((place) => overlap(keys, place)))) return undefined
      const [now, old] = [config.find(path), previous.find(path)]
      return sameValue(now, old) ? undefined : listener(now as never, old as never)
    })
  }

  /**
   * Says whether `current` is up to date, and gives each source's last success and present error. It makes no request.
   *
   * @example
   * app.get('/ready', (request, response) => response.sendStatus(live.status().error ? 503 : 200))
   */
  status(): LiveStatus {
    return this.#reloader.status()
  }

  /**
   * Makes libraries read their settings from `current`, whichever instance that is when they ask. Returns the function
   * that withdraws it.
   *
   * @example
   * live.provide()
   */
  provide(): () => void {
    return provideHost(() => this.current, registryOf(this.#reloader.generation.config).app.platform)
  }

  /**
   * Reads every file and source now. It never rejects: a failure is in the result, and goes to the `error` listeners.
   *
   * @example
   * process.on('SIGHUP', () => live.reload())
   */
  reload(): Promise<ReloadResult> {
    return this.#reloader.reload()
  }

  /**
   * Puts one override in the runtime file. It resolves once the write is on the disk and `current` shows it, and
   * rejects, with nothing written, if the result would not be valid.
   *
   * @example
   * await live.set('features.search', true)
   */
  set<const P extends Path>(path: PathIn<Input, P>, value: Setting<At<Input, P>>): Promise<void>
  async set(path: Path, value: unknown): Promise<void> {
    await this.#reloader.edit('set()', editForSet(path, value))
  }

  /**
   * Takes one override out of the runtime file, or all of them.
   *
   * @example
   * await live.reset('features.search')
   * await live.reset()
   */
  reset(): Promise<void>
  reset<Self>(this: Self, path: Path, ..._: IfUnion<Self>): Promise<void>
  reset<const P extends Path>(path: PathIn<Input, P>): Promise<void>
  async reset(...args: [path?: Path]): Promise<void> {
    // `reset(undefined)` is a mistake in the caller, and must not drop every override.
    await this.#reloader.edit('reset()', args.length === 0 ? () => EMPTY : editForReset(args[0] as Path))
  }

  /**
   * `redact` of the latest instance. It also replaces the secrets that earlier instances had.
   *
   * @example
   * pino({ hooks: { streamWrite: (line) => live.redact(line) } })
   */
  redact(value: string): string
  redact<Value>(value: Value): Value
  redact(value: unknown): unknown {
    return this.#pastSecrets.redact(stateOf(this.#reloader.generation.config).state, value)
  }

  /**
   * Stops watching, so that the process can exit. Writes that were asked for finish first. `current` stays readable.
   *
   * @example
   * process.once('SIGTERM', () => live.close())
   */
  async close(): Promise<void> {
    await this.#reloader.close()
    this.#changes.clear()
  }

  #listenersOf(event: string): Listeners<ChangeEvent> | Listeners<ConfigError> {
    if (event === 'change' || event === 'error') return event === 'change' ? this.#changes : this.#errors
    throw new ConfigError('INVALID_ARGUMENT', `There is no event "${String(event)}". The events are change and error.`)
  }

  #report(error: ConfigError): void {
    if (this.#errors.isEmpty) this.#warn(`The last good configuration stays in use. ${error.message}`)
    else this.#errors.emit(error)
  }

  #warn(message: string): void {
    try {
      if (this.#onWarning) this.#onWarning(message)
      else process.emitWarning(message, 'ConfigWarning')
    } catch {
      process.emitWarning(message, 'ConfigWarning')
    }
  }

  /** A listener's error may quote a secret of the present instance or of the previous one, so both are masked. */
  #listenerFailure(error: unknown): ConfigError {
    const configs = [this.#reloader.generation.config, this.#previous?.deref()].filter((each) => each !== undefined)
    const cause = safeCause(error, (message) =>
      configs.reduce((text, config) => secrecyOf(stateOf(config).state).scrub(text), message),
    )
    return new ConfigError('LISTENER_FAILED', `A listener threw ${cause.name}: ${cause.message}`, { cause })
  }
}
