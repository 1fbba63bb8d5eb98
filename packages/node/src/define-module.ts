import { type DefineModule, loadLibraries } from '@isoconf/core'
import { loadGuest } from './late.js'

/**
 * Defines a library's settings. This reads nothing, registers nothing and changes nothing. The application, a test or
 * an operator decides where `getConfig` reads them from.
 *
 * @example
 * export const settings = defineModule({ name: 'mailer', version: '2.1.0', defaults: { retries: 3 } })
 * export const createMailer = (options) => new Mailer(settings.getConfig(options).values)
 */
export const defineModule: DefineModule = (description: object) =>
  loadLibraries().define(description, (definition, overrides) => loadGuest().readWithoutHost(definition, overrides))
