import type { ErrorCode } from '../errors/config-error.js'
import type { Origin } from '../errors/origin.js'
import type { Marker } from '../tree/markers.js'
import type { Path } from '../tree/path.js'
import type { Shape } from './standard-schema.js'

/** What chose an instance's files. */
export interface Context {
  readonly env: readonly string[]
  readonly instance: string | undefined
  readonly hostname: string
  /** Absolute paths. */
  readonly dirs: readonly string[]
}

/**
 * Somewhere that values come from.
 *
 * @example
 * const region: Source = { name: 'region', load: ({ vars }) => ({ values: { region: vars.AWS_REGION } }) }
 */
export interface Source {
  readonly name: string
  /** Layers, low to high. A promise needs `Config.load`. */
  load(context: SourceContext): Loaded | readonly Loaded[] | Promise<Loaded | readonly Loaded[]>
  /**
   * For `watch` from `isoconf/live`: call `changed` when `load` would give something new, and `unchanged` after a
   * check that found nothing new. Returns how to stop.
   */
  watch?(changed: () => void, failed: (error: Error) => void, unchanged?: () => void): () => void
  /** A failure of `load` is a warning, and the source gives nothing. */
  readonly optional?: boolean | undefined
  /** The variable or flag that would set a path. Errors about a missing value name it. */
  variableFor?(path: readonly string[]): string | undefined
  /** @internal It lies above the variables that a schema declares, as `flags` does. */
  readonly outranksVariables?: boolean | undefined
  /** @internal For the command: what a preset's files hold besides the environment that is being loaded. */
  survey?(context: SourceContext): {
    readonly environments: readonly string[]
    /** Files that something other than the environment picks. */
    readonly files?: readonly string[]
    /** Variables that give text where they are set, and no value where they are not. */
    readonly variables?: readonly string[]
  }
}

/** One layer from a source. */
export interface Loaded {
  /** An object; with `at`, any value. It is copied, and may hold `defer`, `raw` and `replace`. */
  readonly values: unknown
  /** What `layers` calls it, such as a file's path. By default the name of the source. */
  readonly name?: string | undefined
  /** Where `values` goes in the tree. An index changes one element of an array, or adds the next. */
  readonly at?: Path | undefined
  /** Where it came from, or a function of a path inside `values` that is asked only when needed. */
  readonly origin?: Partial<Origin> | ((path: readonly string[]) => Partial<Origin>) | undefined
  readonly secret?: boolean | undefined
  /** Whether a schema may convert its strings. By default, when it is secret or `origin` names a variable. */
  readonly text?: boolean | undefined
  /** Whether the `interpolate` option applies. Set it only for files that the application's authors wrote. */
  readonly interpolate?: boolean | undefined
  /** @internal The name of its variable says that it is secret. Unlike `secret`, that is a guess. */
  readonly namedSecret?: boolean | undefined
  /** @internal See `Layer`. By default, when it is text. */
  readonly partial?: boolean | undefined
}

/** What a library knows about keys, for a source that matches names to them. Paths start at the application's root. */
export interface LibraryKeys {
  readonly name: string
  /** The application's files, with the library's values so far in its sections. `topKeys` leaves out the rest. */
  values(topKeys?: readonly string[]): Readonly<Record<string, unknown>>
  wanted(path: readonly string[]): readonly Shape[]
  readonly declaredVariables: NonNullable<SourceContext['declaredVariables']>
}

/**
 * For a source that matches names to keys: matches them again with a library's keys known, and reads nothing anew. It
 * gives `undefined` when no name can be for that library.
 */
export type Rematch = (
  library: string,
  context: (topKeys?: readonly string[]) => SourceContext,
) => readonly Loaded[] | undefined

/** File reading for a source, through the instance's snapshot. Relative paths start at the instance's root. */
export interface SourceFiles {
  /** @internal The root, if the option or `ISOCONF_ROOT` names one. */
  readonly root?: string | undefined
  /** @internal The line of a `.env` file that gives a variable its value. */
  readonly envFileOf?: ((variable: string) => Origin['envFile']) | undefined
  /** @internal The lines of `.env` files that would win, but for a real variable. */
  readonly hiddenLines?: (() => readonly { name: string; value: string; file: string; line: number }[]) | undefined
  /** A file's text, decoded as every file is, or `undefined` when there is no such file. */
  readText(file: string | URL): string | undefined
  /** A copy of a file's bytes, or `undefined` when there is no such file. */
  readBytes(file: string | URL): Uint8Array | undefined
  /** A config file, parsed by its extension or `format`, with line numbers; `undefined` when there is no such file. */
  readConfig(file: string | URL, format?: string): Loaded | undefined
  /** The names in a directory, sorted, or `undefined` when it is missing or no directory. */
  list(dir: string | URL): readonly string[] | undefined
  /** Text or bytes in a data format, such as `yaml`. It never runs code. Errors start with `origin`. */
  parse(content: string | Uint8Array, format: string, origin: Origin): unknown
}

/** What the function of a source's `reference` works with. */
export interface Referring {
  /** A value of the merged tree, or `undefined`. What is built from a secret is secret. */
  find(path: string): unknown
  /** Says that the result comes from a variable: a schema may convert it, and a name like a secret's masks it. */
  uses(variable: string): void
  /** A text quoted for a message, or the mask if the result would be secret. Call `uses` first. */
  quote(text: string): string
  /** Throws a `ConfigError` that starts with the origin and path of the value. */
  fail(code: ErrorCode, message: string): never
}

/** How a built-in source whose values can expire speaks to the `watch` that loads it. */
export interface Following {
  changed(): void
  /** Emits an error. What `status()` shows is up to `problem`. */
  report(error: Error): void
  /** Set by `load`: what is wrong, at the moment of asking, with the values that it gave. */
  problem?: (() => Error | undefined) | undefined
}

export interface SourceContext extends Context, SourceFiles {
  /** @internal The platform's `passedOver`. */
  readonly passedOver?: Readonly<Record<string, string | undefined>>
  /** What chose `env`: `'env'` for the option, or a name like `NODE_ENV` or `--NODE_ENV`. For the default, nothing. */
  readonly envSetBy: string | undefined
  /** The instance's variables, those of `envFiles` included. */
  readonly vars: Readonly<Record<string, string | undefined>>
  readonly argv: readonly string[]
  /** The merged tree of the layers below. A deferred value shows as `null`. */
  readonly values: Readonly<Record<string, unknown>>
  /** Under `watch`: aborted by `close()`, so that a request in flight does not keep the process alive. */
  readonly signal?: AbortSignal
  /** @internal Under `watch`: the same for all its loads. */
  readonly following?: Following
  /** @internal The same for all that follows from one call of `Config.load`, `watch` or `reload`. */
  readonly occasion?: object
  /** What the application's schema says of a path: the keys below it, and its types, named as in zod 4. */
  declared(path: readonly string[]): { readonly keys: readonly string[]; readonly types: readonly string[] } | undefined
  /** @internal All that `declared` knows. */
  wanted?(path: readonly string[]): readonly Shape[]
  /** @internal Says how some layers were matched. It counts only if `load` gives that very list. */
  matchedBy?(layers: readonly Loaded[], rematch: Rematch): void
  /** @internal The variables that schemas declare. They are read already, and their keys take no others. */
  readonly declaredVariables?: readonly { readonly name: string; readonly keys: readonly string[] }[]
  /** @internal A path as an origin names it. */
  absolute?(path: string): string
  /** A value as it may be shown if it stood at `path`: with secrets masked. */
  mask(path: Path, value: unknown): unknown
  /**
   * A value that is computed after the merge, as `${…}` is, for a source with a syntax of its own. `layers` shows
   * `written` in its place, and `explain` names `variable`. `compute` may run more than once, or never.
   *
   * @example
   * context.reference('@PORT', ({ uses }) => (uses('PORT'), context.vars.PORT), 'PORT')
   */
  reference<T>(written: string, compute: (referring: Referring) => T, variable?: string): Marker<T>
  /** Reports a warning, which `strict` turns into an error unless it is `harmless`. */
  warn(message: string, harmless?: boolean): void
}
