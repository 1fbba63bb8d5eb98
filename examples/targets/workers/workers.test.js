import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { awsServer } from '../../../packages/sources/test/aws-server.ts'
import { vaultServer } from '../../../packages/sources/test/vault-server.ts'
import { installedExample } from '../installed-example.js'

const app = installedExample('workers')

async function answerWith(bindings, compatibilityFlags = []) {
  const { Miniflare } = createRequire(join(app.dir, 'package.json'))('miniflare')
  const miniflare = new Miniflare({
    cf: false,
    modules: true,
    script: app.read('dist/worker.js'),
    compatibilityDate: '2026-04-01',
    compatibilityFlags,
    kvNamespaces: ['TIDES'],
    bindings,
  })
  onTestFinished(() => miniflare.dispose().catch(() => {}))
  await (await miniflare.getKVNamespace('TIDES')).put('high', '06:12')
  return (await miniflare.dispatchFetch('http://localhost/')).json()
}

test('one bundle takes its environment and variables from env, beside a KV binding', async () => {
  await app.run('npm run build')
  expect(await answerWith({ DB_PASSWORD: 'hunter2' })).toEqual({
    db: { host: 'localhost', port: 5432, password: '[secret]' },
    highTide: '06:12',
  })
  expect(await answerWith({ DB_PASSWORD: 'hunter2', NODE_ENV: 'production', DB_PORT: '6432' })).toEqual({
    db: { host: 'db.internal', port: 6432, password: '[secret]' },
    highTide: '06:12',
  })
})

test('under nodejs_compat, libraries read the instance of run()', async () => {
  app.write(
    'worker.js',
    `import { AsyncLocalStorage } from 'node:async_hooks'
    import { Config, defineModule } from 'isoconf'
    globalThis.AsyncLocalStorage = AsyncLocalStorage
    const mailer = defineModule({ name: 'mailer', defaults: { retries: 3 } })
    const read = (retries) =>
      new Config({ overrides: { mailer: { retries } } }).run(() => scheduler.wait(5).then(() => mailer.getConfig().get()))
    export default { fetch: async () => Response.json(await Promise.all([read(1), read(2)])) }`,
  )
  await app.run('npm run build -- --external:node:*')
  expect(await answerWith({}, ['nodejs_compat'])).toEqual([{ retries: 1 }, { retries: 2 }])
})

test('the build writes no secret', () => app.expectCleanBuild('npm run build'))

test('a Worker logs in to Vault and reads it, with no nodejs_compat', async () => {
  const server = await vaultServer({ 'secret/db': { port: '6432', password: 'pä55' } })
  app.write(
    'worker.js',
    `import { Config } from 'isoconf'
    import { vault } from 'isoconf/sources'
    export default {
      async fetch(_, env) {
        const auth = env.SECRET_ID && { method: 'approle', roleId: 'role-1', secretId: env.SECRET_ID }
        const sources = [vault({ path: 'secret/db', at: 'db', auth }), vault({ path: 'database/creds/app', at: 'db', auth })]
        return Config.load({ defaults: { db: { port: 1 } }, vars: env, sources }).then(
          (config) => Response.json([config.get('db'), config.toJSON().db.port]),
          (error) => Response.json(error.message),
        )
      },
    }`,
  )
  await app.run('npm run build')
  const read = (username) => [{ port: 6432, password: 'pä55', username }, '[secret]']
  expect(await answerWith(server.vars)).toEqual(read('user-1'))
  expect(await answerWith({ VAULT_ADDR: server.origin, SECRET_ID: 'hunter2' })).toEqual(read('user-2'))
  expect(await answerWith({ VAULT_ADDR: server.origin, SECRET_ID: 'stale' })).toContain(
    'the login at auth/approle failed',
  )
  expect([server.logins, server.refusals]).toEqual([['approle'], [400]])
})

test("a Worker reads AWS through the SDK's clients", async () => {
  const { origin } = await awsServer({
    parameters: { '/app/port': '6432' },
    secrets: { db: '{"password": "hunter2"}', key: Buffer.from([0, 255]) },
  })
  app.write(
    'worker.js',
    `import { SecretsManager } from '@aws-sdk/client-secrets-manager'
    import { SSM } from '@aws-sdk/client-ssm'
    import { Config } from 'isoconf'
    import { awsParameters, awsSecret } from 'isoconf/sources'
    const credentials = { accessKeyId: 'test', secretAccessKey: 'test' }
    const settings = { region: 'eu-west-1', endpoint: '${origin}', credentials, defaultsMode: 'standard' }
    export default {
      async fetch() {
        const client = new SecretsManager(settings)
        const config = await Config.load({
          defaults: { port: 1 },
          sources: [
            awsParameters({ client: new SSM(settings), path: '/app' }),
            awsSecret({ client, id: 'db' }),
            awsSecret({ client, id: 'key', at: 'key' }),
          ],
        })
        return Response.json([config.get('port'), config.get('password'), [...config.get('key')]])
      },
    }`,
  )
  await app.run('npm run build', { NODE_PATH: join(import.meta.dirname, '../../../packages/sources/node_modules') })
  expect(await answerWith({})).toEqual([6432, 'hunter2', [0, 255]])
})
