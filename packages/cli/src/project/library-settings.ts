import {
  child,
  EMPTY_STACK,
  isPlain,
  type Keys,
  type Module,
  pushAll,
  ROOT,
  type Schema,
  type Shape,
  shapesAt,
  startsWith,
  takesAnything,
  type Variable,
  wantedByLibrary,
} from '@isoconf/core'
import { inline } from '../output/display.js'

/** One setting that a library declares. */
export interface LibrarySetting {
  readonly keys: Keys
  /** As zod names them, or the values of an enum. Empty when nothing says. */
  readonly types: readonly string[]
  readonly default: unknown
  readonly variable: string | undefined
}

/** The settings of a library: the keys of its defaults, its schema and its variables. */
export function settingsOf({ library }: Module): LibrarySetting[] {
  return declaredSettings(
    library.schema,
    library.definition?.defaults ?? pushAll(EMPTY_STACK, library.files).tree,
    library.variables,
  )
}

/** The same for any schema, tree of defaults and variables. */
export function declaredSettings(
  schema: Schema | undefined,
  defaults: unknown,
  variables: readonly Pick<Variable, 'name' | 'keys' | 'declared'>[],
  from: Keys = ROOT,
): LibrarySetting[] {
  const visit = (keys: Keys, given: unknown, open: readonly Shape[]): LibrarySetting[] => {
    const shapes = wantedByLibrary({ schema, defaults }, keys)
    const value = given ?? shapes.find((shape) => shape.default)?.default?.value() ?? given
    const mapped = variables.filter((variable) => startsWith(variable.keys, keys))
    const members = new Set([
      ...(isPlain(value) ? Object.keys(value) : []),
      // A schema may hold itself.
      ...shapes.flatMap((shape) => (open.includes(shape) ? [] : (shape.keys ?? []))),
      ...(Array.isArray(value) ? [] : mapped.flatMap((variable) => variable.keys[keys.length] ?? [])),
    ])
    if (members.size > 0 || keys.length === 0) {
      return [...members].flatMap((key) => visit([...keys, key], child(value, key), [...open, ...shapes]))
    }
    const own = mapped.filter((each) => each.keys.length === keys.length)
    // Of the names that a schema declares the first wins, and of a mapping's the last.
    const variable = (own.find(({ declared }) => declared) ?? own.at(-1))?.name
    return [{ keys, types: typesOf(shapes), default: value, variable }]
  }
  return visit(from, defaults, [])
}

/** The settings of each member of a record or a list, under the key `*`. */
export function memberSettings(schema: Schema | undefined, keys: Keys): LibrarySetting[] {
  const hasMembers = shapesAt(schema, keys).some(({ type }) => type === 'record' || type === 'array')
  return hasMembers ? declaredSettings(schema, undefined, [], [...keys, '*']) : []
}

function typesOf(shapes: readonly Shape[]): string[] {
  const leaves = shapes.filter((shape) => !shape.inner?.().some(Boolean) && !takesAnything(shape))
  return [...new Set(leaves.flatMap(({ type, choices }) => choices?.map((choice) => inline(choice)) ?? type))]
}
