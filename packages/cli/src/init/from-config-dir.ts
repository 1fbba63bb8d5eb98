import {
  ConfigError,
  Deferred,
  formatPath,
  isBranch,
  type MappedVariable,
  ROOT,
  type State,
  shortPath,
  update,
  valueAt,
  walk,
  winnerOrigin,
} from '@isoconf/core'
import { extensionOf, isDataFormat } from '@isoconf/formats'
import type { ConfigOptions } from '@isoconf/node'
import { leavesOf } from '../output/display.js'
import { withoutSecretKeys } from '../output/secret-keys.js'
import { warn } from '../output/terminal.js'
import { OfType } from '../output/type-shape.js'
import { loadDraft, withoutLocalFiles } from '../project/draft.js'
import { deploymentsAmong, listConfigFiles } from '../project/environments.js'
import { textOf } from '../project/helper-modules.js'
import type { Project } from '../project/project.js'
import { isCascade, withoutStrays } from './choose-files.js'
import { sectionCode } from './schema-code.js'
import type { Member } from './starter.js'

/** What loading each environment, instance and host of a config directory showed. */
export interface ConfigDir {
  readonly from: string
  /** The options of each load that worked. */
  readonly loads: readonly ConfigOptions[]
  /** The keys at the top, and the mapped variables. */
  readonly keys: readonly string[]
  readonly mapped: readonly string[]
  readonly example: string | undefined
  readonly notes: readonly string[]
  /** The code of a schema that takes all those loads and drops none of their keys, with further members. */
  schema(more: readonly Member[]): string
}

/** Gives nothing for a directory that holds no settings, unless the user named it. */
export async function fromConfigDir(project: Project, isNamed: boolean): Promise<ConfigDir | undefined> {
  const listing = await listConfigFiles(project)
  if (isNamed ? listing.files.length === 0 : !isCascade(listing.files)) return undefined
  const { files, environments, notes } = await withoutStrays(listing)
  const samples: unknown[] = []
  const variables: MappedVariable[] = []
  const errors: ConfigError[] = []
  const loads: ConfigOptions[] = []
  let dirs: readonly string[] = []
  // "default" stands for each environment that has no file.
  for (const deployment of deploymentsAmong(files, ['development', ...environments, 'default'])) {
    const options: ConfigOptions = { ...(await project.options()), ...deployment, strict: false, onWarning() {} }
    try {
      const { state, platform } = await loadDraft(options)
      const elsewhere = await loadDraft(options, withoutLocalFiles)
      samples.push(...samplesOf(elsewhere.state), ...samplesOf(state))
      variables.push(...(platform.cascade.variables as readonly MappedVariable[]))
      dirs = platform.context.dirs
      loads.push(options)
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error
      errors.push(error)
    }
  }
  const keys = [
    ...samples.flatMap((tree) => Object.keys(tree as object)),
    ...variables.map((each) => String(each.keys[0])),
  ]
  if (errors.length > 0 && keys.length === 0) throw errors[0]
  for (const { message } of errors) warn(`The schema leaves out a file that does not load. ${message}`)
  // Such files may give other keys where the variables are set.
  const loose = errors.length > 0 || files.some(({ file }) => readsVariables(file))
  const leaf = samples.flatMap((tree) => leavesOf(tree, ROOT).slice(0, 1)).find((each) => each.keys.length > 0)
  return {
    from: dirs.map((dir) => `${shortPath(dir)}/`).join(', '),
    loads,
    keys,
    mapped: variables.map(({ name }) => name),
    example: leaf && formatPath(leaf.keys.slice(0, 2)),
    notes,
    schema: (more) => sectionCode(samples, { keys: ROOT, variables, open: false, loose }, more),
  }
}

const readsVariables = (file: string): boolean =>
  !isDataFormat(extensionOf(file)) && textOf(file).includes('process.env')

/** The values, and the same again as they may be when variables are set. */
function samplesOf(state: State): unknown[] {
  let { values } = state
  let withText = values
  walk(state.stack.tree, ROOT, (node, keys) => {
    if (node instanceof Deferred && valueAt(state.values, keys) === undefined)
      values = update(values, keys, () => new OfType('unknown'))
    if (isBranch(node) && !Array.isArray(node)) return true
    const file = winnerOrigin(state.stack, keys)?.file
    if (file === undefined || Array.isArray(node)) return false
    // `port: process.env.PORT || 80` is a number now, and text in a deployment.
    if (readsVariables(file) && typeof node !== 'function') withText = update(withText, keys, () => '')
    return false
  })
  return [values, withText].map((tree) => withoutSecretKeys(state, tree))
}
