// The part for an instance that has libraries. A library that reads with no host does not need it.
export { registerModule } from './register.js'
export { Registry } from './registry.js'
