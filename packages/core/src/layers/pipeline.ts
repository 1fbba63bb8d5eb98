import type { Layer } from './layer.js'
import { push, pushAll, type Stack } from './stack.js'
import { type Diagnostic, type Facts, plainState, type Rules, type Run, type Stage, type State } from './state.js'
import { runNow, type Steps } from './steps.js'

/** Some layers as the pipeline adapts them. If nothing changes, it is the same list. */
export function adapted({ pipeline }: Rules, below: Stack, layers: readonly Layer[]): readonly Layer[] {
  let result = layers
  for (const adapt of pipeline.adapt) result = adapt(result, below)
  return result
}

/** The one way to put layers on the stack of an instance or a library. */
export function addLayers(rules: Rules, below: Stack, given: readonly Layer[]): Stack {
  const layers = adapted(rules, below, given)
  return layers.length === 1 ? push(below, layers[0] as Layer) : pushAll(below, layers)
}

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error'

/** Runs stages until one finds an error. What they found is in the state, and has not been reported. */
export function* runStages(stages: readonly Stage[], start: State, run: Run): Steps<State> {
  let state = start
  for (const stage of stages) {
    if (state.diagnostics.some(isError)) break
    if (stage.applies(state, run)) state = yield* stage.run(state, run)
  }
  return state
}

/** Gives the warnings that a state holds, and throws its errors. */
export function reported(state: State, diagnostics: readonly Diagnostic[] = state.diagnostics): State {
  if (diagnostics.length > 0) state.rules.pipeline.report(state, diagnostics)
  return state
}

/** From merged layers to what a view reads. */
export function* evaluate(rules: Rules, stack: Stack, run: Run): Steps<State> {
  return reported(yield* runStages(rules.pipeline.stages, plainState(rules, stack), run))
}

/** `evaluate`, for a caller that cannot wait. Most trees need no stage, and then pay for no generator. */
export function evaluateNow(rules: Rules, stack: Stack, earlier?: Facts): State {
  const [state, run] = [plainState(rules, stack), { canWait: false, earlier }]
  for (const stage of rules.pipeline.stages) if (stage.applies(state, run)) return runNow(evaluate(rules, stack, run))
  return state
}

/** A state with further layers, evaluated again from the values as they were given. */
export function extend(state: State, layers: readonly Layer[]): State {
  const { rules, stack, facts } = state
  return state.extend?.(layers) ?? evaluateNow(rules, addLayers(rules, stack, layers), facts)
}

/** Reports what the checks find. They are about input from outside, so a state that `extend` made needs none. */
export function check(state: State): State {
  const diagnostics = state.rules.pipeline.checks.flatMap((find) => find(state))
  return reported(state, diagnostics)
}

/** A state that has some more diagnostics. */
export function withDiagnostics(state: State, more: readonly Diagnostic[]): State {
  return more.length === 0 ? state : { ...state, diagnostics: [...state.diagnostics, ...more] }
}
