import {
  ConfigError,
  Deferred,
  describe,
  describeOrigin,
  diagnostic,
  EMPTY,
  type ErrorCode,
  type Issue,
  isError,
  type Keys,
  type Origin,
  type Report,
  ROOT,
  reported,
  runLater,
  type State,
  startsWith,
  type Template,
  unsetIn,
  update,
  validate,
  valueAt,
  withDiagnostics,
} from '@isoconf/core'
import type { Draft } from './draft.js'

/** One thing that stops a configuration from loading. */
export interface Problem {
  readonly code: ErrorCode
  /** A whole line, with the place and the path. */
  readonly message: string
  readonly path?: string | undefined
  readonly origin?: Origin | undefined
  /** The unset variables that are its cause. */
  readonly variables?: readonly string[] | undefined
}

export interface Problems {
  /** Validated if there are no problems; else the draft's own state. */
  readonly state: State
  /** Each problem, with the paths that it affects. */
  readonly problems: ReadonlyMap<Problem, readonly Keys[]>
  /** The schema misses a value. */
  readonly lacksValue?: boolean
}

/** Finds every problem of a draft. Ordinary loading stops at the first failed reference. */
export async function collectProblems(draft: Draft): Promise<Problems> {
  const { state } = draft
  const problems = new Map<Problem, readonly Keys[]>()
  const vars = draft.platform.copyVars()
  for (const [error, paths] of draft.failures) {
    const names = paths.flatMap((keys) => unsetIn(templateAt(state, keys) ?? [], vars))
    const isUnset = error.code === 'MISSING_VARIABLE' && names.length > 0
    problems.set({ ...problemOf(error), ...(isUnset && { variables: [...new Set(names)] }) }, paths)
  }
  if (!state.rules.schema) return { state, problems }
  const gaps = [...draft.failures.values()].flat()
  const validated = await validateDeeply(state)
  const errors = validated.diagnostics.filter(
    (each) => isError(each) && !gaps.some((gap) => startsWith(each.keys, gap)),
  )
  for (const error of errors) problems.set(problemOfIssue(describe(validated, error)), [error.keys])
  return {
    state: problems.size === 0 ? validated : state,
    problems,
    lacksValue: errors.some(({ kind }) => kind === 'missing'),
  }
}

export function problemOf({ code, message, path, origin }: ConfigError): Problem {
  return { code, message, path, origin }
}

export function problemOfIssue({ path, message, origin, variables }: Issue | Report): Problem {
  const line = [origin && describeOrigin(origin), path, message].filter(Boolean).join(': ')
  return { code: 'VALIDATION', message: line, path, origin, variables }
}

/** The `${…}` text that stands at a path, parsed. */
export function templateAt(state: State, keys: Keys): Template | undefined {
  const value = valueAt(state.stack.tree, keys)
  return value instanceof Deferred ? value.recipe.template : undefined
}

/**
 * A schema reports a missing section as one issue. If variables can set members of that section, it is validated again
 * as an empty object. That gives one issue for each member, and shows which members no variable supplies.
 */
async function validateDeeply(state: State): Promise<State> {
  const validated = await runLater(validate(state, { canWait: true })).catch((error: unknown) => {
    if (!(error instanceof ConfigError) || !error.issues) throw error
    return withDiagnostics(state, [diagnostic('failed', ROOT, { error })])
  })
  const warnings = validated.diagnostics.filter((each) => !isError(each))
  reported(validated, warnings)
  let { values } = state
  for (const { kind, keys } of validated.diagnostics) {
    const nextKeys = kind === 'missing' ? state.rules.variables(keys).map((each) => each.keys[keys.length]) : []
    const isSection = nextKeys.some((key) => key !== undefined && !/^\d+$/.test(key))
    if (isSection && valueAt(values, keys) === undefined) values = update(values, keys, () => EMPTY)
  }
  const deeper = values === state.values ? undefined : await validateDeeply({ ...state, values })
  return deeper?.diagnostics.some(isError) ? deeper : validated
}
