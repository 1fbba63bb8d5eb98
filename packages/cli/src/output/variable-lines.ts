import {
  ByPath,
  describeOrigin,
  explain,
  formatPath,
  isBranch,
  isFamily,
  isPlain,
  kindOf,
  oncePer,
  prefixOf,
  sameValue,
  type Variable,
  valueAt,
  walk,
} from '@isoconf/core'
import { variableName, variableNamer } from '@isoconf/sources'
import { Refusal } from '../failure.js'
import type { Selection } from '../project/selection.js'
import { maskedPaths, textOf, toData, withoutMarkers } from './display.js'
import { printable, warn } from './terminal.js'

interface VariableLinesOptions {
  readonly format: 'dotenv' | 'shell'
  readonly prefix: string | undefined
  readonly origins: boolean | undefined
  readonly reveal: boolean | undefined
}

/** Names that are special to a shell or the dynamic linker, which would run the value, change it or refuse it. */
const SHELL_VARIABLE =
  /^(IFS|PS\d|PROMPT_COMMAND|CDPATH|MAIL(PATH|CHECK)|OPT(IND|ARG|ERR)|(E?UID|E?GID|PPID|GROUPS)|S?RANDOM|SECONDS|LINENO|HIST(CMD|FILE)|SHELLOPTS|FUNCNAME|DIRSTACK|PIPESTATUS|EPOCH(SECONDS|REALTIME)|BASH\w*|(LD|DYLD)_\w+)$/

/** Text that needs no quotes in any shell or `.env` file. */
const BARE = /^[\w@%+,./:-]+$/

/** One assignment for each value, named by the declared `variables`, or else as `envVars` reads it. A list is one JSON value, so that it replaces whole. */
export function variableLines(
  selection: Selection,
  variables: readonly Variable[],
  { format, prefix, origins, reveal }: VariableLinesOptions,
): string {
  const secrets = reveal ? [] : maskedPaths(selection)
  if (secrets.length > 0) {
    throw new Refusal(
      'these values are secret, and a mask would be taken for the real one. Add --reveal, or print another path:',
      secrets,
    )
  }
  const { state } = selection
  const nameOf = variableNamer(state.values, { prefix })
  // Of the names of one key, the first comes last.
  const declarations = ByPath.of(variables.toReversed())
  const familyNamer = oncePer(({ keys, name }: Variable) =>
    variableNamer(valueAt(state.values, keys), { prefix: prefixOf(name) }),
  )
  const lines: string[] = []
  const refused: string[] = []
  walk(selection.value, selection.keys, (value, keys) => {
    const declared = declarations.along(keys).at(-1)
    const variable = declared?.name ?? ''
    const isWhole = declared?.keys.length === keys.length && !isFamily(variable)
    if (!isWhole && (keys.length === 0 || (isPlain(value) && Object.keys(value).length > 0))) return true
    const inFamily = declared && isFamily(variable) && familyNamer(declared)(keys.slice(declared.keys.length))
    const name = isWhole ? variable : declared ? inFamily || undefined : nameOf(keys)
    // An empty section has no member for its family to set.
    if (declared && !name && isPlain(value)) return false
    const text = variableText(value)
    const refuse = (why: string): number => refused.push(`${formatPath(keys)}: ${why}`)
    if (text === undefined) refuse(`${isBranch(value) ? 'a list that is not JSON' : kindOf(value)} has no form as text`)
    else if (/[\0\p{Cs}]/u.test(text)) refuse('a variable cannot hold a NUL or half of a surrogate pair')
    else if (declared && !name) refuse(`no name of ${variable} sets this key alone. Print ${formatPath(declared.keys)}`)
    else if (name === undefined || SHELL_VARIABLE.test(name) || (name === 'ENV' && !/^[\w-]*$/.test(text))) {
      const prefixHelps = !prefix && variableNamer(state.values, { prefix: 'APP' })(keys) !== undefined
      const usual = variableName(keys, { prefix })
      refuse(
        prefixHelps
          ? `the name ${usual} is not free. Add --prefix`
          : `${usual} is no valid name, or also fits another key`,
      )
    } else {
      if (origins) lines.push(`# ${printable(describeOrigin(explain(state, keys, '').origin)).replaceAll('\n', ' ')}`)
      lines.push(format === 'shell' ? `export ${name}=${shellWord(text)}` : `${name}=${dotenvWord(name, text)}`)
    }
    return false
  })
  if (refused.length > 0) throw new Refusal('these values cannot be written as variables:', refused)
  return lines.map((line) => `${line}\n`).join('')
}

export function variableText(value: unknown): string | undefined {
  if (!isBranch(value)) return ArrayBuffer.isView(value) || Number.isNaN(value) ? undefined : textOf(value)
  const data = toData(withoutMarkers(value))
  return sameValue(data, value) ? JSON.stringify(data) : undefined
}

function shellWord(text: string): string {
  return BARE.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`
}

/** Quotes a value so that `envFiles` and a shell both read it correctly. Warns where no quoting works for both. */
export function dotenvWord(name: string, text: string): string {
  if (BARE.test(text)) return text
  const escaped = text.replace(/[\\"$`]/g, '\\$&')
  // A reader turns a CR into a line feed, and takes a line of `<<<<<<<` for an unfinished merge.
  if (!/\r|[\n\u2028\u2029]<{7}/.test(text)) return text.includes("'") ? `"${escaped}"` : `'${text}'`
  warn(`${name} is written with \\r or \\n escapes, which a shell does not read. For a shell, use --format shell.`)
  return `"${escaped.replaceAll('\r', '\\r').replaceAll('\n', '\\n')}"`
}
