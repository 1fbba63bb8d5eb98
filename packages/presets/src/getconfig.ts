import type { Loaded, SourceContext } from '@isoconf/node/public'
import { absolutePath, type FileLayer, fromRoot, nodePath, notFound, readLayer } from './files.js'
import { type GetconfigTypes, withBuiltInTypes } from './getconfig-types.js'
import { GetconfigValues } from './getconfig-values.js'
import { checkPreset, PATH, type Preset, preset, TEXT } from './preset.js'
import { isObject } from './rewrite.js'
import { chooseEnv, type Dialect, readEnvFile, stackVars } from './variables.js'

/** The options of `getconfig`. */
export interface GetconfigOptions {
  /** The config directory. By default it is found as getconfig finds it. */
  readonly dir?: string | URL | undefined
  /** Custom types for `$VAR::name:argument`. One that throws refuses the text. */
  readonly types?: GetconfigTypes | undefined
  /** The extensions to try, of which the first that exists is read. By default `js` and `json`. */
  readonly extensions?: readonly string[] | undefined
}

const DEV_NAMES = ['dev', 'devel', 'develop', 'development']

/** A value is the rest of its line, `#` included. */
const DOTENV: Dialect = {
  value: /([^\n]*)/y,
  unquote: (text) => (/^".*"$/s.test(text) ? text.replaceAll('\\n', '\n') : text).replace(/^['"]|['"]$/g, '').trim(),
}

/**
 * Reads the files of the package `getconfig`: `default`, `all`, the environment and `local`, with their `$VAR`,
 * `$$VAR`, `${VAR}` and `${self.path}`, and its `.env`.
 *
 * @example
 * new Config(getconfig({ types: { url: (text) => new URL(text) } }))
 */
export function getconfig(options: GetconfigOptions = {}): Preset {
  checkPreset('getconfig()', options, {
    dir: PATH,
    types: ['an object of functions', (value) => isObject(value) && Object.values(value).every(isFunction)],
    extensions: ['a list such as ["js", "yaml"]', (value) => Array.isArray(value) && value.every(TEXT[1])],
  })
  const { dir } = options
  const types = { ...options.types }
  const extensions = (options.extensions ?? ['js', 'json']).map((name) => name.replace(/^\./, ''))

  function load(context: SourceContext): Loaded[] {
    const { basename, join } = nodePath()
    const root = dir === undefined ? findRoot(context) : fromRoot(context, dir)
    const dotenv =
      readEnvFile(context, join(root, '.env'), DOTENV) ??
      (basename(root) === 'config' ? readEnvFile(context, join(root, '..', '.env'), DOTENV) : undefined)
    const vars = stackVars(context.vars, dotenv ?? {})
    const chosen = chooseEnv(context, vars.NODE_ENV)
    const env = chosen.length > 0 ? chosen : DEV_NAMES
    const names = ['default', 'all', ...env, 'local']
    const found = names.map((name) => readModule(context, join(root, name), extensions))
    const files = found.filter((file) => file !== undefined)
    if (files.length === 0) {
      const tried = `${names.join(', ')} (as ${extensions.join(' or ')})`
      throw notFound(root, `found none of ${tried}. Add one, or set GETCONFIG_ROOT to the config directory.`)
    }
    const about = {
      env: chosen.join() || (DEV_NAMES.findLast((name) => found[names.indexOf(name)]) ?? 'dev'),
      isDev: env.some((name) => DEV_NAMES.includes(name)),
    }
    const values = new GetconfigValues(context, vars, withBuiltInTypes(types, context))
    return [{ values: { getconfig: about } }, ...files.map((file) => values.expand(file))]
  }
  return preset({ name: 'getconfig', load })
}

const isFunction = (value: unknown): boolean => typeof value === 'function'

function findRoot({ vars, list, root }: SourceContext): string {
  const { basename, dirname, join } = nodePath()
  const cloud = vars.CODE_LOCATION || vars.LAMBDA_TASK_ROOT
  if (cloud) return absolutePath(cloud, 'config')
  if (vars.GETCONFIG_ROOT) return absolutePath(vars.GETCONFIG_ROOT.trim())
  const main = process.mainModule?.filename
  for (const start of root ? [root] : main ? [dirname(main), absolutePath('.')] : [absolutePath('.')]) {
    for (let dir = start, last = ''; dir !== last; last = dir, dir = dirname(dir)) {
      // Under a test runner the search passes node_modules, where `config` is a package.
      if (basename(dir) !== 'node_modules' && list(join(dir, 'config'))) return join(dir, 'config')
    }
  }
  throw notFound(absolutePath('config'), 'there is no such directory, here or above. Create it, or set GETCONFIG_ROOT.')
}

/** The file that `require` would take for a path with no extension. */
function readModule(context: SourceContext, path: string, extensions: readonly string[]): FileLayer | undefined {
  const isFolder = context.list(path) !== undefined
  const bare = isFolder ? undefined : context.readConfig(path, 'js')
  if (bare) return { ...(bare as FileLayer), name: path }
  for (const stem of isFolder ? [path, absolutePath(path, 'index')] : [path]) {
    for (const extension of extensions) {
      const layer = readLayer(context, `${stem}.${extension}`)
      if (layer) return layer
    }
  }
  return undefined
}
