import {
  type Checks,
  CORE_CHECKS,
  type CoreOptions,
  isFilePath,
  isFunction,
  isPackedSnapshot,
  oneOrListOf,
  type PackedSnapshot,
  recordOf,
} from '@isoconf/core'
import type { Parsers } from '@isoconf/formats'
import type { Paths } from './paths.js'
import { Snapshot } from './snapshot.js'

export interface ConfigOptions<T = unknown, Input = T> extends CoreOptions<T, Input> {
  /** Config directories, low to high. By default `NODE_CONFIG_DIR`, else `./config`. `[]` reads none. */
  readonly dirs?: Paths | undefined
  /** Named files above the cascade. By default `NODE_CONFIG_FILE`. A missing one is an error. */
  readonly files?: Paths | undefined
  /**
   * `.env` files, low to high, that fill in `vars`. `true` takes `.env` in the working directory and in `dirs`.
   * `'cascade'` takes `.env`, `.env.local`, `.env.{env}` and `.env.{env}.local` in the working directory.
   */
  readonly envFiles?: boolean | Paths | undefined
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

const isPaths = oneOrListOf(isFilePath)

export const CONFIG_CHECKS: Checks = {
  dirs: ['a path, a file URL or a list of them', isPaths],
  files: ['a path, a file URL or a list of them', isPaths],
  envFiles: ['true, a path or a list of paths', (value) => typeof value === 'boolean' || isPaths(value)],
  parsers: ['an object of functions, such as { ini: (text) => tree }', recordOf(isFunction)],
  snapshot: [
    'a Snapshot from this copy of isoconf, or the default export of what `isoconf snapshot` wrote',
    (value) => value instanceof Snapshot || isPackedSnapshot(value),
  ],
  ...CORE_CHECKS,
}
