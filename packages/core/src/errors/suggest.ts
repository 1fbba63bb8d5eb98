/** The name that was probably meant, if any is close enough. Case, `-` and `_` do not count as differences. */
export function nearest(wrong: string, names: Iterable<string>): string | undefined {
  const fold = (name: string): string => name.slice(0, 100).toLowerCase().replace(/[-_]/g, '')
  const folded = fold(wrong)
  let best: string | undefined
  let bound = Math.min(Math.max(1, Math.floor(folded.length / 3)), 3, folded.length - 1) + 1
  for (const name of names) {
    const other = fold(name)
    if (name === wrong || Math.abs(other.length - folded.length) >= bound) continue
    const edits = distance(folded, other)
    if (edits < bound) [best, bound] = [name, edits]
  }
  return best
}

/** The edit distance between two words. Swapping two adjacent letters counts as one edit. */
export function distance(a: string, b: string): number {
  let older: number[] = []
  let last = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row[j] = Math.min(
        (last[j] as number) + 1,
        (row[j - 1] as number) + 1,
        (last[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] as number) + 1 : Number.POSITIVE_INFINITY,
      )
    }
    ;[older, last] = [last, row]
  }
  return last[b.length] as number
}

/** `a, b, c and 12 more`. */
export function listSome(names: readonly string[], most = 12): string {
  const shown = names.slice(0, most).join(', ')
  return names.length > most ? `${shown} and ${names.length - most} more` : shown
}
