// Each `like` against the tool itself, on the same files and the same real variables.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { stateOf } from '@isoconf/core'
import dotenv from 'dotenv'
import fc from 'fast-check'
import { loadEnv } from 'vite'
import { expect, test } from 'vitest'
import { errorOf, folder, SEALED } from '../../test/fixtures.js'
import { Config, Snapshot } from '../public.js'

const require = createRequire(import.meta.url)
const MODES = ['development', 'test', 'production']
const FILES = ['.env', '.env.local', ...MODES.flatMap((mode) => [`.env.${mode}`, `.env.${mode}.local`])]

const TOOLS = {
  dotenv(dir) {
    dotenv.config({ path: join(dir, '.env'), quiet: true })
    return process.env
  },
  next(dir, mode) {
    // It remembers the variables of its first call.
    delete require.cache[require.resolve('@next/env')]
    const log = { info() {}, error: (_, error) => expect.fail(String(error)) }
    return require('@next/env').loadEnvConfig(dir, mode === 'development', log).combinedEnv
  },
  vite: (dir, mode) => loadEnv(mode, dir, ''),
}

function byTool(like, dir, vars) {
  const before = process.env
  process.env = { ...vars }
  try {
    const { __NEXT_PROCESSED_ENV: _, ...result } = TOOLS[like](dir, vars.NODE_ENV)
    return result
  } finally {
    process.env = before
  }
}

const platformOf = (root, envFiles, vars = {}) =>
  stateOf(new Config({ ...SEALED, root, envFiles, vars, snapshot: new Snapshot() })).state.rules.platform

function expectSame(like, files, real) {
  const dir = folder(files)
  for (const NODE_ENV of MODES) {
    const vars = { ...real, NODE_ENV }
    const platform = platformOf(dir, { like }, vars)
    expect({ ...platform.copyVars() }).toEqual(byTool(like, dir, vars))
    for (const name of Object.keys(platform.copyVars()).filter((each) => /^\w+$/.test(each) && !(each in vars))) {
      const { file, line } = platform.envFiles.lineOf(name)
      expect(files[file.slice(dir.length + 1)].split(/\r?\n/)[line - 1]).toContain(name)
    }
  }
}

const NAMES = ['AA', 'BB', 'CC', 'DD', 'EE']
const TEXT = [
  'x',
  'a b',
  '#',
  ' # note',
  '\\n',
  '\\t',
  '\\$',
  '\\"',
  '=',
  ':',
  '"',
  "'",
  '{',
  '}',
  'é',
  '$',
  '$1',
  '$$',
  '$(id)',
  '$nope',
]
/** A value refers only to later names, so that no tool goes in a circle. */
const valueFor = (name) => {
  const references = [...NAMES.slice(NAMES.indexOf(name) + 1), 'REAL'].flatMap((other) =>
    ['$@', '${@}', '${@:-d}', '${@-d}', '${@:+p}', '${NOPE:-${@}}'].map((form) => form.replace('@', other)),
  )
  return fc
    .array(fc.oneof(fc.constantFrom(...TEXT), fc.constantFrom(...references)), { maxLength: 3 })
    .map((parts) => parts.join(''))
}
const entry = fc
  .constantFrom(...NAMES)
  .chain((name) =>
    fc
      .tuple(
        fc.constantFrom('', '', 'export ', '  '),
        fc.constantFrom('=', '=', '=', ' = ', ': '),
        fc.constantFrom('', '', '"', "'", '`'),
        valueFor(name),
      )
      .map(([start, sign, quote, value]) => `${start}${name}${sign}${quote}${value}${quote}`),
  )
const other = fc.constantFrom('', '# AA=1', 'no equals sign', 'KEY="one\nEE=inside\ntwo"')
const file = fc
  .tuple(fc.array(fc.oneof({ weight: 5, arbitrary: entry }, other), { maxLength: 5 }), fc.constantFrom('\n', '\r\n'))
  .map(([lines, end]) => lines.join(end) + end)

test.each(Object.keys(TOOLS))(
  'generated files give the variables that %s gives',
  (like) => {
    const files = fc
      .dictionary(fc.constantFrom(...FILES), file)
      .chain((rest) => file.map((text) => ({ '.env': text, ...rest })))
    const real = fc.dictionary(fc.constantFrom('REAL', 'BB', 'DD'), fc.constantFrom('r', '', 'r$y'))
    fc.assert(
      fc.property(files, real, (given, vars) => {
        try {
          expectSame(like, given, vars)
        } catch (error) {
          // A stray $ can still make a circle. Vite would hang on it, so there is nothing to compare.
          fc.pre(error.code !== 'CYCLE')
          throw error
        }
      }),
      { seed: Number(process.env.SEED ?? 26), numRuns: Number(process.env.RUNS ?? 100) },
    )
  },
  600_000,
)

const ORDINARY = {
  '.env': `# Shop
DB_HOST=localhost
DATABASE_URL="postgres://shop:\${DB_PASSWORD}@\${DB_HOST}:\${DB_PORT:-5432}/shop?schema=public"
DB_PASSWORD=ab#cd
HASH=\\$2b\\$10\\$abcdef
P=ab$cd
export REGION=eu-west-1 # Ireland
EMPTY=
PRIVATE_KEY="-----BEGIN KEY-----
bGluZQ==
-----END KEY-----"
JSON={"a": [1, 2]}
BIN="C:\\tools\\new"
`,
  '.env.local': 'DB_HOST=127.0.0.1\nAPI=http://$DB_HOST/$REGION\n',
  '.env.test': 'DB_HOST=test-db\n',
  '.env.production': 'DB_HOST=db.internal\nDB_PORT=6432\n',
  '.env.production.local': 'REGION=us-east-1\n',
}

test.each(Object.keys(TOOLS))('ordinary files give the variables that %s gives', (like) => {
  expectSame(like, ORDINARY, {})
  expectSame(like, ORDINARY, { DB_HOST: 'shell', REGION: '' })
})

test('a line inside a quoted value is not where a variable is set', () => {
  const { envFiles } = platformOf(folder({ '.env': 'A=1\nA=2\nKEY="\nA=3\n"\n' }), { like: 'dotenv' })
  expect([envFiles.lineOf('A').line, envFiles.lineOf('KEY').line]).toEqual([2, 3])
})

test('a variable that came from the same files already is not expanded twice', () => {
  const dir = folder({ '.env': 'P=ab\\$cd', '.env.local': 'P=ef\\$gh' })
  expect(platformOf(dir, { like: 'next' }, { P: 'ef$gh' }).copyVars().P).toBe('ef$gh')
  expect(platformOf(dir, { like: 'next' }, { P: 'x$y', __NEXT_PROCESSED_ENV: 'true' }).copyVars().P).toBe('x$y')
})

test('Next.js runs any other deployment as production', () => {
  const dir = folder({ '.env.staging': 'A=staging', '.env.production': 'A=production' })
  expect(platformOf(dir, { like: 'next' }, { NODE_CONFIG_ENV: 'staging' }).copyVars().A).toBe('production')
  expect(platformOf(dir, { like: 'vite' }, { NODE_CONFIG_ENV: 'staging' }).copyVars().A).toBe('staging')
})

test('references that never end are an error with a line', () => {
  const { code, origin } = errorOf(() => platformOf(folder({ '.env': '\nA=x$A' }), { like: 'next' }))
  expect([code, origin.line]).toEqual(['CYCLE', 2])
})
