import { describeOrigin, type Origin } from '../errors/origin.js'
import { listSome } from '../errors/suggest.js'
import type { Diagnostic, State } from '../layers/state.js'
import type { Kinds } from '../load/diagnostics.js'
import { quotesHint } from '../load/text.js'
import { secrecyOf } from '../secrets/secrecy.js'
import { LongNumber } from '../tree/long-numbers.js'
import { formatPath, type Keys } from '../tree/path.js'
import { describeInvalid, describeMissing, supplier } from './schema-wording.js'

/** What the reporter says of one diagnostic. */
export interface Wording {
  readonly message: string
  /** The message is the whole line, and names the place by itself. */
  readonly isLine?: boolean
  /** In the place of the diagnostic's. */
  readonly origin?: Origin | undefined
  readonly variables?: readonly string[]
}

type Words<Kind extends keyof Kinds> = (found: Diagnostic<Kind, Kinds[Kind]>, state: State) => string | Wording

/** A path of a state as a message shows it: from the application's root, with secret keys masked. */
export function shownPath(state: State, keys: Keys): string {
  return formatPath([...state.rules.base, ...secrecyOf(state).shownKeys(keys)])
}

const fullPath = ({ rules }: State, keys: Keys): string => formatPath([...rules.base, ...keys])
const didYouMean = (state: State, meant: Keys | undefined): string | undefined =>
  meant && `Did you mean "${fullPath(state, meant)}"?`

/** Ends the advice to put a number in quotes. */
function whereToQuote(origin: Origin | undefined): string {
  const isProperties = origin?.variable === undefined && /\.properties$/i.test(origin?.file ?? '')
  return isProperties ? ' in a JSON or YAML file, since properties keep quotes in the value' : ''
}

const DECRYPT = {
  SOPS: 'Start the program with "sops exec-env" or "sops exec-file", or decrypt the file first.',
  dotenvx: 'Start the program with "dotenvx run --", and give that its private key.',
}

export const SCHEMA_DROPS_IT = 'the schema drops this key.'

/** The sentences for each kind of diagnostic. A value gets into one only through `Secrecy`. */
export const WORDS: { readonly [Kind in keyof Kinds]: Words<Kind> } = {
  failed: ({ data }) => ({ message: data.error.message, isLine: true }),
  invalid: ({ keys, data }, state) => ({
    message: describeInvalid(state, keys, data.issue, data.value),
    origin: supplier(state, keys),
  }),
  missing: ({ keys, data }, state) => describeMissing(state, keys, data.issue),
  'refused-key': ({ keys }, state) => ({
    message: 'the schema has no such key. Remove it, or correct its spelling',
    origin: supplier(state, keys),
  }),
  'stand-in'({ keys, data }, { rules }) {
    const problem =
      data.by === 'reader'
        ? `${formatPath(data.reader)} is computed from it`
        : {
            elements: 'only some elements of the list are set',
            default: 'the default of the schema would take its place',
          }[data.by]
    const names = rules.variables(keys).flatMap((each) => (each.keys.length === keys.length ? each.name : []))
    return `the snapshot was packed without this secret, and ${problem}. Set ${listSome(names, 4) || 'the whole value with a variable or a source'}.`
  },

  rounded({ keys, origin, data: { written, from } }, state) {
    const number = LongNumber.of(written).valueOf()
    const problem = secrecyOf(state).hides(keys, number)
      ? 'a number cannot hold all the digits of this value'
      : `a number cannot hold all of ${written.length > 80 ? `${written.slice(0, 77)}...` : written}, which becomes ${number}`
    const waysOut = {
      file: `Put it in quotes${whereToQuote(origin)}`,
      text: 'Give fewer digits, or read it as text',
      schema: 'Have the schema take a string or a bigint',
    }
    return `${problem}. ${waysOut[from]}.`
  },
  ciphertext({ origin, data: { tool, paths } }, state) {
    const shown = listSome([...new Set(paths.map((keys) => shownPath(state, keys)))], 5)
    return {
      message: `${origin ? `${describeOrigin(origin)}: ` : ''}${shown}: still encrypted by ${tool}. ${DECRYPT[tool]}`,
      isLine: true,
    }
  },
  quoted: ({ data }) => `${data.isSplit ? 'the list was split inside quotes.' : ''}${quotesHint(data.text)}`.trim(),
  'false-as-text': ({ keys, data }, state) =>
    `the value is the text ${secrecyOf(state).show(keys, data.text)}, which counts as true. Give the mapping "__format": "boolean", or use a schema.`,
  fallback: () => 'the schema refuses the value, and uses its fallback instead. Correct the value.',
  'default-dropped': () =>
    "the schema refuses this beside the section's default, so that default is not used. Correct the value, or set the other keys too.",
  unused: ({ data }, state) =>
    data.isUnreadable
      ? "the schema's output has no such key, so the value may be unused. isoconf cannot read which keys this schema has. Give the key a default or an alias."
      : `the schema drops this key, so the value is unused${data.mayBeLibrary ? ', unless it is for a library that "modules" does not list' : ''}. ${didYouMean(state, data.meant) ?? 'Remove it, or add the key to the schema.'}`,
  'text-over-default'({ keys, data: { text, type, from } }, state) {
    const waysOut = {
      mapping: `Give the mapping "__format": "${type}"`,
      computed: `Convert it, as with \${NAME::${type}}`,
      written: `Write a ${type}`,
    }
    return `the value is the text ${secrecyOf(state).show(keys, text)}, and its default is a ${type}. ${waysOut[from]}${state.rules.outer ? '' : ', or use a schema'}.`
  },
  deprecated: ({ data }) => `this variable is deprecated. Rename it to ${data.newName}.`,
  'old-name': ({ keys, origin, data }, state) => ({
    message: `${describeOrigin(origin as Origin)}: ${fullPath(state, keys)} is an old name. ${data.owner ?? 'The application'} now calls it ${fullPath(state, data.to)}. Rename it.`,
    isLine: true,
  }),
  'lost-old-name': ({ data }, state) =>
    `this is an old name inside a computed value, so it is not used. Rename it to ${fullPath(state, data.to)}.`,
  'stale-read'({ keys, origin, data }, state) {
    const [reader, setting] = [shownPath(state, data.reader), shownPath(state, keys)]
    const cause = `${reader} is computed from ${setting} as the application has it, but the library gets another value, from ${describeOrigin(origin as Origin)}`
    return { message: `${cause}. Set ${setting} in the application, or read it with get().`, isLine: true }
  },

  dropped: ({ data }, state) =>
    `${SCHEMA_DROPS_IT} ${didYouMean(state, data.meant) ?? (data.isRead ? 'Other values are computed from it, so add it to the schema.' : 'Remove it, or add it to the schema.')}`,
  'no-default': ({ data }, state) =>
    `${data.library} has no default for this key. ${didYouMean(state, data.meant) ?? 'Check that it reads one.'}`,
  'unmatched-version': ({ data: { name, meant, versions } }) =>
    `this section matches no registered module. ${meant === undefined ? `No module "${name}" is registered.` : `"${meant}" is registered with ${listSome(versions)}.`}`,
  repeat: ({ data }) => `this repeats the value ${data.below ? `from ${describeOrigin(data.below)}` : 'below it'}.`,
  'hidden-by-nested': () =>
    'this is one key with dots in it, and the nested keys of that name hide it. Write it nested.',
  outranked: ({ data }) =>
    `${data.library} does not see this, since ${describeOrigin(data.by)} outranks it. Set it there, or remove that.`,
  'lost-backslash': ({ data }) =>
    `a backslash here is read as an escape. Write each one twice${data.doubled ? `: ${data.doubled}` : '.'}`,
  'lost-spelling'({ keys, origin, data: { written, value } }, state) {
    const isSecret = secrecyOf(state).hides(keys, value)
    const problem = isSecret
      ? 'this is read as a number, which drops a part of it'
      : `${written} is read as the number ${value}`
    const octal =
      !isSecret && /^0[0-7]{3}$/.test(written) ? ` For a file mode, write ${Number.parseInt(written, 8)}.` : ''
    return `${problem}. If it is text, put it in quotes${whereToQuote(origin)}.${octal}`
  },
}
