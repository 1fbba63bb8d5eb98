import { MAX_BYTES } from '../errors/limits.js'
import { describeOrigin, type Origin, shortPath } from '../errors/origin.js'
import type { Platform, Vars } from '../layers/platform.js'
import { isServiceLink, linkWarning, wantsPort } from '../load/service-links.js'
import { keepingDigits, TEXT_READERS, type TextReader, toList, toRegExp } from '../load/text.js'
import type { Reading } from '../tree/markers.js'
import { MASK } from '../tree/mask.js'
import type { Keys } from '../tree/path.js'
import type { Reference, Template } from '../tree/template.js'
import { kindOf } from '../tree/tree.js'

export type Types = Readonly<Record<string, (text: string) => unknown>>

const { string, number, boolean, json, date } = TEXT_READERS

/** What `::type` can name. */
const TYPES: Readonly<Record<string, TextReader>> = {
  string,
  number,
  boolean,
  json,
  date,
  // Here the writer has said that it is a regular expression, so a wrong flag is an error.
  regex: { expected: 'a valid regex', read: (text) => toRegExp(text, /^/) },
  array: { expected: 'a list', read: toList },
}

export function isType(name: string, custom: Types): boolean {
  const item = name.replace(/^array:/, '')
  return Object.hasOwn(custom, name) || Object.hasOwn(custom, item) || Object.hasOwn(TYPES, item)
}

/** The one reference that a template consists of, if it does. */
export function wholeReference(template: Template): Reference | undefined {
  return template.length === 1 && typeof template[0] === 'object' ? template[0] : undefined
}

/** A file with references, and what those can read. */
export interface Referrer {
  readonly platform: Platform
  readonly vars: Vars
  readonly types: Types
  origin(keys: Keys): Origin
  /** Its path, if it has one. */
  file(): string | undefined
}

/** Gives the references of one text their values. A `${…}` inside such a value stays text. */
export class Expander {
  constructor(
    readonly from: Referrer,
    readonly keys: Keys,
    readonly written: string,
  ) {}

  value(template: Template, reading: Reading): unknown {
    const whole = wholeReference(template)
    const value = whole ? this.#reference(whole, reading, true) : this.text(template, reading)
    const isOutsideText = whole
      ? whole.kind !== 'self' && whole.type === undefined
      : template.some((part) => typeof part === 'object')
    if (isOutsideText && typeof value === 'string') reading.markText()
    return value
  }

  text(template: Template, reading: Reading): string {
    let text = ''
    for (const part of template) {
      if (typeof part === 'object' && part.optional) {
        reading.fail(
          'INVALID_REFERENCE',
          'a reference with "?" must be the whole value. Inside a text, use ${NAME:-fallback}.',
        )
      }
      const value = typeof part === 'string' ? part : this.#reference(part, reading, false)
      if (typeof value === 'object' || typeof value === 'function') {
        reading.fail(
          'INVALID_REFERENCE',
          `a reference inside a text gave ${kindOf(value)}. Refer to a string or a number, or make it the whole value.`,
        )
      }
      text += String(value)
      if (text.length > MAX_BYTES)
        reading.fail('LIMIT_EXCEEDED', 'the text that references expand to is larger than the limit of 16 MiB.')
    }
    return text
  }

  /** The absolute path that a `file:` or `include:` names. */
  path(reference: Reference, reading: Reading): string {
    return this.from.platform.beside(this.from.file(), this.text(reference.target, reading))
  }

  /** A variable's text. `isUsed` is false before the merge, where a higher layer may yet override the reference. */
  variable(reference: Reference, isUsed = true): string | undefined {
    const name = reference.target[0] as string
    const {
      from: { platform, vars, origin },
      keys,
      written,
    } = this
    platform.checkText?.(name)
    const text = Object.hasOwn(vars, name) ? vars[name] : undefined
    const isPassedOver =
      isServiceLink(name, (each) => vars[each]) &&
      (wantsPort(keys, reference.type, reference.fallback) || written.includes(`:\${${name}`))
    if (isPassedOver && isUsed)
      platform.warnings.give(`${describeOrigin({ ...origin(keys), variable: name })}: ${linkWarning(name)}`)
    return isPassedOver || (text === '' && reference.required) ? undefined : text
  }

  #reference(reference: Reference, reading: Reading, whole: boolean): unknown {
    const { fallback, type } = reference
    const found = this.#fetch(reference, reading, whole && type === undefined)
    const useFallback = fallback && (found === undefined || (found === '' && reference.kind === 'variable'))
    const inner = useFallback && wholeReference(fallback)
    const value = !useFallback
      ? found
      : inner && !inner.optional
        ? this.#reference(inner, reading, whole && type === undefined)
        : this.text(fallback, reading)
    if (type === undefined) return value
    if (typeof value === 'object')
      reading.fail(
        'INVALID_REFERENCE',
        `::${type} reads text, and the reference gave ${kindOf(value)}. Remove the type.`,
      )
    return this.#convert(String(value), type, reading, whole)
  }

  /** What a reference names. If that is not there and the reference has no fallback, it fails. */
  #fetch(reference: Reference, reading: Reading, whole: boolean): unknown {
    const { kind, target, fallback, required } = reference
    if (kind === 'variable') {
      const [name, text] = [target[0] as string, this.variable(reference)]
      reading.uses(name, text)
      if (text !== undefined || fallback) return text
      // In a secret, a name that is not spelt like a variable's may be a piece of the secret itself.
      if (name !== name.toUpperCase() && reading.quote(name) === MASK)
        reading.fail(
          'MISSING_VARIABLE',
          'a variable that it refers to is not set. Set it; or for a literal "${", write "$${".',
        )
      const searched = this.from.platform.envFiles?.searched
      const problem = required ? 'unset or empty. Set it' : `not set. Set it, or write \${${name}:-fallback}`
      reading.fail('MISSING_VARIABLE', `the variable ${name} is ${problem}.${searched ? ` ${searched}` : ''}`)
    }
    if (kind === 'self') {
      const path = this.text(target, reading)
      const found = reading.read(path, whole)
      if (found?.value !== undefined || fallback) return found?.value
      reading.fail(
        'INVALID_REFERENCE',
        `it refers to ${reading.quote(path)}, which is not in the configuration. Correct the path, or add :-fallback.`,
      )
    }
    if (kind === 'include')
      reading.fail('INVALID_REFERENCE', '${include:…} must be the whole value. For the text of a file, use ${file:…}.')
    const file = this.path(reference, reading)
    reading.conceal()
    const text = this.from.platform.files().readText(file)?.replace(/\n$/, '')
    if (text !== undefined || fallback) return text
    reading.fail('FILE_NOT_FOUND', `there is no file ${shortPath(file)}. Create it, or add :-fallback.`)
  }

  #convert(text: string, type: string, reading: Reading, whole: boolean): unknown {
    const custom = Object.hasOwn(this.from.types, type)
    if (!custom && type.startsWith('array:'))
      return toList(text).map((item) => this.#convert(item, type.slice(6), reading, whole))
    let value: unknown
    try {
      value = custom ? this.from.types[type]?.(text) : TYPES[type]?.read(text)
    } catch {
      // The error is dropped, because its message may quote a secret.
    }
    const expected = (!custom && TYPES[type]?.expected) || `a valid ${type}`
    if (value === undefined) reading.fail('INVALID_VARIABLE', `${reading.quote(text)} is not ${expected}.`)
    return whole && !custom ? keepingDigits(value, text) : value
  }
}
