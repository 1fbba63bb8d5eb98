import { ConfigError } from '@isoconf/core'
import { type FilesRead, forgetSharedReader, hasChanged, sharedReader } from '@isoconf/node'
import { PrivateFiles } from './private-files.js'

/** What the plugin uses of Vite's dev server. */
export interface DevServer {
  readonly config: {
    readonly root: string
    readonly server: { readonly watch?: object | null }
    /** `server.fs.deny`, compiled. Vite asks it before it hands out a file, by any URL. */
    fsDenyGlob?: (file: string) => boolean
    /** The files that the page's modules import. */
    readonly safeModulePaths: { has(file: string): boolean }
  }
  readonly middlewares: {
    use(handle: (request: unknown, response: unknown, next: (error?: unknown) => void) => void): void
  }
  readonly watcher: { readonly closed?: boolean }
  readonly environments: Readonly<
    Record<string, { moduleGraph: { invalidateAll(): void }; hot: { send(message: { type: 'full-reload' }): void } }>
  >
}

/** Tells the dev server what a load has read, and whether it came to its end. */
export type OnRead = (read: FilesRead, isLoaded: boolean) => void

/**
 * Follows the files of the configuration, and keeps them from visitors. `load` is run before the first request and
 * after each change, so that they are known before any page has asked for the module.
 */
export function attach(server: DevServer, load: () => Promise<unknown>): OnRead {
  const files = new PrivateFiles(server.config.root)
  let loading: Promise<unknown> | undefined
  let isDenying = false
  files.add(sharedReader().disk)
  const follow = reloadOnChange(server, () => {
    files.add(sharedReader().disk)
    loading = undefined
  })
  server.middlewares.use((_request, _response, next) => {
    // Not sooner: Vitest has a server that nobody visits, and a test may import a config file.
    if (!isDenying) deny(server, files)
    isDenying = true
    loading ??= load().catch(() => {}) // the module reports it
    loading.then(() => next())
  })
  return (read, isLoaded) => {
    follow(read)
    files.add(read)
    files.isPartial = !isLoaded
  }
}

/** Adds to Vite's own denials. Its option `server.fs.deny` would replace them, and is fixed before any file is read. */
function deny({ config }: DevServer, files: PrivateFiles): void {
  const { fsDenyGlob: isDeniedByVite } = config
  if (!isDeniedByVite) {
    throw new ConfigError(
      'INVALID_OPTION',
      'isoconf/vite cannot keep config files from the visitors of this dev server. Use Vite 6, 7 or 8.',
    )
  }
  config.fsDenyGlob = (id) => {
    const file = id.replace(/\?.*/s, '')
    files.add(sharedReader().disk)
    return isDeniedByVite(id) || files.has(file, config.safeModulePaths.has(file))
  }
}

/** Milliseconds between two looks at the files. */
const POLL = 200

/**
 * Runs the pages and the server code again when a config file changes. Gives the function that names more files to
 * follow. Those that `new Config()` read in this process, in vite.config or in server code, are followed too.
 *
 * It polls, since Vite's watcher misses files in node_modules, and those that appear outside its root.
 */
function reloadOnChange({ config, watcher, environments }: DevServer, onChange: () => void): (read: FilesRead) => void {
  const followed = new Set([sharedReader().disk])
  // A restart makes a new server in the same process, which must not get the files of the old one.
  forgetSharedReader()
  const timer = setInterval(() => {
    if (watcher.closed || config.server.watch === null) return clearInterval(timer)
    followed.add(sharedReader().disk)
    if (![...followed].some((read) => hasChanged(read, isEditorFile))) return
    onChange()
    followed.clear()
    forgetSharedReader()
    for (const { moduleGraph, hot } of Object.values(environments)) {
      moduleGraph.invalidateAll()
      hot.send({ type: 'full-reload' })
    }
  }, POLL).unref()
  return (read) => followed.add(read)
}

/** Editors keep swap files and backups beside the file that is open. */
function isEditorFile(name: string): boolean {
  return /\.sw.$|~$/.test(name)
}
