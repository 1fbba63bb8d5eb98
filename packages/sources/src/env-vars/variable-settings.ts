import { type Origin, readNamedFile, type SourceContext, withoutLineEnd } from '@isoconf/core'
import type { Narrowing } from '../names/named-layers.js'
import type { Setting } from '../names/settings.js'
import { typed } from '../names/typed-text.js'
import { type Aliases, findVariables, type Matching, originOf, type Variable } from './find-variables.js'

interface Reading extends Matching {
  readonly decode?: ((text: string, origin: Origin) => unknown) | undefined
}

/** What each variable that applies says. */
export function settingsOf(
  context: SourceContext,
  options: Reading,
  aliases: Aliases,
  ours: ReadonlyMap<string, string>,
  only?: Narrowing,
): Setting[] {
  return findVariables(context, options, aliases, ours, only).map((each) => toSetting(each, context, options))
}

function toSetting(variable: Variable, context: SourceContext, options: Reading): Setting {
  const { name, keys, inFile } = variable
  const { decode, listSeparator } = options
  const origin = inFile
    ? { ...originOf(name, context), file: context.absolute?.(variable.text) ?? variable.text }
    : originOf(name, context)
  const read = (below: unknown): unknown => {
    const given = inFile ? readFile(variable, context, ArrayBuffer.isView(below)) : variable.text
    const value = decode && typeof given === 'string' ? decode(given, origin) : given
    if (typeof value !== 'string') return value
    const hidden = inFile || value !== given
    // A file or an encoding is how people pass a password, which may well hold a comma or end in a star.
    const parse = hidden && options.parse ? 'json' : options.parse
    return typed(value, below, { context, keys, origin, hidden, parse, listSeparator })
  }
  return { keys, origin, secret: inFile, read }
}

function readFile({ name, text }: Variable, context: SourceContext, binary: boolean): string | Uint8Array {
  const read = (): string | Uint8Array | undefined =>
    binary ? context.readBytes(text) : withoutLineEnd(context.readText(text))
  return readNamedFile(
    text,
    originOf(name, context),
    read,
    ` To set a key named "file", write ${name.slice(0, -'_FILE'.length)}__FILE.`,
  )
}
