import { ConfigError } from '../errors/config-error.js'
import type { Origin } from '../errors/origin.js'
import { loadLibraries, loadSecrets, loadShapes } from '../late.js'
import { type Layer, makeLayer } from '../layers/layer.js'
import { addLayers } from '../layers/pipeline.js'
import type { Platform, Variable, Vars } from '../layers/platform.js'
import type { LibraryKeys, Loaded, Referring, Rematch, Source, SourceContext } from '../layers/source.js'
import { pushEach, type Stack } from '../layers/stack.js'
import type { Shape } from '../layers/standard-schema.js'
import type { Rules, State } from '../layers/state.js'
import { abandon, asyncRequired, isThenable, type Steps } from '../layers/steps.js'
import type { ModuleDescription } from '../load/module-description.js'
import { resolveNow } from '../load/pipeline-for.js'
import { presentName, type Renaming, withOldNames } from '../load/renamings.js'
import { isSecretVariable, looksSecret } from '../secrets/secret-names.js'
import { Deferred, type Reading } from '../tree/markers.js'
import { MAY_HOLD_CREDENTIAL } from '../tree/mask.js'
import { once, oncePer } from '../tree/once-per.js'
import { type Keys, keysFor, ROOT, toKeys, valueAt } from '../tree/path.js'
import { EMPTY, isPlain, kindOf, type Tree, tagOf } from '../tree/tree.js'

interface Loading {
  readonly platform: Platform
  readonly rules: Rules
  readonly vars: Vars
  readonly libraries: readonly ModuleDescription[]
  readonly declared: readonly Variable[]
  readonly renamings?: readonly Renaming[]
  readonly canWait: boolean
}

/** By the list that a source gave, which `watch` may give again later. A changed copy of the list has none. */
const rematches = new WeakMap<object, Rematch>()

/** The name of a source may be a URL with a password in it. */
function safeName(name: string): string {
  const isWord = /^[a-z]{1,19}$/i.test(name)
  return !isWord && MAY_HOLD_CREDENTIAL.test(name) ? loadSecrets().maskPasswords(name) : name
}

/** Asks a source for its layers, and puts them on the stack. */
export function* loadSource(source: Source, below: Stack, loading: Loading): Steps<Stack> {
  const { platform, rules, vars, canWait } = loading
  const name = safeName(source.name)
  const subject = `The source "${name}"`
  // An async function is refused before it is called, so that no request starts.
  if (!canWait && tagOf(source.load) === 'AsyncFunction') throw asyncRequired(subject)
  const context = contextFor(below, loading)
  let loaded: unknown
  try {
    loaded = source.load(context)
    if (canWait && isThenable(loaded)) loaded = yield loaded
  } catch (error) {
    const failure = error instanceof ConfigError ? error : sourceFailure(subject, error, preview(rules, below), vars)
    if (!source.optional) throw failure
    platform.warnings.give(`${subject} is optional, and was skipped. ${failure.message}`, 'skipped')
    return below
  }
  if (isThenable(loaded)) {
    abandon(loaded)
    throw asyncRequired(subject)
  }
  const given = [loaded].flat().flatMap((each) => {
    if (isLoaded(each)) return each.values === undefined ? [] : [each]
    const got = isPlain(each) ? 'an object with no "values"' : kindOf(each)
    throw new ConfigError('SOURCE_FAILED', `${subject} must give { values } or a list of them; it gave ${got}.`)
  })
  const layers = given.length === 0 ? [] : pushEach(below, given, (each, tree) => toLayer(name, each, tree)).layers
  const stack = addLayers(rules, below, layers)
  // A source from isoconf 0.1 has the function on its list.
  const again = rematches.get(loaded as object) ?? (loaded as { rematch?: Rematch }).rematch
  if (!again) return stack
  const rematch = (library: LibraryKeys): Layer[] | undefined =>
    again(library.name, (topKeys) => libraryContext(context, library, topKeys))?.map((each) =>
      toLayer(name, each, EMPTY),
    )
  return { tree: stack.tree, layers: stack === below ? [] : stack.layers, below, rematch }
}

const preview = (rules: Rules, stack: Stack): State => resolveNow(rules, stack, { mode: 'preview' })

function isLoaded(value: unknown): value is Loaded {
  return isPlain(value) && 'values' in value
}

function toLayer(source: string, loaded: Loaded, below: Tree): Layer {
  const { name = source, values, at = ROOT, origin, secret = false, text } = loaded
  const fixed = typeof origin === 'function' ? undefined : { ...origin }
  const originAt = (keys: Keys): Origin => ({ source, ...(typeof origin === 'function' ? origin(keys) : fixed) })
  const place = typeof at === 'string' ? keysFor(below, at) : toKeys(at).map((_, index) => at[index] as string | number)
  const variable = fixed?.variable
  const isText = text ?? (secret || variable !== undefined)
  return {
    ...makeLayer(safeName(name), values, { origin: originAt }, place),
    secret,
    isNamedSecret: () => loaded.namedSecret || (variable !== undefined && looksSecret(variable, values)),
    text: isText,
    partial: loaded.partial ?? isText,
    authored: Boolean(loaded.interpolate),
  }
}

function contextFor(
  below: Stack,
  { platform, rules, vars, libraries, declared, renamings = [] }: Loading,
): SourceContext {
  const soFar = once(() => preview(rules, below))
  const ofLibraries = libraries.length > 0 ? loadLibraries().wantedByLibraries(libraries, below.tree) : () => []
  const ofSchema = (path: Keys): Shape[] => (rules.schema ? loadShapes().wantedBy(rules.schema, path) : [])
  const wanted = (path: Keys): Shape[] => [...ofSchema(presentName(path, renamings)), ...ofLibraries(path)]
  const values = once(() => withOldNames(soFar().resolved, renamings))
  return Object.freeze({
    ...platform.context,
    ...platform.files(),
    vars,
    argv: platform.argv,
    occasion: platform.context,
    envSetBy: platform.envSetBy,
    ...(platform.passedOver && { passedOver: platform.passedOver }),
    get values() {
      return values()
    },
    absolute: (path) => platform.beside(undefined, path),
    wanted,
    declaredVariables: declared,
    declared: (path) => declaredBy(wanted, path),
    mask: (path, value) => loadSecrets().secrecyOf(soFar()).mask(keysFor(below.tree, path), value),
    reference: (label, compute, variable) =>
      new Deferred({
        kind: 'reference',
        compute: (reading) => refer(compute, reading),
        label,
        variable,
        envFile: platform.envFiles?.lineOf(variable),
      }) as never,
    matchedBy: (layers, rematch) => rematches.set(layers, rematch),
    warn: (message, harmless) => platform.warnings.give(message, harmless ? 'warning' : 'strict'),
  } satisfies SourceContext)
}

function declaredBy(wanted: (path: Keys) => readonly Shape[], path: Keys): ReturnType<SourceContext['declared']> {
  const shapes = wanted(path)
  if (shapes.length === 0) return undefined
  const keys = shapes.flatMap((shape) => shape.keys ?? [])
  // A record lists no keys, but a default for it, or for a section above it, may.
  for (let depth = 0; depth <= path.length && shapes.some(({ type }) => type === 'record'); depth++) {
    for (const shape of wanted(path.slice(0, depth))) {
      const members = valueAt(shape.default?.value(), path.slice(depth))
      if (isPlain(members)) keys.push(...Object.keys(members))
    }
  }
  return { keys, types: shapes.map(({ type }) => type) }
}

/** A source's context with a library's keys known too. */
function libraryContext(context: SourceContext, library: LibraryKeys, topKeys?: Keys): SourceContext {
  const wanted = (path: Keys): readonly Shape[] => {
    const own = library.wanted(path)
    return own.length > 0 ? own : (context.wanted?.(path) ?? [])
  }
  const declared = (path: Keys): ReturnType<SourceContext['declared']> =>
    topKeys && path.length === 0
      ? { keys: topKeys.filter((key) => declaredAtTop(context).has(key)), types: ['object'] }
      : declaredBy(wanted, path)
  const declaredVariables = [...(context.declaredVariables ?? []), ...library.declaredVariables]
  const members = { values: library.values(topKeys), wanted, declared, declaredVariables }
  return Object.create(context, Object.getOwnPropertyDescriptors(members))
}

const declaredAtTop = oncePer((context: SourceContext) => new Set(context.declared(ROOT)?.keys))

function refer(compute: (referring: Referring) => unknown, reading: Reading): unknown {
  const paths: string[] = []
  let found: unknown
  let fromVariable = false
  const result = compute({
    find(path) {
      paths.push(path)
      found = reading.read(path, false)?.value
      return found
    },
    uses(variable) {
      fromVariable = true
      reading.uses(variable)
    },
    quote: reading.quote,
    fail: reading.fail,
  })
  // A plain copy is secret, or text, only in the members where the original is.
  if (paths.length === 1 && result === found) reading.read(paths[0] as string, true)
  else if (fromVariable && typeof result === 'string') reading.markText()
  return result
}

/** Wraps what a source threw, leaving out the secrets of the tree and of the variables. */
export function sourceFailure(subject: string, error: unknown, state: State, vars: Vars): ConfigError {
  const secrets = Object.entries(vars).flatMap(([name, text]) => (text && isSecretVariable(name, text) ? [text] : []))
  const cause = loadSecrets().safeCause(error, (message) => loadSecrets().secrecyOf(state).scrub(message, secrets))
  return new ConfigError('SOURCE_FAILED', `${subject} failed: ${cause.message}`, { cause })
}
