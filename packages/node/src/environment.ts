import { Settings, type Vars } from '@isoconf/core'
import type { ConfigOptions } from './options.js'

export type Seen = Map<string, unknown>

/** The variables and arguments that one instance sees. */
export class Environment extends Settings {
  /** `process.env` is read where it is, since copying it is slow. A caller's object is copied. */
  readonly #real: Vars
  /** On Windows, the names in `process.env` have no case. */
  readonly #ignoresCase: boolean
  /** What `.env` files gave. */
  filled: Map<string, string> | undefined
  /** Those of them that beat a real variable. */
  forced: Map<string, string> | undefined
  /** Each real variable that was asked for, with its value then. */
  readonly #seen: Seen | undefined

  constructor({ vars, argv }: ConfigOptions, seen?: Seen) {
    super(argv ?? process.argv.slice(2), (name) => this.#variable(name))
    this.#real = vars === undefined || vars === process.env ? process.env : { ...vars }
    this.#seen = seen
    this.#ignoresCase = this.#real === process.env && process.platform === 'win32'
  }

  realVariable(name: string): string | undefined {
    const value = this.#real[name]
    this.#seen?.set(name, value)
    return typeof value === 'string' ? value : undefined
  }

  #variable(name: string): string | undefined {
    return this.#from(this.forced, name) ?? this.realVariable(name) ?? this.#from(this.filled, name)
  }

  #from(values: Map<string, string> | undefined, name: string): string | undefined {
    return values?.get(this.spelling(values, name))
  }

  /** A name as a `.env` file spells it. */
  spelling(names: ReadonlyMap<string, unknown>, name: string): string {
    return this.#ignoresCase ? spellingIn([...names.keys()], name) : name
  }

  copy(): Vars {
    const filled = [...(this.filled ?? [])].filter(([name]) => this.realVariable(name) === undefined)
    const real = Object.entries(this.#real).map(([name, value]) => [name, this.#from(this.forced, name) ?? value])
    const entries = [...filled, ...real].filter(([, value]) => typeof value === 'string')
    const vars: Vars = Object.assign(Object.create(null), Object.fromEntries(entries))
    return this.#ignoresCase ? ignoringCase(vars) : Object.freeze(vars)
  }
}

/** The one of `names` that is `name` in any case, or else `name`. */
function spellingIn(names: readonly string[], name: string): string {
  const upper = name.toUpperCase()
  return names.find((each) => each.toUpperCase() === upper) ?? name
}

/** Read-only by its traps. A proxy of a frozen object could not report a name in another case as its own. */
function ignoringCase(vars: Vars): Vars {
  const names = Object.keys(vars)
  const own = (name: string | symbol): string | symbol =>
    typeof name === 'string' && !(name in vars) ? spellingIn(names, name) : name
  return new Proxy(vars, {
    get: (_, name) => Reflect.get(vars, own(name)),
    has: (_, name) => Reflect.has(vars, own(name)),
    getOwnPropertyDescriptor: (_, name) => Reflect.getOwnPropertyDescriptor(vars, own(name)),
    defineProperty: () => false,
    deleteProperty: () => false,
  })
}
