// All that a well-formed JSON file does not need. Each is a file of its own in the build, loaded at its first use.
// A plain `require` is the one way to do that which is synchronous and which every bundler follows.
export const loadRefusals = (): typeof import('./refusal.js') => require('./refusal.js')
export const loadYaml = (): typeof import('./yaml/yaml.js') => require('./yaml/yaml.js')
export const loadFullYaml = (): typeof import('./yaml/full.js') => require('./yaml/full.js')
export const loadJsonScanner = (): typeof import('./json/scan.js') => require('./json/scan.js')
export const loadJson5 = (): typeof import('./json/json5.js') => require('./json/json5.js')
export const loadRareFormats = (): typeof import('./rare.js') => require('./rare.js')
export const loadEncodings = (): typeof import('./other-encodings.js') => require('./other-encodings.js')
