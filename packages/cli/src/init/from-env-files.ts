import { isSecretVariable, maskPasswords, scrub } from '@isoconf/core'
import type { Seen } from './read-variables.js'
import { declared, type Member, quoted } from './starter.js'

/** Variables that choose the files, and are no settings of the application. */
export const OWN_VARIABLE: RegExp = /^NODE_(ENV|OPTIONS|CONFIG(_\w+)?|APP_INSTANCE)$/

/** Frameworks put the variables with these prefixes into the page. */
const PUBLIC_VARIABLE = /^((NEXT|NUXT|EXPO)_PUBLIC|VITE|(REACT|VUE)_APP|GATSBY)_/

/** A sentence that gives a credential away, such as "the password is …". */
const TELLS_SECRET =
  /(pass(word|phrase)?|pwd?|secret|token|key|pin|login|credential)s?\b.*(\b(is|was|are)\b|:(?!\/\/))/i

/** What a config directory has already. */
interface Beside {
  readonly keys: readonly string[]
  readonly mapped: readonly string[]
}

/**
 * A declared setting for each variable. The values give the types, and none is copied. Beside a config directory each
 * is optional and has a key of its own, so that all which loaded before still does, with the same values.
 */
export function settingsFor(all: ReadonlyMap<string, Seen>, beside?: Beside): (Member & { variable: string })[] {
  const secrets = secretsAmong(all)
  const taken = new Set(beside?.keys)
  return [...all]
    .filter(([variable]) => !OWN_VARIABLE.test(variable) && !beside?.mapped.includes(variable))
    .map(([variable, seen]) => {
      const key = freeKey(beside?.keys.includes(freeKey(variable, new Set())) ? `ENV_${variable}` : variable, taken)
      taken.add(key)
      const schema = schemaFor(variable, beside || seen.isComputed ? { ...seen, required: false } : seen, secrets)
      return { key, variable, schema: declared(schema, variable, PUBLIC_VARIABLE.test(variable)) }
    })
}

/** `DATABASE_URL` gives `databaseUrl`. A key that is taken, or that every object has, gets a number. */
function freeKey(name: string, taken: ReadonlySet<string>): string {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? ['value']
  const camel = words.map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join('')
  const key = /^\d/.test(camel) ? `_${camel}` : camel
  let free = key
  for (let count = 2; taken.has(free) || free in {} || free === 'prototype'; count++) free = `${key}${count}`
  return free
}

/** The values of secret variables, and the credentials inside other values. */
function secretsAmong(variables: ReadonlyMap<string, Seen>): string[] {
  const secrets: string[] = []
  for (const [name, { values }] of variables) {
    for (const value of values) {
      if (isSecretVariable(name, value)) secrets.push(value)
      maskPasswords(value, (password) => secrets.push(password))
    }
  }
  return secrets
}

function schemaFor(name: string, seen: Seen, secrets: readonly string[]): string {
  const { required, description = '' } = seen
  const type = typeOf(name, seen)
  // Any word in the comment on a secret may be an example of it.
  const mayLeak = type === 'secret()' || TELLS_SECRET.test(description) || scrub(description, secrets) !== description
  const described = description && !mayLeak ? `.describe(${quoted(description)})` : ''
  return `${type}${required ? '' : '.optional()'}${described}`
}

function typeOf(name: string, { values, isComputed }: Seen): string {
  const all = (test: (value: string) => boolean): boolean => !isComputed && values.length > 0 && values.every(test)
  const mayBeSecret = !PUBLIC_VARIABLE.test(name)
  if (
    /(^|_)PORT$/i.test(name) &&
    !isComputed &&
    values.every((value) => /^\d+$/.test(value) && Number(value) <= 65_535)
  )
    return 'port()'
  if (all((value) => /^(true|false)$/i.test(value)) && name !== 'DEBUG') return 'z.boolean()'
  if (mayBeSecret && (values.length > 0 ? values : ['']).some((value) => isSecretVariable(name, value)))
    return 'secret()'
  // An ID or a version is text, even where it has only digits.
  const isLabel = /(^|_)(ID|VERSION|CODE|PIN|ZIP|PHONE|NUMBER|NAME|USER(NAME)?|TAG)$/i.test(name)
  if (!isLabel && all((value) => /^-?\d{1,15}(\.\d+)?$/.test(value) && String(Number(value)) === value))
    return 'z.number()'
  const hasCredential = mayBeSecret && values.some((value) => maskPasswords(value) !== value)
  const isUrl = all((value) => /^[a-z][a-z\d+]*:\/\/\S+$/i.test(value) && URL.canParse(value))
  if (isUrl) return hasCredential ? 'secret(z.url())' : 'z.url()'
  return hasCredential ? 'secret()' : 'z.string()'
}
