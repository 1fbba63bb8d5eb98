import { ConfigError } from '../errors/config-error.js'
import { processWide } from '../tree/process-wide.js'

/**
 * - `error`: the load fails.
 * - `strict`: a warning that `strict` makes an error. A new warning never has this, or a start that worked would fail.
 * - `skipped`: a warning that some input was not read. A start goes on, and `isoconf check --strict` fails.
 * - `warning`: any other.
 */
export type Severity = 'error' | 'strict' | 'skipped' | 'warning'

/** Gives the warnings of one instance, and of those that `with` makes of it. Each is given once. */
export class Warnings {
  /** The severity of each warning so far. */
  readonly given: Map<string, Severity> = new Map()

  /** With no `onWarning`, the platform's `emit` gets each text once in a process. */
  constructor(
    readonly isStrict: boolean,
    readonly onWarning: ((message: string) => void) | undefined,
    readonly emit: (message: string) => void,
  ) {}

  /** Two warnings with one `id` are about the same thing, however they are worded. */
  give(message: string, severity: Severity = 'warning', id: string = message): void {
    if (this.isStrict && severity === 'strict') {
      throw new ConfigError('STRICT', `${message} (Strict mode makes this an error.)`)
    }
    if (this.given.has(id)) return
    const { onWarning } = this
    if (onWarning) onWarning(message)
    else {
      const emitted = processWide('warnings.v1', new Set<string>())
      if (!emitted.has(message)) this.emit(message)
      emitted.add(message)
    }
    this.given.set(id, severity)
  }
}
