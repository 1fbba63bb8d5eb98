// What only some starts need. Each is a file of its own in the build, loaded at its first use.
import { once } from '@isoconf/core'

export const loadEnvFiles: () => typeof import('./env-files/index.js') = /* @__PURE__ */ once(() =>
  require('./env-files/index.js'),
)
export const loadLike: () => typeof import('./env-files/like.js') = /* @__PURE__ */ once(() =>
  require('./env-files/like.js'),
)
export const loadEnvReports: () => typeof import('./env-files/reports.js') = /* @__PURE__ */ once(() =>
  require('./env-files/reports.js'),
)
export const loadGuest: () => typeof import('./guest.js') = /* @__PURE__ */ once(() => require('./guest.js'))
export const loadParserSets: () => typeof import('./parser-set.js') = /* @__PURE__ */ once(() =>
  require('./parser-set.js'),
)
export const loadDoubts: () => typeof import('./doubts/index.js') = /* @__PURE__ */ once(() =>
  require('./doubts/index.js'),
)
