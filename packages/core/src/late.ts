// The parts of core. Each is a file of its own in the build, loaded at its first use.
// A plain `require` is the one way to do that which is synchronous and which every bundler follows.
import { once } from './tree/once-per.js'

export const loadShapes: () => typeof import('./shape/index.js') = /* @__PURE__ */ once(() =>
  require('./shape/index.js'),
)
export const loadSecrets: () => typeof import('./secrets/index.js') = /* @__PURE__ */ once(() =>
  require('./secrets/index.js'),
)
export const loadSourcing: () => typeof import('./sourcing/index.js') = /* @__PURE__ */ once(() =>
  require('./sourcing/index.js'),
)
export const loadResolver: () => typeof import('./resolve/index.js') = /* @__PURE__ */ once(() =>
  require('./resolve/index.js'),
)
export const loadValidation: () => typeof import('./validate/index.js') = /* @__PURE__ */ once(() =>
  require('./validate/index.js'),
)
export const loadOutputs: () => typeof import('./outputs/index.js') = /* @__PURE__ */ once(() =>
  require('./outputs/index.js'),
)
export const loadAbsences: () => typeof import('./absent/index.js') = /* @__PURE__ */ once(() =>
  require('./absent/index.js'),
)
// A declared family is matched by the code of `envVars`.
export const loadFamilies: () => typeof import('@isoconf/sources/family') = /* @__PURE__ */ once(() =>
  require('@isoconf/sources/family'),
)
export const loadPacked: () => typeof import('./packed/index.js') = /* @__PURE__ */ once(() =>
  require('./packed/index.js'),
)
export const loadReports: () => typeof import('./reports/index.js') = /* @__PURE__ */ once(() =>
  require('./reports/index.js'),
)
export const loadLibraries: () => typeof import('./modules/index.js') = /* @__PURE__ */ once(() =>
  require('./modules/index.js'),
)
export const loadRegistry: () => typeof import('./registry/index.js') = /* @__PURE__ */ once(() =>
  require('./registry/index.js'),
)
