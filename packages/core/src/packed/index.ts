// The part that reads a packed snapshot.
export { besidePacked, checkPacked, packedPlan, packedSpellings, withIncludes } from './packed-snapshot.js'
