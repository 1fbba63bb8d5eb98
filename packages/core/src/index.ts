/** What the other packages may use. Users get only `public.ts`. */

export { BaseConfig, construct, constructLoaded, registryOf } from './base-config.js'
export type { ConfigMembers } from './config-type.js'
export { ConfigError, type ErrorCode, type Issue } from './errors/config-error.js'
export { MAX_BYTES, MAX_DEPTH, MAX_VALUES, overLimit } from './errors/limits.js'
export { describeOrigin, MAPPING, type Origin, shortPath } from './errors/origin.js'
export { listSome } from './errors/suggest.js'
export { backOff } from './layers/back-off.js'
export { contributions, unwrap, winnerOrigin } from './layers/contribution.js'
export { type Layer, makeLayer, requireObject } from './layers/layer.js'
export type { Cascade, Platform, Quote, Scope, Vars } from './layers/platform.js'
export type { Context, Loaded, NamedLayers, Source, SourceContext, SourceFiles } from './layers/source.js'
export { EMPTY_STACK, layersOf, push, pushAll, type Stack } from './layers/stack.js'
export { issueKeys, type Schema, type Shape } from './layers/standard-schema.js'
export { type MappedVariable, NO_FACTS, plainState, type Rules, type State, type Variable } from './layers/state.js'
export { abandon, asyncRequired, done, isThenable, runLater, runNow, type Steps } from './layers/steps.js'
export { type Application, build, defaultsLayer, stackUp, variableFinder } from './load/build.js'
export { type CascadeFile, cascadeNames, lastOfEach, MAPPING_FILE, pickFiles } from './load/cascade.js'
export {
  BOOLEAN,
  type Check,
  type Checks,
  checkOptions,
  FUNCTION,
  isFilePath,
  isFunction,
  isString,
  listOf,
  oneOrListOf,
  recordOf,
  STRING,
} from './load/check-options.js'
export { checkVariables } from './load/check-variables.js'
export { CORE_CHECKS, type CoreOptions, envNames } from './load/config-options.js'
export { sourceFailure } from './load/load-source.js'
export { type MappedReading, mappedLayers, mappedVariables } from './load/mapping.js'
export { isModuleDescription, labelOf, type ModuleDescription, sectionNames } from './load/module-description.js'
export type { LeafKind, PackedFile, PackedValue } from './load/packed-file.js'
export {
  besidePacked,
  checkPacked,
  isPackedSnapshot,
  PACKED_FORMAT,
  type PackedContents,
  type PackedSnapshot,
  packedPlan,
  packedSpellings,
  withIncludes,
} from './load/packed-snapshot.js'
export { checkNames, Plan, warnOfNames } from './load/plan.js'
export { serviceLinkTest } from './load/service-links.js'
export { jsonLayer, type ParseJson, Settings } from './load/settings.js'
export { giveWarning } from './load/warning.js'
export { type DefineModule, define } from './modules/define.js'
export { type DropInLayer, hosts, type ModuleDefinition, provideHost } from './modules/hosts.js'
export { aboutLibrary, type Library } from './modules/library.js'
export { Module } from './modules/module.js'
export { Registry } from './modules/registry.js'
export { findSections } from './modules/sections.js'
export { ownSection } from './modules/with-modules.js'
export { isType, wholeReference } from './resolve/expand.js'
export { resolve } from './resolve/resolve.js'
export { ciphertextMessages } from './secrets/ciphertext.js'
export { scrub } from './secrets/known-secrets.js'
export { Secrecy, secrecyOf } from './secrets/secrecy.js'
export { isSecretVariable, looksGenerated, looksSecret } from './secrets/secret-names.js'
export { MASK, maskPasswords, quoteMasked, safeCause } from './secrets/secret-text.js'
export { convertLike } from './shape/convert.js'
export { SECRET_CHECK } from './shape/from-zod.js'
export { guess, guessJson } from './shape/guess.js'
export { withSectionDefaults } from './shape/section-defaults.js'
export { shapesAt, takesAnything, wantedByLibrary } from './shape/shapes-at.js'
export { quotesHint, toBoolean, toExactJson, toJson } from './shape/text.js'
export { takeLoaded } from './subclass.js'
export { adopt, forbiddenKey } from './tree/adopt.js'
export { markParsed } from './tree/copy.js'
export { LongNumber, lossOf, markLongNumbers } from './tree/long-numbers.js'
export { Deferred, defer, raw, replace } from './tree/markers.js'
export { merge, type Place } from './tree/merge.js'
export {
  ByPath,
  formatPath,
  type Keys,
  keysFor,
  listAround,
  lookUp,
  type Path,
  pathId,
  ROOT,
  startsWith,
  toKeys,
  valueAt,
  withoutIndexes,
} from './tree/path.js'
export { sameData, sameValue } from './tree/same-value.js'
export { parseTemplate, type Template, TemplateProblem } from './tree/template.js'
export { child, EMPTY, isBlank, isBranch, isIndex, isPlain, kindOf, mapBranch, type Tree, tagOf } from './tree/tree.js'
export { mergeAt, update } from './tree/update.js'
export { walk } from './tree/walk.js'
export { numberIn } from './validate/as-written.js'
export { evaluate } from './validate/evaluate.js'
export { warnOfRounding } from './validate/exact-values.js'
export { unsetIn } from './validate/unset.js'
export { validate } from './validate/validate.js'
export type { Finding } from './view/audit.js'
export { type Compared, differences } from './view/differences.js'
export { type Explanation, explain } from './view/explain.js'
export type { DefaultsOnly, Inferred, TypedLayers, WithModules } from './view/option-types.js'
export type { At, Frozen, PathIn } from './view/value-types.js'
export { frozenView, overridesLayer, stateOf } from './view/view.js'
export type { View } from './view/view-type.js'
