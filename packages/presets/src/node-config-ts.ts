import type { Loaded, Source, SourceContext } from '@isoconf/node/public'
import { flags } from '@isoconf/sources/public'
import { absolutePath, fromRoot, readLayer } from './files.js'
import { checkPreset, PATH, type Preset, preset } from './preset.js'
import { type Change, fromVariable, REMOVE, rewrite } from './rewrite.js'
import { chooseEnv, type Dialect, readEnvFile, stackVars, type Vars } from './variables.js'

/** The options of `nodeConfigTs`. */
export interface NodeConfigTsOptions {
  /** The config directory. By default `NODE_CONFIG_TS_DIR`, else `./config`. */
  readonly dir?: string | URL | undefined
}

/** As the package `dotenv` reads a value: in quotes that may span lines, or else up to a `#`. */
const DOTENV: Dialect = {
  value: /[^\S\n]*((['"`])(?:\\\2|(?!\2)[\s\S])*\2|[^#\n]*)[^\S\n]*(?:#[^\n]*)?(?![^\n])/y,
  unquote(text) {
    const inner = /^(['"`])(.*)\1$/s.exec(text)?.[2] ?? text
    return text.startsWith('"') ? inner.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : inner
  },
}

/**
 * Reads the files of the package `node-config-ts`: `default.json`, then one each from `env/`, `deployment/` and
 * `user/`, with their `@@VAR`, then the command-line flags.
 *
 * @example
 * new Config({ ...nodeConfigTs(), schema })
 */
export function nodeConfigTs(options: NodeConfigTsOptions = {}): Preset {
  checkPreset('nodeConfigTs()', options, { dir: PATH })
  const { dir } = options

  function locate(context: SourceContext): { vars: Vars; root: string } {
    const vars = stackVars(readEnvFile(context, fromRoot(context, '.env'), DOTENV) ?? {}, context.vars)
    return { vars, root: fromRoot(context, dir ?? (vars.NODE_CONFIG_TS_DIR?.trim() || 'config')) }
  }

  const survey: Source['survey'] = (context) => {
    const { root } = locate(context)
    const namesIn = (folder: string): string[] =>
      (context.list(absolutePath(root, folder)) ?? []).flatMap((name) => /^([^.].*)\.json$/.exec(name)?.[1] ?? [])
    const filesIn = (folder: string): string[] =>
      namesIn(folder).map((name) => absolutePath(root, folder, `${name}.json`))
    const files = [...filesIn('deployment'), ...filesIn('user')]
    const texts = [absolutePath(root, 'default.json'), ...filesIn('env'), ...files].map((file) =>
      context.readText(file),
    )
    const variables = texts.join().match(/(?<="@@)[^"]+/g) ?? []
    return { environments: namesIn('env'), files, variables }
  }

  function load(context: SourceContext): Loaded[] {
    const { vars, root } = locate(context)
    if (!context.list(root)) {
      context.warn(`The config directory ${root} does not exist. Create it, or set NODE_CONFIG_TS_DIR.`)
    }
    const env = chooseEnv(context, vars.NODE_CONFIG_TS_ENV || vars.NODE_ENV)
    const names = [
      'default',
      ...(env.length > 0 ? env : ['default']).map((name) => `env/${name}`),
      `deployment/${vars.DEPLOYMENT?.trim() || 'default'}`,
      `user/${vars.USER || vars.USERNAME || 'default'}`,
    ]
    const change: Change = (text) => {
      const name = /^@@(.*)$/.exec(text)?.[1]
      if (name === undefined) return text
      // An unset variable hides what a lower file says.
      return vars[name] === undefined ? REMOVE : fromVariable(context, text, name, vars[name])
    }
    return names.flatMap((name) => {
      const layer = readLayer(context, absolutePath(root, `${name}.json`))
      return layer ? [rewrite(layer, change)] : []
    })
  }
  return preset({ name: 'node-config-ts', load, survey }, flags({ parse: 'json' }))
}
