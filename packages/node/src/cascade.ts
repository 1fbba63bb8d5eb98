import { type CascadeFile, lastOfEach, pickFiles, shortPath } from '@isoconf/core'
import { inside } from './paths.js'

/** The files that exist, low to high: by name, then by extension in any case, then by directory. */
export function findFiles(
  names: readonly string[],
  extensions: readonly string[],
  dirs: readonly string[],
  list: (dir: string) => readonly string[] | undefined,
): CascadeFile[] {
  const found: (CascadeFile & { rank: number })[] = []
  for (const dir of lastOfEach(dirs)) {
    for (const entry of list(dir) ?? []) {
      const dot = entry.lastIndexOf('.')
      const name = entry.slice(0, dot)
      const rank = dot < 0 || !names.includes(name) ? -1 : extensions.indexOf(entry.slice(dot + 1).toLowerCase())
      if (rank >= 0) found.push({ file: inside(dir, entry), name, rank })
    }
  }
  return pickFiles(
    names,
    found.sort((a, b) => a.rank - b.rank),
  )
}

/** A warning for each file that would be read, but for the case of its name or a second ending that Windows hides. */
export function misnamedFiles(
  names: readonly string[],
  extensions: readonly string[],
  dirs: readonly string[],
  list: (dir: string) => readonly string[] | undefined,
): string[] {
  const warnings: string[] = []
  for (const dir of dirs) {
    for (const entry of list(dir) ?? []) {
      const [, stem = '', ending = ''] = /^(.+?)\.(\w+)(\.txt|\.\2)?$/.exec(entry.toLowerCase()) ?? []
      const name = extensions.includes(ending) && names.find((each) => each.toLowerCase() === stem)
      if (!name || names.includes(entry.slice(0, entry.lastIndexOf('.')))) continue
      warnings.push(`${shortPath(inside(dir, entry))} is not read. If it should be, name it ${name}.${ending}.`)
    }
  }
  return warnings
}
