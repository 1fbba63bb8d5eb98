/** Makes a function that works something out once for each object, and keeps it as long as the object lives. */
export function oncePer<Key extends object, T extends object>(make: (key: Key) => T): (key: Key) => T {
  const made = new WeakMap<Key, T>()
  return (key) => {
    if (!made.has(key)) made.set(key, make(key))
    return made.get(key) as T
  }
}

/**
 * `oncePer` for isoconf's own states and stacks. The result is kept on the object, where a spread does not copy it.
 * The table of a WeakMap grows by megabytes when its keys come and go quickly.
 */
export function keptOn<Key extends object, T>(make: (key: Key) => T): (key: Key) => T {
  const slot = Symbol()
  return (key) => {
    if (!(slot in key)) Object.defineProperty(key, slot, { value: make(key) })
    return Reflect.get(key, slot) as T
  }
}

/** Makes a function that works something out at its first call, and keeps it. */
export function once<T extends object>(make: () => T): () => T {
  let made: T | undefined
  return () => {
    made ??= make()
    return made
  }
}
