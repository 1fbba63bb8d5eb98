import {
  ByPath,
  describeOrigin,
  formatPath,
  isBranch,
  isPlain,
  isSecretVariable,
  type Keys,
  type Layer,
  LongNumber,
  looksGenerated,
  looksSecret,
  mergeAt,
  plainState,
  ROOT,
  type Rules,
  type Secrecy,
  type State,
  secrecyOf,
  type Tree,
  valueAt,
  walk,
  withoutIndexes,
} from '@isoconf/core'
import type { Omission } from '../output/pack-file.js'
import {
  isOnlyReferences,
  ONLY_REFERENCES,
  secretTargets,
  withoutFallbacks,
  withoutReferences,
} from './written-references.js'

/** A secret that is written in a file. A list is left out whole, so that no element moves. */
export interface WrittenSecret extends Omission {
  /** The place and the path, safe to show. */
  readonly shown: string
}

/** The secrets that are written in some files. Any of the files may be read together, so each is seen over all the others. */
export function secretsInFiles(
  layers: readonly Layer[],
  given: Rules,
  interpolates: boolean,
): [Layer, WrittenSecret][] {
  const together = layers.reduce(overlay, undefined)
  const targets = new ByPath<true>()
  const declared = given.secrets()
  const isTarget = (keys: Keys): boolean => targets.covers(keys) && !declared.clears?.(keys)
  const secrets = { ...declared, marksNothing: false, marks: (keys: Keys) => declared.marks(keys) || isTarget(keys) }
  const rules = { ...given, secrets: () => secrets }
  // What a variable such as DB_PASSWORD overrides is secret once the variable is set, and so it is before.
  for (const { name, keys } of given.variables(ROOT)) {
    const value = valueAt(together, keys)
    const mayGuess = !declared.ignoresNames && !declared.isPublic?.(keys)
    if (mayGuess && typeof value === 'string' && isSecretVariable(name, value)) targets.add(keys, true)
  }
  const stateOf = (layer: Layer): State => ({
    ...plainState(rules, { tree: overlay(undefined, layer), layers: [layer] }),
    resolved: overlay(together, layer),
  })
  // A target may be a reference in its turn.
  for (let isNew = interpolates; isNew; ) {
    const found = layers.flatMap((layer) => secretTargets(layer, stateOf(layer)))
    isNew = found.some((keys) => targets.get(keys).length === 0)
    for (const keys of found) targets.add(keys, true)
  }
  return layers.flatMap((layer) =>
    writtenSecrets(layer, stateOf(layer), interpolates).map((secret): [Layer, WrittenSecret] => [layer, secret]),
  )
}

const overlay = (tree: Tree | undefined, layer: Layer): Tree => mergeAt(tree, layer) as Tree

function writtenSecrets(layer: Layer, state: State, interpolates: boolean): WrittenSecret[] {
  const secrecy = secrecyOf(state)
  const at = layer.at.map(String)
  const found: WrittenSecret[] = []
  walk(layer.value, ROOT, (node, inner) => {
    const keys = [...at, ...inner]
    // The top of a file is looked at key by key.
    if (keys.length === 0 || (isBranch(node) && Object.keys(node).length === 0)) return true
    const shownKeys = secrecy.shownKeys(keys)
    const isSecretKey = keys.length === 1 && shownKeys[0] !== keys[0]
    if (!isSecretKey && !(isBranch(node) ? isSecretWhole(secrecy, keys, node) : isSecretLeaf(secrecy, keys, node)))
      return true
    const references =
      interpolates && typeof node === 'string' && !isSecretKey
        ? withoutFallbacks(node, (text) => isSecretLeaf(secrecy, keys, text))
        : undefined
    const omitted = references ? inner : withoutIndexes(layer.value, inner)
    found.push({
      // A key that is itself a secret must not be packed, not even to mark it as left out.
      keys: isSecretKey ? ROOT : omitted,
      references,
      safeKeys:
        isPlain(node) && omitted.length === inner.length && !isSecretKey ? safeKeysOf(secrecy, keys, node) : undefined,
      shown: `${describeOrigin(layer.origin(inner))}: ${formatPath(shownKeys)}`,
    })
    return false
  })
  return found
}

/** Whether a list or an object cannot be looked at member by member. */
function isSecretWhole(secrecy: Secrecy, keys: Keys, node: Tree): boolean {
  if (!secrecy.hides(keys, node)) return false
  return Array.isArray(node)
    ? !node.every(isOnlyReferences)
    : safeKeysOf(secrecy, keys, node).length < Object.keys(node).length
}

/** The keys of a secret object that can be packed. Any other may be the secret itself, as in `{ [token]: true }`. */
function safeKeysOf(secrecy: Secrecy, keys: Keys, node: Tree): string[] {
  const isSet = Object.values(node).every((value) => typeof value === 'boolean')
  const isName = (key: string): boolean =>
    key.length <= 3 || looksSecret(key) || isOnlyReferences(node[key]) || (typeof node[key] === 'boolean' && !isSet)
  return Object.keys(node).filter(
    (key) => secrecy.shownKeys([...keys, key]).at(-1) === key || (isName(key) && !looksGenerated(key)),
  )
}

function isSecretLeaf(secrecy: Secrecy, keys: Keys, value: unknown): boolean {
  if (value instanceof Map || value instanceof Set) {
    const members = value instanceof Map ? Object.fromEntries(value) : [...value]
    return secrecy.holdsSecret(keys, members)
  }
  if (value instanceof LongNumber) return secrecy.holdsSecret(keys, value.valueOf())
  if (typeof value !== 'string') return value !== null && secrecy.holdsSecret(keys, value)
  const { text, hasSecretFallback } = withoutReferences(value)
  if (text === value) return text !== '' && secrecy.holdsSecret(keys, text)
  return (
    (hasSecretFallback && !secrecy.isPublic(keys)) || (!ONLY_REFERENCES.test(text) && secrecy.mask(keys, text) !== text)
  )
}
