// What follows from a library's description.

import { loadSecrets } from '../late.js'
import type { Shape } from '../layers/standard-schema.js'
import type { LibraryPath } from '../layers/state.js'
import { type Check, isString } from '../load/check-options.js'
import { type ModuleDescription, withoutVersion } from '../load/module-description.js'
import { presentName, renamingsOf } from '../load/renamings.js'
import { marksSecret, wantedByLibrary } from '../shape/shapes-at.js'
import { ByPath } from '../tree/by-path.js'
import { once } from '../tree/once-per.js'
import { type Keys, lookUp, toKeys } from '../tree/path.js'
import type { Tree } from '../tree/tree.js'
import { lineageOf } from './extension.js'

export const VERSION: Check = ['a string such as "1.2.0"', (value) => isString(value) && value !== '']

/** Where a module stands in a tree: as the tree spells its name, or else nested at the dots. */
export function sectionOf(tree: unknown, name: string): Keys {
  return lookUp(tree, name)?.keys ?? toKeys(name)
}

/** `mailer`, `mailer:1`, `mailer:1.2` and so on. */
export function sectionNames(name: string, version: string | undefined): string[] {
  const segments = version?.split('.') ?? []
  return [name, ...segments.map((_, index) => `${name}:${segments.slice(0, index + 1).join('.')}`)]
}

/** Makes the function that tells what some libraries want at a path of the application's tree. */
export function wantedByLibraries(libraries: readonly ModuleDescription[], tree: Tree): (keys: Keys) => Shape[] {
  const [sections, nextKeys] = [new ByPath<{ library: ModuleDescription; depth: number }>(), new ByPath<string>()]
  for (const library of libraries) {
    const section = sectionOf(tree, library.name)
    sections.add(section, { library, depth: section.length })
    for (const [depth, key] of section.entries()) nextKeys.add(section.slice(0, depth), key)
  }
  return (keys) => [
    ...(nextKeys.get(keys).length > 0 ? [{ type: 'object', keys: nextKeys.get(keys) }] : []),
    ...sections.along(keys).flatMap(({ library, depth }) => wantedByLibrary(library, keys.slice(depth))),
  ]
}

/** Makes the test of whether a library marks one of its paths as secret, under its present name or an old one. */
export function marksOf(library: ModuleDescription): (keys: Keys) => boolean {
  const paths = once(() => loadSecrets().secretPaths(library.secrets ?? []))
  const renamings = renamingsOf(library)
  const marksPresent = (keys: Keys): boolean =>
    paths().marks(keys) || lineageOf(library).some(({ schema }) => marksSecret(schema, keys))
  return (keys) => marksPresent(keys) || marksPresent(presentName(keys, renamings))
}

/** Makes the function that finds the libraries whose section, or version section, holds a path of the application. */
export function libraryFinder(libraries: readonly ModuleDescription[]): (keys: Keys) => LibraryPath[] {
  const byName = new ByPath<Omit<LibraryPath, 'keys'>>()
  for (const library of libraries) {
    const entry = { schema: library.schema, marks: marksOf(library) }
    for (const section of sectionNames(library.name, library.version)) byName.add([section], entry)
  }
  return (keys) =>
    keys.flatMap((key, index) => {
      const named = (last: string): readonly Omit<LibraryPath, 'keys'>[] =>
        byName.get([[...keys.slice(0, index), last].join('.')])
      const found = [...new Set([...named(key), ...named(withoutVersion(key))])]
      return found.map((library) => ({ ...library, keys: keys.slice(index + 1) }))
    })
}
