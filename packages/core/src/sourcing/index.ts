// The part that asks a source for its layers.
export { loadSource } from './load-source.js'
