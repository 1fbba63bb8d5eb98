import { shortPath } from '@isoconf/core'
import { absoluteList } from '@isoconf/node'
import { Refusal, WrongCall } from '../failure.js'
import { fromConfigDir } from '../init/from-config-dir.js'
import { fromEnvFiles, readVariables } from '../init/from-env-files.js'
import { chooseLanguage } from '../init/language.js'
import { optionsText, usageLines } from '../init/options-text.js'
import { quoted, type Starter, smallStart } from '../init/starter.js'
import { portable } from '../output/portable-path.js'
import { paint, printable, writeLines } from '../output/terminal.js'
import { envFileNames } from '../project/env-file-names.js'
import { hideVariables } from '../project/hide-variables.js'
import { findOptionsFile } from '../project/options-file.js'
import { openProject, type ProjectFlags } from '../project/project.js'

export async function init(flags: ProjectFlags): Promise<void> {
  if (flags.config) throw new WrongCall('init writes isoconf.config.* in the working directory, and takes no --config.')
  const existing = findOptionsFile()
  if (existing) throw new Refusal(`${shortPath(existing)} exists already. Edit it, or remove it to start again.`)
  const tryIt = withVariable('PORT=abc', 'npx isoconf check')
  const language = await chooseLanguage()
  const starter = await starterFor(flags)
  try {
    process.getBuiltinModule('node:fs').writeFileSync(language.name, optionsText(starter, language), { flag: 'wx' })
  } catch (error) {
    throw new Refusal(`${language.name} cannot be written (${(error as NodeJS.ErrnoException).code}).`)
  }
  const withSchema = starter.from ? `a schema from ${printable(starter.from)}` : 'a small schema to build on'
  writeLines([
    `Wrote ${paint('bold', language.name)}, with ${withSchema}. Use it in your application:`,
    '',
    ...usageLines(starter, language).map((line) => line && `  ${paint('cyan', line)}`),
    '',
    ...(starter.notes?.length ? [...starter.notes.map((line) => printable(line)), ''] : []),
    starter.from
      ? 'The types are guessed from the values, so read the schema once. Then run: npx isoconf check --all'
      : `To see it refuse a bad value, run: ${tryIt}`,
    ...(language.lacksLoader
      ? [
          '',
          'It is JavaScript, because this Node.js runs no TypeScript. For its types, set "allowJs" in tsconfig.json.',
        ]
      : []),
  ])
}

/** A command with a variable set for it alone. On Windows the form suits both cmd and PowerShell; Git Bash sets MSYSTEM. */
function withVariable(assignment: string, command: string): string {
  const isPosix = process.platform !== 'win32' || process.env.MSYSTEM !== undefined
  return isPosix ? `${assignment} ${command}` : `cmd /c "set ${assignment}&& ${command}"`
}

async function starterFor(flags: ProjectFlags): Promise<Starter> {
  const envFiles = envFileNames()
  const variables = readVariables(envFiles)
  // The schema is for every machine, so this one's variables must not shape it.
  const { dirs, vars } = hideVariables([])
  const project = await openProject({ ...flags, config: false, modules: false }, { dirs, vars, hostname: '' })
  const ofFiles = await fromConfigDir(project, [...variables.keys()])
  if (ofFiles) {
    const named = flags.dir && absoluteList(flags.dir).map((dir) => quoted(portable(dir)))
    const dirsLine = named ? [`dirs: [${named.join(', ')}],`] : []
    return { ...ofFiles, options: [...dirsLine, ...ofFiles.options] }
  }
  if (flags.dir) throw new WrongCall('--dir: there is no default.* there, and no data file of a usual environment.')
  const starter = fromEnvFiles(envFiles, variables) ?? smallStart()
  const fs = process.getBuiltinModule('node:fs')
  const isForeign =
    fs.statSync('config', { throwIfNoEntry: false })?.isDirectory() && fs.readdirSync('config').length > 0
  if (!isForeign) return starter
  return { ...starter, options: ['dirs: [], // ./config has no default.*, so it is not read', ...starter.options] }
}
