import { MAX_BYTES, type Origin, overLimit } from '@isoconf/core'
import { loadEncodings } from './late.js'

/**
 * Bytes to text, for every reader: drops a byte-order mark, reads UTF-16, and turns CRLF and CR into LF.
 * Any other encoding is refused rather than guessed, except Latin-1 in a `.properties` file.
 *
 * @example
 * decode(readFileSync(file), file) // 'port: 80\n'
 */
export function decode(bytes: Uint8Array, file: string): string {
  return decodeAs(bytes, file, file.slice(-11).toLowerCase() === '.properties')
}

/** `decode`, for a caller that knows whether the format allows Latin-1. */
export function decodeAs(bytes: Uint8Array, file: string, latin1: boolean): string {
  if (bytes.length > MAX_BYTES) throw overLimit('bytes', 'the file', { source: 'file', file })
  const buffer = Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  let text = buffer.toString()
  if (text.includes('\ufffd') || text.includes('\0')) text = loadEncodings().decodeUnusual(buffer, text, file, latin1)
  while (text.charCodeAt(0) === 0xfeff) text = text.slice(1)
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

/** A warning for properties that were read as Latin-1, but are probably in another code page. */
export function codePageWarning(bytes: Uint8Array, format: string, origin: Origin): string | undefined {
  return format.toLowerCase() === 'properties' ? loadEncodings().doubtLatin1(bytes, origin) : undefined
}
