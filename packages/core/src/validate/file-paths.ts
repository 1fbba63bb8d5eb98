// The keys that are declared as paths. Their values become absolute on the way into the schema.

import { ConfigError } from '../errors/config-error.js'
import type { Origin } from '../errors/origin.js'
import { nearestOrigin } from '../layers/contribution.js'
import type { Platform, Vars } from '../layers/platform.js'
import type { Schema } from '../layers/standard-schema.js'
import type { State } from '../layers/state.js'
import { wantedBy } from '../shape/shapes-at.js'
import { once } from '../tree/once-per.js'
import { formatPath, type Keys, ROOT, startsWith, valueAt } from '../tree/path.js'
import { isBranch } from '../tree/tree.js'
import { walk } from '../tree/walk.js'
import { declarationsOf } from './declarations.js'
import { declares } from './declares.js'
import { defaultAt } from './read-defaults.js'
import { SchemaInput } from './schema-input.js'

/** The value at a path of a state, made absolute if it is declared as a path. */
export function asAbsolute({ rules, stack }: Pick<State, 'rules' | 'stack'>, keys: Keys, value: string): string {
  const platform = rules.platform as Platform
  const origin = (): Origin | undefined => nearestOrigin(stack, keys)
  const schema = declarationsOf(rules.schema).some(({ path }) => path) ? rules.schema : undefined
  return schema && isPath(schema, keys, value, stack.tree, origin)
    ? absolute(platform, () => platform.copyVars(), origin(), keys, value)
    : value
}

/** In a union, the member that takes the text decides: `stdout` is no path where a literal has it. */
function isPath(schema: Schema, keys: Keys, text: string, input: unknown, origin: () => Origin | undefined): boolean {
  const answer = declares(schema, 'path', keys, input)
  if (!answer || wantedBy(schema, keys, input).some(({ choices }) => choices?.includes(text))) return false
  if (answer === true) return true
  const message = `${formatPath(keys)}: one member of a union takes this as a path, and another as other text. Give each a key of its own, or tell them apart by a literal.`
  throw new ConfigError('INVALID_OPTION', message, { path: formatPath(keys), origin: origin() })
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
    const origin = (): Origin | undefined => nearestOrigin(stack, [...at, ...keys])
    if (typeof value === 'string' && isPath(schema, keys, value, input.value, origin))
      input.set(keys, absolute(platform, vars, origin(), keys, value))
    return !facts.raws.has(value)
  })
  return input.value
}
