import { ConfigError } from '../errors/config-error.js'
import type { Shape } from '../layers/standard-schema.js'
import { BOOLEAN, type Check, type Checks, checkOptions, isString, oneOrListOf } from '../load/check-options.js'
import { type Declaration, isFamily } from '../load/declaration.js'
import { isMarkedSecret, shapeOf, wantedBy, withInner } from '../shape/shapes-at.js'
import { ByPath } from '../tree/by-path.js'
import { oncePer } from '../tree/once-per.js'
import { formatPath, type Keys, ROOT } from '../tree/path.js'
import { declares } from './declares.js'

/** All that a schema declares about one key. A key `*` stands for any member of a record or a list. */
export interface Declared extends Omit<Declaration, 'variable' | 'deprecated'> {
  readonly keys: Keys
  readonly variable: readonly string[]
  readonly deprecated: readonly string[]
}

const NAMES: Check = [
  "a variable's name such as DB_URL or STORAGE_*, or a list of them",
  (value) => [value].flat().length > 0 && oneOrListOf((name) => isString(name) && /^[^\s=*]+(_\*)?$/.test(name))(value),
]
const CHECKS: Checks = {
  variable: NAMES,
  deprecated: NAMES,
  allowEmpty: BOOLEAN,
  secret: BOOLEAN,
  public: BOOLEAN,
  path: BOOLEAN,
}

/** Visits each key that a schema names, parents first. `visit` gets the shapes that its parents have for the key. */
function walkShapes(
  starts: readonly (Shape | undefined)[],
  keys: Keys,
  above: readonly Shape[],
  visit: (starts: readonly (Shape | undefined)[], keys: Keys) => void,
): void {
  visit(starts, keys)
  if (!starts.some((shape) => shape?.member ?? shape?.inner)) return
  // A schema may hold itself.
  const holders = withInner(starts).filter((shape) => shape.member && !above.includes(shape))
  if (holders.length === 0) return
  const entered = [...above, ...holders]
  for (const key of new Set(
    holders.flatMap((shape) => [...(shape.keys ?? []), ...(shape.type === 'tuple' ? '0123456789' : '*')]),
  )) {
    walkShapes(
      holders.map((shape) => shape.member?.(key)),
      [...keys, key],
      entered,
      visit,
    )
  }
}

const found = oncePer((schema: object): Declared[] => {
  const all: Declared[] = []
  walkShapes([shapeOf(schema)], ROOT, [], (starts, keys) => {
    const declared = declaredBy(starts)
    if (!declared) return
    for (const { declared: written } of withInner(starts))
      if (written !== undefined) checkOptions(settingAt(keys), written, CHECKS)
    all.push(checked({ variable: [], deprecated: [], ...declared, keys }, starts, schema))
  })
  return all
})

/** What a schema declares, key by key. A bad declaration is an error. */
export function declarationsOf(schema: object | undefined): readonly Declared[] {
  return schema ? found(schema) : []
}

/** Whether a path, or a parent of it, is declared public. */
export function isDeclaredPublic(schema: object, keys: Keys): boolean {
  return found(schema).some((each) => each.public) && declares(schema, 'public', keys) === true
}

/** The paths that `secret()` marks. */
export function markedPaths(schema: unknown): Keys[] {
  const paths: Keys[] = []
  walkShapes([shapeOf(schema)], ROOT, [], (starts, keys) => withInner(starts).some(isMarkedSecret) && paths.push(keys))
  return paths
}

const settingAt = (keys: Keys): string => (keys.length > 0 ? `The setting "${formatPath(keys)}"` : 'The schema')

const united = (some: readonly string[] = [], more: string | readonly string[] = []): string[] =>
  some.concat(more).filter((name, index, all) => all.indexOf(name) === index)

/** A declaration replaces the fields of one inside it. The members of a union each add their variables. */
function declaredBy(
  shapes: readonly (Shape | undefined)[],
  around: readonly Shape[] = [],
): Partial<Declared> | undefined {
  let all: Partial<Declared> | undefined
  for (const shape of shapes) {
    if (!shape || around.includes(shape)) continue
    const inner = shape.inner && declaredBy([...shape.inner(), ...(shape.outputs?.() ?? [])], [...around, shape])
    if (!inner && shape.declared === undefined) continue
    const own: Declaration = { ...inner, ...(shape.declared as Declaration | undefined) }
    const [variable, deprecated] = [united(all?.variable, own.variable), united(all?.deprecated, own.deprecated)]
    all = { ...all, ...own, variable, deprecated }
  }
  return all
}

function checked(declared: Declared, starts: readonly (Shape | undefined)[], schema: object): Declared {
  const { keys, variable, deprecated } = declared
  const refuse = (problem: string): never => {
    throw new ConfigError('INVALID_OPTION', `${settingAt(keys)} ${problem}.`, { path: formatPath(keys) })
  }
  if (declared.secret && declared.public) refuse('is both secret and public. Keep one of the two')
  if (deprecated.length > 0 && variable.length === 0) refuse('has a deprecated name and no new one. Add "variable"')
  if (variable.length > 0 && keys.includes('*'))
    refuse('is inside a record or a list, so no one variable can set it. Give that a family, such as STORAGE_*')
  const own = starts.length > 1 ? starts.map((shape) => declaredBy([shape])?.variable?.join()).filter(Boolean) : []
  // Which member applies is known only after the variables are read, so one would get the other's value.
  if (new Set(own).size > 1)
    refuse('has other variables in each member of a union. Declare the same in all, or give each a key of its own')
  if (declared.public && declares(schema, 'public', keys) === 'in part')
    refuse('is public in only some members of a union. Declare the same in all, or give each a key of its own')
  const family = [...variable, ...deprecated].find(isFamily)
  if (family && !wantedBy(schema, keys).some(({ type }) => type === 'object' || type === 'record')) {
    refuse(`has the family ${family}, which needs an object or a record. Name one variable`)
  }
  return declared
}

const declaredAlong = oncePer((schema: object) => ByPath.of(declarationsOf(schema), true))

/** Whether a section has a declared setting in it. If it is required, it then counts as empty while nothing sets it. */
export function holdsDeclared(schema: object, keys: Keys): boolean {
  return declaredAlong(schema).get(keys).length > 0
}
