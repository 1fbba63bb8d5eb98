import type { Loaded, SourceContext } from '@isoconf/node/public'
import { absolutePath, fromRoot, notFound, readLayer } from './files.js'
import { checkPreset, PATH, type Preset, preset } from './preset.js'
import { chooseEnv } from './variables.js'

/** The options of `appConfig`. */
export interface AppConfigOptions {
  /** The config directory. By default `NODE_CONFIG_DIR`, else `./config`. */
  readonly dir?: string | URL | undefined
}

/**
 * Reads the files of the package `app-config`: a folder for each environment and a file for each key, so that
 * `config/prod/db.js` is `db`. With no environment set, it reads the files of `config/` itself.
 *
 * @example
 * new Config({ ...appConfig(), env: 'prod' }).get('db.hostname')
 */
export function appConfig(options: AppConfigOptions = {}): Preset {
  checkPreset('appConfig()', options, { dir: PATH })
  const { dir } = options

  function load(context: SourceContext): Loaded[] {
    const root = fromRoot(context, dir ?? (context.vars.NODE_CONFIG_DIR?.trim() || 'config'))
    const entries = context.list(root)
    if (!entries) throw notFound(root, 'there is no such directory. Create it, or set NODE_CONFIG_DIR.')
    const env = chooseEnv(context, context.vars.NODE_ENV)
    const folders = entries.filter((name) => context.list(absolutePath(root, name)))
    const missing = env.find((name) => !folders.includes(name))
    if (missing !== undefined) {
      const wayOut = folders.length > 0 ? `choose one of ${folders.join(', ')}` : 'leave the environment unset'
      throw notFound(root, `there is no folder for the environment "${missing}". Create it, or ${wayOut}.`)
    }
    return (env.length > 0 ? env : ['.']).flatMap((name) => readFolder(context, absolutePath(root, name)))
  }
  return preset({ name: 'app-config', load })
}

function readFolder(context: SourceContext, folder: string): Loaded[] {
  return (context.list(folder) ?? []).flatMap((name) => {
    const file = absolutePath(folder, name)
    if (!/.\.js$/i.test(name) || context.list(file)) return []
    const layer = readLayer(context, file)
    if (!layer) throw notFound(file, 'it links to a file that does not exist. Correct the link, or remove it.')
    return [{ ...layer, at: [name.slice(0, -'.js'.length)] }]
  })
}
