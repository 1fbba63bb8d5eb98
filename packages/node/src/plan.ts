import {
  ConfigError,
  type Context,
  cascadeNames,
  checkNames,
  type Layer,
  loadPacked,
  MAPPING_FILE,
  mappedVariables,
  type PackedSnapshot,
  Plan,
  requireObject,
  type Steps,
  shortPath,
} from '@isoconf/core'
import { EXTENSIONS, extensionOf, isDataFormat, type Parsers } from '@isoconf/formats'
import { findFiles, misnamedFiles } from './cascade.js'
import { type FileLayer, readConfigFile } from './config-file.js'
import type { Reader } from './snapshot.js'

/** The formats of one instance. */
export interface ParserSet {
  readonly parsers: Parsers | undefined
  /** In the order of the cascade. */
  readonly extensions: readonly string[]
}

export const BUILT_IN: ParserSet = { parsers: undefined, extensions: EXTENSIONS }

/** All that decides which files an instance reads, and how. */
export interface Request extends ParserSet {
  readonly reader: Reader
  readonly context: Context
  /** It takes the place of the directories. */
  readonly packed?: PackedSnapshot | undefined
  readonly files: readonly string[]
  readonly skipEncrypted: boolean
  /** For a library with no host, which passes over all that it cannot read. */
  readonly guest?: { readonly runsCode: 'always' | 'besideDefault' } | undefined
}

/** A plan holds a merged tree, so a process that tries many environments keeps only the latest. */
const MOST_PLANS = 32

export function* planFor(request: Request, canWait: boolean): Steps<Plan> {
  if (request.parsers) return yield* makePlan(request, canWait)
  const { reader, context, files, skipEncrypted } = request
  const id = JSON.stringify([
    context.dirs,
    context.env,
    context.instance,
    context.hostname,
    files,
    skipEncrypted,
    request.guest,
  ])
  const plans = reader.keep(request.packed ?? Plan, () => new Map<string, Plan>())
  const known = plans.get(id)
  if (known) return known
  const plan = yield* makePlan(request, canWait)
  if (plans.size >= MOST_PLANS) plans.delete(plans.keys().next().value as string)
  plans.set(id, plan)
  return plan
}

function* makePlan(request: Request, canWait: boolean): Steps<Plan> {
  const { reader, context, extensions } = request
  const plan = request.packed ? loadPacked().packedPlan(request.packed, context) : new Plan()
  const list = (dir: string): readonly string[] | undefined => reader.list(dir)
  const names = cascadeNames(context)
  const cascade = findFiles(names, extensions, context.dirs, list)
  const mappings = findFiles([MAPPING_FILE], extensions, context.dirs, list)
  plan.missingDirs.push(...context.dirs.filter((dir) => !list(dir)))
  checkNames(plan, context, cascade)
  for (const message of misnamedFiles([...names, MAPPING_FILE], extensions, context.dirs, list))
    plan.skipped.push({ message, severity: 'warning' })

  function* read(file: string, named: boolean): Steps<Layer[]> {
    let layer: FileLayer | undefined
    try {
      layer = yield* readConfigFile(file, request, canWait)
    } catch (error) {
      if (!request.skipEncrypted || !(error instanceof ConfigError) || error.code !== 'FILE_ENCRYPTED') throw error
      plan.skipped.push({
        message: `${shortPath(file)} is locked by git-crypt, and CONFIG_SKIP_GITCRYPT skips it.`,
        severity: 'skipped',
      })
      return []
    }
    if (layer?.warning) plan.misread.push(layer.warning)
    if (layer) requireObject(layer.value, layer.origin)
    else if (named) {
      const message = 'there is no such file. Correct the "files" option or NODE_CONFIG_FILE.'
      throw new ConfigError('FILE_NOT_FOUND', message, { origin: { source: 'file', file } })
    } else
      plan.skipped.push({
        message: `${shortPath(file)} links to a file that does not exist, and was skipped.`,
        severity: 'strict',
      })
    return layer ? [layer] : []
  }

  const skip = ({ message }: ConfigError): void => {
    plan.skipped.push({
      message: `${message} A library that reads its settings from these files skips this.`,
      severity: 'warning',
    })
  }

  /** `config/test.js` may be a script, and `config/production.js` a bundler's set-up. */
  function isForeignCode(file: string): boolean {
    if (request.guest?.runsCode !== 'besideDefault' || isDataFormat(extensionOf(file), request.parsers)) return false
    return !cascade.some(({ name }) => name === 'default')
  }

  function* readOrSkip(file: string, named: boolean): Steps<Layer[]> {
    if (!request.guest) return yield* read(file, named)
    try {
      if (named || !isForeignCode(file)) return yield* read(file, named)
      plan.notRun.push(file)
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error
      skip(error)
    }
    return []
  }

  for (const { file } of cascade) plan.files.push(...(yield* readOrSkip(file, false)))
  for (const file of request.files) plan.files.push(...(yield* readOrSkip(file, true)))
  for (const { file } of mappings) {
    for (const variable of (yield* readOrSkip(file, false)).flatMap((layer) =>
      mappedVariables(layer, request.guest && skip),
    ))
      plan.variables.push(variable)
  }
  return plan
}
