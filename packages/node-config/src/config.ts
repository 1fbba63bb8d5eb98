import { attach } from './attach.js'
import { diffDeep } from './compare.js'
import { explain } from './explain.js'
import { readFile } from './files.js'
import { becomeHost } from './host.js'
import type { KeyPath } from './key-path.js'
import type { Branch } from './kinds.js'
import { Load, Util } from './load.js'
import type { LoadOptions } from './load-options.js'
import { lock, makeImmutable } from './lock.js'
import { Modules } from './modules.js'
import { stripComments, stripYamlComments } from './parser.js'
import { checkStrictness, scanAll, warnIfEmpty, warnOfRuntimeFile } from './startup.js'
import { Store } from './store.js'

/** Reads the variables and the disk as they are now, and gives what `require('config')` exports. `cached` gives what it exports later. */
export function loadConfig(cached: () => object | undefined): Branch {
  const load = Load.fromEnvironment()
  scanAll(load)
  const { store } = assemble(load)
  becomeHost(store, cached)
  warnIfEmpty(load)
  warnOfRuntimeFile(load)
  return store.root
}

function assemble(load: Load, inherited?: Modules): { store: Store; modules: Modules } {
  const util: Branch = {}
  const store = new Store(load, util)
  const modules = new Modules(store, inherited)
  Object.assign(util, Util, loadingMembers(load), configMembers(store, modules))
  checkStrictness(load)
  return { store, modules }
}

/** The members of `config.util` that read files and variables. None needs `this`, so they can be destructured. */
function loadingMembers(load: Load) {
  return {
    getEnv: (name: string) => load.getEnv(name),
    initParam: (name: string, fallback?: unknown) => load.initParam(name, fallback),
    getCmdLineArg: (name: string) => load.getCmdLineArg(name),
    getConfigSources: () => load.getSources(),
    parseString: (text: string, format: string) => load.parseString(text, format),
    substituteDeep: (mapping: unknown, vars: Branch) => load.substituteDeep(mapping, vars),
    stripYamlComments: (text: string) => (load.parser.stripYamlComments ?? stripYamlComments)(text),
    stripComments,
    runStrictnessChecks: () => checkStrictness(load),

    loadFileConfigs(configDir?: string, options?: Partial<LoadOptions>): Branch {
      const other = new Load({ ...load.options, ...(configDir ? { configDir } : {}), ...options })
      const values = configDir ? other.scan() : scanAll(other)
      warnOfRuntimeFile(other)
      return values
    },

    getCustomEnvVars(configDir: string, extensions?: readonly string[]): Branch {
      const mapped = new Load({ ...load.options, configDir })
      mapped.loadCustomEnvVars(extensions)
      return mapped.config
    },

    parseFile(name: string, options?: { skipConfigSources?: boolean }): unknown {
      const read = readFile(name, load.parser, !load.options.gitCrypt)
      if (!read) return null
      if (!options?.skipConfigSources) load.sources?.push({ name, original: read.text, parsed: read.value })
      return read.value
    },
  }
}

/** The members of `config.util` that act on the configuration. */
function configMembers(store: Store, modules: Modules) {
  return {
    diffDeep,
    makeImmutablePartial: makeImmutable,
    makeImmutable: (object?: object, property?: string | string[], value?: unknown) =>
      object === undefined || (object === store.root && property === undefined)
        ? lock(store.root, 'root')
        : makeImmutable(object, property, value),
    attachProtoDeep: (object: object, depth?: number) => attach(object, store.members, depth ?? undefined),
    toObject: (object?: unknown) =>
      Util.toObject(object === undefined || object === store.root ? store.current() : object),
    explain: (path: KeyPath) => explain(store, path),
    runWith: <T>(overrides: object, run: () => T) => store.runWith(overrides, run),
    setModuleDefaults: (name: string, defaults: unknown, version?: string) => modules.register(name, defaults, version),
    getModuleConfig: (name: string, overrides?: object, version?: string) => modules.view(name, overrides, version),

    withModuleDefaults(name: string, defaults: unknown): Branch {
      const copy = assemble(store.load.clone(), modules)
      copy.modules.register(name, defaults)
      return copy.store.root
    },
  }
}
