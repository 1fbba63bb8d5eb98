import { ConfigError } from '../errors/config-error.js'
import { listSome } from '../errors/suggest.js'
import type { Vars } from '../layers/platform.js'
import type { Stack } from '../layers/stack.js'
import { issueKeys, type Schema } from '../layers/standard-schema.js'
import type { AllowUnset, Facts, Observation, Rules, State, Unset } from '../layers/state.js'
import type { Steps } from '../layers/steps.js'
import { resolve } from '../resolve/resolve.js'
import { shapesAt, transformedAt } from '../shape/shapes-at.js'
import { Deferred } from '../tree/markers.js'
import { type Keys, keysFor, lookUp, ROOT, startsWith, valueAt, withoutIndexes } from '../tree/path.js'
import type { Template } from '../tree/template.js'
import { child, EMPTY, isBlank, isPlain, mapBranch, type Tree } from '../tree/tree.js'
import { warnOfRounding } from './exact-values.js'
import { omittedIn } from './omitted-secrets.js'
import { lostWith, outputWithout } from './partial-output.js'
import { type Excuse, validate } from './validate.js'

// `allowUnset`: values that wait for a variable are left out, and all the others are as they will be with it.

/** `evaluate`, where a value that lacks only variables which may be unset is left out and noted in the state. */
export function* evaluateAroundUnset(
  rules: Rules,
  stack: Stack,
  canWait: boolean,
  earlier: Facts | undefined,
  { vars, excuses }: AllowUnset,
): Steps<State> {
  const failures = new Map<ConfigError, Keys[]>()
  const failed = (keys: Keys, error: ConfigError): unknown =>
    failures.set(error, [...(failures.get(error) ?? []), keys.slice(rules.base.length)])
  const state = yield* resolve(rules, stack, canWait ? 'wait' : 'now', earlier, failed)
  // A value that reads a failed one fails with the same error.
  let unset = [...failures].flatMap(([error, paths]): Unset[] => {
    const app = rules.outer?.state ?? state
    const mappedTo = (path: string): string[] =>
      !isBlank(lookUp(app.resolved, path)?.value)
        ? []
        : app.rules
            .variables(keysFor(app.resolved, path))
            .map(({ name }) => name)
            .filter(excuses)
    const variables = paths.flatMap((keys) => {
      const marker = valueAt(stack.tree, keys)
      const { template, variable } = marker instanceof Deferred ? marker.recipe : { template: [], variable: undefined }
      return template ? unsetIn(template, vars(), mappedTo) : (variable ?? [])
    })
    const isAbsence = error.code === 'MISSING_VARIABLE' || error.code === 'INVALID_REFERENCE'
    if (!isAbsence || variables.length === 0 || !variables.every(excuses)) throw error
    return paths.map((keys) => ({ keys, variables }))
  })
  warnOfRounding(state)
  const { schema } = rules
  const waitingFor = (keys: Keys): Unset[] => {
    const variables = rules
      .variables(keys)
      .map(({ name }) => name)
      .filter(excuses)
    return variables.length > 0 && valueAt(state.resolved, keys) === undefined ? [{ keys, variables }] : []
  }
  unset.push(...withDependents(omittedIn(state).flatMap(waitingFor), state))
  if (!schema) {
    // Nothing says which mapped values are needed, so a function that looked for one is taken to need it.
    const mapped = rules.variables(ROOT).flatMap(({ keys }) => waitingFor(keys))
    return leavingOut(state, state.values, [...unset, ...withDependents(mapped, state).slice(mapped.length)])
  }

  const ofReferences = unset
  const excuse: Excuse = function* (issues, input) {
    const waiting = issues.flatMap(
      (issue) => waitingAt(issueKeys(issue), input, rules, schema, excuses, ofReferences) ?? [],
    )
    const causes = withDependents([...ofReferences, ...waiting], state)
    const left = issues.filter((issue) => !causes.some(({ keys }) => startsWith(issueKeys(issue), keys)))
    if (left.length > 0) return { left }
    unset = causes.map((cause) => ({ ...cause, keys: lostWith(schema, cause.keys) }))
    const excused = yield* outputWithout(
      schema,
      unset.map(({ keys }) => keys),
      input,
      canWait,
    )
    if (!excused) unset = causes.map((cause) => ({ ...cause, keys: ROOT }))
    return excused ?? {}
  }
  // A default of the schema does not stand in for a reference, which would have overridden it.
  const values = yield* validate(state, schema, ROOT, canWait, excuse)
  unset = unset.map((each) => ({ ...each, keys: transformedAt(schema, each.keys) ?? each.keys }))
  return leavingOut(state, values, unset)
}

/** A list that lacks an element is left out whole, since code that loops over it would not notice the gap. */
function leavingOut(state: State, values: unknown, given: readonly Unset[]): State {
  const unset = given.map((each) => ({ ...each, keys: withoutIndexes(state.resolved, each.keys) }))
  return { ...state, values: unset.reduce((tree, { keys }) => without(tree, keys), values) ?? EMPTY, unset }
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

/** Adds the deferred values that looked for one of these values, and so were computed without it. */
function withDependents(unset: readonly Unset[], { facts, rules: { base } }: State): Unset[] {
  const all = [...unset]
  for (const { keys, observed, reads } of facts.computed) {
    const causes = all.filter((each) => {
      const path = [...base, ...each.keys]
      return (
        observed.some((observation) => mayHaveMissed(observation, path)) ||
        reads.some((read) => startsWith(path, read.keys) || startsWith(read.keys, path))
      )
    })
    if (causes.length > 0 && startsWith(keys, base))
      all.push({ keys: keys.slice(base.length), variables: causes.flatMap(({ variables }) => variables) })
  }
  return all
}

/** A function that was given all the keys of an object may have looked for one that the object lacks. */
function mayHaveMissed({ saw, keys, key, value, original }: Observation, path: Keys): boolean {
  const next = path[keys.length]
  if (original || next === undefined || !startsWith(path, keys)) return false
  return (saw === 'keys' || key === next) && child(value, next) === undefined
}

/** The variables that would mend what a schema found at a path, if all that is wrong is that they are unset. */
function waitingAt(
  keys: Keys,
  input: unknown,
  rules: Rules,
  schema: Schema,
  excuses: AllowUnset['excuses'],
  ofReferences: readonly Unset[],
): Unset | undefined {
  const isMissing = isBlank(valueAt(input, keys))
  // A union reports its members' problems as one, at its own path.
  if (!isMissing && !shapesAt(schema, keys).some(({ type }) => type === 'union')) return undefined
  const variables = [
    ...ofReferences.filter((each) => startsWith(each.keys, keys)).flatMap((each) => each.variables),
    ...rules
      .variables(keys)
      .filter((variable) => isBlank(valueAt(input, variable.keys)))
      .map(({ name }) => name),
    // One variable may hold a whole section, as JSON.
    ...(isMissing ? keys : []).flatMap((_, depth) =>
      rules
        .variables(keys.slice(0, depth))
        .filter((each) => each.format && each.keys.length === depth)
        .map(({ name }) => name),
    ),
  ].filter(excuses)
  return variables.length > 0 ? { keys, variables } : undefined
}

function without(tree: unknown, [key, ...rest]: Keys): unknown {
  if (key === undefined) return undefined
  if (child(tree, key) === undefined && !(isPlain(tree) && Object.hasOwn(tree, key))) return tree
  return Object.freeze(mapBranch(tree as Tree, (value, each) => (each === key ? without(value, rest) : value)))
}

/** The error for reading a value that `allowUnset` left out, if the path leads to one. */
export function unsetError(state: State, keys: Keys, path: string): ConfigError | undefined {
  const inModules = (state.modules?.shownAt(keys) ?? []).map(
    (module) => [module, keys.slice(module.rules.base.length)] as const,
  )
  const variables = [[state, keys] as const, ...inModules].flatMap(([{ unset = [] }, inner]) =>
    unset.filter((each) => startsWith(inner, each.keys)).flatMap((each) => each.variables),
  )
  const names = [...new Set(variables)]
  if (names.length === 0) return undefined
  const message = `"${path}" has no value, because ${listSome(names, 4)} ${names.length > 1 ? 'are' : 'is'} not set. The allowUnset option let the configuration load all the same. Set the variable, or read the value only at run time.`
  return new ConfigError('MISSING_VARIABLE', message, { path })
}
