import { MAX_DEPTH } from '../errors/limits.js'
import { unwrap } from '../layers/contribution.js'
import { isSecretLayer, type Layer } from '../layers/layer.js'
import { layersOf } from '../layers/stack.js'
import type { Computed, SecretRules, State } from '../layers/state.js'
import { toJson, toList } from '../load/text.js'
import { ByPath } from '../tree/by-path.js'
import { keptOn } from '../tree/once-per.js'
import { type Keys, ROOT, startsWith, valueAt } from '../tree/path.js'
import { child, isBranch, isPlain, type Tree } from '../tree/tree.js'
import { walk } from '../tree/walk.js'
import { findCopies } from './copies.js'
import {
  isFieldName,
  isSecretVariable,
  isSettingOfSecret,
  looksGenerated,
  type Rule,
  ruleBelow,
} from './secret-names.js'
import { maskPasswords, textOf } from './secret-text.js'

/** A path, and what the names on it say. It is carried down a tree, so that no parent's name is looked at again. */
export interface Position {
  readonly keys: Keys
  /** The last key. At the root of a module, it is the module's name. */
  readonly key: string
  readonly rule: Rule | undefined
}

/** The position of a member. `parent` is the object or list that holds it. */
export function positionBelow(position: Position, key: string, parent: unknown): Position {
  return { keys: position.keys.concat(key), key, rule: ruleBelow(position.rule, position.key, key, parent) }
}

/** The object or list that a text holds as JSON, if it does. */
export function jsonIn(value: unknown): Tree | undefined {
  return typeof value === 'string' && /^\s*[[{]/.test(value) ? [toJson(value)].find(isBranch) : undefined
}

/** Like `walk`, with positions. It also enters markers and JSON text. */
export function visitAll(
  given: unknown,
  position: Position,
  visit: (value: unknown, position: Position) => boolean,
  open: unknown[] = [],
): void {
  const value = unwrap(given)
  if (!visit(value, position)) return
  const branch = typeof value === 'object' ? value : jsonIn(value)
  if (!isBranch(branch) || open.includes(branch) || open.length > MAX_DEPTH) return
  open.push(branch)
  for (const key of Object.keys(branch)) visitAll(branch[key], positionBelow(position, key, branch), visit, open)
  open.pop()
}

export const placesOf: (state: State) => SecretPlaces = keptOn((state: State) => new SecretPlaces(state))

/**
 * Decides which values of a state are secret. Secrecy belongs to a path, so the values that a secret overrode, and
 * those that override it, are secret with it.
 */
export class SecretPlaces {
  readonly #state: State
  /** The paths that a secret source set, or that were computed from a secret. */
  readonly #marked = new ByPath<true>()
  /** The paths that repeat a secret, in the same layer or through a reference. This is a guess, like a name, so `!` clears it. */
  readonly #copies = new ByPath<true>()
  readonly #declared: SecretRules
  readonly #ignoresNames: boolean

  constructor(state: State) {
    this.#state = state
    this.#declared = state.rules.secrets()
    const layers = layersOf(state.stack)
    this.#ignoresNames = (state.rules.outer?.state ?? state).rules.secrets().ignoresNames ?? false
    const isSecret = (layer: Layer): boolean => (this.#ignoresNames ? layer.secret === true : isSecretLayer(layer))
    for (const layer of layers.filter(isSecret)) {
      walk(layer.value, layer.at.map(String), (value, keys) => {
        if (!isPlain(value) && (layer.secret || !this.isPublic(keys))) this.#marked.add(keys, true)
        return isPlain(value)
      })
    }
    // Under an allow-list nearly every value is secret, so a copy of one says nothing.
    if (!this.#declared.unlisted) {
      const hides = (keys: Keys, value: unknown): boolean => this.hides(this.positionAt(keys), value)
      for (const layer of layers)
        if (!isSecret(layer)) findCopies(layer, hides, !this.#ignoresNames, (keys) => this.#copies.add(keys, true))
      // With `password: ${self.shared}`, the secret stands at `shared` too. A chain is followed from its end.
      for (const { keys, alias, value } of state.facts.computed.toReversed()) {
        if (!alias || !startsWith(alias, state.rules.base) || typeof value !== 'string') continue
        if (looksGenerated(value) && hides(inner(state, keys), value)) this.#copies.add(inner(state, alias), true)
      }
    }
    for (const computed of state.facts.computed) this.#trace(computed)
  }

  positionAt(keys: Keys): Position {
    const { rules, resolved } = this.#state
    let position: Position = { keys: ROOT, key: '', rule: undefined }
    for (const key of rules.base) position = { ...positionBelow(position, key, undefined), keys: ROOT }
    let parent: unknown = resolved
    for (const key of keys) {
      position = positionBelow(position, key, parent)
      parent = child(parent, key)
    }
    return position
  }

  /** Whether the whole value is secret. An object with a member that can be shown is not. */
  hides(position: Position, value: unknown): boolean {
    return (
      this.marks(position.keys, value) ||
      (position.rule !== undefined && this.#isNamed(position, value) && !this.#hasShownMember(position, value))
    )
  }

  /** Whether a key may itself be a secret: it has the form of one, or it is in a secret object and no ordinary word. */
  hidesKey(position: Position, parent: Tree, key: string): boolean {
    if (maskPasswords(key) !== key && !this.isPublic(position.keys)) return true
    if (!this.#isNamed(position, parent) || isFieldName(key)) return false
    return !this.#isShown(positionBelow(position, key, parent), unwrap(parent[key]))
  }

  /** Whether a value is secret or has a secret anywhere in it. */
  holdsSecret(from: Position, root: unknown): boolean {
    let holds = false
    visitAll(root, from, (value, position) => {
      const text = textOf(value)
      holds ||=
        this.hides(position, value) ||
        (text !== undefined && maskPasswords(text) !== text && !this.isPublic(position.keys)) ||
        (isPlain(value) && Object.keys(value).some((key) => this.hidesKey(position, value, key)))
      return !holds
    })
    return holds
  }

  /** Whether a computation read a secret. */
  readSecret(computed: Computed): boolean {
    return (
      this.#isConcealed(computed) || computed.reads.some(({ keys, value }) => this.#inApp(keys, 'holdsSecret', value))
    )
  }

  /** `dsn: ${SENTRY_KEY}` is a guess about the value itself, so `public` ends it. A longer text is built from a secret. */
  #isConcealed({ secret = false, variables = [], marker, keys }: Computed): boolean {
    const guesses = !this.#ignoresNames && !(marker.recipe.variable && this.isPublic(inner(this.#state, keys)))
    return (
      secret ||
      variables.some(
        ({ name, text }) => (guesses && isSecretVariable(name, text)) || markedVariables(this.#state).has(name),
      )
    )
  }

  /** Whether anything but a name makes a value secret, here or on the other side of a module. */
  marks(keys: Keys, value: unknown): boolean {
    const { rules, modules } = this.#state
    const { marks, unlisted, texts } = this.#declared
    if (marks(keys) || this.#marked.covers(keys)) return true
    if (unlisted && !isBranch(value) && unlisted(keys)) return true
    if (this.#copies.covers(keys) && value !== null && typeof value !== 'boolean' && !this.#clears(keys)) return true
    if (typeof value === 'string') {
      if (texts?.has(value)) return true
      if ((rules.schema || modules) && this.#isParsedToSecret(keys, value)) return true
    }
    const { outer } = rules
    if (outer) return outer.sections.some((section) => placesOf(outer.state).marks([...section, ...keys], value))
    return modules?.shownAt(keys).some((module) => placesOf(module).marks(inner(module, keys), value)) ?? false
  }

  /** Whether `marks` may be true for a member of the object at a path. */
  mayMarkIn(keys: Keys): boolean {
    const { marksNothing, texts } = this.#declared
    return !marksNothing || Boolean(texts?.size) || this.#marked.covers(keys, true) || this.#copies.covers(keys, true)
  }

  isPublic(keys: Keys): boolean {
    return this.#says('isPublic', keys)
  }

  #clears(keys: Keys): boolean {
    return this.#says('clears', keys) || this.isPublic(keys)
  }

  /** Asks the rules of this state, and those on the other side of a module. */
  #says(what: 'clears' | 'isPublic', keys: Keys): boolean {
    const { rules, modules } = this.#state
    const { outer } = rules
    return (
      this.#declared[what]?.(keys) ||
      outer?.sections.some((section) => outer.state.rules.secrets()[what]?.([...section, ...keys])) ||
      (modules?.shownAt(keys) ?? []).some((module) => module.rules.secrets()[what]?.(inner(module, keys)))
    )
  }

  #isNamed({ keys, rule }: Position, value: unknown): boolean {
    return !this.#ignoresNames && rule?.(value) === true && !this.#clears(keys)
  }

  #hasShownMember(position: Position, value: unknown, depth = 0): boolean {
    if (!isBranch(value) || depth > 3) return false
    return Object.keys(value).some((key) =>
      this.#isShown(positionBelow(position, key, value), unwrap(value[key]), depth + 1),
    )
  }

  /** Whether a member of a secret object is cleared with `!`, is a setting such as `ttl`, or leads to one that is. */
  #isShown(position: Position, value: unknown, depth = 0): boolean {
    return (
      isSettingOfSecret(position.rule, value) ||
      this.#clears(position.keys) ||
      this.#hasShownMember(position, value, depth)
    )
  }

  /** Whether a schema turns a text into a list or an object with a secret in it. */
  #isParsedToSecret(keys: Keys, text: string): boolean {
    const { values } = this.#state
    if (toList(text).some((_, index) => this.#declared.marks([...keys, String(index)]))) return true
    const parsed = valueAt(values, keys)
    // A URL that is parsed into its parts shows all but its password, as any other URL does.
    return isBranch(parsed) && maskPasswords(text) === text && this.holdsSecret(this.positionAt(keys), parsed)
  }

  #trace(computed: Computed): void {
    const { alias, value } = computed
    const keys = inner(this.#state, computed.keys)
    if (!alias || this.#isConcealed(computed)) {
      if (this.readSecret(computed)) this.#marked.add(keys, true)
      return
    }
    // A copy of an object is secret only in the members where the object is.
    walk(value, ROOT, (node, below) => {
      const hidden = this.#inApp([...alias, ...below], 'hides', node)
      if (hidden) this.#marked.add([...keys, ...below], true)
      return !hidden
    })
  }

  /** Asks about a path that starts at the application's root. For a module, it may lie outside its own tree. */
  #inApp(keys: Keys, question: 'hides' | 'holdsSecret', value: unknown): boolean {
    const { base, outer } = this.#state.rules
    const app = outer && !startsWith(keys, base) && placesOf(outer.state)
    return app
      ? app[question](app.positionAt(keys), value)
      : this[question](this.positionAt(inner(this.#state, keys)), value)
  }
}

/** The variables that set a key which is marked as secret, in a state or on the other side of a module. */
const markedVariables: (state: State) => ReadonlySet<string | undefined> = keptOn(
  ({ rules, stack, modules }: State) => {
    const others = rules.outer ? [rules.outer.state] : (modules?.readers() ?? [])
    const names = new Set(others.flatMap((other) => [...markedVariables(other)]))
    for (const { at, value, origin } of layersOf(stack).filter(({ partial }) => partial)) {
      walk(value, ROOT, (_, keys) => {
        if (rules.secrets().marks([...at.map(String), ...keys])) names.add(origin(keys).variable)
        return true
      })
    }
    return names
  },
)

/** A path of the application, as a path in a module's tree. */
const inner = (module: State, keys: Keys): Keys => keys.slice(module.rules.base.length)
