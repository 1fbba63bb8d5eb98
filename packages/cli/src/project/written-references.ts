import {
  Deferred,
  formatPath,
  isSecretVariable,
  isType,
  type Keys,
  keysFor,
  type Layer,
  MASK,
  parseTemplate,
  ROOT,
  type State,
  secrecyOf,
  type Template,
  TemplateProblem,
  valueAt,
  walk,
} from '@isoconf/core'

// What the `${…}` references in a file's text say about secrets.

/** References alone, perhaps after the scheme of an Authorization header. */
export const ONLY_REFERENCES: RegExp = /^(?:(?:Bearer|Basic|Token) )?(?:\[secret\])+$/i

export function isOnlyReferences(node: unknown): boolean {
  return typeof node === 'string' && ONLY_REFERENCES.test(withoutReferences(node).text)
}

/** `${NAME:-text}`, perhaps with a type before or after the text. */
const WITH_FALLBACK = /(?<!\$)\$\{([\w.:]+?):-[^${}]+?(::(?:array:)?\w+)?\}/g

/** A text whose only secrets are fallbacks, without those. A variable then sets it at run time, as it did before. */
export function withoutFallbacks(text: string, isSecret: (text: string) => boolean): string | undefined {
  const keeping = (kept: readonly number[]): string =>
    text.replace(WITH_FALLBACK, (all, name: string, end = '', at: number) => {
      if (kept.includes(at)) return all
      const type = isType(end.slice(2), {}) ? end : ''
      // An empty variable would have given the fallback, so it must not pass for the secret.
      return `\${${name}${type}${/^\w+(?:::|$)/.test(name) ? ':?' : ''}}`
    })
  if (keeping([]) === text || isSecret(keeping([]))) return undefined
  const kept: number[] = []
  for (const { index } of text.matchAll(WITH_FALLBACK)) if (!isSecret(keeping([...kept, index]))) kept.push(index)
  return keeping(kept)
}

/** `${DB_PASSWORD}` only names a secret. With the mask in the place of each such name, a text shows what the file gives away. */
export function withoutReferences(value: string): { text: string; hasSecretFallback: boolean } {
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

/** The paths that a layer builds secrets from, as `password: ${self.shared}` does. What stands there is secret too. */
export function secretTargets(layer: Layer, state: State): Keys[] {
  const found: Keys[] = []
  walk(layer.value, layer.at.map(String), (node, keys) => {
    const template = (typeof node === 'string' && templateOf(node)) || []
    for (const part of template) {
      const paths = pathsReadBy([part])
      if (paths.length === 0) continue
      const sample = template
        .map((each) => (each === part ? SAMPLE : typeof each === 'string' ? each : 'other'))
        .join('')
      if (!String(secrecyOf(state).mask(keys, sample)).includes(SAMPLE))
        found.push(...paths.flatMap((path) => keysBehind(path, state.resolved)))
    }
    return true
  })
  return found
}

const SAMPLE = 'Sample7'

/** The keys of a path, and of where its value is written if the path leads through a reference to an object. */
function keysBehind(path: string, tree: unknown, seen: readonly unknown[] = []): Keys[] {
  const keys = keysFor(tree, path)
  const further = keys.flatMap((_, length) => {
    const text = valueAt(tree, keys.slice(0, length))
    if (typeof text !== 'string' || seen.includes(text)) return []
    return pathsReadBy(templateOf(text) ?? []).flatMap((target) =>
      keysBehind(formatPath([target, ...keys.slice(length)]), tree, [...seen, text]),
    )
  })
  return [keys, ...further]
}

function pathsReadBy(template: Template): string[] {
  return template.flatMap((part) => {
    if (typeof part === 'string') return []
    const own = part.kind === 'self' && part.target.every((piece) => typeof piece === 'string') ? part.target : []
    return [...(own as string[]), ...pathsReadBy(part.fallback ?? [])]
  })
}

export function computedIn(value: unknown): Deferred[] {
  const found: Deferred[] = []
  walk(value, ROOT, (node) => {
    if (node instanceof Deferred) found.push(node)
    return true
  })
  return found
}

/** The variables that the `${…}` in a value name. */
export function referencesIn(value: unknown): string[] {
  const namesIn = (template: Template = []): string[] =>
    template.flatMap((part) =>
      typeof part === 'string'
        ? []
        : [
            ...(part.kind === 'variable' ? [part.target[0] as string] : namesIn(part.target)),
            ...namesIn(part.fallback),
          ],
    )
  return computedIn(value).flatMap(({ recipe }) =>
    recipe.template ? namesIn(recipe.template) : (recipe.variable ?? []),
  )
}
