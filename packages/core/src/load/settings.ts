import type { Origin } from '../errors/origin.js'
import { type Layer, makeLayer } from '../layers/layer.js'
import type { Platform } from '../layers/platform.js'
import type { Deployment } from './cascade.js'
import { type CoreOptions, envNames } from './config-options.js'

/** The variables and flags that tell isoconf itself what to read, such as `NODE_ENV`. */
export class Settings {
  readonly argv: readonly string[]
  readonly variable: (name: string) => string | undefined

  constructor(argv: readonly string[], variable: (name: string) => string | undefined) {
    this.argv = Object.freeze([...argv])
    this.variable = variable
  }

  /** The value of `--name=value`. */
  flag(name: string): string | undefined {
    if (this.argv.length === 0) return undefined
    const start = `--${name}=`
    return this.argv.find((argument) => argument.startsWith(start))?.slice(start.length)
  }

  /**
   * One of isoconf's own settings: its flag, else its variable. An empty one is unset.
   * In cmd, `set NAME=value && …` leaves a space at the end.
   */
  setting(name: string): string | undefined {
    return (this.flag(name) || this.variable(name))?.trim() || undefined
  }

  /** The environment, instance and host that the options name, or else the settings. */
  deployment(options: CoreOptions): Deployment & Pick<Platform, 'envSetBy'> {
    const configEnv = options.env ?? this.setting('NODE_CONFIG_ENV')
    const env = configEnv ?? this.setting('NODE_ENV')
    const name = configEnv === undefined ? 'NODE_ENV' : 'NODE_CONFIG_ENV'
    const instance = options.instance ?? this.setting('NODE_APP_INSTANCE')
    return {
      env: envNames(env),
      envSetBy:
        env === undefined ? undefined : options.env !== undefined ? 'env' : this.flag(name) ? `--${name}` : name,
      instance: instance === undefined || instance === '' ? undefined : String(instance),
      hostname: options.hostname ?? this.setting('HOST') ?? this.setting('HOSTNAME'),
    }
  }

  isStrict(options: CoreOptions): boolean {
    const mode = options.strict ?? this.setting('NODE_CONFIG_STRICT_MODE')
    return mode === true || mode === 'true' || mode === '1'
  }
}

/** Parses JSON. `owned` says that the value may be frozen in place. */
export type ParseJson = (text: string, origin: Origin) => { readonly value: unknown; readonly owned?: boolean }

/** The layer of `NODE_CONFIG`, as a variable or a flag, if it is set. */
export function jsonLayer(name: string, text: string | undefined, parse: ParseJson): Layer[] {
  if (!text) return []
  const origin = { source: name, variable: name }
  const { value, owned = false } = parse(text, origin)
  return value === undefined || value === null
    ? []
    : [{ ...makeLayer(name, value, { origin: () => origin, owned }), partial: true }]
}
