import {
  ConfigError,
  describeOrigin,
  type Explanation,
  explain as explanationOf,
  formatPath,
  isPlain,
  type Keys,
  presentName,
  registryOf,
  renamingsOf,
  stateOf,
  toKeys,
  walk,
} from '@isoconf/core'
import type { Config } from '@isoconf/node'
import { Refusal } from '../failure.js'
import { inline, maskerFor, toData } from '../output/display.js'
import { note, paint, printable, writeJson, writeLines } from '../output/terminal.js'
import { collectProblems } from '../project/collect-problems.js'
import { configOver, loadDraft, withFailuresAsText } from '../project/draft.js'
import { titleOf } from '../project/installed-libraries.js'
import { openProject, type ProjectFlags, refuseIfEmpty } from '../project/project.js'
import { type Selection, selectEach } from '../project/selection.js'
import { pathsOfVariable } from '../project/variable-keys.js'

interface ExplainFlags extends ProjectFlags {
  readonly reveal?: boolean
  readonly json?: boolean
}

/** A longer value does not push the origins of the others out of sight. */
const WIDEST_COLUMN = 40

export async function explain(given: string, flags: ExplainFlags): Promise<void> {
  const project = await openProject(flags)
  const options = await project.options()
  const draft = await loadDraft(options)
  const present = formatPath(presentName(toKeys(given), renamingsOf(options)))
  const path = present === formatPath(toKeys(given)) ? given : present
  if (path !== given) note(`${given} is now called ${path}.`)
  const { state, problems } = await collectProblems(draft)
  // A configuration that does not load is when an operator most needs the answer.
  const refusal = new Refusal(
    'the configuration does not load:',
    [...problems.keys()].map(({ message }) => message),
  )
  try {
    const config = await project.register(configOver(draft, problems.size > 0 ? withFailuresAsText(draft) : state))
    answer(refuseIfEmpty(config), path, flags)
    registryOf(config).check()
  } catch (error) {
    if (problems.size === 0) throw error
  }
  if (problems.size > 0) throw refusal
}

/** The argument is a path, or else the name of a variable. */
function answer(config: Config, name: string, flags: ExplainFlags): void {
  const ofPath = selectIfSet(config, name)
  const paths = ofPath.length > 0 ? [] : pathsOfVariable(config, name)
  if (paths.length === 0) {
    write(selectEach(config, name), flags)
    return
  }
  const found = paths.map((path) => ({ path, selections: selectIfSet(config, path) }))
  const state = stateOf(config).state.rules.platform?.copyVars()[name] === undefined ? 'not set' : 'set'
  const keys = found.map(({ path, selections }) => (selections.length > 0 ? path : `${path}, which has no value`))
  note(`${name} is ${state}. It is read for ${keys.join(', and for ')}.`)
  write(
    found.flatMap(({ selections }) => selections),
    flags,
  )
}

function selectIfSet(config: Config, path: string): Selection[] {
  try {
    return selectEach(config, path)
  } catch (error) {
    if (error instanceof ConfigError && (error.code === 'MISSING_KEY' || error.code === 'MISSING_VARIABLE')) return []
    throw error
  }
}

function write(selections: readonly Selection[], { json, reveal }: ExplainFlags): void {
  if (json) {
    const all = selections.map((selection) => {
      const { overridden, ...winner } = about(selection, selection.keys, reveal)
      const losers = overridden.map((each) => ({ ...each, value: toData(each.value) }))
      const { name: module, version } = selection.module ?? {}
      return { module, version, ...winner, value: toData(winner.value), overridden: losers }
    })
    writeJson(all.length === 1 ? all[0] : all)
    return
  }
  // The members of an object can come from different layers, so each is explained separately.
  const blocks: string[] = []
  for (const selection of selections) {
    const { state, keys, value, module } = selection
    walk(maskerFor(state, reveal).mask(keys, value), keys, (node, at) => {
      if (isPlain(node) && Object.keys(node).length > 0) return true
      const explanation = about(selection, at, reveal)
      blocks.push(
        describe(module ? { ...explanation, path: `${explanation.path}, for ${titleOf(module)}` } : explanation),
      )
      return false
    })
  }
  if (blocks.length > 0) writeLines([blocks.join('\n\n')])
}

function about({ state, module }: Selection, keys: Keys, reveal: boolean | undefined): Explanation {
  const path = module ? [...module.rules.base, ...keys.slice(module.rules.base.length)] : keys
  return explanationOf(state, keys, formatPath(path), maskerFor(state, reveal))
}

function describe({ path, value, origin, overridden }: Explanation): string {
  const rows = [{ value, origin }, ...overridden].map((row) => ({ ...row, text: printable(inline(row.value)) }))
  const width = Math.max(0, ...rows.map(({ text }) => text.length).filter((length) => length <= WIDEST_COLUMN))
  const lines = rows.map(({ text, origin }, index) => {
    const lead = index === 0 ? `is        ${paint('green', text.padEnd(width))}` : `overrides ${text.padEnd(width)}`
    return `  ${lead}  ${paint('cyan', describeOrigin(origin))}`
  })
  return [paint('bold', path), ...lines].join('\n')
}
