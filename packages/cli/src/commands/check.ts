import { cascadeNames, listSome, MAPPING_FILE, shortPath } from '@isoconf/core'
import { extensionOf, isDataFormat } from '@isoconf/formats'
import { writeReport } from '../output/check-report.js'
import { note, writeJson } from '../output/terminal.js'
import { parseErrors } from '../project/check-environment.js'
import type { Problem } from '../project/collect-problems.js'
import { envFileEnvironments } from '../project/env-file-names.js'
import { type ConfigFile, deploymentOf, listConfigFiles } from '../project/environments.js'
import { openProject, type Project, type ProjectFlags } from '../project/project.js'
import { judge, judgePlainStart, type Standards, type Verdict } from '../project/verdicts.js'

interface CheckFlags extends ProjectFlags, Standards {
  readonly all?: boolean
  readonly verbose?: boolean
  readonly json?: boolean
}

export async function check(flags: CheckFlags): Promise<number> {
  const project = await openProject(flags)
  const listing = flags.all ? await listConfigFiles(project) : undefined
  const options = await project.options()
  const named = listing ? [...listing.environments, ...(flags.env === undefined ? [] : [flags.env])] : []
  const ofEnvFiles = listing ? envFileEnvironments(options) : []
  const names = [...new Set([...named, ...ofEnvFiles])]
  const verdicts: Verdict[] = named.length === 0 ? [await judge(project, undefined, flags)] : []
  for (const name of names) {
    if (!verdicts.some(({ env }) => env === name)) verdicts.push(await judge(project, name, flags))
  }

  const deployment = { instance: options.instance?.toString(), hostname: options.hostname }
  const loaded = [MAPPING_FILE, ...verdicts.flatMap(({ env }) => cascadeNames({ ...deployment, env: env.split(',') }))]
  const others = listing?.files.filter(({ name }) => !loaded.includes(name)) ?? []
  const parsed = [...others, ...(listing?.ofPresets.files.map((file) => ({ file })) ?? [])]
  const errors = await parseErrors(parsed, options)
  const unvalidated = await validateOthers(project, others, verdicts, errors, flags)
  const notes: string[] = []
  const passes = (): boolean => errors.length === 0 && verdicts.every((verdict) => verdict.ok)
  if (named.length > 0 && !names.includes('development')) {
    const outcome = await addPlainStart(project, verdicts, errors)
    if (!passes()) notes.push(outcome)
  }
  if (
    listing &&
    names.length === 0 &&
    options.dirs?.toString() === '' &&
    options.sources?.some(({ name }) => name !== 'envVars')
  ) {
    notes.push('No config directory is read, so --all knows of no other environment. Name one with --env.')
  }
  const ok = passes()

  const environments = verdicts.map((each) => ({
    ...each,
    findings: each.findings.map(({ isRepeat: _, ...finding }) => finding),
  }))
  if (flags.json) writeJson({ ok, environments, others: { files: parsed.map(({ file }) => file), errors } })
  else {
    writeReport(verdicts, errors, flags)
    const passedOver = [...unvalidated.map(({ file }) => file), ...(listing?.helpers ?? [])].map(shortPath)
    if (passedOver.length > 0) {
      notes.push(
        `Not taken for an environment: ${listSome(passedOver)}. To validate one, add --instance, --hostname or --env.`,
      )
    }
    if (verdicts.some((verdict) => verdict.errors.some(({ variables }) => variables))) {
      notes.push('Where only the deployment has a variable, pass --allow-unset.')
    }
    for (const text of notes) note(text)
  }
  if (!options.schema) {
    const wayOut = project.file
      ? `Add one to ${shortPath(project.file)}.`
      : 'Name your options with --config, or run isoconf init.'
    note(`No schema was used, so the values of the application were not validated. ${wayOut}`)
  }
  return ok ? 0 : 1
}

function messagesOf(verdicts: readonly Verdict[], errors: readonly Problem[]): Set<string> {
  return new Set([...errors, ...verdicts.flatMap((verdict) => verdict.errors)].map(({ message }) => message))
}

/** Checks `development` where it has no file. It joins the verdicts only if it has an error of its own. Gives a note. */
async function addPlainStart(project: Project, verdicts: Verdict[], others: readonly Problem[]): Promise<string> {
  const known = messagesOf(verdicts, others)
  const { errors, lacking } = await judgePlainStart(project)
  const own = errors.filter(({ message }) => !known.has(message))
  if (own.length > 0)
    verdicts.push({ env: 'development', errors: own, warnings: [], findings: [], unset: [], ok: false })
  const outcome =
    errors.length > 0
      ? 'A start with no NODE_ENV fails.'
      : lacking.length > 0
        ? 'A start with no NODE_ENV lacks values that a deployment may supply. To see them, add --env development.'
        : 'A start with no NODE_ENV works.'
  return `development has no file of its own. ${outcome}`
}

/** Validates each data file that names a host or an instance of an environment. Returns the other files. */
async function validateOthers(
  project: Project,
  others: readonly ConfigFile[],
  verdicts: readonly Verdict[],
  errors: Problem[],
  { allowUnset }: Standards,
): Promise<ConfigFile[]> {
  const left: ConfigFile[] = []
  const known = messagesOf(verdicts, errors)
  for (const other of others) {
    const deployment = deploymentOf(
      other.name,
      verdicts.map(({ env }) => env),
    )
    if (!deployment || !isDataFormat(extensionOf(other.file))) {
      left.push(other)
      continue
    }
    const options: Project['options'] = async (env) => ({ ...(await project.options(env)), ...deployment })
    const verdict = await judge({ ...project, options }, deployment.env, { allowUnset: allowUnset ?? [] })
    for (const problem of verdict.errors) {
      if (!known.has(problem.message)) errors.push({ ...problem, message: `${other.name}: ${problem.message}` })
    }
  }
  return left
}
