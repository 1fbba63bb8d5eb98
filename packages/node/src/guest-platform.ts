// The platforms of a library that reads with no host.

import {
  type Cascade,
  isIndex,
  jsonLayer,
  type Keys,
  type Layer,
  mappedLayers,
  Plan,
  type Platform,
  type Quote,
  runNow,
  shortPath,
} from '@isoconf/core'
import type { Seen } from './environment.js'
import { NodePlatform, parseJson } from './node-platform.js'
import { planFor } from './plan.js'
import type { Reader } from './snapshot.js'

/** A platform that reads no file, and has these layers instead. */
export function platformOver(cascade: Cascade): Platform {
  const platform = new NodePlatform({ dirs: [], files: [], strict: false })
  platform.plan = new Plan()
  platform.plan.files.push(...cascade.files)
  platform.cascade = cascade
  return platform
}

/** Only what is wrong with the paths that `isOwn` accepts can fail it. */
export function platformOverFiles(
  name: string,
  isOwn: (keys: Keys) => boolean,
  reader: Reader,
  quote: Quote,
  seen: Seen,
): Platform {
  const platform = new NodePlatform({ strict: false }, reader, seen)
  const environment = platform.environment
  const runsCode = environment.setting('NODE_CONFIG_DIR') ? 'always' : 'besideDefault'
  const plan = runNow(planFor({ ...platform.request, guest: { runsCode } }, false))
  platform.plan = plan
  platform.report(plan, false)
  for (const file of plan.notRun.filter((each) => String(reader.read(each)).includes(name))) {
    platform.warnings.give(
      `${shortPath(file)} was not run for the library ${name}, as there is no default.* beside it. Add one, or call provide().`,
    )
  }
  const unlessWrong = (read: () => Layer[], report: boolean): Layer[] => {
    try {
      return read()
    } catch (error) {
      if (report)
        platform.warnings.give(`${(error as Error).message} A library that reads its settings from there skips it.`)
      return []
    }
  }
  // The library's own deferred values may read other keys, so the variables of those count where they can be read.
  const mapped = plan.variables.flatMap((variable) => {
    const reading = platform.mappedReading(quote, () => plan.stack.tree)
    if (isOwn(variable.keys)) return mappedLayers([variable], reading)
    const setsElement = variable.keys.some(isIndex)
    return setsElement ? [] : unlessWrong(() => mappedLayers([variable], { ...reading, warn() {} }), false)
  })
  const json = [
    ...unlessWrong(() => jsonLayer('NODE_CONFIG', environment.variable('NODE_CONFIG'), parseJson), true),
    ...unlessWrong(() => jsonLayer('--NODE_CONFIG', environment.flag('NODE_CONFIG'), parseJson), true),
  ]
  platform.cascade = { files: plan.files, variables: plan.variables, above: [...json, ...mapped] }
  return platform
}
