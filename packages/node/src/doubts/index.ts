// The part that looks closer at files which may not say what their author meant.
export { findLostBackslashes } from './backslashes.js'
export { warnIfBlank } from './blank-sections.js'
export { takenForOwnDir } from './own-dir.js'
