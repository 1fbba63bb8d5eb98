import type { Facts } from '../layers/state.js'
import type { Keys } from '../tree/path.js'

/**
 * - `now`: asynchronous values are an error, unless an earlier result still holds.
 * - `wait`: for `Config.load`.
 * - `lenient`: values that fail are left out, and earlier results that still hold are used again.
 * - `preview`: the tree so far, for a source. No function of the user's runs; what is unknown is `null`.
 */
export type Mode = 'now' | 'wait' | 'lenient' | 'preview'

/** How to resolve a tree. */
export interface Resolving {
  readonly mode: Mode
  readonly earlier?: Facts | undefined
  /** A value that fails is left out and becomes a diagnostic. Otherwise the first failure is thrown. */
  readonly keepsGoing?: boolean
  /** The only paths to resolve, where the rest of the tree is someone else's. */
  readonly only?: readonly Keys[]
}
