import { ConfigError, checkOptions, isPlain, isString, oneOrListOf } from '@isoconf/core'
import { CONFIG_CHECKS, Config, type ConfigOptions, readerOf, Snapshot } from '@isoconf/node'
import { attach, type DevServer, type OnRead } from './dev-server.js'
import { pickedModule, publicModule } from './picked.js'

export interface PluginOptions<T = unknown, Input = T> {
  /** The paths that the page gets. Every visitor can read them. By default, those that are declared public. */
  readonly pick?: string | readonly string[] | undefined
  /** As for `Config.load`, with `allowUnset` on. There is no `snapshot`: each load reads the disk afresh. */
  readonly options?: Omit<ConfigOptions<T, Input>, 'snapshot'> | undefined
}

/** Fits Vite's `Plugin`, and needs none of its types. */
export interface VitePlugin {
  readonly name: string
  config(given: { readonly mode?: string | undefined }): void
  configResolved(config: { readonly command: string; readonly mode: string }): void
  configureServer(server: unknown): void
  resolveId(id: string): string | undefined
  load(this: { addWatchFile(file: string): void }, id: string): Promise<string | undefined>
}

const NAME = 'virtual:isoconf'
/** Other plugins leave an id alone that starts with a null character. */
const ID = `\0${NAME}`

/**
 * A Vite plugin that serves the public or the picked values as the module `virtual:isoconf`. It refuses secrets, keeps config files
 * from the dev server's visitors, and reloads the page when one changes.
 *
 * @example
 * export default defineConfig({ plugins: [isoconf({ pick: ['site', 'api.url'], options: { schema } })] })
 */
export function isoconf<T, Input>(given?: PluginOptions<T, Input>): VitePlugin {
  const { pick, options } = checked(given as PluginOptions)
  let env = options.env
  let isModeGiven = false
  let onRead: OnRead | undefined
  async function load(snapshot: Snapshot, more?: ConfigOptions): Promise<Config> {
    let config: Config | undefined
    try {
      config = await Config.load({ allowUnset: true, ...options, ...more, env, snapshot })
      return config
    } finally {
      // Also after a failure, so that correcting the file brings the page back.
      onRead?.(readerOf(snapshot).disk, config !== undefined)
    }
  }
  return {
    name: 'isoconf',
    config({ mode }) {
      isModeGiven = mode !== undefined
    },
    configResolved({ command, mode }) {
      // Vite sets NODE_ENV to its usual mode, unless the user has set it. Only a chosen mode needs passing on.
      const isUsual = !isModeGiven && mode === (command === 'build' ? 'production' : 'development')
      const { NODE_CONFIG_ENV, NODE_ENV } = options.vars ?? process.env
      env = options.env ?? (NODE_CONFIG_ENV || (isUsual && NODE_ENV) ? undefined : mode)
    },
    configureServer(server) {
      onRead = attach(server as DevServer, () => load(new Snapshot(), { onWarning() {} }))
    },
    resolveId: (id) => (id === NAME ? ID : undefined),
    async load(id) {
      if (id !== ID) return undefined
      const snapshot = new Snapshot()
      try {
        const config = await load(snapshot)
        return pick ? pickedModule(config, pick, process.env) : publicModule(config, options)
      } finally {
        const { listings, bytes } = readerOf(snapshot).disk
        if (!onRead) for (const path of [...listings.keys(), ...bytes.keys()]) this.addWatchFile(path)
        // Vitest runs a test again only if a file that it imports has changed. A missing file cannot be imported.
        else if (process.env.VITEST) for (const [file, content] of bytes) if (content) this.addWatchFile(file)
      }
    },
  }
}

function checked(given: PluginOptions): { pick: string[] | undefined; options: ConfigOptions } {
  checkOptions('isoconf()', given ?? {}, {
    pick: ['a path or a list of paths', oneOrListOf((path) => isString(path) && path !== '')],
    options: ['the options of Config.load', isPlain],
  })
  const { pick, options = {} } = given ?? {}
  if (pick?.length === 0) {
    throw new ConfigError(
      'INVALID_OPTION',
      `isoconf() needs the paths that the page may read, such as { pick: ['site'] }. For the public values, leave "pick" out.`,
    )
  }
  const { snapshot: _, ...checks } = CONFIG_CHECKS
  checkOptions('The "options" of isoconf()', options, checks)
  return { pick: pick === undefined ? undefined : [pick].flat(), options }
}
