// Finds the libraries whose package.json has `"isoconf": { "module": "./settings.js" }`.

import {
  child,
  isModuleDescription,
  isPlain,
  isWrapper,
  labelOf,
  type Module,
  type ModuleDescription,
  sameData,
  shortPath,
  type Tree,
  toJson,
} from '@isoconf/core'
import { warn } from '../output/terminal.js'
import { isModuleFile, runModule } from './run-module.js'

const fs = process.getBuiltinModule('node:fs')
const path = process.getBuiltinModule('node:path')

interface Package {
  readonly dir: string
  readonly manifest: Tree
}

/** Each definition that was found, and the name of its package. */
const packageNames = new Map<ModuleDescription, string>()

/** A library as the command names it. A wrapper has no name of its own, so it gets that of its package. */
export function titleOf({ library: { label, definition } }: Module): string {
  const found =
    definition && isWrapper(definition) && [...packageNames].find(([each]) => isSameLibrary(each, definition))
  return found ? `${label.slice(0, -1)} by ${found[1]})` : label
}

/** Whether two definitions are one library. Wrappers share a label, so what they say tells them apart. */
export function isSameLibrary(a: ModuleDescription, b: ModuleDescription): boolean {
  const said = ({ defaults, variables, secrets, renamed }: ModuleDescription): unknown[] => [
    defaults,
    variables,
    secrets,
    renamed,
  ]
  return labelOf(a) === labelOf(b) && (!isWrapper(a) || sameData(said(a), said(b)))
}

/** The definitions of the package around the working directory and of all that it depends on, each version once. */
export async function installedDefinitions(): Promise<ModuleDescription[]> {
  let found: ModuleDescription[] = []
  for (const each of packagesFrom(process.cwd())) {
    const file = child(each.manifest.isoconf, 'module')
    if (file === undefined) continue
    try {
      for (const definition of await definitionsIn(each.dir, file)) {
        found = [...found.filter((other) => !isSameLibrary(other, definition)), definition]
        packageNames.set(definition, String(each.manifest.name ?? shortPath(each.dir)))
      }
    } catch (error) {
      const { name = shortPath(each.dir), version = '' } = each.manifest
      warn(
        `The settings of the package ${`${name} ${version}`.trim()} did not load, and are left out. ${(error as Error).message}`,
      )
    }
  }
  return found.sort((a, b) => labelOf(a).localeCompare(labelOf(b), 'en', { numeric: true }))
}

async function definitionsIn(dir: string, named: unknown): Promise<ModuleDescription[]> {
  const file = path.resolve(dir, String(named))
  if (!file.startsWith(dir + path.sep) || !isModuleFile(file) || !fs.existsSync(file)) {
    throw new Error(`"isoconf.module" in its package.json names no JavaScript file of the package.`)
  }
  const { value, exports } = await runModule(file)
  const exported = [value, ...Object.values(Object(exports))].flat()
  const definitions = exported.filter((each) => isModuleDescription(each) && 'getConfig' in each) as ModuleDescription[]
  if (definitions.length === 0) throw new Error(`${shortPath(file)} exports nothing that defineModule() returned.`)
  return definitions
}

/** Follows `dependencies` as Node.js resolves them, which covers npm's layout, pnpm's links and workspaces. */
function packagesFrom(start: string): Iterable<Package> {
  const root = ancestorsOf(start).map(packageIn).find(Boolean)
  const packages = new Map(root ? [[root.dir, root]] : [])
  // A Map's iterator also visits what is added on the way.
  for (const { dir, manifest } of packages.values()) {
    for (const name of [manifest.dependencies, manifest.optionalDependencies].flatMap((list) =>
      Object.keys(Object(list)),
    )) {
      const home = ancestorsOf(dir)
        .map((above) => path.join(above, 'node_modules', name))
        .find((each) => fs.existsSync(each))
      const real = home && fs.realpathSync(home)
      const next = real && !packages.has(real) ? packageIn(real) : undefined
      if (next) packages.set(next.dir, next)
    }
  }
  return packages.values()
}

function ancestorsOf(dir: string): string[] {
  return path.dirname(dir) === dir ? [dir] : [dir, ...ancestorsOf(path.dirname(dir))]
}

function packageIn(dir: string): Package | undefined {
  try {
    const manifest = toJson(fs.readFileSync(path.join(dir, 'package.json'), 'utf8').replace(/^\ufeff/, ''))
    return isPlain(manifest) ? { dir, manifest } : undefined
  } catch {
    return undefined
  }
}
