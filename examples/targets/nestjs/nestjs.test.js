import { expect, test } from 'vitest'
import { installedExample } from '../installed-example.js'

const app = installedExample('nestjs')

test('it builds with declarations, passes its own test, and reads variables at run time', async () => {
  await app.run('npm run build')
  expect(app.read('dist/tides.d.ts')).toMatch(/host: string;\s+port: number;/)
  expect(await app.run('npm test')).toMatch(/pass 1$/m)

  const vars = { NODE_ENV: 'production', DB_PASSWORD: 'hunter2' }
  for (const [more, port] of [
    [{}, 5432],
    [{ DB_PORT: '6432' }, 6432],
  ]) {
    const server = await app.serve('npm start', { ...vars, ...more })
    expect(JSON.parse(await server.text())).toEqual({ host: 'db.internal', port })
  }
  expect(await app.fail('npm start', { NODE_ENV: 'production', PORT: '0' })).toContain('DB_PASSWORD')
})

test('a wrong path does not compile', async () => {
  app.edit('src/tides.ts', 'db.port', 'db.prot')
  expect(await app.fail('tsc --noEmit')).toMatch(/^src\/tides\.ts.*db\.prot/)
})

test('the build writes no secret', () => app.expectCleanBuild('npm run build'))
