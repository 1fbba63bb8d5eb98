import { listSome, shortPath } from '@isoconf/core'
import { absoluteList } from '@isoconf/node'
import { Refusal, WrongCall } from '../failure.js'
import { chooseEnvLoader } from '../init/env-loader.js'
import { fromConfigDir } from '../init/from-config-dir.js'
import { settingsFor } from '../init/from-env-files.js'
import { chooseLanguage } from '../init/language.js'
import { optionsText, usageLines } from '../init/options-text.js'
import { readVariables } from '../init/read-variables.js'
import { objectCode, quoted, SMALL_START, type Starter } from '../init/starter.js'
import { wiring } from '../init/wiring.js'
import { portable } from '../output/portable-path.js'
import { paint, printable, writeLines } from '../output/terminal.js'
import { envFileNames, isLoadedEnvFile } from '../project/env-file-names.js'
import { entriesOf } from '../project/helper-modules.js'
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
  const loader = chooseEnvLoader()
  const envFiles = envFileNames()
  const variables = await readVariables(envFiles, loader)
  const unread = envFiles.filter((name) => loader.readsOneFile && name !== '.env' && isLoadedEnvFile(name))
  const notes = unread.map(
    (name) =>
      `${name} is not loaded, as ${loader.tool} reads .env alone. To load it, name it in the "files" of envFiles.`,
  )
  // The schema is for every machine, so this one's variables must not shape it.
  const { dirs, vars } = hideVariables([])
  const project = await openProject({ ...flags, config: false, modules: false }, { dirs, vars, hostname: '' })
  const dir = await fromConfigDir(project, flags.dir !== undefined)
  const settings = settingsFor(variables, dir)
  if (dir) {
    const named = flags.dir && absoluteList(flags.dir).map((each) => quoted(portable(each)))
    const wired = await wiring(dir, [...variables.keys()], loader)
    const added = settings.map(({ key, variable }) => `${variable} sets ${key}`)
    return {
      from: [dir.from, ...(settings.length > 0 ? envFiles : [])].join(', '),
      schema: dir.schema(settings),
      options: [...(named ? [`dirs: [${named.join(', ')}],`] : []), ...wired.options],
      example: dir.example,
      notes: [
        ...dir.notes,
        ...(added.length > 0 ? [`Each variable that is not mapped has a new key: ${listSome(added)}.`] : []),
        ...wired.notes,
        ...notes,
      ],
    }
  }
  if (flags.dir) throw new WrongCall('--dir: there is no config file there.')
  const members = settings.length > 0 ? settings : SMALL_START
  const isForeign = entriesOf('config').length > 0
  return {
    from: settings.length > 0 ? envFiles.join(', ') : undefined,
    schema: objectCode(members),
    options: [
      ...(isForeign ? ["dirs: [], // ./config seems to be another tool's, so it is not read"] : []),
      loader.line,
    ],
    example: members[0]?.key,
    notes: [...(isForeign ? [FOREIGN_DIR] : []), ...notes],
  }
}

const FOREIGN_DIR =
  "./config seems to be another tool's, so it is not read. If it holds your settings, remove the new file and run: npx isoconf init --dir config"
