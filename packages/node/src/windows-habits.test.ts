// What people on Windows type and save. It reads alike on every system.
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { configOf, errorOf, folder, SEALED } from '../test/fixtures.js'
import { Config } from './public.js'

const { raw } = String

describe('a misnamed file', () => {
  const warningsOf = (name) => {
    const warnings = []
    const options = { strict: true, env: 'production', onWarning: (text) => warnings.push(text) }
    expect(configOf({ 'production.yml': '', [name]: '{"a":"A"}' }, options).toObject()).toEqual({})
    return warnings
  }

  test.each([
    ['Default.JSON', 'default.json'],
    ['local.json.txt', 'local.json'],
    ['Production.yaml.TXT', 'production.yaml'],
    ['local.json.json', 'local.json'],
    ['TESTHOST.json', 'testhost.json'],
    ['Custom-Environment-Variables.json', 'custom-environment-variables.json'],
  ])('%s is not read, and is named', (name, meant) => {
    expect(warningsOf(name)).toEqual([
      expect.stringContaining(`${name} is not read. If it should be, name it ${meant}.`),
    ])
  })

  test.each(['local.json.example', 'default.json.bak', 'Staging.json', 'default.txt'])(
    '%s gives no warning',
    (name) => {
      expect(warningsOf(name)).toEqual([])
    },
  )
})

test('a .env.txt is not read, and is named', () => {
  const warnings = []
  const envFiles = { dirs: folder({ '.env.txt': 'A=1' }) }
  const options = { envFiles, strict: true, onWarning: (text) => warnings.push(text) }
  expect(configOf({ 'custom-environment-variables.json': { a: 'A' } }, options).toObject()).toEqual({})
  expect(warnings).toEqual([expect.stringContaining('.env.txt is not read')])
})

describe('backslashes', () => {
  const messagesOf = (name, text, options) =>
    configOf({ [name]: text }, options)
      .audit()
      .map(({ message }) => message)

  test.each([
    ['default.json', raw`{ "dir": "C:\data\logs" }`, raw`"C:\\data\\logs"`],
    ['default.json', raw`{ "dirs": ["a", "C:\\data\new"] }`, raw`"C:\\data\\new"`],
    ['default.json', raw`{ "dir": "\\nas\temp" }`, raw`"\\\\nas\\temp"`],
    ['default.json', raw`{ "dir": "dist\bin" }`, raw`"dist\\bin"`],
    ['default.json', raw`{ "match": "^\d+$" }`, raw`"^\\d+$"`],
    ['default.yaml', raw`dir: "C:\temp\new"`, raw`"C:\\temp\\new"`],
    ['default.yaml', raw`dir: ".\temp"`, raw`".\\temp"`],
    ['default.toml', raw`dirs = ["C:\temp\new"]`, raw`"C:\\temp\\new"`],
    ['default.properties', raw`dir = C:\data\logs`, raw`C:\\data\\logs`],
    ['default.cjs', raw`module.exports = { dir: 'C:\data\logs' }`, raw`'C:\\data\\logs'`],
  ])('%s with %s is a finding that shows how to write it', (name, text, doubled) => {
    expect(messagesOf(name, text)).toEqual([`a backslash here is read as an escape. Write each one twice: ${doubled}`])
  })

  test.each([
    ['default.json', raw`{ "dir": "C:\\temp\\J\u00f6rg", "unc": "\\\\nas\\temp", "match": "\\s\n" }`],
    ['default.json', raw`{ "text": "one\ntwo\tthree \"four\" a\/b", "space": " \t\r\n\f" }`],
    ['default.json', raw`{ "yaml": "x:\n  y: 1\nz: 2", "end": ".\n", "line": "C:\\temp\r\n" }`],
    ['default.json', raw`{ "dir": "C:/temp" } // not "C:\temp"`],
    ['default.yaml', raw`{ a: 'C:\temp\new', b: C:\data\logs, reset: "\e[0m" }`],
    ['default.toml', raw`dir = 'C:\temp\new'`],
  ])('%s with %s is none', (name, text) => {
    expect(messagesOf(name, text)).toEqual([])
  })

  test('a finding shows no secret', () => {
    const text = raw`{ "password": "hun\ger2", "url": "mssql://corp\sam:hunter2@h/db" }`
    expect(messagesOf('default.json', text)).toEqual(
      Array(2).fill('a backslash here is read as an escape. Write each one twice.'),
    )
  })

  test.each([
    ['default.json', '{ "dir": "C:\\users\\ann" }'],
    ['default.json', '{ "dir": "D:\\2024\\x" }'],
    ['default.json', '{\n  "dir": "C:\\\\temp\\",\n  "a": 1\n}'],
    ['default.yaml', 'dir: "C:\\Users\\ann"'],
    ['default.toml', 'dir = "C:\\data"'],
  ])('the error for %s with %s names the backslash', (name, text) => {
    expect(errorOf(() => configOf({ [name]: text })).message).toMatch(/backslash/)
  })

  test('another error on a line with backslashes does not', () => {
    const { message } = errorOf(() => configOf({ 'default.json': raw`{ "a": "C:\\users" "b": 1 }` }))
    expect(message).toMatch(/missing comma/)
  })

  test('an include may have them', () => {
    const files = { 'default.yaml': 'x: ${include:.\\parts\\x.yaml}', 'parts/x.yaml': 'y: 1' }
    expect(configOf(files, { interpolate: true }).get('x.y')).toBe(1)
  })
})

test('the variables that choose files are trimmed', () => {
  const dir = folder({ 'default-eu.json': { a: 1 }, 'web1.json': { b: 1 }, 'more.json': { c: 1 } })
  const vars = {
    NODE_CONFIG_DIR: `${dir} `,
    NODE_APP_INSTANCE: 'eu ',
    HOST: 'web1 ',
    NODE_CONFIG_FILE: `${join(dir, 'more.json')} `,
  }
  expect(new Config({ ...SEALED, dirs: undefined, hostname: undefined, vars }).toObject()).toEqual({ a: 1, b: 1, c: 1 })
})
