import { ConfigError } from '@isoconf/core'
import { decode, parseDotenv } from '@isoconf/formats'
import { absolute, type NodePlatform, sharedReader } from '@isoconf/node'
import { warn } from '../output/terminal.js'
import { loadDraft } from '../project/draft.js'
import { EXAMPLE_FILE, isLoadedEnvFile } from '../project/env-file-names.js'
import type { EnvLoader } from './env-loader.js'

/** What the files say about one variable. */
export interface Seen {
  readonly values: string[]
  /** `.env` sets it, so it has a value in every environment and on every machine. */
  required: boolean
  /** It refers to another variable, so it may be any text elsewhere. */
  isComputed?: boolean
  description?: string | undefined
}

interface Assignment {
  readonly name: string
  readonly value: string
  readonly line: number
}

/** Fails for a file that a start would load, or an example. Any other name may be a script or a copy, and is skipped. */
export async function readVariables(files: readonly string[], loader: EnvLoader): Promise<Map<string, Seen>> {
  const variables = new Map<string, Seen>()
  for (const file of files) {
    try {
      const text = decode(sharedReader().read(absolute(file)) ?? new Uint8Array(), absolute(file))
      const lines = text.split('\n')
      for (const each of await assignmentsIn(file, text, loader, variables)) addTo(variables, each, file, lines)
    } catch (error) {
      if (!(error instanceof ConfigError) || isLoadedEnvFile(file) || EXAMPLE_FILE.test(file)) throw error
      warn(`The schema leaves out a file that does not load. ${error.message}`)
    }
  }
  return variables
}

async function assignmentsIn(
  file: string,
  text: string,
  { envFiles }: EnvLoader,
  earlier: ReadonlyMap<string, Seen>,
): Promise<readonly Assignment[]> {
  const like = typeof envFiles === 'object' ? envFiles.like : undefined
  if (like) {
    const { platform } = await loadDraft({ dirs: [], vars: {}, envFiles: { like, files: file }, onWarning() {} })
    return (platform as NodePlatform).envFiles?.reading.lines ?? []
  }
  const lookUp = (name: string): string => earlier.get(name)?.values[0] ?? ''
  const assigned = parseDotenv(text, absolute(file), (name) => process.env[name], lookUp)
  return Array.from(assigned, ([name, found]) => ({ name, ...found }))
}

function addTo(variables: Map<string, Seen>, { name, value, line }: Assignment, file: string, lines: string[]): void {
  const seen = variables.get(name) ?? { values: [], required: false }
  variables.set(name, seen)
  if (value !== '') seen.values.push(value)
  if (/^[^#]*\$[{\w]/.test(lines[line - 1] ?? '')) seen.isComputed = true
  // An empty value in a higher file unsets the variable.
  if (file === '.env') seen.required = value !== ''
  else if (value === '' && !EXAMPLE_FILE.test(file)) seen.required = false
  // Only an example is meant to be read by others. A comment in .env may hold an old password.
  if (EXAMPLE_FILE.test(file)) seen.description ??= /^\s*#+\s*(\w[^=]*)$/.exec(lines[line - 2] ?? '')?.[1]?.trim()
}
