import {
  asAbsolute,
  convertByShape,
  EMPTY_STACK,
  isBranch,
  isPlain,
  type Keys,
  layersOf,
  mapBranch,
  pushAll,
  ROOT,
  registryOf,
  sameValue,
  stateOf,
  toJson,
  walk,
  wantedBy,
} from '@isoconf/core'
import type { Config } from '@isoconf/node'
import { Refusal, WrongCall } from '../failure.js'
import { toData, withoutMarkers } from '../output/display.js'
import { loadSections } from '../project/load-sections.js'
import { loadConfig, type ProjectFlags } from '../project/project.js'
import { selectEach } from '../project/selection.js'

interface RunFlags extends ProjectFlags {
  readonly only?: readonly string[]
  readonly export?: readonly string[]
}

/** Starts a command with the variables of the `.env` files and the exported settings. Gives its exit code. */
export async function runCommand(command: readonly string[], flags: RunFlags): Promise<number> {
  const exported = (flags.export ?? []).map((given) => {
    const [, name, path] = /^([A-Za-z_]\w*)=(.+)$/.exec(given) ?? []
    if (!name || !path) throw new WrongCall('--export takes NAME=path, such as DATABASE_URL=db.url.')
    return { name, path }
  })
  const sections = flags.only && [...flags.only, ...exported.map(({ path }) => path)]
  const config = await (sections ? loadSections(flags, sections) : loadConfig(flags))
  const vars = {
    ...process.env,
    ...stateOf(config).state.rules.platform?.copyVars(),
    ...absolutePaths(config),
    ...Object.fromEntries(exported.map(({ name, path }) => [name, textAt(config, path)])),
  }
  // Node.js would refuse it too, and quote the value.
  const binary = Object.keys(vars).find((name) => vars[name]?.includes('\0'))
  if (binary) throw new Refusal(`${binary} has a NUL character, which no variable can hold. Encode the value.`)
  // The other commands do not pay for loading cross-spawn.
  const { startChild } = await import('../child-process.js')
  return startChild(command, vars)
}

/** A relative path in a `.env` file starts at that file. The command cannot know that, so it gets the absolute one. */
function absolutePaths(config: Config): Record<string, string> {
  const { app, listed } = registryOf(config)
  const vars = app.platform.copyVars()
  const found: Record<string, string> = {}
  for (const state of [app.state, ...listed.flatMap((module) => module.draft() ?? [])]) {
    for (const layer of layersOf(state.stack)) {
      if (!layer.mapped && !layer.text && !layer.origin(ROOT).envFile) continue
      const own = { rules: state.rules, stack: pushAll(EMPTY_STACK, [layer]) }
      const resolved = (value: unknown, keys: Keys): unknown => {
        if (isBranch(value)) return mapBranch(value, (member, key) => resolved(member, [...keys, key]))
        return typeof value === 'string' ? asAbsolute(own, keys, value) : value
      }
      walk(layer.value, ROOT, (given, inner) => {
        const { variable = '', envFile, file } = layer.origin(inner)
        // One layer of a family or of `envVars` holds the values of many variables.
        if (!layer.mapped && isPlain(given) && !sameValue(toJson(vars[variable] ?? ''), given)) return true
        if (!envFile || file) return false
        const keys = [...layer.at.map(String), ...inner]
        // The text of a list or an object has its paths inside it.
        const typed = typeof given === 'string' ? convertByShape(given, wantedBy(state.rules.schema, keys)) : given
        const value = resolved(typed, keys)
        if (!sameValue(value, typed)) found[variable] = isBranch(value) ? JSON.stringify(value) : String(value)
        return false
      })
    }
  }
  return found
}

/** A list or an object is JSON, and `null` is empty. */
function textAt(config: Config, path: string): string {
  const [{ value }, ...others] = selectEach(config, path)
  if (others.some((other) => !sameValue(other.value, value)))
    throw new Refusal(`${path} differs between the versions of a library. Name one, as "isoconf get ${path}" shows.`)
  const data = toData(withoutMarkers(value))
  return isBranch(data) ? JSON.stringify(data) : String(data ?? '')
}
