import { ConfigError, MAPPING_FILE, shortPath } from '@isoconf/core'
import { extensionOf, isDataFormat } from '@isoconf/formats'
import { loadDraft } from '../project/draft.js'
import type { ConfigFile, Listing } from '../project/environments.js'
import { isUsualEnvironment, textOf } from '../project/helper-modules.js'

const EXAMPLE = /^(example|sample)[-_]|(^|[-_.])(example|sample|template)$|\.dist$/i

/** Whether the files are an application's settings. Other tools keep files in a directory named config too. */
export function isCascade(files: readonly ConfigFile[]): boolean {
  const isOfTool = (file: string): boolean =>
    !isDataFormat(extensionOf(file)) && (/webpack|rollup/i.test(textOf(file)) || !/\bexports?\b/.test(textOf(file)))
  return files.some(
    ({ name, file }) =>
      name === 'default' ||
      name === MAPPING_FILE ||
      ((name === 'local' || isUsualEnvironment(name)) && !isOfTool(file)),
  )
}

/** A listing without the examples, and without each file that is no usual environment and shares no key with the others. */
export async function withoutStrays(
  listing: Listing,
): Promise<Pick<Listing, 'files' | 'environments'> & { notes: string[] }> {
  const reasons = new Map<ConfigFile, string>()
  const keys = new Map<ConfigFile, string[]>()
  for (const each of listing.files) {
    if (EXAMPLE.test(each.name)) reasons.set(each, 'it is named as an example')
    else keys.set(each, await topKeysOf(each.file))
  }
  for (const [each, own] of keys) {
    const others = [...keys].flatMap(([other, theirs]) => (other === each ? [] : theirs))
    const mayStray = listing.environments.includes(each.name) && !isUsualEnvironment(each.name)
    if (mayStray && own.length > 0 && others.length > 0 && !own.some((key) => others.includes(key)))
      reasons.set(each, 'it shares no key with the other files')
  }
  const files = listing.files.filter((each) => !reasons.has(each))
  const notes = Array.from(reasons, ([{ file }, reason]) => `The schema leaves out ${shortPath(file)}, as ${reason}.`)
  if (notes.length > 0)
    notes.push('If such a file is an environment, add its keys. If not, move it, since check --all reads it.')
  return { files, environments: listing.environments.filter((env) => files.some(({ name }) => name === env)), notes }
}

async function topKeysOf(file: string): Promise<string[]> {
  try {
    const { state } = await loadDraft({ dirs: [], files: [file], vars: {}, onWarning() {} })
    return Object.keys(state.stack.tree)
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
    return [] // loading its environment will report it
  }
}
