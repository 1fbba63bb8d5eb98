// What `check` says about the lines of `.env` files.

import {
  Deferred,
  declaredIn,
  distance,
  formatPath,
  isFamily,
  isPlain,
  type Keys,
  layersOf,
  type Origin,
  prefixOf,
  ROOT,
  registryOf,
  walk,
} from '@isoconf/core'
import type { Config, EnvLine, ReadEnvFiles } from '@isoconf/node'
import type { Draft } from './draft.js'
import type { CheckFinding } from './findings.js'
import { declaredSettings, settingsOf } from './library-settings.js'
import { referencesIn } from './written-references.js'

/** Misspelt variables, and values that the tool named by `like` cuts or changes. `others` are not repeated. */
export function envFileFindings(draft: Draft, config: Config, others: readonly CheckFinding[]): CheckFinding[] {
  const reading = (draft.platform.envFiles as ReadEnvFiles | undefined)?.reading
  if (!reading) return []
  const known = knownVariables(draft, config)
  const { schema } = draft.state.rules
  const read = pathsSetByVariables(draft)
  const spared = new Set([
    // With no schema, `envVars` makes a new key of any name that has its prefix, so being read proves nothing.
    ...(schema ? read.keys() : []),
    ...others.map(({ origin }) => origin.variable),
    ...reading.lines.flatMap(({ uses }) => [...uses.keys()]),
  ])
  const misspelt = reading.lines.flatMap((line): CheckFinding[] => {
    if (spared.has(line.name)) return []
    const candidates = [...known].flatMap(([name, path]) =>
      spellings(name, line.name).map((meant) => ({ meant, path })),
    )
    const found =
      candidates.find(({ meant }) => meant === line.name) ?? candidates.find(({ meant }) => isSlipOf(line.name, meant))
    // `envVars` takes several spellings of one name.
    if (!found || found.meant === line.name || read.get(line.name) === found.path) return []
    const message = `no setting reads this variable. Did you mean ${found.meant}?`
    return [{ kind: 'unknown-variable', path: found.path, message, origin: originOf(line) }]
  })
  const changed = (reading.doubts?.() ?? []).map(
    ({ message, ...line }): CheckFinding => ({ kind: 'changed-value', path: '', message, origin: originOf(line) }),
  )
  return [...misspelt, ...changed]
}

/** The forms of a known variable that a written name may be meant as. A family takes the end of the written name. */
function spellings(known: string, written: string): string[] {
  if (!isFamily(known)) return [known, `${known}_FILE`]
  const rest = written.split('_').slice(known.split('_').length - 1)
  return rest.length > 0 ? [prefixOf(known) + rest.join('_')] : []
}

function originOf({ name, file, line }: Pick<EnvLine, 'file' | 'line'> & { name?: string }): Origin {
  return name === undefined
    ? { source: 'file', file, line }
    : { source: 'envFiles', variable: name, envFile: { file, line } }
}

function pathsSetByVariables({ state }: Draft): Map<string | undefined, string> {
  const paths = new Map<string | undefined, string>()
  for (const { at, value, origin } of layersOf(state.stack).filter(({ text }) => text)) {
    walk(value, ROOT, (node, keys) => {
      if (!isPlain(node)) paths.set(origin(keys).variable, formatPath([...at, ...keys]))
      return isPlain(node)
    })
  }
  return paths
}

/** Each variable that would set something, with the path that it sets. */
function knownVariables({ state, authored }: Draft, config: Config): Map<string, string> {
  const known = new Map([
    ['NODE_ENV', ''],
    ['NODE_CONFIG_ENV', ''],
  ])
  const { rules } = state
  const add = (name: string, keys: Keys): unknown => known.set(name, formatPath(keys))
  const paths = [ROOT, ...declaredSettings(rules.schema, authored.tree, []).map(({ keys }) => keys)]
  for (const module of registryOf(config).modules) {
    const { base } = module.rules
    paths.push(...settingsOf(module).map(({ keys }) => [...base, ...keys]))
    for (const { name, keys } of module.library.variables) add(name, [...base, ...keys])
  }
  for (const { name, keys } of declaredIn(rules.schema)) add(name, keys)
  for (const path of paths) for (const { name, keys } of rules.variables(path)) add(name, keys)
  for (const layer of layersOf(authored)) {
    walk(layer.value, ROOT, (value, keys) => {
      if (value instanceof Deferred) for (const name of referencesIn(value)) add(name, keys)
      return isPlain(value) || Array.isArray(value)
    })
  }
  return known
}

/**
 * Whether a name is one slip of the fingers from another. Other tools' variables are often that near on purpose, so these
 * do not count: a digit (`DB_HOST2`), a plural, and another letter in a word of up to three (`API_URL` and `APP_URL`).
 */
function isSlipOf(name: string, meant: string): boolean {
  const [a, b] = [name, meant].map((each) => each.toUpperCase().replace(/[-_.]/g, '')) as [string, string]
  if (a === b) return true
  if (Math.abs(a.length - b.length) > 1 || distance(a, b) > 1) return false
  if (a.replace(/\d/g, '') === b.replace(/\d/g, '') || a === `${b}S` || b === `${a}S`) return false
  const isSwap = [...a].sort().join() === [...b].sort().join()
  const words = name.toUpperCase().split('_')
  return (
    isSwap ||
    meant
      .toUpperCase()
      .split('_')
      .some((word) => word.length > 3 && !words.includes(word))
  )
}
