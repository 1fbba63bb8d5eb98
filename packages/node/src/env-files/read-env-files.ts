import {
  type Contribution,
  Deferred,
  type EnvFiles,
  isSecretVariable,
  type Keys,
  MASK,
  type Origin,
  type Severity,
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

  lostTo({ layer, value }: Contribution, origin: Origin, keys: Keys, masks: boolean): ReturnType<EnvFiles['lostTo']> {
    const { envFile, ...ofVariable } = origin
    const { variable, source } = origin
    const isReference = value instanceof Deferred
    // A store's key may be spelt like a variable, and be none.
    if (!variable || !(layer.mapped || isReference || source === 'envVars' || source === 'NODE_CONFIG')) return []
    const { lines } = this.reading
    const name = this.#environment.spelling(new Map(lines.map((each) => [each.name, each])), variable)
    const at = isReference ? keys : layer.at.map(String)
    /** What a text of the variable gives at the path, which may lie in it or around it. */
    const given = (text: string): unknown =>
      at.length < keys.length
        ? valueAt(toJson(text), keys.slice(at.length))
        : at.slice(keys.length).reduceRight<unknown>((inner, key) => ({ [key]: inner }), text)
    const won = this.#environment.variable(name) ?? ''
    // The caller masks by the path. That misses a secret whose reference lost, or that only its value gives away.
    const isSecret = (text: string): boolean =>
      masks && (isSecretVariable(name, text) || isSecretVariable(name, won) || this.secretTexts.has(won))
    const lost = lines
      .filter((each) => each.name === name && !(each.file === envFile?.file && each.line === envFile.line))
      .reverse()
      .map(({ file, line, value: text }): [string, Origin] => [
        text,
        { ...ofVariable, envFile: Object.freeze({ file, line }) },
      ])
    const real = envFile && this.#environment.realVariable(name)
    if (real !== undefined) lost.push([real, ofVariable])
    return lost.map(([text, from]) => ({ value: given(isSecret(text) ? MASK : text), origin: Object.freeze(from) }))
  }
}
