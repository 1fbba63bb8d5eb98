import {
  EMPTY_STACK,
  formatPath,
  isBranch,
  type Keys,
  looksSecret,
  type Module,
  pathId,
  plainState,
  ROOT,
  rulesForMasking,
  type State,
  secrecyOf,
  startsWith,
  walk,
  winnerOrigin,
} from '@isoconf/core'
import type { CheckFinding } from './findings.js'
import { declaredSettings, memberSettings } from './library-settings.js'

/** With `guessSecrets: false`: each key that its name or its variable's would have made secret, and that nothing declares. */
export function undeclaredSecrets(app: State, modules: readonly Module[]): CheckFinding[] {
  if (!app.rules.secrets().ignoresNames) return []
  const states = [app, ...modules.flatMap((module) => module.draft() ?? [])]
  const nothingMarked = rulesForMasking(() => ({ marks: () => false }))
  const byName = secrecyOf(plainState(nothingMarked, EMPTY_STACK))
  const isDeclared = (path: Keys): boolean =>
    states.some(({ rules: { base, secrets } }) => {
      const { marks, clears, isPublic, unlisted } = secrets()
      return (
        startsWith(path, base) && [marks, clears, isPublic, unlisted].some((says) => says?.(path.slice(base.length)))
      )
    })
  const found = new Map<string, CheckFinding>()
  for (const state of states) {
    for (const { keys, value } of valuesOf(state)) {
      const path = [...state.rules.base, ...keys]
      const variable = state.rules.variables(keys).find(({ name }) => looksSecret(name, value))
      const isNamed = byName.hides(path, value)
      if ((!isNamed && !variable) || found.has(pathId(path)) || isDeclared(path)) continue
      found.set(pathId(path), {
        kind: 'undeclared-secret',
        path: formatPath(byName.shownKeys(path)),
        message: `${isNamed ? 'this' : variable?.name} is named like a secret, and guessSecrets is off, so dumps show the value. Declare it secret or public, or list "!${formatPath(byName.shownKeys(path))}" in "secrets".`,
        origin: winnerOrigin(state.stack, keys) ?? { source: 'schema' },
      })
    }
  }
  return [...found.values()]
}

/** Each single value, and a text in the place of each that the schema takes and nothing has given. */
function valuesOf({ rules: { schema }, resolved }: State): { keys: Keys; value: unknown }[] {
  const given: { keys: Keys; value: unknown }[] = []
  walk(resolved, ROOT, (value, keys) => {
    if (!isBranch(value) && value !== null) given.push({ keys, value })
    return true
  })
  const ids = new Set(given.map(({ keys }) => pathId(keys)))
  const unset = declaredSettings(schema, resolved, [])
    .flatMap((each) => [
      each,
      ...(isBranch(each.default) && Object.keys(each.default).length > 0 ? [] : memberSettings(schema, each.keys)),
    ])
    .filter(({ keys, types }) => types.includes('string') && !ids.has(pathId(keys)))
  return [...given, ...unset.map(({ keys }) => ({ keys, value: 'text' }))]
}
