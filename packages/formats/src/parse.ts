import { MAX_BYTES, markLongNumbers, overLimit } from '@isoconf/core'
import { decodeAs } from './decode.js'
import type { Parsed, Parsers } from './format.js'
import { parseJson } from './json/json.js'
import { loadRareFormats, loadRefusals, loadYaml } from './late.js'
import type { Input } from './refusal.js'

/** Every format, in the order of the cascade: its reader, or 'code' for a program. */
const FORMATS: Readonly<Record<string, ((input: Input) => Parsed) | 'code'>> = {
  js: 'code',
  cjs: 'code',
  mjs: 'code',
  ts: 'code',
  json: parseJson,
  jsonc: parseJson,
  json5: parseJson,
  hjson: (input) => loadRareFormats().parseHjson(input),
  toml: (input) => loadRareFormats().parseToml(input),
  coffee: 'code',
  iced: 'code',
  yaml: (input) => loadYaml().parseYaml(input),
  yml: (input) => loadYaml().parseYaml(input),
  cson: (input) => loadRareFormats().parseCson(input),
  properties: (input) => loadRareFormats().parseProperties(input),
  xml: (input) => loadRareFormats().parseXml(input),
}

/** The built-in extensions. Of two files with one name, that with the later extension wins. */
export const EXTENSIONS: readonly string[] = Object.keys(FORMATS)

/** What follows the last dot of a file's name, in its original case. */
export function extensionOf(file: string): string {
  return file.slice(file.lastIndexOf('.') + 1)
}

interface FileOptions {
  readonly parsers?: Parsers | undefined
  /** In place of the file's extension. */
  readonly format?: string | undefined
}

function entryOf<T>(table: Readonly<Record<string, T>> | undefined, format: string): T | undefined {
  return table && Object.hasOwn(table, format) ? table[format] : undefined
}

/**
 * Whether `parseText` takes a format: reading it runs none of the text as code.
 *
 * @example
 * isDataFormat('yaml') // true
 */
export function isDataFormat(format: string, parsers?: Parsers): boolean {
  const name = format.toLowerCase()
  return typeof (entryOf(parsers, name) ?? entryOf(FORMATS, name)) === 'function'
}

/**
 * Parses the text of a file, a variable or a reply in any data format.
 *
 * @example
 * parseText('{a: 1}', 'json', { origin: { source: 'NODE_CONFIG' } }).value // { a: 1 }
 */
export function parseText(
  text: string,
  format: string,
  { origin, parsers, likeNodeConfig }: Omit<Input, 'text'> & Pick<FileOptions, 'parsers'>,
): Parsed {
  if (text.length > MAX_BYTES) throw overLimit('bytes', loadRefusals().subjectOf(origin), origin)
  const name = format.toLowerCase()
  // Text from a variable has not been through `decode`, so it may still have CRLF or a byte-order mark.
  const clean = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
  const input = { text: clean.charCodeAt(0) === 0xfeff ? clean.slice(1) : clean, origin, likeNodeConfig }
  const custom = entryOf(parsers, name)
  if (custom) return loadRareFormats().parseCustom(input, name, custom)
  const reader = entryOf(FORMATS, name)
  if (typeof reader === 'function') return likeNodeConfig ? reader(input) : readExactly(input, reader)
  const known = Object.keys({ ...FORMATS, ...parsers }).filter((each) => isDataFormat(each, parsers))
  const problem = reader ? `${name} is code, which is run only from a file` : `the format "${name}" is unknown`
  const wayOut = `Use one of ${known.join(', ')}, or add a parser with the parsers option`
  throw loadRefusals().refusal(input, undefined, `${problem}. ${wayOut}`, 'UNKNOWN_FORMAT')
}

/** Reads a text, with a `LongNumber` marker in the place of each number that has more digits than a number holds. */
function readExactly(input: Input, reader: (input: Input) => Parsed): Parsed {
  const parsed = reader(input)
  const value = markLongNumbers(input.text, parsed.value, (text) => reader({ ...input, text }).value)
  return Object.is(value, parsed.value) ? parsed : { ...parsed, value, owned: false }
}

function open(bytes: Uint8Array, file: string, { parsers, format }: FileOptions) {
  const ending = extensionOf(file)
  const name = (format ?? (ending.includes('/') || ending.includes('\\') ? '' : ending)).toLowerCase()
  const input = { text: decodeAs(bytes, file, name === 'properties'), origin: { source: 'file', file } }
  return { input, name, isCode: (entryOf(parsers, name) ?? entryOf(FORMATS, name)) === 'code' }
}

/**
 * Decodes and parses a file's bytes, or runs them if the file is code. `file` is an absolute path.
 *
 * @example
 * parseFile(readFileSync(file), file).locate(['db', 'port']) // { line: 3, column: 9 }
 */
export function parseFile(bytes: Uint8Array, file: string, options: FileOptions = {}): Parsed {
  const { input, name, isCode } = open(bytes, file, options)
  if (isCode) return loadRareFormats().runCode(input, file, name)
  return parseText(input.text, name, { origin: input.origin, parsers: options.parsers })
}

/**
 * `parseFile`, which also takes modules with top-level await.
 *
 * @example
 * const { value } = await parseFileAsync(readFileSync(file), file)
 */
export async function parseFileAsync(bytes: Uint8Array, file: string, options: FileOptions = {}): Promise<Parsed> {
  const { input, name, isCode } = open(bytes, file, options)
  if (isCode) return loadRareFormats().runCodeAsync(input, file, name)
  return parseText(input.text, name, { origin: input.origin, parsers: options.parsers })
}
