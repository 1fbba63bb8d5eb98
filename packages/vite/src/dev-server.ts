import { type FilesRead, forgetSharedReader, hasChanged, sharedReader } from '@isoconf/node'

/** What the plugin uses of Vite's dev server. */
export interface DevServer {
  readonly config: { readonly server: { readonly watch?: object | null } }
  readonly watcher: { readonly closed?: boolean }
  readonly environments: Readonly<
    Record<string, { moduleGraph: { invalidateAll(): void }; hot: { send(message: { type: 'full-reload' }): void } }>
  >
}

/** Milliseconds between two looks at the files. */
const POLL = 200

/**
 * Runs the pages and the server code again when a config file changes. Gives the function that names more files to
 * follow. Those that `new Config()` read in this process, in vite.config or in server code, are followed too.
 *
 * It polls, since Vite's watcher misses files in node_modules, and those that appear outside its root.
 */
export function reloadOnChange({ config, watcher, environments }: DevServer): (read: FilesRead) => void {
  const followed = new Set([sharedReader().disk])
  // A restart makes a new server in the same process, which must not get the files of the old one.
  forgetSharedReader()
  const timer = setInterval(() => {
    if (watcher.closed || config.server.watch === null) return clearInterval(timer)
    followed.add(sharedReader().disk)
    if (![...followed].some((read) => hasChanged(read, isEditorFile))) return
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
