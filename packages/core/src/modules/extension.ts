// A definition that extends another, and a view that is given to `getConfig` in place of options.

import { ConfigError } from '../errors/config-error.js'
import { labelOf, type ModuleDescription } from '../load/module-description.js'
import { merge } from '../tree/merge.js'
import { EMPTY, isPlain } from '../tree/tree.js'
import { type BaseView, READ_AS } from '../view/view.js'
import type { View } from '../view/view-type.js'

/** The description of an extension: its `own` fields over those of `base`. */
export function extendDefinition(base: ModuleDescription, own: Partial<ModuleDescription>): ModuleDescription {
  const { name = base.name, version = base.version, schema = base.schema, defaults = EMPTY, secrets = [] } = own
  return {
    name,
    version,
    schema,
    defaults: merge(base.defaults, defaults) as object,
    variables: merge(name === base.name ? base.variables : undefined, own.variables) as object,
    secrets: Object.freeze([...(base.secrets ?? []), ...secrets]),
    renamed: merge(base.renamed, own.renamed) as ModuleDescription['renamed'],
    extension: Object.freeze({ of: base, defaults }),
  }
}

/** Whether it is an extension that reads the section of the definition which it extends. */
export function isWrapper(definition: ModuleDescription | undefined): boolean {
  return definition?.extension !== undefined && definition.extension.of.name === definition.name
}

/** The library that a definition extends, each extension on the way, and then the definition itself. */
export function lineageOf(definition: ModuleDescription | undefined): ModuleDescription[] {
  return definition ? [...lineageOf(definition.extension?.of), definition] : []
}

/** Whether a definition is `base` or extends it. Two copies of one version of a library count as one. */
export function descendsFrom(definition: ModuleDescription | undefined, base: ModuleDescription): boolean {
  return lineageOf(definition).some((each) =>
    each.extension || base.extension ? each === base : labelOf(each) === labelOf(base),
  )
}

/** What a definition reads from an argument of `getConfig` that is a view. `undefined` for any other argument. */
export function fromView(definition: ModuleDescription, given: Partial<BaseView> | undefined): View | undefined {
  if (isPlain(given as unknown) || !given?.audit || !given.explain) return undefined
  const view = Reflect.get(given, READ_AS)?.call(given, definition)
  if (view) return view as View
  throw new ConfigError(
    'INVALID_ARGUMENT',
    `${labelOf(definition)} cannot read this view. Pass options, a view of this definition or of an extension of it, or a scope of a Config${READ_AS in given ? '' : ', and update isoconf'}.`,
  )
}
