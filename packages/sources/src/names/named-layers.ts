import { formatPath, type Keys, type Loaded, once, type Rematch, type SourceContext } from '@isoconf/core'
import { type Applied, type Setting, Settings } from './settings.js'
import { spellingOf } from './spelling.js'

/** What may be for one library. A source need not match the rest again. */
export interface Narrowing {
  readonly variables: readonly string[]
  concerns(keys: Keys): boolean
}

/** Matches a source's names to the keys that a context knows. */
type Find = (context: SourceContext, only?: Narrowing) => Setting[]

interface Naming {
  /** Told of what the settings came to. */
  readonly report?: ((applied: readonly Applied[]) => void) | undefined
  /** Each variable, with the part of its name that spells keys. A `find` that comes with these must heed `only`. */
  readonly variables?: ReadonlyMap<string, string>
}

/** A name, and what is known of it after the first match. */
interface Named {
  readonly letters: string
  readonly variable: string | undefined
  readonly topKey?: string | undefined
}

/**
 * The layers of a source that gives values under names. `find` is called again for each library, with that library's
 * keys known, so it must do no more than match: no request, and no callback.
 */
export function namedLayers(context: SourceContext, find: Find, { report, variables }: Naming = {}): Loaded[] {
  const found = find(context)
  const settings = new Settings(context, found)
  report?.(settings.applied)
  const layers = settings.layers()
  context.matchedBy?.(layers, rematcher(find, found, variables))
  return layers
}

/** Matches again only the names that start like a library's, so that many libraries stay cheap. */
function rematcher(find: Find, found: readonly Setting[], variables: Naming['variables']): Rematch {
  const index = once(() => new NameIndex(found, variables))
  return (library, contextFor) => {
    const letters = lettersOf(library)
    const near = index().near(letters)
    if (near.length === 0) return undefined
    const context = contextFor(variables && near.flatMap(({ topKey }) => topKey ?? []))
    // A library named "acme.mailer" also gets what is set at "acme".
    const concerns = (keys: Keys): boolean =>
      lettersOf(formatPath(keys)).startsWith(letters) || library.startsWith(`${formatPath(keys)}.`)
    const only = { variables: [...new Set(near.flatMap(({ variable }) => variable ?? []))], concerns }
    const own = find(context, only).filter(({ keys }) => concerns(keys))
    return new Settings(context, own).layers()
  }
}

function lettersOf(name: string): string {
  return spellingOf(name).letters.replaceAll('_', '')
}

/** A source's names, by their first letters. */
class NameIndex {
  readonly #names: readonly Named[]
  /** By the number of letters that count. */
  readonly #groups = new Map<number, Map<string, Named[]>>()

  constructor(found: readonly Setting[], variables: Naming['variables']) {
    this.#names = [
      ...found.map(({ keys, origin }) => ({
        letters: lettersOf(formatPath(keys)),
        variable: origin.variable,
        topKey: keys[0],
      })),
      ...Array.from(variables ?? [], ([variable, name]) => ({ letters: lettersOf(name), variable })),
    ]
  }

  /** The names that start with some letters, or are a start of them. */
  near(letters: string): Named[] {
    const byStart = this.#groups.get(letters.length) ?? this.#group(letters.length)
    return Array.from({ length: letters.length + 1 }, (_, end) => byStart.get(letters.slice(0, end)) ?? []).flat()
  }

  #group(length: number): Map<string, Named[]> {
    const byStart = new Map<string, Named[]>()
    for (const name of this.#names) {
      const start = name.letters.slice(0, length)
      if (!byStart.get(start)?.push(name)) byStart.set(start, [name])
    }
    this.#groups.set(length, byStart)
    return byStart
  }
}
