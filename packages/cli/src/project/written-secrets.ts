import {
  ByPath,
  describeOrigin,
  formatPath,
  isBranch,
  isSecretVariable,
  isType,
  type Keys,
  keysFor,
  type Layer,
  LongNumber,
  looksGenerated,
  MASK,
  mergeAt,
  parseTemplate,
  plainState,
  ROOT,
  type Rules,
  type Secrecy,
  type State,
  secrecyOf,
  type Template,
  TemplateProblem,
  type Tree,
  valueAt,
  walk,
} from '@isoconf/core'
import type { Omission } from '../output/pack-file.js'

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
  const rules = { ...given, marks: (keys: Keys) => given.marks(keys) || targets.along(keys).length > 0 }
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
      interpolates && typeof node === 'string' && !isSecretKey ? withoutFallbacks(secrecy, keys, node) : undefined
    let length = inner.length
    while (!references && length > 0 && Array.isArray(valueAt(layer.value, inner.slice(0, length - 1)))) length--
    found.push({
      // A key that is itself a secret must not be packed, not even to mark it as left out.
      keys: isSecretKey ? ROOT : inner.slice(0, length),
      references,
      shown: `${describeOrigin(layer.origin(inner))}: ${formatPath(shownKeys)}`,
    })
    return false
  })
  return found
}

/** Whether a list or an object cannot be looked at member by member: a key of it may be a secret too. */
function isSecretWhole(secrecy: Secrecy, keys: Keys, node: Tree): boolean {
  if (!secrecy.hides(keys, node)) return false
  if (Array.isArray(node)) return !node.every(isOnlyReferences)
  const isSafe = (key: string): boolean =>
    secrecy.shownKeys([...keys, key]).at(-1) === key || (isOnlyReferences(node[key]) && !looksGenerated(key))
  return !Object.keys(node).every(isSafe)
}

/** The paths that a layer builds secrets from, as `password: ${self.shared}` does. What stands there is secret too. */
function secretTargets(layer: Layer, state: State): Keys[] {
  const found: Keys[] = []
  walk(layer.value, layer.at.map(String), (node, keys) => {
    const template = (typeof node === 'string' && templateOf(node)) || []
    for (const part of template) {
      const sample = template.map((each) => (each === part ? SAMPLE : typeof each === 'string' ? each : 'x')).join('')
      const paths = pathsReadBy([part])
      if (paths.length > 0 && !String(secrecyOf(state).mask(keys, sample)).includes(SAMPLE))
        found.push(...paths.map((path) => keysFor(state.resolved, path)))
    }
    return true
  })
  return found
}

const SAMPLE = 'Sample7'

function pathsReadBy(template: Template): string[] {
  return template.flatMap((part) => {
    if (typeof part === 'string') return []
    const own = part.kind === 'self' && part.target.every((piece) => typeof piece === 'string') ? part.target : []
    return [...(own as string[]), ...pathsReadBy(part.fallback ?? [])]
  })
}

/** References alone, perhaps after the scheme of an Authorization header. */
const ONLY_REFERENCES = /^(?:(?:Bearer|Basic|Token) )?(?:\[secret\])+$/i

function isSecretLeaf(secrecy: Secrecy, keys: Keys, value: unknown): boolean {
  if (value instanceof Map || value instanceof Set) {
    const members = value instanceof Map ? Object.fromEntries(value) : [...value]
    return secrecy.holdsSecret(keys, members)
  }
  if (value instanceof LongNumber) return secrecy.holdsSecret(keys, value.valueOf())
  if (typeof value !== 'string') return value !== null && secrecy.holdsSecret(keys, value)
  const { text, hasSecretFallback } = withoutReferences(value)
  if (text === value) return text !== '' && secrecy.holdsSecret(keys, text)
  return hasSecretFallback || (!ONLY_REFERENCES.test(text) && secrecy.mask(keys, text) !== text)
}

function isOnlyReferences(node: unknown): boolean {
  return typeof node === 'string' && ONLY_REFERENCES.test(withoutReferences(node).text)
}

/** `${NAME:-text}`, perhaps with a type at the end of the text. */
const WITH_FALLBACK = /(?<!\$)\$\{([\w.:]+?):-[^${}]+?(::(?:array:)?\w+)?\}/g

/** A text whose only secrets are fallbacks, without those. A variable then sets it at run time, as it did before. */
function withoutFallbacks(secrecy: Secrecy, keys: Keys, text: string): string | undefined {
  const strip = (isSecret: (name: string) => boolean): string =>
    text.replace(WITH_FALLBACK, (all, name: string, type = '') =>
      isSecret(name) ? `\${${name}${isType(type.slice(2), {}) ? type : ''}}` : all,
    )
  return [strip(isSecretVariable), strip(() => true)].find(
    (each) => each !== text && !isSecretLeaf(secrecy, keys, each),
  )
}

/** `${DB_PASSWORD}` only names a secret. With the mask in the place of each such name, a text shows what the file gives away. */
function withoutReferences(value: string): { text: string; hasSecretFallback: boolean } {
  let hasSecretFallback = false
  const literal = (template: Template): string =>
    template
      .map((part) => {
        if (typeof part === 'string') return part
        const fallback = literal(part.fallback ?? [])
        if (
          fallback &&
          !ONLY_REFERENCES.test(fallback) &&
          part.kind === 'variable' &&
          isSecretVariable(part.target[0] as string, fallback)
        )
          hasSecretFallback = true
        return fallback || MASK
      })
      .join('')
  const template = templateOf(value)
  return { text: template ? literal(template) : value, hasSecretFallback }
}

/** The parsed `${…}` of a text; `undefined` if it has none, or is no template. */
export function templateOf(text: string): Template | undefined {
  try {
    return text.includes('${') ? parseTemplate(text, (name) => isType(name, {})) : undefined
  } catch (error) {
    if (error instanceof TemplateProblem) return undefined
    throw error
  }
}
