// The part that computes deferred values and references.
export { interpolator } from './interpolate.js'
export { resolve } from './resolve.js'
export { takesOriginal } from './takes-original.js'
