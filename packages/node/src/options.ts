import {
  type Checks,
  CORE_CHECKS,
  type CoreOptions,
  isFilePath,
  isFunction,
  isPackedSnapshot,
  isPlain,
  oneOrListOf,
  type PackedSnapshot,
  recordOf,
} from '@isoconf/core'
import type { Parsers } from '@isoconf/formats'
import type { Paths } from './paths.js'
import { Snapshot } from './snapshot.js'

/** Which `.env` files are read, and by whose rules. Each may be absent. */
export interface EnvFilesOptions {
  /** The files, order, syntax and expansion of that tool. By default isoconf's own, as with `'cascade'`. */
  readonly like?: 'dotenv' | 'next' | 'vite' | undefined
  /** Other names, low to high. */
  readonly files?: string | readonly string[] | undefined
  /** The folders, low to high, each with all its files. By default the root. */
  readonly dirs?: Paths | undefined
  /** The files beat real variables. */
  readonly override?: boolean | undefined
}

export interface ConfigOptions<T = unknown, Input = T> extends CoreOptions<T, Input> {
  /**
   * Where relative paths start, in place of the working directory: a path, a file URL, or `'workspace'` for the root of
   * the monorepo. `ISOCONF_ROOT` beats it.
   */
  readonly root?: string | URL | undefined
  /** Config directories, low to high. By default `NODE_CONFIG_DIR`, else `./config`. `[]` reads none. */
  readonly dirs?: Paths | undefined
  /** Named files above the cascade. By default `NODE_CONFIG_FILE`. A missing one is an error. */
  readonly files?: Paths | undefined
  /**
   * `.env` files, low to high, that fill in `vars`. `true` takes `.env` in the root and in `dirs`.
   * `'cascade'` takes `.env`, `.env.local`, `.env.{env}` and `.env.{env}.local` in the root.
   */
  readonly envFiles?: boolean | Paths | EnvFilesOptions | undefined
  /** Adds or replaces an extension, for this instance only. */
  readonly parsers?: Parsers | undefined
  /**
   * The read of the disk to use, by default the one that the whole process shares. Or what `isoconf snapshot` packed,
   * which takes the place of `dirs`.
   */
  readonly snapshot?: Snapshot | PackedSnapshot | undefined
}

/** The options beside a packed snapshot, where `vars` may be a Worker's `env`, bindings and all. */
export interface PackedOptions<T = unknown, Input = T> extends Omit<ConfigOptions<T, Input>, 'vars'> {
  readonly snapshot: PackedSnapshot
  /** The members that are not text are passed over. */
  readonly vars: object
}

/** What the constructor and `Config.load` take. */
export type StartOptions<T = unknown, Input = T> = ConfigOptions<T, Input> | PackedOptions<T, Input>

export const isPaths: (value: unknown) => boolean = oneOrListOf(isFilePath)

export const CONFIG_CHECKS: Checks = {
  dirs: ['a path, a file URL or a list of them', isPaths],
  files: ['a path, a file URL or a list of them', isPaths],
  envFiles: [
    "true, 'cascade', a path, a list of paths, or an object such as { like: 'dotenv' }",
    (value) => typeof value === 'boolean' || isPaths(value) || isPlain(value),
  ],
  parsers: ['an object of functions, such as { ini: (text) => tree }', recordOf(isFunction)],
  snapshot: [
    'a Snapshot from this copy of isoconf, or the default export of what `isoconf snapshot` wrote',
    (value) => value instanceof Snapshot || isPackedSnapshot(value),
  ],
  root: ["a path, a file URL or 'workspace'", isFilePath],
  ...CORE_CHECKS,
}
