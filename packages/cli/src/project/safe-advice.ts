// `audit()` sees one instance. Advice to remove a line must hold for every environment, instance and host.

import {
  ConfigError,
  child,
  contributions,
  findingOf,
  formatPath,
  isKind,
  isPlain,
  type Keys,
  keysFor,
  MAPPING_FILE,
  pathId,
  type Report,
  SCHEMA_DROPS_IT,
  sameValue,
  shapesAt,
  shortPath,
  valueAt,
} from '@isoconf/core'
import { extensionOf, isDataFormat } from '@isoconf/formats'
import { type ConfigOptions, inside } from '@isoconf/node'
import type { Draft } from './draft.js'
import type { CheckFinding } from './findings.js'
import { isUsualEnvironment } from './helper-modules.js'
import { type OtherReaders, otherReaders } from './other-readers.js'

/**
 * Says which repeats can be removed, and marks the others as harmless. Takes back the advice to remove a key that may be
 * needed elsewhere. Names a section that removing would empty.
 */
export function withSafeAdvice(
  reports: readonly Report[],
  draft: Draft,
  options: ConfigOptions,
  optionsFile: string | undefined,
): CheckFinding[] {
  if (reports.length === 0) return []
  const findings = reports.map(
    (each): CheckFinding => ({ ...findingOf(each), isRepeat: each.diagnostic.kind === 'repeat' }),
  )
  const treeOf = dataReader(draft, options)
  const readers = otherReaders(draft.platform.context.dirs, options, optionsFile)
  const removable = new Map<CheckFinding, Keys>()
  const doubts = new Map<CheckFinding, string>()
  for (const [index, finding] of findings.entries()) {
    const found = (reports[index] as Report).diagnostic
    // For any other key that the schema drops, `audit()` does not advise removing it.
    const isDropped = isKind(found, 'dropped') && !found.data.meant && !found.data.isRead
    const doubt = isDropped ? whyKeep(finding, draft, readers) : undefined
    if (doubt) doubts.set(finding, doubt)
    const { file, variable } = finding.origin
    const tree = file === undefined || variable !== undefined ? undefined : treeOf(file)
    const keys = keysFor(tree, finding.path)
    if (doubt || file === undefined || valueAt(tree, keys) === undefined) continue
    if (finding.isRepeat ? canGo(draft, file, keys, treeOf) && !readers.ofFile(file) : isDropped)
      removable.set(finding, keys)
  }
  return findings.map((finding) => {
    const doubt = doubts.get(finding)
    if (doubt) return { ...finding, message: `${SCHEMA_DROPS_IT} ${doubt}` }
    const keys = removable.get(finding)
    if (!keys) return finding.isRepeat ? { ...finding, harmless: true } : finding
    const { file } = finding.origin
    const section = keys.slice(0, -1)
    const going = [...removable].filter(([other]) => other.origin.file === file).map(([, each]) => pathId(each))
    const members = Object.keys(valueAt(treeOf(file as string), section) as object)
    const isEmptied = section.length > 0 && members.every((key) => going.includes(pathId([...section, key])))
    // In YAML, a key with nothing under it is null, which would replace the section of the files below.
    const care = isEmptied ? ` If that leaves "${formatPath(section)}" empty, give it the value {}.` : ''
    return { ...finding, message: `${finding.message}${finding.isRepeat ? ' It can be removed.' : ''}${care}` }
  })
}

/** The advice for a dropped key that another deployment or file may need. */
function whyKeep({ path, origin: { file } }: CheckFinding, draft: Draft, readers: OtherReaders): string | undefined {
  const { resolved, rules } = draft.state
  const keys = keysFor(resolved, path)
  if (
    rules.schema &&
    shapesAt(rules.schema, keys.slice(0, -1)).some((shape) => shape.keys?.includes(keys.at(-1) ?? ''))
  )
    return 'Another choice of the schema has it, so another environment may need it.'
  const reader = readers.ofKey(keys) ?? (file && (hasAnchors(draft, file) ? file : readers.ofFile(file)))
  return reader && `Other values may be computed from it in ${shortPath(reader)}. If so, add it to the schema.`
}

function hasAnchors({ platform }: Draft, file: string): boolean {
  return /\.ya?ml$/i.test(file) && /(^|[\s[{,])[&*][^\s*]|<<\s*:/.test(platform.files().readText(file) ?? '')
}

/** Reads data files, each once. A code file is not run, and gives `undefined`, as does a file with an error. */
function dataReader({ platform }: Draft, { parsers }: ConfigOptions): (file: string) => unknown {
  const trees = new Map<string, unknown>()
  const read = (file: string): unknown => {
    try {
      return isDataFormat(extensionOf(file), parsers) ? (platform.files().readConfig(file)?.values ?? {}) : undefined
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error
      return undefined
    }
  }
  return (file) => {
    if (!trees.has(file)) trees.set(file, read(file))
    return trees.get(file)
  }
}

/** Whether a repeat in `file` takes its value from a layer that is always read, with no other value between the two. */
function canGo(draft: Draft, file: string, keys: Keys, treeOf: (file: string) => unknown): boolean {
  const { state, platform } = draft
  const files = platform.files()
  const { dirs, env } = platform.context
  if (hasAnchors(draft, file) || !platform.cascade.files.some(({ name }) => name === file)) return false
  const value = valueAt(treeOf(file), keys)
  const isBase = (layer: string): boolean => layer === 'defaults' || (layer !== file && nameOf(layer) === 'default')
  const below = [...contributions(state.stack, keys)].reverse()
  const own = below.findIndex(({ layer }) => layer.name === file)
  if (!below.slice(0, own).some(({ layer }) => isBase(layer.name))) return false
  // Below an environment's file lie only the default files. Below a host's or a local one, any file may.
  // Only its name tells them apart: `web1.yaml` is read for the environment web1, and for the host web1 too.
  const name = nameOf(file)
  const isLow = /^default($|-)/.test(name) || (env.join() === name && isUsualEnvironment(name))
  const mayLieBelow = (other: string): boolean =>
    other !== MAPPING_FILE && (!isLow || other === name || /^default($|-)/.test(other))
  const others = dirs
    .flatMap((dir) => (files.list(dir) ?? []).map((entry) => inside(dir, entry)))
    .filter(
      (other) =>
        other !== file &&
        /\.\w+$/.test(other) &&
        !/\.(md|txt)$|[\\/]\.[^\\/]*$/i.test(other) &&
        mayLieBelow(nameOf(other)),
    )
  return [file, ...others].every((other) => agrees(treeOf(other), keys, value))
}

/** Whether a tree has `value` at a path, or says nothing about the path. */
function agrees(tree: unknown, [key, ...rest]: Keys, value: unknown): boolean {
  if (key === undefined) return sameValue(tree, value)
  // A version section, such as `mailer:2`, applies between the plain sections of two files.
  if (!isPlain(tree) || Object.keys(tree).some((each) => each.startsWith(`${key}:`))) return false
  return child(tree, key) === undefined || agrees(child(tree, key), rest, value)
}

function nameOf(file: string): string {
  return process.getBuiltinModule('node:path').parse(file).name
}
