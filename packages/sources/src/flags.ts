import {
  ByPath,
  ConfigError,
  checkOptions,
  formatPath,
  type Keys,
  kindOf,
  looksSecret,
  type Origin,
  type Source,
  type SourceContext,
} from '@isoconf/core'
import { Known } from './names/known-keys.js'
import { isKnown, placeOfDotted } from './names/match.js'
import { namedLayers } from './names/named-layers.js'
import type { Setting } from './names/settings.js'
import { dottedPieces } from './names/spelling.js'
import { typed } from './names/typed-text.js'
import { TEXT_CHECKS } from './option-checks.js'

/** The options of `flags`. */
export interface FlagsOptions {
  /** Guesses the type of text that overrides nothing, as in `envVars`. Such a flag, repeated, makes a list. */
  readonly parse?: boolean | 'json' | undefined
  /** What parts the items of a list. By default a comma. */
  readonly listSeparator?: string | undefined
}

const NAME = 'flags'

/** The flags that choose an instance's files. `Config` reads them itself. */
const OWN_SETTING =
  /^(NODE_(ENV|APP_INSTANCE|CONFIG(_[A-Z_]+)?)|HOST(NAME)?|CONFIG_SKIP_GITCRYPT|SUPPRESS_(STRICTNESS_CHECK|NO_CONFIG_WARNING))$/

/** One use of a flag. A boolean stands for a flag with no text. */
interface Use {
  readonly place: Known
  readonly origin: Origin
  readonly given: string | boolean
}

/**
 * Command-line flags: `--db.port=1`, `--db.port 1`, `--cache` and `--no-cache`, up to `--`. Text takes the type of the
 * value that it overrides. Other arguments are left to the application.
 *
 * @example
 * new Config({ sources: [envVars({ prefix: 'APP' }), flags()] })
 */
export function flags(options: FlagsOptions = {}): Source {
  checkOptions('flags()', options, TEXT_CHECKS)
  const own = { ...options }
  return {
    name: NAME,
    outranksVariables: true,
    load: (context) =>
      namedLayers(context, (known) => {
        const byKey = new ByPath<Use>()
        const all = [...scan(known)]
        for (const use of all) byKey.add(use.place.keys, use)
        return Array.from(new Set(all.map(({ place }) => byKey.get(place.keys))), (uses) => toSetting(uses, known, own))
      }),
    // Any user of the machine can read a command line, so no error suggests one for a secret.
    variableFor: (path) =>
      path.length > 0 && !path.some(looksSecret) ? `--${formatPath(path.map(asFlag))}` : undefined,
  }
}

/** A key that is named like a variable, as a flag is usually spelt: `DB_URL` gives `db-url`. */
const asFlag = (key: string): string =>
  /^[A-Z][A-Z\d]*(_[A-Z\d]+)*$/.test(key) ? key.toLowerCase().replaceAll('_', '-') : key

function* scan(context: SourceContext): Generator<Use> {
  const { argv } = context
  const root = Known.in(context)
  for (let index = 0; index < argv.length && argv[index] !== '--'; index++) {
    const [, name, text] = /^--([^-=\s][^=\s]*)(?:=(.*))?$/s.exec(argv[index] as string) ?? []
    if (name === undefined) continue
    if (OWN_SETTING.test(name)) {
      if (text === undefined) context.warn(`--${name} was ignored. Write it as --${name}=value.`)
      continue
    }
    const origin = { source: NAME, variable: `--${name}` }
    const negated = text === undefined && /^no-./.test(name) && !isKnown(root, dottedPieces(name))
    const place = placeOfDotted(root, negated ? name.slice(3) : name, origin)
    if (place === root) continue
    const next = text === undefined && !negated && takes(place, argv[index + 1], context) ? argv[++index] : undefined
    yield { place, origin, given: text ?? next ?? !negated }
  }
}

/** Whether the argument after a flag is its value. */
function takes({ keys, value }: Known, next: string | undefined, context: SourceContext): boolean {
  if (next === undefined) return false
  const isSwitch = typeof value === 'boolean' || ((value ?? null) === null && allows(context, keys, 'boolean'))
  // `--verbose input.txt` is a switch and a file. `-5` and `-` are values, and `-v` is another option.
  return isSwitch ? /^(true|false)$/i.test(next) : !/^-(?!\.?\d|$)/.test(next)
}

function allows(context: SourceContext, keys: Keys, type: string): boolean {
  return context.declared(keys)?.types.includes(type) ?? false
}

/** The last use wins, except for a list, which gathers them all. */
function toSetting(uses: readonly Use[], context: SourceContext, options: FlagsOptions): Setting {
  const last = uses.at(-1) as Use
  const { keys } = last.place
  const readOne = ({ given, origin }: Use, below: unknown): unknown => {
    if (typeof given === 'string') return typed(given, below, { ...options, context, keys, origin })
    if (typeof (below ?? given) === 'boolean' || allows(context, keys, 'boolean')) return given
    const path = formatPath(keys)
    const message = `${path} is ${kindOf(below)}, so the flag needs a value. Write --${path}=value.`
    throw new ConfigError('INVALID_VARIABLE', message, { origin, path })
  }
  const read = (below: unknown): unknown => {
    if (uses.length === 1) return readOne(last, below)
    const list = Array.isArray(below) ? below : allows(context, keys, 'array') ? [] : undefined
    if (list) return uses.flatMap((use) => readOne(use, list))
    const guessesList =
      options.parse && below === undefined && !context.declared(keys) && typeof last.given === 'string'
    return guessesList ? uses.flatMap((use) => readOne(use, below)) : readOne(last, below)
  }
  return { keys, origin: last.origin, read }
}
