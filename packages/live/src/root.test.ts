import { join } from 'node:path'
import { folder, writeFiles } from '@isoconf/node/test/fixtures'
import { expect, onTestFinished, test, vi } from 'vitest'
import { watching } from '../test/fixtures.js'

test.each(['cascade', { like: 'next' }])('watch follows the files of the root, with envFiles %j', async (envFiles) => {
  const dir = folder({ 'pnpm-workspace.yaml': '', 'config/default.json': { a: '${A}' }, '.env': 'A=1', 'app/x': '' })
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(join(dir, 'app'))
  onTestFinished(() => cwd.mockRestore())
  const { live, shows } = await watching({ root: 'workspace', dirs: undefined, envFiles, interpolate: true })
  expect(live.current.get('a')).toBe('1')
  cwd.mockReturnValue(folder())
  writeFiles(dir, { '.env.local': '\nA=2' })
  await shows('a').toBe('2')
  expect(live.current.explain('a').origin.envFile).toEqual({ file: join(dir, '.env.local'), line: 2 })
})
