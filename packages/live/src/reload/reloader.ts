import {
  backOff,
  ConfigError,
  type Layer,
  maskPasswords,
  type Renaming,
  renamingsOf,
  type Source,
  sourceFailure,
  type Vars,
} from '@isoconf/core'
import type { Config, ConfigOptions, FilesRead } from '@isoconf/node'
import { FileWatcher } from '../disk/file-watcher.js'
import { afterFailure, isOutdated } from '../disk/files-read.js'
import type { SettleTimes } from '../disk/settle.js'
import type { Edit } from '../runtime-file/edits.js'
import { RuntimeFile } from '../runtime-file/runtime-file.js'
import type { Change } from './changes.js'
import type { FollowedSource, SourceStatus } from './followed-source.js'
import { type Candidate, Generation } from './generation.js'
import { type Attempt, Loader } from './loader.js'

export interface ReloadOptions {
  readonly runtimeFile: string | undefined
  readonly poll: number | undefined
  readonly settle: number
}

export interface ReloadListener {
  changed(config: Config, previous: Config, changes: readonly Change[]): void
  failed(error: ConfigError): void
}

/** The result of `reload`. */
export interface ReloadResult {
  readonly changes: readonly Change[]
  /** Set when the reload failed, or went ahead with the last values of an optional source. */
  readonly error?: ConfigError
}

/** What `status` gives. It is safe to log. */
export interface LiveStatus {
  /** Why `current` may be out of date: the latest reload failed, or a source that is not optional has an error. */
  readonly error: ConfigError | undefined
  /** In the order of the option `sources`. */
  readonly sources: readonly SourceStatus[]
}

/** Hints that come within this many milliseconds lead to one check of the disk. */
const GROUP_HINTS = 10
const FIRST_RETRY = 500
const LONGEST_RETRY = 30_000

/** Decides when to load, and keeps the last good result. Its jobs run one at a time, in the order they were asked. */
export class Reloader {
  generation!: Generation
  readonly #listener: ReloadListener
  readonly #vars: Vars
  readonly #renamings: readonly Renaming[]
  readonly #closing = new AbortController()
  readonly #times: SettleTimes
  readonly #loader: Loader
  readonly #runtime: RuntimeFile | undefined
  readonly #watcher: FileWatcher
  readonly #stops: (() => void)[] = []
  #queue: Promise<unknown> = Promise.resolve()
  /** What the latest load read, whether or not it succeeded. */
  #filesRead!: FilesRead
  /** While this is set, the files and sources may be newer than `generation`. */
  #loadFailure: ConfigError | undefined
  #runtimeFileFailure: ConfigError | undefined
  #checkTimer: NodeJS.Timeout | undefined
  #retryTimer: NodeJS.Timeout | undefined
  #retries = 0
  /** The messages of the latest failures. A retry does not repeat them. */
  #reported: readonly string[] = []

  constructor(options: ConfigOptions, { runtimeFile, poll, settle }: ReloadOptions, listener: ReloadListener) {
    const { signal } = this.#closing
    this.#listener = listener
    this.#vars = options.vars ?? process.env
    this.#renamings = renamingsOf(options)
    this.#times = { usual: settle, longest: 10 * settle, signal }
    this.#loader = new Loader(options, signal)
    this.#runtime = runtimeFile === undefined ? undefined : new RuntimeFile(runtimeFile, this.#times)
    this.#watcher = new FileWatcher(
      poll,
      () => this.#checkSoon(),
      (error) => this.#reportSoon(() => error),
    )
  }

  get #closed(): boolean {
    return this.#closing.signal.aborted
  }

  start(): Promise<void> {
    return this.#enqueue(async () => {
      try {
        // Before the first load, so that no change falls between the two.
        for (const source of this.#loader.sources) this.#subscribe(source)
        const { candidate, error, retry } = await this.#loader.load(await this.#runtime?.read())
        if (!candidate) throw error
        this.#filesRead = candidate.filesRead
        this.#adopt(new Generation(candidate))
        for (const source of this.#loader.sources) source.adopted()
        this.#planRetry(retry)
        await this.#follow()
      } catch (error) {
        this.#stop()
        await this.#watcher.close()
        throw error
      }
    })
  }

  status(): LiveStatus {
    const followed = this.#loader.sources
    const sources = followed.map((source) => this.#statusOf(source))
    const failing = sources.find(({ error }, index) => error && !followed[index]?.source.optional)
    return { error: this.#loadFailure ?? this.#runtimeFileFailure ?? failing?.error, sources }
  }

  /** The caller says that the files are ready, so only one that looks cut short is waited for. */
  reload(): Promise<ReloadResult> {
    return this.#enqueue(() => {
      this.#loader.occasion = {}
      return this.#reload({ ...this.#times, usual: 0 }, [])
    })
  }

  async edit(caller: string, edit: Edit): Promise<void> {
    const runtime = this.#runtime
    if (!runtime) {
      const message = `${caller} needs a file to keep overrides in. Give watch() the option "runtimeFile".`
      throw new ConfigError('INVALID_OPTION', message)
    }
    if (this.#closed) throw new ConfigError('WRITE_FAILED', `${caller} was called after close(). Nothing was written.`)
    await this.#enqueue(async () => {
      const { generation } = this
      const candidate = await runtime.change(
        (overrides) => edit(overrides, generation.aroundRuntime(this.#renamings)),
        async (layer) => {
          const draft = await generation.withRuntime(layer)
          generation.modulesOver(draft.app) // throws if a module would break
          return draft
        },
      )
      this.#commit(candidate)
      if (this.#loadFailure) this.#retry()
    })
  }

  /** Writes that were already asked for still finish. */
  close(): Promise<void> {
    this.#stop()
    return this.#enqueue(() => this.#watcher.close())
  }

  #stop(): void {
    this.#closing.abort()
    clearTimeout(this.#checkTimer)
    clearTimeout(this.#retryTimer)
    for (const stop of this.#stops.splice(0)) stop()
  }

  #enqueue<T>(job: () => Promise<T> | T): Promise<T> {
    const result = this.#queue.then(job)
    this.#queue = result.then(
      () => {},
      () => {},
    )
    return result
  }

  #subscribe(followed: FollowedSource): void {
    const { source } = followed
    const changed = (): void => {
      this.#loader.sourceChanges.add()
      this.#checkSoon()
    }
    const stop = followed.watch(changed, (error) => this.#reportSoon(() => this.#toConfigError(error, source)))
    this.#stops.push(() => {
      try {
        stop?.()
      } catch (error) {
        if (this.generation) this.#listener.failed(this.#toConfigError(error, source))
      }
    })
  }

  #statusOf(followed: FollowedSource): SourceStatus {
    return followed.status((error, source, vars) => this.#toConfigError(error, source, vars))
  }

  /** Reports after the queued jobs and one more tick, so that the caller of `watch` has had time to listen. */
  #reportSoon(error: () => ConfigError): void {
    void this.#enqueue(() => setImmediate(() => this.#closed || this.#listener.failed(error())))
  }

  #checkSoon(): void {
    if (this.#closed || this.#checkTimer) return
    this.#checkTimer = setTimeout(() => void this.#enqueue(() => this.#check()), GROUP_HINTS)
  }

  async #check(): Promise<void> {
    this.#checkTimer = undefined
    if (this.#closed) return
    const runtime = this.#runtime?.isOutdated ? this.#runtime : undefined
    if (this.#loader.sourceChanges.arePending || isOutdated(this.#filesRead) || (runtime && this.#loadFailure)) {
      await this.#reload(this.#times, [])
      return
    }
    try {
      if (runtime) await this.#commitRuntime(await runtime.read())
    } catch (error) {
      if (this.#closed) return
      this.#runtimeFileFailure = this.#toConfigError(error)
      this.#listener.failed(this.#runtimeFileFailure)
    }
    await this.#follow()
  }

  async #reload(times: SettleTimes, alreadyReported: readonly string[]): Promise<ReloadResult> {
    if (this.#closed) return { changes: [] }
    const errors: ConfigError[] = []
    let changes: readonly Change[] = []
    let runtime: Layer | undefined
    let attempt: Attempt | undefined
    try {
      runtime = await this.#runtime?.read()
      attempt = await this.#loader.loadAtRest(runtime, this.generation, this.#filesRead, times)
      this.#filesRead = attempt.filesRead
      errors.push(...attempt.usedLastValues.flatMap((source) => this.#statusOf(source).error ?? []))
      if (!attempt.candidate) throw attempt.error
      for (const source of this.#loader.sources) source.adopted()
      changes = this.#commit(attempt.candidate)
      this.#loadFailure = undefined
    } catch (thrown) {
      if (this.#closed) return { changes }
      const error = this.#toConfigError(thrown)
      errors.unshift(error)
      this.#loadFailure = error
      // The load never began. The next one reads every source anyway.
      if (!attempt) this.#loader.sourceChanges.clear()
      this.#filesRead = afterFailure(attempt?.filesRead, this.generation.filesRead, this.#failedFile(error))
      // A broken file, or a source that is down, holds back no runtime override.
      if (runtime && !this.generation.hasRuntime(runtime)) {
        changes = await this.#commitRuntime(runtime).catch((refusal) => {
          if (this.#toConfigError(refusal).message !== error.message) errors.push(this.#toConfigError(refusal))
          return []
        })
      }
    }
    this.#reported = errors.map(({ message }) => message)
    for (const error of errors) if (!alreadyReported.includes(error.message)) this.#listener.failed(error)
    this.#planRetry(attempt?.retry ?? false)
    await this.#follow()
    return errors[0] ? { changes, error: errors[0] } : { changes }
  }

  async #commitRuntime(layer: Layer): Promise<readonly Change[]> {
    return this.#commit(await this.generation.withRuntime(layer))
  }

  #failedFile({ origin }: ConfigError): string | undefined {
    return origin?.file === this.#runtime?.path ? undefined : origin?.file
  }

  #planRetry(needed: boolean): void {
    clearTimeout(this.#retryTimer)
    this.#retries = needed ? this.#retries + 1 : 0
    if (!needed || this.#closed) return
    this.#retryTimer = setTimeout(() => this.#retry(), backOff(this.#retries, FIRST_RETRY, LONGEST_RETRY))
  }

  #retry(): void {
    void this.#enqueue(() => this.#reload(this.#times, this.#reported))
  }

  #commit(candidate: Candidate): readonly Change[] {
    const previous = this.generation
    // Made only now, so that it has the modules that were registered during the load.
    const next = new Generation(candidate, previous)
    const changes = next.changesSince(previous)
    this.#runtimeFileFailure = undefined
    if (changes.length > 0 || !next.hasSameInputs(previous)) this.#adopt(next)
    if (changes.length > 0) this.#listener.changed(next.config, previous.config, changes)
    return changes
  }

  #adopt(generation: Generation): void {
    this.generation = generation
    generation.onRegister(() => {
      const { bytes, listings } = generation.filesRead
      const latest = this.#filesRead
      if (generation !== this.generation) return
      for (const [file, each] of bytes) if (!latest.bytes.has(file)) latest.bytes.set(file, each)
      for (const [dir, names] of listings) if (!latest.listings.has(dir)) latest.listings.set(dir, names)
      this.#checkSoon()
    })
  }

  #follow(): Promise<void> {
    const { bytes, listings } = this.#filesRead
    return this.#watcher.follow([...bytes.keys(), ...(this.#runtime ? [this.#runtime.path] : [])], listings.keys())
  }

  #toConfigError(error: unknown, source?: Source, vars = this.#vars): ConfigError {
    if (error instanceof ConfigError) return error
    const subject = source ? `The source "${maskPasswords(source.name)}"` : 'The reload'
    return sourceFailure(subject, error, this.generation.state, vars)
  }
}
