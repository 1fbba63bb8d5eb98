// `allowUnset`: values that wait for a variable are left out, and all the others are as they will be with it.

import type { ConfigError } from '../errors/config-error.js'
import { loadResolver } from '../late.js'
import { isError } from '../layers/pipeline.js'
import type { Variable, Vars } from '../layers/platform.js'
import { issueKeys } from '../layers/standard-schema.js'
import type { Absence, Observation, Run, State } from '../layers/state.js'
import type { Steps } from '../layers/steps.js'
import { isKind } from '../load/diagnostics.js'
import type { AllowUnset } from '../load/pipeline-for.js'
import { shapesAt, transformedAt } from '../shape/shapes-at.js'
import { Deferred } from '../tree/markers.js'
import { type Keys, keysFor, lookUp, overlap, ROOT, startsWith, valueAt, withoutIndexes } from '../tree/path.js'
import type { Template } from '../tree/template.js'
import { child, EMPTY, isBlank, isPlain, mapBranch, type Tree } from '../tree/tree.js'
import { type Attempt, Validation } from '../validate/validate.js'
import { lostWith, outputWithout } from './partial-output.js'

const waiting = (keys: Keys, variables: readonly string[]): Absence[] =>
  variables.length > 0 ? [{ keys, reason: 'unset', variables }] : []

const namesOf = (variables: readonly Variable[]): string[] => variables.map(({ name }) => name)

/** The stage that resolves, where a reference may lack its variable. */
export function* resolveAroundUnset(
  { rules, stack }: State,
  { canWait, earlier }: Run,
  allowUnset: AllowUnset,
): Steps<State> {
  const state = yield* loadResolver().resolve(rules, stack, {
    mode: canWait ? 'wait' : 'now',
    earlier,
    keepsGoing: true,
  })
  const unset = [...failuresOf(state)].flatMap(([error, paths]) => {
    const variables = paths.flatMap((keys) => neededAt(state, keys, allowUnset))
    const isAbsence = error.code === 'MISSING_VARIABLE' || error.code === 'INVALID_REFERENCE'
    if (!isAbsence || variables.length === 0 || !variables.every(allowUnset.mayBeUnset)) throw error
    return paths.flatMap((keys) => waiting(keys, variables))
  })
  const forMapped = ({ keys }: { readonly keys: Keys }): Absence[] =>
    valueAt(state.resolved, keys) === undefined
      ? waiting(keys, namesOf(rules.variables(keys)).filter(allowUnset.mayBeUnset))
      : []
  const omitted = state.absent.flatMap(forMapped)
  // With no schema nothing says which mapped values are needed, so a function that looked for one is taken to need it.
  const mapped = rules.schema ? [] : rules.variables(ROOT).flatMap(forMapped)
  unset.push(...omitted, ...dependents([...omitted, ...mapped], state))
  const resolved = { ...state, diagnostics: [] }
  return rules.schema ? { ...resolved, absent: [...state.absent, ...unset] } : leavingOut(resolved, unset)
}

/** Each error of resolving, with the paths that it left without a value. One that reads a failed value has its error. */
export function failuresOf({ diagnostics }: State): Map<ConfigError, Keys[]> {
  const failures = new Map<ConfigError, Keys[]>()
  for (const each of diagnostics) {
    if (isKind(each, 'failed') && !failures.get(each.data.error)?.push(each.keys))
      failures.set(each.data.error, [each.keys])
  }
  return failures
}

/** The unset variables that the reference at a path needs, also through the mapped keys that it reads. */
function neededAt(state: State, keys: Keys, { vars, mayBeUnset }: AllowUnset): string[] {
  const marker = valueAt(state.stack.tree, keys)
  if (!(marker instanceof Deferred)) return []
  const { rules, resolved } = state.rules.outer?.state ?? state
  const mappedTo = (path: string): string[] =>
    isBlank(lookUp(resolved, path)?.value) ? namesOf(rules.variables(keysFor(resolved, path))).filter(mayBeUnset) : []
  const { template, variable } = marker.recipe
  return template ? unsetIn(template, vars, mappedTo) : [variable ?? []].flat()
}

/** The unset variables that a `${…}` text needs. `mappedTo` gives those that would set a path which it refers to. */
export function unsetIn(template: Template, vars: Vars, mappedTo?: (path: string) => string[]): string[] {
  return template.flatMap((part) => {
    if (typeof part === 'string') return []
    const name = part.target[0] as string
    if (part.required) return vars[name] ? [] : [name]
    if (part.kind === 'variable')
      return vars[name] !== undefined ? [] : part.fallback ? unsetIn(part.fallback, vars, mappedTo) : [name]
    const isPath = part.kind === 'self' && !part.fallback && part.target.length === 1 && typeof name === 'string'
    return isPath ? (mappedTo?.(name) ?? []) : unsetIn(part.target, vars, mappedTo)
  })
}

/** The stage that validates, where the schema may miss a value that only waits for its variable. */
export function* validateAroundUnset(state: State, run: Run, allowUnset: AllowUnset): Steps<State> {
  const validation = new Validation(state, run)
  const { schema, at } = validation
  const attempt = yield* validation.attempt()
  let unset = state.absent.filter(({ keys, reason }) => reason === 'unset' && startsWith(keys, at))
  let result: Partial<Attempt> = {}
  /** The same absences, each at the start of its path that `start` gives. That works in the schema's paths. */
  const widened = (start: (keys: Keys) => Keys): Absence[] =>
    unset.map((each) => ({ ...each, keys: [...at, ...start(each.keys.slice(at.length))] }))

  if (attempt.issues.length > 0) {
    // `parse` asks for a value now, so no more may wait than the instance has left out already.
    const missed = run.part
      ? []
      : attempt.issues.flatMap((issue) => waitingAt(issueKeys(issue), attempt.input, state, allowUnset))
    unset = [
      ...unset,
      ...missed,
      ...dependents([...unset, ...missed], state).filter(({ keys }) => startsWith(keys, at)),
    ]
    const issues = attempt.issues.filter(
      (issue) => !unset.some(({ keys }) => startsWith([...at, ...issueKeys(issue)], keys)),
    )
    if (issues.length > 0) return validation.stateAfter({ ...attempt, issues })
    unset = widened((keys) => lostWith(schema, keys))
    const partial = yield* outputWithout(
      attempt.prepared,
      unset.map(({ keys }) => keys.slice(at.length)),
      run.canWait,
    )
    if (!partial) unset = widened(() => ROOT)
    result = partial ?? { issues: [], output: undefined }
  }
  const validated = validation.stateAfter({ ...attempt, ...result })
  if (validated.diagnostics.some(isError)) return validated
  // A default of the schema does not stand in for a reference, which would have overridden it.
  return leavingOut(
    validated,
    widened((keys) => transformedAt(schema, keys) ?? keys),
  )
}

/** A library's state as far as its schema gets while values are missing. What the schema cannot give yet is left out. */
export function* validateAroundMissing(state: State): Steps<State> {
  const validation = new Validation(state, { canWait: false })
  const attempt = yield* validation.attempt()
  const paths = attempt.issues.map((issue) => lostWith(validation.schema, issueKeys(issue)))
  const { output = attempt.input } = (yield* outputWithout(attempt.prepared, paths, false)) ?? {}
  const { values } = validation.stateAfter({ ...attempt, issues: [], output })
  const lost = paths.map((keys) => transformedAt(validation.schema, keys)).filter((keys) => keys !== undefined)
  return { ...validation.stateAfter(attempt), values: lost.reduce(withoutPath, values) ?? EMPTY }
}

/** A list that lacks an element is left out whole, since code that loops over it would not notice the gap. */
function leavingOut(state: State, given: readonly Absence[]): State {
  const unset = given.map((each) => ({ ...each, keys: withoutIndexes(state.resolved, each.keys) }))
  const values = unset.reduce((tree, { keys }) => withoutPath(tree, keys), state.values) ?? EMPTY
  return { ...state, values, absent: [...state.absent.filter(({ reason }) => reason !== 'unset'), ...unset] }
}

/** The computed values that looked for one of these values, or for one of each other, and so were computed without it. */
function dependents(unset: readonly Absence[], { facts, rules: { base } }: State): Absence[] {
  const all = [...unset]
  for (const { keys, observed, reads } of facts.computed.filter((each) => startsWith(each.keys, base))) {
    const causes = all.filter((each) => {
      const path = [...base, ...each.keys]
      return (
        observed.some((observation) => mayHaveMissed(observation, path)) ||
        reads.some((read) => overlap(read.keys, path))
      )
    })
    all.push(
      ...waiting(
        keys.slice(base.length),
        causes.flatMap(({ variables }) => variables),
      ),
    )
  }
  return all.slice(unset.length)
}

/** `defer((c) => ({ ...c.db }))` is left out too while `db.password` is unset, and so is `defer((c) => c.db.password)`. */
function mayHaveMissed({ saw, keys, key, value, original }: Observation, path: Keys): boolean {
  const next = path[keys.length]
  if (original || next === undefined || !startsWith(path, keys)) return false
  return (saw === 'keys' || key === next) && child(value, next) === undefined
}

/** The absence behind what a schema found at a path, if all that is wrong is that variables are unset. */
function waitingAt(keys: Keys, input: unknown, { rules, absent }: State, { mayBeUnset }: AllowUnset): Absence[] {
  const isMissing = isBlank(valueAt(input, keys))
  // A union reports its members' problems as one, at its own path.
  if (!isMissing && !shapesAt(rules.schema, keys).some(({ type }) => type === 'union')) return []
  const ofReferences = absent.filter((each) => startsWith(each.keys, keys)).flatMap((each) => each.variables)
  const own = rules.variables(keys).filter((variable) => isBlank(valueAt(input, variable.keys)))
  // One variable may hold a whole section, as JSON.
  const ofSections = (isMissing ? keys : []).flatMap((_, depth) =>
    rules.variables(keys.slice(0, depth)).filter((each) => each.format && each.keys.length === depth),
  )
  return waiting(keys, [...ofReferences, ...namesOf([...own, ...ofSections])].filter(mayBeUnset))
}

function withoutPath(tree: unknown, [key, ...rest]: Keys): unknown {
  if (key === undefined) return undefined
  if (child(tree, key) === undefined && !(isPlain(tree) && Object.hasOwn(tree, key))) return tree
  return Object.freeze(mapBranch(tree as Tree, (value, each) => (each === key ? withoutPath(value, rest) : value)))
}
