import type { Context } from '../layers/source.js'
import type { Schema } from '../layers/standard-schema.js'
import type { Path } from '../tree/path.js'
import type { Explanation, Finding, LayerInfo } from './report-types.js'
import type { AtAny, IfUnion, PathInAny } from './union-types.js'
import type { At, Frozen, Overrides, PathIn, Section, Thawed } from './value-types.js'

// The types of two copies of isoconf must fit each other. So this is an interface, where a class would bring its
// private fields. And some methods have a signature that takes `never`, which makes TypeScript compare them without
// their generics. The signatures with `Self` are for unions of views: see union-types.ts.

/**
 * The reading members of a `Config`, a scope and a module. `T` is what it gives; `Input` is what `with` takes, which
 * differs where a schema transforms.
 */
export interface View<T = unknown, Input = T> {
  /** The whole tree, frozen, for property access and destructuring. */
  get values(): Frozen<T>

  /** The environment, instance, host and directories that chose the files. */
  get context(): Context

  /** The layers, low to high, with secrets masked. */
  get layers(): readonly LayerInfo[]

  /**
   * The frozen value at a path, or the whole tree. A missing key throws.
   *
   * @example
   * config.get('db.port')
   * config.get(['hosts', 'a.example', 'port'])
   */
  get(): Frozen<T>
  get<Self, const P extends Path>(
    this: Self,
    path: PathInAny<Self, P>,
    ..._: IfUnion<Self>
  ): Exclude<AtAny<Self, P>, undefined>
  get<const P extends Path>(path: PathIn<T, P>): Frozen<Exclude<At<T, P>, undefined>>

  find(path: never): never
  find<Self, const P extends Path>(
    this: Self,
    path: PathInAny<Self, P>,
    ..._: IfUnion<Self>
  ): AtAny<Self, P> | undefined
  /**
   * The value at a path, or `undefined`.
   *
   * @example
   * const ttl = config.find('cache.ttl') ?? 60
   */
  find<const P extends Path>(path: PathIn<T, P>): Frozen<At<T, P>> | undefined

  /**
   * Whether a path has a value. `null` is one.
   *
   * @example
   * if (config.has('tls.key')) startTls()
   */
  has(path: Path): boolean

  parse(path: never, schema: never): never
  /**
   * One value, checked and typed by a schema. Text from variables is converted as the schema wants.
   *
   * @example
   * const port = config.parse('db.port', z.number().default(5432))
   */
  parse<Output>(path: Path, schema: Schema<unknown, Output>): Frozen<Output>

  scope(path: never): never
  scope<Self, const P extends Path>(this: Self, path: PathInAny<Self, P>, ..._: IfUnion<Self>): ScopeOfAny<Self, P>
  /**
   * A view of one object in the tree, to hand to the code that needs only that.
   *
   * @example
   * config.scope('db').get('port')
   */
  scope<const P extends Path>(path: PathIn<T, P>): View<Section<T, P>, Section<Input, P>>

  /**
   * A new view with one more layer, resolved and validated again. This one does not change.
   *
   * @example
   * const quick = config.with({ http: { retries: 0 } })
   */
  with(overrides: Overrides<Input>): View<T, Input>

  /**
   * A deep, mutable copy with real values, for drivers that write to their options.
   *
   * @example
   * new pg.Pool(config.toObject('db'))
   */
  toObject(): Thawed<T>
  toObject<Self, const P extends Path>(
    this: Self,
    path: PathInAny<Self, P>,
    ..._: IfUnion<Self>
  ): Thawed<Exclude<AtAny<Self, P>, undefined>>
  toObject<const P extends Path>(path: PathIn<T, P>): Thawed<Exclude<At<T, P>, undefined>>

  /** The tree with secrets masked. `JSON.stringify`, `console.log` and `util.inspect` show this. */
  toJSON(): unknown

  /**
   * A text, or a copy of an error or any other value, with this instance's secrets replaced by `[secret]`.
   *
   * @example
   * pino({ hooks: { streamWrite: (line) => config.redact(line) } })
   */
  redact(value: string): string
  redact<Value>(value: Value): Value

  explain(path: never): never
  explain<Self, const P extends Path>(this: Self, path: PathInAny<Self, P>, ..._: IfUnion<Self>): Explanation
  /**
   * Who set a value, by file and line or by variable, and what it overrode.
   *
   * @example
   * const { origin, overridden } = config.explain('db.port')
   */
  explain<const P extends Path>(path: PathIn<T, P>): Explanation

  /**
   * Keys that a schema dropped, version sections that match no registered module, and overrides that change nothing.
   *
   * @example
   * for (const { path, message } of config.audit()) console.warn(path, message)
   */
  audit(): readonly Finding[]
}

/** The scope of any of the views at a path. `values` does not tell what `with` takes, so that is left unchecked. */
export type ScopeOfAny<Views, P> = Views extends { readonly values: infer T } ? View<Section<T, P>, unknown> : never
