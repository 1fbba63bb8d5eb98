import { loadValidation } from '../late.js'
import type { Layer } from '../layers/layer.js'
import { addLayers } from '../layers/pipeline.js'
import type { MappedVariable } from '../layers/platform.js'
import type { LibraryKeys } from '../layers/source.js'
import { EMPTY_STACK, pushAll, type Stack } from '../layers/stack.js'
import type { Rules } from '../layers/state.js'
import { type Application, quoteBy } from '../load/build.js'
import { presentName, withOldNames } from '../load/renamings.js'
import { wantedByLibrary } from '../shape/shapes-at.js'
import { oncePer } from '../tree/once-per.js'
import { type Keys, startsWith } from '../tree/path.js'
import type { Tree } from '../tree/tree.js'
import { update } from '../tree/update.js'
import { asPreview, schemaDefaults, withHostResults } from './adapt-layers.js'
import type { Library } from './library.js'
import { partOf, type SectionLayer, sectionLayers } from './sections.js'

/** A library's layers, merged. */
export interface ModuleLayers {
  readonly stack: Stack
  /** The layers of the library's own variables. */
  readonly variables: readonly Layer[]
  /** For `setModuleDefaults`, which changes their order: the application's layers among them, in its own order. */
  readonly sections: readonly SectionLayer[]
}

/** What `setModuleDefaults` has for a library, placed in the application's tree: its defaults and files, or its variables. */
export type Beside = (isAuthored: boolean) => Layer[]

/** Puts a library's own layers and the application's in the documented order. */
export function moduleLayers(app: Application, library: Library, rules: Rules, beside: Beside): ModuleLayers {
  const paths = rules.outer?.sections ?? []
  // An extension's defaults adjust single keys, as a call's options do.
  const extending = library.definition ? library.files.slice(1) : []
  const base = pushAll(EMPTY_STACK, library.files.slice(0, library.files.length - extending.length))
  const own = addLayers(
    rules,
    base,
    extending.map((layer) => ({ ...layer, partial: true })),
  )
  const given = sectionLayers(app, paths, (soFar) => libraryKeys(app, library, paths, own.tree, soFar))
  /** The layers of a step as the pipeline adapted them, less those that it added. */
  const addedBy = (step: Stack, below: Stack): readonly Layer[] =>
    step === below ? [] : step.layers.filter((layer) => !layer.schemaDefault)
  const declared = declaredOf(library)
  const ofDeclared = (below: Stack): Layer[] =>
    declared.length > 0 ? loadValidation().declaredLayers(declared, rules, below) : []

  if (!library.definition) {
    const bySection = paths.flatMap((path) => given.filter(({ section }) => section === path))
    const variables = [...library.above, ...ofDeclared(own)]
    const stack = addLayers(rules, own, [...bySection.map(({ layer }) => layer), ...variables])
    const added = addedBy(stack, own)
    const adaptedOf = new Map(bySection.map((each, index) => [each, { ...each, layer: added[index] as Layer }]))
    return {
      stack,
      variables: added.slice(bySection.length),
      sections: given.map((each) => adaptedOf.get(each) ?? each),
    }
  }

  const ofApp = (isAuthored: boolean): Layer[] =>
    given.filter((each) => each.isAuthored === isAuthored).map((each) => withHostResults(each, app.state, own.tree))
  const registered = (isAuthored: boolean): Layer[] =>
    beside(isAuthored).flatMap((layer) => partOf(layer, rules.base).part ?? [])
  const authored = addLayers(rules, own, [...registered(true), ...schemaDefaults(app.state, rules), ...ofApp(true)])
  const entries = library.variables.filter(({ declared }) => !declared) as MappedVariable[]
  const mapped = app.platform.readMapped(entries, quoteBy(rules), () => own.tree)
  const withVariables = addLayers(rules, authored, [...mapped, ...registered(false), ...ofDeclared(authored)])
  return {
    stack: addLayers(rules, withVariables, ofApp(false)),
    variables: addedBy(withVariables, authored),
    sections: [],
  }
}

const declaredOf = ({ variables }: Library): MappedVariable[] =>
  variables.filter(({ declared }) => declared) as MappedVariable[]

const previewOf = oncePer((stack: Stack) => asPreview(stack.tree) as Tree)

function libraryKeys(
  app: Application,
  library: Library,
  sections: readonly Keys[],
  defaults: Tree,
  soFar: readonly SectionLayer[],
): LibraryKeys {
  const { renamings } = library
  return {
    name: library.name,
    declaredVariables: sections.flatMap((section) =>
      declaredOf(library).map(({ name, keys }) => ({ name, keys: [...section, ...keys] })),
    ),
    values(topKeys) {
      const authored = previewOf(app.authored)
      const kept = topKeys?.flatMap((key) => (Object.hasOwn(authored, key) ? [[key, authored[key]]] : []))
      const around = kept ? Object.fromEntries(kept) : authored
      const own = withOldNames(
        asPreview(pushAll(EMPTY_STACK, [...library.files, ...soFar.map(({ layer }) => layer)]).tree) as Tree,
        renamings,
      )
      return sections.reduce((tree, section) => update(tree, section, () => own), around as unknown) as Tree
    },
    wanted(path) {
      const section = sections.find((each) => startsWith(path, each))
      return section
        ? wantedByLibrary(
            library.definition ?? { schema: library.schema, defaults },
            presentName(path.slice(section.length), renamings),
          )
        : []
    },
  }
}
