import type { Vars } from '../layers/platform.js'
import type { Source } from '../layers/source.js'
import type { Schema } from '../layers/standard-schema.js'
import type { Path } from '../tree/path.js'
import { isPlain } from '../tree/tree.js'
import {
  BOOLEAN,
  type Check,
  type Checks,
  FUNCTION,
  isFunction,
  isString,
  listOf,
  OBJECT,
  oneOrListOf,
  PATHS,
  recordOf,
  SCHEMA,
  STRING,
} from './check-options.js'
import { isModuleDescription, type ModuleDescription } from './module-description.js'
import { RENAMED } from './renamings.js'

/** The options that work wherever isoconf runs. */
export interface CoreOptions<T = unknown, Input = T> {
  /** The deployment: a name, a list, or comma-separated names. */
  readonly env?: string | readonly string[] | undefined
  readonly instance?: string | number | undefined
  readonly hostname?: string | undefined
  /** The only environment variables that this instance sees. */
  readonly vars?: Vars | undefined
  /** The only command-line arguments that this instance sees. */
  readonly argv?: readonly string[] | undefined
  /** The lowest layer. */
  readonly defaults?: object | undefined
  /** The highest layer. */
  readonly overrides?: object | undefined
  /** Further sources, low to high, just below `overrides`. */
  readonly sources?: readonly Source[] | undefined
  /** Expands `${VAR}`, `${self.path}`, `${file:…}` and `${include:…}` in files and `defaults`. */
  readonly interpolate?: boolean | { readonly types?: Readonly<Record<string, (text: string) => unknown>> } | undefined
  /** Any Standard Schema. The instance holds its output. */
  readonly schema?: Schema<Input, T> | undefined
  /**
   * Paths to mask besides those that look secret. `*` stands for any part of one key, `**` for any keys, and `!` clears
   * a name. `['**', '!port']` masks all but `port`.
   */
  readonly secrets?: readonly Path[] | undefined
  /** Paths that are no secret, however they are named or look, written as in `secrets`. `toPublic()` gives them. */
  readonly public?: readonly Path[] | undefined
  /** With `false`, no name of a key or variable makes a value secret. Marks, secret sources and forms still do. */
  readonly guessSecrets?: boolean | undefined
  /** Old paths, each with its present one. An old path still works, with a warning. */
  readonly renamed?: Readonly<Record<string, string>> | undefined
  /** Libraries' definitions, whose sections this instance validates at start, masks and audits. */
  readonly modules?: readonly ModuleDescription[] | undefined
  /**
   * For a build that runs without the deployment's secrets. A value that is missing only because one of these variables,
   * or with `true` any variable, is unset is no error at load. `get` of it throws, and names the variable.
   */
  readonly allowUnset?: boolean | readonly string[] | undefined
  /** Turns warnings into errors. */
  readonly strict?: boolean | undefined
  readonly onWarning?: ((message: string) => void) | undefined
}

const isSource = (value: unknown): boolean =>
  isString((value as Source | undefined)?.name) && isFunction((value as Source).load)

/** For `vars` that may be a Worker's `env`. */
export const VARS_WITH_BINDINGS: Check = [
  'an object, like process.env',
  (value) => typeof value === 'object' && value !== null && !(Symbol.iterator in value),
]

export const CORE_CHECKS: Checks = {
  env: ['a name or a list of names', oneOrListOf(isString)],
  instance: ['a string or a number', (value) => isString(value) || Number.isFinite(value)],
  hostname: STRING,
  vars: [
    'an object of strings, like process.env',
    (value) =>
      value === globalThis.process?.env ||
      (VARS_WITH_BINDINGS[1](value) &&
        Object.values(value as object).every((text) => text === undefined || isString(text))),
  ],
  argv: ['a list of strings', listOf(isString)],
  defaults: OBJECT,
  overrides: OBJECT,
  sources: ['a list of sources, each with a name and a load function', listOf(isSource)],
  interpolate: [
    'true, false or { types: { name: (text) => value } }',
    (value) =>
      typeof value === 'boolean' ||
      (isPlain(value) &&
        Object.entries(value).every(
          ([key, types]) => key === 'types' && (types === undefined || recordOf(isFunction)(types)),
        )),
  ],
  schema: SCHEMA,
  secrets: PATHS,
  public: PATHS,
  guessSecrets: BOOLEAN,
  renamed: RENAMED,
  modules: ['a list of what defineModule() returns', listOf(isModuleDescription)],
  allowUnset: [
    'true, false or a list of names of variables',
    (value) => typeof value === 'boolean' || listOf(isString)(value),
  ],
  strict: BOOLEAN,
  onWarning: FUNCTION,
}

/** Deployment names, trimmed. With none, `development`. */
export function envNames(env: string | readonly string[] | undefined): readonly string[] {
  const text = typeof env === 'string' ? env : (env?.join(',') ?? '')
  const names = text
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean)
  return Object.freeze(names.length > 0 ? names : ['development'])
}
