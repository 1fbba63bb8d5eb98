import type { Keys } from './path.js'

/** Lists of things, by path. */
export class ByPath<T> {
  #items: T[] | undefined
  #below: Map<string, ByPath<T>> | undefined

  /** Each of these under its own `keys`. With `along`, also under each parent of those. */
  static of<T extends { readonly keys: Keys }>(items: Iterable<T>, along = false): ByPath<T> {
    const byPath = new ByPath<T>()
    for (const item of items) byPath.add(item.keys, item, along)
    return byPath
  }

  /** With `along`, the item also goes under each parent of the path, the root included. */
  add(keys: Keys, item: T, along = false, depth = 0): void {
    const key = keys[depth]
    if ((along || key === undefined) && !this.#items?.push(item)) this.#items = [item]
    if (key === undefined) return
    this.#below ??= new Map()
    if (!this.#below.has(key)) this.#below.set(key, new ByPath())
    this.#below.get(key)?.add(keys, item, along, depth + 1)
  }

  /** The items under a path, in the order in which they were added. */
  get(keys: Keys, depth = 0): readonly T[] {
    return (depth === keys.length ? this.#items : this.#below?.get(keys[depth] as string)?.get(keys, depth + 1)) ?? []
  }

  /** The items under a path and under each of its parents, the root's first. */
  along(keys: Keys, depth = 0): readonly T[] {
    const deeper = this.#below?.get(keys[depth] as string)?.along(keys, depth + 1) ?? []
    return this.#items?.concat(deeper) ?? deeper
  }

  /** Whether a path, or a parent of it, has an item. With `orLeads`, one below the path counts too. */
  covers(keys: Keys, orLeads = false, depth = 0): boolean {
    if (this.#items || (orLeads && depth === keys.length && this.#below)) return true
    return this.#below?.get(keys[depth] as string)?.covers(keys, orLeads, depth + 1) ?? false
  }
}
