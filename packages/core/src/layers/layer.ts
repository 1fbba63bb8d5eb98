import { ConfigError } from '../errors/config-error.js'
import type { Origin } from '../errors/origin.js'
import { type Adoption, adopt, forbiddenKey } from '../tree/adopt.js'
import type { Place } from '../tree/merge.js'
import { type Keys, ROOT } from '../tree/path.js'
import { isPlain, kindOf } from '../tree/tree.js'
import type { Shape } from './standard-schema.js'

/** A frozen value, the place where it merges, and where it came from. */
export interface Layer {
  readonly name: string
  readonly value: unknown
  readonly at: Place
  /** Takes a path inside `value`. May parse a file again, so it is called only when someone asks. */
  origin(keys: Keys): Origin
  readonly secret?: boolean
  /** For a variable: whether its name says that it is secret. */
  readonly isNamedSecret?: () => boolean
  /** Its strings are text from a variable, flag or secret, which a schema may convert. */
  readonly text?: boolean
  /** It is a variable that a mapping names. */
  readonly mapped?: boolean
  /** It adjusts single keys, as variables and overrides do, where a file would state a whole section. */
  readonly partial?: boolean
  /** The application's authors wrote it, so a `${…}` in it may be a reference. */
  readonly authored?: boolean
  /** It holds a schema's default for a section. This is the part of the schema that has the default. */
  readonly schemaDefault?: Shape
}

/** Adopts outside data as a layer. At the root it must be an object. */
export function makeLayer(name: string, data: unknown, how: Adoption, at: Place = ROOT): Layer {
  if (at.length > 0 && at.includes('__proto__')) throw forbiddenKey(at.map(String), how.origin(ROOT))
  const value = adopt(data, at.length === 0 ? how : { ...how, depth: at.length })
  if (at.length === 0) requireObject(value, how.origin)
  return { name, value, at, origin: how.origin }
}

export function requireObject(value: unknown, origin: Layer['origin']): void {
  if (isPlain(value)) return
  const message = `expected an object of keys and values at the top, got ${kindOf(value)}. Put it under a key.`
  throw new ConfigError('NOT_AN_OBJECT', message, { origin: origin(ROOT) })
}

export const isSecretLayer = (layer: Layer): boolean => Boolean(layer.secret || layer.isNamedSecret?.())
