/** What `isoconf` exports on every platform. */
export type { StandardSchemaV1, StandardTypedV1 } from '@standard-schema/spec'
export type { ConfigMembers } from './config-type.js'
export type { ErrorCode, ErrorDetails, Issue } from './errors/config-error.js'
export { ConfigError } from './errors/config-error.js'
export type { Origin } from './errors/origin.js'
export type { Vars } from './layers/platform.js'
export type { Context, Loaded, Referring, Source, SourceContext, SourceFiles } from './layers/source.js'
export type { Schema } from './layers/standard-schema.js'
export type { CoreOptions } from './load/config-options.js'
export type { Declaration } from './load/declaration.js'
export type { ModuleDefinition, ModuleExtension, ModuleHost, ModuleView, ViewFor } from './load/hosts.js'
export type { ModuleDescription } from './load/module-description.js'
export type { PackedSnapshot } from './load/packed-type.js'
export type { DefineModule } from './modules/define.js'
export type { Loose, Marker } from './tree/markers.js'
export { defer, raw, replace } from './tree/markers.js'
export type { Path } from './tree/path.js'
export type { ModuleHandle, ModuleOptions } from './view/module-types.js'
export type {
  DefaultsOnly,
  DeferredIn,
  Fitting,
  Inferred,
  OptionsIn,
  TypedLayers,
  Unvalidated,
  WithModules,
} from './view/option-types.js'
export type { Explanation, Finding, LayerInfo } from './view/report-types.js'
export type { AtAny, IfUnion, PathInAny } from './view/union-types.js'
export type {
  At,
  DefaultsInput,
  FromDefaults,
  Frozen,
  IfKnown,
  Open,
  Overrides,
  PartOf,
  PathIn,
  Section,
  Thawed,
} from './view/value-types.js'
export type { ScopeOfAny, View } from './view/view-type.js'
