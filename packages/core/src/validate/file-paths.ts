// The keys that are declared as paths. Their values become absolute on the way into the schema.

import { ConfigError } from '../errors/config-error.js'
import type { Origin } from '../errors/origin.js'
import { nearestOrigin } from '../layers/contribution.js'
import type { Platform, Vars } from '../layers/platform.js'
import type { Schema } from '../layers/standard-schema.js'
import type { State } from '../layers/state.js'
import { once } from '../tree/once-per.js'
import { formatPath, type Keys, ROOT, startsWith, valueAt } from '../tree/path.js'
import { isBranch } from '../tree/tree.js'
import { walk } from '../tree/walk.js'
import { declarationsOf, declares } from './declarations.js'
import { defaultAt } from './read-defaults.js'
import { SchemaInput } from './schema-input.js'

/** The value at a path of a state, made absolute if it is declared as a path. */
export function asAbsolute({ rules, stack }: Pick<State, 'rules' | 'stack'>, keys: Keys, value: string): string {
  const platform = rules.platform as Platform
  return declares(rules.schema, 'path', keys)
    ? absolute(platform, () => platform.copyVars(), nearestOrigin(stack, keys), keys, value)
    : value
}

function absolute(platform: Platform, vars: () => Vars, origin: Origin | undefined, keys: Keys, path: string): string {
  if (path === '') return path
  if (/^~([\\/]|$)/.test(path)) {
    const message = `${formatPath(keys)}: only a shell knows ~ for the home folder. Write the path in full.`
    throw new ConfigError('VALIDATION', message, { path: formatPath(keys), ...(origin && { origin }) })
  }
  const { variable = '', envFile, file } = origin ?? {}
  const isTyped = !envFile && variable !== '' && (variable.startsWith('--') || variable in vars())
  const from = isTyped ? '' : (envFile?.file ?? file)
  // A file of a packed snapshot has a relative path itself.
  return platform.beside(undefined, from === undefined ? path : platform.beside(from, path))
}

/** A schema's input with its paths absolute. A default that holds one is put in, and `outputs` gets its path if it is an output. */
export function withAbsolutePaths(
  { rules, stack, facts }: State,
  schema: Schema,
  at: Keys,
  given: unknown,
  outputs: Keys[],
): unknown {
  const paths = declarationsOf(schema).filter(({ path }) => path)
  if (paths.length === 0) return given
  const input = new SchemaInput(given)
  const addDefaults = (declared: Keys, keys: Keys): void => {
    if (valueAt(input.value, keys) === undefined && !outputs.some((each) => startsWith(keys, each))) {
      const fallback = defaultAt(schema, keys, input.value)
      if (!fallback) return
      input.set(keys, fallback.value())
      if (fallback.isOutput) outputs.push(keys)
    }
    const [value, next] = [valueAt(input.value, keys), declared[keys.length]]
    if (!isBranch(value) || next === undefined) return
    for (const key of next === '*' ? Object.keys(value) : [next]) addDefaults(declared, [...keys, key])
  }
  for (const { keys } of paths) addDefaults(keys, ROOT)
  const platform = rules.platform as Platform
  const vars = once(() => platform.copyVars())
  walk(input.value, ROOT, (value, keys) => {
    const isPath = typeof value === 'string' && declares(schema, 'path', keys)
    if (isPath) input.set(keys, absolute(platform, vars, nearestOrigin(stack, [...at, ...keys]), keys, value))
    return !facts.raws.has(value)
  })
  return input.value
}
