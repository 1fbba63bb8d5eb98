import { MAX_DEPTH } from '../errors/limits.js'
import { unwrap } from '../layers/contribution.js'
import { layersOf } from '../layers/stack.js'
import type { Computed, State } from '../layers/state.js'
import { encryptedBy } from '../load/check-ciphertext.js'
import { toList } from '../load/text.js'
import { shapesAt, transformedAt } from '../shape/shapes-at.js'
import { Deferred } from '../tree/markers.js'
import { MASK, quoteMasked } from '../tree/mask.js'
import { keptOn } from '../tree/once-per.js'
import { type Keys, pathId, ROOT, valueAt } from '../tree/path.js'
import { child, EMPTY, isBranch, isIndex, isPlain, type Tree, tagOf } from '../tree/tree.js'
import { KnownSecrets } from './known-secrets.js'
import { type ObjectTest, redact } from './redact.js'
import { isFieldName, looksGenerated, mayBeNamed } from './secret-names.js'
import { jsonIn, type Position, placesOf, positionBelow, type SecretPlaces, visitAll } from './secret-places.js'
import { hasShortToken, maskPasswords, textOf } from './secret-text.js'

/** The texts of a state, sorted by secrecy. */
interface Texts {
  readonly secret: Set<string>
  readonly open: Set<string>
  /** The keys that secrets stand under. */
  readonly keys: Set<string>
  /** The objects that are secret as a whole, or have a secret key. */
  readonly objects: Set<unknown>
  /** Their secret keys, each after the key of its object and a dot. By these, a copy of such an object is recognised. */
  readonly members: Set<string>
}

/** Too short for most tokens, and with none of the marks of a URL, a parameter or JSON. */
const PLAIN_WORD = /^[a-z\d][\w./-]{0,18}$/i

const isPlainWord = (text: string): boolean => PLAIN_WORD.test(text) && !hasShortToken(text)

/** Made at the first dump or error, so that reading pays nothing for it. */
export const secrecyOf: (state: State) => Secrecy = keptOn((state: State) => new Secrecy(state))

/** The one way to mask: every dump, report and message passes through it. */
export class Secrecy {
  readonly #state: State
  readonly #places: SecretPlaces
  readonly #plainKeys = new Set<string>()
  #inputs: (Texts & { known?: KnownSecrets }) | undefined
  #all: (Texts & { known: KnownSecrets }) | undefined

  constructor(state: State) {
    this.#state = state
    this.#places = placesOf(state)
  }

  /** Whether the whole value at a path is secret, or it is an object whose keys must not be shown. */
  hides(keys: Keys, value: unknown): boolean {
    const position = this.#places.positionAt(keys)
    if (this.#places.hides(position, value)) return true
    return isPlain(value) && Object.keys(value).some((key) => this.#hidesKey(position, value, key))
  }

  /** Whether a value is secret or has a secret anywhere in it. */
  holdsSecret(keys: Keys, value: unknown): boolean {
    return this.#places.holdsSecret(this.#places.positionAt(keys), value)
  }

  /** Whether a path, or a parent of it, is declared public. */
  isPublic(keys: Keys): boolean {
    return this.#places.isPublic(keys)
  }

  /** Whether a computation read a secret. */
  readSecret(computed: Computed): boolean {
    return this.#places.readSecret(computed)
  }

  /** A frozen copy that is safe to log. Takes unresolved values too. */
  mask(keys: Keys, value: unknown): unknown {
    return this.#mask(this.#places.positionAt(keys), value, [])
  }

  /** A value as a message shows it: short, quoted and masked. */
  show(keys: Keys, value: unknown): string {
    const tool = typeof value === 'string' && encryptedBy(value)
    return tool ? `a text that is still encrypted by ${tool}` : quoteMasked(this.mask(keys, value))
  }

  /** A path as a message shows it. A key of a secret object is masked, unless it is an ordinary word or in the schema. */
  shownKeys(keys: Keys): Keys {
    const { rules, resolved } = this.#state
    let position = this.#places.positionAt(ROOT)
    let node: unknown = resolved
    return keys.map((key) => {
      const parent = jsonIn(node) ?? node
      const isHidden =
        isPlain(parent) &&
        Object.hasOwn(parent, key) &&
        (this.#places.hidesKey(position, parent, key) ||
          (!isFieldName(key) && this.#places.marks(position.keys, EMPTY))) &&
        !shapesAt(rules.schema, position.keys).some((shape) => shape.keys?.includes(key))
      position = positionBelow(position, key, parent)
      node = child(parent, key)
      return isHidden ? MASK : key
    })
  }

  /** Takes this tree's secrets, and `more`, out of a message that someone else wrote. */
  scrub(message: string, more: Iterable<string> = []): string {
    const { known, secret } = this.#allTexts()
    const others = [...more].filter((text) => !secret.has(text))
    const text = known.removeAll(message)
    return maskPasswords(others.length > 0 ? new KnownSecrets(others).removeAll(text) : text)
  }

  /** A text, or a copy of any other value, with this tree's secrets replaced. */
  redact(value: unknown): unknown {
    return redact(value, this.#allTexts().known, this.#isSecretObject)
  }

  /** The texts that `redact` looks for. */
  secretTexts(): ReadonlySet<string> {
    return this.#allTexts().secret
  }

  /** `redact`, which also looks for `more`. */
  redactorWith(more: Iterable<string>): (value: unknown) => unknown {
    const { secret, keys } = this.#allTexts()
    const known = new KnownSecrets([...secret, ...more], keys)
    return (value) => redact(value, known, this.#isSecretObject)
  }

  readonly #isSecretObject: ObjectTest = (object, key) => {
    const { objects, members } = this.#allTexts()
    return objects.has(object) || Object.keys(object).some((member) => members.has(`${key}.${member}`))
  }

  #mask(position: Position, given: unknown, open: unknown[]): unknown {
    const value = unwrap(given)
    if (value === undefined) return undefined
    if (this.#places.hides(position, value)) return MASK
    if (this.#state.values !== this.#state.resolved && this.#isMadeFromSecret(position.keys, value)) return MASK
    if (typeof value === 'string') return this.isPublic(position.keys) ? value : this.#maskText(position, value, open)
    if (typeof value !== 'object' || value === null) return value
    if (value instanceof Deferred) return maskPasswords(value.recipe.label)
    if (!isBranch(value)) return tagOf(value) === 'URL' && this.isPublic(position.keys) ? value : maskInstance(value)
    if (open.includes(value)) return '[circular]'
    const isList = Array.isArray(value)
    const onlyNamesCount = !isList && position.rule === undefined && !this.#places.mayMarkIn(position.keys)
    const doubtful = onlyNamesCount ? this.#doubtfulKeys(value) : undefined
    if (onlyNamesCount && !doubtful && Object.isFrozen(value)) return value
    open.push(value)
    const result = (isList ? [] : {}) as Record<string, unknown>
    for (const key of Object.keys(value)) {
      if (onlyNamesCount && !doubtful?.has(key)) {
        result[key] = value[key]
        continue
      }
      const isHidden = !isList && this.#hidesKey(position, value, key)
      const member = isHidden ? MASK : this.#mask(positionBelow(position, key, value), value[key], open)
      if (isList || (member !== undefined && key !== '__proto__')) result[isHidden ? MASK : key] = member
    }
    open.pop()
    return Object.freeze(result)
  }

  /** A short cut for most leaves. It gives the keys, if any, that have more than a number or plain word, or say something. */
  #doubtfulKeys(branch: Tree): Set<string> | undefined {
    let found: Set<string> | undefined
    for (const key in branch) {
      const value = branch[key]
      const isSimple = typeof value === 'number' || (typeof value === 'string' && isPlainWord(value))
      if (isSimple && this.#plainKeys.has(key)) continue
      if (isSimple && isPlainWord(key) && !mayBeNamed(key)) this.#plainKeys.add(key)
      else found = (found ?? new Set<string>()).add(key)
    }
    return found
  }

  #maskText(position: Position, text: string, open: unknown[]): string {
    const json = jsonIn(text)
    if (json === undefined) return maskPasswords(text)
    if (isDeeperThan(json, MAX_DEPTH - open.length)) return MASK
    if (!this.#places.holdsSecret(position, json)) return maskPasswords(text)
    return JSON.stringify(this.#mask(position, json, open)).replaceAll(`"${MASK}"`, MASK)
  }

  #hidesKey(position: Position, parent: Tree, key: string): boolean {
    if (this.#places.hidesKey(position, parent, key)) return true
    // A schema's transform can turn a list of secrets into the keys of an object.
    const { rules, resolved } = this.#state
    if (!rules.schema || child(valueAt(resolved, position.keys), key) !== undefined) return false
    return (
      !isFieldName(key) && this.#inputSecrets().has(key) && transformedAt(rules.schema, position.keys) !== undefined
    )
  }

  /** A schema's transform can move a secret to another path, or encode it. */
  #isMadeFromSecret(keys: Keys, value: unknown): boolean {
    const { rules, resolved, values, modules } = this.#state
    const inModule = (module: State): boolean =>
      secrecyOf(module).#isMadeFromSecret(keys.slice(module.rules.base.length), value)
    if (modules?.shownAt(keys).some(inModule)) return true
    if (!rules.schema || (typeof value !== 'string' && typeof value !== 'number' && !ArrayBuffer.isView(value)))
      return false
    if (valueAt(values, keys) !== value || valueAt(resolved, keys) === value) return false
    const text = String(value)
    if (this.#inputTexts().open.has(text)) return false
    const known = this.#inputSecrets()
    if (known.has(text) || known.removeLong(text) !== text) return true
    const from = typeof value === 'number' ? undefined : transformedAt(rules.schema, keys)
    if (!from || !this.#isSecretInput(from)) return false
    return from.length === keys.length || shapesAt(rules.schema, keys).length === 0
  }

  /** By the input of a transform. All of its outputs ask, so the answer is kept. */
  readonly #secretInputs = new Map<string, boolean>()

  #isSecretInput(keys: Keys): boolean {
    const id = pathId(keys)
    const isSecret = this.#secretInputs.get(id) ?? this.holdsSecret(keys, valueAt(this.#state.resolved, keys))
    this.#secretInputs.set(id, isSecret)
    return isSecret
  }

  #inputSecrets(): KnownSecrets {
    const texts = this.#inputTexts()
    texts.known ??= new KnownSecrets(texts.secret)
    return texts.known
  }

  /** The texts of the layers and of the resolved tree: all that the schema was given, and all that it overrode. */
  #inputTexts(): Texts & { known?: KnownSecrets } {
    if (this.#inputs) return this.#inputs
    const texts = noTexts()
    const { stack, resolved, facts, rules } = this.#state
    for (const layer of layersOf(stack)) this.#collect(texts, layer.at.map(String), layer.value)
    for (const { keys, value } of facts.computed) this.#collect(texts, keys.slice(rules.base.length), value)
    this.#collect(texts, ROOT, resolved)
    this.#inputs = texts
    return texts
  }

  /** Also the schema's output, and the texts of the application or of its modules. */
  #allTexts(): Texts & { known: KnownSecrets } {
    if (this.#all) return this.#all
    const { rules, modules } = this.#state
    const texts = noTexts()
    const others = rules.outer ? [rules.outer.state] : (modules?.readers() ?? [])
    for (const secrecy of [this, ...others.map(secrecyOf)]) {
      const { secret, keys, objects, members } = secrecy.#inputTexts()
      for (const text of secret) texts.secret.add(text)
      for (const key of keys) texts.keys.add(key)
      for (const object of objects) texts.objects.add(object)
      for (const member of members) texts.members.add(member)
      const { values, resolved } = secrecy.#state
      if (values !== resolved) secrecy.#collect(texts, ROOT, values, true)
    }
    this.#all = { ...texts, known: new KnownSecrets(texts.secret, texts.keys) }
    return this.#all
  }

  #collect(texts: Texts, keys: Keys, root: unknown, isOutput = false): void {
    const note = (value: unknown, position: Position): boolean => {
      const text = textOf(value)
      const isSecret = this.#places.hides(position, value) || (isOutput && this.#isMadeFromSecret(position.keys, value))
      const name = (): string => position.keys.findLast((key) => !isIndex(key)) ?? ''
      const add = (secret: string): void => {
        texts.secret.add(secret)
        texts.keys.add(name())
      }
      if (isPlain(value)) {
        if (isSecret) texts.objects.add(value)
        for (const key of Object.keys(value)) {
          if (isSecret ? isFieldName(key) : !this.#places.hidesKey(position, value, key)) continue
          texts.objects.add(value)
          texts.members.add(`${name()}.${key}`)
          if (looksGenerated(key)) texts.secret.add(key)
        }
      }
      if (text === undefined) return true
      const isPublic = !isSecret && this.isPublic(position.keys)
      if (isPublic || (maskPasswords(text, (password) => texts.secret.add(password)) === text && !isSecret))
        texts.open.add(text)
      if (!isSecret) return true
      add(text)
      // A driver may quote one part: the password of `user:password`, or one item of a list.
      const password = /^[\w.@-]+:(?!\/\/)(\S{4,})$/.exec(text)?.[1]
      if (password) add(password)
      if (this.#state.rules.schema && text.includes(',') && !jsonIn(text)) {
        for (const [index, item] of toList(text).entries())
          note(item, positionBelow(position, String(index), undefined))
      }
      return true
    }
    visitAll(root, this.#places.positionAt(keys), note)
  }
}

const noTexts = (): Texts => ({
  secret: new Set(),
  open: new Set(),
  keys: new Set(),
  objects: new Set(),
  members: new Set(),
})

function isDeeperThan(value: unknown, levels: number): boolean {
  return isBranch(value) && (levels <= 0 || Object.values(value).some((member) => isDeeperThan(member, levels - 1)))
}

/** A client, a stream or a Map may hold credentials that no path leads to, so dumps only name it. */
function maskInstance(value: object): unknown {
  const text = textOf(value)
  if (text !== undefined && maskPasswords(text) !== text) return ArrayBuffer.isView(value) ? MASK : maskPasswords(text)
  const isData = ArrayBuffer.isView(value) || /^(Date|RegExp|URL)$/.test(tagOf(value))
  return isData ? value : `[${value.constructor?.name || 'object'}]`
}
