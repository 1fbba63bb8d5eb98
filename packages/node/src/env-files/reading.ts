/** A file that exists, decoded. */
export interface EnvText {
  readonly file: string
  readonly text: string
}

/** One `NAME=value` of a file. */
export interface EnvLine {
  readonly name: string
  readonly file: string
  readonly line: number
  readonly value: string
  /** The variables that it refers to, and what each gave. */
  readonly uses: ReadonlyMap<string, string | undefined>
}

export interface Rules {
  real(name: string): string | undefined
  readonly override: boolean
  /** A reference follows a higher file. */
  readonly looksAbove: boolean
}

/** What some files come to by one set of rules. */
export interface Reading {
  /** Low to high. */
  readonly lines: readonly EnvLine[]
  readonly warnings?: readonly string[]
  /** The real variables to which the rules give another value. */
  readonly changedReal?: Map<string, string>
  /** For `check`: where another tool's rules give something else than was probably meant. */
  doubts?(): { readonly file: string; readonly line: number; readonly name?: string; readonly message: string }[]
}
