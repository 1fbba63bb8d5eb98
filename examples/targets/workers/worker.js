import { env } from 'cloudflare:workers'
import { Config } from 'isoconf'
import snapshot from './config.snapshot.js'
import options from './isoconf.config.js'

const config = new Config({ ...options, snapshot, vars: env })

export default {
  async fetch() {
    return Response.json({ db: config.scope('db'), highTide: await env.TIDES.get('high') })
  },
}
