import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { cliApp } from '../../test/cli-app.js'

const project = cliApp()

const FILES = {
  'isoconf.config.mjs': `import { port, z } from 'isoconf/schema'
    import { envVars } from 'isoconf/sources'
    export default {
      root: 'workspace', dirs: [], envFiles: 'cascade', sources: [envVars()],
      schema: z.object({
        db: z.object({ password: z.string(), port: port().default(5432), hosts: z.array(z.string()).default(['a']) }),
        mail: z.object({ token: z.string() }),
      }),
    }`,
  'pnpm-workspace.yaml': '',
  '.env': 'DB_PASSWORD=hunter2\nMAIL_TOKEN=t\nOTHER=file\nBOTH=file',
  'apps/api/package.json': {},
}
const show = (...names) => ['--', 'node', '-p', `[${names.map((name) => `process.env.${name}`)}].join(' ')`]

test('the command gets real variables, those of the files, and exported settings', () => {
  const exported = ['--export', 'PGPORT=db.port', 'HOSTS=db.hosts', '--export', 'PGPASSWORD=db.password']
  const { stdout, stderr } = project(FILES).run(
    ['run', ...exported, ...show('OTHER', 'BOTH', 'PGPORT', 'HOSTS', 'PGPASSWORD')],
    { BOTH: 'real' },
  )
  expect([stdout, stderr]).toEqual(['file real 5432 ["a"] hunter2\n', ''])
})

test.each([[[]], [['--only', 'file']]])(
  'a declared path of a .env file reaches the command absolute, with %j',
  (only) => {
    const app = project({
      'isoconf.config.mjs': `import { filePath, setting, z } from 'isoconf/schema'
      const path = (variable, schema = filePath()) => setting(schema, { variable })
      const schema = z.object({ file: path('FILE'), all: path('ALL', z.array(filePath())), real: path('REAL'), url: path('URL', z.string()) })
      export default { dirs: [], envFiles: 'etc/.env', schema }`,
      'etc/.env': 'FILE=./db.sqlite\nALL=a,b\nURL=./x',
    })
    const etc = (name) => join(app.dir, 'etc', name)
    expect(app.out(['run', ...only, ...show('FILE', 'ALL', 'REAL', 'URL')], { REAL: 'r' })).toBe(
      `${etc('db.sqlite')} ${JSON.stringify([etc('a'), etc('b')])} r ./x\n`,
    )
  },
)

test('each variable of a family gets its own path, and the others stay as they are', () => {
  const app = project({
    'isoconf.config.mjs': `import { filePath, setting, z } from 'isoconf/schema'
      const store = z.object({ a: z.string(), dir: filePath(), more: z.object({ dir: filePath() }) })
      export default { dirs: [], envFiles: 'etc/.env', schema: z.object({ store: setting(store, { variable: 'S_*' }) }) }`,
    'etc/.env': `S_A=a\nS_DIR=d\nS_MORE='{"dir":"m"}'`,
  })
  const etc = (name) => join(app.dir, 'etc', name)
  expect(app.out(['run', ...show('S_A', 'S_DIR', 'S_MORE')])).toBe(
    `a ${etc('d')} ${JSON.stringify({ dir: etc('m') })}\n`,
  )
})

test('a bad configuration starts nothing, unless --only leaves the fault out', () => {
  const app = project({ ...FILES, '.env': 'DB_PASSWORD=hunter2\nDB_PORT=6432' })
  expect(app.fails(1, ['run', ...show('A')])).toContain('MAIL')
  expect(app.out(['run', '--only', 'db', '--export', 'P=db.port', 'H=db.hosts', ...show('P', 'H')])).toBe(
    '6432 ["a"]\n',
  )
  expect(app.fails(1, ['run', '--only', 'db', ...show('A')], { DB_PORT: '99999' })).toContain('db.port')
  expect(app.fails(1, ['run', '--only', 'db', '--export', 'T=mail.token', ...show('A')])).toContain('mail')
  expect(app.fails(1, ['run', '--only', 'bd', ...show('A')])).toContain('Did you mean "db"')
})

test('input, arguments and the exit code pass through, and no shell reads them', () => {
  const app = project({
    ...FILES,
    'echo.cjs': 'console.log(process.argv.slice(2).join("|"), require("fs").readFileSync(0, "utf8")); process.exit(7)',
  })
  expect(app.sh(`printf in | isoconf run -- node echo.cjs '$OTHER; *' --env x --help -- -e || echo $?`)).toBe(
    '$OTHER; *|--env|x|--help|--|-e in\n7\n',
  )
})

test('wrong calls, and commands that cannot start', () => {
  const app = project({ ...FILES, 'plain.txt': '' })
  expect(app.fails(127, 'run -- no-such-tool')).toContain('there is no command "no-such-tool"')
  expect(app.fails(126, 'run -- ./plain.txt')).toContain('cannot be started')
  for (const line of ['run', 'run node -e 1', 'run --only db node', 'run node -- x'])
    expect(app.fails(2, line)).toContain('after --')
  expect(app.fails(2, 'run --export db.url -- node')).toContain('NAME=path')
})

test("from a folder below, it finds the options and the project's tools", () => {
  const app = project({
    ...FILES,
    'node_modules/.bin/tool': '#!/bin/sh\necho $OTHER',
    'apps/own/config/default.json': { a: 1 },
  })
  chmodSync(join(app.dir, 'node_modules/.bin/tool'), 0o755)
  expect(app.sh('cd apps/api && isoconf run -- tool 2>&1')).toBe('Using ../../isoconf.config.mjs.\nfile\n')
  expect(app.sh('cd apps/own && isoconf print 2>&1')).toBe('a: 1\n')
  expect(app.sh('rm pnpm-workspace.yaml && cd apps/api && isoconf print 2>&1 || true')).toContain(
    'there is no configuration',
  )
})

/** Counts the signals that arrive before its input says to stop. */
const SERVER = `let count = 0
  for (const signal of process.argv.slice(2)) process.on(signal, () => console.log('got', ++count))
  process.stdin.on('data', () => { console.log('in all', count); process.exit(3) })
  console.log('ready')`

function started(command) {
  const app = project({ ...FILES, 'server.cjs': SERVER })
  const PATH = app.sh('printf %s "$PATH"')
  const child = spawn(command[0], command.slice(1), { cwd: app.dir, env: { PATH }, detached: true })
  onTestFinished(() => child.stdin.destroy())
  let output = ''
  child.stdout.on('data', (text) => (output += text))
  const says = (text) => expect.poll(() => output, { timeout: 30_000 }).toContain(text)
  return { child, says, ended: once(child, 'exit') }
}

test.each(['SIGTERM', 'SIGINT'])('%s reaches the command, and run waits for it', async (signal) => {
  const { child, says, ended } = started(['isoconf', 'run', '--', 'node', 'server.cjs', signal])
  await says('ready')
  child.kill(signal)
  await says('got 1')
  child.stdin.write('stop\n')
  expect(await ended).toEqual([3, null])
})

test('a command that dies of a signal ends run in the same way', async () => {
  const { child, says, ended } = started(['isoconf', 'run', '--', 'node', 'server.cjs'])
  await says('ready')
  child.kill('SIGTERM')
  expect(await ended).toEqual([null, 'SIGTERM'])
})

const hasScript = String(spawnSync('script', ['--version']).stdout).includes('util-linux')

test.runIf(hasScript)('Ctrl-C on a terminal reaches the command once', async () => {
  const { child, says, ended } = started(['script', '-qec', 'exec isoconf run -- node server.cjs SIGINT', '/dev/null'])
  await says('ready')
  child.stdin.write('\x03')
  await says('got 1')
  child.stdin.write('stop\n')
  await says('in all 1')
  expect(await ended).toEqual([3, null])
})
