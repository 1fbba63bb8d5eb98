import { ConfigError, isBranch, lookUp } from '@isoconf/core'
import { extensionOf, isDataFormat } from '@isoconf/formats'
import { warn } from '../output/terminal.js'
import { checkEnvironment, type Report } from './check-environment.js'
import { type Problem, problemOf } from './collect-problems.js'
import type { Project } from './project.js'

/** The flags of `check` that decide whether an environment passes. */
export interface Standards {
  readonly strict?: boolean
  readonly allowUnset?: true | readonly string[]
}

export type Verdict = Omit<Report, 'resolved' | 'searched' | 'hasSevereWarning'> & { readonly ok: boolean }

export async function judge(project: Project, env: string | undefined, standards: Standards): Promise<Verdict> {
  const { resolved: _, searched, hasSevereWarning, ...report } = await checkEnvironment(project, env)
  const errors = report.errors.filter((problem) => !isAllowedUnset(problem, standards))
  if (searched && errors.length > 0) warn(searched)
  const failsStrict = hasSevereWarning || report.findings.some(({ harmless }) => !harmless)
  return { ...report, errors, ok: errors.length === 0 && !(standards.strict && failsStrict) }
}

/** A `${…}` text needs all of its variables. A missing value needs only one of the variables that can set it. */
function isAllowedUnset({ code, variables }: Problem, { allowUnset = [] }: Standards): boolean {
  const allowed = (name: string): boolean => allowUnset === true || allowUnset.join().split(',').includes(name)
  return variables !== undefined && (code === 'VALIDATION' ? variables.some(allowed) : variables.every(allowed))
}

/**
 * What a start with no environment would meet, in a project that has no development file. Such a start may never be
 * made, so only a wrong value is an error. `lacking` is what a deployment would supply.
 */
export async function judgePlainStart(project: Project): Promise<{ errors: Problem[]; lacking: Problem[] }> {
  const { errors, resolved } = await errorsOf(project, 'development')
  const isWrong = ({ code, origin, path = '' }: Problem): boolean => {
    if (code === 'PARSE') return isDataFormat(extensionOf(origin?.file ?? ''))
    const value = lookUp(resolved, path)?.value ?? ''
    // `null`, `''` and `[]` hold the place of a value, and a rule for a whole section may be waiting for one too.
    return code === 'VALIDATION' && origin !== undefined && value !== '' && !isBranch(value)
  }
  return { errors: errors.filter(isWrong), lacking: errors.filter((problem) => !isWrong(problem)) }
}

async function errorsOf(project: Project, env: string | undefined): Promise<Pick<Report, 'errors' | 'resolved'>> {
  try {
    return await checkEnvironment(project, env)
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
    return { errors: [problemOf(error)] }
  }
}
