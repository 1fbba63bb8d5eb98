import {
  BOOLEAN,
  type Checks,
  ConfigError,
  isFunction,
  type Origin,
  type Source,
  type SourceContext,
  STRING,
} from '@isoconf/core'
import { namedLayers } from '../names/named-layers.js'
import type { Setting } from '../names/settings.js'
import { typed } from '../names/typed-text.js'
import { TEXT_CHECKS } from '../option-checks.js'
import { binaryValue } from './bytes.js'
import { emptyPrefixCheck } from './empty-prefix.js'
import { watchOptions } from './etcd-calls.js'
import { type EtcdClient, type EtcdEntry, readPrefix } from './etcd-read.js'
import { type Connection, followKeys, type WatchStream } from './etcd-watch.js'
import { REMOTE_CHECKS, type RemoteOptions, requireOptions, TIMEOUT } from './options.js'
import { Polled } from './polled.js'
import { keysAt, keysOfName } from './store-settings.js'

/** The options of `etcd`. */
export interface EtcdOptions extends RemoteOptions {
  /** It stays yours to close. */
  readonly client: EtcdClient
  /** Where the keys start: `/app/`. One that ends in a letter or digit gets a `/`, so `/app` leaves `/apple` out. */
  readonly prefix: string
  /** For keys that override nothing: `'json'` reads the text as JSON where it is, and `true` guesses as `envVars` does. */
  readonly parse?: boolean | 'json' | undefined
  /** Masks all its values. */
  readonly secret?: boolean | undefined
}

const checks = (): Checks => ({
  client: [
    'an Etcd3 client from the package etcd3',
    (value) => isFunction(Object(value).getAll) && isFunction(Object(value).watchClient?.watch),
  ],
  prefix: STRING,
  parse: TEXT_CHECKS.parse as Checks[string],
  secret: BOOLEAN,
  ...REMOTE_CHECKS,
})

export function etcd(given: EtcdOptions): Source {
  requireOptions('etcd()', given, checks(), ['client', 'prefix'])
  const options = { ...given, prefix: given.prefix.replace(/[\p{L}\p{N}]$/u, '$&/') }
  const { client, prefix, optional, timeout = TIMEOUT } = options
  const name = `etcd:${prefix}`
  const read = (signal?: AbortSignal): Promise<EtcdEntry[]> =>
    readPrefix({ client, prefix, timeout, source: name }, signal)
  const polled = new Polled<EtcdEntry[]>()
  const checkNotEmpty = emptyPrefixCheck(name, optional)
  // The request has the keys as the server knows them, with the client's namespace in front.
  const open: Connection['open'] = async () => ({
    range: { ...(await client.getAll().prefix(prefix).op()).request_range },
    stream: (await client.watchClient.watch(watchOptions(client))) as WatchStream,
  })
  return {
    name,
    optional,
    async load(context) {
      const entries = (await polled.read(read(context.signal))).filter((entry) => !isFolder(entry))
      checkNotEmpty(entries.length, context)
      return namedLayers(context, (known) => settingsOf(entries, options, known, name))
    },
    watch(changed, failed, unchanged) {
      const stream = followKeys({ open, renewLogin: read, timeout }, changed, failed)
      // A member that freezes ends no watch. Only a read shows what was missed, or that etcd is out of reach.
      const foundByPoll = (): void => {
        stream.reconnectIfSilent()
        changed()
      }
      const stopPolling = polled.watcher(read, options.poll)(foundByPoll, failed, unchanged)
      return () => {
        stream.stop()
        stopPolling()
      }
    },
  }
}

/** Graphical tools for etcd make empty keys that end in a slash, to show folders. */
function isFolder({ key, value }: EtcdEntry): boolean {
  return value.length === 0 && key.at(-1) === '/'.charCodeAt(0)
}

function settingsOf(
  entries: readonly EtcdEntry[],
  { at, parse, prefix, secret = false }: EtcdOptions,
  context: SourceContext,
  source: string,
): Setting[] {
  const base = keysAt(context, at)
  return entries.map(({ key, value }) => {
    const origin = { source, variable: new TextDecoder().decode(key) }
    const keys = keysOfName(context, base, textOf(key, origin).slice(prefix.length), origin)
    const read = (lower: unknown): unknown =>
      ArrayBuffer.isView(lower)
        ? binaryValue(value)
        : typed(textOf(value, origin), lower, { context, keys, origin, parse, hidden: secret })
    return { keys, origin, secret, read }
  })
}

function textOf(bytes: Uint8Array, origin: Origin): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    throw new ConfigError('ENCODING', 'it is not UTF-8. Store it as UTF-8, or move it out of the prefix.', { origin })
  }
}
