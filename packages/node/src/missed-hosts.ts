// A library that reads the files by itself may have missed the application's instance.

import { type ModuleDescription, type ModuleHost, processWide, type Warnings } from '@isoconf/core'

/** An instance that has a library in its `modules`. */
export interface Listing {
  readonly host: ModuleHost
  readonly warnings: Pick<Warnings, 'give'>
}

/** For each definition, the last instance that listed it. A library that reads with no host tells that instance. */
export const listings = (): WeakMap<ModuleDescription, Listing> => processWide('listings.v1', new WeakMap())
