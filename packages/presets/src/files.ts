import { ConfigError, type Loaded, type Origin, type SourceContext } from '@isoconf/node/public'

export type Keys = readonly string[]

/** A layer that knows the file and line of each of its values. */
export interface FileLayer extends Loaded {
  readonly origin: (keys: Keys) => Partial<Origin>
}

export const nodePath = (): typeof import('node:path') => process.getBuiltinModule('node:path')

/** An absolute path. `start` may be a file URL, and a relative one begins at the working directory. */
export function absolutePath(start: string | URL, ...rest: string[]): string {
  const isUrl = typeof start !== 'string' || start.startsWith('file://')
  return nodePath().resolve(isUrl ? process.getBuiltinModule('node:url').fileURLToPath(String(start)) : start, ...rest)
}

/** `absolutePath`, where a relative path begins at the instance's root. */
export function fromRoot({ root = '.' }: SourceContext, path: string | URL): string {
  return typeof path === 'string' && !path.startsWith('file://') ? absolutePath(root, path) : absolutePath(path)
}

/** A config file as a layer named after it, or `undefined`. Its extension may be in any case. */
export function readLayer(context: SourceContext, file: string): FileLayer | undefined {
  const { basename, dirname, extname, join } = nodePath()
  const loaded = context.readConfig(file)
  if (loaded) return { ...(loaded as FileLayer), name: file }
  const wanted = basename(file)
  const otherCase = context
    .list(dirname(file))
    ?.find((name) => name !== wanted && basename(name, extname(name)) + extname(name).toLowerCase() === wanted)
  return otherCase === undefined ? undefined : readLayer(context, join(dirname(file), otherCase))
}

export function notFound(file: string, message: string): ConfigError {
  return new ConfigError('FILE_NOT_FOUND', message, { origin: { source: 'file', file } })
}
