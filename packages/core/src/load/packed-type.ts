import { isPlain } from '../tree/tree.js'

/**
 * Config directories as plain data: the default export of the module that `isoconf snapshot` writes.
 *
 * @example
 * import snapshot from './config.snapshot.js'
 * new Config({ snapshot, vars: env })
 */
export interface PackedSnapshot {
  /** The version of the format. The other members are for isoconf alone. */
  readonly isoconfSnapshot: number
}

export function isPackedSnapshot(value: unknown): value is PackedSnapshot {
  return isPlain(value) && Number.isInteger(value.isoconfSnapshot)
}
