// The part that masks.
export { secrecyOf } from './secrecy.js'
export { looksSecret } from './secret-names.js'
export { applicationSecrets, secretPaths } from './secret-paths.js'
export { maskPasswords, safeCause } from './secret-text.js'
