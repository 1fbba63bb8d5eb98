import {
  type ConfigError,
  cascadeNames,
  defaultsLayer,
  describeOrigin,
  EMPTY_STACK,
  envNames,
  type Keys,
  type Layer,
  MAPPING_FILE,
  mappedVariables,
  PACKED_FORMAT,
  type PackedContents,
  type PackedFile,
  pickFiles,
  plainState,
  pushAll,
  ROOT,
  requireObject,
  runNow,
  type SourceFiles,
  secrecyOf,
  shortPath,
  stateOf,
  type Template,
  variableFinder,
  walk,
  wholeReference,
} from '@isoconf/core'
import { extensionOf, isDataFormat } from '@isoconf/formats'
import {
  absoluteList,
  BUILT_IN,
  type ConfigOptions,
  type FileLayer,
  findFiles,
  inside,
  misnamedFiles,
  readConfigFile,
  readerOf,
  rootOf,
  Snapshot,
  withParsers,
} from '@isoconf/node'
import { Refusal } from '../failure.js'
import { type Omission, packFile } from '../output/pack-file.js'
import { portable } from '../output/portable-path.js'
import { configOver, loadDraft, variablesOf } from './draft.js'
import { deploymentOf, listConfigFiles } from './environments.js'
import type { Project } from './project.js'
import { templateOf } from './written-references.js'
import { secretsInFiles } from './written-secrets.js'

/** The files of a project, packed, and what the command must say about them. */
export interface Packing {
  readonly snapshot: PackedContents
  /** The place and path of each secret. */
  readonly secrets: readonly string[]
  readonly notes: readonly string[]
}

const LOCAL = /^local(-|$)/
const LOCAL_FILE = /[\\/]local(-[^\\/]*|\.[^\\/.]*)?$/

/**
 * Packs the config directories. With `env`, only the files that those environments can read. `out` is the
 * module that is being written, which may lie among them.
 */
export async function packProject(
  given: Project,
  env: string | undefined,
  omitSecrets: boolean,
  out?: string,
): Promise<Packing> {
  // The application's options may name the snapshot that is being written. No source is asked, as none is packed.
  const { snapshot: _, sources: __, files: named, ...own } = await given.options()
  const options: ConfigOptions = { ...own, files: [], envFiles: false }
  const project = { ...given, options: async () => options }
  const dirs = absoluteList(options.dirs ?? 'config', rootOf(options))
  const { platform, ...draft } = await loadDraft({ ...options, dirs: [], defaults: undefined, overrides: undefined })
  const disk = platform.files()
  const missing = dirs.find((dir) => !disk.list(dir))
  if (missing !== undefined || dirs.length === 0) {
    const problem =
      missing === undefined ? 'the options name no directory' : `there is no directory ${shortPath(missing)}`
    throw new Refusal(`${problem}. Name one with --dir.`)
  }

  const listed = await listConfigFiles(project)
  const configFiles = listed.files.filter(({ file }) => file !== out)
  const names = [...new Set(configFiles.map(({ name }) => name))].filter((name) => !LOCAL.test(name)).sort()
  const chosen = env === undefined ? names : namesFor(envNames(env), names, listed.environments, options)
  const { parsers, extensions } = withParsers(BUILT_IN, options.parsers ?? {})
  const cascade = findFiles(chosen, extensions, dirs, disk.list).filter(({ file }) =>
    configFiles.some((each) => each.file === file),
  )

  const layers = new Map<string, FileLayer>()
  const omitted = new Map<string, Omission[]>()
  const [secrets, notes, absent, refused] = [new Set<string>(), new Set<string>(), new Set<string>(), new Set<string>()]
  const reader = readerOf(new Snapshot())
  if (absoluteList(named ?? []).length > 0)
    notes.add('The files of the "files" option or NODE_CONFIG_FILE are not packed.')

  const inDirs = dirs.flatMap((dir) => (disk.list(dir) ?? []).map((entry) => inside(dir, entry)))
  for (const note of [...unmatchedEnvironments(env, names), ...withNoParser(inDirs, chosen, extensions)])
    notes.add(note)
  for (const note of misnamedFiles(['default', MAPPING_FILE, ...listed.environments], extensions, dirs, disk.list))
    notes.add(note)

  function read(file: string): FileLayer | undefined {
    if (!isDataFormat(extensionOf(file), parsers) && reader.read(file)) {
      refused.add(
        `${portable(file)} is code. Write its values in a data file, or give them as "defaults" or "overrides".`,
      )
      return undefined
    }
    try {
      const layer = runNow(readConfigFile(file, { reader, parsers }, false))
      if (layer) layers.set(file, layer)
      else absent.add(portable(file))
      return layer
    } catch (error) {
      if ((error as ConfigError).code !== 'FILE_ENCRYPTED' || !options.vars?.CONFIG_SKIP_GITCRYPT) throw error
      notes.add(`${portable(file)} is locked by git-crypt, and CONFIG_SKIP_GITCRYPT leaves it out of the snapshot.`)
      return undefined
    }
  }

  /** A file and those that it includes, each at its place in the tree. */
  function withIncluded(layer: Layer, chain: readonly string[]): Layer[] {
    const file = layer.name
    const inner = (options.interpolate === false ? [] : includesIn(layer.value)).flatMap(({ keys, target }) => {
      const [path] = target
      const place = describeOrigin(layer.origin(keys))
      if (typeof path === 'string' && process.getBuiltinModule('node:path').isAbsolute(path)) return []
      if (typeof path !== 'string' || target.length > 1) {
        refused.add(`${place}: a variable chooses the file to include. Name the file itself.`)
        return []
      }
      const included = platform.beside(file, path)
      if (LOCAL_FILE.test(included)) {
        absent.add(portable(included))
        if (reader.read(included)) notes.add(`${place}: ${portable(included)} is not packed, as no local file is.`)
        return []
      }
      const each = [...chain, file].includes(included) ? undefined : read(included)
      return each ? withIncluded({ ...each, at: [...layer.at, ...keys] }, [...chain, file]) : []
    })
    return [layer, ...inner]
  }

  const found = cascade.flatMap(({ file, name }) => {
    const layer = read(file)
    if (layer) requireObject(layer.value, layer.origin)
    else if (absent.has(portable(file)))
      notes.add(`${portable(file)} links to a file that does not exist, and was skipped.`)
    return layer ? [{ layer, name }] : []
  })
  const variables = found.flatMap(({ layer, name }) => (name === MAPPING_FILE ? mappedVariables(layer) : []))
  for (const { format, origin } of variables) {
    if (format && !/^(string|number|boolean|json[5c]?)$/i.test(format))
      notes.add(
        `${describeOrigin(origin())}: the __format "${format}" needs Node.js. A browser or edge runtime reads JSON alone.`,
      )
  }
  const { secrets: declared } = stateOf(await given.register(configOver({ ...draft, platform }, draft.state))).state
    .rules
  const written = found.flatMap(({ layer, name }) => (name === MAPPING_FILE ? [] : withIncluded(layer, [])))
  // The defaults are not packed, but a reference in them may make a secret of a value that is.
  const seen = options.defaults ? [defaultsLayer(options.defaults), ...written] : written
  const rules = {
    ...draft.state.rules,
    secrets: declared,
    variables: variableFinder(() => [...variables, ...variablesOf({ ...draft, platform })]),
  }
  // A packed file has no text, so what only that shows is said now.
  for (const each of env === undefined ? ['development', ...listed.environments] : [env]) {
    const picked = pickFiles(cascadeNames({ env: envNames(each), instance: undefined, hostname: undefined }), found)
    const below = options.defaults ? [defaultsLayer(options.defaults)] : []
    const stack = pushAll(EMPTY_STACK, [...below, ...picked.map(({ layer }) => layer)])
    platform.checkFiles?.(stack, (keys) => secrecyOf(plainState(rules, stack)).shownKeys(keys))
  }
  for (const [layer, { shown, ...omission }] of secretsInFiles(seen, rules, options.interpolate !== false)) {
    if (!layers.has(layer.name)) continue
    if (omitSecrets && omission.keys.length === 0 && layer.at.length === 0)
      refused.add(`${shown}: a key at the top is secret, and cannot be left out. Put it under a key.`)
    secrets.add(shown)
    omitted.set(layer.name, [...(omitted.get(layer.name) ?? []), omission])
  }
  if (refused.size > 0) throw new Refusal('a snapshot cannot hold these:', [...refused])

  const nameOf = new Map(cascade.map(({ file, name }) => [file, name]))
  const files = [...layers].map(([file, layer]): PackedFile => {
    const packed = packFile(layer, portable(file), textOf(file, disk), (omitSecrets && omitted.get(file)) || [])
    return nameOf.has(file) ? { name: nameOf.get(file) as string, ...packed } : packed
  })
  // Also names such as `schema`, which are taken for no configuration unless an environment is called so.
  const entries = dirs.flatMap((dir) => disk.list(dir) ?? []).map((entry) => entry.replace(/\.[^.]*$/, ''))
  const unpacked = entries.filter(
    (name) => name && !name.startsWith('.') && !LOCAL.test(name) && !chosen.includes(name),
  )
  const leftOut = [
    ...new Set(
      findFiles(unpacked, extensions, dirs, disk.list)
        .filter(({ file }) => file !== out)
        .map(({ name }) => name),
    ),
  ]
  const snapshot = { isoconfSnapshot: PACKED_FORMAT, dirs: dirs.map(portable), files, leftOut, absent: [...absent] }
  return { snapshot, secrets: [...secrets], notes: [...notes] }
}

/** A note for each name of `--env` that no file has. */
function unmatchedEnvironments(env: string | undefined, names: readonly string[]): string[] {
  return (env === undefined ? [] : envNames(env))
    .filter((name) => !/^(development|test)$/.test(name) && !names.some((each) => deploymentOf(each, [name])))
    .map((name) => `The environment "${name}" matches no file. Check its spelling.`)
}

/** A note for each file that is named like a packed one, and has an extension that no parser reads. */
function withNoParser(files: readonly string[], chosen: readonly string[], extensions: readonly string[]): string[] {
  return files
    .filter((file) => {
      const [, name = '', extension = ''] = /([^\\/]+)\.([^\\/.]+)$/.exec(file) ?? []
      return chosen.includes(name) && !extensions.includes(extension.toLowerCase())
    })
    .map(
      (file) => `${portable(file)} is not packed. If it is a config file, give its parser in the options of --config.`,
    )
}

/** The names that some environments can read, on any host and instance that has a file for them. */
function namesFor(
  env: readonly string[],
  names: readonly string[],
  environments: readonly string[],
  { hostname }: ConfigOptions,
): string[] {
  const others = environments.filter((name) => !env.includes(name))
  const certain = cascadeNames({ env, hostname, instance: undefined })
  return names.filter(
    (name) =>
      certain.includes(name) ||
      deploymentOf(name, env) ||
      name === MAPPING_FILE ||
      !deploymentOf(name, [...others, 'development']),
  )
}

function includesIn(value: unknown): { keys: Keys; target: Template }[] {
  const found: { keys: Keys; target: Template }[] = []
  walk(value, ROOT, (node, keys) => {
    const whole = typeof node === 'string' && wholeReference(templateOf(node) ?? [])
    if (whole && whole.kind === 'include') found.push({ keys, target: whole.target })
    return true
  })
  return found
}

function textOf(file: string, disk: SourceFiles): string | undefined {
  try {
    return disk.readText(file)
  } catch {
    return undefined // a custom parser may take what does not decode
  }
}
