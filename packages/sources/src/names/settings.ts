import {
  adopt,
  ConfigError,
  child,
  describeOrigin,
  forbiddenKey,
  formatPath,
  isBranch,
  isIndex,
  isPlain,
  type Keys,
  kindOf,
  type Loaded,
  looksSecret,
  merge,
  type Origin,
  type Place,
  ROOT,
  type SourceContext,
  sameValue,
  walk,
} from '@isoconf/core'
import { Batch } from './batch.js'

/** What one variable, flag or secret file says. */
export interface Setting {
  readonly keys: Keys
  readonly origin: Origin
  /** Whatever its name. */
  readonly secret?: boolean
  /** Its value, given the one that it overrides. */
  read(below: unknown): unknown
}

/** A setting, and the value that it came to. */
export interface Applied {
  readonly setting: Setting
  readonly value: unknown
  readonly secret: boolean
}

/** The settings at and below one path. */
interface Branch {
  /** The first of them, for errors. */
  readonly origin: Origin
  readonly here: Setting[]
  readonly below: Map<string, Branch>
}

/** Each new element is a layer that copies its list, so their number is bounded. */
const MOST_ELEMENTS = 1000

/**
 * Turns settings into layers. Their order does not matter: a whole object or list applies first, then what is set
 * inside it, and elements by rising index.
 */
export class Settings {
  readonly applied: Applied[] = []
  readonly #context: SourceContext
  readonly #batches: Batch[] = []

  constructor(context: SourceContext, settings: Iterable<Setting>) {
    this.#context = context
    const top = new Map<string, Branch>()
    for (const setting of settings) plant(top, setting)
    this.#members(top, ROOT, context.values, this.#batch(ROOT), 0)
  }

  layers(): Loaded[] {
    return this.#batches.flatMap((batch) => batch.layers())
  }

  #batch(at: Place): Batch {
    const batch = new Batch(at)
    this.#batches.push(batch)
    return batch
  }

  /** `level` counts the values that this one must apply after. */
  #visit({ here, below }: Branch, place: Place, lower: unknown, batch: Batch, level: number): void {
    const [setting, ...others] = here
    if (!setting) {
      this.#members(below, place, lower, batch, level)
      return
    }
    const { origin } = setting
    const value = adopt(setting.read(lower), { origin: () => origin, depth: place.length })
    const rival = others.find((other) => !sameValue(other.read(lower), value))
    if (rival) throw clash(setting, `${describeOrigin(rival.origin)} sets it to something else`)
    const [inner] = below.values()
    if (inner && !isBranch(value)) {
      throw clash(setting, `this makes it ${kindOf(value)}, and ${describeOrigin(inner.origin)} sets a key inside it`)
    }
    const isNamed = here.some((each) => looksSecret(each.origin.variable ?? '', value))
    const secret = here.some((each) => each.secret) || (isNamed && 'named')
    this.applied.push({ setting, value, secret: secret !== false })
    batch.add(place, value, origin, level, secret)
    if (inner) this.#members(below, place, merge(lower, value), batch, level + 1)
  }

  #members(members: Map<string, Branch>, place: Place, lower: unknown, batch: Batch, level: number): void {
    // Numbers with no 0 among them, such as status codes, are the keys of an object.
    const mayBeList = !isPlain(lower) && members.has('0') && [...members.keys()].every(isIndex)
    if ((mayBeList && !this.#wantsObject(place)) || Array.isArray(lower))
      this.#elements(members, place, Array.isArray(lower) ? lower : [])
    else for (const [key, branch] of members) this.#visit(branch, [...place, key], child(lower, key), batch, level)
  }

  #wantsObject(place: Place): boolean {
    const types = this.#context.wanted?.(place.map(String)).map(({ type }) => type) ?? []
    return (
      types.some((type) => type === 'record' || type === 'object') &&
      !types.some((type) => type === 'array' || type === 'tuple')
    )
  }

  #elements(members: Map<string, Branch>, place: Place, list: readonly unknown[]): void {
    let length = list.length
    for (const [key, branch] of [...members].sort(([a], [b]) => Number(a) - Number(b))) {
      const index = Number(key)
      const isNew = !isIndex(key) || index >= list.length
      if (isNew) requireNext(key, length++, place, branch.origin)
      const at = [...place, index]
      const batch = this.#batch(at)
      if (isNew && isPlain(list[0])) this.#copyFirst(list[0], at, batch, branch.origin)
      this.#visit(branch, at, list[isNew ? 0 : index], batch, 1)
    }
  }

  /** A new element starts as a copy of the first. What is secret there is secret in the copy. */
  #copyFirst(first: unknown, at: Place, batch: Batch, origin: Origin): void {
    const from = [...at.slice(0, -1), 0]
    walk(first, ROOT, (value, keys) => {
      if (isPlain(value) && (keys.length === 0 || Object.keys(value).length > 0)) return true
      const secret = !sameValue(this.#context.mask([...from, ...keys], value), value)
      batch.add([...at, ...keys], value, origin, 0, secret)
      return false
    })
  }
}

function plant(top: Map<string, Branch>, setting: Setting): void {
  const { keys, origin } = setting
  if (keys.includes('__proto__')) throw forbiddenKey(keys, origin)
  let branch: Branch | undefined
  for (const key of keys) {
    const members: Map<string, Branch> = branch?.below ?? top
    branch = members.get(key) ?? { origin, here: [], below: new Map() }
    members.set(key, branch)
  }
  branch?.here.push(setting)
}

function requireNext(key: string, length: number, place: Place, origin: Origin): void {
  const path = formatPath(place)
  if (isIndex(key) && Number(key) >= MOST_ELEMENTS) {
    const message = `${path}: the index is over the limit of 999 for a new element. Give a longer list whole, as JSON.`
    throw new ConfigError('LIMIT_EXCEEDED', message, { origin, path })
  }
  if (key === String(length)) return
  const cause = isIndex(key) ? `index ${key} would leave a gap in the list` : `it is a list, with no key "${key}"`
  throw new ConfigError('INVALID_VARIABLE', `${path}: ${cause}. The next index is ${length}.`, { origin, path })
}

function clash({ keys, origin }: Setting, cause: string): ConfigError {
  const path = formatPath(keys)
  return new ConfigError('INVALID_VARIABLE', `${path}: ${cause}. Remove one of the two.`, { origin, path })
}
