import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { testCodeFiles } from '../code-files.js'
import { installedExample } from '../installed-example.js'

const app = installedExample('bun')

test('bun runs it and tests it', async () => {
  expect(await app.run('npm start -s')).toBe('localhost:5432')
  expect(await app.run('npm test')).toContain('1 pass')
})

test('the compiled program reads its files and variables at run time', async () => {
  await app.run('npm run build')
  const deployed = app.deploy('dist')
  cpSync(join(app.dir, 'config'), join(deployed, 'config'), { recursive: true })
  const vars = { NODE_ENV: 'production' }
  expect(await app.run('./tides', vars, deployed)).toBe('db.internal:5432')
  expect(await app.run('./tides', { ...vars, DB_PORT: '6432' }, deployed)).toBe('db.internal:6432')
})

test('envFiles warns if Bun has read .env in another way, and is exact with --no-env-file', async () => {
  app.write('env.ts', app.read('main.ts').replace('Config(options)', 'Config({ ...options, envFiles: true })'))
  app.write('.env', "DB_HOST='a$b'")
  expect(await app.run('bun env.ts')).toMatch(/DB_HOST: .* Start Bun with --no-env-file/)
  expect(await app.run('bun --no-env-file env.ts')).toBe('a$b:5432')
})

testCodeFiles(app, 'bun')

test('the build writes no secret', () => app.expectCleanBuild('npm run build'))
