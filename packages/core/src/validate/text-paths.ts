import { contributions } from '../layers/contribution.js'
import { layersOf } from '../layers/stack.js'
import type { State } from '../layers/state.js'
import { ByPath } from '../tree/by-path.js'
import { type Keys, pathId, startsWith, valueAt } from '../tree/path.js'
import { walk } from '../tree/walk.js'

/** The paths at or below `under` whose value is text from a variable, flag or secret. Only these are converted. */
export function textPaths(state: State, under: Keys): Keys[] {
  const found = new Map<string, Keys>()
  const isText = textTest(state)
  const consider = (_: unknown, keys: Keys): boolean => {
    if (startsWith(keys, under) && typeof valueAt(state.resolved, keys) === 'string' && isText(keys)) {
      found.set(pathId(keys), keys)
    }
    return true
  }
  for (const layer of layersOf(state.stack)) if (layer.text) walk(layer.value, layer.at.map(String), consider)
  for (const { keys, value, text, alias } of state.facts.computed) {
    if (text) found.set(pathId(keys.slice(state.rules.base.length)), keys.slice(state.rules.base.length))
    else if (alias) walk(value, keys.slice(state.rules.base.length), consider)
  }
  return [...found.values()].filter((keys) => startsWith(keys, under))
}

/** Makes the test of whether the string at a path is such text, or a copy of it. */
function textTest(state: State): (keys: Keys) => boolean {
  const { base, outer } = state.rules
  const byPath = ByPath.of(state.facts.computed)
  let isOuterText: ((keys: Keys) => boolean) | undefined
  return function isText(keys): boolean {
    if (contributions(state.stack, keys).next().value?.layer.text) return true
    const full = [...base, ...keys]
    const computed = byPath.along(full).at(-1)
    if (!computed?.alias) return computed?.text === true
    const target = [...computed.alias, ...full.slice(computed.keys.length)]
    if (!outer || startsWith(target, base)) return isText(target.slice(base.length))
    isOuterText ??= textTest(outer.state)
    return isOuterText(target)
  }
}
