import { ConfigError } from '../errors/config-error.js'
import { MAX_DEPTH, MAX_VALUES, overLimit } from '../errors/limits.js'
import type { Origin } from '../errors/origin.js'
import { markParsed } from './copy.js'
import { deferred, freezeBranch, hasMarkers, Raw, Replace, toMarker } from './markers.js'
import { merge } from './merge.js'
import { formatPath, type Keys } from './path.js'
import { child, isPlain, type Tree } from './tree.js'

export interface Adoption {
  /** Where a path inside the value was written. It is called only to report an error. */
  origin(keys: Keys): Origin
  /** The data is fresh from a parser: freeze it in place instead of copying it. */
  readonly owned?: boolean
  /** Its dates and bytes were parsed from text, so each view gets a copy. By default, when it is `owned`. */
  readonly parsed?: boolean
  /** Getters become deferred values, instead of being read once. */
  readonly getters?: boolean
  /** Asked about each object below the top that has a function in it: the object or `raw` to take instead. */
  readonly withFunctions?: (object: Tree, keys: Keys) => object
  /** Branches to pass by reference. */
  readonly keep?: ReadonlySet<unknown>
  /** A tree that was adopted before. A branch that stands at the same path in it is shared, and not copied. */
  readonly earlier?: unknown
  /** How many levels will be above the value, which count towards the depth limit. */
  readonly depth?: number
  /** Values counted so far, when several adoptions share one limit. */
  readonly tally?: { count: number }
}

/**
 * All outside data enters isoconf here. It becomes a deeply frozen tree that is within the limits and has no `__proto__`
 * key. Unless the input is `owned`, its objects and arrays are copied. Its leaves are kept by reference.
 */
export function adopt(value: unknown, how: Adoption): unknown {
  return typeof value === 'object' && value !== null ? new Adopter(how).take(value, how.earlier) : value
}

export function forbiddenKey(keys: Keys, origin: Origin): ConfigError {
  const path = formatPath(keys)
  const message = `${path}: a key named __proto__ could change the prototype of objects, so it is refused. Rename it.`
  return new ConfigError('FORBIDDEN_KEY', message, { origin, path })
}

function deferGetter(source: Record<string, unknown>, key: string): unknown {
  const getter = Object.getOwnPropertyDescriptor(source, key)?.get
  return getter ? deferred('getter', getter) : source[key]
}

class Adopter {
  readonly #how: Adoption
  readonly #tally: { count: number }
  /** The branches being walked, and the key taken in each. */
  readonly #open: object[] = []
  readonly #keys: (string | number)[] = []
  /** False while a parser's data has shown only branches and scalars, which saves a look-up for each branch. */
  #mayHaveMarkers: boolean

  constructor(how: Adoption) {
    this.#how = how
    this.#mayHaveMarkers = !how.owned
    this.#tally = how.tally ?? { count: 0 }
  }

  take(value: object, earlier?: unknown): unknown {
    if (value === earlier || this.#how.keep?.has(value)) return value
    if (Array.isArray(value)) return this.#array(value)
    if (isPlain(value)) return this.#object(value, earlier)
    this.#mayHaveMarkers = true
    if (this.#how.parsed ?? this.#how.owned) markParsed(value)
    const marker = hasMarkers(value) ? value : toMarker(value)
    if (!(marker instanceof Replace)) return marker ?? value
    return typeof marker.value === 'object' && marker.value !== null ? new Replace(this.take(marker.value)) : marker
  }

  #object(original: Tree, earlier: unknown): object {
    const source: Record<string, unknown> = this.#how.withFunctions ? this.#withFunctions(original) : original
    if (source !== original && hasMarkers(source)) return source
    const level = this.#enter(original, 0)
    const { owned, getters } = this.#how
    const inPlace = owned === true && Object.getPrototypeOf(source) === Object.prototype && !Object.isFrozen(source)
    const result = inPlace ? source : {}
    let markers = false
    // Every start runs this over all its files, and `in` makes no list of keys.
    for (const key in source) {
      if (!Object.hasOwn(source, key)) continue
      if (++this.#tally.count > MAX_VALUES) throw this.#limitError()
      if (key === '__proto__') {
        const path = [...this.#path(level), key]
        throw forbiddenKey(path, this.#how.origin(path))
      }
      const given = getters ? deferGetter(source, key) : source[key]
      if (typeof given === 'object' && given !== null) {
        this.#keys[level] = key
        const taken = this.take(given, earlier && child(earlier, key))
        if (!inPlace || taken !== given) result[key] = taken
        markers ||= this.#mayHaveMarkers && hasMarkers(taken)
      } else if (!inPlace && given !== undefined) result[key] = given
    }
    this.#open.pop()
    return freezeBranch(result, markers)
  }

  #withFunctions(source: Tree): Record<string, unknown> {
    const depth = this.#open.length
    const asks = depth > 0 && Object.values(source).some((member) => typeof member === 'function')
    return asks ? (this.#how.withFunctions?.(source, this.#path(depth)) as Tree) : source
  }

  #array(source: readonly unknown[]): object {
    const level = this.#enter(source, source.length)
    const result: unknown[] = []
    let markers = false
    for (let index = 0; index < source.length; index++) {
      let item = source[index]
      if (typeof item === 'object' && item !== null) {
        this.#keys[level] = index
        item = this.take(item)
        if (this.#mayHaveMarkers && hasMarkers(item)) {
          markers = true
          // Arrays are replaced whole, so `replace()` on an element has no effect.
          if (!(item instanceof Raw)) item = merge(undefined, item)
        }
      }
      result.push(item)
    }
    this.#open.pop()
    return freezeBranch(result, markers)
  }

  #enter(branch: object, size: number): number {
    const level = this.#open.push(branch) - 1
    this.#tally.count += size
    if (level + (this.#how.depth ?? 0) >= MAX_DEPTH || this.#tally.count > MAX_VALUES) throw this.#limitError()
    return level
  }

  /** A value that contains itself always reaches a limit, so cycles are looked for only then. */
  #limitError(): ConfigError {
    const again = this.#open.findIndex((branch, level) => this.#open.indexOf(branch) < level)
    if (again >= 0) {
      const keys = this.#path(again)
      const path = formatPath(keys)
      const message = `${path}: the value contains itself. Break the cycle, or wrap the object in raw() to pass it as is.`
      return new ConfigError('CYCLE', message, { origin: this.#how.origin(keys), path })
    }
    const limit = this.#tally.count > MAX_VALUES ? 'values' : 'depth'
    return overLimit(limit, 'the configuration', this.#how.origin(this.#path(this.#open.length - 1)))
  }

  #path(levels: number): Keys {
    return this.#keys.slice(0, levels).map(String)
  }
}
