// The part for calls that start from a schema's output, and must know what the schema did to it.
export { extendScope } from './extend-scope.js'
export { parse } from './parse.js'
