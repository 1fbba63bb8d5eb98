import { ConfigError, type ErrorCode } from '../errors/config-error.js'
import { MAX_BYTES, MAX_DEPTH, overLimit } from '../errors/limits.js'
import type { Origin } from '../errors/origin.js'
import { loadSecrets, loadValidation } from '../late.js'
import { contributions, originOf } from '../layers/contribution.js'
import type { Stack } from '../layers/stack.js'
import {
  type Absence,
  type Computed,
  type Diagnostic,
  NO_FACTS,
  plainState,
  type Rules,
  type State,
} from '../layers/state.js'
import { abandon, asyncRequired, isThenable, type Steps } from '../layers/steps.js'
import { diagnostic } from '../load/diagnostics.js'
import type { Mode, Resolving } from '../load/resolving.js'
import type { Secrecy } from '../secrets/secrecy.js'
import { adopt } from '../tree/adopt.js'
import { ByPath } from '../tree/by-path.js'
import { ownCopy } from '../tree/copy.js'
import { Deferred, hasMarkers, isOmitted, Raw, type Reading } from '../tree/markers.js'
import { MASK } from '../tree/mask.js'
import { merge } from '../tree/merge.js'
import {
  type Found,
  formatPath,
  type Keys,
  lookUp,
  overlap,
  type Path,
  ROOT,
  startsWith,
  valueAt,
} from '../tree/path.js'
import { child, isBranch, mapBranch, type Tree } from '../tree/tree.js'
import { mergeAt, update } from '../tree/update.js'
import { DeferredCache } from './deferred-cache.js'
import { takesOriginal } from './takes-original.js'
import { ReadTracker } from './track-reads.js'

/** One try at computing a marker at one path. */
interface Computation extends Computed {
  /**
   * - `started`: its function is running, or its promise is pending.
   * - `blocked`: it read an asynchronous value that had not arrived, so it starts again in the next round.
   * - `done`: it has its `value`.
   * - `failed`: it has its `failure`.
   */
  status: 'started' | 'blocked' | 'done' | 'failed'
  /** The pass over the tree in which it started. */
  readonly round: number
  failure?: ConfigError
  /** The computation whose result this one is waiting for. A cycle shows as a loop of these. */
  waitsOn?: Computation | undefined
}

const hasEnded = ({ status }: Computation): boolean => status === 'done' || status === 'failed'

/** Thrown through whatever reads an asynchronous value before it has arrived. */
const NOT_YET = new Error('This value reads one that is still loading, and will be computed again.')

/** Computes the deferred values and references of a merged tree. The state's `values` are not yet validated. */
export function resolve(rules: Rules, stack: Stack, how: Resolving): Steps<State> {
  return new Resolver(rules, stack, how).run()
}

/** All paths in here start at the application's root, also for a module. */
class Resolver {
  readonly #rules: Rules
  readonly #stack: Stack
  readonly #mode: Mode
  readonly #earlier: DeferredCache
  readonly #how: Resolving
  readonly #diagnostics: Diagnostic[] = []
  readonly #computations = new ByPath<Computation>()
  readonly #computed: Computed[] = []
  readonly #raws: Set<unknown>
  readonly #failures = new Set<unknown>()
  readonly #tally = { count: 0, characters: 0 }
  readonly #idleTrackers: ReadTracker<Computation>[] = []
  #pending: PromiseLike<unknown>[] = []
  #round = 0
  #nesting = 0
  /** The tree with the defaults of its schema, and for a library the application's tree around that. */
  #ownTree: Tree | undefined
  #appTree: unknown
  /** Masks the paths in errors. */
  #unresolved: Secrecy | undefined

  constructor(rules: Rules, stack: Stack, how: Resolving) {
    const { mode, earlier = NO_FACTS } = how
    this.#rules = rules
    this.#stack = stack
    this.#mode = mode
    const outer = rules.outer?.state.facts ?? NO_FACTS
    this.#raws = new Set(outer.raws)
    this.#how = how
    const reusable = ({ async, marker }: Computed): boolean =>
      async || (mode === 'lenient' && marker.recipe.kind === 'defer')
    this.#earlier = new DeferredCache([...earlier.computed.filter(reusable), ...(rules.outer?.computed ?? [])])
  }

  *run(): Steps<State> {
    for (;;) {
      const resolved = this.#resolveAll(this.#stack.tree, this.#rules.base) as Tree
      if (this.#pending.length === 0) return this.#state(resolved)
      yield Promise.all(this.#pending.splice(0))
      this.#diagnostics.length = 0
      this.#round++
    }
  }

  #state(resolved: Tree): State {
    const facts = { computed: this.#computed, raws: this.#raws }
    const absent = this.#computed
      .filter(({ marker }) => isOmitted(marker))
      .map(({ keys }) => keys.slice(this.#rules.base.length))
      .filter((keys) => isOmitted(valueAt(this.#stack.tree, keys)))
      .map((keys): Absence => ({ keys, reason: 'omitted', variables: [] }))
    return {
      rules: this.#rules,
      stack: this.#stack,
      facts,
      resolved,
      values: resolved,
      absent,
      diagnostics: this.#diagnostics,
    }
  }

  /** A value with every marker in it resolved. With no `reader`, this is the pass over the whole tree. */
  #resolveAll(given: unknown, keys: Keys, reader?: Computation, holder?: Tree): unknown {
    if (!hasMarkers(given)) return given
    if (!reader && this.#how.only?.every((path) => !overlap(keys, path))) return given
    let node: unknown
    try {
      node = this.#open(given, keys, reader, holder)
    } catch (error) {
      if (reader) throw error
      if (error !== NOT_YET) this.#leaveOut(keys, error as ConfigError)
      return this.#mode === 'preview' ? null : undefined
    }
    if (!hasMarkers(node) || !isBranch(node) || this.#raws.has(node)) return node
    const branch = node
    return Object.freeze(
      mapBranch(branch, (item, key) =>
        hasMarkers(item) ? this.#resolveAll(item, keys.concat(key), reader, branch) : item,
      ),
    )
  }

  #leaveOut(keys: Keys, error: ConfigError): void {
    if (this.#how.keepsGoing)
      this.#diagnostics.push(diagnostic('failed', keys.slice(this.#rules.base.length), { error }))
    else if (this.#mode === 'now' || this.#mode === 'wait') throw error
  }

  /** Resolves a value if it is a marker, and copies it if it is a parsed leaf. Markers below it are left as they are. */
  #open(given: unknown, keys: Keys, reader: Computation | undefined, holder: Tree | undefined): unknown {
    let node = given
    for (let depth = 0; node instanceof Deferred; depth++) {
      if (depth > MAX_DEPTH) throw this.#tooDeep(keys)
      node = this.#resultOf(this.#computationOf(node, keys, reader, holder), reader)
    }
    if (reader && typeof node === 'string') return this.#asRead(node, keys)
    if (!(node instanceof Raw)) return ownCopy(node)
    if (isBranch(node.value)) this.#raws.add(node.value)
    return node.value
  }

  /** The computation of a marker at a path. It starts when it is first asked for. */
  #computationOf(marker: Deferred, keys: Keys, reader: Computation | undefined, holder: Tree | undefined): Computation {
    const round = this.#round
    const known = this.#computations
      .get(keys)
      .findLast((each) => each.marker === marker && (hasEnded(each) || each.round === round))
    const computation: Computation = known ?? { marker, keys, reads: [], observed: [], status: 'started', round }
    if (reader && !hasEnded(computation)) {
      reader.waitsOn = computation
      this.#refuseCycle(reader)
    }
    if (!known) {
      this.#computations.add(keys, computation)
      this.#start(computation, holder)
    }
    return computation
  }

  /** The value of a computation, or its failure. One that has neither yet blocks its reader. */
  #resultOf(computation: Computation, reader: Computation | undefined): unknown {
    if (!hasEnded(computation)) {
      if (reader?.status === 'started') reader.status = 'blocked'
      throw NOT_YET
    }
    if (reader) reader.waitsOn = undefined
    if (computation.status === 'failed') throw computation.failure
    return computation.value
  }

  #start(computation: Computation, holder: Tree | undefined): void {
    try {
      if (++this.#nesting > MAX_DEPTH) throw this.#tooDeep(computation.keys)
      if (this.#reuse(computation, holder)) return
      const result = this.#call(computation, holder)
      // A getter's promise is a value, as in node-config.
      if (computation.marker.recipe.kind !== 'defer' || !isThenable(result)) this.#finish(computation, result)
      else this.#await(computation, result)
    } catch (error) {
      this.#fail(computation, error)
    } finally {
      this.#nesting--
    }
  }

  #call(computation: Computation, holder: Tree | undefined): unknown {
    const { kind, compute, outer, below, example } = computation.marker.recipe
    if (this.#mode === 'preview' && example !== undefined) return example
    if (kind === 'reference')
      return this.#adopt(computation, compute(this.#reading(computation) as never, undefined as never))
    if (this.#mode === 'preview') throw NOT_YET
    if (isOmitted(below) && takesOriginal(compute))
      throw this.#needsOmitted('DEFERRED_FAILED', computation, 'the original value')
    const tracker = this.#idleTrackers.pop() ?? this.#newTracker()
    tracker.trackFor(computation)
    const [root, base] = this.#root(outer)
    const parent = computation.keys.slice(0, -1)
    // A getter's `this` is the object around it, which has the schema's defaults too unless it was itself computed.
    const self =
      kind === 'getter'
        ? tracker.standIn(valueAt(root, parent.slice(base.length)) ?? holder, parent)
        : tracker.standIn(root, base)
    const args =
      kind === 'getter'
        ? []
        : [self, tracker.standIn(this.#open(below, computation.keys, computation, holder), computation.keys, true)]
    const result = Reflect.apply(compute, self, args)
    // A promise may go on reading after the call, so it keeps its tracker.
    if (isThenable(result)) return result
    const copy = this.#adopt(computation, result)
    this.#idleTrackers.push(tracker)
    return copy
  }

  #await(computation: Computation, result: PromiseLike<unknown>): void {
    if (this.#mode !== 'wait') {
      abandon(result)
      const path = formatPath(computation.keys)
      throw this.#own(asyncRequired(`${path}: the deferred value`, this.#origin(computation.keys), path))
    }
    computation.async = true
    const arrival = Promise.resolve(result).then((value) => this.#finish(computation, this.#adopt(computation, value)))
    this.#pending.push(arrival.catch((error: unknown) => this.#fail(computation, error)))
  }

  /** Copying a result reads through the stand-ins in it, so it can block or fail like the function itself. */
  #adopt(computation: Computation, result: unknown): unknown {
    const origin = (): Origin => this.#origin(computation.keys) ?? { source: 'defer' }
    const isNewText = computation.marker.recipe.kind === 'reference' && typeof result === 'string' && !computation.alias
    if (isNewText) this.#tally.characters += result.length
    if (this.#tally.characters > MAX_BYTES)
      throw this.#own(overLimit('bytes', 'the text that references expand to', origin()))
    return adopt(result, { origin, keep: this.#raws, depth: computation.keys.length, tally: this.#tally })
  }

  #finish(computation: Computation, value: unknown): void {
    const { above = [] } = computation.marker.recipe
    if (computation.status === 'blocked') return
    computation.own = merge(undefined, value)
    computation.value = above.reduce((tree, placed) => mergeAt(tree, placed), computation.own)
    computation.status = 'done'
    this.#computed.push(computation)
  }

  #fail(computation: Computation, error: unknown): void {
    if (error === NOT_YET || (computation.status === 'blocked' && !this.#failures.has(error))) {
      computation.status = 'blocked'
      return
    }
    computation.status = 'failed'
    computation.waitsOn = undefined
    const ours = this.#failures.has(error) || (error instanceof ConfigError && error.origin !== undefined)
    if (ours) {
      computation.failure = this.#own(error as ConfigError)
      return
    }
    const secrecy = loadSecrets().secrecyOf(this.#state(this.#stack.tree))
    const hidden = secrecy.readSecret(computation) || secrecy.hides(computation.keys.slice(this.#rules.base.length), '')
    const cause = loadSecrets().safeCause(error, (text) =>
      hidden ? '(the message is withheld, as it may quote a secret)' : secrecy.scrub(text),
    )
    computation.failure = this.#error(
      'DEFERRED_FAILED',
      computation.keys,
      `computing the value threw ${cause.name}: ${cause.message}`,
      cause,
    )
  }

  #reuse(computation: Computation, holder: Tree | undefined): boolean {
    const earlier = this.#earlier.find(computation, (keys, original) => {
      const { below, outer } = computation.marker.recipe
      if (original)
        return this.#findIn(
          this.#open(below, computation.keys, computation, holder),
          computation.keys,
          keys,
          computation,
        )?.value
      const [root, base] = this.#root(outer)
      return startsWith(keys, base) ? this.#findIn(root, base, keys.slice(base.length), computation)?.value : undefined
    })
    if (!earlier) return false
    const { value, own, reads, observed, async } = earlier
    this.#computed.push(Object.assign(computation, { value, own, reads, observed, async, status: 'done' }))
    return true
  }

  /** The tree that a deferred value sees, and its path. */
  #root(outer: boolean | undefined): [tree: unknown, keys: Keys] {
    const { base, schema, outer: app } = this.#rules
    const { tree } = this.#stack
    this.#ownTree ??= schema && this.#mode !== 'preview' ? loadValidation().withDefaults(schema, tree) : tree
    if (!outer || !app) return [this.#ownTree, base]
    const { state } = app
    const appTree = (): unknown =>
      state.rules.schema ? loadValidation().withReadDefaults(state, state.resolved) : state.resolved
    this.#appTree ??= update(appTree(), base, () => this.#ownTree)
    return [this.#appTree, ROOT]
  }

  /** A text as a reader gets it. A path is absolute, as it will be after the schema. */
  #asRead(text: string, keys: Keys): string {
    const { base, outer } = this.#rules
    const owner = outer && !startsWith(keys, base) ? outer.state : { rules: this.#rules, stack: this.#stack }
    return owner.rules.schema ? loadValidation().asAbsolute(owner, keys.slice(owner.rules.base.length), text) : text
  }

  #newTracker(): ReadTracker<Computation> {
    return new ReadTracker(this.#raws, (member, keys, holder, computation) =>
      this.#open(member, keys, computation, holder),
    )
  }

  /** Finds a path below `root`, which stands at `base`, computing only what lies on the way. */
  #findIn(root: unknown, base: Keys, path: Path, computation: Computation): Found | undefined {
    const found = lookUp(root, path, (node, key, above) =>
      this.#open(child(node, key), base.concat(above, key), computation, node as Tree),
    )
    return found && { keys: base.concat(found.keys), value: found.value }
  }

  #reading(computation: Computation): Reading {
    return {
      read: (path, whole) => {
        const [root, base] = this.#root(computation.marker.recipe.outer)
        const found = this.#findIn(root, base, path, computation)
        if (!found && isOmitted(lookUp(root, path)?.value))
          throw this.#needsOmitted('INVALID_REFERENCE', computation, path)
        if (!found) return undefined
        const read = { keys: found.keys, value: this.#resolveAll(found.value, found.keys, computation) }
        computation.reads.push(read)
        if (whole) computation.alias = found.keys
        return read
      },
      conceal: () => {
        computation.secret = true
      },
      uses: (name, text) => {
        if (!computation.variables?.push({ name, text })) computation.variables = [{ name, text }]
      },
      markText: () => {
        computation.text = true
      },
      quote: (text) => {
        const secrecy = loadSecrets().secrecyOf(this.#state(this.#stack.tree))
        return secrecy.readSecret(computation)
          ? MASK
          : secrecy.show(computation.keys.slice(this.#rules.base.length), text)
      },
      fail: (code, message) => {
        throw this.#error(code, computation.keys, message)
      },
    }
  }

  #refuseCycle(reader: Computation): void {
    const chain = [reader]
    for (let computation = reader.waitsOn; computation; computation = computation.waitsOn) {
      if (computation === reader) {
        const first = reader.waitsOn as Computation
        const shown = [...chain.slice(1), reader, first].map(({ keys }) => formatPath(keys)).join(' -> ')
        reader.waitsOn = undefined
        throw this.#error('CYCLE', first.keys, `the value depends on itself: ${shown}. Give one of them a plain value.`)
      }
      chain.push(computation)
    }
  }

  #needsOmitted(code: ErrorCode, { keys }: Computation, what: string): ConfigError {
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
    this.#unresolved ??= loadSecrets().secrecyOf(plainState(this.#rules, this.#stack))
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
