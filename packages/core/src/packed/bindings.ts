import { describeOrigin, type Origin } from '../errors/origin.js'
import type { Platform } from '../layers/platform.js'
import type { Warnings } from '../layers/warnings.js'
import { isBranch, kindOf, type Tree } from '../tree/tree.js'

export type PassingOver = Required<Pick<Platform, 'passedOver'>> & {
  checkText(name: string, origin?: () => Origin): void
}

/** A worker gets its bindings, such as a KV store, among its variables. Tells of one that is read as if it were text. */
export function passOver(given: Tree, warnings: Warnings): PassingOver {
  const names = Object.keys(given).filter((name) => given[name] !== undefined && typeof given[name] !== 'string')
  const untold = new Set(names)
  const checkText: PassingOver['checkText'] = (name, origin) => {
    if (!untold.delete(name)) return
    const place = origin ? describeOrigin(origin()) : name
    warnings.give(
      `${place}: this is ${kindOf(given[name])}, so it was passed over. Give it as text, in quotes.`,
      'strict',
    )
  }
  // Of isoconf's own variables, HOST is left out: a binding may well have that name.
  for (const name of names) if (/^NODE_(ENV|APP_INSTANCE|CONFIG(_ENV|_DIR|_FILE)?)$/.test(name)) checkText(name)
  const data = names.filter((name) => isData(given[name]))
  return { checkText, passedOver: Object.fromEntries(data.map((name) => [name, kindOf(given[name])])) }
}

/** Whether a variable is JSON other than text, as a worker's may be. A binding has methods. */
function isData(value: unknown): boolean {
  if (!isBranch(value)) return typeof value === 'number' || typeof value === 'boolean'
  return Object.values(value).every((member) => typeof member !== 'function')
}
