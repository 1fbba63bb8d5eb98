// The part that words errors and warnings, and answers `explain` and `audit`.
export { audit } from './audit.js'
export { explain, listLayers } from './explain.js'
export { missingKey } from './missing-key.js'
export { publicValues } from './public-values.js'
export { report } from './report.js'
