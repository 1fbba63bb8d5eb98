// `isoconf/sources` under the browser, workerd and edge-light conditions.
import { ConfigError } from '@isoconf/core'

export { envVars } from './env-vars/env-vars.js'
export { flags } from './flags.js'
// A bundler drops those that are not imported, as long as their files run nothing at the top level, not even a spread.
export { awsParameters, awsSecret, etcd, http, vault } from './remote/index.js'

// The other names are exported too, so that a module which calls them only in Node.js can still be bundled.
function needsNode(name: string): never {
  const message = `${name}() needs Node.js. In a browser or edge runtime, pack the files with \`isoconf snapshot\`, or use a remote source.`
  throw new ConfigError('INVALID_OPTION', message)
}

export const directory = (): never => needsNode('directory')
export const file = (): never => needsNode('file')
export const secretsDir = (): never => needsNode('secretsDir')
