// Two databases and a wrapper, from packed libraries that bundle their own isoconf, in each kind of host.
import { join } from 'node:path'
import { writeFiles } from '@isoconf/node/test/fixtures'
import { buildSync } from 'esbuild'
import { beforeAll, describe, expect, test } from 'vitest'
import { runNpm } from '../../../scripts/npm.js'
import { installed, packedApp } from './packed-app.js'

const app = packedApp({ link: ['@types/node', 'vitest'] })

const LIBRARIES = {
  db: `exports.settings = defineModule({
      name: 'db', version: '1.0.0', defaults: { host: 'localhost', login: '', pool: { max: 10 } }, variables: { login: 'DB_LOGIN' }, secrets: ['login'],
    })
    exports.connect = (options) => exports.settings.getConfig(options).values`,
  ...Object.fromEntries(
    Object.entries({ jobs: 2, reports: 3 }).map(([name, max]) => [
      name,
      `const db = require('db')
    exports.inner = defineModule({ extends: db.settings, defaults: { pool: { max: ${max} } } })
    exports.start = (options) => db.connect(exports.inner.getConfig(options))`,
    ]),
  ),
}

beforeAll(() => {
  const folders = Object.entries(LIBRARIES).map(([name, code]) => {
    const dir = app.folder({
      'package.json': { name, version: '1.0.0', main: 'index.js', isoconf: { module: './index.js' } },
      'source.js': `const { defineModule } = require('isoconf')\n${code}`,
    })
    buildSync({
      absWorkingDir: dir,
      entryPoints: ['source.js'],
      outfile: 'index.js',
      bundle: true,
      platform: 'node',
      external: ['db'],
    })
    return dir
  })
  const cwd = writeFiles(join(app.dir, 'site'), { 'package.json': { private: true } })
  const npm = (...args) => runNpm([...args, '--loglevel=error'], { cwd })
  npm('pack', ...folders)
  npm('install', '--offline', '--no-audit', '--no-fund', ...Object.keys(LIBRARIES).map((name) => `./${name}-1.0.0.tgz`))
})

const FILES = {
  'package.json': { name: 'shop', dependencies: { db: '*', jobs: '*', reports: '*' } },
  'config/default.json': { db: { host: 'first' }, analytics: { host: 'second' } },
}
const VARS = { DB_LOGIN: 'MARKER', NO_COLOR: '1' }
const START = `
  const { Config, defineModule } = require('isoconf'), db = require('db'), jobs = require('jobs')
  const analytics = defineModule({ extends: db.settings, name: 'analytics' })
  const all = () => [db.connect(), db.connect(analytics.getConfig()), jobs.start()]`
const FIRST = { host: 'first', login: 'MARKER', pool: { max: 10 } }
const SECOND = { host: 'second', login: '', pool: { max: 10 } }
const ALL = [FIRST, SECOND, { ...FIRST, pool: { max: 2 } }]

let count = 0
const site = (files) => writeFiles(join(app.dir, 'site', `app-${++count}`), { ...FILES, ...files })

/** Runs the body of an async function. Gives what it returns, and the warnings. */
function node(code, files) {
  const main = `${START}\n;(async () => { ${code} })().then((value) => console.log(JSON.stringify(value)))`
  const { status, stdout, stderr } = app.run(site({ ...files, 'main.cjs': main }), ['node', 'main.cjs'], VARS)
  expect(status, stderr).toBe(0)
  return { said: JSON.parse(stdout), warnings: stderr.match(/(?<=ConfigWarning: ).*/g) ?? [] }
}

describe('each gets its own values', () => {
  test.each([
    ['with no host', '', `process.env.NODE_CONFIG = JSON.stringify(more); return all()`],
    ['with provide()', 'const config = new Config(); config.provide()', 'return config.with(more).run(all)'],
    [
      'with a live instance',
      `const live = await require('isoconf/live').watch({ settle: 0 }); live.provide()`,
      `require('node:fs').writeFileSync('config/local.json', JSON.stringify(more)); await live.reload(); await live.close(); return all()`,
    ],
    ['under the drop-in', `const config = require('config')`, 'return config.util.runWith(more, all)'],
  ])('%s', (_, start, change) => {
    const code = `${start}; const more = { db: { pool: { max: 50 } } }; return [all(), await (async () => { ${change} })()]`
    const changed = { ...FIRST, pool: { max: 50 } }
    expect(node(code)).toEqual({ said: [ALL, [changed, SECOND, changed]], warnings: [] })
  })

  test('from a scope, with no host too', () => {
    expect(node(`return db.connect(new Config().scope('analytics'))`).said).toEqual(SECOND)
  })

  const PARALLEL = `${START}
    const config = new Config()
    test.concurrent.each([1, 2, 3])('%i', (max) => config.with({ analytics: { pool: { max } } }).run(async () => {
      await new Promise((done) => setTimeout(done, 9 - 3 * max))
      expect(all()).toEqual(Object.assign(${JSON.stringify(ALL)}, { 1: { host: 'second', login: '', pool: { max } } }))
      expect(config.current.get('analytics.pool.max')).toBe(max)
      expect(db.connect(config.current.scope('analytics')).pool.max).toBe(max)
    }))`

  test.each([
    ['jest', ['bin/jest.js', '--transform={}', '--env=node']],
    ['vitest', ['vitest.mjs', 'run', '--globals']],
  ])('in parallel tests of %s', (runner, [bin, ...flags]) => {
    const { status, stdout, stderr } = app.run(
      site({ 'a.test.js': PARALLEL }),
      ['node', join(installed(runner), bin), ...flags],
      VARS,
    )
    expect(stdout + stderr).toMatch(/Tests:? +3 passed/)
    expect(status).toBe(0)
  })
})

describe('with no host', () => {
  test('a read follows the variables, and the disk is read once', () => {
    const code = `const seen = [], see = () => seen.push(Object.values(db.connect()).slice(0, 2).join())
      see(); require('node:fs').writeFileSync('config/default.json', '{}')
      process.env.DB_LOGIN = 'x'; see()
      delete process.env.DB_LOGIN; see()
      process.env.MAPPED = 'mapped'; see()
      return [seen, db.settings.getConfig() === db.settings.getConfig()]`
    const { said } = node(code, { 'config/custom-environment-variables.json': { db: { host: 'MAPPED' } } })
    expect(said).toEqual([['first,MARKER', 'first,x', 'first,', 'mapped,'], true])
  })

  test('an instance that lists the library is told, if it would give other values', () => {
    const warningsOf = (options, then = '') =>
      node(`new Config({ modules: [db.settings], ${options} })${then}; db.connect(); return db.connect()`, {
        'settings/default.json': { db: { host: 'other' } },
      }).warnings
    expect(warningsOf(`dirs: 'settings'`)).toEqual([expect.stringMatching(/^db 1.0.0 .*Call provide\(\)/)])
    expect([warningsOf(''), warningsOf(`dirs: 'settings'`, '.provide()')]).toEqual([[], []])
  })
})

test.each([
  ['its own entry', 'const file = require.resolve("config"), kept = { [file]: require.cache[file] }'],
  ['all of it', 'const kept = { ...require.cache }'],
])("under the drop-in, the host is the application's load once a dependency has restored the cache: %s", (_, keep) => {
  const code = `require('config'); ${keep}
    for (const file in kept) delete require.cache[file]
    process.env.NODE_CONFIG_DIR = 'other'; require('config')
    const during = db.connect().host
    Object.assign(require.cache, kept)
    return [during, db.connect().host]`
  expect(node(code, { 'other/default.json': { db: { host: 'other' } } }).said).toEqual(['other', 'first'])
})

test('the command shows each extension by itself, and whose default won', () => {
  const dir = site({
    'config/default.json': { db: { host: 'first' }, analytics: { hots: 'x', login: 'MARKER', pool: { max: 'abc' } } },
    'isoconf.config.cjs': `${START}\nmodule.exports = { modules: [analytics, jobs.inner] }`,
  })
  const run = (...args) => {
    const { stdout, stderr } = app.run(dir, ['isoconf', ...args], VARS)
    expect(stdout + stderr).not.toContain('MARKER')
    return stdout
  }
  const titles = ['analytics 1.0.0', 'db 1.0.0 (extended by jobs)', 'db 1.0.0', 'db 1.0.0 (extended by reports)']
  expect(run('modules').match(/^\S.*/gm)).toEqual(titles)
  const rows = JSON.parse(run('modules', '--json')).map(({ settings }) => settings.at(-1))
  expect(rows.slice(1).map(({ value, origin }) => [value, origin.source])).toEqual([
    [2, 'defaults of db 1.0.0 (extended)'],
    [10, 'defaults of db 1.0.0'],
    [3, 'defaults of db 1.0.0 (extended)'],
  ])
  expect(
    run('docs')
      .match(/(?<=^## ).*/gm)
      .map((title) => title.replaceAll('\\', '')),
  ).toEqual(titles)
  expect(run('explain', 'db.pool.max')).toMatch(/extended by jobs\)\n +is +2 .*\n +overrides 10 /)
  expect(JSON.parse(run('print', '--json'))).toMatchObject({
    db: { pool: { max: 10 } },
    'db:1.0.0+extended2': { pool: { max: 3 } },
  })
  expect(JSON.stringify(JSON.parse(run('check', '--json')))).toMatch(
    /"analytics.hots".*"wrong-type","path":"analytics.pool.max"/,
  )
})

test.each(['typescript', 'typescript5'])('the types follow, in %s', (compiler) => {
  const dir = site({
    'app.mts': `import { Config, defineModule, type ModuleDefinition, type ModuleDescription, type View } from 'isoconf'
      import { duration, z } from 'isoconf/schema'
      export const db = defineModule({ name: 'db', defaults: { host: '', pool: { max: 10 } } })
      export const twin = defineModule({ name: 'twin', defaults: { host: '', pool: { max: 10 } } })
      export const queue = defineModule({ name: 'queue', defaults: {}, schema: z.object({ wait: duration() }) })
      export const analytics = defineModule({ extends: db, name: 'analytics', variables: { host: 'H' } })
      export const inner = defineModule({ extends: analytics, defaults: { pool: { max: 2 } } })
      export const slow = defineModule({ extends: queue, name: 'slow', defaults: { wait: '1m' } })
      export const connect = (options?: Parameters<typeof db.getConfig>[0]) => [options?.host, db.getConfig(options).get('host')]
      const config = new Config({ schema: z.object({ other: z.object({ host: z.string() }) }), modules: [inner, slow] })
      connect(inner.getConfig({ host: 'h' })), connect(config.scope('other')), connect(new Config().scope('other'))
      config.getModuleConfig(db, analytics.getConfig()), config.with({ analytics: { host: 'h' } })
      export const numbers: number[] = [inner.getConfig().get('pool.max'), config.current.get('analytics.pool.max'), slow.getConfig().get('wait')]
      export const general: ModuleDefinition<{ host: string; pool: { max: number } }>[] = [db, inner]
      declare const earlier: ModuleDescription & { getConfig(overrides?: { host?: string }): View<{ host: string }> }
      export const ofEarlier = defineModule({ extends: earlier, name: 'other', defaults: { host: 'h' } })
      export const host: string = earlier.getConfig(ofEarlier.getConfig(config.scope('other'))).get('host')
      // @ts-expect-error: a number is wanted
      defineModule({ extends: db, defaults: { pool: { max: '2' } } })
      // @ts-expect-error: no such key
      defineModule({ extends: inner, defaults: { pool: { mxa: 2 } } })
      // @ts-expect-error: another library
      db.getConfig(twin.getConfig())
      // @ts-expect-error: another library
      inner.getConfig(slow.getConfig())
      // @ts-expect-error: a view is no section
      config.with({ analytics: db.getConfig() })`,
  })
  const flags = '--strict --declaration --skipLibCheck --module nodenext --types node --outDir out'.split(' ')
  const { status, stdout } = app.run(dir, ['node', join(installed(compiler), 'bin/tsc'), ...flags, 'app.mts'])
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
})
