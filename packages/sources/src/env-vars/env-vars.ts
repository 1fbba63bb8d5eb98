import { ConfigError, checkOptions, formatPath, type Keys, type Source, type SourceContext } from '@isoconf/core'
import { type Narrowing, namedLayers } from '../names/named-layers.js'
import type { Setting } from '../names/settings.js'
import { typed } from '../names/typed-text.js'
import { readSecret } from '../secret-file.js'
import { decoded } from './decoders.js'
import { ENV_VARS, findVariables, originOf, ourVariables, type Variable } from './find-variables.js'
import { type EnvVarsOptions, envChecks } from './options.js'
import { reportReads } from './report-reads.js'
import { afterPrefix, stemOf, variableName } from './variable-name.js'

/**
 * Environment variables, matched to keys by name: `APP_DB_MAX_POOL` sets `db.maxPool`, and `APP_DB_PASSWORD_FILE`
 * reads `db.password` from a file. Text takes the type of the value that it overrides.
 *
 * @example
 * new Config({ sources: [envVars({ prefix: 'APP', aliases: { 'db.url': 'DATABASE_URL' } })] })
 */
export function envVars(options: EnvVarsOptions = {}): Source {
  checkOptions('envVars()', options, envChecks())
  const own = { ...options, decoders: options.decoders && { ...(options.decoders === true ? {} : options.decoders) } }
  const aliases = new Map(Object.entries(options.aliases ?? {}).map(([path, names]) => [path, [names].flat()]))
  const variableFor = (keys: Keys): string | undefined => {
    const name = variableName(keys, own)
    return (
      aliases.get(formatPath(keys))?.[0] ?? (afterPrefix(name, stemOf(own), own.separator ?? '_') ? name : undefined)
    )
  }
  return {
    name: ENV_VARS,
    load(context) {
      const { onRead } = own
      const { passedOver: vars } = context
      for (const { name } of vars
        ? findVariables({ ...context, vars }, own, aliases, ourVariables({ ...context, vars }, own))
        : []) {
        context.warn(`${name}: this is not text, so it was passed over. Give it as text, in quotes.`)
      }
      const variables = ourVariables(context, own)
      const find = (known: SourceContext, only?: Narrowing): Setting[] =>
        findVariables(known, own, aliases, variables, only).map((each) => toSetting(each, known, own))
      return namedLayers(context, find, {
        report: onRead && ((applied) => reportReads(context, applied, variableFor, onRead)),
        variables,
      })
    },
    variableFor,
  }
}

function toSetting(variable: Variable, context: SourceContext, options: EnvVarsOptions): Setting {
  const { name, keys, inFile } = variable
  const { decoders, listSeparator } = options
  const origin = inFile
    ? { ...originOf(name, context), file: context.absolute?.(variable.text) ?? variable.text }
    : originOf(name, context)
  const read = (below: unknown): unknown => {
    const given = inFile ? readFile(variable, context, ArrayBuffer.isView(below)) : variable.text
    const value =
      decoders && typeof given === 'string' ? decoded(given, decoders === true ? {} : decoders, origin) : given
    if (typeof value !== 'string') return value
    const hidden = inFile || value !== given
    // A file or an encoding is how people pass a password, which may well hold a comma or end in a star.
    const parse = hidden && options.parse ? 'json' : options.parse
    return typed(value, below, { context, keys, origin, hidden, parse, listSeparator })
  }
  return { keys, origin, secret: inFile, read }
}

function readFile({ name, text }: Variable, context: SourceContext, binary: boolean): string | Uint8Array {
  // People paste the secret itself into such a variable, so an error shows only what is plainly a path.
  const isPath = /^(\.{0,2}\/|[a-z]:\\)[\w./\\ -]*$/i.test(text)
  let content: string | Uint8Array | undefined
  try {
    content = binary ? context.readBytes(text) : readSecret(context, text)
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
    const opened = error.code !== 'FILE_UNREADABLE'
    const message = isPath || opened ? error.message : 'the file that it names cannot be read. Correct the path.'
    throw new ConfigError(error.code, message, { origin: originOf(name, context) })
  }
  if (content !== undefined) return content
  const key = `${name.slice(0, -'_FILE'.length)}__FILE`
  const message = `${isPath ? `there is no file ${text}` : 'it names no file'}. Correct the path. To set a key named "file", write ${key}.`
  throw new ConfigError('FILE_NOT_FOUND', message, { origin: originOf(name, context) })
}
