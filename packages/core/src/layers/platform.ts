import type { Origin } from '../errors/origin.js'
import type { Place } from '../tree/merge.js'
import type { Keys } from '../tree/path.js'
import type { Contribution } from './contribution.js'
import type { Layer } from './layer.js'
import type { Context, SourceFiles } from './source.js'
import type { Stack } from './stack.js'
import type { Warnings } from './warnings.js'

export type Vars = Readonly<Record<string, string | undefined>>

/** A variable that sets a path when it is given. */
export interface Variable {
  readonly name: string
  readonly keys: Keys
  /** Its `__format`. */
  readonly format?: string | undefined
  /** Set for one that a schema declares. A deprecated one has the `newName`. */
  readonly declared?: { readonly allowEmpty?: boolean | undefined; readonly newName?: string | undefined }
  origin(): Origin
}

/** One entry of a `custom-environment-variables` file. */
export interface MappedVariable extends Variable {
  readonly place: Place
  /** The name of the file's layer. */
  readonly layer: string
}

/** Quotes a text for a message as the value of a path, or masks it. */
export type Quote = (keys: Keys, text: string) => string

/** The part of `AsyncLocalStorage` that is used. */
export interface Scope<T> {
  getStore(): T | undefined
  run<Result>(store: T, work: () => Result): Result
}

/** Turns the `${…}` in a layer into references, which are resolved after the merge. */
export type Interpolate = (layer: Layer) => Layer

/** The layers of config directories. */
export interface Cascade {
  /** The files. `interpolate` applies to these. */
  readonly files: readonly Layer[]
  /** Values of variables and flags. */
  readonly above: readonly Layer[]
  /** Every mapped variable, set or not. */
  readonly variables: readonly Variable[]
}

/** The `.env` files of an instance. */
export interface EnvFiles {
  /** The line that gives a variable its value. `undefined` for a real variable. */
  lineOf(variable: string | undefined): Origin['envFile']
  /** The lines that would have given the value at a path, had they not lost to this variable. The nearest is first. */
  lostTo(found: Contribution, origin: Origin, keys: Keys, masks: boolean): { value: unknown; origin: Origin }[]
  /** A sentence on where the files were looked for. */
  readonly searched: string
}

/** All that an instance needs from the place where it runs: Node.js, or a browser. */
export interface Platform {
  readonly context: Context
  /** What chose `context.env`: `env` for the option, or the flag or variable. `undefined` when nothing did. */
  readonly envSetBy: string | undefined
  readonly cascade: Cascade
  /** The members of `vars` that are data other than text, with their kinds. They set nothing, so a source warns of its own. */
  readonly passedOver?: Vars
  /** Warns if a variable that is asked for by name was given as something other than text. */
  checkText?(name: string): void
  /** Warns of what only the text of the files shows, once all layers are merged. */
  checkFiles?(stack: Stack, shownKeys: (keys: Keys) => Keys): void
  /** Warns of the libraries that have read without the host which is about to be provided. */
  checkHost?(present: () => object): void
  readonly argv: readonly string[]
  readonly envFiles?: EnvFiles | undefined
  /** Values of variables that were built from a secret, whatever they are called. `isMarked` tells one that sets a secret key. */
  secretTexts?(isMarked: (variable: string) => boolean): ReadonlySet<string> | undefined
  /** How the number at a place was written, for a file that has no text here. `undefined` for any other file. */
  readonly numberAt?: ((file: string, line: number, column: number) => string | undefined) | undefined
  /** A copy of the variables as they are now. */
  copyVars(): Vars
  files(): SourceFiles
  /** A path that a file names, made absolute. With no file it starts at the root, and with `''` at the working directory. */
  beside(file: string | undefined, path: string): string
  /** Merges the cascade's files with nothing below them. A platform may keep the result. */
  mergeFiles(): Stack
  /** The layers of a library's own config directory. */
  moduleCascade(name: string, dir: string | URL, quote: Quote): Cascade
  /** A layer for each of these variables that is set. `below` gives the tree that they go over. */
  readMapped(variables: readonly MappedVariable[], quote: Quote, below: () => unknown): Layer[]
  /** Something that keeps a value through all that a function awaits, where the platform has it. */
  newScope(): Scope<unknown> | undefined
  readonly warnings: Warnings
}
