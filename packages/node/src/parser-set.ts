import { ConfigError, isPlain, loadSecrets } from '@isoconf/core'
import type { Parser, Parsers } from '@isoconf/formats'
import { BUILT_IN, type ParserSet } from './plan.js'

/** What node-config's `config/parser` exports. */
interface NodeConfigParser {
  parse(file: string, text: string): unknown
  getFilesOrder(): readonly string[]
  getParser?(extension: string): ((file: string, text: string) => unknown) | undefined
}

/** New extensions come last, so their files win. */
export function withParsers(set: ParserSet, given: Parsers): ParserSet {
  const named = Object.entries(given).map(([name, parser]) => [name.replace(/^\./, '').toLowerCase(), parser] as const)
  return {
    parsers: { ...set.parsers, ...Object.fromEntries(named) },
    extensions: [...new Set([...set.extensions, ...named.map(([name]) => name)])],
  }
}

/** One set for each module, so that the files it parses are parsed once. */
const sets = new WeakMap<object, ParserSet>()

/** The formats of the module that `NODE_CONFIG_PARSER` names, looked for in `dirs` and the working directory. */
export function loadParserModule(name: string, dirs: readonly string[]): ParserSet {
  const exported = requireFrom(name, [...dirs, process.cwd()]) as { default?: object } | undefined
  const module = (exported?.default ?? exported ?? {}) as NodeConfigParser
  const set = sets.get(module) ?? adapt(module)
  sets.set(module, set)
  return set
}

function adapt(module: NodeConfigParser): ParserSet {
  if (typeof module.parse !== 'function' || typeof module.getFilesOrder !== 'function') {
    const parsers = isPlain(module) ? Object.values(module) : []
    if (parsers.length > 0 && parsers.every((parser) => typeof parser === 'function'))
      return withParsers(BUILT_IN, module as unknown as Parsers)
    throw refusal('the module must export parse() and getFilesOrder(), or an object like { ini: (text) => tree }.')
  }
  // node-config lists its two scalar `__format`s among the extensions.
  const extensions = module.getFilesOrder().filter((name) => name !== 'boolean' && name !== 'number')
  const parserFor =
    (extension: string): Parser =>
    (text, { file }) =>
      file.endsWith(`.${extension}`)
        ? module.parse(file, text)
        : (module.getParser?.(extension)?.(file, text) ?? module.parse(`${file}.${extension}`, text))
  return { parsers: Object.fromEntries(extensions.map((name) => [name, parserFor(name)])), extensions }
}

function requireFrom(name: string, dirs: readonly string[]): unknown {
  const path = process.getBuiltinModule('node:path')
  const load = process.getBuiltinModule('node:module').createRequire(path.resolve('package.json'))
  for (const candidate of [...dirs.map((dir) => path.resolve(dir, name)), name]) {
    try {
      load.resolve(candidate)
    } catch {
      continue
    }
    try {
      return load(candidate)
    } catch (error) {
      const cause = loadSecrets().safeCause(error, (message) => message.split('\n')[0] as string)
      throw refusal(`loading ${name} threw ${cause.name}: ${cause.message}`, cause)
    }
  }
  throw refusal(`there is no module ${name} in the config directory or the working directory. Correct the path.`)
}

function refusal(message: string, cause?: Error): ConfigError {
  return new ConfigError('MISSING_PARSER', message, {
    origin: { source: 'NODE_CONFIG_PARSER', variable: 'NODE_CONFIG_PARSER' },
    cause,
  })
}
