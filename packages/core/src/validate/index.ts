// The part that runs a schema, and knows what becomes of a value on its way through one.
export { findRounding } from './exact-values.js'
export { extendScope } from './extend-scope.js'
export { parse } from './parse.js'
export { withSectionDefaults } from './section-defaults.js'
export { findUnused } from './unused-variables.js'
export { validate } from './validate.js'
