import type { Layer } from '../layers/layer.js'
import type { MappedVariable } from '../layers/platform.js'
import type { Context } from '../layers/source.js'
import { EMPTY_STACK, pushAll, type Stack } from '../layers/stack.js'
import type { Severity, Warnings } from '../layers/warnings.js'
import type { CascadeFile } from './cascade.js'
import type { Settings } from './settings.js'
import { hostNamedLikeEnvironment, unmatchedNames } from './unmatched-names.js'

/** The files that one deployment picks, read. Instances that pick the same files share it. */
export class Plan {
  readonly files: Layer[] = []
  readonly variables: MappedVariable[] = []
  readonly missingDirs: string[] = []
  /** Settings that picked no file. */
  readonly unmatchedNames: string[] = []
  /** Files that were passed over, and why. */
  readonly skipped: { readonly message: string; readonly severity: Severity }[] = []
  /** Code files that a guest did not run. */
  readonly notRun: string[] = []
  /** Files that may have been misread. */
  readonly misread: string[] = []
  /** The warning for a host that is named like another environment. */
  hostWarning: string | undefined
  #stack: Stack | undefined

  get stack(): Stack {
    this.#stack ??= pushAll(EMPTY_STACK, this.files)
    return this.#stack
  }
}

/** Notes the settings that picked no file, or that picked one by accident. */
export function checkNames(plan: Plan, context: Context, files: readonly CascadeFile[]): void {
  plan.unmatchedNames.push(...unmatchedNames(context, files))
  plan.hostWarning ??= hostNamedLikeEnvironment(context, files)
}

export function warnOfNames(plan: Plan, settings: Settings, warnings: Warnings): void {
  if ((plan.unmatchedNames.length === 0 && !plan.hostWarning) || settings.setting('SUPPRESS_STRICTNESS_CHECK')) return
  for (const warning of plan.unmatchedNames) warnings.give(warning, 'strict')
  if (plan.hostWarning) warnings.give(plan.hostWarning)
}
