import { printable } from '../output/terminal.js'

/** What `init` learnt about a project, as pieces of code. */
export interface Starter {
  /** What the schema was made from, for the user to read. */
  readonly from: string | undefined
  readonly schema: string
  /** The options beside `schema`, a line each. */
  readonly options: readonly string[]
  /** A path to show in examples. */
  readonly example: string | undefined
  /** What the user must know about the result, a line each. */
  readonly notes?: readonly string[] | undefined
}

/** One member of a `z.object`. */
export interface Member {
  readonly key: string
  readonly schema: string
}

/** The settings of a project that has no configuration yet. */
export const SMALL_START: readonly Member[] = [
  { key: 'port', schema: declared("port().default(3000).describe('The port to listen on')", 'PORT') },
  { key: 'logLevel', schema: declared("z.enum(['debug', 'info', 'warn', 'error']).default('info')", 'LOG_LEVEL') },
]

/** The code of a setting that a variable sets. */
export function declared(schema: string, variable: string, isPublic = false): string {
  return `setting(${schema}, { variable: ${quoted(variable)}${isPublic ? ', public: true' : ''} })`
}

/** A string literal. */
export function quoted(text: string): string {
  const inner = JSON.stringify(text).slice(1, -1)
  return printable(`'${inner.replace(/\\.|'/g, (piece) => (piece === '\\"' ? '"' : piece === "'" ? "\\'" : piece))}'`)
}

export function objectCode(members: readonly Member[], maker = 'z.object'): string {
  const lines = members.map(({ key, schema }) => {
    const name = /^[A-Za-z_$][\w$]*$/.test(key) ? key : quoted(key)
    return `  ${name}: ${schema.replaceAll('\n', '\n  ')},\n`
  })
  return `${maker}({\n${lines.join('')}})`
}
