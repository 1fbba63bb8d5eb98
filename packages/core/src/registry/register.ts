import { ConfigError } from '../errors/config-error.js'
import { defaultsLayer } from '../load/build.js'
import { type Checks, checkOptions, isFilePath, isString, SCHEMA } from '../load/check-options.js'
import { labelOf } from '../load/module-description.js'
import { VERSION } from '../modules/description.js'
import { forbiddenKey } from '../tree/adopt.js'
import { isPlain, kindOf } from '../tree/tree.js'
import type { ModuleHandle, ModuleOptions } from '../view/module-types.js'
import type { Registry } from './registry.js'

const MODULE_CHECKS: Checks = {
  version: VERSION,
  schema: SCHEMA,
  dir: ['a path or a file URL', isFilePath],
}

/** Checks the arguments of `setModuleDefaults`, and registers the module. */
export function registerModule(
  registry: Registry,
  name: string,
  defaults: object,
  versionOrOptions: string | ModuleOptions,
): ModuleHandle {
  if (!isString(name) || name === '' || !isPlain(defaults)) {
    const got = `${name === '' ? 'an empty name' : kindOf(name)} and ${kindOf(defaults)}`
    throw new ConfigError('INVALID_ARGUMENT', `setModuleDefaults() takes a name and a plain object; got ${got}.`)
  }
  if (name.split('.').includes('__proto__')) throw forbiddenKey([name], { source: 'setModuleDefaults()' })
  const options = typeof versionOrOptions === 'object' ? versionOrOptions : { version: versionOrOptions }
  checkOptions('setModuleDefaults()', options, MODULE_CHECKS)
  const { version, schema, dir } = options
  const layer = defaultsLayer(defaults, `defaults of ${labelOf({ name, version })}`)
  registry.register({ name, version, schema, dir: typeof dir === 'object' ? new URL(dir) : dir, defaults: layer })
  return Object.freeze({
    name,
    version,
    getConfig: (overrides?: object) => registry.find(name, version).view(overrides),
  })
}
