// What only an explanation, a dump or an error needs of the `.env` files.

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
  sameValue,
  toJson,
  valueAt,
} from '@isoconf/core'
import type { Environment } from '../environment.js'
import type { EnvLine, Reading } from './reading.js'

interface Files {
  readonly reading: Reading
  readonly environment: Environment
  secretTexts(): ReadonlySet<string>
}

/** Adds the values that a `$VAR` put a secret into. */
export function addBuiltFromSecrets(
  texts: Set<string>,
  lines: readonly EnvLine[],
  isMarked: (variable: string) => boolean,
): void {
  // A line may use one that stands after it, so this goes on until it finds no more.
  for (let before = -1; before < texts.size; ) {
    before = texts.size
    for (const { value, uses } of lines) {
      for (const [name, text] of uses)
        if (text && value.includes(text) && (isSecretVariable(name) || texts.has(text) || isMarked(name)))
          texts.add(value)
    }
  }
}

export function whereSearched(paths: readonly string[], found: readonly string[]): string {
  const { basename, dirname } = process.getBuiltinModule('node:path')
  const listed = (part: (path: string) => string): string => [...new Set(paths.map((path) => part(path)))].join(', ')
  return paths.length === 0
    ? ''
    : `isoconf looked for ${listed(basename)} in ${listed(dirname)}, and found ${found.join(', ') || 'none'}.`
}

export function lostLines(
  files: Files,
  { layer, value }: Contribution,
  origin: Origin,
  keys: Keys,
  masks: boolean,
): ReturnType<EnvFiles['lostTo']> {
  const { envFile, ...ofVariable } = origin
  const { variable, source } = origin
  // For a `_FILE` variable, this is the file that the winner names.
  if (layer.secret && !layer.authored) delete ofVariable.file
  const isReference = value instanceof Deferred
  // A store's key may be spelt like a variable, and be none.
  if (!variable || !(layer.mapped || isReference || source === 'envVars' || source === 'NODE_CONFIG')) return []
  const { lines } = files.reading
  const name = files.environment.spelling(new Map(lines.map((each) => [each.name, each])), variable)
  const won = files.environment.variable(name) ?? ''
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
    isSecretVariable(name, won) ? isReference : isSecretVariable(name, text) || files.secretTexts().has(won)
  const lost = lines
    .filter((each) => each.name === name && !(each.file === envFile?.file && each.line === envFile.line))
    .reverse()
    .map(({ file, line, value: text }): [string, Origin] => [
      text,
      { ...ofVariable, envFile: Object.freeze({ file, line }) },
    ])
  const real = envFile && files.environment.realVariable(name)
  if (real !== undefined) lost.push([real, ofVariable])
  return lost.map(([text, from]) => ({
    value: given(masks && isMissed(text) ? MASK : text),
    origin: Object.freeze(from),
  }))
}
