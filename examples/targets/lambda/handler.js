import { Config } from 'isoconf'
import snapshot from './config.snapshot.js'
import options from './isoconf.config.js'

const config = new Config({ ...options, snapshot })

export async function handler() {
  return { statusCode: 200, body: JSON.stringify(config.scope('db')) }
}
