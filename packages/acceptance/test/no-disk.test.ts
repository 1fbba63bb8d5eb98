import { createServer } from 'node:http'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { packedApp } from './packed-app.js'

const app = packedApp()

/** All that an edge runtime has besides the language. There is no `process`, `require` or `Buffer`. */
const WEB = { fetch, URL, TextDecoder, TextEncoder, AbortController, setTimeout, clearTimeout, atob, btoa }

/** Bundles the body of an async function under one export condition, and runs it there. */
async function runUnder(condition, body, given = {}) {
  const dir = app.folder({
    'config/default.yaml': 'db:\n  host: localhost\n  port: 5432\n  maxPool: 5\nmailer: { retries: 4 }\nwait: 1s\n',
    'config/production.yaml': 'db:\n  host: db.internal\n',
    'config/custom-environment-variables.yaml': 'db: { port: DB_PORT, password: DB_PASSWORD }',
    'worker.js': `import { Config, defineModule } from 'isoconf'
      import { awsParameters, awsSecret, envVars, etcd, flags, http, secretsDir, vault } from 'isoconf/sources'
      import snapshot from './config.snapshot.js'
      const failure = async (options) => { try { await Config.load(options()) } catch (error) { return error.message } }
      ${body}
      main().then((result) => done(JSON.stringify(result)), fail)`,
  })
  expect(app.run(dir, ['isoconf', 'snapshot', '--out', 'config.snapshot.js']).status).toBe(0)
  const options = { absWorkingDir: dir, entryPoints: ['worker.js'], platform: 'neutral', conditions: [condition] }
  const { outputFiles, warnings } = await build({ ...options, format: 'iife', bundle: true, write: false })
  const [{ text }] = outputFiles
  expect(warnings).toEqual([])
  expect(text.match(/getBuiltinModule|["']node:/g)).toBeNull()
  return JSON.parse(await new Promise((done, fail) => runInNewContext(text, { ...WEB, ...given, done, fail })))
}

test.each(['browser', 'workerd', 'edge-light'])(
  'under %s, a snapshot works with variables, a schema and a library',
  async (condition) => {
    const result = await runUnder(
      condition,
      `import { z, duration } from 'isoconf/schema'
    async function main() {
      const settings = defineModule({ name: 'mailer', defaults: { retries: 3, from: 'a' }, variables: { from: 'FROM' } })
      const db = z.object({ host: z.string(), port: z.number(), maxPool: z.number(), password: z.string(), user: z.string() })
      const config = new Config({
        snapshot,
        dirs: [],
        schema: z.object({ db, wait: duration() }),
        vars: {
          NODE_ENV: 'production', DB_PORT: '6432', DB_PASSWORD: 'hunter2', FROM: 'b', APP_DB_USER: 'base64:w6k=',
          APP_STORE: new (class KvNamespace { get() {} })(), LIMIT: 5,
        },
        argv: ['--db.max-pool=9'],
        sources: [envVars({ prefix: 'APP', decoders: true }), flags()],
        strict: true,
      })
      config.provide()
      return [config.get('wait'), config.scope('db'), config.explain('db.host').origin, settings.getConfig()]
    }`,
    )
    expect(result).toEqual([
      1000,
      { host: 'db.internal', port: 6432, maxPool: 9, password: '[secret]', user: 'é' },
      { source: 'file', file: 'config/production.yaml', line: 2, column: 9 },
      { retries: 4, from: 'b' },
    ])
  },
)

test('http follows a redirect, logs in and tries again, and refuses what it cannot read', async () => {
  let tries = 0
  const server = createServer(({ url, headers }, response) => {
    if (url === '/moved') response.writeHead(302, { location: '/app.json' }).end()
    else if (url === '/app.yaml') response.end('a: 1')
    else if (url !== '/app.json') response.writeHead(404).end()
    else if (++tries === 1) response.writeHead(503).end()
    else response.end(JSON.stringify({ seen: atob(headers.authorization.slice(6)) }))
  })
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening))
  onTestFinished(() => void server.close().closeAllConnections())
  const result = await runUnder(
    'workerd',
    `const from = (path) => ({ snapshot, sources: [http({ url: base + path })] })
    const main = async () => [
      (await Config.load(from('/moved'))).get('seen'),
      await failure(() => from('/app.yaml')),
      await failure(() => from('/none')),
    ]`,
    { base: `http://me:p%40ss@127.0.0.1:${server.address().port}` },
  )
  expect(result).toEqual(['me:p@ss', expect.stringContaining('strict JSON'), expect.stringContaining('answered 404')])
})

test('what needs a disk or Node.js says so, and a mapped variable that is not text is not lost in silence', async () => {
  const result = await runUnder(
    'edge-light',
    `const main = () => Promise.all([
      () => ({ dirs: 'config' }),
      () => ({ sources: [secretsDir('/run/secrets')] }),
      () => ({ snapshot, sources: [envVars({ prefix: 'APP' })], vars: { APP_DB_HOST_FILE: '/run/host' } }),
      () => ({ snapshot, vars: { DB_PORT: 6432 }, strict: true }),
      () => ({ snapshot, sources: [envVars({ prefix: 'APP' })], vars: { OTHER: 1, APP_DB_PORT: 1 }, strict: true }),
      () => ({ snapshot, sources: [envVars({ prefix: 'APP' })], vars: { APP_KV: { get() {} }, APP_DB: { port: 1 } }, strict: true }),
    ].map(failure))`,
    // The edge runtime of Next.js has a `process` whose functions throw.
    { process: { env: {}, cwd: () => expect.unreachable() } },
  )
  expect(result).toEqual(
    [
      /isoconf snapshot/,
      /secretsDir\(\) needs Node.js/,
      /^APP_DB_HOST_FILE: .* no files/,
      /^DB_PORT .* is a number/,
      /^APP_DB_PORT: this is not text/,
      /^APP_DB: this is not text/,
    ].map((text) => expect.stringMatching(text)),
  )
})

test('the AWS sources and etcd read through a client, and give bytes with no Buffer', async () => {
  const result = await runUnder(
    'workerd',
    `const bytes = (text) => new TextEncoder().encode(text)
    const pages = [{ '/app/db/port': '1' }, { '/app/name': 'é' }]
    const range = { options: () => range, inRange() {}, exec: async () => ({
      kvs: Object.entries(pages.shift()).map(([key, value]) => ({ key: bytes(key), value: bytes(value) })),
      more: pages.length > 0,
      header: { revision: '1' },
    }) }
    const client = {
      getAll: () => ({ prefix: () => range }),
      watchClient: { watch() {} },
      getParametersByPath: async () => ({ Parameters: [{ Name: '/app/db/maxPool', Value: '2' }] }),
      getSecretValue: async ({ SecretId }) => SecretId === 'db' ? { SecretString: '{"host":"h"}' } : { SecretBinary: bytes('k') },
    }
    async function main() {
      const config = await Config.load({ snapshot, sources: [
        etcd({ client, prefix: '/app' }),
        awsParameters({ client, path: '/app' }),
        awsSecret({ client, id: 'db', at: 'db' }),
        awsSecret({ client, id: 'key', at: 'key' }),
      ] })
      return [{ ...config.get('db') }, config.get('name'), [...config.get('key')]]
    }`,
  )
  expect(result).toEqual([{ host: 'h', port: 1, maxPool: 2 }, 'é', [107]])
})

test('vault refuses what needs a disk or a socket of its own, and sends nothing', async () => {
  const result = await runUnder(
    'workerd',
    `const main = () => Promise.all([
      [{ tokenFile: 'sink' }],
      [{ auth: { method: 'kubernetes', role: 'app' } }],
      [{ address: 'unix:///run/agent.sock' }],
      [{ agent: { addRequest() {} } }],
      [{}, { VAULT_CACERT_BYTES: 'pem' }],
    ].map(([options, vars]) => failure(() => ({
      sources: [vault({ path: 'secret/app', address: 'https://127.0.0.1', ...options })],
      vars,
    }))))`,
    { fetch: () => expect.unreachable() },
  )
  const disk = ['"tokenFile"', '"auth.tokenFile"'].map((what) => `${what} needs a disk`)
  const node = ['address', '"agent"', 'VAULT_CACERT_BYTES'].map((what) => `${what} needs Node.js`)
  expect(result).toEqual([...disk, ...node].map((text) => expect.stringContaining(text)))
})

test('a bundle holds a remote source only if it is imported', async () => {
  // Words from all parts of each source, its checks of options included.
  const words = {
    vault: /x-vault-token|sys\/leases|approle|VAULT_|a mount and a secret/,
    etcd: /Etcd3|hasleader|compacted/,
    awsParameters: /client-ssm|GetParametersByPath/,
    awsSecret: /client-secrets-manager|GetSecretValue/,
    http: /the reply is empty|an object of strings/,
  }
  for (const name of ['envVars', ...Object.keys(words)]) {
    const stdin = { contents: `export { ${name} } from 'isoconf/sources'`, resolveDir: app.dir }
    const options = { stdin, bundle: true, minify: true, write: false, format: 'esm', conditions: ['workerd'] }
    const [{ text }] = (await build(options)).outputFiles
    expect(Object.keys(words).filter((each) => words[each].test(text))).toEqual(name in words ? [name] : [])
    if (name === 'envVars') expect(text).not.toMatch(/Throttl|redirects|milliseconds, from/)
  }
})

test('the build with no disk exports every source, and all else but Snapshot', () => {
  const code = "for (const name of ['isoconf', 'isoconf/sources']) console.log(Object.keys(await import(name)).join())"
  const names = (...flags) => app.run(app.dir, ['node', ...flags, '--input-type=module', '-e', code]).stdout
  expect(names()).toContain('Snapshot,')
  expect(names('--conditions=workerd')).toBe(names().replace('Snapshot,', ''))
})
