// An app with two databases, and a library that wraps the client. Run it from this folder: node app.js
import { Config, defineModule } from 'isoconf'
import * as db from './db.js'
import { inner, startJobs } from './jobs.js'

const analytics = defineModule({
  extends: db.settings,
  name: 'analytics',
  variables: { password: 'ANALYTICS_PASSWORD' },
})
new Config({ modules: [db.settings, analytics, inner] }).provide()

const clients = { main: db.connect(), analytics: db.connect(analytics.getConfig()), jobs: startJobs() }
for (const [name, { settings }] of Object.entries(clients)) {
  const { host, password, pool } = settings.values
  console.log(`${name}: ${host}, ${password ? 'with a' : 'no'} password, pool of ${pool.min} to ${pool.max}`)
}
