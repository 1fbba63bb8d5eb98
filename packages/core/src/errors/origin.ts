/** Where a value came from. */
export interface Origin {
  /** The kind of layer: `file`, `defaults`, `overrides`, `NODE_CONFIG`, or the name of a source. */
  readonly source: string
  /** An absolute path; from a packed snapshot, a relative one. For a mapped variable, the file that maps it. */
  readonly file?: string
  /** Counted from 1. */
  readonly line?: number
  /** Counted from 1. */
  readonly column?: number
  /** The variable, flag or remote key, as the user spelt it. */
  readonly variable?: string
  /** The line that set `variable`, if a `.env` file did. The path is absolute. */
  readonly envFile?: { readonly file: string; readonly line: number }
}

/** The `source` of a value that a `custom-environment-variables` file took from a variable. */
export const MAPPING = 'custom-environment-variables'

/** A file as a person would name it: from the working directory, when it lies below it. */
export function shortPath(file: string): string {
  // A packed snapshot's paths are short already, and some edge runtimes throw on `cwd()`.
  if (!/^([/\\]|[a-z]:)/i.test(file)) return file
  const cwd = globalThis.process?.cwd?.()
  const below = cwd !== undefined && cwd.length > 1 && file.startsWith(cwd) && '/\\'.includes(file[cwd.length] ?? '.')
  return below ? file.slice(cwd.length + 1) : file
}

/** `config/default.yaml:3:9`, `DB_PORT (.env:2, mapped in config/custom-environment-variables.json:6)` or `overrides`. */
export function describeOrigin({ source, file, line, column, variable, envFile }: Origin): string {
  const setAt = envFile && describeOrigin({ source, ...envFile })
  if (file === undefined) return setAt ? `${variable} (${setAt})` : (variable ?? source)
  const place = line === undefined ? shortPath(file) : `${shortPath(file)}:${line}`
  if (variable !== undefined)
    return `${variable} (${setAt ? `${setAt}, ` : ''}${source === MAPPING ? 'mapped in ' : ''}${place})`
  return line === undefined || column === undefined ? place : `${place}:${column}`
}
