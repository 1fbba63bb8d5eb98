/** One `${…}`. */
export interface Reference {
  readonly kind: 'variable' | 'self' | 'file' | 'include'
  /** The variable's name, the path, or the file's. */
  readonly target: Template
  readonly type: string | undefined
  readonly fallback: Template | undefined
  readonly optional: boolean
  /** An empty variable counts as unset. */
  readonly required: boolean
}

export type Template = readonly (string | Reference)[]
