import { ConfigError } from '../errors/config-error.js'
import { MAX_DEPTH, MAX_VALUES, overLimit } from '../errors/limits.js'
import { type Origin, shortPath } from '../errors/origin.js'
import type { Layer } from '../layers/layer.js'
import type { Interpolate, Platform, Vars } from '../layers/platform.js'
import { looksSecret } from '../secrets/secret-names.js'
import { Deferred, freezeBranch, type Reading, Replace } from '../tree/markers.js'
import { MASK } from '../tree/mask.js'
import { once } from '../tree/once-per.js'
import { type Keys, pathId, ROOT } from '../tree/path.js'
import type { Reference, Template } from '../tree/template.js'
import { isBranch, mapBranch } from '../tree/tree.js'
import { Expander, isType, type Referrer, type Types, wholeReference } from './expand.js'
import { parseTemplate, TemplateProblem } from './template.js'

export function interpolator(platform: Platform, vars: Vars, types: Types): Interpolate {
  return (layer) => new Preparation({ platform, vars, types, count: 0 }, layer, []).layer()
}

function givesText(template: Template | undefined): boolean {
  const whole = template && wholeReference(template)
  return !whole || (whole.kind !== 'self' && whole.type === undefined && (!whole.fallback || givesText(whole.fallback)))
}

/** What a file has in common with the files that it includes. `count` is the number of values so far. */
interface Shared extends Pick<Referrer, 'platform' | 'vars' | 'types'> {
  count: number
}

/** Before the merge there is no tree to read, and it is not yet known what is secret. */
const BEFORE_THE_MERGE: Reading = {
  read: () =>
    BEFORE_THE_MERGE.fail(
      'INVALID_REFERENCE',
      '${self.…} cannot choose a file that is included or optional. Use a variable.',
    ),
  conceal() {},
  uses() {},
  markText() {},
  quote: () => 'the text',
  fail(code, message) {
    throw new TemplateProblem(message, code)
  },
}

/**
 * Includes and `?` are resolved here, before the merge: an included file then merges with the layers above and below
 * like any other text of the file, and `explain` points into it.
 */
class Preparation {
  readonly #shared: Shared
  readonly #layer: Layer
  /** The files that include this one. */
  readonly #chain: readonly string[]
  readonly #referrer: Referrer
  /** This and `#indexes` go by the paths as the file writes them. */
  readonly #included = new Map<string, Layer>()
  /** For a list that lost optional elements: the index in the file of each element that is left. */
  readonly #indexes = new Map<string, string[]>()

  constructor(shared: Shared, layer: Layer, chain: readonly string[]) {
    this.#shared = shared
    this.#layer = layer
    this.#chain = chain
    const root = once(() => layer.origin(ROOT))
    this.#referrer = { ...shared, origin: layer.origin, file: () => root().file }
  }

  layer(depth = 0): Layer {
    const value = this.#prepare(this.#layer.value, ROOT, depth)
    if (value === this.#layer.value) return this.#layer
    return { ...this.#layer, value, origin: (keys) => this.#origin(keys) }
  }

  #origin(keys: Keys): Origin {
    const written: string[] = []
    for (;;) {
      const id = pathId(written)
      const included = this.#included.get(id)
      if (included) return included.origin(keys.slice(written.length))
      const key = keys[written.length]
      if (key === undefined) return this.#layer.origin(written)
      written.push(this.#indexes.get(id)?.[Number(key)] ?? key)
    }
  }

  #prepare(value: unknown, keys: Keys, depth: number): unknown {
    if (typeof value === 'string') return value.includes('${') ? this.#string(value, keys, depth) : value
    if (value instanceof Replace) return new Replace(this.#prepare(value.value, keys, depth))
    if (!isBranch(value)) return value
    this.#shared.count += Object.keys(value).length
    if (depth >= MAX_DEPTH || this.#shared.count > MAX_VALUES) {
      throw overLimit(depth >= MAX_DEPTH ? 'depth' : 'values', 'with its includes, the file', this.#layer.origin(keys))
    }
    let changed = false
    const mapped = mapBranch(value, (item, key) => {
      const prepared = this.#prepare(item, keys.concat(key), depth + 1)
      changed ||= prepared !== item
      return prepared
    })
    if (!changed) return value
    return freezeBranch(Array.isArray(mapped) && mapped.includes(undefined) ? this.#closeGaps(mapped, keys) : mapped)
  }

  /** An optional element that is unset leaves no hole. */
  #closeGaps(list: readonly unknown[], keys: Keys): unknown[] {
    const kept = Object.keys(list).filter((index) => list[Number(index)] !== undefined)
    this.#indexes.set(pathId(keys), kept)
    return kept.map((index) => list[Number(index)])
  }

  #string(text: string, keys: Keys, depth: number): unknown {
    const label = text.includes(':-') && text.match(/\$\{\w+/g)?.some(looksSecret) ? MASK : text
    const expander = new Expander(this.#referrer, keys, text)
    try {
      const template: Template = parseTemplate(text, this.#isType)
      if (template.every((part) => typeof part === 'string')) return template.join('')
      const whole = wholeReference(template)
      if (whole?.kind === 'include') return this.#include(whole, expander, keys, depth)
      if (whole?.optional && this.#isAbsent(whole, expander)) return undefined
      const variable =
        whole?.kind === 'variable' && expander.variable(whole, false) ? (whole.target[0] as string) : undefined
      const envFile = this.#shared.platform.envFiles?.lineOf(variable)
      const compute = expander.value.bind(expander, template)
      return new Deferred({
        kind: 'reference',
        compute,
        label,
        variable,
        envFile,
        template,
        scalar: givesText(template),
      })
    } catch (error) {
      if (!(error instanceof TemplateProblem)) throw error
      // A higher layer may yet override it, so it fails only when it is resolved.
      const compute = (reading: Reading): never => reading.fail(error.code, error.message)
      return new Deferred({ kind: 'reference', compute, label, scalar: true })
    }
  }

  readonly #isType = (name: string): boolean => isType(name, this.#shared.types)

  #isAbsent(reference: Reference, expander: Expander): boolean {
    if (reference.kind === 'variable') return !expander.variable(reference)
    if (reference.kind === 'self')
      throw new TemplateProblem('"?" is for variables and files. Write ${self.path:-fallback}.')
    return this.#shared.platform.files().readText(expander.path(reference, BEFORE_THE_MERGE)) === undefined
  }

  #include(reference: Reference, expander: Expander, keys: Keys, depth: number): unknown {
    if (reference.type !== undefined || reference.fallback) {
      throw new TemplateProblem('${include:…} takes no type and no fallback. For an optional file, end it with "?".')
    }
    const file = expander.path(reference, BEFORE_THE_MERGE)
    const chain = [...this.#chain, this.#referrer.file() ?? this.#layer.name]
    if (chain.includes(file)) {
      const cycle = [...chain.slice(chain.indexOf(file)), file].map(shortPath).join(' -> ')
      throw new ConfigError('CYCLE', `the files include each other: ${cycle}. Remove one include.`, {
        origin: this.#layer.origin(keys),
      })
    }
    if (chain.length > MAX_DEPTH) throw overLimit('depth', 'the chain of includes', this.#layer.origin(keys))
    const loaded = this.#shared.platform.files().readConfig(file)
    if (!loaded) {
      if (reference.optional) return undefined
      throw new TemplateProblem(
        `there is no file ${shortPath(file)} to include. Create it, or end the reference with "?".`,
        'FILE_NOT_FOUND',
      )
    }
    // An include costs far more than a value, so files that multiply must reach the limit sooner.
    this.#shared.count += 20
    const origin = loaded.origin as Layer['origin']
    const included = new Preparation(this.#shared, { name: file, value: loaded.values, at: ROOT, origin }, chain).layer(
      depth,
    )
    this.#included.set(pathId(keys), included)
    return included.value
  }
}
