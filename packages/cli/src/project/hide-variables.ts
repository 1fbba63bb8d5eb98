import type { ConfigOptions } from '@isoconf/node'
import { WrongCall } from '../failure.js'

/** Variables that control how files are read. They set no value, so they stay visible. */
const READER_SETTINGS = [
  'ISOCONF_ROOT',
  'NODE_CONFIG_PARSER',
  'CONFIG_SKIP_GITCRYPT',
  'NODE_CONFIG_STRICT_MODE',
  'SUPPRESS_STRICTNESS_CHECK',
]

/** Node.js reads these from `process.env`, for `os.tmpdir()` and to run a program. */
const WINDOWS_NEEDS = ['TEMP', 'TMP', 'SystemRoot', 'windir', 'comspec', 'PATHEXT']

/**
 * Hides this machine's variables for the rest of the command, from config files that read `process.env` too. `PATH`
 * stays, for those that run a program. Gives the options that choose the same files and see only `allowed`.
 */
export function hideVariables(allowed: readonly string[]): ConfigOptions {
  const real = process.env
  const unset = allowed.find((name) => !Object.hasOwn(real, name))
  if (unset !== undefined) {
    throw new WrongCall(`--var takes the name of a variable that is set, and ${unset.split('=')[0]} is not.`)
  }
  const only = (names: readonly string[]) =>
    Object.fromEntries(names.filter((name) => name in real).map((name) => [name, real[name]]))
  process.env = only(['PATH', ...(process.platform === 'win32' ? WINDOWS_NEEDS : []), ...allowed])
  return {
    vars: only([...READER_SETTINGS, ...allowed]),
    dirs: real.NODE_CONFIG_DIR?.trim() || undefined,
    files: real.NODE_CONFIG_FILE?.trim() || undefined,
    env: real.NODE_CONFIG_ENV || real.NODE_ENV || undefined,
    instance: real.NODE_APP_INSTANCE?.trim() || undefined,
  }
}
