import { describeOrigin, explain, formatPath } from '@isoconf/core'
import { WrongCall } from '../failure.js'
import { leavesOf, maskerFor, toData } from '../output/display.js'
import { writeExact, writeJson } from '../output/terminal.js'
import { variableLines } from '../output/variable-lines.js'
import { loadConfig, type ProjectFlags } from '../project/project.js'
import { joined, selectEach } from '../project/selection.js'
import { declaredVariablesOf } from '../project/variable-keys.js'

interface PrintFlags extends ProjectFlags {
  readonly format: 'yaml' | 'json' | 'dotenv' | 'shell'
  readonly prefix?: string
  readonly origins?: boolean
  readonly reveal?: boolean
  readonly json?: boolean
}

export async function print(path: string | undefined, flags: PrintFlags): Promise<void> {
  const { prefix, origins, reveal } = flags
  const format = flags.json ? 'json' : flags.format
  const flat = format === 'dotenv' || format === 'shell'
  if (prefix !== undefined && !flat) throw new WrongCall('--prefix needs --format dotenv or --format shell.')
  if (prefix && !/^[A-Za-z_]\w*$/.test(prefix))
    throw new WrongCall('--prefix takes the start of a variable name, such as APP.')
  const config = await loadConfig(flags)
  const selection = joined(selectEach(config, path))
  if (flat) {
    writeExact(variableLines(selection, declaredVariablesOf(config), { format, prefix, origins, reveal }))
    return
  }
  const { state, keys, value } = selection
  const data = toData(maskerFor(state, reveal).mask(keys, value))
  const leaves = (origins ? leavesOf(data, keys) : []).map((leaf) => ({
    path: formatPath(leaf.keys),
    ...leaf,
    origin: explain(state, leaf.keys, '').origin,
  }))
  if (format === 'json') writeJson(origins ? leaves : data)
  else {
    // The other commands and formats do not pay for loading the YAML library.
    const { yamlText } = await import('../output/yaml-text.js')
    const comments = leaves.map((leaf) => ({ keys: leaf.keys.slice(keys.length), text: describeOrigin(leaf.origin) }))
    writeExact(yamlText(data, comments))
  }
}
