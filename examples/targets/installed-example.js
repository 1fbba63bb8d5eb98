import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { basename, delimiter, dirname, join, relative, resolve, sep } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest'

/** No tool may report its use or look for an update. */
const OFFLINE = {
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  DENO_NO_UPDATE_CHECK: '1',
  npm_config_update_notifier: 'false',
  NO_COLOR: '1',
}

/** What the tests plant, and then search for. */
export const SECRET = 'planted-7Qm2xKv9Lw4'

/** A pattern for the secret as it is, and in base64 at each of the three offsets that it may have. */
export const ANY_SPELLING = new RegExp(
  [SECRET, ...[0, 1, 2].map((offset) => btoa(SECRET.slice(offset)).slice(0, 20))].join('|'),
)

/** Starts a shell command in a process group of its own. `output` grows as it prints. */
function launch(command, cwd, env) {
  const child = spawn(command, { cwd, env, shell: true, detached: true, stdio: ['ignore', 'pipe', 'pipe'] })
  const job = {
    output: '',
    ended: once(child, 'close').then(([status]) => status),
    /** It asks first, since a dev server has a lock to give back. */
    async stop() {
      for (const signal of ['SIGTERM', 'SIGKILL']) {
        try {
          process.kill(-child.pid, signal)
        } catch {} // it has ended
        await Promise.race([job.ended, setTimeout(5000, undefined, { ref: false })])
      }
    },
  }
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (job.output += text))
  return job
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/**
 * A copy of an example outside the checkout, with the packed isoconf installed, for the tests of one file. Only the
 * install sees this machine's variables.
 */
export function installedExample(name, install = 'npm install --prefer-offline --no-audit --no-fund') {
  const top = realpathSync(mkdtempSync(join(tmpdir(), `isoconf-${name}-`)))
  const dir = join(top, 'app')
  const PATH = [join(dir, 'node_modules/.bin'), dirname(process.execPath), process.env.PATH].join(delimiter)
  const start = (command, vars, cwd = dir) => {
    const job = launch(command, cwd, { PATH, HOME: top, ...OFFLINE, ...vars })
    onTestFinished(job.stop)
    return job
  }

  const app = {
    dir,
    read: (file) => readFileSync(resolve(dir, file), 'utf8'),

    /** The text of all files below a folder. */
    readAll: (folder) =>
      readdirSync(resolve(dir, folder), { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => app.read(join(entry.parentPath, entry.name)))
        .join('\n'),

    /** All files of the example, and all that its tools wrote, but for its packages. */
    files: () =>
      readdirSync(dir, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => relative(dir, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
        .filter((file) => !/^node_modules\/(?!\.vite|\.cache)/.test(file))
        .sort(),

    filesWithSecret: () => app.files().filter((file) => ANY_SPELLING.test(readFileSync(join(dir, file), 'latin1'))),

    /** Builds with the secret in a variable, in `.env.local` and in `local.yaml`. Nothing written or printed may hold it. */
    async expectCleanBuild(command, config = 'config') {
      const planted = { '.env.local': `DB_PASSWORD=${SECRET}`, [`${config}/local.yaml`]: `db: { password: ${SECRET} }` }
      for (const [file, text] of Object.entries(planted)) app.write(file, text)
      expect(await app.run(command, { DB_PASSWORD: SECRET })).not.toMatch(ANY_SPELLING)
      expect(app.filesWithSecret()).toEqual(Object.keys(planted).sort())
    },

    /** Writes a file. At the end of the test it is as it was. */
    write(file, text) {
      const path = join(dir, file)
      mkdirSync(dirname(path), { recursive: true })
      const before = readdirSync(dirname(path)).includes(basename(path)) ? app.read(file) : undefined
      onTestFinished(() => (before === undefined ? rmSync(path, { force: true }) : writeFileSync(path, before)))
      writeFileSync(path, text)
    },

    edit(file, from, to) {
      expect(app.read(file)).toContain(from)
      app.write(file, app.read(file).replace(from, to))
    },

    /** Copies a built folder to where no `node_modules` or `config` lies above it. Gives the new path. */
    deploy(folder) {
      const target = mkdtempSync(join(top, 'deployed-'))
      cpSync(join(dir, folder), target, { recursive: true, verbatimSymlinks: true })
      return target
    },

    /** Runs a command that must succeed, and gives what it printed. */
    async run(command, vars, cwd) {
      const job = start(command, vars, cwd)
      expect(await job.ended, `${command}\n${job.output}`).toBe(0)
      return job.output.trim()
    },

    /** Runs a command that must fail, and gives what it printed. */
    async fail(command, vars, cwd) {
      const job = start(command, vars, cwd)
      expect(await job.ended, `${command}\n${job.output}`).not.toBe(0)
      return job.output
    },

    /** Starts a server on `$PORT` for the rest of the test, and waits until it answers. */
    async serve(command, vars, cwd) {
      const PORT = await freePort()
      const job = start(command, { PORT, ...vars }, cwd)
      const url = `http://127.0.0.1:${PORT}`
      const get = (path = '/') => fetch(url + path)
      let hasEnded = false
      job.ended.then(() => (hasEnded = true))
      await expect.poll(() => hasEnded || get().then(Boolean), { message: command }).toBe(true)
      expect(hasEnded, `${command}\n${job.output}`).toBe(false)
      return { url, get, job, text: async (path) => (await get(path)).text() }
    },
  }

  beforeAll(async () => {
    const filter = (path) => !/^(node_modules|dist|\.next|.*-lock\..*|.*\.test\.js)$/.test(basename(path))
    cpSync(join(import.meta.dirname, name), dir, { recursive: true, filter })
    for (const file of readdirSync(dir, { recursive: true }).filter((each) => basename(each) === 'package.json')) {
      const manifest = JSON.parse(app.read(file))
      if (manifest.dependencies?.isoconf) manifest.dependencies.isoconf = `file:${inject('tarball')}`
      writeFileSync(join(dir, file), JSON.stringify(manifest))
    }
    const job = launch(install, dir, { ...process.env, ...OFFLINE })
    expect(await job.ended, job.output).toBe(0)
  })
  afterAll(() => rmSync(top, { recursive: true, force: true, maxRetries: 5 }))
  return app
}
