import type { Rules, SecretRules } from '../layers/state.js'
import { declaresPublic } from '../load/declared.js'
import { withoutVersion } from '../load/module-description.js'
import { presentName, type Renaming } from '../load/renamings.js'
import { marksSecret } from '../shape/shapes-at.js'
import { formatPath, type Keys, type Path, startsWith } from '../tree/path.js'
import { looksSecret } from './secret-names.js'

type Test = (keys: Keys) => boolean

/** The tests of a `secrets` list: for the paths that it marks, and for those that it clears with a `!`. */
export function secretPaths(patterns: readonly Path[]): { marks: Test; clears: Test } {
  const [marked, cleared] = sortOut(patterns)
  return { marks: matchesAny(marked, false), clears: matchesAny(cleared, true) }
}

/** `secretPaths` for an application. There `**` with `!` paths is an allow-list, and `unlisted` tests for the rest. */
export function applicationSecretPaths(patterns: readonly Path[]): { marks: Test; clears: Test; unlisted?: Test } {
  const [marked, cleared] = sortOut(patterns)
  if (cleared.length === 0 || !marked.includes('**')) return secretPaths(patterns)
  const isListed = matchesAny(cleared, false)
  // Allowing `db.*` must not clear the name of `db.password`.
  const others = patterns.filter((pattern) => !/^\*\*$|^!.*\*/.test(formatPath(pattern)))
  return { ...secretPaths(others), unlisted: (keys) => !isListed(keys) }
}

function sortOut(patterns: readonly Path[]): [marked: string[], cleared: string[]] {
  const texts = patterns.map(formatPath)
  return [texts.filter((text) => text[0] !== '!'), texts.filter((text) => text[0] === '!').map((text) => text.slice(1))]
}

/** Whether a pattern matches a path or, unless `exactly`, a parent of it. */
function matchesAny(patterns: readonly string[], exactly: boolean): Test {
  const split = patterns.map((pattern) => pattern.split('.'))
  return (keys) => {
    if (split.length === 0 || keys.length === 0) return false
    // A key that holds dots is matched both whole, by a `*`, and piece by piece; a version section as its module.
    const pieces = (all: Keys): Keys => all.join('.').split('.')
    const forms = [keys, pieces(keys), pieces(keys.map(withoutVersion))]
    return forms.some((form) => split.some((pattern) => matches(pattern, form, exactly)))
  }
}

function matches([first, ...rest]: Keys, keys: Keys, exactly: boolean): boolean {
  if (first === undefined) return !exactly || keys.length === 0
  if (first === '**') return [...keys, ''].some((_, skip) => matches(rest, keys.slice(skip), exactly))
  return keys.length > 0 && matchesKey(first, keys[0] as string) && matches(rest, keys.slice(1), exactly)
}

function matchesKey(pattern: string, key: string): boolean {
  const [start = '', ...parts] = pattern.split('*')
  const end = parts.pop()
  if (end === undefined) return key === start
  let from = start.length
  for (const part of parts) {
    const index = key.indexOf(part, from)
    if (index < 0) return false
    from = index + part.length
  }
  return key.startsWith(start) && key.slice(from).endsWith(end)
}

/** What an application's options say about secrets. */
interface Marking extends Pick<Rules, 'schema' | 'librariesAt'> {
  readonly secrets: readonly string[]
  readonly public: readonly string[]
  readonly guessSecrets: boolean | undefined
  readonly renamings: readonly Renaming[]
}

export function applicationSecrets({ secrets, schema, librariesAt, renamings, ...options }: Marking): SecretRules {
  const paths = applicationSecretPaths(secrets)
  const isListed = matchesAny(options.public, false)
  const isPublic = (keys: Keys): boolean => isListed(keys) || declaresPublic(schema, keys)
  const ignoresNames = options.guessSecrets === false
  // What was secret under its old name stays secret.
  const wasSecret = (keys: Keys): boolean =>
    renamings.some(({ from, to }) => {
      if (!startsWith(keys, to)) return false
      const isNamed = !ignoresNames && looksSecret(from.at(-1) as string) && !isPublic(keys) && !paths.clears(keys)
      return isNamed || paths.marks([...from, ...keys.slice(to.length)])
    })
  const marksNow = (keys: Keys): boolean =>
    paths.marks(keys) ||
    wasSecret(keys) ||
    (schema !== undefined && marksSecret(schema, keys)) ||
    (librariesAt?.(keys).some((library) => library.marks(library.keys)) ?? false)
  // A file that is looked at by itself, as one that is being packed, still has the old names.
  const marks = (keys: Keys): boolean => marksNow(presentName(keys, renamings))
  const marksNothing = secrets.length + renamings.length === 0 && !schema && !librariesAt
  return { ...paths, marks: marksNothing ? () => false : marks, marksNothing, isPublic, ignoresNames }
}
