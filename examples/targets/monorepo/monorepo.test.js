import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { installedExample } from '../installed-example.js'

const PNPM = 'npx -y pnpm@10.34.10'
const app = installedExample(
  'monorepo',
  `${PNPM} install --prefer-offline && ${PNPM} --filter @tides/api deploy --legacy --prod --prefer-offline ../deployed`,
)
const at = (path) => join(app.dir, path)

test.each([
  ['api', 'Tide tables on DB, 5 retries'],
  ['worker', '2 jobs on DB'],
])('the %s has the same values from the root and from its own folder', async (name, line) => {
  const expected = line.replace('DB', at('tides.db'))
  expect(await app.run(`node apps/${name}/main.js`)).toBe(expected)
  expect(await app.run('node main.js', {}, at(`apps/${name}`))).toBe(expected)
})

test('so has the page, and nothing else is in it', async () => {
  for (const [command, cwd] of [
    ['npm run build', 'apps/web'],
    ['apps/web/node_modules/.bin/vite build apps/web', '.'],
  ]) {
    await app.run(command, {}, at(cwd))
    expect(app.readAll('apps/web/dist')).toContain('Tide tables')
    expect(app.readAll('apps/web/dist')).not.toContain('tides.db')
  }
})

test('the command says which line won, from any folder', async () => {
  app.write('.env.local', 'SITE_TITLE=Mine\n')
  expect(await app.run('isoconf explain site.title', {}, at('apps/worker'))).toMatch(
    /^Using \.\.\/\.\.\/isoconf.config.js.*"Mine" .*\.env\.local:1.*overrides "Tide tables" .*\.env:1/s,
  )
  expect(await app.run('isoconf check --all --strict')).toContain('production: ok')
})

test('drizzle-kit gets the database, unless its section is wrong', async () => {
  expect(await app.fail('npm run -s push', { DB_PATH_FILE: 'nope' }, at('packages/db'))).toContain('DB_PATH')
  expect(existsSync(at('tides.db'))).toBe(false)
  await app.run('npm run -s push', { WORKER_JOBS: 'many' }, at('packages/db'))
  expect(app.read('tides.db')).toContain('CREATE TABLE `tides`')
})

test('a bundle with no workspace around it reads the working directory, or ISOCONF_ROOT', async () => {
  await app.run('npm run -s bundle')
  const container = app.deploy('dist')
  for (const name of ['config', '.env']) cpSync(at(name), join(container, name), { recursive: true })
  const vars = { NODE_ENV: 'production', SITE_TITLE: 'Live' }
  const expected = `Live on ${join(container, 'tides.db')}, 5 retries`
  expect(await app.run('node main.mjs', vars, container)).toBe(expected)
  expect(await app.run(`node ${container}/main.mjs`, { ...vars, ISOCONF_ROOT: container })).toBe(expected)
})

test('what pnpm deploys reads the files that are copied to it, and variables at run time', async () => {
  const container = app.deploy('../deployed')
  const vars = { NODE_ENV: 'production', SITE_TITLE: 'Live', DB_PATH: 'live.db' }
  expect(await app.fail('node main.js', vars, container)).toContain(`No config file was found in ${container}/config`)
  cpSync(at('config'), join(container, 'config'), { recursive: true })
  expect(await app.run('node main.js', vars, container)).toBe(`Live on ${join(container, 'live.db')}, 5 retries`)
})

test('the builds write no secret', () => app.expectCleanBuild('npm run -s bundle && npm run build --prefix apps/web'))
