import {
  type Application,
  addLayers,
  construct,
  evaluate,
  type Layer,
  layersOf,
  Registry,
  type Renaming,
  runLater,
  type Stack,
  type State,
  sameValue,
  stateOf,
} from '@isoconf/core'
import { Config, type FilesRead, sameBytes } from '@isoconf/node'
import type { Around } from '../runtime-file/edits.js'
import { type Change, changesBetween } from './changes.js'

type Registration = Parameters<Registry['register']>[0]

/** A module's directory is read when it is registered, which may be long after the load. */
class ReportingRegistry extends Registry {
  onRegister: (() => void) | undefined

  override register(registration: Registration): void {
    super.register(registration)
    this.onRegister?.()
  }
}

/** A configuration that has loaded, and what it was read from. */
export interface Candidate {
  readonly app: Application
  readonly filesRead: FilesRead
}

/** One of the instances that `watch` makes. It keeps no earlier one in memory. */
export class Generation {
  readonly config: Config
  readonly filesRead: FilesRead
  readonly #registry: ReportingRegistry

  constructor({ app, filesRead }: Candidate, previous?: Generation) {
    this.#registry = previous ? previous.modulesOver(app) : new ReportingRegistry(app)
    this.config = construct(Config, this.#registry)
    this.filesRead = filesRead
  }

  /** Registers this instance's modules anew, which reads their directories. Throws if that breaks one that worked. */
  modulesOver(app: Application): ReportingRegistry {
    const registry = new ReportingRegistry(app)
    const { registered, read } = this.#registry
    for (const { library } of registered)
      for (const { registration } of library.calls ?? []) registry.register(registration)
    for (const module of [...registered, ...read]) {
      const { name, version, definition } = module.library
      try {
        ;(definition ? registry.moduleOf(definition) : registry.find(name, version)).view(undefined)
      } catch (error) {
        if (works(() => module.view(undefined))) throw error
      }
    }
    return registry.check()
  }

  get state(): State {
    return stateOf(this.config).state
  }

  /** What the runtime file goes over. `renamings` are the application's. */
  aroundRuntime(renamings: readonly Renaming[]): Around {
    const ofLibraries = this.#registry.read.flatMap(({ library, rules: { base } }) =>
      library.renamings.map(({ from, to }) => ({ from: [...base, ...from], to: [...base, ...to] })),
    )
    const { tree } = this.#registry.app.state.stack.below as Stack
    return { below: tree, values: this.state.values, renamings: [...renamings, ...ofLibraries] }
  }

  hasRuntime(layer: Layer): boolean {
    return sameValue(this.#registry.app.state.stack.layers.at(-1)?.value, layer.value)
  }

  onRegister(listener: () => void): void {
    this.#registry.onRegister = listener
  }

  /** This configuration with other runtime overrides. No file or source is asked again. */
  async withRuntime(layer: Layer): Promise<Candidate> {
    const { app } = this.#registry
    const { rules, stack, facts } = app.state
    const changed = addLayers(rules, stack.below as Stack, [{ ...layer, partial: true }])
    const state = await runLater(evaluate(rules, changed, { canWait: true, earlier: facts }))
    return { app: { ...app, state }, filesRead: this.filesRead }
  }

  changesSince(previous: Generation): readonly Change[] {
    return changesBetween(previous.state, this.state, (file) => this.#sameFile(previous, file))
  }

  /** Whether even `explain` and `with` would give the same answers. */
  hasSameInputs(other: Generation): boolean {
    const [mine, theirs] = [this, other].map((each) =>
      layersOf(each.#registry.app.state.stack).map(({ name, at, value, secret }) => [name, at, value, secret]),
    )
    const files = [...this.filesRead.bytes.keys(), ...other.filesRead.bytes.keys()]
    return files.every((file) => this.#sameFile(other, file)) && sameValue(mine, theirs)
  }

  #sameFile(other: Generation, file: string): boolean {
    const bytes = this.filesRead.bytes.get(file)
    return bytes !== undefined && sameBytes(bytes, other.filesRead.bytes.get(file))
  }
}

/** A module that needs a value from the caller's `overrides` fails without them, before a reload as after it. */
function works(call: () => unknown): boolean {
  try {
    call()
    return true
  } catch {
    return false
  }
}
