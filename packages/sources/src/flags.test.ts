import { configOf, errorOf } from '@isoconf/node/test/fixtures'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { conformsAsSource, leavesOf } from '../test/conformance.js'
import { logged, withFlags } from '../test/loading.js'
import { envVars, flags } from './public.js'

conformsAsSource(
  'flags',
  (tree) => ({ sources: [flags()], argv: leavesOf(tree).map(([keys, text]) => `--${keys.join('.')}=${text}`) }),
  { text: true },
)

const DEFAULTS = { port: 1, name: 'a', cache: true, noDelay: false, tags: ['t'], db: { maxPool: 1, 'a.b': 1 } }

test.each([
  ['--port=2', { port: 2 }],
  ['--port 2', { port: 2 }],
  ['--port -2', { port: -2 }],
  ['--port -.5', { port: -0.5 }],
  ['--name -', { name: '-' }],
  ['--name=--x=y', { name: '--x=y' }],
  ['--name=', { name: '' }],
  ['--name 007', { name: '007' }],
  ['--db.maxPool=2', { db: { maxPool: 2, 'a.b': 1 } }],
  ['--db.max-pool=2 --db.a.b 3', { db: { maxPool: 2, 'a.b': 3 } }],
  ['--db-max-pool=2', { db: { maxPool: 2, 'a.b': 1 } }],
  ['--no-cache', { cache: false }],
  ['--no-cache true', { cache: false }],
  ['--cache false', { cache: false }],
  ['--cache=off', { cache: false }],
  ['--no-cache --cache input.txt', { cache: true }],
  ['--cache 0', { cache: true }],
  ['--no-delay', { noDelay: true }],
  ['--port 2 --port 3', { port: 3 }],
  ['--tags a --tags=b,c', { tags: ['a', 'b', 'c'] }],
  ['--tags.1 u', { tags: ['t', 'u'] }],
  ['--dry-run --newKey.Sub 5 --no-color', { 'dry-run': true, newKey: { Sub: '5' }, color: false }],
  ['--new -v', { new: true }],
  ['--port-range 1', { 'port-range': '1' }],
  ['serve -p 9 -5 --port 2 extra ---x --=1 --.', { port: 2 }],
  ['--port 2 -- --port 3 --x', { port: 2 }],
  ['--new -- x', { new: true }],
])('%s', (line, changes) => {
  expect(withFlags(DEFAULTS, line).get()).toEqual({ ...DEFAULTS, ...changes })
})

test.each([
  ['--port', '--port: port is a number, so the flag needs a value. Write --port=value.'],
  ['--name --port 2', 'name is a string, so the flag needs a value'],
  ['--no-port', 'needs a value'],
  ['--port=80x', '--port: port: "80x" is not a number.'],
  ['--port.x=1', 'port is a number, so it has no key "x"'],
  ['--tags.5=x', 'a gap in the list'],
  ['--tags.99999999999=x', 'over the limit'],
  ['--x=1 --x.y=2', '--x.y sets a key inside it'],
  ['--db={"__proto__":{}}', '__proto__'],
  ['--no-__proto__', '__proto__'],
])('%s is an error', (line, message) => {
  expect(errorOf(() => withFlags(DEFAULTS, line)).message).toContain(message)
})

test('the flags that choose files are no keys', () => {
  const config = withFlags({ host: 'h' }, '--NODE_ENV=test --NODE_CONFIG={"a":1} --NODE_APP_INSTANCE=2 --HOST=x')
  expect(config.get()).toEqual({ host: 'h', a: 1 })
  expect(config.context.env).toEqual(['test'])
  const warnings = []
  expect(withFlags({}, '--NODE_ENV test', {}, { onWarning: (text) => warnings.push(text) }).get()).toEqual({})
  expect(warnings).toEqual(['--NODE_ENV was ignored. Write it as --NODE_ENV=value.'])
})

test("the tree's own spelling is never ambiguous", () => {
  const defaults = { maxPool: 1, max_pool: 1 }
  expect(withFlags(defaults, '--maxPool 2 --max_pool 3').get()).toEqual({ maxPool: 2, max_pool: 3 })
  expect(errorOf(() => withFlags(defaults, '--max-pool 2')).message).toContain('fits more than one key')
})

test('a schema tells switches and lists, and a missing value names its flag', () => {
  const schema = z.object({ dryRun: z.boolean(), ids: z.array(z.number()) })
  expect(withFlags({}, '--dry-run in.txt --ids 1 --ids 2', {}, { schema }).get()).toEqual({ dryRun: true, ids: [1, 2] })
  expect(errorOf(() => withFlags({}, '--ids 1', {}, { schema })).message).toBe('dryRun: is missing. Pass --dryRun.')
  expect(flags().variableFor(['db', 'password'])).toBeUndefined()
})

test('parse guesses for new keys, and gathers their repeats', () => {
  const config = withFlags({ name: 'a' }, '--n 1 --m 1 --m x --on --on --name 1 --name 2', { parse: true })
  expect(config.get()).toEqual({ n: 1, m: [1, 'x'], on: true, name: '2' })
})

test('the origin is the flag as written, without its value', () => {
  const config = withFlags({ db: { apiKey: '' } }, '--db.api-key=hunter2')
  expect(config.explain('db.apiKey').origin).toEqual({ source: 'flags', variable: '--db.api-key' })
  expect(logged(errorOf(() => withFlags({ token: 1 }, '--token hunter2')))).not.toContain('hunter2')
})

test('options are checked', () => {
  expect(errorOf(() => flags(['--port=1'])).message).toBe('flags() takes an object of options; got a list.')
})

test('the error for a missing value says to pass a flag, which then sets it', () => {
  const options = { schema: z.object({ URL: z.string(), DB_HOST: z.string() }), sources: [envVars(), flags()] }
  const { message } = errorOf(() => configOf({}, options))
  expect(message).toContain('Set URL, or pass --url.')
  expect(message).toContain('Set DB_HOST, or pass --db-host.')
  expect(configOf({}, { ...options, argv: ['--url=a', '--db-host=b'] }).toObject()).toEqual({ URL: 'a', DB_HOST: 'b' })
})
