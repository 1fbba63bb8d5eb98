import { isPlain } from '@isoconf/core'
import { absoluteList, type ConfigOptions, type EnvFilesOptions, inside, rootOf } from '@isoconf/node'

/** A file that shows which variables there are, and is not loaded. */
export const EXAMPLE_FILE: RegExp = /[.-](example|sample|template|dist)$/

/** Copies, templates and the files of other tools. */
const NO_ENVIRONMENT =
  /(^|[.-])(local|examples?|sample|template|te?mpl|tpl|dist|defaults?|schema|bak|backup|old|orig|save|tmp|encrypted|age|json|ya?ml|toml|[cm]?[jt]s|sh|md|txt)$/i

/** The names of `.env`, `.env.example` and the like in a folder. */
export function envFileNames(dir = '.'): string[] {
  const fs = process.getBuiltinModule('node:fs')
  // dotenvx keeps its private keys in .env.keys, and dotenv-vault its ciphertext in .env.vault.
  const isEnvFile = (name: string): boolean =>
    /^\.env([.-]|$)/.test(name) && !/\.(keys|vault|me|enc|gpg|swp)$/.test(name)
  return (fs.existsSync(`${dir}/`) ? fs.readdirSync(dir) : []).filter(
    (name) => isEnvFile(name) && fs.statSync(inside(dir, name), { throwIfNoEntry: false })?.isFile(),
  )
}

/** The environments that have a `.env.{env}` or a `.env.{env}.local`. */
export function envFileEnvironments(options: ConfigOptions): string[] {
  const names = envFileDirs(options, rootOf(options))
    .flatMap((dir) => envFileNames(dir))
    .flatMap((name) => /^\.env\.(\w[\w.-]*?)(?:\.local)?$/.exec(name)?.[1] ?? [])
  return [...new Set(names)].filter((name) => !NO_ENVIRONMENT.test(name))
}

/** The folders in which each environment may have a file of its own. */
function envFileDirs({ envFiles }: ConfigOptions, root: string | undefined): string[] {
  const { like, files, dirs = ['.'] }: EnvFilesOptions = isPlain(envFiles) ? envFiles : {}
  return envFiles === 'cascade' || (isPlain(envFiles) && !files && like !== 'dotenv') ? absoluteList(dirs, root) : []
}

/** Whether `envFiles: 'cascade'` reads a file in some environment. */
export function isLoadedEnvFile(name: string): boolean {
  const [isEnvFile, env] = /^\.env(?:\.(?!local$)(\w[\w.-]*?))?(?:\.local)?$/.exec(name) ?? []
  return isEnvFile !== undefined && (env === undefined || !NO_ENVIRONMENT.test(env))
}
