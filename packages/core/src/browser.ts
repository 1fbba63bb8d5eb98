// `isoconf` under the browser, workerd and edge-light conditions. Its declarations are those of the build for Node.js.
import { BaseConfig, constructLoaded } from './base-config.js'
import { BROWSER_CHECKS, type BrowserOptions, browserPlatform } from './browser-platform.js'
import { done, runLater, runNow, type Steps } from './layers/steps.js'
import { type Application, build } from './load/build.js'
import { checkOptions } from './load/check-options.js'
import type { ModuleHost } from './load/hosts.js'
import { type DefineModule, define } from './modules/define.js'
import { takeLoaded } from './subclass.js'

export * from './public.js'

/** `Config` where there is no disk: over a packed snapshot, `defaults`, `sources` and `overrides`. */
export class Config extends BaseConfig {
  constructor(options: BrowserOptions = {}) {
    super(takeLoaded(new.target) ?? runNow(start('new Config()', options, false)))
  }

  static async load(options: BrowserOptions = {}): Promise<object> {
    const app = await runLater(start('Config.load()', options, true))
    // biome-ignore lint/complexity/noThisInStatic: a subclass loads an instance of itself
    return constructLoaded(this ?? Config, options, app)
  }
}

let emptyHost: ModuleHost | undefined

/** Defines a library's settings. With no host, the library has its defaults. */
export const defineModule: DefineModule = (description: object) =>
  define(description, (definition, overrides) => {
    emptyHost ??= new Config() as ModuleHost
    return emptyHost.getModuleConfig(definition, overrides)
  })

function start(caller: string, options: BrowserOptions, canWait: boolean): Steps<Application> {
  checkOptions(`${caller} in a browser or edge runtime`, options, BROWSER_CHECKS)
  return build(options, (quote) => done(browserPlatform(options, quote)), canWait)
}
