import { ConfigError } from '../errors/config-error.js'
import { describeOrigin, MAPPING, type Origin } from '../errors/origin.js'
import { loadSecrets } from '../late.js'
import { type Layer, makeLayer } from '../layers/layer.js'
import type { MappedVariable, Quote } from '../layers/platform.js'
import type { Place } from '../tree/merge.js'
import { formatPath, type Keys } from '../tree/path.js'
import { isBranch, kindOf } from '../tree/tree.js'
import { isServiceLink, linkWarning, wantsPort } from './service-links.js'
import { keepingDigits, quotesHint, TEXT_READERS } from './text.js'

/** The variables that a mapping names, in its order. With `skip`, a wrong entry goes there and the rest is read. */
export function mappedVariables(file: Layer, skip?: (error: ConfigError) => void): MappedVariable[] {
  const found: MappedVariable[] = []
  const refuse = (place: Place, problem: string): ConfigError => {
    const path = formatPath(place)
    return new ConfigError('INVALID_MAPPING', `${path}: ${problem}`, { origin: file.origin(place.map(String)), path })
  }
  const add = (place: Place, name: string, format: string | undefined, written: Keys): void => {
    const keys = place.map(String)
    const origin = (): Origin => ({ ...file.origin([...keys, ...written]), source: MAPPING, variable: name })
    found.push({ name, keys, place, format, origin, layer: file.name })
  }
  const visit = (node: unknown, place: Place): void => {
    try {
      readEntry(node, place)
    } catch (error) {
      if (!skip) throw error
      skip(error as ConfigError)
    }
  }
  const readEntry = (node: unknown, place: Place): void => {
    if (typeof node === 'string') add(place, node, undefined, [])
    else if (!isBranch(node))
      throw refuse(place, `expected the name of a variable, got ${kindOf(node)}. Values belong in default.*.`)
    else if (place.length > 0 && (Object.hasOwn(node, '__name') || Object.hasOwn(node, '__format'))) {
      const { __name: name, __format: format, ...members } = node
      if (typeof name !== 'string') throw refuse(place, `__name must be the name of a variable; got ${kindOf(name)}.`)
      if (format !== undefined && typeof format !== 'string')
        throw refuse(place, `__format must be a name such as "json"; got ${kindOf(format)}.`)
      add(place, name, format, ['__name'])
      // One variable may set a whole object, and others single members of it.
      for (const [key, member] of Object.entries(members)) if (!key.startsWith('__')) visit(member, [...place, key])
    } else {
      for (const [key, member] of Object.entries(node))
        visit(member, [...place, Array.isArray(node) ? Number(key) : key])
    }
  }
  visit(file.value, [])
  return found
}

/** What reading the mapped variables needs. */
export interface MappedReading {
  read(name: string): string | undefined
  /** Parses the text of a variable whose `__format` is a file format. */
  parse(variable: MappedVariable, format: string, text: string): unknown
  /** The value that the files have at a path. */
  below(keys: Keys): unknown
  warn(message: string): void
  readonly quote: Quote
}

/** A layer for each mapped variable that is set and not empty. */
export function mappedLayers(variables: readonly MappedVariable[], reading: MappedReading): Layer[] {
  const layers: Layer[] = []
  for (const variable of variables) {
    const text = reading.read(variable.name)
    if (text === undefined || (text === '' && !variable.declared?.allowEmpty) || isLinkForPort(variable, reading))
      continue
    const value = variable.format === undefined ? text : readFormat(variable, variable.format, text, reading)
    if (value === undefined) continue
    layers.push({
      ...makeLayer(variable.layer, value, { origin: variable.origin, parsed: true }, variable.place),
      text: variable.format === undefined,
      mapped: true,
      partial: true,
      isNamedSecret: () => loadSecrets().looksSecret(variable.name, value),
    })
  }
  return layers
}

/** Kubernetes sets `REDIS_PORT` to a URL. A key that wants a port keeps its value, and any other takes the URL. */
function isLinkForPort({ name, keys, format, origin }: MappedVariable, { read, below, warn }: MappedReading): boolean {
  if (!isServiceLink(name, read) || !wantsPort(keys, format, below(keys))) return false
  warn(`${describeOrigin(origin())}: ${formatPath(keys)}: ${linkWarning(name)}`)
  return true
}

function readFormat(variable: MappedVariable, format: string, text: string, { parse, quote }: MappedReading): unknown {
  if (format !== 'string' && format !== 'number' && format !== 'boolean') return parse(variable, format, text)
  const { read, expected } = TEXT_READERS[format]
  const value = read(text)
  if (value !== undefined) return keepingDigits(value, text)
  // The name goes in as a last key, so that a variable named like a secret is masked too.
  const shown = quote([...variable.keys, variable.name], text)
  const hint = quotesHint(text)
  throw new ConfigError('INVALID_VARIABLE', `${shown} is not ${expected}${hint && `.${hint}`}`, {
    origin: variable.origin(),
    path: formatPath(variable.keys),
  })
}
