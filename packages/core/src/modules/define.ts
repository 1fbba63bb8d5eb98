import { ConfigError } from '../errors/config-error.js'
import { makeLayer } from '../layers/layer.js'
import type { Schema } from '../layers/standard-schema.js'
import { type Checks, checkOptions, isString, OBJECT, PATHS, SCHEMA } from '../load/check-options.js'
import { type ModuleDefinition, type ModuleExtension, presentHost } from '../load/hosts.js'
import { mappedVariables } from '../load/mapping.js'
import { isModuleDescription, type ModuleDescription } from '../load/module-description.js'
import { isPathText, RENAMED } from '../load/renamings.js'
import { adopt } from '../tree/adopt.js'
import { child, EMPTY, isPlain } from '../tree/tree.js'
import type { OptionsIn } from '../view/option-types.js'
import type { DefaultsInput, FromDefaults, IfKnown, Overrides } from '../view/value-types.js'
import type { View } from '../view/view-type.js'
import { VERSION } from './description.js'
import { extendDefinition, fromView } from './extension.js'
import { checkRenamings } from './renamed.js'

/** The type of `defineModule`. */
export interface DefineModule {
  <
    Base extends ModuleDescription & { getConfig(overrides?: never): unknown },
    const Name extends string = Base['name'],
  >(
    description: Partial<Omit<ModuleDescription, 'name' | 'defaults' | 'extension'>> & {
      readonly extends: Base
      readonly name?: Name
      readonly defaults?: NoInfer<OptionsIn<Parameters<Base['getConfig']>[0]>>
    },
  ): ModuleExtension<Base, NoInfer<Name>>
  <Output, Input, const Name extends string = string>(
    description: ModuleDescription & {
      readonly name: Name
      readonly schema: Schema<Input, Output>
      readonly defaults: Overrides<NoInfer<Input>>
    },
  ): ModuleDefinition<Output, Input, Name>
  <Defaults extends object, const Name extends string = string>(
    description: ModuleDescription & {
      readonly name: Name
      readonly schema?: undefined
      readonly defaults: Defaults & NoInfer<IfKnown<Defaults>>
    },
  ): ModuleDefinition<FromDefaults<Defaults>, DefaultsInput<Defaults>, Name>
  <Defaults extends object, const Name extends string = string>(
    description: ModuleDescription & { readonly name: Name; readonly schema?: undefined; readonly defaults: Defaults },
  ): ModuleDefinition<FromDefaults<Defaults>, FromDefaults<Defaults>, Name>
}

const CHECKS: Checks = {
  extends: ['what defineModule() returns', isModuleDescription],
  name: [
    'a name such as "mailer", with the version apart from it',
    (name) => isPathText(name) && !/:\d[\w.-]*$/.test(name as string),
  ],
  version: VERSION,
  defaults: OBJECT,
  schema: SCHEMA,
  variables: ["an object like { smtp: { host: 'MAILER_HOST' } }", isPlain],
  secrets: PATHS,
  renamed: RENAMED,
}

/** Checks a description, and gives a frozen copy of it with `getConfig`. `withoutHost` is the platform's way to read it alone. */
export function define(
  given: Partial<ModuleDescription> & { readonly extends?: ModuleDescription },
  withoutHost: (definition: ModuleDefinition, overrides: object | undefined) => View,
): never {
  const caller = isString(given?.name) ? `defineModule() for "${given.name}"` : 'defineModule()'
  checkOptions(caller, given, CHECKS)
  const missing = (['name', 'defaults'] as const).find((field) => !(given.extends ?? given)[field])
  if (missing)
    throw new ConfigError('INVALID_OPTION', `${caller} needs the option "${missing}": ${CHECKS[missing]?.[0]}.`)

  const copyOf = <Field extends 'defaults' | 'variables' | 'secrets' | 'renamed'>(
    field: Field,
  ): ModuleDescription[Field] =>
    adopt(given[field], { origin: () => ({ source: `${caller}: ${field}` }), getters: field === 'defaults' }) as never
  const own = {
    name: given.name as string,
    version: given.version,
    defaults: withUnsetKeys(copyOf('defaults'), given.defaults) as object,
    schema: given.schema,
    variables: copyOf('variables'),
    secrets: copyOf('secrets'),
    renamed: copyOf('renamed'),
  }
  const definition: ModuleDefinition = Object.freeze({
    ...(given.extends ? extendDefinition(given.extends, own) : own),
    getConfig: (overrides?: object) =>
      fromView(definition, overrides) ??
      presentHost()?.getModuleConfig(definition, overrides) ??
      withoutHost(definition, overrides),
  })
  const source = `${caller}: variables`
  mappedVariables(makeLayer(source, definition.variables ?? EMPTY, { origin: () => ({ source }) }))
  checkRenamings(caller, definition)
  return definition as never
}

/** A key whose default is `undefined` is still one of the library's keys, though a copy leaves it out. */
function withUnsetKeys(copy: unknown, given: unknown): unknown {
  if (!isPlain(copy) || !isPlain(given)) return copy
  const member = (key: string): unknown =>
    isPlain(copy[key]) ? withUnsetKeys(copy[key], given[key]) : child(copy, key)
  return Object.freeze(Object.fromEntries(Object.keys(given).map((key) => [key, member(key)])))
}
