import { join } from 'node:path'
import { configOf, folder } from '@isoconf/node/test/fixtures'
import { expect, test } from 'vitest'
import { envVars, secretsDir } from './public.js'

test("Windows' own variables set no key there, and do elsewhere", () => {
  const defaults = { clientName: 'shop', oneDrive: { id: 1 }, processor: { level: 1 } }
  const read = (vars, options) => configOf({}, { defaults, vars, sources: [envVars(options)] }).toObject()
  const windows = { OS: 'Windows_NT', CLIENTNAME: 'Console', OneDrive: 'C:\\OneDrive', PROCESSOR_LEVEL: '6' }
  expect(read(windows)).toEqual(defaults)
  expect(read({ ...windows, CLIENT_NAME: 'a' }).clientName).toBe('a')
  expect(read(windows, { aliases: { clientName: 'CLIENTNAME' } }).clientName).toBe('Console')
  expect(read({ CLIENTNAME: 'a' }).clientName).toBe('a')
})

test('the path in a _FILE variable is trimmed', () => {
  const vars = { APP_KEY_FILE: `${join(folder({ key: 'k' }), 'key')} ` }
  expect(configOf({}, { vars, sources: [envVars({ prefix: 'APP' })] }).get('key')).toBe('k')
})

test('the names in the options of secretsDir may have backslashes', () => {
  const dir = folder({ 'db/password': 'p', 'db/user': 'u' })
  const read = (options) => configOf({}, { sources: [secretsDir(dir, options)] }).get('db')
  expect(read({ except: ['db\\password'] })).toEqual({ user: 'u' })
  expect(read({ only: ['.\\db\\user'], binary: ['db\\user'] })).toEqual({ user: Buffer.from('u') })
})
