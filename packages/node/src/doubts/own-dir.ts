import { child, isPlain, lookUp, shortPath, toJson } from '@isoconf/core'
import { inside } from '../paths.js'
import type { Reader } from '../snapshot.js'

/**
 * Once a library is bundled, the path to its own config directory may lead to the application's. A library that runs
 * as an application has the same directory twice as well, so there must be another sign: a section or a package name.
 */
export function takenForOwnDir(name: string, dir: string, tree: unknown, reader: Reader): string | undefined {
  const letters = (text: unknown): string =>
    String(text)
      .toLowerCase()
      .replace(/[^a-z\d]/g, '')
  const packageName = child(toJson(String(reader.read(inside(dir, '../package.json')))), 'name')
  if (!isPlain(lookUp(tree, name)?.value) && (!packageName || letters(packageName).includes(letters(name))))
    return undefined
  return `The library ${name} takes ${shortPath(dir)} for its own directory, but that seems to be the application's. A library that may be bundled should use defineModule() instead of "dir".`
}
