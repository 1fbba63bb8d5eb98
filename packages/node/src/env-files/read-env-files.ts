import {
  type Contribution,
  Deferred,
  type EnvFiles,
  isBranch,
  isPlain,
  isSecretVariable,
  type Keys,
  MASK,
  type Origin,
  type Severity,
  sameValue,
  toJson,
  valueAt,
} from '@isoconf/core'
import type { Environment } from '../environment.js'

/** A file that exists, decoded. */
export interface EnvText {
  readonly file: string
  readonly text: string
}

/** One `NAME=value` of a file. */
export interface EnvLine {
  readonly name: string
  readonly file: string
  readonly line: number
  readonly value: string
  /** The variables that it refers to, and what each gave. */
  readonly uses: ReadonlyMap<string, string | undefined>
}

export interface Rules {
  real(name: string): string | undefined
  readonly override: boolean
  /** A reference follows a higher file. */
  readonly looksAbove: boolean
}

/** What some files come to by one set of rules. */
export interface Reading {
  /** Low to high. */
  readonly lines: readonly EnvLine[]
  readonly warnings?: readonly string[]
  /** The real variables to which the rules give another value. */
  readonly changedReal?: Map<string, string>
  /** For `check`: where another tool's rules give something else than was probably meant. */
  doubts?(): { readonly file: string; readonly line: number; readonly name?: string; readonly message: string }[]
}

/** The `.env` files of one instance, after they were read. */
export class ReadEnvFiles implements EnvFiles {
  readonly reading: Reading
  readonly searched: string
  readonly warnings: [message: string, severity: Severity][] = []
  /** The values that a `$VAR` put a secret into. */
  readonly secretTexts: Set<string> = new Set()
  /** The line that gives each variable its value. */
  readonly #winners = new Map<string, NonNullable<Origin['envFile']>>()
  readonly #environment: Environment

  constructor(reading: Reading, environment: Environment, override: boolean, paths: string[], texts: EnvText[]) {
    this.reading = reading
    this.#environment = environment
    for (const { name, file, line, value, uses } of reading.lines) {
      if (override || environment.realVariable(name) === undefined)
        this.#winners.set(name, Object.freeze({ file, line }))
      for (const [used, text] of uses) {
        if (text && value.includes(text) && (isSecretVariable(used) || this.secretTexts.has(text)))
          this.secretTexts.add(value)
      }
    }
    const { basename, dirname } = process.getBuiltinModule('node:path')
    const listed = (part: (path: string) => string): string => [...new Set(paths.map((path) => part(path)))].join(', ')
    const found = texts.map(({ file }) => file).join(', ') || 'none'
    this.searched =
      paths.length === 0 ? '' : `isoconf looked for ${listed(basename)} in ${listed(dirname)}, and found ${found}.`
  }

  readonly lineOf = (variable: string | undefined): Origin['envFile'] =>
    variable === undefined ? undefined : this.#winners.get(this.#environment.spelling(this.#winners, variable))

  /** The lines that would win, but for a real variable. */
  readonly hiddenLines = (): EnvLine[] =>
    [...new Map(this.reading.lines.map((line) => [line.name, line])).values()].filter(({ name }) => !this.lineOf(name))

  lostTo({ layer, value }: Contribution, origin: Origin, keys: Keys, masks: boolean): ReturnType<EnvFiles['lostTo']> {
    const { envFile, ...ofVariable } = origin
    const { variable, source } = origin
    // For a `_FILE` variable, this is the file that the winner names.
    if (layer.secret && !layer.authored) delete ofVariable.file
    const isReference = value instanceof Deferred
    // A store's key may be spelt like a variable, and be none.
    if (!variable || !(layer.mapped || isReference || source === 'envVars' || source === 'NODE_CONFIG')) return []
    const { lines } = this.reading
    const name = this.#environment.spelling(new Map(lines.map((each) => [each.name, each])), variable)
    const won = this.#environment.variable(name) ?? ''
    const json = toJson(won)
    // The members of a section may come from several variables, and are explained one by one.
    if (isPlain(value) && !sameValue(json, value)) return []
    // The path may lead into the JSON that a variable holds. A layer of `envVars` does not say where that starts.
    const start = isReference
      ? -1
      : source !== 'envVars'
        ? layer.at.length
        : keys.findIndex((_, depth) => isBranch(json) && valueAt(json, keys.slice(depth)) !== undefined)
    const inner = start < 0 ? [] : keys.slice(start)
    const given = (text: string): unknown => (inner.length > 0 ? valueAt(toJson(text), inner) : text)
    // The caller masks by the path, as for the winner. That misses a reference that lost, and a secret in a line that lost.
    const isMissed = (text: string): boolean =>
      isSecretVariable(name, won) ? isReference : isSecretVariable(name, text) || this.secretTexts.has(won)
    const lost = lines
      .filter((each) => each.name === name && !(each.file === envFile?.file && each.line === envFile.line))
      .reverse()
      .map(({ file, line, value: text }): [string, Origin] => [
        text,
        { ...ofVariable, envFile: Object.freeze({ file, line }) },
      ])
    const real = envFile && this.#environment.realVariable(name)
    if (real !== undefined) lost.push([real, ofVariable])
    return lost.map(([text, from]) => ({
      value: given(masks && isMissed(text) ? MASK : text),
      origin: Object.freeze(from),
    }))
  }
}
