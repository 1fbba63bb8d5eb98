// The one reporter. Errors, warnings, `audit()` and the command all get their words from here.

import { ConfigError, type Issue } from '../errors/config-error.js'
import { describeOrigin, type Origin } from '../errors/origin.js'
import { isError } from '../layers/pipeline.js'
import type { Diagnostic, State } from '../layers/state.js'
import { isKind, type Kinds } from '../load/diagnostics.js'
import { noFilesIn } from './missing-key.js'
import { shownPath, WORDS, type Wording } from './wording.js'

/** A diagnostic in words, with secrets masked. */
export interface Report {
  readonly diagnostic: Diagnostic
  readonly path: string
  readonly message: string
  readonly origin: Origin | undefined
  /** For a missing value, the variables that would set it. */
  readonly variables: readonly string[] | undefined
  /** The place, the path and the message. */
  readonly line: string
}

export function describe(state: State, diagnostic: Diagnostic): Report {
  const words = WORDS[diagnostic.kind as keyof Kinds](diagnostic as never, state)
  const {
    message,
    isLine,
    variables,
    origin = diagnostic.origin,
  }: Wording = typeof words === 'string' ? { message: words } : words
  const path = shownPath(state, diagnostic.keys)
  const line = isLine ? message : [origin && describeOrigin(origin), path, message].filter(Boolean).join(': ')
  return { diagnostic, path, message, origin, variables, line }
}

/** Gives the warnings among some diagnostics, each once, and then throws one error for all the others. */
export function report(state: State, diagnostics: readonly Diagnostic[]): void {
  for (const each of diagnostics.filter((found) => !isError(found))) {
    const { kind, keys, origin, severity, about } = each
    const id = JSON.stringify([kind, [...state.rules.base, ...keys], origin, about])
    const warnings = state.rules.platform?.warnings
    if (!warnings || warnings.given.has(id)) continue
    warnings.give(`${describe(state, each).line}${about ? ` This concerns the library ${about}.` : ''}`, severity, id)
  }
  const errors = diagnostics.filter(isError)
  if (errors.length > 0) throw errorOf(state, errors)
}

function errorOf(state: State, errors: readonly Diagnostic[]): ConfigError {
  const [first] = errors as [Diagnostic]
  if (isKind(first, 'failed')) return first.data.error
  if (first.kind === 'stand-in') {
    const { path, message, origin } = describe(state, first)
    return new ConfigError('MISSING_VARIABLE', `${path}: ${message}`, { origin, path })
  }
  const reports = errors.map((each) => describe(state, each))
  const issues = reports.map(
    ({ path, message, origin, variables }): Issue =>
      Object.freeze({ path, message, ...(origin && { origin }), ...(variables && { variables }) }),
  )
  const head = reports.length > 1 ? [`The configuration has ${reports.length} problems:`] : []
  const message = [...head, ...reports.map(({ line }) => line)].join('\n  ')
  const cause = errors.some(({ kind }) => kind === 'missing') && noFilesIn(state)
  return new ConfigError('VALIDATION', cause ? `${message}\n${cause}` : message, {
    issues: Object.freeze(issues),
    path: issues.length === 1 ? issues[0]?.path : undefined,
  })
}
