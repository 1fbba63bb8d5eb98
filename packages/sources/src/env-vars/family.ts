import {
  isFamily,
  type Keys,
  type Layer,
  loadSource,
  type MappedVariable,
  type Platform,
  prefixOf,
  type Rules,
  runNow,
  type Source,
  type Stack,
  type Variable,
} from '@isoconf/core'
import { Settings } from '../names/settings.js'
import { originOf, ourVariables } from './find-variables.js'
import { variableName } from './variable-name.js'
import { settingsOf } from './variable-settings.js'

/** The layers of a declared family such as `STORAGE_*`: what `envVars` with that prefix would give below its key. */
export function familyLayers(
  { name, keys, declared }: MappedVariable,
  all: readonly MappedVariable[],
  rules: Rules,
  below: Stack,
): readonly Layer[] {
  const platform = rules.platform as Platform
  const options = { prefix: prefixOf(name), allowEmpty: declared?.allowEmpty, at: keys }
  // `STORAGE_*` keeps no name from itself, or from `STORAGE_S3_*`.
  const others = all.filter((each) => !isFamily(each.name) || !name.startsWith(prefixOf(each.name)))
  const load: Source['load'] = (context) =>
    new Settings(context, settingsOf(context, options, new Map(), ourVariables(context, options))).layers()
  const loading = { platform, rules, vars: platform.copyVars(), libraries: [], declared: others, canWait: false }
  const stack = runNow(loadSource({ name: 'setting', load }, below, loading))
  return stack === below ? [] : stack.layers.filter((layer) => !layer.schemaDefault)
}

/** The variable of a family that would set a path. */
export function memberOf(family: Variable, keys: Keys): Variable {
  const name = variableName(keys.slice(family.keys.length), { prefix: prefixOf(family.name) })
  return { name, keys, origin: () => originOf(name, {}) }
}
