import { ConfigError } from '../errors/config-error.js'
import { loadAbsences, loadSecrets } from '../late.js'
import type { Layer } from '../layers/layer.js'
import { addLayers, check, evaluateNow, isError, reported, runStages } from '../layers/pipeline.js'
import type { Stack } from '../layers/stack.js'
import { type Diagnostic, type Facts, plainState, type Rules, type SecretRules, type State } from '../layers/state.js'
import { runNow } from '../layers/steps.js'
import { type Application, variableFinder } from '../load/build.js'
import { declaresPublic } from '../load/declared.js'
import { resolveNow } from '../load/pipeline-for.js'
import { presentName } from '../load/renamings.js'
import { ByPath } from '../tree/by-path.js'
import { oncePer } from '../tree/once-per.js'
import { type Keys, ROOT } from '../tree/path.js'
import { frozenView, overridesLayer, stateOf } from '../view/view.js'
import type { View } from '../view/view-type.js'
import { withHostResults } from './adapt-layers.js'
import { callOverrides } from './call-overrides.js'
import { descendsFrom, fromView } from './extension.js'
import { hiddenOverrides, mistypedText, unknownKeys } from './findings.js'
import { aboutLibrary, type Library } from './library.js'
import { type Beside, type ModuleLayers, moduleLayers } from './module-layers.js'
import { modulePipeline } from './module-pipeline.js'
import { findSections } from './sections.js'

/** One version of one library over one application. It never changes; what it works out, it keeps. */
export class Module {
  readonly library: Library
  readonly #app: Application
  readonly #marks: SecretRules['marks']
  readonly #beside: Beside
  #rules: Rules | undefined
  #merged: ModuleLayers | undefined
  #attempted: State | undefined
  #view: View | undefined
  #draft: State | undefined
  #isChecked = false
  #toLayer: ((overrides: unknown) => Layer) | undefined

  /** `marks` also knows the secrets of the library's other versions, which read the same section. */
  constructor(
    app: Application,
    library: Library,
    marks: SecretRules['marks'] = library.marks,
    beside: Beside = () => [],
  ) {
    this.library = library
    this.#app = app
    this.#marks = marks
    this.#beside = beside
  }

  get name(): string {
    return this.library.name
  }

  get version(): string | undefined {
    return this.library.version
  }

  get rules(): Rules {
    if (this.#rules) return this.#rules
    const { state, platform } = this.#app
    const { name, version, schema, variables, clears, renamings, definition } = this.library
    const sections = findSections(state.resolved, name, version)
    const base = sections[0] as Keys
    const ownVariables = variableFinder(() => variables)
    // What is secret under one name of a renamed setting is secret under the other.
    const otherNames = (keys: Keys): Keys[] =>
      renamings
        .flatMap(({ from, to }) => [presentName(keys, [{ from, to }]), presentName(keys, [{ from: to, to: from }])])
        .filter((other) => other !== keys)
    const isSecretInApp = (keys: Keys): boolean =>
      loadSecrets().looksSecret(keys.at(-1) ?? '') ||
      sections.some((section) => state.rules.secrets().marks([...section, ...keys]))
    const secrets = {
      marks: (keys: Keys) => this.#marks(keys) || otherNames(keys).some(isSecretInApp),
      clears,
      isPublic: (keys: Keys) => declaresPublic(schema, keys),
    }
    this.#rules = {
      base,
      pipeline: modulePipeline(this.#app, this.library, this),
      platform,
      schema,
      outer: {
        state,
        sections,
        computed: sections.flatMap((section) => functionResults(state.facts).get(section)),
        isFor: (other) => descendsFrom(definition, other),
      },
      secrets: () => secrets,
      variables: (keys) => [...ownVariables(keys), ...state.rules.variables([...base, ...keys])],
    }
    return this.#rules
  }

  get layers(): ModuleLayers {
    this.#merged ??= moduleLayers(this.#app, this.library, this.rules, this.#beside)
    return this.#merged
  }

  view(overrides: unknown): View {
    const given = this.library.definition && fromView(this.library.definition, overrides as object)
    if (given) return given
    try {
      if (overrides !== undefined && overrides !== null)
        return this.#viewOf(evaluateNow(this.rules, this.#withOverrides(overrides)))
      this.#view ??= this.#viewOf(reported(this.#attempt()))
      return this.#view
    } catch (error) {
      throw this.#named(error)
    }
  }

  #viewOf(state: State): View {
    if (!this.#isChecked) check(state)
    this.#isChecked = true
    return frozenView(state, ROOT, this.#app.platform.context)
  }

  #named(error: unknown): unknown {
    return this.library.definition ? aboutLibrary(error, this.library.label) : error
  }

  #withOverrides(overrides: unknown): Stack {
    const { stack } = this.layers
    this.#toLayer ??= this.library.definition ? callOverrides(() => stack.tree) : overridesLayer
    return addLayers(this.rules, stack, [this.#toLayer(overrides)])
  }

  /** What the stages make of the library with no overrides. Its errors have not been thrown. */
  #attempt(): State {
    const { rules } = this
    this.#attempted ??= runNow(
      runStages(rules.pipeline.stages, plainState(rules, this.layers.stack), { canWait: false }),
    )
    return this.#attempted
  }

  /** Throws what making a view would, less the errors that `mayWait` leaves for a call's options to mend. */
  checkAhead(mayWait: (error: Diagnostic, state: State) => boolean): void {
    try {
      const state = this.#attempt()
      reported(
        state,
        state.diagnostics.filter((each) => !isError(each) || !mayWait(each, state)),
      )
      if (state.diagnostics.some(isError)) return
    } catch (error) {
      throw this.#named(error)
    }
    this.view(undefined)
  }

  /**
   * The module as far as it gets with no overrides: not validated, and without the deferred values that fail.
   * Making a view reports those. `undefined` when the application's section does not fit at all.
   */
  draft(): State | undefined {
    try {
      this.#draft ??= resolveNow(this.rules, this.layers.stack, { mode: 'lenient' })
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error
    }
    return this.#draft
  }

  /** What the library gets with no overrides; or, if it needs some, as much of that as its schema can give. */
  result(): State | undefined {
    try {
      if (!this.#attempt().diagnostics.some(isError)) return stateOf(this.view(undefined)).state
      const draft = this.draft()
      return draft?.rules.schema ? runNow(loadAbsences().validateAroundMissing(draft)) : draft
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error
      return this.draft()
    }
  }

  /** Its defaults and files, or its variables, as they stand in the application's tree. Its deferred values are computed. */
  placed(isAuthored: boolean): Layer[] {
    return (isAuthored ? this.library.files : this.library.above).map((layer) => ({
      ...withHostResults({ layer, section: ROOT }, this.draft() ?? this.#app.state, undefined),
      at: [...this.rules.base, ...layer.at],
    }))
  }

  findings(): Diagnostic[] {
    const draft = this.draft()
    if (!draft) return []
    const { library, layers } = this
    return [
      ...unknownKeys(draft, library),
      ...mistypedText(draft, library, layers),
      ...hiddenOverrides(draft, library, layers),
    ]
  }
}

/** What the application's functions gave, under each start of its path. A module uses that again while its inputs hold. */
const functionResults = oncePer(({ computed }: Facts) =>
  ByPath.of(
    computed.filter(({ marker }) => marker.recipe.kind !== 'reference'),
    true,
  ),
)
