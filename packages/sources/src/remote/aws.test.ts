import { eventually, watching } from '@isoconf/live/test/fixtures'
import { errorOf } from '@isoconf/node/test/fixtures'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { awsServer, refusal } from '../../test/aws-server.js'
import { conformsAsSource, leavesOf } from '../../test/conformance.js'
import { logged } from '../../test/loading.js'
import { failureOf, loadFrom } from '../../test/web-server.js'
import { awsParameters, awsSecret } from './index.js'

async function parametersOf(parameters, options = {}) {
  const aws = await awsServer({ parameters })
  return { aws, source: awsParameters({ client: aws.ssm, path: '/app', ...options }) }
}

async function secretOf(secret, options = {}) {
  const aws = await awsServer({ secrets: { app: secret } })
  return { aws, source: awsSecret({ client: aws.secretsManager, id: 'app', ...options }) }
}

conformsAsSource(
  'awsParameters',
  async (tree) => {
    const parameters = Object.fromEntries(leavesOf(tree).map(([keys, text]) => [`/app/${keys.join('/')}`, text]))
    return { sources: [(await parametersOf(parameters)).source] }
  },
  { async: true, text: true },
)

conformsAsSource('awsSecret', async (tree) => ({ sources: [(await secretOf(JSON.stringify(tree))).source] }), {
  async: true,
  secret: true,
  text: true,
})

describe('awsParameters', () => {
  const many = (text) => Object.fromEntries(Array.from({ length: 25 }, (_, n) => [`/app/k${n}`, text]))

  test('types text, splits a StringList, and masks a SecureString', async () => {
    const parameters = {
      '/app/db/port': '5433',
      '/app/db/dsn': ['SecureString', 'hunter2'],
      '/app/zones': ['StringList', 'a,b'],
      '/app/one': ['StringList', '[a]'],
      '/app/ports': ['StringList', '80,443'],
      '/app/line': ['StringList', 'a,b'],
      '/apple/x': '1',
    }
    const { source } = await parametersOf(parameters, { path: '/app/' })
    const config = await loadFrom(source, { defaults: { db: { port: 1 }, ports: [1, 2, 3], line: '' } })
    const rest = { zones: ['a', 'b'], one: ['[a]'], ports: [80, 443], line: 'a,b' }
    expect(config.values).toEqual({ db: { port: 5433, dsn: 'hunter2' }, ...rest })
    expect(config.toJSON()).toEqual({ db: { port: 5433, dsn: '[secret]' }, ...rest })
    expect(config.explain('db.port').origin).toEqual({ source: 'awsParameters:/app', variable: '/app/db/port' })
    const { message } = await failureOf(source, { defaults: { db: { dsn: 1 } } })
    expect(message).toBe('/app/db/dsn: db.dsn: [secret] is not a number.')
  })

  test('takes the root, at, parse and secret', async () => {
    const { source } = await parametersOf(
      { bare: '1', '/a/b': '[2]' },
      { path: '/', at: 'x', parse: 'json', secret: true },
    )
    const config = await loadFrom(source)
    expect([config.values, config.toJSON().x.bare]).toEqual([{ x: { bare: 1, a: { b: [2] } } }, '[secret]'])
  })

  test('reads every page, past empty ones and a throttled one', async () => {
    const { aws, source } = await parametersOf(many('v'))
    aws.before = ({ NextToken }) => {
      if (aws.calls.length === 3) return refusal('ThrottlingException', 'Rate exceeded')
      return NextToken === undefined ? [200, { Parameters: [], NextToken: '0' }] : undefined
    }
    expect(Object.keys((await loadFrom(source)).values)).toHaveLength(25)
    expect(aws.calls.slice(0, 5).map(({ NextToken }) => NextToken)).toEqual([undefined, '0', '10', '10', '20'])
  })

  test('never joins pages from before and after a change, and reads once when nothing has changed', async () => {
    const { aws, source } = await parametersOf(many('old'))
    aws.before = () => {
      if (aws.calls.length === 2) aws.parameters = many('new')
    }
    expect(Object.values((await loadFrom(source)).values)).toEqual(Array(25).fill('new'))
    aws.calls = []
    aws.before = () => {}
    await loadFrom(source)
    expect(aws.calls).toHaveLength(3)
  })

  test.each([
    [
      refusal('AccessDeniedException', 'Not authorized.'),
      'AccessDeniedException: Not authorized. Allow ssm:GetParametersByPath',
    ],
    [refusal('ThrottlingException', 'Rate exceeded'), 'ThrottlingException: Rate exceeded. Raise "poll"'],
    [refusal('UnrecognizedClientException', 'Bad token'), "Check the client's credentials."],
    [[200, ''], 'the reply has no list of parameters'],
    [[200, { Parameters: [], NextToken: 'same' }], 'go round in a circle'],
    [[200, '{"Parameters": [{"Value": hunter2'], 'the reply is not JSON'],
  ])('fails on %j', async (answer, message) => {
    const { aws, source } = await parametersOf({}, { retries: 0 })
    aws.before = () => answer
    const error = await failureOf(source)
    expect(error.message).toContain('The source "awsParameters:/app" failed: ')
    expect(error.message).toContain(message)
    expect(logged(error)).not.toContain('hunter2')
  })

  test('warns of a path with nothing under it, and keeps its values when all are deleted', async () => {
    const { aws, source } = await parametersOf({}, { poll: 10 })
    const { live, shows, warnings } = await watching({ defaults: { n: 0 }, sources: [source], strict: true })
    expect(warnings).toEqual([expect.stringContaining('"awsParameters:/app" has no keys')])
    aws.parameters = { '/app/n': '1' }
    await shows('n').toBe(1)
    aws.parameters = {}
    await eventually(() => live.status().error?.message).toContain('all its keys were deleted')
    expect(live.current.get('n')).toBe(1)
  })
})

test('a dot in the name of a parameter nests where the schema does', async () => {
  const schema = z.looseObject({ db: z.object({ port: z.number().default(1) }).prefault({}) })
  const { source } = await parametersOf({ '/app/db.port': '2', '/app/a.example': 'b' })
  expect((await loadFrom(source, { schema })).values).toEqual({ db: { port: 2 }, 'a.example': 'b' })
})

describe('awsSecret', () => {
  test.each(['{"x9!', '{"a": 1}', '{}'])('keeps %s as text where the schema wants text', async (secret) => {
    for (const x of [z.string(), z.string().optional(), z.string().nullable(), z.string().default('')]) {
      const { source } = await secretOf(secret, { at: 'x' })
      expect((await loadFrom(source, { schema: z.object({ x }) })).get('x')).toBe(secret)
    }
  })

  test('refuses JSON that only a lenient reader takes, which would change a password', async () => {
    const { source } = await secretOf(String.raw`{"password":"ab\qc"}`)
    expect((await failureOf(source)).message).toContain('not strict JSON')
  })

  test.each([
    ['{"port": "5433", "pool.max": 2}', { x: { port: 1 } }, { port: 5433, pool: { max: 2 } }],
    [' pä ss\n', {}, ' pä ss\n'],
    ['{a9]!', {}, '{a9]!'],
    ['0123', {}, '0123'],
    ['5', { x: 1 }, 5],
    ['{"type": "service_account"}', { x: '' }, '{"type": "service_account"}'],
    ['{"x9!', { x: '' }, '{"x9!'],
    [String.raw`{"a":"b\q"}`, { x: '' }, String.raw`{"a":"b\q"}`],
    [Buffer.from([0, 255]), {}, Buffer.from([0, 255])],
  ])('reads %j over %j', async (secret, defaults, value) => {
    const config = await loadFrom((await secretOf(secret, { at: 'x' })).source, { defaults })
    expect(config.get('x')).toEqual(value)
    const masked = value.port ? { port: '[secret]', pool: { max: '[secret]' } } : '[secret]'
    expect(config.toJSON()).toEqual({ x: masked })
  })

  test.each([
    ['hunter2', {}, 'it is not a JSON object. Pass "at"'],
    [Buffer.from('hunter2'), {}, 'it is binary. Pass "at"'],
    ['{"dsn": hunter2}', { at: 'db' }, 'JSON'],
    [undefined, {}, "ResourceNotFoundException: No such secret. Check the name, and the client's region"],
  ])('fails on %j with %j', async (secret, options, message) => {
    const error = await failureOf((await secretOf(secret, options)).source)
    expect(error.message).toContain('awsSecret:app')
    expect(error.message).toContain(message)
    expect(logged(error)).not.toContain('hunter2')
  })

  test('gives up on a call that is never answered', async () => {
    const { aws, source } = await secretOf('x', { timeout: 50, retries: 1 })
    aws.handle = () => {}
    expect((await failureOf(source)).message).toContain('no whole answer came within 50 ms')
  })

  test('under watch, follows a rotation and keeps its value through an outage', async () => {
    const { aws, source } = await secretOf('one', { at: 'dsn', poll: 10 })
    const { live, shows } = await watching({ sources: [source] })
    aws.secrets.app = 'two'
    await shows('dsn').toBe('two')
    aws.before = () => refusal('DecryptionFailure', 'Cannot decrypt')
    await eventually(() => live.status().error?.message).toContain('allow kms:Decrypt')
    expect(live.current.get('dsn')).toBe('two')
    aws.before = () => {}
    await eventually(() => live.status().error).toBeUndefined()
  })
})

test.each([
  [awsParameters, { client: { send() {} }, path: '/a' }, 'an instance of SSM (not SSMClient)'],
  [awsParameters, { client: { getParametersByPath() {} }, path: 'app' }, 'starts with a slash'],
  [awsSecret, { client: { getSecretValue() {}, makeRequest() {} }, id: 'a' }, '@aws-sdk/client-secrets-manager'],
  [awsSecret, { client: { getSecretValue() {} } }, 'needs the option "id"'],
])('bad options are refused (%#)', (make, options, message) => {
  expect(errorOf(() => make(options)).message).toContain(message)
})
