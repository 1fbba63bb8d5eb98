import { type Checks, isString, type Source, type SourceContext, type Tree, toJson, valueAt } from '@isoconf/core'
import { namedLayers } from '../names/named-layers.js'
import type { Setting } from '../names/settings.js'
import { typed } from '../names/typed-text.js'
import { TEXT } from '../option-checks.js'
import { callAws, clientCheck } from './aws-call.js'
import { binaryValue } from './bytes.js'
import { type RetryOptions, requireOptions, retryChecks } from './options.js'
import { Polled } from './polled.js'
import { keysAt, settingsOfSecret } from './store-settings.js'

/** What `awsSecret` uses of a `SecretsManager` client from the package `@aws-sdk/client-secrets-manager`. */
export interface AwsSecretClient {
  getSecretValue(
    input: { SecretId: string },
    options: object,
  ): Promise<{ readonly SecretString?: string | undefined; readonly SecretBinary?: Uint8Array | undefined }>
}

/** The options of `awsSecret`. A secret that is not a JSON object needs `at`. */
export interface AwsSecretOptions extends RetryOptions {
  /** It stays yours to destroy. */
  readonly client: AwsSecretClient
  /** The secret's name or ARN. */
  readonly id: string
}

const checks = (): Checks => ({
  client: clientCheck('SecretsManager', '@aws-sdk/client-secrets-manager', 'getSecretValue'),
  id: TEXT,
  ...retryChecks(),
})

/** A generated password may start with a brace too, so the quote of the first key is asked for as well. */
const JSON_OBJECT = /^\s*\{\s*("|\}\s*$)/

export function awsSecret(given: AwsSecretOptions): Source {
  requireOptions('awsSecret()', given, checks(), ['client', 'id'])
  const options = { ...given }
  const { client, id, at } = options
  const name = `awsSecret:${id}`
  const polled = new Polled<string | Uint8Array>()

  async function read(signal: AbortSignal | undefined): Promise<string | Uint8Array> {
    const reply = await callAws('secretsmanager:GetSecretValue', options, signal, (call) =>
      client.getSecretValue({ SecretId: id }, call),
    )
    const content = reply.SecretString ?? reply.SecretBinary
    if (content === undefined) throw new Error("the reply holds no value. Check the client's endpoint.")
    return content
  }

  return {
    name,
    optional: options.optional,
    async load(context) {
      const content = await polled.read(read(context.signal))
      return namedLayers(context, (known) => settingsOf(content, at, known, name))
    },
    watch: polled.watcher(read, options.poll),
  }
}

function settingsOf(
  content: string | Uint8Array,
  at: AwsSecretOptions['at'],
  context: SourceContext,
  source: string,
): Setting[] {
  const keys = keysAt(context, at)
  // Over a text, even JSON stays text: a service account's key file, for one.
  const types = context.declared(keys)?.types ?? []
  const wantsText = types.includes('string') && !types.some((type) => type === 'object' || type === 'record')
  const isText = wantsText || isString(valueAt(context.values, keys))
  if (!isText && isString(content) && JSON_OBJECT.test(content)) {
    const members = context.parse(content, 'json', { source }) as Tree
    // The reader of files takes JSON5 too, which would turn the password `a\qb` into `aqb`.
    if (toJson(content.trim()) !== undefined) return settingsOfSecret(context, keys, members, source)
    throw new Error('it is not strict JSON. Write a backslash as \\\\, and leave out comments.')
  }
  if (keys.length === 0) {
    throw new Error(`it is ${isString(content) ? 'not a JSON object' : 'binary'}. Pass "at" to say which key it sets.`)
  }
  const origin = { source, variable: source }
  const read = (lower: unknown): unknown =>
    isString(content) ? typed(content, lower, { context, keys, origin, hidden: true }) : binaryValue(content)
  return [{ keys, origin, secret: true, read }]
}
