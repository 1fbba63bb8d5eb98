import { cpSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { installedExample } from '../installed-example.js'

const app = installedExample('lambda')

/** Calls the handler as the Lambda runtime does: imported, in the folder that was deployed. */
async function expectToWork(deployed, file) {
  const invoke = `node -e "import('./${file}').then((m) => m.handler()).then(({ body }) => console.log(body))"`
  const vars = { NODE_ENV: 'production', DB_PASSWORD: 'hunter2' }
  const db = { host: 'db.internal', port: 5432, password: '[secret]' }
  expect(JSON.parse(await app.run(invoke, vars, deployed))).toEqual(db)
  expect(JSON.parse(await app.run(invoke, { ...vars, DB_PORT: '6432' }, deployed))).toEqual({ ...db, port: 6432 })
  expect(await app.fail(invoke, { NODE_ENV: 'production' }, deployed)).toContain('DB_PASSWORD')
}

test('esbuild makes one file, which reads variables at run time', async () => {
  await app.run('npm run build')
  const deployed = app.deploy('dist')
  expect(readdirSync(deployed)).toEqual(['handler.mjs'])
  await expectToWork(deployed, 'handler.mjs')
})

test('what @vercel/nft traces works with no config directory', async () => {
  await app.run('npm run build')
  const { nodeFileTrace } = createRequire(join(app.dir, 'package.json'))('@vercel/nft')
  const { fileList, warnings } = await nodeFileTrace([join(app.dir, 'handler.js')], {
    base: app.dir,
    processCwd: app.dir,
  })
  expect([...warnings]).toEqual([])
  for (const file of fileList) cpSync(join(app.dir, file), join(app.dir, 'traced', file))
  const deployed = app.deploy('traced')
  expect(readdirSync(deployed).sort()).toEqual([
    'config.snapshot.js',
    'handler.js',
    'isoconf.config.js',
    'node_modules',
    'package.json',
  ])
  await expectToWork(deployed, 'handler.js')
})

test('the build writes no secret', () => app.expectCleanBuild('npm run build'))
