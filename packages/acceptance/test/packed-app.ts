import { execFileSync, spawnSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { writeFiles } from '@isoconf/node/test/fixtures'
import { afterAll, beforeAll } from 'vitest'
import { runNpm } from '../../../scripts/npm.js'

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), '../../..')

/** Where a development dependency is installed, in whichever package of the workspace has it. */
export function installed(name) {
  const places = [ROOT, ...readdirSync(join(ROOT, 'packages')).map((each) => join(ROOT, 'packages', each))]
  return realpathSync(places.map((place) => join(place, 'node_modules', name)).find(existsSync) ?? name)
}

/**
 * An application outside the checkout, with the tarballs installed by npm, for the tests of one file. The drop-in is
 * installed under the name `config`. `link` adds development dependencies. The build must have run.
 */
export function packedApp({ link = [] } = {}) {
  let count = 0
  const app = {
    dir: '',
    /** A new folder of files inside the application, from which its packages resolve. */
    folder: (files = {}) =>
      writeFiles(join(app.dir, `case-${++count}`), { 'package.json': { type: 'module' }, ...files }),
    /** Runs a program with none of this machine's variables. Gives `status`, `stdout` and `stderr`. */
    run(cwd, [command, ...args], env = {}) {
      const PATH = [join(app.dir, 'node_modules/.bin'), dirname(process.execPath), process.env.PATH].join(delimiter)
      return spawnSync(command, args, { cwd, encoding: 'utf8', timeout: 100_000, env: { PATH, HOME: app.dir, ...env } })
    },
  }
  beforeAll(() => {
    app.dir = realpathSync(mkdtempSync(join(tmpdir(), 'isoconf-app-')))
    execFileSync(process.execPath, [join(ROOT, 'scripts/package.js'), app.dir])
    const tarballs = readdirSync(app.dir).map((file) => [
      file.includes('node-config') ? 'config' : 'isoconf',
      `file:${file}`,
    ])
    writeFileSync(
      join(app.dir, 'package.json'),
      JSON.stringify({ private: true, dependencies: Object.fromEntries(tarballs) }),
    )
    runNpm(['install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'], {
      cwd: app.dir,
    })
    for (const name of link) {
      mkdirSync(dirname(join(app.dir, 'node_modules', name)), { recursive: true })
      symlinkSync(installed(name), join(app.dir, 'node_modules', name), 'junction')
    }
  })
  afterAll(() => rmSync(app.dir, { recursive: true, force: true }))
  return app
}
