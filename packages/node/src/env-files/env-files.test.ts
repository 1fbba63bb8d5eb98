import { expect, onTestFinished, test, vi } from 'vitest'
import { folder, SEALED } from '../../test/fixtures.js'
import { Config } from '../public.js'

/** Loads in a folder of files, and gives the variables A to D and the warnings. */
function load(files, options) {
  const spy = vi.spyOn(process, 'cwd').mockReturnValue(folder(files))
  onTestFinished(() => spy.mockRestore())
  const warnings = []
  const { values, context } = new Config({
    ...SEALED,
    envFiles: 'cascade',
    interpolate: true,
    defaults: { all: ['A', 'B', 'C', 'D'].map((name) => `\${${name}:-0}`).join('') },
    onWarning: (message) => warnings.push(message),
    ...options,
  })
  return [context.env.join(), values.all, ...warnings]
}

const FILES = {
  '.env': 'A=1\nB=1\nC=1\nD=1',
  '.env.local': 'B=2\nC=2\nD=2',
  '.env.production': 'C=3\nD=3',
  '.env.production.local': 'D=4',
  '.env.eu': 'C=5\nD=5',
}

test.each([
  [FILES, {}, ['development', '1222']],
  [{ '.env': 'A=1\nB=$A\nC=1\nD=$C', '.env.local': 'A=2\nC=$B' }, {}, ['development', '2222']],
  [{ '.env': 'A=1\nB=$A', '.env.local': 'A=${A}2' }, {}, ['development', '121200']],
  [{ '.env': 'A=1\nB=$A', '.env.local': 'A=${B}2' }, {}, ['development', '12100']],
  [{ '.env': 'A=${B}x', '.env.local': 'B=2' }, {}, ['development', '2x200']],
  [{ '.env': 'NODE_ENV=eu\nA=${B}x', '.env.eu': 'B=$C', '.env.eu.local': 'C=3' }, {}, ['eu', '3x330']],
  [{ '.env': 'A=1\nB=$A\nC=1\nD=$C', '.env.local': 'A=${B}2\nC=2' }, {}, ['development', '12122']],
  [
    { '.env': 'A="$(id)"\nB=\'$(id)\'' },
    { strict: true },
    ['development', '$(id)$(id)00', expect.stringMatching(/^\.env:1: A: nothing runs/)],
  ],
  [FILES, { envFiles: {}, env: 'production' }, ['production', '1234']],
  [FILES, { envFiles: { files: ['.env.eu', 'absent', '.env.local'] }, strict: true }, ['development', '0222']],
  [{ ...FILES, 'app/.env': 'B=7\nC=7' }, { envFiles: { dirs: ['.', 'app', 'absent'] } }, ['development', '1772']],
  [FILES, { envFiles: { override: true }, vars: { A: '9' } }, ['development', '1222']],
  [FILES, { envFiles: { like: 'next', override: true }, vars: { A: '9' } }, ['development', '1222']],
  [{ '.env': 'A=ab$cd', '.env.local': 'A=2' }, { envFiles: { like: 'dotenv' } }, ['development', 'ab$cd000']],
  [FILES, { env: 'production' }, ['production', '1234']],
  [FILES, { env: 'production,eu' }, ['production,eu', '1254']],
  [FILES, { vars: { NODE_ENV: 'production', D: '9' } }, ['production', '1239']],
  [{ ...FILES, '.env.local': 'NODE_ENV=production' }, {}, ['production', '1134']],
  [{ '.env/pyvenv.cfg': '' }, { strict: true }, ['development', '0000']],
  [
    { '.env.development': 'NODE_ENV=eu' },
    {},
    ['eu', '0000', expect.stringContaining('changes the environment to "eu"')],
  ],
])("envFiles: 'cascade', case %#", (files, options, expected) => {
  expect(load(files, options)).toEqual(expected)
})

test('a wrong member of envFiles is refused', () => {
  expect(() => load({}, { envFiles: { like: 'nuxt' } })).toThrow(/'dotenv', 'next' or 'vite'/)
  expect(() => load({}, { envFiles: { dir: '.' } })).toThrow(/"dirs"/)
})
