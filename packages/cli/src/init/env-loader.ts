import type { EnvFilesOptions } from '@isoconf/node'
import { dependsOn } from './manifest.js'

/** How the project's `.env` files are to be read. */
export interface EnvLoader {
  /** The tool that reads them today. */
  readonly tool: string | undefined
  readonly envFiles: 'cascade' | EnvFilesOptions
  /** `envFiles` as a line of the options. */
  readonly line: string
  /** It reads no other file than `.env`. */
  readonly readsOneFile?: boolean
}

const like = (name: NonNullable<EnvFilesOptions['like']>, tool: string): EnvLoader => ({
  tool,
  envFiles: { like: name },
  line: `envFiles: { like: '${name}' }, // the .env files, as ${tool} reads them`,
  readsOneFile: name === 'dotenv',
})

/** By the rules of the tool that package.json shows, so that each variable keeps its value. */
export function chooseEnvLoader(): EnvLoader {
  const names = process.getBuiltinModule('node:fs').readdirSync('.')
  if (dependsOn('next')) return like('next', 'Next.js')
  // A server that uses dotenv may have Vite only for its tests.
  if (dependsOn('vite') && (!dependsOn('dotenv') || names.some((name) => name.startsWith('vite.config.'))))
    return like('vite', 'Vite')
  if (dependsOn('dotenv-expand')) {
    const line = "envFiles: { files: '.env' }, // with its references expanded"
    return { tool: 'dotenv-expand', envFiles: { files: '.env' }, line, readsOneFile: true }
  }
  if (dependsOn('dotenv')) return like('dotenv', 'dotenv')
  const line = "envFiles: 'cascade', // .env, .env.local, .env.{env} and .env.{env}.local"
  return { tool: undefined, envFiles: 'cascade', line }
}
