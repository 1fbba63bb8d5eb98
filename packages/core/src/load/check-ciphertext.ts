import { winnerOrigin } from '../layers/contribution.js'
import type { Stack } from '../layers/stack.js'
import { type Diagnostic, NO_FACTS, type State } from '../layers/state.js'
import { keptOn } from '../tree/once-per.js'
import { type Keys, ROOT, valueAt } from '../tree/path.js'
import { isBranch, type Tree } from '../tree/tree.js'
import { walk } from '../tree/walk.js'
import { diagnostic } from './diagnostics.js'

/** The tool whose ciphertext a text holds, if any. */
export function encryptedBy(text: string): 'SOPS' | 'dotenvx' | undefined {
  if (text.includes('ENC[AES256_GCM,')) return 'SOPS'
  return text.includes('encrypted:') && /\bencrypted:[A-Za-z\d+/]{16}/.test(text) ? 'dotenvx' : undefined
}

/** Instances over the same files share one stack, so its tree is searched once. */
const isCleanStack = keptOn(({ tree }: Stack) => !hasCiphertext(tree, NO_FACTS.raws))

/** Every start runs this over the whole tree, so it makes no lists and few calls. */
function hasCiphertext(branch: Tree, raws: ReadonlySet<unknown>): boolean {
  for (const key in branch) {
    const member = branch[key]
    if (typeof member === 'string') {
      if (member.length > 15 && encryptedBy(member)) return true
    } else if (typeof member === 'object' && isBranch(member) && !raws.has(member) && hasCiphertext(member, raws))
      return true
  }
  return false
}

/** A diagnostic for each tool whose ciphertext is among a state's final values, at the paths that `counts` picks. */
export function findCiphertext(state: State, counts: (keys: Keys) => boolean = () => true): Diagnostic[] {
  const { resolved, values, facts, stack } = state
  const isClean = (tree: unknown): boolean =>
    tree === stack.tree ? isCleanStack(stack) : !isBranch(tree) || !hasCiphertext(tree, facts.raws)
  if (isClean(resolved) && (values === resolved || isClean(values))) return []
  const found = { SOPS: [] as Keys[], dotenvx: [] as Keys[] }
  // A schema may turn ciphertext into something else, such as bytes, so its input is searched too.
  for (const tree of new Set([values, resolved])) {
    walk(tree, ROOT, (value, keys) => {
      const tool = typeof value === 'string' && valueAt(values, keys) !== undefined && encryptedBy(value)
      if (tool && counts(keys)) found[tool].push(keys)
      return !facts.raws.has(value)
    })
  }
  return (['SOPS', 'dotenvx'] as const).flatMap((tool) => {
    const [first] = found[tool]
    return first ? diagnostic('ciphertext', first, { tool, paths: found[tool] }, winnerOrigin(stack, first)) : []
  })
}
