/** A path that is the same on every machine: from the working directory, with forward slashes. */
export function portable(path: string): string {
  const { relative, sep } = process.getBuiltinModule('node:path')
  return relative('.', path).replaceAll(sep, '/') || '.'
}
