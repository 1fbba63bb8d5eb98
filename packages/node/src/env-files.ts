import { envNames, isSecretVariable, listSome, type Severity, shortPath } from '@isoconf/core'
import { decode, parseDotenv } from '@isoconf/formats'
import type { Environment } from './environment.js'
import type { ConfigOptions } from './options.js'
import { absolute, absoluteList, inside } from './paths.js'
import type { Reader } from './snapshot.js'

/** Fills in variables from `.env` files. The warnings wait, since a file may say whether they are errors. */
export function readEnvFiles(
  options: ConfigOptions,
  environment: Environment,
  reader: Reader,
  dirs: () => readonly string[],
): [message: string, severity: Severity][] {
  const problems = fillVariables(options, environment, reader, dirs).map((message): [string, Severity] => [
    message,
    'strict',
  ])
  const ofBun = bunWarning(options, environment)
  return ofBun ? [...problems, [ofBun, 'warning']] : problems
}

/** Gives a warning for each named file that is missing. */
function fillVariables(
  { envFiles, env }: ConfigOptions,
  environment: Environment,
  reader: Reader,
  dirs: () => readonly string[],
): string[] {
  if (!envFiles) return []
  const filled = new Map<string, string>()
  const secretTexts = new Set<string>()
  Object.assign(environment, { filled, secretTexts })
  /** What each file that was read sets, low to high. */
  const byFile = new Map<string, ReadonlyMap<string, { readonly value: string }>>()
  let hasReferences = false
  function fillFrom(file: string, fromAbove?: (name: string) => string | undefined): boolean {
    const bytes = reader.read(file)
    if (!bytes) return false
    const text = decode(bytes, file)
    const parsed = parseDotenv(
      text,
      file,
      (name) => environment.realVariable(name) ?? fromAbove?.(name),
      (name) => filled.get(name),
    )
    byFile.set(file, parsed)
    const used = Array.from(text.matchAll(/\$\{?(\w+)/g), ([, name = '']) => name)
    hasReferences ||= text.includes('$')
    const lines = text.split('\n')
    for (const [name, { value }] of parsed) filled.set(name, value)
    const secrets = [...new Set(used)].filter(isSecretVariable).map((name) => environment.variable(name))
    for (const { value, line } of parsed.values()) {
      const expands = value.includes('\n') || lines[line - 1]?.includes('$')
      if (expands && secrets.some((secret) => secret && value.includes(secret))) secretTexts.add(value)
    }
    return true
  }
  // A directory named .env is usually a Python virtual environment, so it is skipped.
  const fillUnlessDirectory = (file: string): unknown => reader.list(file) ?? fillFrom(file)
  if (envFiles === 'cascade') {
    const chosen = () => envNames(env ?? environment.setting('NODE_CONFIG_ENV') ?? environment.setting('NODE_ENV'))
    const warnings = readCascade(fillUnlessDirectory, chosen)
    if (hasReferences && byFile.size > 1) followOverrides(byFile, filled, fillFrom)
    return warnings
  }
  if (envFiles !== true) {
    const missing = absoluteList(envFiles).filter((file) => !fillFrom(file))
    return missing.map((file) => `The file ${shortPath(file)} in envFiles does not exist. Create it, or leave it out.`)
  }
  // The working directory's comes first, since it may set NODE_CONFIG_DIR.
  const first = absolute('.env')
  fillUnlessDirectory(first)
  for (const dir of dirs()) if (inside(dir, '.env') !== first) fillUnlessDirectory(inside(dir, '.env'))
  return []
}

/**
 * Reads the files again until each reference gives the value that wins, also where a higher file sets it. References
 * that go in a circle never settle, so they keep the values of the first reading.
 */
function followOverrides(
  byFile: ReadonlyMap<string, ReadonlyMap<string, unknown>>,
  filled: Map<string, string>,
  fill: (file: string, fromAbove?: (name: string) => string | undefined) => unknown,
): void {
  const files = [...byFile.keys()]
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = new Map(filled)
    filled.clear()
    for (const [index, file] of files.entries()) {
      const isSetAbove = (name: string): boolean => files.slice(index + 1).some((each) => byFile.get(each)?.has(name))
      fill(file, (name) => (isSetAbove(name) ? before.get(name) : undefined))
    }
    if ([...filled].every(([name, value]) => before.get(name) === value)) return
  }
  filled.clear()
  for (const file of files) fill(file)
}

const MOST_ROUNDS = 5

/** `.env` and `.env.local` come first, since they may name the environment. */
function readCascade(fill: (file: string) => unknown, chosen: () => readonly string[]): string[] {
  for (const name of ['.env', '.env.local']) fill(absolute(name))
  const names = chosen()
  for (const end of ['', '.local']) for (const env of names) fill(absolute(`.env.${env}${end}`))
  const [before, after] = [names.join(), chosen().join()]
  if (before === after) return []
  const cause = `.env.${names[0]} or another file of the environment "${before}" changes the environment to "${after}".`
  return [`${cause} Set NODE_ENV in .env, or outside these files.`]
}

/** Bun reads .env files into `process.env` by rules of its own, and a variable there wins over those of `envFiles`. */
function bunWarning({ vars = process.env }: ConfigOptions, { filled }: Environment): string | undefined {
  if (!filled || !process.versions.bun || vars !== process.env || process.execArgv.includes('--no-env-file')) return
  const names = [...filled].flatMap(([name, value]) => ((vars[name] ?? value) === value ? [] : [name]))
  if (names.length === 0) return
  const cause = `${listSome(names, 4)}: the value is not that of the .env files. Bun may have read those itself, by other rules.`
  return `${cause} Start Bun with --no-env-file.`
}
