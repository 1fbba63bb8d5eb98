import type { Keys } from '../tree/path.js'

/** A set of paths, in which a path covers all below it. */
export class PathSet {
  #isMember = false
  readonly #below = new Map<string, PathSet>()

  add(keys: Keys): void {
    let set: PathSet = this
    for (const key of keys) {
      const next = set.#below.get(key) ?? new PathSet()
      set.#below.set(key, next)
      set = next
    }
    set.#isMember = true
  }

  /** Whether the path, or a parent of it, was added. */
  covers(keys: Keys): boolean {
    const set = this.#nearest(keys)
    return set ? set.#isMember : false
  }

  /** Whether the path is covered, or leads to one that is. */
  reaches(keys: Keys): boolean {
    return this.#nearest(keys) !== undefined
  }

  #nearest(keys: Keys): PathSet | undefined {
    let set: PathSet | undefined = this
    for (let depth = 0; set && !set.#isMember && depth < keys.length; depth++)
      set = set.#below.get(keys[depth] as string)
    return set
  }
}
