import type { Schema } from '../layers/standard-schema.js'
import type { Path } from '../tree/path.js'
import { isPlain } from '../tree/tree.js'
import { isString } from './check-options.js'

/** What a library says about its settings. It is plain data, so any copy of isoconf can read it. */
export interface ModuleDescription {
  /** The section of the application's configuration that it reads. */
  readonly name: string
  /** Each version has its own defaults, and applications can address it as `"name:1.2"`. */
  readonly version?: string | undefined
  readonly defaults: object
  /** Checked when a view is made, so that overrides can supply a required value. */
  readonly schema?: Schema | undefined
  /** The library's own variables, written as in a `custom-environment-variables` file. */
  readonly variables?: object | undefined
  /** Paths to mask besides those that look secret, written as in the `secrets` option. */
  readonly secrets?: readonly Path[] | undefined
  /** Old paths, each with its present one. An old path still works, with a warning. */
  readonly renamed?: Readonly<Record<string, string>> | undefined
  /** Set for an extension. Its other fields include what it inherits, so that an earlier isoconf can read it too. */
  readonly extension?: { readonly of: ModuleDescription; readonly defaults: object } | undefined
}

export function isModuleDescription(value: unknown): value is ModuleDescription {
  return isPlain(value) && isString(value.name) && isPlain(value.defaults)
}

/** `mailer 2.1.0`, as messages name a library. An extension under the same name is `mailer 2.1.0 (extended)`. */
export function labelOf({ name, version, extension }: Omit<ModuleDescription, 'defaults'>): string {
  if (extension?.of.name === name) return `${labelOf({ ...extension.of, version })} (extended)`
  return version === undefined ? name : `${name} ${version}`
}

/** `mailer` for the key of a version section such as `mailer:1.2`. */
export function withoutVersion(key: string): string {
  return key.replace(/:\d[\w.+-]*$/, '')
}
