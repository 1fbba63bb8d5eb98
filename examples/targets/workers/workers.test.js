import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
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
