// The part that runs a schema, and knows what becomes of a value on its way through one.

export { declares, markedPaths } from './declarations.js'
export { declaredLayers, declaredVariables, withDeclared } from './declared-variables.js'
export { findRounding } from './exact-values.js'
export { extendScope } from './extend-scope.js'
export { asAbsolute } from './file-paths.js'
export { parse } from './parse.js'
export { withDefaults, withReadDefaults } from './read-defaults.js'
export { withSectionDefaults } from './section-defaults.js'
export { findUnused } from './unused-variables.js'
export { validate } from './validate.js'
