/**
 * One thing for all copies of isoconf in a process: the one that is there already, or else `own`. A release that
 * changes its shape must change the version in its name.
 */
export function processWide<T>(name: string, own: T): T {
  const key = Symbol.for(`isoconf.${name}`)
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: own, configurable: true })
  return (globalThis as Record<symbol, unknown>)[key] as T
}
