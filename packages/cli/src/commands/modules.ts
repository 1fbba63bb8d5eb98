import {
  describeOrigin,
  EMPTY_STACK,
  explain,
  formatPath,
  labelOf,
  type Module,
  type Origin,
  plainState,
  registryOf,
  valueAt,
} from '@isoconf/core'
import { inline, maskerFor, toData } from '../output/display.js'
import { note, paint, printable, warn, writeJson, writeLines } from '../output/terminal.js'
import { configOver, loadDraft, withFailuresAsText } from '../project/draft.js'
import { titleOf } from '../project/installed-libraries.js'
import { settingsOf } from '../project/library-settings.js'
import { openProject, type ProjectFlags } from '../project/project.js'

interface ModulesFlags extends ProjectFlags {
  readonly reveal?: boolean
  readonly json?: boolean
}

interface Row {
  readonly path: string
  readonly type: string
  readonly default: unknown
  readonly variable: string | undefined
  readonly value: unknown
  readonly origin: Origin | undefined
}

export async function modules(flags: ModulesFlags): Promise<void> {
  const project = await openProject(flags)
  const draft = await loadDraft(await project.options())
  // The list is of most use before a configuration loads, so what fails is shown as it was written.
  const registry = registryOf(await project.register(configOver(draft, withFailuresAsText(draft))))
  const listed = registry.modules.map((module) => ({
    name: module.name,
    version: module.version,
    ...(module.library.definition?.extension && {
      title: titleOf(module),
      extends: labelOf(module.library.definition.extension.of),
    }),
    settings: rowsOf(module, flags.reveal),
  }))
  if (flags.json) writeJson(listed)
  else if (listed.length === 0) note('No installed library defines its settings with isoconf.')
  else
    writeLines([
      listed
        .map((each) => [paint('bold', printable(each.title ?? labelOf(each))), ...table(each.settings)].join('\n'))
        .join('\n\n'),
    ])
  for (const { message } of draft.failures.keys()) warn(message)
  registry.check()
}

function rowsOf(module: Module, reveal: boolean | undefined): Row[] {
  const state = module.result()
  const masker = maskerFor(state ?? plainState(module.rules, EMPTY_STACK), reveal)
  return settingsOf(module).map(({ keys, types, variable, default: given }) => {
    const shown = (value: unknown): unknown => (value === undefined ? undefined : toData(masker.mask(keys, value)))
    // A schema with a transform gives nothing until the caller supplies what is missing.
    const value = valueAt(state?.values, keys) ?? valueAt(state?.resolved, keys)
    const origin = state && value !== undefined ? explain(state, keys, '').origin : undefined
    return {
      path: formatPath(keys),
      type: types.join(' | ') || 'unknown',
      default: shown(given),
      variable,
      value: shown(value),
      origin,
    }
  })
}

/** A longer cell does not push the other columns out of sight. */
const WIDEST_COLUMN = 40

function table(rows: readonly Row[]): string[] {
  const text = (value: unknown): string => (value === undefined ? '' : inline(value))
  const cells = rows.map(({ path, type, variable = '', origin, ...row }) =>
    [path, type, text(row.default), variable, text(row.value), origin ? describeOrigin(origin) : 'not set'].map(
      printable,
    ),
  )
  const lines = [['setting', 'type', 'default', 'variable', 'value', 'from'], ...cells]
  const widthOf = (column: number): number =>
    Math.max(...lines.map((line) => line[column]?.length ?? 0).filter((length) => length <= WIDEST_COLUMN))
  const widths = lines[0]?.map((_, column) => widthOf(column)) ?? []
  return lines.map((line) => `  ${line.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')}`.trimEnd())
}
