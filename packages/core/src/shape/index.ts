// The part that reads what a schema or a default wants, and converts text to that.
export { takesAnything, wantedBy } from './shapes-at.js'
