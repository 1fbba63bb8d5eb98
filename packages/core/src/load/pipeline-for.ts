// The one place that says which features run, in which order, and when each one loads.

import { loadAbsences, loadLibraries, loadReports, loadResolver, loadValidation } from '../late.js'
import { withDiagnostics } from '../layers/pipeline.js'
import type { Vars } from '../layers/platform.js'
import type { Stack } from '../layers/stack.js'
import type { Schema } from '../layers/standard-schema.js'
import { type Diagnostic, type Pipeline, plainState, type Rules, type Stage, type State } from '../layers/state.js'
import { done, runNow } from '../layers/steps.js'
import { LongNumber } from '../tree/long-numbers.js'
import { hasMarkers } from '../tree/markers.js'
import { findCiphertext } from './check-ciphertext.js'
import { findMisreadText, findTextOverDefaults } from './check-text.js'
import type { CoreOptions } from './config-options.js'
import { renamingsOf } from './renamings.js'
import type { Resolving } from './resolving.js'

const hasWorkToResolve: Stage['applies'] = ({ stack }, { part }) => !part && hasMarkers(stack.tree)
const hasSchema: Stage['applies'] = ({ rules }, { part }) => part !== undefined || rules.schema !== undefined

const RESOLVE: Stage = {
  applies: hasWorkToResolve,
  run: ({ rules, stack }, { canWait, earlier }) =>
    loadResolver().resolve(rules, stack, { mode: canWait ? 'wait' : 'now', earlier }),
}

const FIND_ROUNDING: Stage = {
  applies: ({ facts }, { part }) => !part && facts.computed.some(({ marker }) => marker instanceof LongNumber),
  run: (state) => done(withDiagnostics(state, loadValidation().findRounding(state))),
}

const VALIDATE: Stage = { applies: hasSchema, run: (state, run) => loadValidation().validate(state, run) }

const FIND_STAND_INS: Stage = {
  applies: ({ absent }) => absent.some(({ reason }) => reason === 'omitted'),
  run: (state) => done(withDiagnostics(state, loadAbsences().findStandIns(state))),
}

const STAGES = [RESOLVE, FIND_ROUNDING, VALIDATE, FIND_STAND_INS]

/** `STAGES`, in which a value may wait for its variable. */
function stagesAllowingUnset(allowUnset: AllowUnset): Stage[] {
  return [
    { applies: hasWorkToResolve, run: (state, run) => loadAbsences().resolveAroundUnset(state, run, allowUnset) },
    FIND_ROUNDING,
    { applies: hasSchema, run: (state, run) => loadAbsences().validateAroundUnset(state, run, allowUnset) },
    FIND_STAND_INS,
  ]
}

export const checkUnused = (state: State): Diagnostic[] =>
  state.rules.schema ? loadValidation().findUnused(state) : []

const CHECKS = [findMisreadText, checkUnused, findCiphertext]

const report: Pipeline['report'] = (state, diagnostics) => loadReports().report(state, diagnostics)

/** The `allowUnset` option, with the instance's variables. */
export interface AllowUnset {
  readonly vars: Vars
  /** Whether a variable is unset or empty, and may be. */
  mayBeUnset(variable: string): boolean
}

/** An application's pipeline, with `first` as its first adapters. Its libraries run the same stages. */
export function pipelineFor(
  { schema, defaults, allowUnset, renamed }: CoreOptions,
  vars: Vars,
  first: Pipeline['adapt'],
): Pipeline {
  const allowed = typeof allowUnset === 'object' ? [...allowUnset] : undefined
  const mayBeUnset = (name: string): boolean => (allowed?.includes(name) ?? true) && !vars[name]
  return {
    adapt: [...first, ...sectionDefaultsOf(schema)],
    stages: allowUnset ? stagesAllowingUnset({ vars, mayBeUnset }) : STAGES,
    checks: [
      ...CHECKS,
      ...(defaults && !schema ? [findTextOverDefaults] : []),
      ...(renamed ? [(state: State) => loadLibraries().findLostOldNames(state, renamingsOf({ renamed }))] : []),
    ],
    report,
  }
}

export function sectionDefaultsOf(schema: Schema | undefined): Pipeline['adapt'][number][] {
  return schema ? [(layers, below) => loadValidation().withSectionDefaults(schema, layers, below)] : []
}

/** A tree that is resolved and no more, for a caller that looks at it before it is whole. */
export function resolveNow(rules: Rules, stack: Stack, how: Resolving): State {
  return hasMarkers(stack.tree) ? runNow(loadResolver().resolve(rules, stack, how)) : plainState(rules, stack)
}
