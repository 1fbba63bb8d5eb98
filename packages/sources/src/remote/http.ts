import { BOOLEAN, type Checks, ConfigError, isPlain, isString, type Source } from '@isoconf/core'
import { TEXT } from '../option-checks.js'
import { applyCharset } from './charset.js'
import { fitsInHeader, isHttpUrl, type RequestOptions, requestChecks, requireOptions } from './options.js'
import { Polled } from './polled.js'
import { ask, type Reply } from './request.js'
import { namesFormat, statusLine } from './transport.js'

/** The options of `http`. */
export interface HttpOptions extends RequestOptions {
  /** A user and password in it are sent as Basic authorization. */
  readonly url: string | URL
  /** They go to the origin of `url`, and to no other. One that is `undefined` is left out. */
  readonly headers?: Readonly<Record<string, string | undefined>> | undefined
  /** The data format, such as `yaml`. By default the URL's extension says, else the reply's type, else it is JSON. */
  readonly format?: string | undefined
  /** Masks all its values. */
  readonly secret?: boolean | undefined
}

interface Document {
  readonly bytes: Uint8Array
  readonly format: string
}

const checks = (): Checks => ({
  url: ['an http or https URL', isHttpUrl],
  headers: [
    'an object of strings',
    (value) => isPlain(value) && Object.values(value).every((text) => text === undefined || isString(text)),
  ],
  format: TEXT,
  secret: BOOLEAN,
  ...requestChecks(),
})

export function http(options: HttpOptions): Source {
  requireOptions('http()', options, checks(), ['url'])
  const { agent, at, format, optional, poll, retries, secret, timeout } = options
  const url = new URL(options.url)
  const headers = credentialsOf(url, options.headers)
  url.username = ''
  url.password = ''
  // The query is left out, since that of a signed URL is a credential.
  const name = url.origin + url.pathname
  const origin = { source: name }
  const polled = new Polled<Document>()
  let cached: { readonly url: URL; readonly etag: string; readonly document: Document } | undefined

  async function fetchDocument(signal: AbortSignal | undefined): Promise<Document> {
    const known = cached
    const reply = await ask({ url, headers, cached: known, connect: { agent }, origin, retries, timeout, signal })
    if (reply.status === 304 && known?.url.href === reply.url.href) return known.document
    const document = documentOf(reply, url, format)
    if (polled.last && isBlank(document) && !isBlank(polled.last)) throw new Error(EMPTY_REPLY)
    const { etag } = reply.headers
    cached = etag && reply.isKnownWhole ? { url: reply.url, etag, document } : undefined
    return document
  }

  return {
    name,
    optional,
    async load({ parse, signal }) {
      const document = await polled.read(fetchDocument(signal))
      return { values: parse(document.bytes, document.format, origin) ?? undefined, at, secret }
    },
    watch: polled.watcher(fetchDocument, poll),
  }
}

/** The URL's login and all of the user's headers, since any header may hold a credential. */
function credentialsOf({ username, password }: URL, headers: HttpOptions['headers'] = {}): Record<string, string> {
  const credentials: Record<string, string> = {}
  if (username || password) {
    // A URL has escaped all that is not ASCII, so each escape is one byte of the login.
    const login = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    )
    credentials.authorization = `Basic ${btoa(login)}`
  }
  for (const [name, text] of Object.entries(headers)) {
    if (text === undefined) continue
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
      throw new ConfigError('INVALID_OPTION', 'http(): a key of "headers" is not the name of a header. Correct it.')
    }
    if (!fitsInHeader(text.trim())) {
      const message = `http(): the header "${name}" holds a line break or another character that cannot be sent. Encode it.`
      throw new ConfigError('INVALID_OPTION', message)
    }
    credentials[name.toLowerCase()] = text.trim()
  }
  return credentials
}

const EMPTY_REPLY = 'the reply is empty. For no values, serve an empty object or a comment.'

const isBlank = ({ bytes }: Document): boolean => bytes.every((byte) => byte <= 32)

const startOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes.subarray(0, 1024))

function documentOf(reply: Reply, asked: URL, givenFormat: string | undefined): Document {
  if (reply.status !== 200 && reply.status !== 203) throw statusError(reply)
  // A proxy in trouble may send nothing, which must not read as "no values".
  if (reply.body.length === 0) throw new Error(EMPTY_REPLY)
  const format = givenFormat ?? formatOf(asked, reply)
  const bytes = applyCharset(reply.body, reply.headers['content-type'])
  // JSON in brackets marks its own end: the parser refuses it if it is cut.
  const isBracketed = /^json[5c]?$/i.test(format) && /^\s*[[{]/.test(startOf(bytes))
  if (reply.isKnownWhole || isBracketed) return { bytes, format }
  throw new Error('nothing marks the end of the reply, so it may be cut off. Have the server send a Content-Length.')
}

function formatOf(asked: URL, { url, headers, body }: Reply): string {
  const type = headers['content-type']?.split(';')[0]?.trim().toLowerCase() ?? ''
  // The type alone says little: scripts often send JSON as text/html.
  if (type === 'text/html' && /^\s*</.test(startOf(body))) {
    throw new Error('the reply is a web page, perhaps one to log in. Check the URL and "headers".')
  }
  const extensions = [asked, url].map(({ pathname }) => /\.(\w+)$/.exec(pathname)?.[1])
  // The last word of application/json, application/x-yaml, application/vnd.api+json or text/x-java-properties.
  const named = [...extensions, /[/+.-](\w+)$/.exec(type)?.[1]]
  return named.find((each) => each !== undefined && namesFormat(each)) ?? 'json'
}

/** The body is left out: servers quote the request in it. */
function statusError({ status, otherOrigin }: Reply): Error {
  const denied = status === 401 || status === 403
  const wayOut = !denied
    ? status >= 500 || status === 429
      ? 'Try again later.'
      : 'Check the URL.'
    : otherOrigin
      ? `A redirect led to ${otherOrigin}, and "headers" go to no other origin. If you trust it, give its URL.`
      : 'Check the credentials in "headers".'
  return new Error(`the server answered ${statusLine(status)}. ${wayOut}`)
}
