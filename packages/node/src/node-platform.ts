import {
  type Cascade,
  type Context,
  type Diagnostic,
  hosts,
  isPackedSnapshot,
  isPlain,
  jsonLayer,
  type Keys,
  type Layer,
  layersOf,
  loadPacked,
  type MappedReading,
  type MappedVariable,
  mappedLayers,
  type Origin,
  type ParseJson,
  type Plan,
  type Platform,
  type Quote,
  runNow,
  type Scope,
  type SourceFiles,
  type Stack,
  type State,
  type Steps,
  shortPath,
  type Tree,
  type Vars,
  valueAt,
  Warnings,
  warnOfNames,
} from '@isoconf/core'
import { parseText } from '@isoconf/formats'
import type { ReadEnvFiles } from './env-files/read-env-files.js'
import { Environment, type Seen } from './environment.js'
import { loadDoubts, loadEnvFiles, loadGuest, loadParserSets } from './late.js'
import { parseMapped } from './mapped-format.js'
import type { ConfigOptions } from './options.js'
import { absolute, absoluteList } from './paths.js'
import { BUILT_IN, planFor, type Request } from './plan.js'
import { rootOf } from './root.js'
import { type Reader, readerOf, Snapshot, sharedReader } from './snapshot.js'
import { sourceFiles } from './source-files.js'
import { startedElsewhere } from './wrong-directory.js'

/** An instance's tie to Node.js: node-config's variables, the cascade and the snapshot. */
export class NodePlatform implements Platform {
  readonly context: Context
  readonly argv: readonly string[]
  readonly envSetBy: string | undefined
  readonly numberAt: Platform['numberAt']
  readonly warnings: Warnings
  readonly passedOver?: Vars
  readonly checkText?: (name: string, origin?: MappedVariable['origin']) => void
  readonly envFiles: ReadEnvFiles | undefined
  cascade!: Cascade
  readonly #root: string | undefined
  readonly environment: Environment
  readonly request: Request
  plan!: Plan

  constructor(options: ConfigOptions, ownReader?: Reader, seen?: Seen) {
    const environment = new Environment(options, seen)
    const { snapshot } = options
    const packed = isPackedSnapshot(snapshot) ? loadPacked().checkPacked(snapshot, options.dirs) : undefined
    const reader = ownReader ?? (snapshot instanceof Snapshot ? readerOf(snapshot) : sharedReader())
    const root = rootOf(options, environment)
    this.#root = root
    const findDirs = (): string[] =>
      packed ? [] : absoluteList(options.dirs ?? environment.setting('NODE_CONFIG_DIR') ?? ['config'], root)
    this.envFiles = options.envFiles
      ? loadEnvFiles().readEnvFiles(options, { environment, reader, root, findDirs })
      : undefined
    const {
      env,
      envSetBy,
      instance,
      hostname = reader.keep(systemHostname, systemHostname),
    } = environment.deployment(options)
    this.envSetBy = envSetBy
    this.context = Object.freeze({ env, instance, hostname, dirs: Object.freeze(findDirs()) })
    const parserModule = environment.setting('NODE_CONFIG_PARSER')
    const base = parserModule ? loadParserSets().loadParserModule(parserModule, this.context.dirs) : BUILT_IN
    const { parsers, extensions } = options.parsers ? loadParserSets().withParsers(base, options.parsers) : base
    const files = absoluteList(options.files ?? environment.setting('NODE_CONFIG_FILE') ?? [], root)
    const skipEncrypted = environment.setting('CONFIG_SKIP_GITCRYPT') !== undefined
    this.request = { reader, context: this.context, packed, files, parsers, extensions, skipEncrypted }
    this.environment = environment
    this.numberAt = packed && loadPacked().packedSpellings(packed)
    this.argv = environment.argv
    this.warnings = new Warnings(environment.isStrict(options), options.onWarning, emitWarning)
    if (packed && options.vars) Object.assign(this, loadPacked().passOver(options.vars, this.warnings))
    for (const [message, severity] of this.envFiles?.warnings ?? []) this.warnings.give(message, severity)
    if (packed && options.dirs === undefined && environment.setting('NODE_CONFIG_DIR')) {
      this.warnings.give(
        'NODE_CONFIG_DIR is not read, because the packed snapshot takes the place of the config directories. For a file on top of it, set NODE_CONFIG_FILE.',
      )
    }
  }

  static *open(options: ConfigOptions, quote: Quote, canWait: boolean): Steps<Platform> {
    const platform = new NodePlatform(options)
    const environment = platform.environment
    const plan = yield* planFor(platform.request, canWait)
    platform.plan = plan
    platform.report(
      plan,
      plan.missingDirs.length > 0 && (options.dirs ?? environment.setting('NODE_CONFIG_DIR')) !== undefined,
    )
    warnOfNames(plan, environment, platform.warnings)
    if (platform.context.hostname === '' && options.hostname === undefined && plan.files.length > 0) {
      platform.warnings.give(NO_HOSTNAME)
    }
    if (plan.files.length === 0 && options.schema) platform.#warnOfDirectory(options)
    platform.cascade = platform.#cascade(plan, quote, [
      ...jsonLayer('NODE_CONFIG', environment.variable('NODE_CONFIG'), (text, origin) =>
        parseJson(text, platform.#located(origin)),
      ).map((layer) => ({
        ...layer,
        origin: (keys: Keys) => platform.#located(layer.origin(keys)),
      })),
      ...jsonLayer('--NODE_CONFIG', environment.flag('NODE_CONFIG'), parseJson),
    ])
    return platform
  }

  #warnOfDirectory({ dirs }: ConfigOptions): void {
    const isSettled = dirs ?? this.#root ?? this.environment.setting('NODE_CONFIG_DIR') ?? this.request.packed
    if (isSettled !== undefined || this.environment.setting('SUPPRESS_NO_CONFIG_WARNING')) return
    const warning = startedElsewhere(this.context, this.request.reader)
    if (warning) this.warnings.give(warning)
  }

  report(plan: Plan, dirsWereNamed: boolean): void {
    for (const { message, severity } of plan.skipped) this.warnings.give(message, severity)
    for (const message of plan.misread) this.warnings.give(message, 'strict')
    if (!dirsWereNamed || plan.missingDirs.length === 0 || this.environment.setting('SUPPRESS_NO_CONFIG_WARNING'))
      return
    for (const dir of plan.missingDirs) {
      this.warnings.give(
        `The config directory ${shortPath(dir)} does not exist, or is a file. Correct the path, or create it.`,
        'strict',
      )
    }
  }

  #cascade(plan: Plan, quote: Quote, json: readonly Layer[]): Cascade {
    const { files, variables } = plan
    if (variables.length === 0) return { files, variables, above: json }
    return { files, variables, above: [...json, ...this.readMapped(variables, quote, () => plan.stack.tree)] }
  }

  readMapped(variables: readonly MappedVariable[], quote: Quote, below: () => unknown): Layer[] {
    for (const { name, origin } of variables) this.checkText?.(name, origin)
    const located = this.envFiles && variables.map((each) => ({ ...each, origin: () => this.#located(each.origin()) }))
    return mappedLayers(located ?? variables, this.mappedReading(quote, below))
  }

  /** The origin of a variable, with the line of a `.env` file if one set it. */
  #located(origin: Origin): Origin {
    const envFile = this.envFiles?.lineOf(origin.variable)
    return envFile ? { ...origin, envFile } : origin
  }

  mappedReading(quote: Quote, below: () => unknown): MappedReading {
    return {
      read: (name) => this.environment.variable(name),
      parse: (variable, format, text) => parseMapped(variable, format, text, this.request.parsers),
      below: (keys) => valueAt(below(), keys),
      warn: (message) => this.warnings.give(message),
      quote,
    }
  }

  checkFiles(stack: Stack, shownKeys: (keys: Keys) => Keys): void {
    for (const layer of layersOf(stack).slice(1)) {
      const { value, authored } = layer
      const nulls = authored && isPlain(value) ? this.request.reader.keep(value, () => nullsIn(value)) : []
      for (const keys of nulls) loadDoubts().warnIfBlank(this, stack, layer, keys, shownKeys)
    }
  }

  checkHost(present: () => object): void {
    if (hosts().guests.size > 0) loadGuest().warnOfEarlyReads(present, this.warnings)
  }

  newScope(): Scope<unknown> {
    return new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)()
  }

  moduleCascade(name: string, dir: string | URL, quote: Quote): Cascade {
    // A library need not have a file for each of the application's environments, so unmatched names are not reported.
    const context = { ...this.context, dirs: [absolute(dir)] }
    const plan = runNow(planFor({ ...this.request, context, packed: undefined, files: [] }, false))
    this.report(plan, true)
    const warning =
      this.context.dirs.includes(absolute(dir)) &&
      loadDoubts().takenForOwnDir(name, absolute(dir), plan.stack.tree, this.request.reader)
    if (warning) this.warnings.give(warning)
    return this.#cascade(plan, quote, [])
  }

  secretTexts(isMarked: (variable: string) => boolean): ReadonlySet<string> | undefined {
    return this.envFiles?.secretTexts(isMarked)
  }

  mergeFiles(): Stack {
    return this.plan.stack
  }

  copyVars(): Vars {
    return this.environment.copy()
  }

  files(): SourceFiles {
    const { packed } = this.request
    const files = {
      ...sourceFiles(this.request, (message) => this.warnings.give(message, 'strict'), this.#root),
      ...(this.envFiles && { envFileOf: this.envFiles.lineOf, hiddenLines: this.envFiles.hiddenLines }),
    }
    return packed ? loadPacked().withIncludes(packed, files) : files
  }

  beside(file: string | undefined, path: string): string {
    if (!file) return absolute(path, file ?? this.#root)
    const { dirname, isAbsolute, resolve } = process.getBuiltinModule('node:path')
    if (isAbsolute(path)) return resolve(file, path)
    if (this.request.packed && !isAbsolute(file)) return loadPacked().besidePacked(file, path)
    // A file that was written on Windows is deployed to other systems.
    return resolve(dirname(file), path.replaceAll('\\', '/'))
  }

  audit(state: State): Diagnostic[] {
    return loadDoubts().findLostBackslashes(state, this.files())
  }
}

const emitWarning = (text: string): void => process.emitWarning(text, 'ConfigWarning')

export const parseJson: ParseJson = (text, origin) => parseText(text, 'json', { origin })

const NO_HOSTNAME =
  'The system does not give its host name, so no file of a host is read. Set the "hostname" option, or on Deno pass --allow-sys=hostname.'

/** The paths that have `null`. Every start runs this over its files, so it makes no list of keys. */
function nullsIn(tree: Tree, above: string[] = [], found: Keys[] = []): Keys[] {
  for (const key in tree) {
    const value = tree[key]
    if (typeof value !== 'object') continue
    above.push(key)
    if (value === null) found.push([...above])
    else if (isPlain(value)) nullsIn(value, above, found)
    above.pop()
  }
  return found
}

function systemHostname(): string {
  try {
    return process.getBuiltinModule('node:os').hostname()
  } catch {
    return '' // some sandboxes refuse to say
  }
}
