// Bytes that are not plain UTF-8.

import { ConfigError, describeOrigin, type Origin } from '@isoconf/core'

const SAVE = 'Save it as UTF-8.'

/** `utf8` is what the bytes give when they are read as UTF-8 all the same. */
export function decodeUnusual(bytes: Buffer, utf8: string, file: string, latin1: boolean): string {
  const origin = { source: 'file', file }
  const refuse = (message: string, before?: string) =>
    new ConfigError('ENCODING', message, {
      origin: before === undefined ? origin : { ...origin, line: before.split(/\r\n?|\n/).length },
    })
  if (utf8.startsWith('\0GITCRYPT')) {
    const wayOut = 'Run `git-crypt unlock`, or set CONFIG_SKIP_GITCRYPT=1 to skip such config files.'
    throw new ConfigError('FILE_ENCRYPTED', `the file is encrypted by git-crypt. ${wayOut}`, { origin })
  }
  const head = bytes.toString('hex', 0, 4)
  if (/^(?:fffe0000|0000feff|(?!00)..000000|000000(?!00)..)/.test(head)) throw refuse(`the file is UTF-32. ${SAVE}`)

  const bigEndian = head.startsWith('feff')
  if (bigEndian || head.startsWith('fffe')) {
    const units = Buffer.from(bytes.subarray(0, bytes.length & ~1))
    const text = (bigEndian ? units.swap16() : units).toString('utf16le')
    const broken = text.search(/[\0\p{Surrogate}]/u)
    if (broken < 0 && units.length === bytes.length) return text
    throw refuse(`the file is damaged UTF-16. ${SAVE}`, broken < 0 ? text : text.slice(0, broken))
  }
  if (utf8.includes('\0')) {
    const cause = 'the file holds NUL bytes: it is binary, or UTF-16 without a byte-order mark.'
    throw refuse(`${cause} ${SAVE}`, utf8.slice(0, utf8.indexOf('\0')))
  }

  // Valid UTF-8 may spell U+FFFD itself, and then encodes back to the same bytes.
  const again = Buffer.from(utf8)
  if (again.equals(bytes)) return utf8
  // A file that is partly valid UTF-8 is a mixture, which Latin-1 would garble.
  if (latin1 && !/[\x80-\ufffc]/.test(utf8)) {
    const text = bytes.toString('latin1')
    // Control codes in Latin-1, but letters and signs in the Windows code pages.
    const control = text.search(/[\x80-\x9f]/)
    if (control < 0) return text
    throw refuse(`this line is neither UTF-8 nor Latin-1. ${SAVE}`, text.slice(0, control))
  }
  let same = 0
  while (bytes[same] === again[same]) same++
  const cause = 'this line is not UTF-8; the file may be in a legacy code page, such as Windows-1252 or GBK.'
  throw refuse(`${cause} ${SAVE}`, bytes.toString('latin1', 0, same))
}

/**
 * Western European words mix accented letters with ASCII ones. Cyrillic, Greek or Chinese read as Latin-1 gives words
 * with no ASCII letter, and Polish gives signs such as ³ and ± in the middle of a word.
 */
const UNLIKELY_IN_LATIN_1 = /[\xa1-\xff]{4}|(?<![a-z\xa1-\xff])[\xc0-\xff]{3}(?![a-z])|[a-z]{2}[£¥¯±³¶¹¼¾¿][a-z]/i

/** A warning if bytes that are no UTF-8 look unlike Latin-1. */
export function doubtLatin1(bytes: Uint8Array, origin: Origin): string | undefined {
  if (process.getBuiltinModule('node:buffer').isUtf8(bytes)) return undefined
  // UTF-16, the only other encoding that is read, has NUL bytes.
  if (bytes.includes(0)) return undefined
  const lines = Buffer.from(bytes)
    .toString('latin1')
    .split(/\r\n?|\n/)
  const line = lines.findIndex((text) => !/^\s*[#!]/.test(text) && UNLIKELY_IN_LATIN_1.test(text)) + 1
  if (line === 0) return undefined
  const cause = 'this line was read as Latin-1, but looks like another code page, such as Windows-1251.'
  return `${describeOrigin({ ...origin, line })}: ${cause} ${SAVE}`
}
