import { loadShapes } from '../late.js'
import { type Contribution, contributions, originOf } from '../layers/contribution.js'
import type { Layer } from '../layers/layer.js'
import { layersOf } from '../layers/stack.js'
import type { Diagnostic, State } from '../layers/state.js'
import { Deferred } from '../tree/markers.js'
import { type Keys, ROOT, valueAt } from '../tree/path.js'
import { isPlain } from '../tree/tree.js'
import { walk } from '../tree/walk.js'
import { diagnostic } from './diagnostics.js'
import { isInQuotes, toBoolean } from './text.js'

/** One value that a layer gives. */
export interface Given {
  readonly layer: Layer
  readonly keys: Keys
  readonly value: unknown
}

/**
 * What `find` says of the values that variables, flags and secret stores gave, and that no higher layer overrides.
 * `counts` picks the layers. Finding an origin may parse a file, so that is done only for a value with a diagnostic.
 */
export function checkGiven(
  state: State,
  counts: (layer: Layer) => boolean | undefined,
  find: (given: Given) => Diagnostic | undefined,
): Diagnostic[] {
  const diagnostics: Diagnostic[] = []
  for (const layer of layersOf(state.stack).filter(counts)) {
    walk(layer.value, layer.at.map(String), (value, keys) => {
      if (isPlain(value)) return true
      const found = find({ layer, keys, value })
      if (!found || contributions(state.stack, keys).next().value?.layer !== layer) return false
      const origin = layer.origin(keys.slice(layer.at.length))
      if (origin.variable !== undefined || layer.secret || !(layer.text || layer.partial))
        diagnostics.push({ ...found, origin })
      return false
    })
  }
  return diagnostics
}

/** Text that is used as it is, where its author will have meant something else. `counts` picks the layers. */
export function findMisreadText(state: State, counts: (layer: Layer) => boolean = () => true): Diagnostic[] {
  return checkGiven(
    state,
    (layer) => layer.text && counts(layer),
    (given) => leftInQuotes(state, given) ?? falseAsText(state, given),
  )
}

/** `docker run --env-file` keeps the quotes of `NAME="shop"`. A store's value may well be meant to have them. */
function leftInQuotes({ values, rules }: State, { layer, keys }: Given): Diagnostic | undefined {
  const pieces = [valueAt(values, keys)].flat()
  const text = pieces.every((piece) => typeof piece === 'string') ? pieces.join() : ''
  const variable = isInQuotes(text) ? layer.origin(keys.slice(layer.at.length)).variable : undefined
  const isOfEnvironment = variable !== undefined && variable in (rules.platform?.copyVars() ?? {})
  return isOfEnvironment ? diagnostic('quoted', keys, { text, isSplit: pieces.length > 1 }) : undefined
}

/** `DEBUG=false` over a boolean gives the text `'false'`, which counts as true. */
function falseAsText({ values, rules, stack }: State, { keys }: Given): Diagnostic | undefined {
  const text = valueAt(values, keys)
  if (typeof text !== 'string' || toBoolean(text) !== false) return undefined
  if (rules.schema && !loadShapes().wantedBy(rules.schema, keys).every(loadShapes().takesAnything)) return undefined
  const isOverBoolean = [...contributions(stack, keys)].some(({ value }) => typeof value === 'boolean')
  return isOverBoolean ? diagnostic('false-as-text', keys, { text }) : undefined
}

/** With no schema the `defaults` option gives the types, so `PORT=8080` over `port: 80` is typed a number, and is text. */
export function findTextOverDefaults(state: State, ofLibrary?: object): Diagnostic[] {
  const found: Diagnostic[] = []
  const layer = layersOf(state.stack).find(({ name }) => name === 'defaults')
  walk(ofLibrary ?? layer?.value, ROOT, (value, keys) => {
    const [type, text] = [Array.isArray(value) ? 'list' : typeof value, valueAt(state.values, keys)]
    if (typeof text !== 'string' || (type !== 'number' && type !== 'boolean' && !(ofLibrary && type === 'list')))
      return isPlain(value)
    const winner = contributions(state.stack, keys).next().value as Contribution
    // A library gives text its own types, and the other check has told of `false`.
    if (
      state.rules.librariesAt?.(keys).length ||
      (winner.layer.text && type === 'boolean' && toBoolean(text) === false)
    )
      return false
    const from = winner.layer.mapped ? 'mapping' : winner.value instanceof Deferred ? 'computed' : 'written'
    found.push(diagnostic('text-over-default', keys, { text, type, from }, originOf(winner)))
    return false
  })
  return found
}
