import { ConfigError, type ErrorCode } from '../errors/config-error.js'
import type { Origin } from '../errors/origin.js'
import type { Found } from './path.js'
import { processWide } from './process-wide.js'
import type { Template } from './template.js'
import { kindOf } from './tree.js'

/** Shared by all copies of isoconf: `{ [MARKER]: kind, value }` is the contract between them. */
const MARKER = Symbol.for('isoconf.marker.v1')

/** Markers, parsed leaves, and the branches that may have one below them. Merging and resolving skip all else. */
const withMarkers = processWide('with-markers.v1', new WeakSet<object>())

/** What `defer`, `raw` and `replace` return: it stands where a `T` would, and the view holds the `T`. */
export interface Marker<T = unknown, Values = Loose> {
  readonly '~marker': T
  /** `Values` restricts nothing. It lets the place where a `defer` stands give a type to its first parameter. */
  readonly '~values'?: Values | unknown
}

/** What a reference such as `${self.db.host}` may do while it is computed. */
export interface Reading {
  /** Another value, fully resolved. `whole` says that the reference consists of that value alone. */
  read(path: string, whole: boolean): Found | undefined
  /** Says that the result is built from a file, and so is secret. */
  conceal(): void
  /** Says that the result is built from a variable, and so is as secret as that. */
  uses(variable: string, text?: string): void
  /** Says that the result is text from outside, which a schema may convert. */
  markText(): void
  /** A text quoted for a message, or the mask. */
  quote(text: string): string
  fail(code: ErrorCode, message: string): never
}

export type Compute = (this: unknown, config: never, original: never) => unknown

interface Recipe {
  readonly kind: 'defer' | 'getter' | 'reference'
  /** For a reference, it takes a `Reading`. */
  readonly compute: Compute
  /** What dumps show in its place. */
  readonly label: string
  /** The variable that a reference takes its whole value from. */
  readonly variable?: string | undefined
  /** The line of a `.env` file that set that variable. */
  readonly envFile?: Origin['envFile'] | undefined
  /** The reference always gives text, so an object in a higher layer replaces it instead of merging into it. */
  readonly scalar?: boolean
  /** For a long number: it was read from plain text, as in a variable, where quotes would not help. */
  readonly fromText?: boolean
  /** For a secret that a snapshot left out: an empty value of its type, which sources see in its place. */
  readonly example?: unknown
  /** For a schema's default that stands in for a missing key. */
  readonly schemaDefault?: () => { readonly value: unknown; readonly isOutput: boolean | undefined }
  /** A reference's parsed text. */
  readonly template?: Template | undefined
  /** The value that it was merged over. */
  readonly below?: unknown
  /** What higher layers merge into a reference, low to high. They are applied once its value is known. */
  readonly above?: readonly { readonly at: readonly (string | number)[]; readonly value: unknown }[]
  /** In a module view: the application wrote it, so it sees the application's tree. */
  readonly outer?: boolean
}

// After `jest.resetModules()`, a part that loads late brings a second copy of this file, and is given the markers of the
// first. So all copies share the classes, and the set of what has markers.

class DeferredMarker {
  constructor(readonly recipe: Recipe) {
    if (recipe.kind === 'getter') Object.defineProperty(this, 'isGetter', { value: true })
    brand(this, 'defer', recipe.compute)
  }

  with(changes: Partial<Recipe>): Deferred {
    return new (this.constructor as typeof Deferred)({ ...this.recipe, ...changes })
  }
}

class RawMarker {
  declare readonly value: unknown
  constructor(value: unknown) {
    brand(this, 'raw', value)
  }
}

class ReplaceMarker {
  declare readonly value: unknown
  constructor(value: unknown) {
    brand(this, 'replace', value)
  }
}

/** A value that is computed after the merge. */
export type Deferred = DeferredMarker
export type Raw = RawMarker
export type Replace = ReplaceMarker
export const Deferred: typeof DeferredMarker = processWide('deferred.v1', DeferredMarker)
export const Raw: typeof RawMarker = processWide('raw.v1', RawMarker)
export const Replace: typeof ReplaceMarker = processWide('replace.v1', ReplaceMarker)

/** Whether a value stands for a secret that a packed snapshot left out. */
export function isOmitted(value: unknown): value is Deferred {
  return value instanceof Deferred && value.recipe.example !== undefined
}

function brand(marker: object, kind: string, value: unknown): void {
  freezeBranch(Object.defineProperties(marker, { [MARKER]: { value: kind }, value: { value } }), true)
}

/**
 * Cannot be called. The compiler postpones calls that may return a function, so this signature makes it read a schema
 * before the `defer` calls beside it.
 */
export function defer<T>(never: never, called: never): () => T
/**
 * A value computed after the merge, once for each view, from the merged tree and the value that it overrides.
 *
 * @example
 * new Config({ defaults: { host: 'localhost', url: defer((config) => `https://${config.host}`) } })
 */
export function defer<Result, Values = Loose, Original = Loose>(
  compute: (this: Values, config: Values, original: Original) => Result,
): Marker<Awaited<Result>, Values>
export function defer(compute: unknown): unknown {
  if (typeof compute !== 'function') {
    throw new ConfigError('INVALID_ARGUMENT', `defer() takes a function of the merged tree; got ${kindOf(compute)}.`)
  }
  return deferred('defer', compute as Compute)
}

/** A tree of unknown shape that property access can still go into. Annotate the parameter for exact types. */
export interface Loose {
  readonly [key: string]: Loose
}

export function deferred(kind: 'defer' | 'getter', compute: Compute): Deferred {
  return new Deferred({ kind, compute, label: '[deferred]' })
}

/**
 * Keeps a plain object or array as a leaf: it is not merged, copied, frozen or interpolated.
 *
 * @example
 * config.with({ logger: raw({ write(line) {} }) })
 */
export function raw<T>(value: T): Marker<T> {
  return new Raw(value) as never
}

/**
 * Replaces an object whole instead of merging into it. `replace(undefined)` removes the key.
 *
 * @example
 * config.with({ db: replace({ url: 'sqlite::memory:' }), cache: replace(undefined) })
 */
export function replace<T>(value: T): Marker<T> {
  return new Replace(value) as never
}

/** Makes a leaf count as a marker, so that resolving visits it. */
export function flagForResolving(leaf: object): void {
  withMarkers.add(leaf)
}

export function hasMarkers(value: unknown): boolean {
  return withMarkers.has(value as object)
}

/**
 * The branches made so far while many layers are merged in one pass. They are changed in place and frozen at the end,
 * so a wide object is copied once, and not once for each layer.
 */
export type Scratch = Set<object>

/** Freezes a new branch, or leaves that to the owner of `scratch`. A caller that knows of `markers` below saves the search. */
export function freezeBranch<T extends object>(
  branch: T,
  markers: boolean = Object.values(branch).some(hasMarkers),
  scratch?: Scratch,
): T {
  if (markers) withMarkers.add(branch)
  if (!scratch) return Object.freeze(branch)
  scratch.add(branch)
  return branch
}

interface NodeConfigMarker {
  prepare?(config: unknown, holder: object, key: string): unknown
  resolve(): unknown
}

/** This copy's form of a marker made by another copy of isoconf, or by node-config's `deferConfig` and `raw`. */
export function toMarker(value: object): Deferred | Raw | Replace | undefined {
  if (MARKER in value) {
    const { [MARKER]: kind, value: inner } = value as { [MARKER]: string; value: unknown }
    if (kind === 'defer') return deferred('isGetter' in value ? 'getter' : 'defer', inner as Compute)
    return kind === 'raw' ? new Raw(inner) : new Replace(inner)
  }
  const name = value.constructor?.name
  const foreign = value as NodeConfigMarker
  if ((name !== 'RawConfig' && name !== 'DeferredConfig') || typeof foreign.resolve !== 'function') return undefined
  if (name === 'RawConfig') return new Raw(foreign.resolve())
  return deferred('defer', (config, original) => {
    foreign.prepare?.(config, { slot: { _original: original } }, 'slot')
    return foreign.resolve()
  })
}
