import { ConfigError } from '../errors/config-error.js'
import { nearest } from '../errors/suggest.js'
import { isSchema, oldZodHint } from '../layers/standard-schema.js'
import { isPlain, kindOf, tagOf } from '../tree/tree.js'

/** What an option must be, in words, and the test for it. */
export type Check = readonly [expected: string, test: (value: unknown) => boolean]
export type Checks = Readonly<Record<string, Check>>

export const isString = (value: unknown): value is string => typeof value === 'string'
export const isFunction = (value: unknown): boolean => typeof value === 'function'
export const isFilePath = (value: unknown): boolean =>
  isString(value) || (tagOf(value) === 'URL' && (value as URL).protocol === 'file:')

export const listOf =
  (test: Check[1]): Check[1] =>
  (value) =>
    Array.isArray(value) && value.every(test)

export const oneOrListOf =
  (test: Check[1]): Check[1] =>
  (value) =>
    test(value) || listOf(test)(value)

export const recordOf =
  (test: Check[1]): Check[1] =>
  (value) =>
    isPlain(value) && Object.values(value).every(test)

export const STRING: Check = ['a string', isString]
export const BOOLEAN: Check = ['true or false', (value) => typeof value === 'boolean']
export const FUNCTION: Check = ['a function', isFunction]
export const OBJECT: Check = ['a plain object', isPlain]
export const PATHS: Check = ['a list of paths', listOf(oneOrListOf((key) => isString(key) || typeof key === 'number'))]
export const SCHEMA: Check = ['a Standard Schema, such as a zod schema', isSchema]

/** Refuses unknown and wrongly typed options. It names kinds and never values, which may be secret. */
export function checkOptions(caller: string, options: unknown, checks: Checks): void {
  if (!isPlain(options)) {
    throw new ConfigError('INVALID_OPTION', `${caller} takes an object of options; got ${kindOf(options)}.`)
  }
  for (const name of Object.keys(options)) {
    const value = options[name]
    if (!Object.hasOwn(checks, name)) throw unknownOption(caller, name, Object.keys(checks))
    const check = checks[name] as Check
    if (value !== undefined && !check[1](value)) throw wrongOption(caller, name, check[0], value)
  }
}

/** Names from node-config and its peers that are too far from ours for a spelling match. */
const KNOWN_AS: Readonly<Record<string, string>> = {
  configDir: 'dirs',
  directory: 'dirs',
  nodeEnv: 'env',
  environment: 'env',
  appInstance: 'instance',
  host: 'hostname',
  dotenv: 'envFiles',
  args: 'argv',
}

function unknownOption(caller: string, name: string, names: readonly string[]): ConfigError {
  const meant = names.find((known) => known === KNOWN_AS[name]) ?? nearest(name, names)
  const hint = meant ? `Did you mean "${meant}"?` : `The options are ${names.join(', ')}.`
  return new ConfigError('INVALID_OPTION', `${caller}: there is no option "${name}". ${hint}`)
}

function wrongOption(caller: string, name: string, expected: string, value: unknown): ConfigError {
  const wrong =
    name === 'vars' && isPlain(value) && Object.entries(value).find(([, text]) => !/string|undefined/.test(typeof text))
  const got = wrong
    ? `${kindOf(wrong[1])} for ${wrong[0]}`
    : Array.isArray(value)
      ? `a list of ${[...new Set(value.map(kindOf))].join(', ') || 'nothing'}`
      : kindOf(value)
  const hint =
    name === 'env' && typeof value === 'object' && !Array.isArray(value)
      ? ' Variables go in "vars".'
      : oldZodHint(value)
  return new ConfigError('INVALID_OPTION', `${caller}: the option "${name}" must be ${expected}; got ${got}.${hint}`)
}
