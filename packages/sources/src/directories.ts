/** The sources that read a whole directory. */
export { directory } from './directory.js'
export { secretsDir } from './secrets-dir.js'
