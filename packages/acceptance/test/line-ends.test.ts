import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { folder } from '@isoconf/node/test/fixtures'
import { expect, test } from 'vitest'
import { ROOT } from './packed-app.js'

test('a checkout with core.autocrlf=true has LF', () => {
  const cwd = folder({ '.gitattributes': readFileSync(join(ROOT, '.gitattributes')), 'page.md': 'a\nb\n' })
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    ['checkout-index', '--all', '--prefix=out/'],
  ])
    execFileSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd, env: { PATH: process.env.PATH } })
  expect(readFileSync(join(cwd, 'out/page.md'), 'utf8')).toBe('a\nb\n')
})
