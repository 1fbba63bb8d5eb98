import {
  ConfigError,
  EMPTY,
  formatPath,
  type Keys,
  type Layer,
  LongNumber,
  lossOf,
  makeLayer,
  type Origin,
  ROOT,
  sameValue,
  type Tree,
  toJson,
  walk,
} from '@isoconf/core'
import { decode, parseFile } from '@isoconf/formats'
import { type Bytes, bytesNow, Reader, sameBytes } from '@isoconf/node'
import { type SettleTimes, settle, statesOf } from '../disk/settle.js'
import { writeExclusively } from './exclusive-write.js'

const RUNTIME = 'runtime'

/** The JSON file of overrides that `set` and `reset` keep. */
export class RuntimeFile {
  readonly path: string
  readonly #times: SettleTimes
  /** What the last `read` found, usable or not, or what the last `change` left. */
  #seen: Bytes | undefined

  constructor(path: string, times: SettleTimes) {
    this.path = path
    this.#times = times
  }

  get isOutdated(): boolean {
    return !sameBytes(this.#seen, bytesNow(this.path))
  }

  async read(): Promise<Layer> {
    this.#seen = await this.#readWhole()
    return this.#layerOf(this.#seen)
  }

  /** Writes the overrides that `edit` makes of the present ones, if `accept` takes them. Gives what `accept` gave. */
  async change<Result>(edit: (overrides: Tree) => Tree, accept: (layer: Layer) => Promise<Result>): Promise<Result> {
    const progress = { isSaved: false }
    const { before, bytes, result } = await writeExclusively(this.path, async () => {
      const before = await this.#readWhole()
      const present = this.#layerOf(before)
      this.#requirePlainJson(before)
      const overrides = edit(present.value as Tree)
      if (sameValue(overrides, present.value)) return { before, bytes: undefined, result: await accept(present) }
      this.#requireExactNumbers(overrides)
      const bytes = Buffer.from(`${JSON.stringify(overrides, null, 2)}\n`)
      return { before, bytes, result: await accept(this.#layerOf(bytes, progress)) }
    })
    progress.isSaved = true
    this.#seen = bytes ?? before
    return result
  }

  /** isoconf replaces the file in one step, so it waits only when the file is not JSON: an editor may be saving it. */
  async #readWhole(): Promise<Bytes> {
    let bytes = bytesNow(this.path)
    if (this.#seen !== undefined && !(bytes && toJson(String(bytes)))) {
      const states = await settle([this.path], statesOf(new Map([[this.path, this.#seen]])), this.#times)
      bytes = states.get(this.path)?.bytes ?? null
    }
    return bytes
  }

  /** A method of its own, because a closure made inside `change` would keep an earlier instance in memory. */
  #layerOf(bytes: Bytes, progress = { isSaved: true }): Layer {
    const file = this.path
    if (!bytes) new Reader().read(file) // throws if the file is there but cannot be read
    const parsed = bytes && parseFile(bytes, file, { format: 'json' })
    // A refusal must not point at lines that were never written.
    const origin = (keys: Keys): Origin => ({ source: RUNTIME, file, ...(progress.isSaved && parsed?.locate(keys)) })
    return makeLayer(RUNTIME, parsed?.value ?? EMPTY, { origin, owned: parsed?.owned ?? true })
  }

  #requireExactNumbers(overrides: Tree): void {
    walk(overrides, ROOT, (node, keys) => {
      if (!(node instanceof LongNumber) || !lossOf(node.written)) return true
      const message = `${formatPath(keys)} is a long number, which a write would round. Put it in quotes first.`
      throw new ConfigError('WRITE_FAILED', message, { origin: { source: RUNTIME, file: this.path } })
    })
  }

  #requirePlainJson(bytes: Bytes): void {
    const text = bytes ? decode(bytes, this.path).trim() : ''
    if (text === '' || toJson(text) !== undefined) return
    const message =
      'holds comments, a trailing comma or other text beyond plain JSON, which a write would lose. Take that out first.'
    throw new ConfigError('WRITE_FAILED', message, { origin: { source: RUNTIME, file: this.path } })
  }
}
