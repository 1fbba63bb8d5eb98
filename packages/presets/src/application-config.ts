import { ConfigError, type Loaded, type Referring, type SourceContext } from '@isoconf/node/public'
import { absolutePath, type FileLayer, fromRoot, notFound, readLayer } from './files.js'
import { checkPreset, PATH, type Preset, preset, TEXT } from './preset.js'
import { type Change, refuseDeep, rewrite, WithOrigin } from './rewrite.js'
import { losesDigits, type Vars } from './variables.js'

/** The options of `applicationConfig`, under the names that node-application-config gives them. */
export interface ApplicationConfigOptions {
  /** The directory of the files. By default the working directory. */
  readonly startupPath?: string | URL | undefined
  /** By default `config.json`. */
  readonly configName?: string | undefined
  /** By default `config.ENV.json`, in which `ENV` stands for the environment. */
  readonly envConfigName?: string | undefined
  /** By default `config.local.json`. */
  readonly localConfigName?: string | undefined
  /** By default `app_config_`. */
  readonly environmentPrefix?: string | undefined
  /** By default `_`. */
  readonly environmentDelimiter?: string | undefined
  /** `false` leaves out `startupPath`, `nodeEnv`, `isDebug`, `isStage` and `isProduction`. */
  readonly enableStateVariables?: boolean | undefined
}

const VARIABLE = /\$\{([^{}]+)\}/g

/** Files that each include the next several times would otherwise multiply without end. */
const MOST_INCLUDES = 10_000

/**
 * Reads the files of the package `node-application-config`: `config.json`, `config.{env}.json` and
 * `config.local.json`, with their `${VAR}` and `!{./other.json}`, then variables like `app_config_db_port`.
 *
 * @example
 * new Config(applicationConfig({ environmentPrefix: 'shop_' }))
 */
export function applicationConfig(options: ApplicationConfigOptions = {}): Preset {
  checkPreset('applicationConfig()', options, {
    startupPath: PATH,
    configName: TEXT,
    envConfigName: TEXT,
    localConfigName: TEXT,
    environmentPrefix: TEXT,
    environmentDelimiter: TEXT,
    enableStateVariables: ['true or false', (value) => typeof value === 'boolean'],
  })
  const {
    configName = 'config.json',
    envConfigName = 'config.ENV.json',
    localConfigName = 'config.local.json',
  } = options
  const { environmentPrefix: prefix = 'app_config_', environmentDelimiter: delimiter = '_' } = options
  const { startupPath: start = '.', enableStateVariables = true } = options

  function load(context: SourceContext): Loaded[] {
    const startupPath = fromRoot(context, start)
    const { env } = context
    const names = [configName, ...env.map((name) => envConfigName.replace('ENV', () => name)), localConfigName]
    const files = names.map((name) => readLayer(context, absolutePath(startupPath, `./${name}`)))
    if (!files[0]) {
      throw notFound(absolutePath(startupPath, configName), 'there is no such file. Create it, or correct startupPath.')
    }
    const isProduction = env.includes('production')
    const isStage = env.includes('staging')
    const state = { startupPath, nodeEnv: env.join(), isDebug: !isProduction, isStage, isProduction }
    const expand = expander(context, startupPath)
    return [
      ...(enableStateVariables ? [{ values: state }] : []),
      ...files.flatMap((file) => (file ? [expand(file, [])] : [])),
      ...variableLayers(context.vars, prefix, delimiter),
    ]
  }
  const variableFor = (keys: readonly string[]): string | undefined =>
    keys.length === 0 || keys.some((key) => key.includes(delimiter)) ? undefined : prefix + keys.join(delimiter)
  return preset({ name: 'node-application-config', load, variableFor })
}

/** Makes the function that expands a file's includes and variables. `chain` lists the files that include it. */
function expander(context: SourceContext, dir: string): (file: FileLayer, chain: readonly unknown[]) => FileLayer {
  let includes = 0
  return function expand(file, chain): FileLayer {
    const change: Change = (text, origin) => {
      const path = /^!\{(.+)\}$/.exec(text)?.[1]
      if (path === undefined) return withVariables(context, text)
      const refusal = (code: ConfigError['code'], message: string): ConfigError =>
        new ConfigError(code, message, { origin: { source: 'file', ...origin() } })
      if (!/\.json$/i.test(path)) throw refusal('INVALID_REFERENCE', `${text} must name a .json file.`)
      const included = readLayer(context, absolutePath(dir, path))
      if (!included) {
        const message = `there is no file ${absolutePath(dir, path)} to include. Create it, or correct the path.`
        return context.reference(text, ({ fail }) => fail('FILE_NOT_FOUND', message))
      }
      const above = [...chain, file.name]
      if (above.includes(included.name)) throw refusal('CYCLE', `${text} leads back to this file. Remove one include.`)
      if (++includes > MOST_INCLUDES) throw refusal('LIMIT_EXCEEDED', 'more includes than the limit of 10,000.')
      refuseDeep(above.length, origin)
      const expanded = expand(included, above)
      return new WithOrigin(expanded.values, expanded.origin)
    }
    return rewrite(file, change)
  }
}

function withVariables({ vars, reference }: SourceContext, text: string): unknown {
  const [first] = text.matchAll(VARIABLE)
  if (!first) return text
  const fill = ({ uses, quote, fail }: Referring): string =>
    text.replace(VARIABLE, (_, name: string) => {
      uses(name)
      // What stands between the braces may be a piece of a password.
      const shown = /^[A-Z][A-Z\d_]*$/.test(name) ? name : quote(name)
      return vars[name] ?? fail('MISSING_VARIABLE', `the variable ${shown} is not set. Set it, or override the value.`)
    })
  return reference(text, fill, first[0] === text && vars[first[1] as string] !== undefined ? first[1] : undefined)
}

function variableLayers(vars: Vars, prefix: string, delimiter: string): Loaded[] {
  const names = Object.keys(vars).filter((name) => name.startsWith(prefix))
  // Numbers in names sort by value, so that the elements of a list are added in order.
  return names
    .sort((a, b) => (padNumbers(a) < padNumbers(b) ? -1 : 1))
    .map((variable) => {
      const at = variable.slice(prefix.length).split(delimiter)
      const refuse = (message: string): never => {
        throw new ConfigError('INVALID_VARIABLE', message, { origin: { source: 'node-application-config', variable } })
      }
      if (at.includes('')) refuse(`the name has an empty key. Put one "${delimiter}" between keys.`)
      const inner = names.find((name) => name.startsWith(variable + delimiter))
      if (inner) refuse(`it sets a value where ${inner} needs an object. Unset one of them.`)
      return { at, values: readVariable(vars[variable] as string), origin: { variable } }
    })
}

const padNumbers = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(12, '0'))

function readVariable(text: string): unknown {
  if (/^-?(0|[1-9]\d*)(\.\d+)?$/.test(text) && !losesDigits(text)) return Number(text)
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true'
  return text.includes('|') ? text.split('|').filter(Boolean) : text
}
