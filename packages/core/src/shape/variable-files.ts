// `DB_PASSWORD_FILE` names a file that holds the value of `DB_PASSWORD`.

import { ConfigError } from '../errors/config-error.js'
import { describeOrigin, type Origin } from '../errors/origin.js'

/** A secret file's text, less the one line end that `echo` and editors add. */
export function withoutLineEnd(text: string | undefined): string | undefined {
  return text?.endsWith('\n') ? text.slice(0, -1) : text
}

export function bothSet(plain: Origin, origin: Origin): ConfigError {
  const message = `${describeOrigin(plain)} is set too, and only one of them can give the value. Remove one of the two.`
  return new ConfigError('INVALID_VARIABLE', message, { origin })
}

/** What `read` gives for the path in a variable. `hint` is a further way out for a missing file. */
export function readNamedFile<T>(path: string, origin: Origin, read: () => T | undefined, hint = ''): T {
  // People paste the secret itself into such a variable, so an error shows only what is plainly a path.
  const isPath = /^(\.{0,2}\/|[a-z]:\\)[\w./\\ -]*$/i.test(path)
  let content: T | undefined
  try {
    content = read()
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
    const opened = error.code !== 'FILE_UNREADABLE'
    const message = isPath || opened ? error.message : 'the file that it names cannot be read. Correct the path.'
    throw new ConfigError(error.code, message, { origin })
  }
  if (content !== undefined) return content
  throw new ConfigError(
    'FILE_NOT_FOUND',
    `${isPath ? `there is no file ${path}` : 'it names no file'}. Correct the path.${hint}`,
    { origin },
  )
}
