/**
 * How a piece of a name is joined to the one before it.
 *
 * - `hard`: it starts a new level.
 * - `soft`: it starts a new level, unless a known key spans the joint.
 * - `weak`: it starts a new level only if that leads to a known key.
 */
type Joint = 'hard' | 'soft' | 'weak'

export interface Piece {
  readonly text: string
  readonly joint: Joint
  /** The joint as it was written. */
  readonly mark: string
}

/** A key as the words of a variable: `maxPool`, `max-pool` and `max.pool` are all `MAX_POOL`. */
export function wordsOf(key: string): string {
  // Compiling the pattern below takes a start a millisecond, and one plain word does not need it.
  if (/^(?:[a-z\d]*|[A-Z\d]*)$/.test(key)) return key.toUpperCase()
  const words = key
    // All beyond ASCII counts as a letter: Unicode properties would have to be compiled at every start.
    // The last alternative ends an acronym (`HTTPServer`), but not inside `userIDs`, `IPv6` or `OAuth`.
    .split(/[^a-zA-Z\d\x80-\uffff]+|(?=[A-Z])(?<=[a-z]\d*)|(?<=[A-Z\d]{2})(?=[A-Z][a-z]{2})/)
    .filter(Boolean)
  return words.length === 0 ? key : words.join('_').toUpperCase()
}

/** Words run together, so that `MAXPOOL` finds `maxPool`. Numbers stay apart: `1.2` is not `12`. */
export function squeeze(words: string): string {
  return words.includes('_') ? words.replace(/(?<!\d)_|_(?!\d)/g, '') : words
}

const MOST_SPELLINGS = 10_000
const spellings = new Map<string, { readonly words: string; readonly letters: string }>()

/** `wordsOf` and `squeeze` of a key. They are remembered, since each library matches names to the same keys again. */
export function spellingOf(key: string): { readonly words: string; readonly letters: string } {
  let spelling = spellings.get(key)
  if (!spelling) {
    const words = wordsOf(key)
    spelling = { words, letters: squeeze(words) }
    if (spellings.size >= MOST_SPELLINGS) spellings.clear()
    spellings.set(key, spelling)
  }
  return spelling
}

/** `joints` has one group, which captures a joint. */
function piecesOf(name: string, joints: RegExp, kindOf: (mark: string) => Joint): Piece[] {
  const parts = name.split(joints)
  const pieces: Piece[] = []
  for (let index = 0; index < parts.length; index += 2) {
    const mark = parts[index - 1] ?? ''
    const text = parts[index] as string
    if (text !== '') pieces.push({ text, mark, joint: pieces.length === 0 ? 'hard' : kindOf(mark) })
  }
  return pieces
}

/** A variable's name after its prefix. An index may stand in brackets, as in `HOSTS[0]_NAME`. */
export function variablePieces(name: string, separator: string): Piece[] {
  const kindOf = (mark: string): Joint => (mark === '[' ? 'weak' : mark.length > 1 ? 'hard' : 'soft')
  if (separator === '_') return piecesOf(name, /([_.]+|(?<=[^_.])\[(?=\d+\]))/, kindOf)
  return name.split(separator).flatMap((part) => piecesOf(part, /(_{2,}|(?<=[^_])\[(?=\d+\]))/, kindOf))
}

/** A flag's name, or a file's path below a secrets directory. */
export function dottedPieces(name: string): Piece[] {
  return piecesOf(name, /(\/|_{2,}|\.|(?<=[^-_./])[-_](?=[^-_./])|(?<=[^-_./:]):(?=[^-_./:]))/, (mark) =>
    mark === '.' ? 'soft' : mark === '-' || mark === '_' || mark === ':' ? 'weak' : 'hard',
  )
}
