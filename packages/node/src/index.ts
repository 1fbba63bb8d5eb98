/** What the other packages may use. Users get only `public.ts`. */

export { findFiles, misnamedFiles } from './cascade.js'
export { Config } from './config.js'
export { type FileLayer, readConfigFile } from './config-file.js'
export { type Bytes, bytesNow, type FilesRead, hasChanged, namesNow, sameBytes } from './disk-changes.js'
export { NodePlatform } from './node-platform.js'
export { CONFIG_CHECKS, type ConfigOptions } from './options.js'
export { withParsers } from './parser-set.js'
export { absolute, absoluteList, inside } from './paths.js'
export { BUILT_IN } from './plan.js'
export { forgetSharedReader, Reader, readerOf, Snapshot, sharedReader } from './snapshot.js'
