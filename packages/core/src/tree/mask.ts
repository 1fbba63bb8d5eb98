import { isBranch } from './tree.js'

/** What stands in for a secret wherever one would be shown. */
export const MASK = '[secret]'

/** A value that is already masked, as a message shows it: short, and in quotes if it is text. */
export function quoteMasked(masked: unknown): string {
  if (isBranch(masked)) return Array.isArray(masked) ? 'a list' : 'an object'
  if (typeof masked !== 'string') return typeof masked === 'function' ? 'a function' : String(masked)
  if (masked === MASK) return MASK
  // JSON that did not parse may hold secrets whose keys cannot be read.
  if (/^\s*[[{]/.test(masked)) return `a text that starts with "${masked.trim()[0]}"`
  return JSON.stringify(masked.length > 80 ? `${masked.slice(0, 77)}...` : masked)
}

/** Every form that `maskPasswords` knows contains one of these, and plain words, numbers and host names do not. */
export const MAY_HOLD_CREDENTIAL: RegExp =
  /[:=@<]|--|Bearer |Basic |Token |ApiKey |k_(?:live|test)_|whsec_|gh[pousr]_|_pat_|glpat-|xox[a-z]-|[\w.-]{20}/
