import { nearest } from '../errors/suggest.js'
import { contributions } from '../layers/contribution.js'
import type { Layer } from '../layers/layer.js'
import type { Shape } from '../layers/standard-schema.js'
import type { Diagnostic, State } from '../layers/state.js'
import { checkGiven, type Given } from '../load/check-text.js'
import { diagnostic } from '../load/diagnostics.js'
import { convertByShape } from '../shape/convert.js'
import { takesAnything, transformedAt, wantedBy } from '../shape/shapes-at.js'
import { LongNumber } from '../tree/long-numbers.js'
import { type Keys, startsWith, valueAt } from '../tree/path.js'
import { sameValue } from '../tree/same-value.js'
import { isPlain } from '../tree/tree.js'

/** `local.*` is not committed, so no check in CI sees it. */
const isLocal = ({ name }: Layer): boolean => /[\\/]local[-.][^\\/]*$/.test(name)

/** The variables, flags, stored texts and keys of local files that a schema drops, or for which it takes a fallback. */
export function findUnused(state: State): Diagnostic[] {
  return checkGiven(
    state,
    (layer) => layer.text || (layer.partial && layer.name !== 'overrides') || (isLocal(layer) && !state.rules.outer),
    (given) => (valueAt(state.values, given.keys) === undefined ? dropped(state, given) : replaced(state, given)),
  )
}

function replaced({ rules, resolved, values }: State, { layer, keys, value: given }: Given): Diagnostic | undefined {
  const value = valueAt(values, keys)
  if (!layer.text || given === value) return undefined
  const wanted = (length: number): Shape[] => wantedBy(rules.schema, keys.slice(0, length), resolved)
  const hasFallback = keys.some((_, depth) => wanted(depth + 1).some(({ type }) => type === 'catch'))
  if (!hasFallback || transformedAt(rules.schema, keys)) return undefined
  const meant = typeof given === 'string' ? convertByShape(given, wanted(keys.length)) : given
  return isPlain(meant) || sameValue(folded(meant), folded(value)) ? undefined : diagnostic('fallback', keys, undefined)
}

/** A schema may also trim text, or change its case. */
function folded(value: unknown): unknown {
  if (value instanceof LongNumber) return folded(value.valueOf())
  if (Array.isArray(value)) return value.map(folded)
  return typeof value === 'object' ? value : String(value).trim().toLowerCase()
}

function dropped(state: State, { layer, keys }: Given): Diagnostic | undefined {
  const { rules, resolved, stack } = state
  const { schema, outer, base } = rules
  if (valueAt(resolved, keys) === undefined || rules.librariesAt?.(keys).length) return undefined
  // The application may keep a setting of its own in a library's section.
  if (outer?.state.rules.schema && valueAt(outer.state.values, [...base, ...keys]) !== undefined) return undefined
  const wanted = (length: number): Shape[] => wantedBy(schema, keys.slice(0, length), resolved)
  const depth = keys.findIndex((_, index) => wanted(index + 1).length === 0)
  // A key that the schema takes in may be moved by a transform.
  if (depth < 0) return undefined
  const parent = wanted(depth)
  if (parent.some(takesAnything) && transformedAt(schema, keys)) return undefined
  const isFile = isLocal(layer)
  const isShared = (): boolean =>
    [...contributions(stack, keys.slice(0, depth + 1))].some((each) => !isLocal(each.layer))
  if (isFile && (isRead(state, keys) || isShared())) return undefined
  if (parent.length === 0 || parent.some(takesAnything)) return diagnostic('unused', keys, { isUnreadable: true })
  const known = parent.flatMap((shape) => shape.keys ?? [])
  const meant = nearest(keys.slice(depth).join(''), known)
  // A whole section that the schema does not know may be a library's, which reads it all the same.
  if (depth === 0 && meant === undefined && !outer)
    return isFile ? diagnostic('unused', keys, { mayBeLibrary: keys.length > 1 }) : undefined
  return diagnostic('unused', keys, { meant: meant === undefined ? undefined : [...keys.slice(0, depth), meant] })
}

/** Whether a deferred value or a reference read a path, or something inside it. */
export function isRead({ facts, rules }: State, keys: Keys): boolean {
  return facts.computed.some(({ reads }) => reads.some((read) => startsWith(read.keys, [...rules.base, ...keys])))
}
