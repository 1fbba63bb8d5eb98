import { existsSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { installedExample } from '../installed-example.js'

const app = installedExample('vite')
const LISTEN = '--host 127.0.0.1 --port $PORT --strictPort'
const executablePath = process.env.PATH.split(delimiter)
  .flatMap((dir) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(dir, name)))
  .find(existsSync)

async function open(url) {
  const { chromium } = createRequire(join(app.dir, 'package.json'))('playwright-core')
  const args = ['--no-proxy-server', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1']
  const browser = await chromium.launch({ executablePath, args })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  page.setDefaultTimeout(180_000)
  await page.goto(url)
  return page
}

test('a build needs no secret and holds only public values, and the server reads variables at run time', async () => {
  await app.run('npm run build', { SITE_TITLE: 'Built tides' })
  const bundle = app.readAll('dist/assets')
  expect(bundle).toContain('Built tides')
  expect(bundle).not.toMatch(/db\.internal|localhost|5432|password|isoconf/)

  const render = `node -e "import('./dist/server/render.js').then(({ render }) => console.log(render()))"`
  const vars = { NODE_ENV: 'production', DB_PASSWORD: 'hunter2' }
  expect(await app.run(render, vars)).toBe('Built tides from db.internal:5432')
  expect(await app.run(render, { ...vars, DB_PORT: '6432' })).toBe('Built tides from db.internal:6432')
})

test('picking a secret fails the build', async () => {
  app.edit('vite.config.ts', '({ options })', "({ options, pick: ['site', 'db'] })")
  const output = await app.fail('vite build', { DB_PASSWORD: 'hunter2' })
  expect(output).toContain('these secrets: db.password')
  expect(output).not.toContain('hunter2')
})

test('the module has the types of the picked paths, and no others', async () => {
  app.edit('src/isoconf.d.ts', "'site.title'", "'site' | 'db.port'")
  const reads = ['site.title satisfies string', 'db.port satisfies number', 'db.host', 'site.title satisfies number']
  app.write('src/typed.ts', ["import s from 'virtual:isoconf'", ...reads.map((read) => `s.${read}`)].join('\n'))
  expect((await app.fail('tsc')).match(/^\S+\(\d+/gm)).toEqual(['src/typed.ts(4', 'src/typed.ts(5'])
})

test('a page follows an edit, a new file and a corrected file', async ({ skip }) => {
  if (!executablePath) skip('there is no chromium on the PATH')
  const page = await open((await app.serve(`vite ${LISTEN}`)).url)
  const shows = (title) => page.getByRole('heading', { name: title, exact: true }).waitFor()
  await shows('Tide tables')
  app.edit('config/default.yaml', 'Tide tables', 'Edited')
  await shows('Edited')
  app.write('config/local.yaml', 'site: { title: [ }')
  await page.locator('vite-error-overlay').getByText('config/local.yaml:1').first().waitFor()
  app.write('config/local.yaml', 'site: { title: Local }')
  await shows('Local')
  expect(await page.locator('vite-error-overlay').count()).toBe(0)
})

test.each([
  ['ssrLoadModule', "vite.ssrLoadModule('/src/render.ts')"],
  ['the module runner', "vite.environments.ssr.runner.import('/src/render.ts')"],
])('server code under %s follows an edit, before and after a restart', async (_, load) => {
  app.write(
    'ssr.js',
    `import { createServer as createHttpServer } from 'node:http'
    import { createServer } from 'vite'
    const vite = await createServer({ server: { middlewareMode: true, ws: false }, appType: 'custom' })
    createHttpServer(async ({ url }, response) => {
      try {
        if (url === '/restart') await vite.restart()
        response.end((await ${load}).render())
      } catch (error) {
        response.end(error.stack)
      }
    }).listen(process.env.PORT, '127.0.0.1')`,
  )
  const server = await app.serve('node ssr.js', { DB_PASSWORD: 'hunter2' })
  expect(await server.text()).toBe('Tide tables from localhost:5432')
  app.edit(
    'config/default.yaml',
    /Tide tables.*localhost/s.exec(app.read('config/default.yaml'))[0],
    'Edited\ndb:\n  host: edited',
  )
  await expect.poll(server.text).toBe('Edited from edited:5432')
  app.edit('config/default.yaml', '5432', '6432')
  await server.text('/restart')
  await expect.poll(server.text).toBe('Edited from edited:6432')
})

test('files outside the root are followed, also in node_modules and when their folder is made again', async () => {
  app.write('node_modules/shared/config/default.yaml', 'n: 1')
  app.write(
    'outside.js',
    `import { createServer as createHttpServer } from 'node:http'
    import { isoconf } from 'isoconf/vite'
    import { createServer } from 'vite'
    const plugins = [isoconf({ pick: 'n', options: { dirs: 'node_modules/shared/config' } })]
    const vite = await createServer({ configFile: false, root: 'src', plugins, server: { middlewareMode: true, ws: false } })
    createHttpServer(async (_, response) => {
      response.end(await vite.ssrLoadModule('virtual:isoconf').then((module) => String(module.default.n), () => 'failed'))
    }).listen(process.env.PORT, '127.0.0.1')`,
  )
  const server = await app.serve('node outside.js')
  expect(await server.text()).toBe('1')
  rmSync(join(app.dir, 'node_modules/shared/config'), { recursive: true })
  await expect.poll(server.text).toBe('failed')
  for (const n of ['2', '3']) {
    app.write('node_modules/shared/config/default.yaml', `n: ${n}`)
    await expect.poll(server.text).toBe(n)
  }
})

test('the build writes no secret', () => app.expectCleanBuild('npm run build'))
