/** A path or file URL as an absolute path. A relative one starts at `root`, or else at the working directory. */
export function absolute(path: string | URL, root = ''): string {
  const isUrl = typeof path !== 'string' || path.startsWith('file://')
  const plain = isUrl ? process.getBuiltinModule('node:url').fileURLToPath(String(path)) : path
  return process.getBuiltinModule('node:path').resolve(root, plain)
}

export type Paths = string | URL | readonly (string | URL)[]

/** Absolute paths. A lone string is split at the path delimiter, as `NODE_CONFIG_DIR` is. */
export function absoluteList(paths: Paths, root?: string): string[] {
  const isJoined = typeof paths === 'string' && !paths.startsWith('file://')
  const list = isJoined ? paths.split(process.getBuiltinModule('node:path').delimiter).filter(Boolean) : [paths].flat()
  return list.map((path) => absolute(path, root))
}

export function inside(dir: string, name: string): string {
  return process.getBuiltinModule('node:path').join(dir, name)
}
