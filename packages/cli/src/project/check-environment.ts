import {
  auditReports,
  ConfigError,
  cascadeNames,
  describe,
  envNames,
  findCiphertext,
  formatPath,
  isBlank,
  MAPPING_FILE,
  noFilesIn,
  ROOT,
  registryOf,
  reported,
  type State,
  stateOf,
  type Variable,
  valueAt,
} from '@isoconf/core'
import { extensionOf, isDataFormat } from '@isoconf/formats'
import type { Config, ConfigOptions } from '@isoconf/node'
import { collectProblems, type Problem, problemOf, problemOfIssue } from './collect-problems.js'
import { configOver, type Draft, loadDraft, ownVariables, variablesOf } from './draft.js'
import { envFileFindings } from './env-file-findings.js'
import { type ConfigFile, listConfigFiles } from './environments.js'
import { type CheckFinding, untypedVariables } from './findings.js'
import { type Project, refuseIfEmpty } from './project.js'
import { withSafeAdvice } from './safe-advice.js'
import { undeclaredSecrets } from './undeclared-secrets.js'

/** A variable that is not set here, for a path that nothing else supplies. */
interface Unset {
  readonly variable: string
  readonly path: string
  /** Loading fails without it. */
  readonly required: boolean
}

/** What `check` found in one environment. */
export interface Report {
  readonly env: string
  readonly errors: Problem[]
  readonly warnings: string[]
  readonly findings: CheckFinding[]
  readonly unset: Unset[]
  /** The merged tree, where the files could be read. */
  readonly resolved?: unknown
  /** Where files were looked for, if a value is missing. */
  readonly searched?: string | undefined
  /** `strict` would refuse one of the warnings, or one says that some input was skipped, and so not checked. */
  readonly hasSevereWarning?: boolean
}

/** Loads one environment, and continues after an error where it can, so that one run reports them all. */
export async function checkEnvironment(project: Project, env: string | undefined): Promise<Report> {
  const errors: Problem[] = []
  const warnings = new Set<string>()
  const options = { ...(await project.options(env)), onWarning: (message: string) => warnings.add(message) }
  const draft = await loadPastBadVariables(options, errors)
  if (!draft) {
    const names = envNames(options.env ?? (process.env.NODE_CONFIG_ENV || process.env.NODE_ENV))
    const picked = cascadeNames({ env: names, instance: options.instance?.toString(), hostname: options.hostname })
    const { files } = await listConfigFiles(project)
    const own = files.filter(({ name }) => picked.includes(name) || name === MAPPING_FILE)
    const more = (await parseErrors(own, options)).filter(({ message }) => !errors.some((e) => e.message === message))
    return { env: names.join(','), errors: [...errors, ...more], warnings: [...warnings], findings: [], unset: [] }
  }
  const known = new Set(errors.map(({ path }) => path))
  const { state, problems, lacksValue } = await collectProblems(draft)
  errors.push(...[...problems.keys()].filter(({ path }) => !known.has(path)))
  // A start goes on with ciphertext, after a warning. A check does not.
  for (const each of findCiphertext(state)) errors.push({ code: 'VALIDATION', message: describe(state, each).line })
  const searched = lacksValue ? noFilesIn(state) : undefined
  // A real start gives these warnings once the values are final.
  const found = problems.size === 0 ? state.rules.pipeline.checks.flatMap((find) => find(state)) : []
  await catchInto(errors, () =>
    reported(
      state,
      // A key that a local file has in vain is among the findings.
      found.filter(({ kind, origin }) => kind !== 'ciphertext' && !(kind === 'unused' && origin?.source === 'file')),
    ),
  )
  // When validation failed there are no final values. `audit` then finds dropped keys from the schema's shape.
  const shown = problems.size > 0 && state.rules.schema ? { ...state, values: undefined } : state
  const config = configOver(draft, shown)
  await catchInto(errors, () => project.register(config))
  refuseIfEmpty(config)
  // A missing value is no error, because the library may pass it as an override.
  for (const module of registryOf(config).modules)
    await catchInto(errors, () => module.checkAhead(({ kind }) => kind === 'missing'))
  const unset = unsetVariables(draft, config, state, errors).filter(({ path }) => !known.has(path))
  const findings = [
    ...withSafeAdvice(auditReports(stateOf(config).state, ROOT), draft, options, project.file),
    ...untypedVariables(draft),
    ...undeclaredSecrets(draft.state, registryOf(config).modules),
  ]
  findings.push(...envFileFindings(draft, config, findings))
  const name = draft.platform.context.env.join(',')
  const hasSevereWarning = [...draft.platform.warnings.given.values()].some((severity) => severity !== 'warning')
  return {
    env: name,
    errors,
    warnings: [...warnings],
    findings,
    unset,
    resolved: state.resolved,
    searched,
    hasSevereWarning,
  }
}

/** The errors of data files, each read on its own. Code files are skipped: they may be unsafe to run here. */
export async function parseErrors(
  files: readonly Pick<ConfigFile, 'file'>[],
  { parsers }: ConfigOptions,
): Promise<Problem[]> {
  const errors: Problem[] = []
  const vars = { CONFIG_SKIP_GITCRYPT: process.env.CONFIG_SKIP_GITCRYPT }
  for (const { file } of files) {
    if (!isDataFormat(extensionOf(file), parsers)) continue
    await catchInto(errors, () => loadDraft({ dirs: [], files: [file], vars, parsers, onWarning() {} }))
  }
  return errors
}

/** Runs `work`. If it throws a `ConfigError`, adds that to `errors` and returns `undefined`. */
async function catchInto<T>(errors: Problem[], work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work()
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
    errors.push(...(error.issues?.map(problemOfIssue) ?? [problemOf(error)]))
    return undefined
  }
}

async function loadPastBadVariables(options: ConfigOptions, errors: Problem[]): Promise<Draft | undefined> {
  const draft = await catchInto(errors, () => loadDraft(options))
  const name = errors.at(-1)?.origin?.variable
  const vars = options.vars ?? process.env
  if (draft || name === undefined || vars[name] === '') return draft
  if (errors.slice(0, -1).some(({ origin }) => origin?.variable === name)) return undefined
  return loadPastBadVariables({ ...options, vars: { ...vars, [name]: '' } }, errors)
}

function unsetVariables(draft: Draft, config: Config, state: State, errors: readonly Problem[]): Unset[] {
  const required = errors.flatMap(({ variables = [], path = '' }) =>
    variables.map((variable) => ({ variable, path, required: true })),
  )
  const mapped = ({ rules, resolved }: State, variables: readonly Variable[]): Unset[] =>
    variables
      .filter(({ keys, declared }) =>
        declared?.allowEmpty ? valueAt(resolved, keys) === undefined : isBlank(valueAt(resolved, keys)),
      )
      .map(({ name, keys }) => ({ variable: name, path: formatPath([...rules.base, ...keys]), required: false }))
  const optional = mapped(state, variablesOf(draft))
  for (const module of registryOf(config).modules) {
    const own = module.draft()
    if (own) optional.push(...mapped(own, ownVariables(own)))
  }
  const vars = draft.platform.copyVars()
  const all = [...required, ...optional.filter(({ variable }) => !vars[variable])]
  return all.filter((one, index) => all.findIndex((e) => e.variable === one.variable && e.path === one.path) === index)
}
