import { ConfigError, type ErrorCode } from './errors/config-error.js'
import { MAX_BYTES, overLimit } from './errors/limits.js'
import type { Origin } from './errors/origin.js'
import type { Platform, Quote, Scope, Vars } from './layers/platform.js'
import type { SourceFiles } from './layers/source.js'
import { Warnings } from './layers/warnings.js'
import type { Checks } from './load/check-options.js'
import { CORE_CHECKS, type CoreOptions, VARS_WITH_BINDINGS } from './load/config-options.js'
import { mappedLayers } from './load/mapping.js'
import { isPackedSnapshot, type PackedSnapshot } from './load/packed-type.js'
import { Plan, warnOfNames } from './load/plan.js'
import { jsonLayer, type ParseJson, Settings } from './load/settings.js'
import { toExactJson } from './load/text.js'
import { passOver } from './packed/bindings.js'
import { besidePacked, checkPacked, packedPlan, packedSpellings, withIncludes } from './packed/packed-snapshot.js'
import { valueAt } from './tree/path.js'

/** The options where there is no disk. */
export interface BrowserOptions extends CoreOptions {
  readonly dirs?: readonly [] | undefined
  readonly snapshot?: PackedSnapshot | undefined
}

export const BROWSER_CHECKS: Checks = {
  ...CORE_CHECKS,
  vars: VARS_WITH_BINDINGS,
  dirs: [
    '[], as there is no disk. Pack the files with `isoconf snapshot`',
    (value) => Array.isArray(value) && value.length === 0,
  ],
  snapshot: ['the default export of what `isoconf snapshot` wrote', isPackedSnapshot],
}

/** The platform of a page, a worker or an edge runtime. */
export function browserPlatform(options: BrowserOptions, quote: Quote): Platform {
  const snapshot = options.snapshot && checkPacked(options.snapshot, undefined)
  const given: Readonly<Record<string, unknown>> = options.vars ?? (snapshot && globalThis.process?.env) ?? {}
  const texts = Object.entries(given).filter(([, value]) => typeof value === 'string')
  const vars: Vars = Object.freeze(Object.assign(Object.create(null), Object.fromEntries(texts)))
  const settings = new Settings(options.argv ?? [], (name) => vars[name])
  const warnings = new Warnings(settings.isStrict(options), options.onWarning, (text) => console.warn(text))
  const { checkText, passedOver } = passOver(given, warnings)
  const { env, envSetBy, instance, hostname = '' } = settings.deployment(options)
  const context = Object.freeze({ env, instance, hostname, dirs: Object.freeze([]) })
  for (const name of snapshot ? ['NODE_CONFIG_DIR', 'NODE_CONFIG_FILE'] : []) {
    // The snapshot takes the place of the directories, so only a file on top of them is missed.
    if (settings.setting(name))
      warnings.give(`${name} is not read. ${NO_FILES}`, name === 'NODE_CONFIG_DIR' ? 'warning' : 'strict')
  }

  const readMapped: Platform['readMapped'] = (variables, quote, below) => {
    for (const { name, origin } of variables) checkText(name, origin)
    return mappedLayers(variables, {
      read: settings.variable,
      parse: (variable, format, text) => parse(text, format, variable.origin),
      below: (keys) => valueAt(below(), keys),
      warn: (message) => warnings.give(message),
      quote,
    })
  }

  const plan = snapshot ? packedPlan(snapshot, context) : new Plan()
  for (const message of plan.misread) warnings.give(message, 'strict')
  warnOfNames(plan, settings, warnings)
  const parseJson: ParseJson = (text, origin) => ({ value: parse(text, 'json', () => origin) })
  const above = [
    ...jsonLayer('NODE_CONFIG', settings.variable('NODE_CONFIG'), parseJson),
    ...jsonLayer('--NODE_CONFIG', settings.flag('NODE_CONFIG'), parseJson),
    ...readMapped(plan.variables, quote, () => plan.stack.tree),
  ]
  return {
    context,
    envSetBy,
    cascade: { files: plan.files, above, variables: plan.variables },
    argv: settings.argv,
    passedOver,
    checkText,
    numberAt: snapshot && packedSpellings(snapshot),
    copyVars: () => vars,
    files: () => (snapshot ? withIncludes(snapshot, NO_DISK) : NO_DISK),
    beside: (file, path) => besidePacked(file ?? '', path),
    mergeFiles: () => plan.stack,
    moduleCascade: noDisk,
    readMapped,
    // Some edge runtimes have it as a global.
    newScope: () => {
      const { AsyncLocalStorage } = globalThis as { AsyncLocalStorage?: new () => Scope<unknown> }
      return AsyncLocalStorage && new AsyncLocalStorage()
    },
    warnings,
  }
}

const NO_FILES =
  'A browser or edge runtime has no files to read. Pack config files with `isoconf snapshot`, and give secrets as variables.'

function noDisk(): never {
  throw new ConfigError('INVALID_OPTION', NO_FILES)
}

const NO_DISK: SourceFiles = {
  readText: noDisk,
  readBytes: noDisk,
  readConfig: noDisk,
  list: noDisk,
  parse: (content, format, origin) => parse(content, format, () => origin),
}

/** The other parsers would double the size of the build. The messages quote nothing, as the text may be secret. */
function parse(content: string | Uint8Array, format: string, origin: () => Origin): unknown {
  const refusal = (code: ErrorCode, message: string): ConfigError =>
    new ConfigError(code, message, { origin: origin() })
  // JSON is valid YAML too.
  if (!/^(json[5c]?|ya?ml)$/i.test(format)) {
    throw refusal('UNKNOWN_FORMAT', `a browser or edge runtime cannot read the format "${format}". Use JSON.`)
  }
  if (content.length > MAX_BYTES) throw overLimit('bytes', 'the text', origin())
  let text: string
  try {
    text = typeof content === 'string' ? content : new TextDecoder('utf-8', { fatal: true }).decode(content)
  } catch {
    throw refusal('ENCODING', 'the text is not UTF-8, which a browser or edge runtime needs.')
  }
  if (text.trim() === '') return undefined
  const value = toExactJson(text.trim())
  if (value !== undefined) return value
  throw refusal(
    'PARSE',
    'not valid JSON. A browser or edge runtime reads strict JSON alone: no YAML, comments or unquoted keys.',
  )
}
