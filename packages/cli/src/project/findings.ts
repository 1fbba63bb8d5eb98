import { contributions, type Finding, formatPath, secrecyOf, shapesAt, takesAnything } from '@isoconf/core'
import type { Draft } from './draft.js'

/** A finding of `audit()`, or one that only `check` makes. */
export interface CheckFinding extends Omit<Finding, 'kind'> {
  readonly kind: Finding['kind'] | 'untyped-variable' | 'unknown-variable' | 'changed-value' | 'undeclared-secret'
  /** No value is wrong and nothing should be removed, so `--strict` passes. */
  readonly harmless?: boolean
  /** It repeats the value below it. The JSON report leaves this out. */
  readonly isRepeat?: boolean
}

/** Each mapping that would put text in the place of a boolean or a number, whether or not its variable is set. */
export function untypedVariables({ state, platform }: Draft): CheckFinding[] {
  const { schema } = state.rules
  const vars = platform.copyVars()
  return platform.cascade.variables.flatMap(({ name, keys, format, origin }): CheckFinding[] => {
    if (format !== undefined || (schema && !shapesAt(schema, keys).every(takesAnything))) return []
    // A schema whose keys cannot be read converts text all the same.
    if (schema && shapesAt(schema, keys).length === 0 && shapesAt(schema, []).length === 0) return []
    const type = typeof [...contributions(state.stack, keys)].find(({ layer }) => !layer.mapped)?.value
    if (type !== 'boolean' && type !== 'number') return []
    const effect = type === 'boolean' ? 'a boolean, so "false" counts as true' : 'a number'
    return [
      {
        kind: 'untyped-variable',
        path: formatPath(secrecyOf(state).shownKeys(keys)),
        message: `the variable gives text in place of ${effect}. Map it as ${JSON.stringify({ __name: name, __format: type })}, or use a schema.`,
        origin: origin(),
        ...(!vars[name] && { harmless: true }),
      },
    ]
  })
}
