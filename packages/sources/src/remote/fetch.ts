import { ConfigError } from '@isoconf/core'
import { codingsOf, collect, type Incoming, isChunked, type Outgoing } from './exchange.js'

/** Sends one request with `fetch`, which says less than `node:http` about whether a reply is whole. */
export async function sendWithFetch(
  { url, body, origin, signal, ...request }: Outgoing,
  more?: object,
): Promise<Incoming> {
  const response = await fetch(url, {
    ...(body !== undefined && { method: 'POST', body }),
    headers: { 'accept-encoding': 'identity', ...request.headers },
    redirect: 'manual',
    signal,
    // Next.js would write the reply to its cache on disk. Unlike `cache: 'no-store'` alone, this keeps a page static.
    ...{ next: { internal: true }, ...more },
  })
  if (response.type === 'opaqueredirect') {
    throw new ConfigError(
      'SOURCE_FAILED',
      'the server redirects, and a browser does not say where to. Give the final URL.',
      { origin },
    )
  }
  const { status } = response
  const headers = Object.fromEntries(response.headers)
  // A reply that was made in this process, as by a test's stub, has no network to cut it.
  const isLocal = !response.url && headers.connection === undefined && !isChunked(headers)
  const mayHideCut =
    !isLocal &&
    headers['content-length'] === undefined &&
    (!isChunked(headers) || /close/i.test(headers.connection ?? ''))
  try {
    const bytes = await collect(chunksOf(response.body), status, headers, origin)
    return { status, headers, body: bytes, isKnownWhole: !mayHideCut && codingsOf(headers).length === 0 }
  } finally {
    await response.body?.cancel().catch(() => {})
  }
}

/** In Safari, a stream cannot be iterated. */
async function* chunksOf(body: Response['body']): AsyncGenerator<Uint8Array> {
  const reader = body?.getReader()
  if (!reader) return
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value
  } finally {
    reader.releaseLock()
  }
}
