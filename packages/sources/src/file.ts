import { BOOLEAN, ConfigError, checkOptions, type Path, type Source, STRING } from '@isoconf/core'
import { absolute } from '@isoconf/node'
import { PATH, requireFilePath } from './option-checks.js'

/** The options of `file`. */
export interface FileOptions {
  /** A missing file gives nothing. A broken one is still an error. */
  readonly optional?: boolean | undefined
  /** The key that the file's content goes under. It may then be a list or a single value. */
  readonly at?: Path | undefined
  /** The extension to read it by, for a file whose name does not say: `yaml`. */
  readonly format?: string | undefined
}

/**
 * One config file, in any format.
 *
 * @example
 * new Config({ sources: [file('/etc/app/site.yaml', { optional: true }), file('routes.json', { at: 'http.routes' })] })
 */
export function file(path: string | URL, options: FileOptions = {}): Source {
  requireFilePath('file()', path)
  checkOptions('file()', options, { optional: BOOLEAN, at: PATH, format: STRING })
  const { optional, format } = options
  const at = typeof options.at === 'object' ? [...options.at] : options.at
  const fromHere = absolute(path)
  return {
    name: fromHere,
    load({ readConfig, root }) {
      const name = root ? absolute(path, root) : fromHere
      const loaded = readConfig(name, format)
      if (loaded) return { ...loaded, name, at }
      if (optional) return []
      throw new ConfigError('FILE_NOT_FOUND', 'there is no such file. Correct the path, or pass { optional: true }.', {
        origin: { source: 'file', file: name },
      })
    },
  }
}
