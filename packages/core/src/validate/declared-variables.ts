// A variable that a schema declares is one more entry of the mapping.

import { loadFamilies } from '../late.js'
import { contributions } from '../layers/contribution.js'
import type { Layer } from '../layers/layer.js'
import { addLayers, reported } from '../layers/pipeline.js'
import type { MappedVariable, Platform } from '../layers/platform.js'
import type { Source } from '../layers/source.js'
import { layersOf, pushAll, type Stack } from '../layers/stack.js'
import type { Schema } from '../layers/standard-schema.js'
import { type Diagnostic, plainState, type Rules } from '../layers/state.js'
import { quoteBy } from '../load/build.js'
import { isFamily, prefixOf } from '../load/declaration.js'
import { diagnostic } from '../load/diagnostics.js'
import { toJson } from '../load/text.js'
import { convertByShape } from '../shape/convert.js'
import { marksSecret, wantedBy } from '../shape/shapes-at.js'
import { bothSet, readNamedFile, withoutLineEnd } from '../shape/variable-files.js'
import { adopt } from '../tree/adopt.js'
import { ByPath } from '../tree/by-path.js'
import { type Keys, ROOT } from '../tree/path.js'
import { isBranch } from '../tree/tree.js'
import { nest } from '../tree/update.js'
import { declarationsOf } from './declarations.js'

const SETTING = 'setting'
const FILE = '_FILE'

/** The variables that a schema declares, in the order in which each key tries them. */
export function declaredVariables(schema: Schema | undefined): MappedVariable[] {
  return declarationsOf(schema).flatMap(({ keys, variable, deprecated, allowEmpty }) =>
    [...variable, ...deprecated].map((name) => ({
      name,
      keys,
      place: keys,
      layer: SETTING,
      origin: () => ({ source: SETTING, variable: name }),
      declared: { allowEmpty, newName: variable.includes(name) ? undefined : variable[0] },
    })),
  )
}

/** An application's stack with its declared variables. A flag from an earlier source is put above them again. */
export function withDeclared(
  variables: readonly MappedVariable[],
  rules: Rules,
  below: Stack,
  sources: readonly Source[],
): Stack {
  const higher = new Set(sources.filter((source) => source.outranksVariables).map(({ name }) => name))
  const fromHigher = layersOf(below).filter(({ name }) => higher.has(name))
  const stack = addLayers(rules, below, declaredLayers(variables, rules, below))
  const overlaps = fromHigher.flatMap((layer) => variables.flatMap(({ keys }) => winningPart(below, layer, keys)))
  return addLayers(rules, stack, overlaps)
}

function winningPart(stack: Stack, layer: Layer, keys: Keys): Layer[] {
  const winner = contributions(stack, keys).next().value
  const origin: Layer['origin'] = (inner) => layer.origin([...keys, ...inner].slice(layer.at.length))
  return winner?.layer === layer ? [{ ...layer, at: keys, value: winner.value, origin }] : []
}

/** The layers of the declared variables that are set. They go on `below`. Those of a key come after those of its parents. */
export function declaredLayers(variables: readonly MappedVariable[], rules: Rules, below: Stack): Layer[] {
  const names = new Set(variables.map(({ name }) => name))
  const byKey = ByPath.of(variables)
  // A variable that one key declares secret is so for each key that shares it.
  const marked = names.size < variables.length ? variables.filter(({ keys }) => marksSecret(rules.schema, keys)) : []
  const secretNames = new Set(marked.map(({ name }) => name))
  const layers: Layer[] = []
  const warnings: Diagnostic[] = []
  const add = ({ name, keys, declared }: MappedVariable, found: readonly Layer[]): boolean => {
    if (declared?.newName)
      warnings.push(...found.map((layer) => deprecation(name, declared.newName as string, keys, layer)))
    layers.push(...found.map((layer) => (secretNames.has(name) ? { ...layer, secret: true } : layer)))
    return found.length > 0
  }
  for (const ofKey of new Set(variables.map(({ keys }) => byKey.get(keys)))) {
    ofKey.some((each) => !isFamily(each.name) && add(each, readOne(each, names.has(each.name + FILE), rules, below)))
    for (const each of ofKey.filter(({ name }) => isFamily(name)).reverse()) {
      add(each, loadFamilies().familyLayers(each, variables, rules, pushAll(below, layers)))
    }
  }
  reported(plainState(rules, below), warnings)
  return layers
}

/** The new name keeps what follows the old one: `_FILE`, or the member of a family. */
function deprecation(oldName: string, newName: string, keys: Keys, layer: Layer): Diagnostic {
  const origin = layer.origin(ROOT)
  const rest = origin.variable?.slice(prefixOf(oldName).length)
  const meant = isFamily(oldName) === isFamily(newName) ? prefixOf(newName) + rest : newName
  return diagnostic('deprecated', keys, { newName: meant }, origin)
}

/** `NAME_FILE` names a file that holds the value, unless it is declared itself. */
function readOne(variable: MappedVariable, isFileDeclared: boolean, rules: Rules, below: Stack): Layer[] {
  const platform = rules.platform as Platform
  // A key that takes only a number wants a port, like one that has a number, where Kubernetes has set a Service's URL.
  const example = (): unknown =>
    typeof convertByShape('1', wantedBy(rules.schema, variable.keys)) === 'number' ? nest(variable.keys, 1) : below.tree
  const read = (entry: MappedVariable): Layer | undefined => platform.readMapped([entry], quoteBy(rules), example)[0]
  const name = variable.name + FILE
  const plain = read(variable)
  const named = isFileDeclared
    ? undefined
    : read({ ...variable, name, declared: {}, origin: () => ({ source: SETTING, variable: name }) })
  if (!named) return plain ? [typed(plain, rules)] : []
  const origin = named.origin(ROOT)
  if (plain?.value) throw bothSet(plain.origin(ROOT), origin)
  const [path, { readText }] = [(named.value as string).trim(), platform.files()]
  const value = readNamedFile(path, origin, () => withoutLineEnd(readText(path)))
  return [
    typed(
      { ...named, value, secret: true, origin: () => ({ ...origin, file: platform.beside(undefined, path) }) },
      rules,
    ),
  ]
}

/**
 * Text gets its type at once, so that a deferred value reads 8080 as it would the default. Where the schema takes text
 * too, validation decides, since it knows the values around it.
 */
function typed(layer: Layer, { schema }: Rules): Layer {
  const shapes = wantedBy(schema, layer.at.map(String))
  if (shapes.some(({ type }) => type === 'string')) return layer
  const value = convertByShape(layer.value as string, shapes)
  // The members of JSON have their types.
  const isJson = isBranch(value) && isBranch(toJson(layer.value as string))
  return { ...layer, value: adopt(value, { origin: layer.origin, depth: layer.at.length }), text: !isJson }
}
