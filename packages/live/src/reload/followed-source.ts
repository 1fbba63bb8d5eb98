import {
  type ConfigError,
  type Following,
  isThenable,
  maskPasswords,
  type Source,
  type SourceContext,
  type Vars,
} from '@isoconf/core'

type Layers = Awaited<ReturnType<Source['load']>>

/** How one source is doing. It is safe to log. */
export interface SourceStatus {
  readonly name: string
  /** When it last gave its values, or confirmed that they had not changed. `undefined` if it never has. */
  readonly lastSuccess: Date | undefined
  /** What is wrong with it now. */
  readonly error: ConfigError | undefined
}

/** What went wrong with the sources during one load. */
export interface SourceFailures {
  /** An asynchronous source failed. It may recover with no notice, so the load must be tried again. */
  retry: boolean
  /** Optional sources that failed, and whose last values were used instead. */
  readonly usedLastValues: FollowedSource[]
}

/** Makes an error that is safe to log of what a source threw. `vars` may hold secrets to leave out. */
type Describe = (error: unknown, source: Source, vars: Vars | undefined) => ConfigError

/** Wraps a source, and remembers from one load to the next what it gave and how it is doing. */
export class FollowedSource {
  readonly source: Source
  #lastLayers: Layers | undefined
  #lastSuccess: number | undefined
  #failure: { error: unknown; readonly inLoad: boolean } | undefined
  #vars: Vars | undefined
  #following: Following | undefined
  /** Asks about the values that are in use, which a load that is under way may not yet have replaced. */
  #problem: Following['problem']

  constructor(source: Source) {
    this.source = source
  }

  status(describe: Describe): SourceStatus {
    const problem = this.#failure ?? { error: this.#problem?.() }
    const error = this.#failure || problem.error ? describe(problem.error, this.source, this.#vars) : undefined
    // Kept, since a later instance may no longer know the secrets that it quotes.
    if (this.#failure) this.#failure.error = error
    const lastSuccess = this.#lastSuccess === undefined ? undefined : new Date(this.#lastSuccess)
    return { name: maskPasswords(this.source.name), lastSuccess, error }
  }

  /** Starts the source's own watch, if it has one. Gives the function that stops it. */
  watch(changed: () => void, report: (error: unknown) => void): (() => void) | undefined {
    this.#following = { changed, report }
    const failed = (error: unknown): void => {
      if (!this.#failure?.inLoad) this.#failure = { error, inLoad: false }
      report(error)
    }
    // A store that still holds what could not be loaded has not recovered.
    const unchanged = (): void => {
      if (!this.#failure?.inLoad && !this.#problem?.()) this.#succeed()
    }
    try {
      return this.source.watch?.(changed, failed, unchanged)
    } catch (error) {
      failed(error)
      return undefined
    }
  }

  /** Call it when the values of the latest load come into use. */
  adopted(): void {
    this.#problem = this.#following?.problem
  }

  /** The source as one load uses it. */
  forLoad(failures: SourceFailures, signal: AbortSignal, occasion: object): Source {
    const { source } = this
    return {
      name: source.name,
      optional: source.optional,
      outranksVariables: source.outranksVariables,
      variableFor: (path) => source.variableFor?.(path),
      load: async (given) => {
        // Copied by descriptors, so that the tree so far is still worked out only on demand.
        const context: SourceContext = Object.create(Object.prototype, {
          ...Object.getOwnPropertyDescriptors(given),
          signal: { value: signal, enumerable: true },
          following: { value: this.#following, enumerable: true },
          occasion: { value: occasion, enumerable: true },
        })
        this.#vars = given.vars
        let loading: ReturnType<Source['load']> | undefined
        try {
          loading = source.load(Object.freeze(context))
          const layers = await loading
          if (source.optional) this.#lastLayers = layers
          this.#succeed()
          return layers
        } catch (error) {
          if (!signal.aborted) this.#failure = { error, inLoad: true }
          failures.retry ||= isThenable(loading)
          // Skipping an optional source that had loaded would switch the application back to its defaults.
          if (!this.#lastLayers) throw error
          failures.usedLastValues.push(this)
          return this.#lastLayers
        }
      },
    }
  }

  #succeed(): void {
    this.#lastSuccess = Date.now()
    this.#failure = undefined
  }
}
