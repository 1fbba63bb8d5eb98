// Which `.env` files an instance reads, and how their lines become its variables.

import { BOOLEAN, checkOptions, envNames, isPlain, isString, listSome, oneOrListOf, shortPath } from '@isoconf/core'
import { decode } from '@isoconf/formats'
import type { Environment } from '../environment.js'
import { loadLike } from '../late.js'
import { type ConfigOptions, type EnvFilesOptions, isPaths } from '../options.js'
import { absolute, absoluteList } from '../paths.js'
import type { Reader } from '../snapshot.js'
import { ownRules } from './own-rules.js'
import { ReadEnvFiles } from './read-env-files.js'
import type { EnvText, Reading } from './reading.js'

interface Start {
  readonly environment: Environment
  readonly reader: Reader
  readonly root: string | undefined
  /** The config directories, by the variables so far. */
  findDirs(): readonly string[]
}

/** The variables that choose further files. */
const CHOOSERS = ['NODE_ENV', 'NODE_CONFIG_ENV', 'NODE_CONFIG_DIR']

/** Fills in the variables of `environment`. The warnings wait, since a file may say whether they are errors. */
export function readEnvFiles(options: ConfigOptions, { environment, reader, root, findDirs }: Start): ReadEnvFiles {
  const { envFiles } = options
  const isCascade = envFiles === 'cascade' || isPlain(envFiles)
  const { like, files, dirs = ['.'], override = false } = isPlain(envFiles) ? checked(envFiles) : {}
  const isNamed = !isCascade && envFiles !== true
  const real = (name: string): string | undefined => environment.realVariable(name)
  const inDirs = (names: readonly string[]): string[] =>
    absoluteList(dirs, root).flatMap((dir) => absoluteList(names, dir))
  const chosen = (): readonly string[] =>
    envNames(options.env ?? environment.setting('NODE_CONFIG_ENV') ?? environment.setting('NODE_ENV'))

  function textsOf(paths: readonly string[]): EnvText[] {
    return paths.flatMap((file) => {
      // A directory named .env is usually a Python virtual environment, so it is skipped.
      const bytes = !isNamed && reader.list(file) ? undefined : reader.read(file)
      return bytes ? [{ file, text: decode(bytes, file) }] : []
    })
  }

  function fill(reading: Reading): Reading {
    environment.filled = new Map(reading.lines.map(({ name, value }) => [name, value]))
    environment.forced = override ? environment.filled : reading.changedReal
    return reading
  }

  const rules = { real, override, looksAbove: isCascade }
  let paths: string[]
  let environments: readonly string[] | undefined
  if (isNamed) paths = absoluteList(envFiles as string, root)
  else if (files !== undefined) paths = inDirs([files].flat())
  else if (like) paths = inDirs(loadLike().fileNames(like, chosen(), options.env ?? environment.setting('NODE_ENV')))
  else {
    const first = isCascade ? ['.env', '.env.local'] : ['.env']
    fill(ownRules(textsOf(inDirs(first)), rules, CHOOSERS))
    environments = isCascade ? chosen() : undefined
    const more = ['', '.local'].flatMap((end) => environments?.map((env) => `.env.${env}${end}`) ?? [])
    const besideConfig = isCascade ? [] : findDirs().map((dir) => absolute('.env', dir))
    paths = [...new Set([...inDirs([...first, ...more]), ...besideConfig])]
  }

  const texts = textsOf(paths)
  const reading = fill(like ? loadLike().rulesOf(like, texts, rules) : ownRules(texts, rules))
  const read = new ReadEnvFiles(
    reading,
    environment,
    override,
    paths,
    texts.map(({ file }) => file),
  )
  for (const file of isNamed ? paths.filter((each) => !reader.read(each)) : []) {
    read.warnings.push([
      `The file ${shortPath(file)} in envFiles does not exist. Create it, or leave it out.`,
      'strict',
    ])
  }
  for (const file of paths.filter((each) => !texts.some((text) => text.file === each) && hasTxtEnding(each, reader)))
    read.warnings.push([`${shortPath(file)}.txt is not read. If it should be, take .txt off its name.`, 'warning'])
  if (environments && environments.join() !== chosen().join()) {
    const cause = `.env.${environments[0]} or another file of the environment "${environments.join()}" changes the environment to "${chosen().join()}".`
    read.warnings.push([`${cause} Set NODE_ENV in .env, or outside these files.`, 'strict'])
  }
  for (const message of [...(reading.warnings ?? []), ...(override ? [] : bunWarnings(options, environment))])
    read.warnings.push([message, 'warning'])
  return read
}

/** Notepad adds this ending, and Windows hides it. */
function hasTxtEnding(file: string, reader: Reader): boolean {
  try {
    return reader.read(`${file}.txt`) !== undefined
  } catch {
    return false // a sandbox may refuse to look
  }
}

function checked(given: object): EnvFilesOptions {
  checkOptions('envFiles', given, {
    like: ["'dotenv', 'next' or 'vite'", (value) => ['dotenv', 'next', 'vite'].includes(value as string)],
    files: ['a name or a list of names', oneOrListOf((name) => isString(name) && name !== '')],
    dirs: ['a path, a file URL or a list of them', isPaths],
    override: BOOLEAN,
  })
  return given
}

/** Bun reads .env files into `process.env` by rules of its own, and a variable there wins over those of `envFiles`. */
function bunWarnings({ vars = process.env }: ConfigOptions, { filled }: Environment): string[] {
  if (!filled || !process.versions.bun || vars !== process.env || process.execArgv.includes('--no-env-file')) return []
  const names = [...filled].flatMap(([name, value]) => ((vars[name] ?? value) === value ? [] : [name]))
  if (names.length === 0) return []
  const cause = `${listSome(names, 4)}: the value is not that of the .env files. Bun may have read those itself, by other rules.`
  return [`${cause} Start Bun with --no-env-file.`]
}
