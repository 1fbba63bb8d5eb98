// The part that reads what a schema declares, and runs it.

export { isDeclaredPublic, markedPaths } from './declarations.js'
export { declaredLayers, declaredVariables, withDeclared } from './declared-variables.js'
export { findRounding } from './exact-values.js'
export { asAbsolute } from './file-paths.js'
export { defaultAsInput, withDefaults, withReadDefaults } from './read-defaults.js'
export { withSectionDefaults } from './section-defaults.js'
export { findUnused } from './unused-variables.js'
export { validate } from './validate.js'
