import type { Origin } from '../errors/origin.js'
import type { Deferred } from '../tree/markers.js'
import { type Keys, ROOT } from '../tree/path.js'
import type { Tree } from '../tree/tree.js'
import type { Layer } from './layer.js'
import type { Platform, Variable } from './platform.js'
import type { Stack } from './stack.js'
import type { Schema } from './standard-schema.js'
import type { Steps } from './steps.js'
import type { Severity } from './warnings.js'

/** What stays the same when a layer is added. The kernel reads only `base` and `pipeline`. */
export interface Rules {
  /** Where the root of this tree stands in the application's: a library's section, or no keys. */
  readonly base: Keys
  readonly pipeline: Pipeline
  /** A state that is made only to be masked has none. One with a disk adds findings of its own to `audit()`. */
  readonly platform?: Platform & { audit?(state: State): Diagnostic[] }
  readonly schema?: Schema | undefined
  secrets(): SecretRules
  /** The variables that would set a path or something below it. */
  variables(keys: Keys): readonly Variable[]
  /** The libraries of the `modules` option whose section holds a path. */
  readonly librariesAt?: ((keys: Keys) => readonly LibraryPath[]) | undefined
  /** For a library: the application's state, the sections of it that the library reads, and what was computed in them. */
  readonly outer?: {
    readonly state: State
    readonly sections: readonly Keys[]
    readonly computed: readonly Computed[]
    /** Whether the library is this definition, or extends it. */
    isFor(definition: never): boolean
  }
}

/** The way from layers to a view. It is put together once, from the options. */
export interface Pipeline {
  /** Each changes layers, or adds some, before they go on the stack. */
  readonly adapt: readonly ((layers: readonly Layer[], below: Stack) => readonly Layer[])[]
  readonly stages: readonly Stage[]
  /** Each looks at the first finished state, and changes nothing. */
  readonly checks: readonly ((state: State) => readonly Diagnostic[])[]
  /** Gives the warnings among some diagnostics, and throws the errors. */
  report(state: State, diagnostics: readonly Diagnostic[]): void
}

export interface Stage {
  /** It loads no part, so a stage costs nothing until it applies. */
  applies(state: State, run: Run): boolean
  run(state: State, run: Run): Steps<State>
}

/** One run of the stages. */
export interface Run {
  readonly canWait: boolean
  /** What the state before this one computed. Results that still hold are used again. */
  readonly earlier?: Facts | undefined
  /** For `parse`: the run starts from a finished state, and checks one of its values with this schema. */
  readonly part?: { readonly schema: Schema; readonly at: Keys }
}

/** Something that a stage, a check or `audit()` found. It holds real values and no sentence: the reporter words it. */
export interface Diagnostic<Kind extends string = string, Data = unknown> {
  readonly kind: Kind
  /** The path starts at the root of the state. */
  readonly keys: Keys
  readonly severity: Severity
  readonly data: Data
  readonly origin?: Origin | undefined
  /** The library that it concerns, where the path would not tell. */
  readonly about?: string
}

/** A value that is missing for a reason, which reading it gives. */
export interface Absence {
  readonly keys: Keys
  /** `allowUnset` let it wait for `variables`, or it is a secret that a packed snapshot left out. */
  readonly reason: 'unset' | 'omitted'
  readonly variables: readonly string[]
}

/** What the options and schemas say about secrets. */
export interface SecretRules {
  /** Whether a path, or a parent of it, is marked as secret. */
  marks(keys: Keys): boolean
  /** `marks` is false for every path, so a dump need not ask. */
  readonly marksNothing?: boolean
  /** Whether a path is no secret, however it is named. */
  readonly clears?: ((keys: Keys) => boolean) | undefined
  /** Whether a path, or a parent of it, is declared public. Then no guess makes it secret. */
  readonly isPublic?: ((keys: Keys) => boolean) | undefined
  /** No name of a key or a variable makes a value secret. */
  readonly ignoresNames?: boolean
  /** With an allow-list: whether a path is outside it. */
  readonly unlisted?: ((keys: Keys) => boolean) | undefined
  /** Values of variables that were built from a secret. */
  readonly texts?: ReadonlySet<string> | undefined
}

/** A path as one library sees it. */
export interface LibraryPath {
  readonly keys: Keys
  readonly schema: Schema | undefined
  marks(keys: Keys): boolean
}

/** One thing that a deferred function could tell about its arguments. */
export interface Observation {
  /**
   * - `value`: the leaf at `keys`.
   * - `keys`: all the keys of the branch there.
   * - `object`: that there is an object there, and whether it has `key`.
   */
  readonly saw: 'value' | 'keys' | 'object'
  /** With `original`, the path starts at the overridden value. */
  readonly keys: Keys
  readonly original: boolean
  /** The leaf or branch that was there. */
  readonly value: unknown
  readonly key?: string | undefined
}

/** One computation of a deferred value. Its paths start at the application's root. */
export interface Computed {
  readonly marker: Deferred
  readonly keys: Keys
  readonly reads: { readonly keys: Keys; readonly value: unknown }[]
  /** All that its result can depend on, in the order in which it looked. */
  readonly observed: Observation[]
  value?: unknown
  /** The value before higher layers were merged into it. */
  own?: unknown
  /** The value is a copy of the one at this path. */
  alias?: Keys
  /** It is built from a file. */
  secret?: boolean
  /** The variables that it is built from. */
  variables?: { readonly name: string; readonly text: string | undefined }[]
  text?: boolean
  async?: boolean
}

/** What was recorded while a tree was resolved. */
export interface Facts {
  /** In order: a computation comes after all those that it read. */
  readonly computed: readonly Computed[]
  /** The contents of `raw()`. */
  readonly raws: ReadonlySet<unknown>
}

export const NO_FACTS: Facts = { computed: [], raws: new Set() }

/** A tree at each stage of its way to a view. Never changed once made. */
export interface State {
  readonly rules: Rules
  readonly stack: Stack
  readonly facts: Facts
  /** Merged and resolved. */
  readonly resolved: Tree
  /** The schema's output, or `resolved`. */
  readonly values: unknown
  readonly absent: readonly Absence[]
  /** What the stages found. */
  readonly diagnostics: readonly Diagnostic[]
  /** Set when modules are registered on the instance that shows this state. */
  readonly modules?: Modules
  /** For a state that was put together from several: makes it again with further layers. */
  readonly extend?: (layers: readonly Layer[]) => State
}

/** The rules of a tree that is only masked, and never evaluated. */
export function rulesForMasking(secrets: Rules['secrets']): Rules {
  return { base: ROOT, pipeline: { adapt: [], stages: [], checks: [], report() {} }, secrets, variables: () => [] }
}

const NONE: readonly never[] = Object.freeze([])

/** The state of a tree that no stage has seen. */
export function plainState(rules: Rules, stack: Stack): State {
  return { rules, stack, facts: NO_FACTS, resolved: stack.tree, values: stack.tree, absent: NONE, diagnostics: NONE }
}

export interface ModuleState {
  readonly name: string
  readonly version: string | undefined
  readonly state: State
  /** What only the library can find for `audit()`. The paths start at the library. */
  findings(): readonly Diagnostic[]
}

interface Modules {
  /** The states of the unversioned modules, which show in `values`. */
  readonly shown: readonly State[]
  /** Those of them that hold a path, the outermost first. */
  shownAt(keys: Keys): readonly State[]
  /** Their own layers, placed in the application's tree, to list below and above the application's. */
  readonly below: readonly Layer[]
  readonly above: readonly Layer[]
  /** The application's state, without modules. */
  readonly app: State
  /** Every registered module, merged and resolved but not validated. */
  all(): readonly ModuleState[]
  /** The states of the libraries that have read from the instance, registered or not. Their secrets are its own. */
  readers(): readonly State[]
}
