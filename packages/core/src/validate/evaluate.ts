import type { Layer } from '../layers/layer.js'
import { push, pushAll, type Stack } from '../layers/stack.js'
import { type Facts, plainState, type Rules, type State } from '../layers/state.js'
import { runNow, type Steps } from '../layers/steps.js'
import { resolve } from '../resolve/resolve.js'
import { withSectionDefaults } from '../shape/section-defaults.js'
import { hasMarkers } from '../tree/markers.js'
import { ROOT } from '../tree/path.js'
import { warnOfRounding } from './exact-values.js'
import { checkOmitted } from './omitted-secrets.js'
import { evaluateAroundUnset } from './unset.js'
import { validate } from './validate.js'

/** From merged layers to what a view reads: resolve, then validate. */
export function* evaluate(rules: Rules, stack: Stack, canWait: boolean, earlier?: Facts): Steps<State> {
  const { allowUnset } = rules.outer?.state.rules ?? rules
  if (allowUnset) return checkOmitted(yield* evaluateAroundUnset(rules, stack, canWait, earlier, allowUnset))
  const state = yield* resolve(rules, stack, canWait ? 'wait' : 'now', earlier)
  warnOfRounding(state)
  return checkOmitted(rules.schema ? { ...state, values: yield* validate(state, rules.schema, ROOT, canWait) } : state)
}

export function evaluateNow(rules: Rules, stack: Stack, earlier?: Facts): State {
  const nothingToDo = !rules.schema && !hasMarkers(stack.tree)
  return nothingToDo ? plainState(rules, stack) : runNow(evaluate(rules, stack, false, earlier))
}

/** A state with one more layer, or several, resolved and validated again from the raw values. */
export function extend(state: State, layers: Layer | readonly Layer[]): State {
  if (state.modules) return state.modules.extend(layers)
  const stack = 'origin' in layers ? push(state.stack, layers) : pushAll(state.stack, layers)
  return evaluateNow(state.rules, withSectionDefaults(stack, state.rules.schema), state.facts)
}
