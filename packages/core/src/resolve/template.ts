import type { ErrorCode } from '../errors/config-error.js'
import { MAX_DEPTH } from '../errors/limits.js'
import type { Reference, Template } from '../tree/template.js'

/** What is wrong with a template before the merge. It quotes none of the text, which may be a password with `${` in it. */
export class TemplateProblem extends Error {
  constructor(
    message: string,
    readonly code: ErrorCode = 'INVALID_REFERENCE',
  ) {
    super(message)
  }
}

const ESCAPE_HINT = 'For a literal "${", write "$${".'

/** Reads `${target::type?}`, `${target::type:?}` and `${target::type:-fallback}` in one pass. `isType` knows the type names. */
export function parseTemplate(text: string, isType: (name: string) => boolean): Template {
  let at = 0

  /** Reads until one of `stops` appears outside all braces. With no `stops`, it reads to the end. */
  function parts(stops: readonly string[], depth: number): (string | Reference)[] {
    const found: (string | Reference)[] = []
    let literal = ''
    let braces = 0
    while (at < text.length && !(braces === 0 && stops.some((stop) => text.startsWith(stop, at)))) {
      if (text.startsWith('$${', at)) {
        literal += '${'
        braces++
        at += 3
      } else if (text.startsWith('${', at)) {
        if (literal) found.push(literal)
        literal = ''
        found.push(reference(depth + 1))
      } else {
        const character = text[at++]
        if (character === '{') braces++
        if (character === '}' && braces > 0) braces--
        literal += character
      }
    }
    // A list that was pushed to has spare room, which thousands of references would keep.
    return found.concat(literal || [])
  }

  function take(token: string): boolean {
    const found = text.startsWith(token, at)
    if (found) at += token.length
    return found
  }

  function reference(depth: number): Reference {
    if (depth > MAX_DEPTH) throw new TemplateProblem('references are nested deeper than the limit of 100 levels.')
    const start = at + 1
    at += 2
    const kind = take('self.') ? 'self' : take('file:') ? 'file' : take('include:') ? 'include' : 'variable'
    const ends = kind === 'variable' ? ['}', ':-', ':?', '?'] : ['}', ':-', '?']
    const target = parts([...ends, '::'], depth)
    let optional = take('?')
    const typeParts = take('::') ? parts(ends, depth) : undefined
    let type = typeParts?.join('')
    optional = take('?') || optional
    const required = !optional && take(':?')
    const fallback = !required && take(':-') ? parts(['}'], depth) : undefined
    if (!take('}'))
      throw new TemplateProblem(`the reference at character ${start} is not closed where it should be. ${ESCAPE_HINT}`)

    // `${PORT:-80::number}` names a type, and `${HOST:-::1}` does not.
    const last = fallback?.at(-1)
    if (fallback && type === undefined && typeof last === 'string' && last.includes('::')) {
      const colons = last.lastIndexOf('::')
      if (isType(last.slice(colons + 2))) {
        type = last.slice(colons + 2)
        fallback[fallback.length - 1] = last.slice(0, colons)
      }
    }
    const named =
      kind === 'variable' ? target.length === 1 && /^[A-Za-z_]\w*$/.test(target[0] as string) : target.length > 0
    if (!named) {
      throw new TemplateProblem(
        `the reference at character ${start} is none of \${VAR}, \${self.path}, \${file:path} and \${include:path}. ${ESCAPE_HINT}`,
      )
    }
    if (type !== undefined && !isType(type)) {
      throw new TemplateProblem(
        `the reference at character ${start} names an unknown type. Use string, number, boolean, json, date, regex, array or array:<type>, or add yours to interpolate.types.`,
      )
    }
    return { kind, target, type, fallback, optional, required }
  }

  return parts([], 0)
}
