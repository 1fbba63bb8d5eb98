// A library that reads the files by itself may have missed the application's instance.

import { hosts, listSome, type ModuleDescription, type ModuleHost, processWide, type Warnings } from '@isoconf/core'

/** An instance that has a library in its `modules`. */
export interface Listing {
  readonly host: ModuleHost
  readonly warnings: Pick<Warnings, 'give'>
}

/** For each definition, the last instance that listed it. A library that reads with no host tells that instance. */
export const listings = (): WeakMap<ModuleDescription, Listing> => processWide('listings.v1', new WeakMap())

/** Names the libraries that read before `provide()`, and would get other values from the host that `present` gives. */
export function warnOfEarlyReads(present: () => object, warnings: Warnings): void {
  const { guests } = hosts()
  const early = [...guests].filter(([, differs]) => differs(present() as ModuleHost)).map(([label]) => label)
  guests.clear()
  if (early.length === 0) return
  const cause = `Before provide() was called, ${listSome(early)} read settings from the files, and would now get others.`
  warnings.give(`${cause} Call provide() first, and import or start such a library after it.`, 'strict')
}
