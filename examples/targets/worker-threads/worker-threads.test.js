import { expect, test } from 'vitest'
import { installedExample } from '../installed-example.js'

const app = installedExample('worker-threads')

test.each([
  ['', {}, { host: 'db.internal', port: 5432 }],
  ['--db.host=replica', { DB_PORT: '6432' }, { host: 'replica', port: 6432 }],
])('with %j and %j, a worker has the values of the main thread', async (flags, vars, db) => {
  const output = await app.run(`npm start -s -- ${flags}`, { NODE_ENV: 'production', ...vars })
  expect(JSON.parse(output)).toEqual({ loaded: db, given: db })
})
