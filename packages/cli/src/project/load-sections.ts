import {
  isError,
  issueKeys,
  type Keys,
  keysFor,
  lostWith,
  outputWithout,
  overlap,
  registryOf,
  reported,
  runLater,
  type State,
  shapesAt,
  Validation,
} from '@isoconf/core'
import type { Config } from '@isoconf/node'
import { Refusal } from '../failure.js'
import { collectProblems } from './collect-problems.js'
import { configOver, loadDraft } from './draft.js'
import { openProject, type ProjectFlags, refuseIfEmpty } from './project.js'
import { selectEach } from './selection.js'

/** Loads as the application would, but only what is wrong at these paths is an error. Read no other path of the result. */
export async function loadSections(flags: ProjectFlags, paths: readonly string[]): Promise<Config> {
  const project = await openProject(flags)
  const draft = await loadDraft(await project.options())
  const { schema, pipeline } = draft.state.rules
  const sections = paths.map((path) => keysFor(draft.state.resolved, path))
  const matters = (keys: Keys): boolean => sections.some((section) => overlap(section, keys))
  const { state: whole, problems } = await collectProblems(draft)
  // A section that the schema transforms as a whole has no output while any of its members is wrong.
  const fatal = [...problems].filter(([, at]) => at.some((keys) => matters(schema ? lostWith(schema, keys) : keys)))
  const state = fatal.length > 0 ? undefined : problems.size > 0 && schema ? await validPart(whole) : whole
  if (!state) {
    const lines = (fatal.length > 0 ? fatal : [...problems]).map(([{ message }]) => message)
    throw new Refusal('the configuration does not load:', lines)
  }
  reported(
    state,
    pipeline.checks.flatMap((find) => find(state)).filter(({ keys }) => matters(keys)),
  )
  const config = refuseIfEmpty(await project.register(configOver(draft, state)))
  for (const module of registryOf(config).modules)
    if (matters(module.rules.base)) module.checkAhead(({ kind }) => kind === 'missing')
  // A misspelt section would pass for a valid one. Selecting it throws, with the likely name.
  for (const [index, path] of paths.entries())
    if (shapesAt(schema, sections[index] as Keys).length === 0) selectEach(config, path)
  return config
}

/** What the schema makes of the members that it accepts. `undefined` if its library cannot tell. */
async function validPart(state: State): Promise<State | undefined> {
  const validation = new Validation(state, { canWait: true })
  const attempt = await runLater(validation.attempt())
  const lost = attempt.issues.map((issue) => lostWith(validation.schema, issueKeys(issue)))
  const partial = await runLater(outputWithout(attempt.prepared, lost, true))
  const validated = partial && validation.stateAfter({ ...attempt, ...partial })
  return validated?.diagnostics.some(isError) ? undefined : validated
}
