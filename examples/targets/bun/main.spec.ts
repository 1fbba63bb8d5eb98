import { expect, test } from 'bun:test'
import { Config } from 'isoconf'
import options from './isoconf.config.ts'

test('each test can have variables of its own', () => {
  expect(new Config({ ...options, vars: { DB_PORT: '1234' } }).get('db')).toEqual({ host: 'localhost', port: 1234 })
})
