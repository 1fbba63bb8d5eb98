import { join } from 'node:path'
import { Config } from '@isoconf/node/public'
import { folder, SEALED } from '@isoconf/node/test/fixtures'
import { expect, test } from 'vitest'
import { directory, envVars, file, secretsDir } from './public.js'

test('the sources that read files start at the root', () => {
  const root = folder({ 'a.json': { a: 1 }, 'conf.d/b.json': { b: 2 }, 'secrets/c': 'three', 'd.txt': 'four' })
  const sources = [file('a.json'), directory('conf.d'), secretsDir('secrets'), envVars({ prefix: 'APP' })]
  const config = new Config({ ...SEALED, root, sources, vars: { APP_D_FILE: 'd.txt' } })
  expect(config.values).toEqual({ a: 1, b: 2, c: 'three', d: 'four' })
  expect(config.layers[0].name).toBe(join(root, 'a.json'))
})
