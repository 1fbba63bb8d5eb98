import { once } from 'node:events'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ANY_SPELLING, installedExample, SECRET } from '../installed-example.js'

const app = installedExample('nextjs')

/** What the server component, the proxy and the edge route each say. None may hold the secret. */
async function answersOf(server) {
  const page = await server.get('/')
  const [html, edge] = [await page.text(), await server.text('/edge')]
  expect(html + edge).not.toMatch(ANY_SPELLING)
  return { page: /<h1>(.*?)<\/h1>/.exec(html)?.[1], proxy: page.headers.get('x-title'), edge }
}

const answers = (title, db) => ({ page: `${title} from ${db}`, proxy: title, edge: JSON.stringify({ title }) })

/** `next dev` asks npm's registry for a newer version, and has no switch for that. This one knows of none. */
async function emptyRegistry() {
  const server = createServer((_, response) => response.writeHead(404).end()).listen(0, '127.0.0.1')
  onTestFinished(() => server.close())
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}/`
}

test('the manual prints each file whole, but for those that every application has', () => {
  const manual = readFileSync(new URL('../../../docs/nextjs.md', import.meta.url), 'utf8')
  const files = app.files().filter((file) => !/^(package.*\.json|app\/layout\.js)$/.test(file))
  expect(files).toContain('settings.js')
  for (const file of files) expect(manual).toContain(`file=examples/targets/nextjs/${file}\n${app.read(file)}\`\`\``)
})

test('the command finds the schema, and the .env files of Next.js', async () => {
  app.write('.env.local', `DB_PASSWORD=${SECRET}`)
  await app.run('isoconf check --strict')
  app.write('.env.production', '\nDB_PORT=high')
  expect(await app.fail('isoconf check --env production')).toMatch(/\.env\.production:2/)
})

describe.each(['--turbopack', '--webpack'])('with %s', (bundler) => {
  const build = `npm run build -- ${bundler}`

  /** Under webpack, Next.js does not run proxy.js again after an edit. */
  function expectEdited(server) {
    const { proxy, ...rest } = answers('Edited', 'localhost:5432')
    return expect.poll(() => answersOf(server)).toMatchObject(bundler === '--webpack' ? rest : { proxy, ...rest })
  }

  test('a standalone build needs no secret, and reads variables at run time', async () => {
    expect(await app.run(build)).not.toMatch(/not supported in the Edge Runtime|with warnings|middleware.*deprecated/)
    const deployed = app.deploy('.next/standalone')
    const start = (vars) => app.serve('node server.js', { HOSTNAME: '127.0.0.1', ...vars }, deployed)
    expect(await answersOf(await start({ DB_PASSWORD: SECRET }))).toEqual(answers('Tide tables', 'localhost:5432'))
    const vars = { DB_PASSWORD: SECRET, DB_HOST: 'db.internal', DB_PORT: '6432', SITE_TITLE: 'Ebb' }
    expect(await answersOf(await start(vars))).toEqual(answers('Ebb', 'db.internal:6432'))

    const lacking = await start({})
    expect((await lacking.get()).status).toBe(500)
    await expect.poll(() => lacking.job.output).toContain('DB_PASSWORD')
  })

  test('the build writes no secret', () => app.expectCleanBuild(build))

  test('a client component that imports the settings fails the build', async () => {
    app.write(
      'app/leak/page.js',
      `'use client'
      import { settings } from '../../settings.js'
      export default () => <p>{settings.get('db.password')}</p>`,
    )
    const output = await app.fail(build, { DB_PASSWORD: SECRET })
    expect(output).toMatch(/settings\.js.*server-only/s)
    expect(output).not.toMatch(ANY_SPELLING)
  })

  test('in dev, a line of .env.local that is added or removed shows', async () => {
    const password = `DB_PASSWORD=${SECRET}\n`
    app.write('.env.local', `${password}DB_PORT=6432`)
    onTestFinished(() => rmSync(join(app.dir, '.next'), { recursive: true, force: true }))
    const vars = { npm_config_registry: await emptyRegistry() }
    const server = await app.serve(`npm run dev -- ${bundler} --hostname 127.0.0.1`, vars)
    expect(await answersOf(server)).toEqual(answers('Tide tables', 'localhost:6432'))
    writeFileSync(join(app.dir, '.env.local'), `${password}SITE_TITLE=Edited`)
    await expectEdited(server)
    expect(await server.text('/.env.local')).not.toMatch(ANY_SPELLING)
  })

  test('in dev, an application that reads a packed snapshot shows an edit once that is packed again', async () => {
    app.edit('settings.js', 'new Snapshot()', "(await import('./config.snapshot.mjs')).default")
    onTestFinished(() => rmSync(join(app.dir, '.next'), { recursive: true, force: true }))
    const vars = { DB_PASSWORD: SECRET, npm_config_registry: await emptyRegistry() }
    const server = await app.serve(`npm run dev -- ${bundler} --hostname 127.0.0.1`, vars)
    expect(await answersOf(server)).toEqual(answers('Tide tables', 'localhost:5432'))
    app.edit('config/default.yaml', 'Tide tables', 'Edited')
    await app.run('npm run pack-config')
    await expectEdited(server)
  })
})
