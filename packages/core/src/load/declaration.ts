/** What `setting()` says about one key. Other schema libraries put this in their metadata, under the key `isoconf`. */
export interface Declaration {
  /**
   * The variable that sets the key, or several of which the first that is set wins. Each has its `_FILE` form. On an
   * object or a record, `STORAGE_*` is a family, matched to the keys below as `envVars` would.
   */
  readonly variable?: string | readonly string[] | undefined
  /** Older names, tried last. One that is used gives a warning. */
  readonly deprecated?: string | readonly string[] | undefined
  /** An empty variable is a value. By default it counts as unset. */
  readonly allowEmpty?: boolean | undefined
  /** As `secret()`. */
  readonly secret?: boolean | undefined
  /** It is no secret, however it is named or looks, and `toPublic()` gives it. */
  readonly public?: boolean | undefined
  /** A relative path starts at the file that set it; for a variable or flag at the working directory; else at the root. */
  readonly path?: boolean | undefined
}

export const isFamily = (name: string): boolean => name.endsWith('*')

/** What the names of a declared variable start with: `STORAGE_` for the family `STORAGE_*`, and any other name whole. */
export const prefixOf = (name: string): string => name.replace('*', '')
