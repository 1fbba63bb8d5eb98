import { defaultsLayer, isBranch, type Layer, mapBranch, overridesLayer, registryOf, type Source } from '@isoconf/core'
import { Config, type ConfigOptions, type FilesRead, readerOf, rootOf, Snapshot } from '@isoconf/node'
import { isUntouched, type SettleTimes, settle, statesOf } from '../disk/settle.js'
import { FollowedSource, type SourceFailures } from './followed-source.js'
import type { Candidate, Generation } from './generation.js'
import { SourceChanges } from './source-changes.js'

/** One try at loading: a candidate, or else an error. */
export interface Attempt extends SourceFailures {
  readonly filesRead: FilesRead
  candidate?: Candidate
  error?: unknown
}

/** Loads the same options again and again. */
export class Loader {
  readonly sources: readonly FollowedSource[]
  readonly sourceChanges = new SourceChanges()
  /** Replaced by `reload()`, which tells the sources to try again what they had given up. */
  occasion: object = {}
  readonly #options: ConfigOptions
  readonly #overrides: readonly Source[]
  readonly #signal: AbortSignal
  readonly #cwd = process.cwd()
  readonly #root: string
  #warned = new Set<string>()

  constructor({ sources = [], overrides, ...options }: ConfigOptions, signal: AbortSignal) {
    const { defaults, dirs, files, envFiles } = options
    this.#root = rootOf(options) ?? this.#cwd
    // The caller may change its objects, or the working directory, between loads.
    this.#options = {
      ...options,
      defaults: defaults && (defaultsLayer(defaults).value as object),
      ...(copyOf({ dirs, files, envFiles }) as ConfigOptions),
    }
    // As a source, `overrides` can lie below the runtime file.
    this.#overrides = overrides ? [sourceOf(overridesLayer(overrides))] : []
    this.sources = sources.map((source) => new FollowedSource(source))
    this.#signal = signal
  }

  /** Loads the files as they are at this moment. */
  async load(runtime: Layer | undefined, previous?: Generation): Promise<Attempt> {
    const snapshot = new Snapshot()
    const attempt: Attempt = { filesRead: readerOf(snapshot).disk, retry: false, usedLastValues: [] }
    const sources = [
      ...this.sources.map((source) => source.forLoad(attempt, this.#signal, this.occasion)),
      ...this.#overrides,
    ]
    try {
      const loading = Config.load({
        ...this.#options,
        ...(process.cwd() !== this.#cwd && { root: this.#root }),
        snapshot,
        sources: runtime ? [...sources, sourceOf(runtime)] : sources,
        onWarning: this.#newWarningsOnly(),
      })
      const candidate = { app: registryOf(await this.#unlessClosed(loading)).app, filesRead: attempt.filesRead }
      // Reads the directories of the modules, so that their files are waited for like all others.
      previous?.modulesOver(candidate.app)
      attempt.candidate = candidate
    } catch (error) {
      attempt.error = error
    }
    return attempt
  }

  /**
   * Waits for the files and sources to stop changing and loads them. It starts again if one changed during the load.
   * A source always gives a whole state, so one that never rests is waited for only up to the longest time.
   */
  async loadAtRest(
    runtime: Layer | undefined,
    previous: Generation,
    last: FilesRead,
    times: SettleTimes,
  ): Promise<Attempt> {
    let before = await settle([...last.bytes.keys()], statesOf(previous.filesRead.bytes), times)
    const deadline = performance.now() + (times.usual > 0 ? times.longest : 0)
    for (;;) {
      await this.sourceChanges.settle(times, deadline)
      this.sourceChanges.clear()
      const attempt = await this.load(runtime, previous)
      this.#signal.throwIfAborted()
      const { bytes } = attempt.filesRead
      const after = await settle([...new Set([...before.keys(), ...bytes.keys()])], before, times)
      const sourcesRested = !this.sourceChanges.arePending || performance.now() >= deadline
      if (sourcesRested && isUntouched(before, after) && isUntouched(statesOf(bytes), after)) return attempt
      before = after
    }
  }

  /** Leaves out the warnings of the previous load. Without `onWarning`, core already gives each one only once. */
  #newWarningsOnly(): ConfigOptions['onWarning'] {
    const { onWarning } = this.#options
    const earlier = this.#warned
    const warned = new Set<string>()
    this.#warned = warned
    if (!onWarning) return undefined
    return (message) => {
      warned.add(message)
      if (!earlier.has(message)) onWarning(message)
    }
  }

  /** A source that never answers must not hold up `close`. */
  #unlessClosed<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const stop = (): void => reject(this.#signal.reason)
      if (this.#signal.aborted) stop()
      this.#signal.addEventListener('abort', stop)
      work.then(resolve, reject).finally(() => this.#signal.removeEventListener('abort', stop))
    })
  }
}

const copyOf = (value: unknown): unknown => (isBranch(value) ? mapBranch(value, copyOf) : value)

function sourceOf({ name, value, origin }: Layer): Source {
  return { name, outranksVariables: true, load: () => ({ values: value, origin, partial: true }) }
}
