import { ConfigError, MAPPING_FILE, type Platform, type Source } from '@isoconf/core'
import { EXTENSIONS } from '@isoconf/formats'
import { absolute, absoluteList, type ConfigOptions, inside, rootOf } from '@isoconf/node'
import { loadDraft } from './draft.js'
import { helpersAmong } from './helper-modules.js'
import type { Project } from './project.js'

/** Files that are often kept in a config directory, but are not configuration. */
const NOT_CONFIG = /^\.|^(index|package|tsconfig|schema)\.|\.(d|schema|test|spec)\.[^.]+$/

/** `db2.example.org` and `laptop.local`, but not the environment `eu.qa`. */
const DOMAIN_NAME = /\..*\.|\.(com|org|net|io|local|localdomain|internal|lan|home|example)(-|$)/

export interface ConfigFile {
  readonly file: string
  /** Without the extension. */
  readonly name: string
}

/** What a project's directories and presets hold. */
export interface Listing {
  /** The files that the cascade could pick. */
  readonly files: ConfigFile[]
  readonly environments: string[]
  /** Modules in the config directories that are no configuration of their own. */
  readonly helpers: string[]
  /** What the presets say: files that no environment picks, and variables that stand in the files. */
  readonly ofPresets: { readonly files: string[]; readonly variables: string[] }
}

export async function listConfigFiles(project: Project): Promise<Listing> {
  const options = await project.options()
  const { platform, read, surveys } = await trialLoad(options)
  const extensions = [...EXTENSIONS, ...Object.keys(options.parsers ?? {}).map((name) => name.replace(/^\./, ''))]
  const all = platform.context.dirs.flatMap((dir) =>
    (platform.files().list(dir) ?? []).flatMap((entry) => {
      const [, name, extension = ''] = /^(.+)\.([^.]+)$/.exec(entry) ?? []
      const file = inside(dir, entry)
      const counts = extensions.includes(extension.toLowerCase()) && !NOT_CONFIG.test(entry) && file !== project.file
      return name && counts && !platform.files().list(file) ? [{ file, name }] : []
    }),
  )
  const helpers = helpersAmong(all)
  const files = all.filter(({ file }) => !helpers.includes(file))
  const names = files.filter(({ file }) => !read.has(file)).map(({ name }) => name)
  const environments = [
    ...environmentsAmong(names, platform.context.hostname),
    ...surveys.flatMap((survey) => survey.environments),
  ]
  const ofPresets = {
    files: surveys.flatMap((survey) => survey.files ?? []),
    variables: surveys.flatMap((survey) => survey.variables ?? []),
  }
  return { files, environments: [...new Set(environments)], helpers, ofPresets }
}

/**
 * The names that are neither a fixed one of the cascade, nor an instance's (`production-worker`), nor a host's
 * (`web1-production` and so `web1`, or a domain name).
 */
function environmentsAmong(names: readonly string[], hostname: string): string[] {
  const free = [...new Set(names)].filter(
    (name) => !/^(default|local)(-|$)|,/i.test(name) && !DOMAIN_NAME.test(name) && name.toLowerCase() !== MAPPING_FILE,
  )
  const hosts = new Set([hostname, ...names.filter((name) => DOMAIN_NAME.test(name))].map((name) => name.split('.')[0]))
  const roots = free.filter((name) => !free.some((other) => name.startsWith(`${other}-`)))
  for (const name of free) {
    for (const env of [...roots, 'development']) {
      const at = `${name}-`.indexOf(`-${env}-`)
      if (at > 0) hosts.add(name.slice(0, at))
    }
  }
  return roots.filter((name) => ![...hosts].some((host) => `${name}-`.startsWith(`${host}-`))).sort()
}

/** The environment, host and instance that a name like `web1-production` or `production-worker` spells. */
export function deploymentOf(name: string, environments: readonly string[]): Deployment | undefined {
  for (const env of environments) {
    const at = `-${name}-`.indexOf(`-${env}-`)
    const [hostname, instance] = [name.slice(0, Math.max(0, at - 1)), name.slice(at + env.length + 1)]
    if (at >= 0) return { env, ...(hostname && hostname !== 'local' && { hostname }), ...(instance && { instance }) }
  }
  return undefined
}

type Survey = ReturnType<NonNullable<Source['survey']>>

/** Loads once to find the directories, and the files that are read through `files`, an include or a source. */
async function trialLoad(
  options: ConfigOptions,
): Promise<{ platform: Platform; read: Set<string>; surveys: Survey[] }> {
  const read = new Set(absoluteList(options.files ?? [], rootOf(options)))
  const surveys: Survey[] = []
  const sources = options.sources?.map((source): Source => {
    if (!source.survey) return source
    const load: Source['load'] = (context) => {
      surveys.push(source.survey?.(context) as Survey)
      return source.load(context)
    }
    return { ...source, load }
  })
  const quiet = { ...options, sources, strict: false, onWarning() {} }
  let opened: Platform | undefined
  try {
    await loadDraft(quiet, (platform) => {
      opened = platform
      const files = platform.files()
      const readConfig: typeof files.readConfig = (file, format) => {
        read.add(absolute(file, files.root))
        return files.readConfig(file, format)
      }
      return { files: () => ({ ...files, readConfig }) }
    })
  } catch (error) {
    // Loading each environment will report it.
    if (!(error instanceof ConfigError)) throw error
  }
  if (opened) return { platform: opened, read, surveys }
  const { platform } = await loadDraft({ dirs: [], vars: {}, hostname: options.hostname })
  const dirs = absoluteList(
    options.dirs ?? ((options.vars ?? process.env).NODE_CONFIG_DIR?.trim() || 'config'),
    rootOf(options),
  )
  return { platform: Object.assign(platform, { context: { ...platform.context, dirs } }), read, surveys }
}

/** What picks a set of files. */
export interface Deployment {
  readonly env: string
  readonly hostname?: string
  readonly instance?: string
}

/** Each environment, alone and with each host and instance that the files name. */
export function deploymentsAmong(files: readonly ConfigFile[], environments: readonly string[]): Deployment[] {
  const envs = [...new Set(environments)]
  const variants = files.flatMap(({ name }): Omit<Deployment, 'env'>[] => {
    const [, instance] = /^(?:default|local)-(.+)/.exec(name) ?? []
    const { env, ...spelt } = deploymentOf(name, envs) ?? { env: undefined }
    if (env !== undefined) return [spelt]
    if (instance !== undefined) return [{ instance }]
    return ['default', 'local', MAPPING_FILE].includes(name) ? [] : [{ hostname: name }]
  })
  const distinct = new Map([{}, ...variants].map((variant) => [JSON.stringify(variant), variant]))
  return [...distinct.values()].flatMap((variant) => envs.map((env) => ({ env, ...variant })))
}
