import { type Keys, type Loaded, type Origin, type Place, pathId } from '@isoconf/core'

interface Sheet {
  /** Holds the layer's value under `values`, so that the top is set like any other key. */
  readonly holder: Record<string, unknown>
  readonly origins: Map<string, Origin>
  readonly secret: Secret
}

/** A value is secret for certain, by the name of its variable, or not at all. */
export type Secret = boolean | 'named'

/**
 * Gathers many values into few layers at one place. A layer copies each object on its way, so one layer for each
 * variable would take quadratic time in a wide tree.
 */
export class Batch {
  readonly #at: Place
  /** Sparse, in the order that they apply. */
  readonly #sheets: Sheet[] = []

  constructor(at: Place) {
    this.#at = at
  }

  /** Values of one `level` never overlap, and a higher level applies later. */
  add(place: Place, value: unknown, origin: Origin, level: number, secret: Secret): void {
    const slot = 3 * level + [false, 'named', true].indexOf(secret)
    this.#sheets[slot] ??= { holder: {}, origins: new Map(), secret }
    const { holder, origins } = this.#sheets[slot]
    const keys = place.slice(this.#at.length).map(String)
    let node = holder
    let name = 'values'
    for (const [depth, key] of keys.entries()) {
      if (!node[name]) origins.set(pathId(keys.slice(0, depth)), origin)
      node[name] ??= Object.create(null)
      node = node[name] as Record<string, unknown>
      name = key
    }
    node[name] = value
    origins.set(pathId(keys), origin)
  }

  layers(): Loaded[] {
    return this.#sheets.flatMap(({ holder, origins, secret }) => {
      const origin = (keys: Keys): Origin => origins.get(pathId(keys)) ?? origin(keys.slice(0, -1))
      return {
        values: holder.values,
        at: this.#at,
        origin,
        secret: secret === true,
        namedSecret: secret === 'named',
        text: true,
      }
    })
  }
}
