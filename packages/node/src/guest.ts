// How a library reads its settings when no instance is provided: from the drop-in, or else from the files.

import {
  aboutLibrary,
  type Cascade,
  type Compared,
  type DropInLayer,
  defined,
  describeOrigin,
  differences,
  done,
  findSections,
  formatPath,
  hosts,
  type Keys,
  type Layer,
  labelOf,
  listSome,
  Module,
  type ModuleDefinition,
  type ModuleHost,
  makeLayer,
  type Platform,
  type Quote,
  type Rules,
  resolveNow,
  runNow,
  type State,
  sameData,
  sectionNames,
  stackUp,
  type View,
  valueAt,
  type Warnings,
  walk,
  winnerOrigin,
} from '@isoconf/core'
import type { Seen } from './environment.js'
import { platformOver, platformOverFiles } from './guest-platform.js'
import { type Listing, listings } from './missed-hosts.js'
import { absolute } from './paths.js'
import { Reader, sharedReader } from './snapshot.js'

/** One library's reading, and the drop-in's layers that it was made from, if it was. */
interface Reading {
  readonly sections: readonly string[]
  fromFiles?: FromFiles
  readonly fromDropIn: WeakMap<readonly DropInLayer[], Module>
}

/** A reading of the files. It holds while the variables that it has `seen` keep their values. */
interface FromFiles {
  readonly module: Module
  readonly seen: Seen
  /** The instance that it was last compared with. */
  listing?: Listing
}

const listed = listings()
const readings = new WeakMap<ModuleDefinition, Reading>()

export function readWithoutHost(definition: ModuleDefinition, overrides: object | undefined): View {
  let reading = readings.get(definition)
  if (!reading) {
    reading = { sections: sectionNames(definition.name, definition.version), fromDropIn: new WeakMap() }
    readings.set(definition, reading)
  }
  const layers = hosts().dropIn?.(reading.sections)
  if (layers) {
    if (!reading.fromDropIn.has(layers))
      reading.fromDropIn.set(
        layers,
        moduleOver(definition, () => platformOver(cascadeOf(layers))),
      )
    return (reading.fromDropIn.get(layers) as Module).view(overrides)
  }
  const earlier = reading.fromFiles
  const seen: Seen = new Map()
  const files: FromFiles =
    earlier && isUnchanged(earlier.seen) ? earlier : { module: readFiles(definition, seen), seen }
  const view = files.module.view(overrides)
  reading.fromFiles = files
  const differs = (host: ModuleHost): boolean => wouldDiffer(view, () => host.getModuleConfig(definition, overrides))
  if (files !== earlier) hosts().guests.set(labelOf(definition), differs)
  const listing = listed.get(definition)
  if (listing && listing !== files.listing) {
    files.listing = listing
    if (differs(listing.host)) {
      const cause = `${labelOf(definition)} is in the "modules" of an instance, but reads the files by itself and gets other values.`
      listing.warnings.give(`${cause} Call provide() on that instance before the library reads.`)
    }
  }
  return view
}

function isUnchanged(seen: Seen): boolean {
  for (const [name, value] of seen) if (process.env[name] !== value) return false
  return true
}

function cascadeOf(layers: readonly DropInLayer[]): Cascade {
  const of = (files: boolean): Layer[] =>
    layers
      .filter(({ kind }) => (kind === 'file') === files)
      .map(({ name, values, origin, kind }) => ({
        ...makeLayer(name, values, { origin }),
        text: kind === 'variables',
        partial: !files,
      }))
  return { files: of(true), above: of(false), variables: [] }
}

/** The library over an application in which only the library's sections are resolved. */
function moduleOver(definition: ModuleDefinition, open: (quote: Quote) => Platform): Module {
  try {
    const { rules, stack, ...app } = runNow(stackUp({}, (quote) => done(open(quote)), false))
    const only = findSections(stack.tree, definition.name, definition.version)
    return new Module({ ...app, state: resolveNow(rules, stack, { mode: 'now', only }) }, defined(definition))
  } catch (error) {
    throw aboutLibrary(error, labelOf(definition))
  }
}

/** It shares the process's bytes, but not what is made of them: the application runs its code files itself. */
let guestReader: Reader | undefined

function readFiles(definition: ModuleDefinition, seen: Seen): Module {
  const { name } = definition
  const isOwn = (keys: Keys): boolean => {
    const path = formatPath(keys)
    return `${name}.`.startsWith(`${path}.`) || path.startsWith(`${name}.`) || path.startsWith(`${name}:`)
  }
  const module = moduleOver(definition, (quote) =>
    forgettingModules(() => {
      guestReader ??= new Reader(sharedReader().disk)
      return platformOverFiles(name, isOwn, guestReader, quote, seen)
    }),
  )
  warnOfReferences(definition, module.rules)
  return module
}

/** A config file may require the application's own files, which read `process.env` as it is now. */
function forgettingModules<T>(work: () => T): T {
  const { cache } = process.getBuiltinModule('node:module').createRequire(absolute('package.json'))
  const before = new Set(Object.keys(cache))
  try {
    return work()
  } finally {
    for (const file of Object.keys(cache)) if (!before.has(file) && !file.includes('node_modules')) delete cache[file]
  }
}

function warnOfReferences(definition: ModuleDefinition, { platform, outer }: Rules): void {
  const state = outer?.state as State
  for (const section of findSections(state.stack.tree, definition.name, definition.version)) {
    walk(valueAt(state.stack.tree, section), section, (value, keys) => {
      const origin = typeof value === 'string' && value.includes('${') ? winnerOrigin(state.stack, keys) : undefined
      if (origin?.source !== 'file') return true
      const cause = `${labelOf(definition)} gets the \${…} in this value as text, since it reads the files by itself.`
      platform?.warnings.give(
        `${describeOrigin(origin)}: ${formatPath(keys)}: ${cause} Call provide() on the application's Config before the library reads.`,
      )
      return true
    })
  }
}

/** A value that the library computes for itself, such as a random ID, may differ without the application's doing. */
function wouldDiffer(before: View, readNow: () => View): boolean {
  try {
    const now = readNow()
    const isLibrarys = (keys: Keys): boolean =>
      [before, now].every(
        (view) => view.has(keys) && /^(defaults of .*|schema|overrides)$/.test(view.explain(keys).origin.source),
      )
    const unmasked = ({ values }: View): Compared => ({ values, mask: (_, value) => value })
    return differences(unmasked(before), unmasked(now)).some(
      ({ keys, before, after }) => !sameData(before, after) && !isLibrarys(keys),
    )
  } catch {
    return true
  }
}

/** Names the libraries that read before `provide()`, and would get other values from the host that `present` gives. */
export function warnOfEarlyReads(present: () => object, warnings: Warnings): void {
  const { guests } = hosts()
  const early = [...guests].filter(([, differs]) => differs(present() as ModuleHost)).map(([label]) => label)
  guests.clear()
  if (early.length === 0) return
  const cause = `Before provide() was called, ${listSome(early)} read settings from the files, and would now get others.`
  warnings.give(`${cause} Call provide() first, and import or start such a library after it.`, 'strict')
}
