import {
  checkOptions,
  describeOrigin,
  formatPath,
  type Keys,
  type Origin,
  type Source,
  type SourceContext,
} from '@isoconf/core'
import { type Narrowing, namedLayers } from '../names/named-layers.js'
import type { Setting } from '../names/settings.js'
import { decoded } from './decoders.js'
import { declaredFor, ENV_VARS, findVariables, originOf, ourVariables } from './find-variables.js'
import { type EnvVarsOptions, envChecks } from './options.js'
import { reportReads } from './report-reads.js'
import { afterPrefix, stemOf, variableName } from './variable-name.js'
import { settingsOf } from './variable-settings.js'

/**
 * Environment variables, matched to keys by name: `APP_DB_MAX_POOL` sets `db.maxPool`, and `APP_DB_PASSWORD_FILE`
 * reads `db.password` from a file. Text takes the type of the value that it overrides.
 *
 * @example
 * new Config({ sources: [envVars({ prefix: 'APP', aliases: { 'db.url': 'DATABASE_URL' } })] })
 */
export function envVars(options: EnvVarsOptions = {}): Source {
  checkOptions('envVars()', options, envChecks())
  const custom = typeof options.decoders === 'object' ? { ...options.decoders } : {}
  const own = {
    ...options,
    decode: options.decoders ? (text: string, origin: Origin) => decoded(text, custom, origin) : undefined,
  }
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
      for (const message of hiddenBySystem(context, own)) context.warn(message, true)
      const find = (known: SourceContext, only?: Narrowing): Setting[] =>
        settingsOf(known, own, aliases, variables, only)
      return namedLayers(context, find, {
        report:
          onRead &&
          ((applied) =>
            reportReads(
              context,
              applied,
              (keys) => (declaredFor(context, keys) ? undefined : variableFor(keys)),
              onRead,
            )),
        variables,
      })
    },
    variableFor,
  }
}

/** A warning for each line of a `.env` file that spells a key, where the system has a variable of that name too. */
function hiddenBySystem(context: SourceContext, options: EnvVarsOptions): string[] {
  const aliases = Object.values(options.aliases ?? {}).flat()
  return (context.hiddenLines?.() ?? []).flatMap(({ name, value, file, line }) => {
    if (ourVariables({ ...context, vars: { [name]: context.vars[name] } }, options).size > 0 || aliases.includes(name))
      return []
    const alone = { ...context, vars: { [name]: value }, envFileOf: () => ({ file, line }) }
    return findVariables(alone, options, new Map(), ourVariables(alone, options)).map(
      ({ keys }) =>
        `${describeOrigin(originOf(name, alone))}: ${formatPath(keys)}: the system sets this variable too, so the line is not used. Give the key an alias with another name.`,
    )
  })
}
