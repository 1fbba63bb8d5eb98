import { ConfigError } from '@isoconf/core'
import { Environment } from './environment.js'
import type { ConfigOptions } from './options.js'
import { absolute, inside } from './paths.js'

const VARIABLE = 'ISOCONF_ROOT'

interface Deno {
  readonly permissions: { querySync(asked: { name: 'env'; variable: string }): { state: string } }
}

/** A Deno program may list the variables that it can read, and need not list this one. */
function mayRead(variable: string): boolean {
  const { Deno } = globalThis as { Deno?: Deno }
  return !Deno || Deno.permissions.querySync({ name: 'env', variable }).state === 'granted'
}

/** Where relative paths start. `undefined` when nothing names a root, and they start at the working directory. */
export function rootOf(
  options: ConfigOptions,
  environment: Environment = new Environment(options),
): string | undefined {
  const variable = mayRead(VARIABLE) ? environment.setting(VARIABLE) : undefined
  const named = variable || options.root
  if (named === undefined) return undefined
  if (named === 'workspace') return foldersUpToWorkspace().at(-1)
  const root = absolute(named)
  if (process.getBuiltinModule('node:fs').existsSync(`${root}/`)) return root
  const wayOut = variable ? 'Correct ISOCONF_ROOT.' : 'Correct the "root" option, or set ISOCONF_ROOT.'
  throw new ConfigError('FILE_NOT_FOUND', `The root ${root} does not exist, or is a file. ${wayOut}`)
}

/** The working directory and each folder above it. */
export function foldersUpward(): string[] {
  const folders: string[] = []
  for (let dir = absolute('.'); dir !== folders.at(-1); dir = absolute('..', dir)) folders.push(dir)
  return folders
}

/** Those folders, as far as the workspace's root. Outside one, only the first. */
export function foldersUpToWorkspace(): string[] {
  const folders = foldersUpward()
  return folders.slice(0, Math.max(folders.findIndex(isWorkspace), 0) + 1)
}

function isWorkspace(dir: string): boolean {
  const { existsSync, readFileSync } = process.getBuiltinModule('node:fs')
  try {
    if (existsSync(inside(dir, 'pnpm-workspace.yaml'))) return true
    return Boolean(JSON.parse(readFileSync(inside(dir, 'package.json'), 'utf8').trimStart()).workspaces)
  } catch {
    return false // no package.json, or none that a package manager could read
  }
}
