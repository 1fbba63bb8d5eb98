// The part that gives libraries their settings.
export { define } from './define.js'
export { libraryFinder, wantedByLibraries } from './description.js'
export { checkRenamings, findLostOldNames, renaming } from './renamed.js'
