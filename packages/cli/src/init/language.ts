import { ConfigError, child } from '@isoconf/core'
import { parseFileAsync } from '@isoconf/formats'
import { absolute } from '@isoconf/node'
import { dependsOn, readManifest } from './manifest.js'

/** How a project's options file is written. */
export interface Language {
  readonly name: string
  /** What the application writes in its `import` or `require`. */
  readonly specifier: string
  readonly syntax: 'typescript' | 'module' | 'commonjs'
  /** Set for a TypeScript project that gets JavaScript. */
  readonly lacksLoader?: boolean
}

/** The project's own language and module system. TypeScript only if the command can load it here. */
export async function chooseLanguage(): Promise<Language> {
  const fs = process.getBuiltinModule('node:fs')
  const usesTypeScript = fs.existsSync('tsconfig.json') || dependsOn('typescript')
  const isModule = child(readManifest(), 'type') === 'module'
  if (usesTypeScript && (await loadsTypeScript())) {
    return { name: 'isoconf.config.ts', specifier: `./isoconf.config.${importEnding()}`, syntax: 'typescript' }
  }
  const isCommonJs = !isModule && !usesTypeScript && hasScripts()
  const name = `isoconf.config.${isModule || isCommonJs ? 'js' : 'mjs'}`
  return { name, specifier: `./${name}`, syntax: isCommonJs ? 'commonjs' : 'module', lacksLoader: usesTypeScript }
}

/** Node.js runs TypeScript only by its real name, and `tsc` takes that name only when it is told to. */
function importEnding(): string {
  const fs = process.getBuiltinModule('node:fs')
  if (!fs.existsSync('tsconfig.json')) return 'ts'
  const allows = /^(?!\s*\/\/).*"(allowImportingTsExtensions|rewriteRelativeImportExtensions)"\s*:\s*true/m
  return allows.test(fs.readFileSync('tsconfig.json', 'utf8')) ? 'ts' : 'js'
}

async function loadsTypeScript(): Promise<boolean> {
  try {
    await parseFileAsync(Buffer.from('export default {} satisfies object'), absolute('isoconf.config.ts'))
    return true
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
    return false
  }
}

/** Whether there is code yet. A package.json alone says little, since npm writes one without being asked. */
function hasScripts(): boolean {
  const fs = process.getBuiltinModule('node:fs')
  return ['.', 'src', 'lib', 'server', 'app'].some(
    (dir) =>
      fs.statSync(dir, { throwIfNoEntry: false })?.isDirectory() &&
      fs.readdirSync(dir).some((name) => /\.c?js$/.test(name)),
  )
}
