import { ConfigError, type ErrorCode } from '../errors/config-error.js'
import { MAX_BYTES, MAX_DEPTH, overLimit } from '../errors/limits.js'
import type { Origin } from '../errors/origin.js'
import { contributions, originOf } from '../layers/contribution.js'
import type { Stack } from '../layers/stack.js'
import { type Computed, type Facts, NO_FACTS, plainState, type Rules, type State } from '../layers/state.js'
import { abandon, asyncRequired, isThenable, type Steps } from '../layers/steps.js'
import { Secrecy } from '../secrets/secrecy.js'
import { MASK, safeCause } from '../secrets/secret-text.js'
import { adopt } from '../tree/adopt.js'
import { ownCopy } from '../tree/copy.js'
import { Deferred, hasMarkers, isOmitted, Raw, type Reading } from '../tree/markers.js'
import { merge } from '../tree/merge.js'
import { type Found, formatPath, type Keys, lookUp, type Path, pathId, ROOT, startsWith } from '../tree/path.js'
import { child, isBranch, mapBranch, type Tree } from '../tree/tree.js'
import { mergeAt, update } from '../tree/update.js'
import { DeferredCache } from './deferred-cache.js'
import { takesOriginal } from './takes-original.js'
import { ReadTracker } from './track-reads.js'

/**
 * - `now`: asynchronous values are an error, unless an earlier result still holds.
 * - `wait`: for `Config.load`.
 * - `lenient`: values that fail are left out, and earlier results that still hold are used again.
 * - `preview`: the tree so far, for a source. No function of the user's runs; what is unknown is `null`.
 */
export type Mode = 'now' | 'wait' | 'lenient' | 'preview'

/** Told of each value that fails, which is then left out. Without it, the first failure is thrown. */
type Failed = (keys: Keys, error: ConfigError) => void

interface Run extends Computed {
  done?: boolean
  failure?: ConfigError
  /** The run whose result this one is waiting for. A cycle shows as a loop of these. */
  waitsOn?: Run | undefined
  /** It read an asynchronous value that had not arrived, and must start again. */
  blocked?: boolean
}

/** Thrown through whatever reads an asynchronous value before it has arrived. */
const NOT_YET = new Error('This value reads one that is still loading, and will be computed again.')

/** Computes the deferred values and references of a merged tree. The state's `values` are not yet validated. */
export function* resolve(
  rules: Rules,
  stack: Stack,
  mode: Mode,
  earlier: Facts = NO_FACTS,
  failed?: Failed,
): Steps<State> {
  if (hasMarkers(stack.tree)) return yield* new Resolver(rules, stack, mode, earlier, failed).run()
  return plainState(rules, stack)
}

/** All paths in here start at the application's root, also for a module. */
class Resolver {
  readonly #rules: Rules
  readonly #stack: Stack
  readonly #mode: Mode
  readonly #earlier: DeferredCache
  readonly #failed: Failed | undefined
  readonly #runs = new Map<Deferred, Map<string, Run>>()
  readonly #computed: Computed[] = []
  readonly #raws: Set<unknown>
  readonly #failures = new Set<unknown>()
  readonly #tally = { count: 0, characters: 0 }
  readonly #idleTrackers: ReadTracker<Run>[] = []
  #pending: PromiseLike<unknown>[] = []
  #nesting = 0
  #appTree: unknown
  /** Masks the paths in errors. */
  #unresolved: Secrecy | undefined

  constructor(rules: Rules, stack: Stack, mode: Mode, earlier: Facts, failed: Failed | undefined) {
    this.#rules = rules
    this.#stack = stack
    this.#mode = mode
    const outer = rules.outer?.state.facts ?? NO_FACTS
    this.#raws = new Set(outer.raws)
    this.#failed = failed
    const reusable = ({ async, marker }: Computed): boolean =>
      async || (mode === 'lenient' && marker.recipe.kind === 'defer')
    this.#earlier = new DeferredCache([...earlier.computed.filter(reusable), ...(rules.outer?.computed ?? [])])
  }

  *run(): Steps<State> {
    for (;;) {
      const resolved = this.#resolveAll(this.#stack.tree, this.#rules.base) as Tree
      if (this.#pending.length === 0) return this.#state(resolved)
      yield Promise.all(this.#pending.splice(0))
      for (const runs of this.#runs.values()) for (const [id, run] of runs) if (run.blocked) runs.delete(id)
    }
  }

  #state(resolved: Tree): State {
    const facts = { computed: this.#computed, raws: this.#raws }
    return { rules: this.#rules, stack: this.#stack, facts, resolved, values: resolved }
  }

  /** A value with every marker in it resolved. With no `reader`, this is the pass over the whole tree. */
  #resolveAll(given: unknown, keys: Keys, reader?: Run, holder?: Tree): unknown {
    if (!hasMarkers(given)) return given
    if (!reader && this.#rules.only?.every((path) => !startsWith(keys, path) && !startsWith(path, keys))) return given
    let node: unknown
    try {
      node = this.#open(given, keys, reader, holder)
    } catch (error) {
      if (reader) throw error
      if (error !== NOT_YET && this.#failed) this.#failed(keys, error as ConfigError)
      else if (error !== NOT_YET && (this.#mode === 'now' || this.#mode === 'wait')) throw error
      return this.#mode === 'preview' ? null : undefined
    }
    if (!hasMarkers(node) || !isBranch(node) || this.#raws.has(node)) return node
    const branch = node
    return Object.freeze(
      mapBranch(branch, (item, key) =>
        hasMarkers(item) ? this.#resolveAll(item, [...keys, key], reader, branch) : item,
      ),
    )
  }

  /** Resolves a value if it is a marker, and copies it if it is a parsed leaf. Markers below it are left as they are. */
  #open(given: unknown, keys: Keys, reader: Run | undefined, holder: Tree | undefined): unknown {
    let node = given
    for (let round = 0; node instanceof Deferred; round++) {
      if (round > MAX_DEPTH) throw this.#tooDeep(keys)
      node = this.#evaluate(node, keys, reader, holder)
    }
    if (!(node instanceof Raw)) return ownCopy(node)
    if (isBranch(node.value)) this.#raws.add(node.value)
    return node.value
  }

  #evaluate(marker: Deferred, keys: Keys, reader: Run | undefined, holder: Tree | undefined): unknown {
    const runs = this.#runs.get(marker) ?? new Map<string, Run>()
    const id = pathId(keys)
    const known = runs.get(id)
    if (known?.done) return known.value
    const run = known ?? { marker, keys, reads: [], observed: [] }
    if (reader && !run.failure) {
      reader.waitsOn = run
      this.#refuseCycle(reader)
    }
    if (!known) {
      this.#runs.set(marker, runs.set(id, run))
      this.#start(run, holder)
    }
    if (run.done || run.failure) {
      if (reader) reader.waitsOn = undefined
      if (run.failure) throw run.failure
      return run.value
    }
    if (reader) reader.blocked = true
    throw NOT_YET
  }

  #start(run: Run, holder: Tree | undefined): void {
    try {
      if (++this.#nesting > MAX_DEPTH) throw this.#tooDeep(run.keys)
      if (this.#reuse(run, holder)) return
      const result = this.#call(run, holder)
      // A getter's promise is a value, as in node-config.
      if (run.marker.recipe.kind !== 'defer' || !isThenable(result)) this.#finish(run, result)
      else this.#await(run, result)
    } catch (error) {
      this.#fail(run, error)
    } finally {
      this.#nesting--
    }
  }

  #call(run: Run, holder: Tree | undefined): unknown {
    const { kind, compute, outer, below, example } = run.marker.recipe
    if (this.#mode === 'preview' && example !== undefined) return example
    if (kind === 'reference') return this.#adopt(run, compute(this.#reading(run) as never, undefined as never))
    if (this.#mode === 'preview') throw NOT_YET
    if (isOmitted(below) && takesOriginal(compute))
      throw this.#needsOmitted('DEFERRED_FAILED', run, 'the original value')
    const tracker = this.#idleTrackers.pop() ?? this.#newTracker()
    tracker.trackFor(run)
    const self =
      kind === 'getter' ? tracker.standIn(holder, run.keys.slice(0, -1)) : tracker.standIn(...this.#root(outer))
    const args =
      kind === 'getter' ? [] : [self, tracker.standIn(this.#open(below, run.keys, run, holder), run.keys, true)]
    const result = Reflect.apply(compute, self, args)
    // A promise may go on reading after the call, so it keeps its tracker.
    if (isThenable(result)) return result
    const copy = this.#adopt(run, result)
    this.#idleTrackers.push(tracker)
    return copy
  }

  #await(run: Run, result: PromiseLike<unknown>): void {
    if (this.#mode !== 'wait') {
      abandon(result)
      const path = formatPath(run.keys)
      throw this.#own(asyncRequired(`${path}: the deferred value`, this.#origin(run.keys), path))
    }
    run.async = true
    const arrival = Promise.resolve(result).then((value) => this.#finish(run, this.#adopt(run, value)))
    this.#pending.push(arrival.catch((error: unknown) => this.#fail(run, error)))
  }

  /** Copying a result reads through the stand-ins in it, so it can block or fail like the function itself. */
  #adopt(run: Run, result: unknown): unknown {
    const origin = (): Origin => this.#origin(run.keys) ?? { source: 'defer' }
    const isNewText = run.marker.recipe.kind === 'reference' && typeof result === 'string' && !run.alias
    if (isNewText) this.#tally.characters += result.length
    if (this.#tally.characters > MAX_BYTES)
      throw this.#own(overLimit('bytes', 'the text that references expand to', origin()))
    return adopt(result, { origin, keep: this.#raws, depth: run.keys.length, tally: this.#tally })
  }

  #finish(run: Run, value: unknown): void {
    const { above = [] } = run.marker.recipe
    if (run.blocked) return
    run.own = merge(undefined, value)
    run.value = above.reduce((tree, placed) => mergeAt(tree, placed), run.own)
    run.done = true
    this.#computed.push(run)
  }

  #fail(run: Run, error: unknown): void {
    if (error === NOT_YET || (run.blocked && !this.#failures.has(error))) {
      run.blocked = true
      return
    }
    run.blocked = false
    run.waitsOn = undefined
    const ours = this.#failures.has(error) || (error instanceof ConfigError && error.origin !== undefined)
    if (ours) {
      run.failure = this.#own(error as ConfigError)
      return
    }
    const secrecy = new Secrecy(this.#state(this.#stack.tree))
    const hidden = secrecy.readSecret(run) || secrecy.hides(run.keys.slice(this.#rules.base.length), '')
    const cause = safeCause(error, (text) =>
      hidden ? '(the message is withheld, as it may quote a secret)' : secrecy.scrub(text),
    )
    run.failure = this.#error(
      'DEFERRED_FAILED',
      run.keys,
      `computing the value threw ${cause.name}: ${cause.message}`,
      cause,
    )
  }

  #reuse(run: Run, holder: Tree | undefined): boolean {
    const earlier = this.#earlier.find(run, (keys, original) => {
      const { below, outer } = run.marker.recipe
      if (original) return this.#findIn(this.#open(below, run.keys, run, holder), run.keys, keys, run)?.value
      const [root, base] = this.#root(outer)
      return startsWith(keys, base) ? this.#findIn(root, base, keys.slice(base.length), run)?.value : undefined
    })
    if (!earlier) return false
    const { value, own, reads, observed, async } = earlier
    this.#computed.push(Object.assign(run, { value, own, reads, observed, async, done: true }))
    return true
  }

  /** The tree that a deferred value sees, and its path. */
  #root(outer: boolean | undefined): [tree: unknown, keys: Keys] {
    const { base, outer: app } = this.#rules
    if (!outer || !app) return [this.#stack.tree, base]
    this.#appTree ??= update(app.state.resolved, base, () => this.#stack.tree)
    return [this.#appTree, ROOT]
  }

  #newTracker(): ReadTracker<Run> {
    return new ReadTracker(this.#raws, (member, keys, holder, run) => this.#open(member, keys, run, holder))
  }

  /** Finds a path below `root`, which stands at `base`, computing only what lies on the way. */
  #findIn(root: unknown, base: Keys, path: Path, run: Run): Found | undefined {
    const found = lookUp(root, path, (node, key, above) =>
      this.#open(child(node, key), [...base, ...above, key], run, node as Tree),
    )
    return found && { keys: [...base, ...found.keys], value: found.value }
  }

  #reading(run: Run): Reading {
    return {
      read: (path, whole) => {
        const [root, base] = this.#root(run.marker.recipe.outer)
        const found = this.#findIn(root, base, path, run)
        if (!found && isOmitted(lookUp(root, path)?.value)) throw this.#needsOmitted('INVALID_REFERENCE', run, path)
        if (!found) return undefined
        const read = { keys: found.keys, value: this.#resolveAll(found.value, found.keys, run) }
        run.reads.push(read)
        if (whole) run.alias = found.keys
        return read
      },
      conceal: () => {
        run.secret = true
      },
      markText: () => {
        run.text = true
      },
      quote: (text) => {
        const secrecy = new Secrecy(this.#state(this.#stack.tree))
        return secrecy.readSecret(run) ? MASK : secrecy.show(run.keys.slice(this.#rules.base.length), text)
      },
      fail: (code, message) => {
        throw this.#error(code, run.keys, message)
      },
    }
  }

  #refuseCycle(reader: Run): void {
    const chain = [reader]
    for (let run = reader.waitsOn; run; run = run.waitsOn) {
      if (run === reader) {
        const first = reader.waitsOn as Run
        const shown = [...chain.slice(1), reader, first].map(({ keys }) => formatPath(keys)).join(' -> ')
        reader.waitsOn = undefined
        throw this.#error('CYCLE', first.keys, `the value depends on itself: ${shown}. Give one of them a plain value.`)
      }
      chain.push(run)
    }
  }

  #needsOmitted(code: ErrorCode, { keys }: Run, what: string): ConfigError {
    const message = `it needs ${what}, a secret that the snapshot was packed without. Set that with a variable or a source.`
    return this.#error(code, keys, message)
  }

  #tooDeep(keys: Keys): ConfigError {
    return this.#own(overLimit('depth', `${formatPath(keys)}: the chain of computed values`, this.#origin(keys)))
  }

  #origin(keys: Keys): Origin | undefined {
    // Higher layers may have merged into a reference, but it is the one at fault.
    const all = [...contributions(this.#stack, keys.slice(this.#rules.base.length))]
    const author = all.find(({ value }) => value instanceof Deferred) ?? all[0]
    return author && originOf(author)
  }

  #error(code: ErrorCode, keys: Keys, message: string, cause?: Error): ConfigError {
    const { base } = this.#rules
    this.#unresolved ??= new Secrecy(plainState(this.#rules, this.#stack))
    const shown = startsWith(keys, base) ? [...base, ...this.#unresolved.shownKeys(keys.slice(base.length))] : keys
    const path = formatPath(shown)
    return this.#own(new ConfigError(code, `${path}: ${message}`, { origin: this.#origin(keys), path, cause }))
  }

  /** Marks an error as isoconf's own, so that it is not reported as a failure of the functions that it passes through. */
  #own(error: ConfigError): ConfigError {
    this.#failures.add(error)
    return error
  }
}
