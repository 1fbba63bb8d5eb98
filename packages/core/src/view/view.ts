import { ConfigError } from '../errors/config-error.js'
import type { Origin } from '../errors/origin.js'
import { loadOutputs, loadReports, loadSecrets } from '../late.js'
import { type Layer, makeLayer } from '../layers/layer.js'
import { extend } from '../layers/pipeline.js'
import type { Context } from '../layers/source.js'
import { isSchema, oldZodHint, type Schema } from '../layers/standard-schema.js'
import type { State } from '../layers/state.js'
import { thaw } from '../tree/copy.js'
import { formatPath, type Keys, keysFor, lookUp, type Path, ROOT, valueAt } from '../tree/path.js'
import { isPlain, kindOf } from '../tree/tree.js'
import type { Explanation, Finding, LayerInfo } from './report-types.js'
import type { View } from './view-type.js'

/** Only paths that were found are kept, so this bound is reached only by very large trees. */
const MOST_CACHED_PATHS = 20_000

const OVERRIDES: Origin = Object.freeze({ source: 'overrides' })
const AS_OVERRIDES = { origin: (): Origin => OVERRIDES }

export function overridesLayer(overrides: unknown, at: Keys = ROOT): Layer {
  if (isPlain(overrides)) return Object.assign(makeLayer('overrides', overrides, AS_OVERRIDES, at), { partial: true })
  const hint = typeof overrides === 'string' ? ' A version comes after the overrides.' : ''
  throw new ConfigError('INVALID_ARGUMENT', `Overrides are a plain object; got ${kindOf(overrides)}.${hint}`)
}

/** Makes a view read another state from now on. Only a `Config` does so, when a module is registered. */
export let repoint: (view: BaseView, state: () => State) => void

/** The state behind a view, and the path of the view in it. */
export let stateOf: (view: object) => { readonly state: State; readonly prefix: Keys }

/**
 * The key of a view's method that answers a `getConfig` which was given the view. It gives `undefined` if the view is
 * not for that library. Other copies of isoconf call it, so a release that changes it must change the key.
 */
export const READ_AS: symbol = Symbol.for('isoconf.readAs.v1')

/** Gives the libraries of the instance that a view is a scope of. */
type Owner = () => { readScope(definition: never, state: State, prefix: Keys): unknown }

/** The class behind every `View`. The interface describes its members. */
export class BaseView {
  #source: State | (() => State)
  readonly #prefix: Keys
  readonly #context: Context
  readonly #owner: Owner | undefined
  #found: Map<string, unknown> | undefined

  static {
    repoint = (view, state) => {
      view.#source = state
      view.#found = undefined
    }
    stateOf = (view) => ({ state: (view as BaseView).#state, prefix: (view as BaseView).#prefix })
    Object.defineProperty(BaseView.prototype, READ_AS, {
      value(this: BaseView, definition: never): unknown {
        if (this.#prefix.length > 0) return this.#owner?.().readScope(definition, this.#state, this.#prefix)
        return this.#state.rules.outer?.isFor(definition) ? this : undefined
      },
    })
  }

  constructor(state: State | (() => State), prefix: Keys, context: Context, owner?: Owner) {
    this.#source = state
    this.#prefix = prefix
    this.#context = context
    this.#owner = owner
  }

  /** With a tag, an earlier isoconf refuses a view as a library's options. It would take it for an empty object. */
  get [Symbol.toStringTag](): string {
    return 'View'
  }

  get #state(): State {
    if (typeof this.#source === 'function') this.#source = this.#source()
    return this.#source
  }

  get values(): unknown {
    const { values } = this.#state
    return this.#prefix.length === 0 ? values : valueAt(values, this.#prefix)
  }

  get context(): Context {
    return this.#context
  }

  get layers(): readonly LayerInfo[] {
    return loadReports().listLayers(this.#state, this.#prefix)
  }

  get(...args: [path?: Path]): unknown {
    // `get(undefined)` is a mistake in the caller, and must not hand out the whole tree.
    if (args.length === 0) return this.values
    const value = this.#find(args[0] as Path)
    if (value === undefined) throw loadReports().missingKey(this.#state, this.#prefix, args[0] as Path)
    return value
  }

  find(path: Path): unknown {
    return this.#find(path)
  }

  has(path: Path): boolean {
    return this.#find(path) !== undefined
  }

  #find(path: Path): unknown {
    const cached = this.#found?.get(path as string)
    if (cached !== undefined) return cached
    const value = lookUp(this.values, path)?.value
    if (value !== undefined && typeof path === 'string') {
      if (!this.#found || this.#found.size >= MOST_CACHED_PATHS) this.#found = new Map()
      this.#found.set(path, value)
    }
    return value
  }

  #keys(path: Path): Keys {
    const found = lookUp(this.values, path)
    if (!found) throw loadReports().missingKey(this.#state, this.#prefix, path)
    return [...this.#prefix, ...found.keys]
  }

  parse(path: Path, schema: Schema): unknown {
    if (!isSchema(schema)) {
      throw new ConfigError(
        'INVALID_ARGUMENT',
        `parse() takes a path and a Standard Schema; got ${kindOf(schema)}.${oldZodHint(schema)}`,
      )
    }
    return loadOutputs().parse(this.#state, schema, [...this.#prefix, ...keysFor(this.values, path)])
  }

  scope(path: Path): unknown {
    const keys = this.#keys(path)
    const value = valueAt(this.#state.values, keys)
    if (isPlain(value) || Array.isArray(value)) return frozenView(this.#state, keys, this.#context, this.#owner)
    const full = formatPath([...this.#state.rules.base, ...keys])
    const message = `"${full}" is ${kindOf(value)}, and scope() needs an object. Read it with get().`
    throw new ConfigError('NOT_AN_OBJECT', message, { path: full })
  }

  with(overrides: object): object {
    const [state, prefix] = [this.#state, this.#prefix]
    const layer = overridesLayer(overrides, prefix)
    const next = prefix.length === 0 ? extend(state, [layer]) : loadOutputs().extendScope(state, prefix, layer)
    return frozenView(next, prefix, this.#context, this.#owner)
  }

  toObject(...args: [path?: Path]): unknown {
    const { values, resolved, facts } = this.#state
    const keys = args.length === 0 ? this.#prefix : this.#keys(args[0] as Path)
    return thaw(valueAt(values, keys), facts.raws, valueAt(resolved, keys))
  }

  toJSON(): unknown {
    return loadSecrets().secrecyOf(this.#state).mask(this.#prefix, this.values)
  }

  redact(value: unknown): unknown {
    return loadSecrets().secrecyOf(this.#state).redact(value)
  }

  explain(path: Path): Explanation {
    return loadReports().explain(this.#state, this.#keys(path), formatPath(path))
  }

  audit(): readonly Finding[] {
    return loadReports().audit(this.#state, this.#prefix)
  }
}

Object.defineProperty(BaseView.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value(this: BaseView): unknown {
    return this.toJSON()
  },
})

export function frozenView<T, Input>(state: State, prefix: Keys, context: Context, owner?: Owner): View<T, Input> {
  return Object.freeze(new BaseView(state, prefix, context, owner)) as never
}
