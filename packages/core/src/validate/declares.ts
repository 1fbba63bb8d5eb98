import type { Shape } from '../layers/standard-schema.js'
import { fitting, shapeOf, takesAnything } from '../shape/shapes-at.js'
import type { Keys } from '../tree/path.js'
import { child, isPlain } from '../tree/tree.js'

type Field = 'public' | 'path'

/** Whether a path, or a parent of it, is declared public, or a path. An `input` rules out members of a union. */
export function declares(schema: object, field: Field, keys: Keys, input?: unknown): boolean | 'in part' {
  const answers = answersOf(shapeOf(schema), field, keys, input)
  return answers.includes(true) && (answers.every(Boolean) || 'in part')
}

/** One answer for each member of a union that may take the value. */
function answersOf(
  shape: Shape | undefined,
  field: Field,
  keys: Keys,
  value: unknown,
  around: readonly Shape[] = [],
): boolean[] {
  if (!shape || around.includes(shape)) return []
  const own = child(shape.declared, field)
  if (own === true || (own === false && keys.length === 0)) return [own]
  const ask = (each: Shape | undefined): boolean[] => answersOf(each, field, keys, value, [...around, shape])
  const inner = (shape.type === 'union' && isPlain(value) ? fitting(shape, value) : shape.inner?.()) ?? []
  if (shape.type === 'union') return inner.flatMap(ask)
  const [key, ...rest] = keys
  if (!inner.some(Boolean)) {
    if (key !== undefined) return answersOf(shape.member?.(key), field, rest, child(value, key))
    return mayTake(shape, field) ? [false] : []
  }
  // All steps of a pipe apply, so one that declares speaks for the others.
  const steps = [...inner, ...(shape.outputs?.() ?? [])].map(ask)
  return steps.find((answers) => answers.includes(true)) ?? steps.slice(0, inner.length).flat()
}

/** Whether a member that declares nothing may take the value. A path is text, and a literal is nothing to hide. */
function mayTake(shape: Shape, field: Field): boolean {
  if (field === 'path') return /^(string|template_literal)$/.test(shape.type) || takesAnything(shape)
  return !shape.choices && !/^(null|undefined|never)$/.test(shape.type)
}
