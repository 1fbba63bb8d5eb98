import { MAX_BYTES, type Origin, overLimit } from '@isoconf/core'
import { isDataFormat } from '@isoconf/formats'
import { codingsOf, collect, type Incoming, isChunked, type Outgoing } from './exchange.js'
import { sendWithFetch } from './fetch.js'

/**
 * Sends one request, and throws if the reply breaks off. It uses `node:http`, because `fetch` takes a gzip stream that
 * lacks its end for a whole one, and on Node.js 20 and 22 a chunked reply too.
 */
export function send(request: Outgoing): Promise<Incoming> {
  const hasOptions = Object.values(request.connect).some((option) => option !== undefined)
  // A `fetch` that makes a new Request drops our mark for Next.js, and keeps `cache`. Older Workers refuse that option.
  return !hasOptions && isFetchDiverted() ? sendWithFetch(request, { cache: 'no-store' }) : sendWithNode(request)
}

/**
 * Whether the application replaced `fetch`, or set undici's global dispatcher to a proxy, a mock or an agent with its
 * own `connect`. The source of Node.js's `fetch` names undici.
 */
function isFetchDiverted(): boolean {
  if (typeof fetch === 'function' && !/undici|\[native code]/i.test(String(fetch))) return true
  const globals = globalThis as Record<symbol, object | undefined>
  const dispatchers = [1, 2].map((version) => globals[Symbol.for(`undici.globalDispatcher.${version}`)])
  return dispatchers.some((dispatcher = {}) => {
    const options = Object.getOwnPropertySymbols(dispatcher).find(({ description }) => description === 'options')
    return /(Proxy|Mock)Agent/.test(dispatcher.constructor.name) || (options && Object(dispatcher)[options]?.connect)
  })
}

async function sendWithNode({ url, body, connect, origin, signal, ...request }: Outgoing): Promise<Incoming> {
  const client = process.getBuiltinModule(url.protocol === 'https:' ? 'node:https' : 'node:http')
  const sent = { accept: '*/*', 'accept-encoding': 'gzip, deflate, br', 'user-agent': 'node', ...request.headers }
  const options = { ...(connect as object), method: body === undefined ? 'GET' : 'POST', headers: sent, signal }
  const response = await new Promise<import('node:http').IncomingMessage>((resolve, reject) => {
    ;(client as typeof import('node:http')).request(url, options, resolve).on('error', reject).end(body)
  })
  const { statusCode: status = 0 } = response
  const headers = response.headers as Incoming['headers']
  try {
    let bytes = await collect(response, status, headers, origin)
    let isKnownWhole = headers['content-length'] !== undefined || isChunked(headers)
    for (const coding of codingsOf(headers).reverse()) {
      if (bytes.length === 0) break
      bytes = await decompress(bytes, coding, origin)
      isKnownWhole = true
    }
    return { status, headers, body: bytes, isKnownWhole }
  } catch (error) {
    throw Object(error).code === 'ECONNRESET' ? Object.assign(error as Error, { message: BROKE_OFF }) : error
  } finally {
    if (!response.readableEnded) response.destroy()
  }
}

const BROKE_OFF = 'the reply broke off before its end'

function decompress(bytes: Uint8Array, coding: string, origin: Origin): Promise<Uint8Array> {
  const zlib = process.getBuiltinModule('node:zlib')
  // Some servers send "deflate" without zlib's header, whose first byte ends in 8.
  const inflate = (bytes[0] as number) % 16 === 8 ? zlib.inflate : zlib.inflateRaw
  const unpack: typeof zlib.gunzip = coding === 'gzip' ? zlib.gunzip : coding === 'br' ? zlib.brotliDecompress : inflate
  return new Promise((resolve, reject) => {
    unpack(bytes, { maxOutputLength: MAX_BYTES }, (error: NodeJS.ErrnoException | null, result: Uint8Array) => {
      if (!error) resolve(result)
      else if (error.code === 'ERR_BUFFER_TOO_LARGE') reject(overLimit('bytes', 'the reply', origin))
      else reject(new Error(`the reply's ${coding} data is cut off or damaged`))
    })
  })
}

/** "503 Service Unavailable", in our words and not the server's. */
export function statusLine(status: number): string {
  return `${status} ${process.getBuiltinModule('node:http').STATUS_CODES[status] ?? ''}`.trim()
}

/** Whether an extension or the end of a media type names the format of a reply. */
export function namesFormat(word: string): boolean {
  return isDataFormat(word)
}

export function sleep(wait: number, signal: AbortSignal | undefined): Promise<void> {
  return process.getBuiltinModule('node:timers/promises').setTimeout(wait, undefined, { signal })
}
