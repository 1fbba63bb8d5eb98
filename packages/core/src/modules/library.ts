import { ConfigError } from '../errors/config-error.js'
import { loadSecrets, loadValidation } from '../late.js'
import { type Layer, makeLayer } from '../layers/layer.js'
import type { Cascade, Quote } from '../layers/platform.js'
import type { Schema } from '../layers/standard-schema.js'
import type { SecretRules } from '../layers/state.js'
import { type Application, defaultsLayer } from '../load/build.js'
import { declaredIn } from '../load/declared.js'
import { mappedVariables } from '../load/mapping.js'
import { labelOf, type ModuleDescription } from '../load/module-description.js'
import { type Renaming, renamingsOf } from '../load/renamings.js'
import { marksSecret } from '../shape/shapes-at.js'
import { once } from '../tree/once-per.js'
import { type Keys, pathId } from '../tree/path.js'
import { sameData } from '../tree/same-value.js'
import { EMPTY } from '../tree/tree.js'
import { marksOf } from './description.js'
import { lineageOf } from './extension.js'

/** One call of `setModuleDefaults`. */
export interface Registration {
  readonly name: string
  readonly version: string | undefined
  readonly defaults: Layer
  readonly schema: Schema | undefined
  readonly dir: string | URL | undefined
}

/** What a library brings, however it was declared: its layers, with its directory read and its variables taken. */
export interface Library extends Cascade {
  readonly name: string
  readonly version: string | undefined
  readonly schema: Schema | undefined
  /** As messages name it. */
  readonly label: string
  readonly renamings: readonly Renaming[]
  /** Set for one that `defineModule` declared. */
  readonly definition?: ModuleDescription
  /** Set for one that `setModuleDefaults` declared: each call, with its own layers. */
  readonly calls?: readonly { readonly registration: Registration; readonly cascade: Cascade }[]
  /** Whether it marks one of its paths as secret. */
  marks(keys: Keys): boolean
  readonly clears?: SecretRules['clears']
}

const NO_CASCADE: Cascade = { files: [], above: [], variables: [] }

/** How to quote a text for a library whose layers are not read yet. */
type QuoteFor = (library: Library) => Quote

/** A library after one more call of `setModuleDefaults`. */
export function registered(
  app: Application,
  given: Registration,
  earlier: Library | undefined,
  quoteFor: QuoteFor,
): Library {
  const registration = { ...given, schema: given.schema ?? earlier?.schema }
  const { name, version, schema, defaults, dir } = registration
  // Libraries often register in a constructor. A call that is made again replaces its earlier self.
  const kept = (earlier?.calls ?? []).filter(
    (call) =>
      String(call.registration.dir) !== String(dir) ||
      !sameData(call.registration.defaults.value, defaults.value) ||
      !marksAlike(call.registration, registration),
  )
  function withCascade(own: Cascade): Library {
    const files = [defaults, ...own.files].map((layer) => app.interpolate?.(layer) ?? layer)
    const calls = [...kept, { registration, cascade: { ...own, files } }]
    return {
      name,
      version,
      schema,
      label: labelOf(registration),
      renamings: [],
      calls,
      files: calls.flatMap(({ cascade }) => cascade.files),
      above: calls.flatMap(({ cascade }) => cascade.above),
      variables: [...calls.flatMap(({ cascade }) => cascade.variables), ...declaredIn(schema)],
      marks: (keys) => calls.some((call) => marksSecret(call.registration.schema, keys)),
    }
  }
  const quote: Quote = (keys, text) => quoteFor(withCascade(NO_CASCADE))(keys, text)
  return withCascade(dir === undefined ? NO_CASCADE : app.platform.moduleCascade(name, dir, quote))
}

/** A library as its definition describes it, before its variables are read. */
export function defined(definition: ModuleDescription): Library {
  const { name, version, schema, secrets } = definition
  const label = labelOf(definition)
  const paths = once(() => loadSecrets().secretPaths(secrets ?? []))
  const source = `variables of ${label}`
  const lineage = lineageOf(definition)
  // An extension under another name has the library's schema, but not the variables that this declares.
  const foreign = lineage.flatMap((each) => (each.name === name ? [] : declaredIn(each.schema)))
  // A variable that takes the place of a declared one is read like it, with its `_FILE` form.
  const isForeign = (keys: Keys): boolean => foreign.some((each) => pathId(each.keys) === pathId(keys))
  const mapped = mappedVariables(makeLayer(source, definition.variables ?? EMPTY, { origin: () => ({ source }) }))
  return {
    name,
    version,
    schema,
    label,
    renamings: renamingsOf(definition),
    definition,
    files: lineage.map((each) => defaultsLayer((each.extension ?? each).defaults, `defaults of ${labelOf(each)}`)),
    above: [],
    variables: [
      ...mapped.map((own) => (own.format === undefined && isForeign(own.keys) ? { ...own, declared: {} } : own)),
      ...declaredIn(schema).filter((own) => !foreign.some((each) => each.name === own.name)),
    ],
    marks: marksOf(definition),
    clears: (keys) => paths().clears(keys),
  }
}

type Marking = Pick<ModuleDescription, 'schema' | 'secrets' | 'variables' | 'renamed'>

/** Whether two declarations of a library make the same things secret, so that one can take the place of the other. */
export function marksAlike(a: Marking, b: Marking): boolean {
  const marking = ({ secrets, variables, renamed }: Marking): unknown[] => [secrets, variables, renamed]
  return (
    sameData(marking(a), marking(b)) &&
    (a.schema === b.schema || sameData(loadValidation().markedPaths(a.schema), loadValidation().markedPaths(b.schema)))
  )
}

/** An error that also says whose settings it is about. */
export function aboutLibrary(error: unknown, label: string): unknown {
  if (!(error instanceof ConfigError)) return error
  const { code, message, origin, path, issues, cause } = error
  const named = new ConfigError(code, `${message}\nThis concerns the library ${label}.`, {
    path,
    cause,
    ...(issues && { issues }),
  })
  return Object.assign(named, origin && { origin })
}
