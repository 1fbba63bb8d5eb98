// The part that reads a packed snapshot.
export { passOver } from './bindings.js'
export { besidePacked, checkPacked, packedPlan, packedSpellings, withIncludes } from './packed-snapshot.js'
