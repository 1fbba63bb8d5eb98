import type { EnvFiles, Origin, Severity } from '@isoconf/core'
import type { Environment } from '../environment.js'
import { loadEnvReports } from '../late.js'
import type { EnvLine, Reading } from './reading.js'

/** The `.env` files of one instance, after they were read. */
export class ReadEnvFiles implements EnvFiles {
  readonly warnings: [message: string, severity: Severity][] = []
  /** The line that gives each variable its value. */
  readonly #winners = new Map<string, Origin['envFile']>()
  readonly #secretTexts = new Set<string>()

  constructor(
    readonly reading: Reading,
    readonly environment: Environment,
    override: boolean,
    readonly paths: readonly string[],
    readonly found: readonly string[],
  ) {
    for (const { name, file, line } of reading.lines) {
      if (override || environment.realVariable(name) === undefined)
        this.#winners.set(name, Object.freeze({ file, line }))
    }
  }

  readonly lineOf = (variable: string | undefined): Origin['envFile'] =>
    variable === undefined ? undefined : this.#winners.get(this.environment.spelling(this.#winners, variable))

  /** The lines that would win, but for a real variable. */
  readonly hiddenLines = (): EnvLine[] =>
    [...new Map(this.reading.lines.map((line) => [line.name, line])).values()].filter(({ name }) => !this.lineOf(name))

  secretTexts(isMarked?: (variable: string) => boolean): ReadonlySet<string> {
    if (isMarked) loadEnvReports().addBuiltFromSecrets(this.#secretTexts, this.reading.lines, isMarked)
    return this.#secretTexts
  }

  readonly lostTo: EnvFiles['lostTo'] = (...question) => loadEnvReports().lostLines(this, ...question)

  get searched(): string {
    return loadEnvReports().whereSearched(this.paths, this.found)
  }
}
