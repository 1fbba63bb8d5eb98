import { configOf, errorOf } from '@isoconf/node/test/fixtures'
import { secret, z } from '@isoconf/schema/public'
import { expect, test } from 'vitest'

const SOPS = 'ENC[AES256_GCM,data:AAAA,iv:AAAA,tag:AAAA,type:str]'
const DOTENVX = `encrypted:${'BAAA'.repeat(33)}`

function warningsOf(files, options) {
  const warnings = []
  configOf(files, { ...options, onWarning: (message) => warnings.push(message) })
  return warnings
}

test('a warning names the place, the paths and the tool', () => {
  const files = { 'default.yaml': `a: 1\nsigning: ${SOPS}\nlist:\n  - ${SOPS}` }
  expect(warningsOf(files)).toEqual([
    expect.stringMatching(/default\.yaml:2:10: signing, list\.0: still encrypted by SOPS\. .*sops exec-env/),
  ])
  expect(errorOf(() => configOf(files, { strict: true })).code).toBe('STRICT')
})

test('it is found inside a text, and where a schema made bytes of it', () => {
  const files = { 'default.json': { url: 'pg://u:${A}@h', signing: '${A}' } }
  const schema = z.object({ url: z.string(), signing: secret().transform((text) => Buffer.from(text)) })
  expect(warningsOf(files, { schema, interpolate: true, vars: { A: DOTENVX } })).toEqual([
    expect.stringMatching(/url, signing: still encrypted by dotenvx/),
  ])
})

test('only final values count', () => {
  const files = { 'default.json': { a: SOPS, dropped: SOPS, b: 'encrypted:true' }, 'local.json': { a: 'plain' } }
  expect(warningsOf(files, { schema: z.object({ a: z.string(), b: z.string() }) })).toEqual([])
})

test('a value that fails its schema says why', () => {
  const schema = z.object({ port: z.number() })
  expect(errorOf(() => configOf({ 'default.json': { port: SOPS } }, { schema })).message).toMatch(
    /expected a number, got a text that is still encrypted by SOPS$/,
  )
})
