import { absolute, foldersUpToWorkspace, inside } from '@isoconf/node'
import { WrongCall } from '../failure.js'
import { note } from '../output/terminal.js'

const NAMES = ['ts', 'mts', 'js', 'mjs', 'cjs'].map((ending) => `isoconf.config.${ending}`)

/** The `isoconf.config.*` of a folder, as an absolute path. */
export function findOptionsFile(dir = '.'): string | undefined {
  const found = NAMES.filter((name) => process.getBuiltinModule('node:fs').existsSync(inside(dir, name)))
  // `tsc` may write a .js beside its .ts. The source is the one that is up to date.
  const [name, ...others] = found.filter((each) => !/js$/.test(each) || !found.includes(each.replace(/js$/, 'ts')))
  if (others.length > 0) {
    throw new WrongCall(`there are both ${name} and ${others.join(' and ')}. Remove one, or choose with --config.`)
  }
  return name && absolute(name, dir)
}

/** The nearest `isoconf.config.*` above the working directory, as far as the workspace's root. It says which it took. */
export function findOptionsFileAbove(): string | undefined {
  for (const dir of foldersUpToWorkspace().slice(1)) {
    const file = findOptionsFile(dir)
    if (!file) continue
    note(`Using ${process.getBuiltinModule('node:path').relative('.', file)}.`)
    return file
  }
  return undefined
}
