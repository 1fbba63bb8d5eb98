import type { Schema } from '../layers/standard-schema.js'
import type { Overrides } from './value-types.js'
import type { View } from './view-type.js'

export interface ModuleOptions<T = unknown, Input = T> {
  /** The library's version. Each version has its own defaults, and applications can address it as `"name:1.2"`. */
  readonly version?: string | undefined
  /** Checked when a view is made, so that overrides can supply a required value. */
  readonly schema?: Schema<Input, T> | undefined
  /** The library's own config directory. Its files are rooted at the module. */
  readonly dir?: string | URL | undefined
}

/** A registered module, typed by its schema or its defaults. */
export interface ModuleHandle<T = unknown, Input = T> {
  readonly name: string
  readonly version: string | undefined
  /** The same view as `getModuleConfig(name, overrides, version)`. */
  getConfig(overrides?: Overrides<Input>): View<T, Input>
}
