import {
  BOOLEAN,
  type Checks,
  isString,
  MAX_BYTES,
  overLimit,
  type Source,
  type SourceContext,
  sameValue,
} from '@isoconf/core'
import { namedLayers } from '../names/named-layers.js'
import type { Setting } from '../names/settings.js'
import { typed } from '../names/typed-text.js'
import { TEXT_CHECKS } from '../option-checks.js'
import { callAws, clientCheck } from './aws-call.js'
import { emptyPrefixCheck } from './empty-prefix.js'
import { type RetryOptions, requireOptions, retryChecks } from './options.js'
import { Polled } from './polled.js'
import { keysAt, keysOfName } from './store-settings.js'
import { pauseAfter } from './waiting.js'

/** What `awsParameters` uses of an `SSM` client from the package `@aws-sdk/client-ssm`. */
export interface AwsParametersClient {
  getParametersByPath(
    input: { Path: string; Recursive: boolean; WithDecryption: boolean; NextToken?: string },
    options: object,
  ): Promise<{
    readonly Parameters?:
      | readonly {
          readonly Name?: string | undefined
          readonly Type?: string | undefined
          readonly Value?: string | undefined
          readonly Version?: number | undefined
        }[]
      | undefined
    readonly NextToken?: string | undefined
  }>
}

/** The options of `awsParameters`. */
export interface AwsParametersOptions extends RetryOptions {
  /** It stays yours to destroy. */
  readonly client: AwsParametersClient
  /** Where the parameters start: `/app/production`. */
  readonly path: string
  /** For parameters that override nothing: `'json'` reads the text as JSON where it is, and `true` guesses. */
  readonly parse?: boolean | 'json' | undefined
  /** Masks all its values, and not only those of type `SecureString`. */
  readonly secret?: boolean | undefined
}

interface Parameter {
  readonly name: string
  readonly type: string | undefined
  readonly text: string
  readonly version: number | undefined
}

const checks = (): Checks => ({
  client: clientCheck('SSM', '@aws-sdk/client-ssm', 'getParametersByPath'),
  path: [
    "a path that starts with a slash, such as '/app/production'",
    (value) => isString(value) && value.startsWith('/'),
  ],
  parse: TEXT_CHECKS.parse as Checks[string],
  secret: BOOLEAN,
  ...retryChecks(),
})

const MOST_READS = 6

export function awsParameters(given: AwsParametersOptions): Source {
  requireOptions('awsParameters()', given, checks(), ['client', 'path'])
  const options = { ...given, path: given.path.replace(/(?<=.)\/+$/, '') }
  const name = `awsParameters:${options.path}`
  const polled = new Polled<Parameter[]>()
  const checkNotEmpty = emptyPrefixCheck(name, options.optional)

  /** Each page shows its own moment. Only when two reads agree did the store hold all of it at one time. */
  async function readWhole(signal: AbortSignal | undefined): Promise<Parameter[]> {
    let previous = polled.last
    for (let reads = 1; reads <= MOST_READS; reads++) {
      const { parameters, pages } = await readPages(options, name, signal)
      if (pages === 1 || sameValue(parameters, previous)) return parameters
      previous = parameters
      if (reads > 1 && reads < MOST_READS) await pauseAfter(reads - 1, signal)
    }
    throw new Error(
      `the parameters changed during each of ${MOST_READS} reads. Move those that change often to another path.`,
    )
  }

  return {
    name,
    optional: options.optional,
    async load(context) {
      const parameters = await polled.read(readWhole(context.signal))
      checkNotEmpty(parameters.length, context)
      return namedLayers(context, (known) => settingsOf(parameters, options, known, name))
    },
    watch: polled.watcher(readWhole, options.poll),
  }
}

async function readPages(
  options: AwsParametersOptions,
  source: string,
  signal: AbortSignal | undefined,
): Promise<{ parameters: Parameter[]; pages: number }> {
  const parameters: Parameter[] = []
  const tokens = new Set<string>()
  let size = 0
  for (let next: { NextToken?: string } = {}; ; ) {
    const input = { Path: options.path, Recursive: true, WithDecryption: true, ...next }
    const page = await callAws('ssm:GetParametersByPath', options, signal, (call) =>
      options.client.getParametersByPath(input, call),
    )
    // The SDK takes an empty reply, as from a proxy in trouble, for a last page.
    if (!page.Parameters && !page.NextToken)
      throw new Error("the reply has no list of parameters. Check the client's endpoint.")
    for (const { Name: name = '', Type: type, Value: text = '', Version: version } of page.Parameters ?? []) {
      parameters.push({ name, type, text, version })
      size += name.length + text.length
    }
    if (size > MAX_BYTES) throw overLimit('bytes', 'the reply', { source })
    // A page may be empty and still have a next one.
    const { NextToken } = page
    if (!NextToken) return { parameters: parameters.sort((a, b) => (a.name < b.name ? -1 : 1)), pages: tokens.size + 1 }
    if (tokens.has(NextToken)) throw new Error("the pages go round in a circle. Check the client's endpoint.")
    tokens.add(NextToken)
    next = { NextToken }
  }
}

function settingsOf(
  parameters: readonly Parameter[],
  options: AwsParametersOptions,
  context: SourceContext,
  source: string,
): Setting[] {
  const { at, parse, path } = options
  const base = keysAt(context, at)
  return parameters.map(({ name, type, text }) => {
    const origin = { source, variable: name }
    // A name at the top level may have no slash in front.
    const keys = keysOfName(context, base, name.startsWith(path) ? name.slice(path.length) : name, origin)
    const secret = options.secret === true || type === 'SecureString'
    const how = { context, keys, origin, parse, hidden: secret }
    const read = (lower: unknown): unknown => {
      if (type !== 'StringList' || !Array.isArray(lower ?? [])) return typed(text, lower, how)
      const first = (lower as unknown[] | null | undefined)?.[0]
      return text.split(',').map((item, index) => typed(item.trim(), first, { ...how, keys: [...keys, String(index)] }))
    }
    return { keys, origin, secret, read }
  })
}
