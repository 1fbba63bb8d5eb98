import { MAX_BYTES, overLimit } from '@isoconf/core'
import { readOptions, TOO_LARGE } from './etcd-calls.js'
import { TimedOut, within } from './waiting.js'

/** One key and its value. */
export interface EtcdEntry {
  readonly key: Uint8Array
  readonly value: Uint8Array
}

/** What `etcd` uses of a request for a range of keys. One with no `limit` is read in one piece. */
export interface EtcdRange {
  options(call: { deadline: number }): EtcdRange
  limit?(count: number): unknown
  revision?(revision: string): unknown
  inRange?(range: unknown): unknown
  exec(): Promise<{
    readonly kvs: readonly EtcdEntry[]
    readonly more?: boolean
    readonly header?: { readonly revision: string }
  }>
  op(): Promise<{ readonly request_range?: object }>
}

/** What `etcd` uses of an `Etcd3` client from the package `etcd3`, or of one of its namespaces. */
export interface EtcdClient {
  getAll(): { prefix(prefix: string): EtcdRange }
  readonly watchClient: { watch(options?: object): Promise<unknown> }
}

export interface Prefix {
  readonly client: EtcdClient
  readonly prefix: string
  readonly timeout: number
  readonly source: string
}

const LARGEST_PAGE = 1000
/** A page of fewer bytes than this may be followed by one of twice as many keys. */
const SMALL_PAGE = 2 ** 20
const MOST_RESTARTS = 3

/** All keys under a prefix, as they were at one revision. So a transaction shows whole. */
export async function readPrefix(target: Prefix, signal: AbortSignal | undefined): Promise<EtcdEntry[]> {
  for (let restarts = 0; ; restarts++) {
    try {
      return await readPages(target, signal)
    } catch (error) {
      if (restarts === MOST_RESTARTS || !/has been compacted/.test(String(error)))
        throw explained(error as Error, target)
    }
  }
}

async function readPages(
  { client, prefix, timeout, source }: Prefix,
  signal: AbortSignal | undefined,
): Promise<EtcdEntry[]> {
  const entries: EtcdEntry[] = []
  let revision: string | undefined
  let limit = LARGEST_PAGE
  let size = 0
  for (;;) {
    const range = client.getAll().prefix(prefix)
    range.limit?.(limit)
    const last = entries.at(-1)
    if (last && revision) {
      range.inRange?.({ start: Uint8Array.of(...last.key, 0), end: endOf(prefix) })
      range.revision?.(revision)
    }
    const page = await within(timeout, signal, () => range.options(readOptions(client, timeout)).exec()).catch(
      (error) => {
        if (limit === 1 || !TOO_LARGE.test(String(error))) throw error
      },
    )
    if (!page) {
      limit = Math.ceil(limit / 8)
      continue
    }
    const bytes = page.kvs.reduce((sum, { key, value }) => sum + key.length + value.length, 0)
    size += bytes
    if (size > MAX_BYTES) throw overLimit('bytes', 'the reply', { source })
    for (const { key, value } of page.kvs) entries.push({ key, value })
    if (!page.more) return entries
    revision ??= page.header?.revision
    if (bytes < SMALL_PAGE) limit = Math.min(2 * limit, LARGEST_PAGE)
  }
}

/** The first key after all that start with `prefix`. To etcd, a zero byte means "no end". */
function endOf(prefix: string): Uint8Array {
  const bytes = new TextEncoder().encode(prefix)
  // UTF-8 has no byte 255, so the last one can always be raised.
  return prefix === '' ? Uint8Array.of(0) : Uint8Array.of(...bytes.subarray(0, -1), (bytes.at(-1) as number) + 1)
}

const WAYS_OUT: readonly (readonly [RegExp, string])[] = [
  [/permission denied/, "Grant the user's role read access to the prefix."],
  [/user name is empty|authentication failed/, 'Check the user and password in the client\'s "auth".'],
  [/is old/, 'Users or roles are being changed. Try again.'],
  [/has been compacted/, 'Compact less often, or keep more revisions.'],
  [TOO_LARGE, 'One value is too large. Raise grpc.max_receive_message_length in the client\'s "grpcOptions".'],
  [/certificate|\bSSL\b|\bTLS\b/i, 'Check the client\'s "credentials".'],
  [/Name resolution failed/, 'Check the client\'s "hosts".'],
]

function explained(error: Error, { timeout }: Prefix): Error {
  const wayOut = WAYS_OUT.find(([pattern]) => pattern.test(error.message))?.[1]
  if (wayOut) {
    const cause = error.message.trim().replace(/\.$/, '')
    return Object.assign(new Error(`${cause}. ${wayOut}`), { name: error.name })
  }
  if (!(error instanceof TimedOut) && !/UNAVAILABLE|DEADLINE_EXCEEDED|circuit breaker/.test(error.message)) return error
  // One text for all of these. They take turns during one outage, and each new text would be reported.
  return new Error(
    `etcd is UNAVAILABLE: no member gave the keys within ${timeout} ms. Check the client's "hosts", and that most ` +
      'members are up and reach each other. With a login, give "auth.callOptions" a deadline.',
  )
}
