import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { installed } from '@isoconf/acceptance/test/packed-app'
import { describe, expect, test } from 'vitest'
import { cliApp, SHOP } from '../../test/cli-app.js'

const folder = cliApp({ link: ['@types/node', 'smol-toml'] })
const textOf = (app, name = 'isoconf.config.js') => readFileSync(join(app.dir, name), 'utf8')

/** The lines that `init` tells the user to paste, with the last one printed. */
const usage = (said) =>
  said
    .match(/^ {2}.*/gm)
    .join('\n')
    .replace(/config\.get.*/, 'console.log($&)')

describe('init', () => {
  test('an empty folder gets a typed configuration that refuses PORT=abc', () => {
    const app = folder({
      'package.json': {},
      'app.mts': `import { Config } from 'isoconf'
        import options from './isoconf.config.mjs'
        const config = new Config(options)
        export const port: number = config.get('port')
        // @ts-expect-error
        config.get('prot')`,
    })
    const code = usage(app.out('init'))
    expect(app.out('check --all --strict')).toBe('development: ok\n')
    expect(app.run('check', { PORT: 'abc' })).toMatchObject({
      status: 1,
      stdout: 'development: failed\n  error    PORT: port: expected a number, got "abc"\n',
    })
    expect([app.node(code), app.node(code, { PORT: '80' })]).toEqual(['3000\n', '80\n'])
    const tsc = join(installed('typescript'), 'bin/tsc')
    app.sh(`node ${tsc} --noEmit --strict --checkJs --skipLibCheck --module nodenext --types node app.mts`)
    expect(app.fails(1, 'init')).toContain('isoconf.config.mjs exists already')
  })

  test('a CommonJS project gets CommonJS', () => {
    const app = folder({ 'package.json': {}, 'src/server.js': '' })
    expect(app.exec(['node', '-e', usage(app.out('init'))]).stdout).toBe('3000\n')
    expect(textOf(app)).toContain('module.exports = options')
  })

  test('an ES module project gets an ES module, even if its package.json starts with a byte-order mark', () => {
    const app = folder({ 'package.json': '\ufeff{ "type": "module" }', 'src/server.js': '' })
    app.out('init')
    expect(textOf(app)).toContain('export default options')
  })

  test('TypeScript is written only where it loads', () => {
    const bare = folder({ 'tsconfig.json': {} })
    bare.out('init')
    expect(existsSync(join(bare.dir, 'isoconf.config.ts'))).toBe(Boolean(process.features.typescript))
    const app = folder({ 'tsconfig.json': {} })
    app.sh(`mkdir node_modules && ln -s ${installed('jiti')} node_modules/jiti`)
    expect(app.out('init')).toContain('Wrote isoconf.config.ts')
    expect(app.out('get port', { PORT: '80' })).toBe('80\n')
  })

  test('.env files give names and types, and no value', () => {
    const app = folder({
      '.env': `NODE_ENV=development\nPORT=8123\n# was hunter1\nAPI_KEY=hunter2\nDATABASE_URL=postgres://u:hunter3@db/shop
USER=ada\nDEBUG=app:*\nCACHE=true\nRATE=1.5\nAPP_ID=12\nLOG=on\nLOG_FILE=out.log\nCONSTRUCTOR=x\n2FA=x\nREGION=eu`,
      '.env.json': '{ "A": 1 }',
      '.env.production': 'REGION=\nRATE=2',
      '.env.example': "# Who's told \\ */ of errors\nADMIN=root@example.org\nSMTP_PORT=",
    })
    app.out('init')
    expect(textOf(app)).not.toMatch(/hunter|8123|ada|root@/)
    expect(textOf(app)).toContain(`admin: setting(z.string().optional().describe('Who\\'s told \\\\ */ of errors')`)
    expect(app.json('print --json --reveal', { SMTP_PORT: '25' })).toEqual({
      ...{ port: 8123, apiKey: 'hunter2', databaseUrl: 'postgres://u:hunter3@db/shop', user: 'ada', debug: 'app:*' },
      ...{ cache: true, rate: 1.5, appId: '12', log: 'on', logFile: 'out.log', constructor2: 'x', _2fa: 'x' },
      ...{ region: 'eu', smtpPort: 25 },
    })
    app.out('check --strict --env production')
    expect(app.run('check', { PORT: 'abc' }).status).toBe(1)
  })

  test('a config directory keeps its values in every environment, instance and host', () => {
    const app = folder({
      ...SHOP,
      'config/default-worker.json': { queue: { "it's": null, jobs: [{ a: 1 }, { b: 'x' }] } },
      'config/web1.example.org.json': {
        db: { maxPool: 'many' },
        apiKeys: { sk_live_4eC39HqLyjWDarjtT1zdp7dc: 'shop' },
      },
      'config/staging.cjs': 'module.exports = { workers: process.env.WORKERS || 2 }',
    })
    app.out('init')
    expect(textOf(app)).not.toMatch(/hunter2|swordfish|sk_live/)
    expect(textOf(app)).toContain('port: port(),')
    for (const flags of ['-e production --instance worker', '--hostname web1.example.org', '-e staging']) {
      const printed = (more) => app.json(`print --json --reveal ${flags}${more}`, { WORKERS: '4', DB_PORT: '1' })
      expect(printed('')).toEqual(printed(' --no-config'))
    }
    app.out('check --all --strict')
    expect(app.run('check', { NODE_CONFIG: '{"db":{"port":"abc"}}' }).status).toBe(1)
  })

  test('a token is secret by its prefix, and no comment brings a credential along', () => {
    const app = folder({
      '.env': 'STRIPE_SK=sk_live_abcdef123456\nDATABASE_URL=postgres://u:hunter2@h/db\nDB_PASSWORD=hunter3',
      '.env.example': `# e.g. postgres://u:hunter4@h/db\nDATABASE_URL=\n# try hunter5\nDB_PASSWORD=
# goes with hunter3\nA=\n# goes with hunter2\nB=\n# the staging password is hunter6\nC=\n# How long a token lives\nD=`,
    })
    app.out('init')
    expect(textOf(app)).not.toContain('hunter')
    expect(textOf(app)).toContain("stripeSk: setting(secret(), { variable: 'STRIPE_SK' }),")
    expect(textOf(app)).toContain('How long a token lives')
    expect(app.json('print --json').stripeSk).toBe('[secret]')
    const plain = { a: 'sk_live_abcdef', b: 'ghp_abc123', c: 'xoxb-12-34ab', d: 'ghs_pages_url', e: 'task_test_runner' }
    expect(folder({ 'config/default.json': plain }).json('print --json')).toEqual({
      ...plain,
      ...{ a: '[secret]', b: '[secret]', c: '[secret]' },
    })
  })

  test('beside a config directory, each variable of .env is declared, and changes no value', () => {
    const files = { 'config/default.json': { port: 1 }, '.env': 'PORT=9\nAPI_KEY=x\nNODE_ENV=test' }
    const app = folder(files)
    expect(app.out('init')).toContain('PORT sets envPort, API_KEY sets apiKey')
    expect(app.json('print --json --reveal')).toEqual({ port: 1, envPort: 9, apiKey: 'x' })
    const withTest = folder({ ...files, 'config/test.json': { port: 2 } })
    expect(withTest.out('init')).toContain('The .env files are not loaded')
    expect(withTest.json('print --json --reveal', { API_KEY: 'y' })).toEqual({ port: 1, apiKey: 'y' })
    const mapped = folder({ ...files, 'config/custom-environment-variables.json': { port: 'PORT' } })
    expect(mapped.out('init')).toMatch(/API_KEY sets apiKey.*can change values: PORT, NODE_ENV\./s)
    expect(mapped.out('get port')).toBe('9\n')
  })

  test.each([
    {
      'config/default.json': { db: { port: 1 } },
      'config/local.json': { db: { debug: true }, mine: { a: 1 } },
      'config/local-development.json': { trace: true },
    },
    { '.env': 'PORT=1', '.env.local': 'MINE=1' },
  ])('what only local files have is optional', (files) => {
    const app = folder(files)
    app.out('init')
    app.out('check --strict')
    app.sh('rm -f config/local* .env.local')
    app.out('check --strict')
  })

  test("another tool's config directory is left unread, and --dir is remembered", () => {
    const other = folder({ 'config/production.js': 'throw new Error("webpack")' })
    other.out('init')
    other.out('check --env production')
    const app = folder({ 'etc/default.json': { port: 1 } })
    app.out('init --dir etc')
    expect(app.out('get port')).toBe('1\n')
  })

  test.each([{ 'config/custom-environment-variables.js': "export default { db: { host: 'DB_HOST' } }" }, {}])(
    'code files need no default.* beside them',
    (mapping) => {
      const app = folder({ 'config/development.js': "export default { db: { host: 'a' } }", ...mapping })
      app.out('init')
      expect(app.json('print --json')).toEqual({ db: { host: 'a' } })
    },
  )

  test('a code file may give other keys where its variables are set', () => {
    const code = 'export default { db: { port: 1, host: process.env.H, ...(process.env.H && { ssl: true }) } }'
    const app = folder({ 'config/default.js': code })
    app.out('init')
    expect(app.json('print --json', { H: 'h' })).toEqual({ db: { port: 1, host: 'h', ssl: true } })
  })

  test("examples and other tools' files are left out, and named", () => {
    const app = folder({
      'config/default.json': { port: 1 },
      'config/mainnet.json': { port: 2, chain: 1 },
      'config/staging.json': { mail: 'a' },
      'config/prometheus.yml': 'scrape_configs: []',
      'config/config-example.js': 'export default { port: 3, sample: 1 }',
    })
    expect(app.out('init')).toMatch(
      /config-example\.js, as it is named as an example.*prometheus\.yml, as it shares no key/s,
    )
    expect(
      textOf(app)
        .match(/^ {2}\w+(?=:)/gm)
        .join(''),
    ).toBe('  port  chain  mail')
  })

  test('a variable for the page is public', () => {
    const app = folder({ '.env': 'NEXT_PUBLIC_STRIPE_KEY=pk_1\nVITE_API_KEY=abc\nSTRIPE_SECRET_KEY=hunter2' })
    app.out('init')
    expect(app.json('print --json')).toEqual({
      nextPublicStripeKey: 'pk_1',
      viteApiKey: 'abc',
      stripeSecretKey: '[secret]',
    })
  })

  test.each([
    [{ next: '*', dotenv: '*' }, "{ like: 'next' }", 'local'],
    [{ vite: '*' }, "{ like: 'vite' }", 'local'],
    [{ dotenv: '*', vite: '*' }, "{ like: 'dotenv' }", '${A}'],
    [{ dotenv: '*', 'dotenv-expand': '*' }, "{ files: '.env' }", 'shared'],
    [{}, "'cascade'", 'local'],
  ])('with %j, envFiles is %s', (dependencies, envFiles, b) => {
    const app = folder({
      'package.json': { type: 'module', dependencies },
      '.env': 'A=shared\nB=${A}',
      '.env.local': 'B=local',
    })
    app.out('init')
    expect(textOf(app)).toContain(`envFiles: ${envFiles},`)
    expect(app.json('print --json').b).toBe(b)
  })

  test('a file is read by the rules of its tool', () => {
    const app = folder({ 'package.json': { dependencies: { dotenv: '*' } }, '.env': 'not a line\nA=x#y\nB=$UNSET' })
    app.out('init')
    expect(app.json('print --json')).toEqual({ a: 'x', b: '$UNSET' })
  })

  test.each(['.env.example', '.env.sample', '.env.production'])('a %s that cannot be read stops it', (name) => {
    const app = folder({ [name]: 'A=1\nB="open' })
    expect(app.fails(1, 'init')).toContain(`${name}:2`)
    expect(readdirSync(app.dir).sort()).toEqual([name, 'package.json'])
  })
})

describe('isoconf.config.*', () => {
  const options = (port) => `export default { defaults: { port: ${port} } }`

  test('is what --config would name, unless a flag says otherwise', () => {
    const app = folder({ 'isoconf.config.mjs': options(1), 'other.js': options(2) })
    expect([app.out('get port'), app.out('get port --config other.js')]).toEqual(['1\n', '2\n'])
    expect(app.fails(1, 'get port --no-config')).toContain('there is no configuration')
  })

  test('two of them are refused', () => {
    const app = folder({ 'isoconf.config.js': options(1), 'isoconf.config.mjs': options(2) })
    expect(app.fails(2, 'get port')).toContain('both isoconf.config.js and isoconf.config.mjs')
  })
})
