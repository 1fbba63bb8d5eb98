import { ConfigError, sameValue } from '@isoconf/core'
import type { ConfigOptions } from '@isoconf/node'
import { loadDraft } from '../project/draft.js'
import type { EnvLoader } from './env-loader.js'
import type { ConfigDir } from './from-config-dir.js'
import { OWN_VARIABLE } from './from-env-files.js'
import type { Starter } from './starter.js'

/**
 * Whether a project that has a config directory loads its `.env` files. It does if it did before, as a tool in
 * package.json or a mapped variable in them shows, or if that changes no value.
 */
export async function wiring(
  { mapped, loads }: ConfigDir,
  inEnvFiles: readonly string[],
  loader: EnvLoader,
): Promise<Required<Pick<Starter, 'options' | 'notes'>>> {
  if (inEnvFiles.length === 0) {
    const note =
      "No variable is mapped to a key. To let one set a key, write setting(…, { variable: 'PORT' }) in the schema."
    return { options: loader.tool ? [loader.line] : [], notes: mapped.length === 0 ? [note] : [] }
  }
  if (loader.tool) return { options: [loader.line], notes: [] }
  const effect = await effectOf(loader, loads)
  const used = inEnvFiles.filter((name) => mapped.includes(name))
  if (effect === 'fails' || (effect === 'changes' && used.length === 0)) {
    const cause =
      effect === 'fails' ? 'they do not load here' : 'a variable there, such as NODE_ENV, would change values'
    return {
      options: [],
      notes: [`The .env files are not loaded, as ${cause}. To load them, add envFiles: 'cascade'.`],
    }
  }
  const notes = [
    `The options load the .env files, so these variables there can change values: ${inEnvFiles.filter((name) => used.includes(name) || OWN_VARIABLE.test(name)).join(', ')}.`,
    'If the application did not load those files before, and should not, remove envFiles.',
  ]
  return { options: [loader.line], notes: used.length > 0 ? notes : [] }
}

async function effectOf(
  { envFiles }: EnvLoader,
  loads: readonly ConfigOptions[],
): Promise<'fails' | 'changes' | 'none'> {
  let changes = false
  // The host and the environment are given as a deployment gives them, so that a file can choose others.
  for (const { hostname, ...load } of [{ ...loads[0], env: undefined }, ...loads]) {
    const options = { ...load, vars: { ...load.vars, HOSTNAME: hostname || 'unnamed' } }
    try {
      const [before, after] = [await loadDraft(options), await loadDraft({ ...options, envFiles })]
      changes ||= !sameValue(before.state.values, after.state.values)
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error
      return 'fails'
    }
  }
  return changes ? 'changes' : 'none'
}
