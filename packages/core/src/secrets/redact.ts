import { MAX_DEPTH } from '../errors/limits.js'
import { MASK } from '../tree/mask.js'
import { isPlain, tagOf } from '../tree/tree.js'
import type { KnownSecrets } from './known-secrets.js'
import { AUTHORIZATION } from './secret-text.js'

/** Whether an object, which stands under `key`, is masked whole. */
export type ObjectTest = (object: object, key: string) => boolean

/** Replaces known secrets in a text, or in a copy of any other value. */
export function redact(value: unknown, known: KnownSecrets, isSecretObject: ObjectTest): unknown {
  return typeof value === 'string' ? redactText(value, known) : redactValue(value, known, isSecretObject)
}

/** A `Basic` header holds a password in base64, where no search for the password finds it. */
function redactText(text: string, known: KnownSecrets): string {
  const rest = known.removeFromLog(text)
  return rest.includes('Basic ') || rest.includes('Bearer ') ? rest.replace(AUTHORIZATION, `$1${MASK}`) : rest
}

function redactValue(root: unknown, known: KnownSecrets, isSecretObject: ObjectTest): unknown {
  const copies = new Map<object, unknown>()

  /** `key` is the nearest key above the value that is no index. */
  function visit(value: unknown, key: string, depth: number): unknown {
    if (typeof value === 'string') return known.has(value, key) ? MASK : redactText(value, known)
    if (typeof value === 'number' || typeof value === 'bigint') return known.has(String(value), key) ? MASK : value
    if (typeof value !== 'object' || value === null) return value
    if (isPlain(value) && isSecretObject(value, key)) return MASK
    if (depth > MAX_DEPTH) return '[too deep]'
    try {
      return copies.get(value) ?? copy(value, key, depth + 1)
    } catch {
      // A log call must not throw because a getter or a `toJSON` did.
      return '[unreadable]'
    }
  }

  function copy(value: object, key: string, depth: number): unknown {
    const remember = <T>(result: T): T => {
      copies.set(value, result)
      return result
    }
    const tag = tagOf(value)
    if (tag === 'Date') return value
    if (/^(?:URL|URLSearchParams|RegExp|String|Uint8Array)$/.test(tag)) {
      const text = tag === 'Uint8Array' ? new TextDecoder().decode(value as Uint8Array) : String(value)
      const redacted = redactText(text, known)
      return redacted === text ? value : redacted
    }
    if (ArrayBuffer.isView(value)) return value
    if (Array.isArray(value) || tag === 'Set') {
      const list = remember<unknown[]>([])
      for (const item of value as Iterable<unknown>) list.push(visit(item, key, depth))
      return tag === 'Set' ? new Set(list) : list
    }
    if (tag === 'Map' || tag === 'Headers') {
      const map = remember(new Map())
      for (const [name, item] of value as Map<unknown, unknown>) {
        map.set(visit(name, '', depth), visit(item, typeof name === 'string' ? name : key, depth))
      }
      return map
    }
    const isError = tag === 'Error' || value instanceof Error
    const { toJSON } = value as { toJSON?: unknown }
    if (!isError && typeof toJSON === 'function') return visit(toJSON.call(value), key, depth)

    // Another class may have private fields, which a copy would lack, so its instances become plain objects.
    const result: object = remember(isError ? new Error() : {})
    const names = isError
      ? new Set([
          'stack',
          'name',
          'message',
          ...('code' in value ? ['code'] : []),
          ...Object.getOwnPropertyNames(value),
        ])
      : [...Object.keys(value), ...(isPlain(value) ? Object.getOwnPropertySymbols(value) : [])]
    for (const name of names) {
      const isText = typeof name === 'string'
      Object.defineProperty(result, isText ? known.removeLong(name) : name, {
        value: visit(Reflect.get(value, name), isText ? name : '', depth),
        enumerable: Object.prototype.propertyIsEnumerable.call(value, name),
        writable: true,
        configurable: true,
      })
    }
    return isError ? Object.setPrototypeOf(result, Object.getPrototypeOf(value)) : result
  }

  return visit(root, '', 0)
}
