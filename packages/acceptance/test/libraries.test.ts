// Libraries that are packed and installed, each with a copy of isoconf of its own.
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { writeFiles } from '@isoconf/node/test/fixtures'
import { buildSync } from 'esbuild'
import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { runNpm } from '../../../scripts/npm.js'
import { installed, packedApp } from './packed-app.js'

const app = packedApp({ link: ['@types/node', 'config5', 'yaml'] })

const manifest = (version, more) => ({
  name: 'mailer',
  version,
  main: 'settings.js',
  isoconf: { module: './settings.js' },
  ...more,
})
const definition = (version, defaults) => `defineModule({
  name: 'mailer', version: '${version}', defaults: ${JSON.stringify(defaults)}, variables: { smtp: { host: 'MAILER_HOST' } }, secrets: ['login'],
})`
const OLD = { retries: 1, smtp: { host: 'localhost', port: 25 } }
const NEW = { retries: 3, maxSize: 1, sandbox: true, smtp: { host: 'localhost', port: 587 } }

beforeAll(() => {
  // Version 1 is CommonJS with isoconf bundled in. Version 2 is an ES module with isoconf installed inside it.
  const old = app.folder({
    'package.json': manifest('1.0.0'),
    'source.js': `const { defineModule } = require('isoconf'); exports.settings = ${definition('1.0.0', OLD)}`,
  })
  buildSync({ absWorkingDir: old, entryPoints: ['source.js'], outfile: 'settings.js', bundle: true, platform: 'node' })
  const next = app.folder({
    'package.json': manifest('2.1.0', {
      type: 'module',
      dependencies: { isoconf: '*' },
      bundleDependencies: ['isoconf'],
    }),
    'settings.js': `import { defineModule } from 'isoconf'; export const settings = ${definition('2.1.0', NEW)}`,
  })
  cpSync(join(app.dir, 'node_modules/isoconf'), join(next, 'node_modules/isoconf'), { recursive: true })
  const { dependencies, ...own } = JSON.parse(readFileSync(join(next, 'node_modules/isoconf/package.json'), 'utf8'))
  writeFiles(next, { 'node_modules/isoconf/package.json': { ...own, version: '0.0.1' } })
  const site = writeFiles(join(app.dir, 'site'), { 'package.json': { private: true } })
  const npm = (...args) => runNpm([...args, '--loglevel=error'], { cwd: site })
  npm('pack', old, next)
  npm('install', '--offline', '--no-audit', '--no-fund', 'old@file:mailer-1.0.0.tgz', 'mailer@file:mailer-2.1.0.tgz')
})

let count = 0

/** An application below the folder where the two versions are installed. */
function site(files) {
  const dir = writeFiles(join(app.dir, 'site', `app-${++count}`), {
    'package.json': { type: 'module', dependencies: { old: '*', mailer: '*' } },
    ...files,
  })
  const exec = (command, env, cwd = dir) => app.run(cwd, command, env)
  const json = ({ status, stdout, stderr }) => {
    expect(status, stderr).toBe(0)
    return JSON.parse(stdout)
  }
  return {
    dir,
    exec,
    command: (line, env, cwd) => json(exec(['isoconf', ...line.split(' '), '--json'], env, cwd)),
    /** Runs a program that has both libraries, and gives what it says and the warnings. */
    node(code, env) {
      writeFiles(dir, {
        'main.js': `import { settings } from 'mailer'; import older from 'old'; import { Config } from 'isoconf'
          const both = () => [older.settings.getConfig().values, settings.getConfig().values]
          const say = (value) => console.log(JSON.stringify(value))\n;${code}`,
      })
      const result = exec(['node', 'main.js'], env)
      return { said: json(result), warnings: result.stderr.match(/(?<=ConfigWarning: ).*/g) ?? [] }
    },
  }
}

const smtp = (defaults, host) => ({ ...defaults.smtp, host })

describe('with a host from another copy', () => {
  test('each version gets all that the application has', () => {
    const { node } = site({
      'settings/default.yaml': 'mailer:\n  password: ${SMTP_PASSWORD}\n"mailer:1": { retries: 2 }',
      'settings/default.mjs': 'export default ({ defer }) => ({ mailer: { id: defer(() => Math.random()) } })',
      '.env': 'SMTP_PASSWORD=hunter2\nMAILER_HOST=mx',
      'secrets/mailer.login': 'me',
    })
    const { said, warnings } = node(
      `import { envVars, secretsDir } from 'isoconf/sources'
      const config = await Config.load({ dirs: 'settings', envFiles: true, interpolate: true, sources: [secretsDir('secrets'), envVars({ prefix: 'APP' })] })
      config.provide()
      say([config.get('mailer.id'), both(), await config.with({ mailer: { retries: 0 } }).run(async () => both().map((it) => it.retries))])`,
      { APP_MAILER_SANDBOX: 'false' },
    )
    const shared = { password: 'hunter2', login: 'me', id: said[0] }
    expect(said[1]).toEqual([
      { ...shared, retries: 2, sandbox: 'false', smtp: smtp(OLD, 'mx') },
      { ...NEW, ...shared, sandbox: false, smtp: smtp(NEW, 'mx') },
    ])
    expect([said[2], warnings]).toEqual([[0, 0], []])
  })

  test('a provided live instance follows reloads, and refuses one that breaks a library', () => {
    const { said } = site({ 'config/default.json': { mailer: { retries: 4 } } }).node(`
      import { writeFileSync } from 'node:fs'; import { watch } from 'isoconf/live'
      const live = await watch({ settle: 0 }), seen = []
      live.provide()
      live.on('error', () => {})
      for (const mailer of [{ retries: 4 }, { retries: 5 }, 'broken']) {
        writeFileSync('config/default.json', JSON.stringify({ mailer }))
        seen.push([(await live.reload()).error?.code, settings.getConfig().get('retries')])
      }
      await live.close()
      say(seen)`)
    expect(said).toEqual([
      [null, 4],
      [null, 5],
      ['NOT_AN_OBJECT', 5],
    ])
  })

  test('defining reads no file, and only run() starts to follow promises', () => {
    const { said } = site({ 'config/default.json': {} }).node(`
      import fs from 'node:fs'; import hooks from 'node:async_hooks'; import { defineModule } from 'isoconf'
      const used = [], { readdirSync } = fs
      fs.readdirSync = (...args) => (used.push('list'), readdirSync(...args))
      const value = class extends hooks.AsyncLocalStorage { constructor() { super(); used.push('follow') } }
      Object.defineProperty(hooks, 'AsyncLocalStorage', { value })
      defineModule({ name: 'm', defaults: {} })
      used.push('defined', Symbol.for('isoconf.hosts.v1') in globalThis)
      const config = new Config()
      config.provide(); both(); used.push('read')
      config.run(both); say(used)`)
    expect(said).toEqual(['defined', false, 'list', 'read', 'follow'])
  })

  test('provide() names a library that read too early, if that matters', () => {
    const { node } = site({ 'config/default.json': { mailer: { retries: 4 } } })
    const late = (overrides) =>
      node(`both(); new Config({ overrides: ${JSON.stringify(overrides)} }).provide(); say(0)`).warnings
    expect(late({ 'mailer:2': { retries: 5 } })).toEqual([expect.stringMatching(/called, mailer 2.1.0 read settings/)])
    expect(late({ other: 1 })).toEqual([])
  })

  test("a library's declarations build, and take a host from another copy", () => {
    const { dir, exec } = site({
      'library/node_modules/.keep': '',
      'library/index.mts': `import { type Config, defineModule, type ModuleHost } from 'isoconf'
        export const settings = defineModule({ name: 'm', defaults: { retries: 3, smtp: { host: '' }, log: (line: string) => {} } })
        export const view = settings.getConfig({ smtp: { host: 'a' } })
        export const retries: number = view.get('retries')
        export const from = (host: ModuleHost) => host.getModuleConfig(settings)
        export const fromConfig = (host: Config) => host.getModuleConfig(settings)
        // @ts-expect-error: a number is wanted
        settings.getConfig({ retries: '3' })
        // @ts-expect-error: no such path
        view.get('smtp.prot')`,
      'app.mts': `import { Config, defineModule } from 'isoconf'
        import { duration, z } from 'isoconf/schema'
        import { from, fromConfig, settings } from './library/index.mjs'
        export const queue = defineModule({ name: 'queue', defaults: { wait: '1s' }, schema: z.object({ wait: duration() }) })
        const config = new Config({ modules: [settings, queue], schema: z.object({ port: z.number() }) })
        export const values: [string, number, number, number] = [from(config).get('smtp.host'), config.getModuleConfig(settings).get('retries'), queue.getConfig({ wait: '2s' }).get('wait'), fromConfig(config).get('retries')]
        // @ts-expect-error: a number is wanted
        config.getModuleConfig(settings, { retries: '3' })
        export const typed: [number, number, number] = [config.with({ port: 1, m: { retries: 0 }, queue: { wait: '1m' } }).get('m.retries'), config.get('queue.wait'), config.get('port')]
        // @ts-expect-error: a number is wanted
        config.with({ m: { retries: '0' } })
        // @ts-expect-error: no such path
        config.get('m.retires')
        export class Own extends Config { override has(path: string) { return super.has(path) } override provide() { return super.provide() } }
        export const ran: Promise<number> = config.run(async () => 1)`,
    })
    cpSync(join(app.dir, 'site/node_modules/mailer/node_modules/isoconf'), join(dir, 'library/node_modules/isoconf'), {
      recursive: true,
    })
    for (const compiler of ['typescript', 'typescript5']) {
      const flags = '--strict --declaration --skipLibCheck --module nodenext --types node --outDir out'.split(' ')
      const { status, stdout } = exec(['node', join(installed(compiler), 'bin/tsc'), ...flags, 'app.mts'])
      expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
    }
  })
})

describe('with no host', () => {
  test('it reads its sections, and nothing else is its business', () => {
    const { node } = site({
      'config/default.cjs': `module.exports = ({ defer }) => ({ slow: defer(async () => process.exit(3)), domain: 'a', mailer: { from: defer((c) => c.domain) } })`,
      'config/default.toml': 'no = "parser"',
      'config/production.yaml': 'mailer: { retries: 4, password: "${SMTP_PASSWORD}" }',
      'config/custom-environment-variables.json': {
        debug: { __name: 'DEBUG', __format: 'boolean' },
        domain: 'DOMAIN',
        mailer: { maxSize: 'SIZE' },
      },
    })
    const { said, warnings } = node('say(settings.getConfig().values)', {
      NODE_ENV: 'production',
      DEBUG: 'express:*',
      DOMAIN: 'b',
      SIZE: '9',
    })
    expect(said).toEqual({ ...NEW, retries: 4, maxSize: 9, from: 'b', password: '${SMTP_PASSWORD}' })
    expect(warnings).toEqual([
      expect.stringMatching(/^config.default.toml: /),
      expect.stringMatching(/^config.production.yaml:1:.*provide\(\)/),
    ])
  })

  test('code is not run in a directory that has no default.*, unless the directory was named', () => {
    const { node } = site({
      'config/test.js': 'process.exit(3)',
      'config/production.js': 'export default { mailer: { retries: 9 } }',
    })
    expect(node('say(both())', { NODE_ENV: 'test' })).toEqual({ said: [OLD, NEW], warnings: [] })
    expect(node('say(both())', { NODE_ENV: 'production' })).toEqual({
      said: [OLD, NEW],
      warnings: [expect.stringContaining('production.js was not run')],
    })
    expect(node('say(both())', { NODE_ENV: 'production', NODE_CONFIG_DIR: 'config' }).said[1].retries).toBe(9)
  })

  test('what it runs is not kept for the application', () => {
    const { said } = site({
      'config/default.cjs': 'module.exports = { host: process.env.DB_HOST, port: require("./port.cjs") }',
      'config/port.cjs': 'module.exports = process.env.DB_PORT',
      '.env': 'DB_HOST=late\nDB_PORT=1',
    }).node(`import { defineModule } from 'isoconf'
      both(); defineModule({ name: 'own', defaults: {} }).getConfig(); process.loadEnvFile(); say(new Config().values)`)
    expect(said).toEqual({ host: 'late', port: '1' })
  })

  test('under node-config, it reads the same files', () => {
    const { said, warnings } = site({
      'config/default.cjs': 'module.exports = ({ defer }) => ({ n: 4, mailer: { retries: defer((c) => c.n) } })',
      'config/production.yaml': 'n: 5',
    }).node(`import config from 'config5'; say([config.get('mailer.retries'), settings.getConfig().get('retries')])`, {
      NODE_ENV: 'production',
    })
    expect({ said, warnings }).toEqual({ said: [5, 5], warnings: [] })
  })

  test('the drop-in is the host once it is loaded, with runWith and assignments', () => {
    const { said, warnings } = site({
      'config/default.cjs': `const { deferConfig } = require('config/defer'); module.exports = { mailer: { id: deferConfig(() => Math.random()), smtp: { host: 'file' } } }`,
      'config/default.yaml': '"mailer:2":\n  retries: 4',
      'config/custom-environment-variables.json': { mailer: { sandbox: 'SANDBOX' } },
    }).node(
      `import config from 'config'
      const first = settings.getConfig()
      config.mailer.maxSize = 7
      const scoped = await config.util.runWith({ mailer: { retries: 0, smtp: { host: 'fake' } } }, async () => settings.getConfig().values)
      say([config.get('mailer.id'), first.values, scoped, settings.getConfig().explain('retries').origin.line, settings.getConfig() === settings.getConfig()])`,
      { SANDBOX: 'false', MAILER_HOST: 'mx' },
    )
    const expected = { ...NEW, id: said[0], retries: 4, sandbox: false, smtp: smtp(NEW, 'mx') }
    expect(said.slice(1)).toEqual([expected, { ...expected, retries: 0, maxSize: 7, smtp: smtp(NEW, 'fake') }, 2, true])
    expect(warnings).toEqual([])
  })
})

describe('the command', () => {
  const FILES = {
    'config/default.yaml': 'mailer:\n  retries: 4\n  login: hunter2\n"mailer:1":\n  retries: 2\n',
    'config/production.yaml': '"mailer:2":\n  sandbox: false\n',
  }

  test('every command shows what each version gets, and no secret', () => {
    const { command, exec } = site(FILES)
    const [older, newer] = command('modules', { MAILER_HOST: 'mx' })
    expect([older.version, newer.version]).toEqual(['1.0.0', '2.1.0'])
    expect(newer.settings).toContainEqual({
      path: 'smtp.host',
      type: 'string',
      default: 'localhost',
      variable: 'MAILER_HOST',
      value: 'mx',
      origin: expect.objectContaining({ variable: 'MAILER_HOST' }),
    })
    expect(command('explain mailer.retries')).toMatchObject([
      { version: '1.0.0', value: 2, origin: { line: 5 } },
      { version: '2.1.0', value: 4, origin: { line: 2 } },
    ])
    expect(command('get mailer.retries')).toEqual({ 'mailer:1.0.0': { retries: 2 }, 'mailer:2.1.0': { retries: 4 } })
    expect(command('get mailer.smtp.host')).toBe('localhost')
    expect(command('print')['mailer:2.1.0']).toEqual({ ...NEW, retries: 4, login: '[secret]' })
    expect(command('diff development production')).toContainEqual(
      expect.objectContaining({ path: 'mailer:2.1.0.sandbox', kind: 'changed' }),
    )
    expect(command('print --no-modules').mailer.login).toBe('hunter2')
    const text = ['modules', 'print', 'explain mailer', 'check', 'types', 'schema', 'compile'].map((line) =>
      exec(['isoconf', ...line.split(' ')]),
    )
    expect(text.map(({ status }) => status)).toEqual([0, 0, 0, 0, 0, 0, 1])
    expect(JSON.stringify(text.map(({ stdout, stderr }) => stdout + stderr))).not.toContain('hunter2')
    expect(text[4].stdout).toMatch(/AppConfigModules = .*"mailer:1.0.0".*"mailer:2.1.0".*maxSize: number/s)
    expect(Object.values(JSON.parse(text[5].stdout).definitions)[1].properties.maxSize).toEqual({
      type: 'number',
      default: 1,
    })
  })

  test('check fails on a value that a library would refuse', () => {
    const { exec } = site({ ...FILES, 'config/custom-environment-variables.json': { mailer: { maxSize: 'SIZE' } } })
    expect(exec(['isoconf', 'check'], { SIZE: 'big' })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/SIZE .*mailer 2\.1\.0/s),
    })
  })

  test("it follows pnpm's links from a package of a workspace, and goes on past a library that does not load", () => {
    const store = (name) => `node_modules/.pnpm/${name}@1/node_modules`
    const { dir, exec } = site({
      'apps/web/package.json': { dependencies: { shop: '*', broken: '*', absent: '*' } },
      'apps/web/config/default.json': {},
      'packages/shop/package.json': { dependencies: { newsletter: '*' } },
      [`${store('newsletter')}/newsletter/package.json`]: { dependencies: { deep: '*' } },
      [`${store('broken')}/broken/package.json`]: { name: 'broken', version: '1.0.0', isoconf: { module: './a.js' } },
      [`${store('broken')}/broken/a.js`]: 'throw new Error("no")',
    })
    const link = (from, to) => {
      mkdirSync(dirname(join(dir, from)), { recursive: true })
      symlinkSync(join(dir, to), join(dir, from))
    }
    link('apps/web/node_modules/shop', 'packages/shop')
    link('apps/web/node_modules/broken', `${store('broken')}/broken`)
    link('packages/shop/node_modules/newsletter', `${store('newsletter')}/newsletter`)
    link(`${store('newsletter')}/deep`, '../node_modules/old')
    const { status, stdout, stderr } = exec(['isoconf', 'modules'], {}, join(dir, 'apps/web'))
    expect([status, stdout.match(/^\S.*/gm)]).toEqual([0, ['mailer 1.0.0']])
    expect(stderr).toMatch(/package broken 1.0.0 did not load/)
  })

  test('for any layers, the view, explain and the command agree', () => {
    const section = fc.record(
      {
        retries: fc.nat(99),
        smtp: fc.record({ host: fc.constantFrom('a', 'b'), port: fc.nat(99) }, { requiredKeys: [] }),
      },
      { requiredKeys: [] },
    )
    const layer = fc.record({ mailer: section, 'mailer:1': section, 'mailer:2.1': section }, { requiredKeys: [] })
    const vars = fc.record(
      {
        MAILER_HOST: fc.constant('own'),
        APP_MAILER_SMTP_PORT: fc.nat(99).map(String),
        NODE_CONFIG: layer.map(JSON.stringify),
      },
      { requiredKeys: [] },
    )
    const property = fc.property(layer, layer, layer, vars, (base, production, overrides, given) => {
      const env = { NODE_ENV: 'production', ...given }
      const { node, command } = site({
        'config/default.json': base,
        'config/production.json': production,
        'options.js': `import { envVars } from 'isoconf/sources'; export default { sources: [envVars({ prefix: 'APP' })], overrides: ${JSON.stringify(overrides)} }`,
      })
      const { said } = node(
        `import options from './options.js'; new Config(options).provide()
        const listed = new Config({ ...options, modules: [settings] })
        const answers = (view, prefix = '') => ['retries', 'smtp.host', 'smtp.port'].map((path) => [view.get(prefix + path), view.explain(prefix + path).value, view.explain(prefix + path).origin])
        say([answers(older.settings.getConfig()), answers(settings.getConfig()), answers(listed, 'mailer.')])`,
        env,
      )
      const byCommand = command('modules -c options.js', env).map(({ settings }) =>
        settings.filter(({ path }) => /retries|smtp/.test(path)).map(({ value, origin }) => [value, value, origin]),
      )
      expect([...byCommand, said[1]]).toEqual(said)
      expect(
        command('explain mailer.smtp.port -c options.js', env).map(({ value, origin }) => [value, value, origin]),
      ).toEqual([said[0][2], said[1][2]])
    })
    fc.assert(property, { numRuns: 8 })
  })
})
