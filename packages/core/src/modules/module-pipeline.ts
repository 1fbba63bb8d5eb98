import { contributions } from '../layers/contribution.js'
import type { Layer } from '../layers/layer.js'
import { EMPTY_STACK, pushAll } from '../layers/stack.js'
import type { Diagnostic, Pipeline, Rules, State } from '../layers/state.js'
import type { Application } from '../load/build.js'
import { findCiphertext } from '../load/check-ciphertext.js'
import { findMisreadText } from '../load/check-text.js'
import { checkUnused, sectionDefaultsOf } from '../load/pipeline-for.js'
import { hasMarkers } from '../tree/markers.js'
import { once } from '../tree/once-per.js'
import type { Keys } from '../tree/path.js'
import { type TextTyping, withTypedText } from './adapt-layers.js'
import { mistypedText } from './findings.js'
import type { Library } from './library.js'
import type { ModuleLayers } from './module-layers.js'
import { findLostOldNames, renaming } from './renamed.js'

type Adapter = Pipeline['adapt'][number]

/** What a library's pipeline needs of it. Both are asked for only once the pipeline runs. */
interface Owner {
  readonly rules: Rules
  readonly layers: ModuleLayers
}

/** The application's stages, with a library's own ways to adapt layers and its own checks. */
export function modulePipeline({ state }: Application, library: Library, owner: Owner): Pipeline {
  return {
    ...state.rules.pipeline,
    adapt: [
      ...(library.renamings.length > 0 ? [renaming(library.renamings, () => owner.rules, library.label)] : []),
      typing(library, owner),
      ...sectionDefaultsOf(library.schema),
    ],
    checks: library.definition ? [(own) => checkGiven(own, library, owner.layers)] : [],
  }
}

/** Gives text the types of the library's defaults. `setModuleDefaults` leaves a mapped variable as text, like node-config. */
function typing({ definition, files }: Library, owner: Owner): Adapter {
  const how = once(
    (): TextTyping => ({
      rules: owner.rules,
      defaults: pushAll(EMPTY_STACK, files).tree,
      complain(error) {
        if (definition) throw error
        owner.rules.platform?.warnings.give(error.message)
      },
    }),
  )
  const hasText = (layer: Layer): boolean | undefined =>
    definition ? layer.text || hasMarkers(layer.value) : layer.text && !layer.mapped
  return (layers) =>
    layers.some(hasText) ? layers.map((layer) => (hasText(layer) ? withTypedText(layer, how()) : layer)) : layers
}

/** The application has checked its own layers, but not how they fit the library. */
function checkGiven(state: State, library: Library, layers: ModuleLayers): Diagnostic[] {
  const own = layers.variables
  const isOwn = (layer: Layer | undefined): boolean => own.includes(layer as Layer)
  const setsIt = (keys: Keys): boolean => isOwn(contributions(state.stack, keys).next().value?.layer)
  return [
    ...[
      ...findMisreadText(state, isOwn),
      ...checkUnused(state),
      ...findLostOldNames(state, library.renamings),
      ...mistypedText(state, library, layers),
    ].map((each) => ({ ...each, about: library.label })),
    ...(own.length > 0 ? findCiphertext(state, setsIt) : []),
  ]
}
