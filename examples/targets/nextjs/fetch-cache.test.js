import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { installedExample, SECRET } from '../installed-example.js'

/** Answers as Vault below /v1, and as a web server elsewhere. Each reply has the secret and the store's `title`. */
async function startStore() {
  const store = { title: 'first' }
  const server = createServer(({ url, headers }, response) => {
    const data = { title: store.title, password: SECRET, via: headers['x-via'] ?? 'direct' }
    response.setHeader('content-type', 'application/json')
    if (url.endsWith('/login')) response.end(JSON.stringify({ auth: { client_token: SECRET, lease_duration: 600 } }))
    else if (url.startsWith('/v1/sys'))
      response.end(JSON.stringify({ data: { path: 'kv/', type: 'kv', options: null } }))
    else response.end(JSON.stringify(url.startsWith('/v1') ? { data } : data))
  }).listen(0, '127.0.0.1')
  onTestFinished(() => server.close())
  await once(server, 'listening')
  return Object.assign(store, { url: `http://127.0.0.1:${server.address().port}` })
}

/** It loads while it renders: with the `fetch` of Next.js, then through a proxy and with a mock that lie above it. */
const PAGE = `
  import { Config } from 'isoconf'
  import { http, vault } from 'isoconf/sources'
  const address = process.env.STORE
  async function read(file) {
    const auth = { method: 'approle', roleId: 'role', secretId: 'id' }
    const sources = [http({ url: address + file }), vault({ address, path: 'kv/app', auth, at: 'vault' })]
    const config = await Config.load({ dirs: [], sources })
    return [config.get('via'), config.get('title'), config.get('vault.title')].join()
  }
  export default async function Page() {
    const direct = await read('/app.json')
    const before = globalThis.fetch
    const proxy = (url, init) => before(url, { ...init, headers: { ...init.headers, 'x-via': 'proxy' } })
    globalThis.fetch = async (url, init) => {
      if (String(url).endsWith('mocked.json')) return Response.json({ title: 'mocked', via: 'mock' })
      return (String(url).endsWith('proxied.json') ? proxy : before)(url, init)
    }
    return <h1>{[await read('/proxied.json'), await read('/mocked.json'), direct].join(' ')}</h1>
  }`

describe.each([
  [14, 'next@14 react@18 react-dom@18'],
  [16, ''],
])('Next.js %i', (_, packages) => {
  const app = installedExample('nextjs', `npm install --prefer-offline --no-audit --no-fund ${packages}`)

  function writePage(text) {
    for (const file of ['app/edge', 'proxy.js']) {
      rmSync(join(app.dir, file), { recursive: true, force: true })
    }
    app.write('next.config.mjs', `export default { experimental: ${packages ? '{}' : '{ agentUpgrade: false }'} }`)
    app.write('app/page.js', text)
  }

  test('caches no reply of a source, and builds static pages with the values of each build', async () => {
    writePage(PAGE)
    const store = await startStore()
    for (const title of ['first', 'second']) {
      store.title = title
      await app.run('next build', { STORE: store.url })
      expect(app.filesWithSecret()).toEqual([])
      const heading = /<h1>(.*?)<\/h1>/.exec(app.read('.next/server/app/index.html'))?.[1]
      expect(heading).toBe(`proxy,${title},${title} mock,mocked,${title} direct,${title},${title}`)
    }
  })

  test('caches none when the fetch of the application makes a new Request', async () => {
    writePage(PAGE.replace(/const proxy = .*/, 'const proxy = (url, init) => before(new Request(url, init))'))
    await app.run('next build', { STORE: (await startStore()).url })
    expect(app.filesWithSecret()).toEqual([])
  })
})
