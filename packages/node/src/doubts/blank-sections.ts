import {
  contributions,
  describeOrigin,
  formatPath,
  isBranch,
  type Keys,
  type Layer,
  type Origin,
  type Platform,
  type Stack,
  unwrap,
} from '@isoconf/core'

/**
 * `options:` with nothing after it is `null` in YAML, and so removes all that lower layers have there. That is what
 * remains when each line of a section is commented out.
 */
export function warnIfBlank(
  platform: Platform,
  stack: Stack,
  layer: Layer,
  written: Keys,
  shownKeys: (keys: Keys) => Keys,
): void {
  const keys = [...layer.at.map(String), ...written]
  const all = [...contributions(stack, keys)]
  const below = unwrap(all[all.findIndex((each) => each.layer === layer) + 1]?.value)
  if (!isBranch(below) || Object.keys(below).length === 0) return
  const origin = layer.origin(written)
  if (!isBlankAt(platform, origin)) return
  platform.warnings.give(
    `${describeOrigin(origin)}: ${formatPath(shownKeys(keys))}: nothing follows the key, so it is null, and the values below it are lost. Remove the line to keep them, or write null.`,
  )
}

/** A value that is not written has the position of its key. A packed file, whose path is relative, has no text here. */
function isBlankAt(platform: Platform, { file = '', line, column }: Origin): boolean {
  if (!line || !column || !/\.ya?ml$/i.test(file) || !process.getBuiltinModule('node:path').isAbsolute(file))
    return false
  const text = platform.files().readText(file)?.split('\n')[line - 1]
  return text !== undefined && !/^(?:~|null|""|'')(?![^\s,}\]])/i.test(text.slice(column - 1))
}
