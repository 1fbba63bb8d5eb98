import {
  BOOLEAN,
  ConfigError,
  checkOptions,
  type Loaded,
  type Path,
  type Source,
  type SourceContext,
  shortPath,
} from '@isoconf/core'
import { EXTENSIONS, extensionOf, isDataFormat } from '@isoconf/formats'
import { absolute, inside } from '@isoconf/node'
import { PATH, requireFilePath } from './option-checks.js'

/** The options of `directory`. */
export interface DirectoryOptions {
  /** A missing directory gives nothing. A broken file in it is still an error. */
  readonly optional?: boolean | undefined
  /** The key that the content of each file goes under. */
  readonly at?: Path | undefined
}

export function directory(path: string | URL, options: DirectoryOptions = {}): Source {
  requireFilePath('directory()', path)
  checkOptions('directory()', options, { optional: BOOLEAN, at: PATH })
  const { optional } = options
  const at = typeof options.at === 'object' ? [...options.at] : options.at
  const fromHere = absolute(path)
  return {
    name: fromHere,
    load(context) {
      const name = context.root ? absolute(path, context.root) : fromHere
      const entries = context.list(name)
      if (!entries) {
        const origin = { source: 'file', file: name }
        if (context.readBytes(name))
          throw new ConfigError('FILE_NOT_FOUND', 'this is a file. Read it with file().', { origin })
        if (optional) return []
        const message = 'there is no such directory. Correct the path, or pass { optional: true }.'
        throw new ConfigError('FILE_NOT_FOUND', message, { origin })
      }
      // Editors and Kubernetes keep hidden files beside the real ones.
      const files = entries.filter((entry) => !entry.startsWith('.')).map((entry) => inside(name, entry))
      return files.flatMap((file) => {
        const loaded = context.list(file) ? undefined : readData(context, file)
        return loaded ? [{ ...loaded, name: file, at }] : []
      })
    },
  }
}

function readData(context: SourceContext, file: string): Loaded | undefined {
  const extension = extensionOf(file)
  if (!isDataFormat(extension) && !hasParser(context, extension)) {
    if (EXTENSIONS.includes(extension))
      context.warn(`${shortPath(file)} was skipped, since directory() runs no code. Read it with file(), or move it.`)
    return undefined
  }
  const loaded = context.readConfig(file)
  if (!loaded) context.warn(`${shortPath(file)} links to a file that does not exist, and was skipped.`)
  return loaded
}

/** Only the instance knows which extensions its `parsers` add, so it is asked to parse an empty text. */
function hasParser({ parse }: SourceContext, extension: string): boolean {
  try {
    parse('', extension, { source: 'directory' })
    return true
  } catch (error) {
    return (error as ConfigError).code !== 'UNKNOWN_FORMAT'
  }
}
