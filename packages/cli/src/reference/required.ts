import { EMPTY, isBlank, issueKeys, type Keys, pathId, type Schema, startsWith, update, valueAt } from '@isoconf/core'

/** The ids of those `settings` that a schema asks for when it is given only the defaults. */
export async function requiredAmong(
  settings: readonly Keys[],
  schema: Schema | undefined,
  defaults: unknown,
): Promise<Set<string>> {
  const refused = await refusedPaths(schema, defaults)
  const lacking = refused.filter((keys) => isBlank(valueAt(defaults, keys)))
  // A missing section is one issue. As an empty object, it has one for each member that it needs.
  const sections = lacking.filter((keys) =>
    settings.some((each) => each.length > keys.length && startsWith(each, keys)),
  )
  if (sections.length === 0) return new Set(lacking.map(pathId))
  const filled = sections.reduce((tree, keys) => update(tree, keys, () => EMPTY), defaults)
  return requiredAmong(settings, schema, filled)
}

async function refusedPaths(schema: Schema | undefined, tree: unknown): Promise<Keys[]> {
  try {
    const result = await schema?.['~standard'].validate(tree)
    return (result?.issues ?? []).map(issueKeys)
  } catch {
    return [] // a transform that cannot work with the defaults alone; `check` reports it
  }
}
