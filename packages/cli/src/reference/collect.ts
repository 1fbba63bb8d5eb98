import {
  Deferred,
  declarationsOf,
  EMPTY,
  EMPTY_STACK,
  formatPath,
  isFamily,
  isPlain,
  type Keys,
  type Module,
  pathId,
  plainState,
  pushAll,
  type Renaming,
  registryOf,
  renamingsOf,
  type Schema,
  type Shape,
  type Source,
  type State,
  secrecyOf,
  shapesAt,
  startsWith,
  update,
  type Variable,
  valueAt,
} from '@isoconf/core'
import { withoutSecretKeys } from '../output/secret-keys.js'
import { configOver, type Draft, loadDraft, onlyFiles, withoutLocalFiles } from '../project/draft.js'
import { listConfigFiles } from '../project/environments.js'
import { titleOf } from '../project/installed-libraries.js'
import { declaredSettings, type LibrarySetting, memberSettings, settingsOf } from '../project/library-settings.js'
import { type Project, refuseIfEmpty } from '../project/project.js'
import { computedIn, referencesIn } from '../project/written-references.js'
import { descriptionsOf } from './descriptions.js'
import { requiredAmong } from './required.js'

/** One setting, as the reference shows it. */
export interface Entry {
  readonly path: string
  readonly type: string
  /** Masked. A computed one is its text as written. */
  readonly default: unknown
  /** The default is a plain value, which a variable could state. */
  readonly isLiteral: boolean
  readonly required: boolean
  readonly secret: boolean
  /** The variables that set it. */
  readonly variables: readonly string[]
  readonly isPublic: boolean
  /** The variables that name a file which holds it. They are listed for a declared secret. */
  readonly fileVariables: readonly string[]
  /** The variables and paths that still set it, with a warning. */
  readonly deprecated: readonly string[]
  /** The variables that a `${…}` builds it from. */
  readonly references: readonly string[]
  readonly description: string | undefined
}

/** The settings of the application, or of one version of a library. */
export interface Chapter {
  readonly title: string
  readonly entries: readonly Entry[]
}

/** Every setting, from what is committed: the schema, the files but `local.*`, and the installed libraries. */
export async function collectReference(whole: Project): Promise<Chapter[]> {
  const options: Project['options'] = async (env) => {
    const own = await whole.options(env)
    return { ...own, sources: own.sources?.map(unread), envFiles: false, strict: false, onWarning() {} }
  }
  const project = { ...whole, options }
  const base = await loadDraft(
    await options('development'),
    onlyFiles((file) => /[\\/]default\.[^\\/]*$/.test(file)),
  )
  const drafts = [base]
  for (const env of (await listConfigFiles(project)).environments) {
    drafts.push(await loadDraft(await options(env), withoutLocalFiles))
  }
  const { modules } = registryOf(refuseIfEmpty(await project.register(configOver(base, base.state))))
  const isOwn = ({ keys }: LibrarySetting): boolean =>
    keys.length > 0 && !modules.some(({ name }) => `${formatPath(keys)}.`.replace(/:.*/s, '.').startsWith(`${name}.`))
  const states = drafts.map(({ state }) => state)
  const settings = applicationSettings(base, states).filter(isOwn)
  const chapters: Chapter[] = [
    { title: 'Application', entries: await entriesOf(settings, states, base.state, renamingsOf(await options())) },
  ]
  for (const module of modules) chapters.push(await libraryChapter(module, base.state))
  return chapters.filter(({ entries }) => entries.length > 0)
}

/** A source that still names its variables, and reads nothing. A preset's files are the application's own. */
function unread(source: Source): Source {
  return source.survey
    ? source
    : { name: source.name, load: () => [], variableFor: (keys) => source.variableFor?.(keys) }
}

/** The keys of all environments. Only the first state, which has none, gives defaults. */
function applicationSettings({ platform, state: { rules } }: Draft, states: readonly State[]): LibrarySetting[] {
  const found = new Map<string, LibrarySetting>()
  for (const [index, state] of states.entries()) {
    const tree = withoutSecretKeys(state, state.stack.tree)
    for (const setting of declaredSettings(rules.schema, tree, platform.cascade.variables)) {
      if (!found.has(pathId(setting.keys)))
        found.set(pathId(setting.keys), index === 0 ? setting : { ...setting, default: undefined })
    }
  }
  return [...found.values()].filter(({ keys }) => !isDropped(rules.schema, keys))
}

function isDropped(schema: Schema | undefined, keys: Keys): boolean {
  const at = (length: number): readonly Shape[] => (schema ? shapesAt(schema, keys.slice(0, length)) : [])
  return keys.some((_, depth) => at(depth + 1).length === 0 && at(depth).some(({ type }) => type === 'object'))
}

async function libraryChapter(module: Module, host: State): Promise<Chapter> {
  // Where the application's default file changes a library's default, that is the default here.
  const state = module.draft() ?? plainState(module.rules, pushAll(EMPTY_STACK, module.library.files))
  return { title: titleOf(module), entries: await entriesOf(settingsOf(module), [state], host) }
}

/** A tree with an empty object for the `*` of a path, so that a schema says what each such member needs. */
function withMember(tree: unknown, keys: Keys): unknown {
  const length = keys.slice(0, -1).indexOf('*') + 1
  return length > 0 ? update(tree, keys.slice(0, length), (given) => given ?? EMPTY) : tree
}

/** The settings, with each section that has a variable of its own, and with what a family can set in a record. */
function withSections(settings: readonly LibrarySetting[], schema: Schema | undefined): LibrarySetting[] {
  const all = [...settings]
  for (const { keys, variable } of declarationsOf(schema)) {
    const at = all.findIndex((each) => startsWith(each.keys, keys))
    if (variable.length === 0 || at < 0) continue
    const section = { keys, types: ['object'], default: undefined, variable: undefined }
    const own = all[at]?.keys.length === keys.length ? all.splice(at, 1) : [section]
    all.splice(at, 0, ...own, ...(variable.some(isFamily) ? memberSettings(schema, keys) : []))
  }
  return all
}

async function entriesOf(
  listed: readonly LibrarySetting[],
  states: readonly State[],
  host: State,
  renamings: readonly Renaming[] = [],
): Promise<Entry[]> {
  const state = states[0] as State
  const { schema, base } = state.rules
  const settings = withSections(listed, schema)
  const leaves = new Set(listed.map(({ keys }) => keys))
  const declarations = new Map(declarationsOf(schema).map((each) => [pathId(each.keys), each]))
  const describe = await descriptionsOf(schema)
  const paths = settings.map(({ keys }) => keys)
  const required = await requiredAmong(paths, schema, paths.reduce(withMember, state.resolved))
  const secrecy = secrecyOf(state)
  return settings.map(({ keys, types, variable, default: given }): Entry => {
    const isSection = !leaves.has(keys) && !keys.includes('*')
    const value = isSection ? undefined : (valueAt(state.stack.tree, keys) ?? given)
    const declared = declarations.get(pathId(keys))
    const own = state.rules.variables(keys).filter((each) => each.keys.length === keys.length)
    // An extension under another name reads none of the names that its schema declares.
    const isRead = declared && own.some(({ name }) => declared.variable.includes(name))
    const oldPaths = renamings.flatMap(({ from, to }) =>
      startsWith(keys, to) ? formatPath([...from, ...keys.slice(to.length)]) : [],
    )
    const full = [...base, ...keys]
    const ofHost = host.rules.variables(full).filter((each: Variable) => each.keys.length === full.length)
    const isSecret = secrecy.holdsSecret(keys, value ?? (isSection ? EMPTY : 'text'))
    return {
      path: formatPath(full),
      type: (value instanceof Deferred && !schema ? '' : types.join(' or ')) || 'any',
      default: value === undefined ? undefined : secrecy.mask(keys, value),
      isLiteral: !isSecret && computedIn(value).length === 0 && !isPlain(value),
      required: !isSection && required.has(pathId(keys)) && !(value instanceof Deferred),
      secret: isSecret,
      variables: [...new Set([...(variable ? [variable] : []), ...[...own, ...ofHost].map(({ name }) => name)])],
      isPublic: !isSecret && secrecy.isPublic(keys),
      fileVariables:
        isSecret && declared ? own.slice(0, 1).flatMap(({ name }) => (isFamily(name) ? [] : `${name}_FILE`)) : [],
      deprecated: [...(isRead ? declared.deprecated : []), ...oldPaths],
      references: [...new Set(states.flatMap(({ stack }) => referencesIn(valueAt(stack.tree, keys))))],
      description: describe(keys),
    }
  })
}
