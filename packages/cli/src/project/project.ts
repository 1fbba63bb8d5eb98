import { checkOptions, isPlain, kindOf, layersOf, type ModuleDescription, shortPath, stateOf } from '@isoconf/core'
import { absolute, absoluteList, CONFIG_CHECKS, Config, type ConfigOptions } from '@isoconf/node'
import { Refusal, WrongCall } from '../failure.js'
import { warn } from '../output/terminal.js'
import { installedDefinitions, isSameLibrary } from './installed-libraries.js'
import { findOptionsFile, findOptionsFileAbove } from './options-file.js'
import { isModuleFile, runModule } from './run-module.js'

/** The flags that every command takes. */
export interface ProjectFlags {
  readonly dir?: readonly string[]
  readonly env?: string | undefined
  readonly instance?: string
  readonly hostname?: string
  /** `false` turns off the search for `isoconf.config.*`. */
  readonly config?: string | false
  /** `false` turns off the search for installed libraries. */
  readonly modules?: boolean
}

/** The application as the flags and the `--config` module describe it. */
export interface Project {
  /** The absolute path of the options file: the one that `--config` names, or else `isoconf.config.*`. */
  readonly file: string | undefined
  /** The definitions of the installed libraries. `options` adds them to the application's own `modules`. */
  readonly installed: readonly ModuleDescription[]
  /** The options for one environment; by default the one that the flags or variables name. */
  options(env?: string): Promise<ConfigOptions>
  /** Lets the `--config` module register its modules on an instance. */
  register(config: Config): Promise<Config>
}

interface OptionsModule {
  options(chosen: ConfigOptions): Promise<unknown>
  modules(config: Config): Promise<unknown>
}

/** The options are, from low to high: `base`, those of the `--config` module, and the flags. */
export async function openProject(flags: ProjectFlags, base: ConfigOptions = {}): Promise<Project> {
  const dirs = flags.dir?.flatMap((dir) => absoluteList(dir))
  const missing = dirs?.find((dir) => !entryAt(dir)?.isDirectory())
  if (missing !== undefined) throw new WrongCall(`--dir: there is no directory ${shortPath(missing)}.`)
  const { NODE_CONFIG_DIR, NODE_CONFIG_FILE } = process.env
  const hasOwn = dirs || base.dirs || NODE_CONFIG_DIR || NODE_CONFIG_FILE || entryAt('config')?.isDirectory()
  const find = (): string | undefined => findOptionsFile() ?? (hasOwn ? undefined : findOptionsFileAbove())
  const file = flags.config === undefined ? find() : flags.config === false ? undefined : absolute(flags.config)
  const module = file === undefined ? undefined : await readModule(file)
  const installed = flags.modules === false ? [] : await installedDefinitions()
  return {
    file,
    installed,
    async options(env = flags.env) {
      const chosen = defined({ dirs, env, instance: flags.instance, hostname: flags.hostname })
      const usual = base.env ?? (process.env.NODE_CONFIG_ENV || process.env.NODE_ENV || 'development')
      const own = module ? await module.options({ env: usual, ...chosen }) : {}
      if (!isPlain(own)) {
        const got =
          typeof (own as Config | undefined)?.explain === 'function' ? 'a Config that is already loaded' : kindOf(own)
        throw new WrongCall(
          `${flags.config ? '--config' : shortPath(file ?? '')}: the module gives ${got}. Export the options of new Config(), as the default or as "options".`,
        )
      }
      checkOptions(shortPath(file ?? ''), own, CONFIG_CHECKS)
      const { modules: listed = [] } = own as ConfigOptions
      const unlisted = installed.filter((each) => !listed.some((other) => isSameLibrary(other, each)))
      return { ...base, ...defined(own), ...chosen, modules: [...listed, ...unlisted], onWarning: warn }
    },
    async register(config) {
      await module?.modules(config)
      return config
    },
  }
}

/** Loads as the application would. */
export async function loadConfig(flags: ProjectFlags): Promise<Config> {
  const project = await openProject(flags)
  return refuseIfEmpty(await project.register(await Config.load(await project.options())))
}

/** Throws if there is no configuration at all. In the wrong directory, an empty result would look like an answer. */
export function refuseIfEmpty(config: Config): Config {
  const { stack, rules, modules } = stateOf(config).state
  if (layersOf(stack).length > 0 || rules.schema || modules || rules.variables([]).length > 0) return config
  if (config.context.dirs.some((dir) => entryAt(dir)?.isDirectory())) return config
  const where = config.context.dirs.map(shortPath).join(', ')
  throw new Refusal(
    `there is no configuration${where && `: no directory ${where} (the working directory is ${process.cwd()})`}. Name one with --dir or --config, or start one with isoconf init.`,
  )
}

function entryAt(path: string): import('node:fs').Stats | undefined {
  try {
    return process.getBuiltinModule('node:fs').statSync(path)
  } catch {
    return undefined
  }
}

function defined(options: object): ConfigOptions {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
}

async function readModule(file: string): Promise<OptionsModule> {
  if (!entryAt(file)?.isFile()) throw new WrongCall(`--config: there is no file ${shortPath(file)}.`)
  if (!isModuleFile(file)) {
    throw new WrongCall('--config takes a JavaScript or TypeScript module of options. For config files, use --dir.')
  }
  const { value, exports, blame } = await runModule(file)
  const named: Readonly<Record<string, unknown>> = Object(exports)
  // In CommonJS, or with no default export, `modules` is a member of the same object as the options.
  const { modules: among, ...rest } = isPlain(value) ? value : {}
  // A list of that name is the option of `new Config()`.
  const given = named.modules ?? among
  const modules = Array.isArray(given) ? undefined : given
  if (modules !== undefined && typeof modules !== 'function') {
    throw new WrongCall(
      `--config: "modules" must be a list of definitions, or a function that takes the Config; got ${kindOf(modules)}.`,
    )
  }
  const use = async (exported: unknown, argument: object): Promise<unknown> => {
    try {
      return await (typeof exported === 'function' ? exported(argument) : exported)
    } catch (error) {
      throw blame?.(error) ?? error
    }
  }
  const options =
    named.options ?? (isPlain(value) ? { ...rest, ...(Array.isArray(given) && { modules: given }) } : value)
  return { options: (chosen) => use(options, chosen), modules: (config) => use(modules, config) }
}
