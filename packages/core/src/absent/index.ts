// The part for values that are missing for a reason: `allowUnset`, and the secrets that a packed snapshot left out.
export { findStandIns } from './omitted-secrets.js'
export { resolveAroundUnset, validateAroundMissing, validateAroundUnset } from './unset.js'
