/** What the other packages may use. Users get only `public.ts`. */

export { lostWith, outputWithout } from './absent/partial-output.js'
export { failuresOf, unsetIn } from './absent/unset.js'
export { BaseConfig, construct, constructLoaded, registryOf } from './base-config.js'
export type { ConfigMembers } from './config-type.js'
export { ConfigError, type ErrorCode, type Issue } from './errors/config-error.js'
export { MAX_BYTES, MAX_DEPTH, MAX_VALUES, overLimit } from './errors/limits.js'
export { describeOrigin, MAPPING, type Origin, shortPath } from './errors/origin.js'
export { distance, listSome } from './errors/suggest.js'
export { loadLibraries, loadPacked, loadSecrets } from './late.js'
export { type Contribution, contributions, unwrap, winnerOrigin } from './layers/contribution.js'
export { type Layer, makeLayer, requireObject } from './layers/layer.js'
export { addLayers, evaluate, isError, reported, withDiagnostics } from './layers/pipeline.js'
export type { Cascade, EnvFiles, MappedVariable, Platform, Quote, Scope, Variable, Vars } from './layers/platform.js'
export type { Context, Following, Loaded, Rematch, Source, SourceContext, SourceFiles } from './layers/source.js'
export { EMPTY_STACK, layersOf, pushAll, type Stack } from './layers/stack.js'
export { issueKeys, type Schema, type Shape } from './layers/standard-schema.js'
export { type Diagnostic, plainState, type Rules, rulesForMasking, type State } from './layers/state.js'
export { abandon, asyncRequired, done, isThenable, runLater, runNow, type Steps } from './layers/steps.js'
export { type Severity, Warnings } from './layers/warnings.js'
export { type Application, build, defaultsLayer, stackUp, variableFinder } from './load/build.js'
export { type CascadeFile, cascadeNames, lastOfEach, MAPPING_FILE, pickFiles } from './load/cascade.js'
export { findCiphertext } from './load/check-ciphertext.js'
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
export { CORE_CHECKS, type CoreOptions, envNames, VARS_WITH_BINDINGS } from './load/config-options.js'
export { type Declaration, isFamily, prefixOf } from './load/declaration.js'
export { declaredIn } from './load/declared.js'
export { diagnostic, isKind } from './load/diagnostics.js'
export { type DropInLayer, hosts, type ModuleDefinition, type ModuleHost, provideHost } from './load/hosts.js'
export { type MappedReading, mappedLayers, mappedVariables } from './load/mapping.js'
export { isModuleDescription, labelOf, type ModuleDescription } from './load/module-description.js'
export { isPackedSnapshot, type PackedSnapshot } from './load/packed-type.js'
export { resolveNow } from './load/pipeline-for.js'
export { checkNames, Plan, warnOfNames } from './load/plan.js'
export { presentName, type Renaming, renamingsOf } from './load/renamings.js'
export { serviceLinkTest } from './load/service-links.js'
export { jsonLayer, type ParseJson, Settings } from './load/settings.js'
export { quotesHint, toBoolean, toExactJson, toJson } from './load/text.js'
export type { DefineModule } from './modules/define.js'
export { sectionNames } from './modules/description.js'
export { isWrapper } from './modules/extension.js'
export { aboutLibrary, defined, type Library } from './modules/library.js'
export { Module } from './modules/module.js'
export { findSections } from './modules/sections.js'
export { evaluatePart } from './outputs/parse.js'
export type { LeafKind, PackedFile, PackedValue } from './packed/packed-file.js'
export { PACKED_FORMAT, type PackedContents } from './packed/packed-snapshot.js'
export { Registry } from './registry/registry.js'
export { ownSection } from './registry/with-modules.js'
export { numberIn } from './reports/as-written.js'
export { auditReports, findingOf } from './reports/audit.js'
export { explain } from './reports/explain.js'
export { missingKey, noFilesIn } from './reports/missing-key.js'
export { describe, type Report } from './reports/report.js'
export { SCHEMA_DROPS_IT } from './reports/wording.js'
export { isType, wholeReference } from './resolve/expand.js'
export { resolve } from './resolve/resolve.js'
export { parseTemplate, TemplateProblem } from './resolve/template.js'
export { scrub } from './secrets/known-secrets.js'
export { Secrecy, secrecyOf } from './secrets/secrecy.js'
export { isSecretVariable, looksGenerated, looksSecret } from './secrets/secret-names.js'
export { maskPasswords, safeCause } from './secrets/secret-text.js'
export { convertByShape, convertLike } from './shape/convert.js'
export { inAnyDraft } from './shape/from-json-schema.js'
export { SECRET_CHECK } from './shape/from-zod.js'
export { guess, guessJson } from './shape/guess.js'
export { shapesAt, takesAnything, wantedBy, wantedByLibrary } from './shape/shapes-at.js'
export { bothSet, readNamedFile, withoutLineEnd } from './shape/variable-files.js'
export { backOff } from './sourcing/back-off.js'
export { loadSource, sourceFailure } from './sourcing/load-source.js'
export { takeLoaded } from './subclass.js'
export { adopt, forbiddenKey } from './tree/adopt.js'
export { ByPath } from './tree/by-path.js'
export { markParsed } from './tree/copy.js'
export { type Compared, differences } from './tree/differences.js'
export { LongNumber, lossOf, markLongNumbers } from './tree/long-numbers.js'
export { Deferred, defer, raw, replace } from './tree/markers.js'
export { MASK, quoteMasked } from './tree/mask.js'
export { merge, type Place } from './tree/merge.js'
export { once, oncePer } from './tree/once-per.js'
export {
  formatPath,
  type Keys,
  keysFor,
  listAround,
  lookUp,
  overlap,
  type Path,
  pathId,
  ROOT,
  startsWith,
  toKeys,
  valueAt,
  withoutIndexes,
} from './tree/path.js'
export { processWide } from './tree/process-wide.js'
export { sameData, sameValue } from './tree/same-value.js'
export type { Template } from './tree/template.js'
export { child, EMPTY, isBlank, isBranch, isIndex, isPlain, kindOf, mapBranch, type Tree, tagOf } from './tree/tree.js'
export { mergeAt, update } from './tree/update.js'
export { walk } from './tree/walk.js'
export { declarationsOf } from './validate/declarations.js'
export { findRounding } from './validate/exact-values.js'
export { asAbsolute } from './validate/file-paths.js'
export { Validation, validate } from './validate/validate.js'
export type { DefaultsOnly, Inferred, TypedLayers, WithModules } from './view/option-types.js'
export type { Explanation, Finding } from './view/report-types.js'
export type { IfUnion } from './view/union-types.js'
export type { At, Frozen, PathIn } from './view/value-types.js'
export { frozenView, overridesLayer, stateOf } from './view/view.js'
export type { View } from './view/view-type.js'
