import {
  contributions,
  describeOrigin,
  formatPath,
  isBranch,
  isPlain,
  type Keys,
  type Layer,
  layersOf,
  type Origin,
  oncePer,
  type Platform,
  type Stack,
  unwrap,
} from '@isoconf/core'

/**
 * `options:` with nothing after it is `null` in YAML, and so removes all that lower layers have there. That is what
 * remains when each line of a section is commented out.
 */
export function warnOfBlankSections(platform: Platform, stack: Stack, shownKeys: (keys: Keys) => Keys): void {
  for (const layer of layersOf(stack).slice(1)) {
    if (!layer.authored || !isPlain(layer.value)) continue
    for (const written of nullsIn(layer.value)) {
      const keys = [...layer.at.map(String), ...written]
      const below = valueBelow(stack, layer, keys)
      if (!isBranch(below) || Object.keys(below).length === 0) continue
      const origin = layer.origin(written)
      if (!isBlankAt(platform, origin)) continue
      const path = formatPath(shownKeys(keys))
      platform.warnings.give(
        `${describeOrigin(origin)}: ${path}: nothing follows the key, so it is null, and the values below it are lost. Remove the line to keep them, or write null.`,
      )
    }
  }
}

const nullsIn = oncePer((tree: object): Keys[] => findNulls(tree))

function findNulls(tree: object): Keys[] {
  const found: Keys[] = []
  for (const key of Object.keys(tree)) {
    const value = (tree as Record<string, unknown>)[key]
    if (typeof value !== 'object') continue
    if (value === null) found.push([key])
    else if (isPlain(value)) for (const keys of findNulls(value)) found.push([key, ...keys])
  }
  return found
}

function valueBelow(stack: Stack, layer: Layer, keys: Keys): unknown {
  const all = [...contributions(stack, keys)]
  return unwrap(all[all.findIndex((each) => each.layer === layer) + 1]?.value)
}

/** A value that is not written has the position of its key. A packed file, whose path is relative, has no text here. */
function isBlankAt(platform: Platform, { file = '', line, column }: Origin): boolean {
  if (!line || !column || !/\.ya?ml$/i.test(file) || !process.getBuiltinModule('node:path').isAbsolute(file))
    return false
  const text = platform.files().readText(file)?.split('\n')[line - 1]
  return text !== undefined && !/^(?:~|null|""|'')(?![^\s,}\]])/i.test(text.slice(column - 1))
}
