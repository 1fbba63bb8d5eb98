// Writes each publishable tarball to release/, or to the folder given. `npm run build` must have run.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { runNpm } from './npm.js'

const root = join(import.meta.dirname, '..')
const release = resolve(process.argv[2] ?? join(root, 'release'))

/** Packs a copy without the workspace's scripts: npm warns of a `prepare` even in a tarball, where it never runs. */
function pack(folder) {
  const { scripts, devDependencies, overrides, ...manifest } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  )
  const copy = mkdtempSync(join(tmpdir(), 'isoconf-pack-'))
  try {
    for (const entry of [...manifest.files, 'README.md'])
      cpSync(join(folder, entry), join(copy, entry), { recursive: true })
    cpSync(join(root, 'LICENSE'), join(copy, 'LICENSE'))
    writeFileSync(join(copy, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
    runNpm(['pack', '--loglevel=error', '--pack-destination', release], { cwd: copy, stdio: 'inherit' })
  } finally {
    rmSync(copy, { recursive: true, force: true })
  }
}

mkdirSync(release, { recursive: true })
for (const old of readdirSync(release)) if (/^isoconf-.*\.tgz$/.test(old)) rmSync(join(release, old))
pack(root)
pack(join(root, 'packages/node-config'))
