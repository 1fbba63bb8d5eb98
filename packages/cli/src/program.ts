import { ConfigError } from '@isoconf/core'
import { Command, CommanderError, Option } from 'commander'
import manifest from '../../../package.json' with { type: 'json' }
import { check } from './commands/check.js'
import { compile } from './commands/compile.js'
import { diff } from './commands/diff.js'
import { docs } from './commands/docs.js'
import { explain } from './commands/explain.js'
import { get } from './commands/get.js'
import { init } from './commands/init.js'
import { modules } from './commands/modules.js'
import { print } from './commands/print.js'
import { runCommand } from './commands/run.js'
import { schema } from './commands/schema.js'
import { snapshot } from './commands/snapshot.js'
import { types } from './commands/types.js'
import { Refusal, WrongCall } from './failure.js'
import { writeError } from './output/terminal.js'

const REVEAL = ['--reveal', 'show secrets instead of masking them'] as const
const JSON_FLAG = ['--json', 'write the result as JSON'] as const
const OUT = ['-o, --out <file>', 'write to a file instead of stdout'] as const
const CHECK = ['--check', 'write nothing, and fail if the --out file is stale'] as const

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`

/** Runs one command line, and gives the exit code: 1 for a bad configuration, 2 for a wrong call. */
export async function run(argv: readonly string[]): Promise<number> {
  let code = 0
  try {
    await define(argv, (result) => {
      code = result
    }).parseAsync(argv, { from: 'user' })
    return code
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    const expected = error instanceof ConfigError || error instanceof Refusal || error instanceof WrongCall
    writeError(expected ? error.message : String((error as Error | undefined)?.stack ?? error))
    return error instanceof WrongCall ? 2 : 1
  }
}

function define(argv: readonly string[], setCode: (code: number) => void): Command {
  const program = new Command('isoconf')
    .description("Read, explain, check and compile an application's configuration.")
    .option(
      '-d, --dir <path>',
      'config directory; repeat for several, low to high (default: $NODE_CONFIG_DIR or ./config)',
      (dir, dirs: string[] = []) => [...dirs, dir],
    )
    .option('-e, --env <name>', 'environment (default: $NODE_CONFIG_ENV, $NODE_ENV or development)')
    .option('--instance <name>', 'instance (default: $NODE_APP_INSTANCE)')
    .option('--hostname <name>', 'host whose files apply')
    .option(
      '-c, --config <module>',
      "JavaScript or TypeScript module that exports the application's options, schema included (default: isoconf.config.*, here or above in the workspace)",
    )
    .option('--no-config', 'do not look for isoconf.config.*')
    .option('--no-modules', 'do not look for the settings of installed libraries')
    .version(manifest.version)
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText('after', '\nExit codes: 0 done, 1 bad configuration, 2 wrong call.')
    .exitOverride()

  /** A command whose action takes its arguments, then its own flags and the shared ones as one object. */
  const command = (usage: string, summary: string, action: (...args: never[]) => Promise<unknown>): Command => {
    const one = program.command(usage).description(summary)
    return one.action(async () => {
      const result = await action(...([...one.processedArgs, one.optsWithGlobals()] as never[]))
      if (typeof result === 'number') setCode(result)
    })
  }

  command('init', 'write isoconf.config.*, with a first schema from your .env or config files', init).addHelpText(
    'after',
    examples('isoconf init', 'isoconf init --dir server/config'),
  )

  command('print [path]', 'show the merged configuration, or a part of it', print)
    .addOption(
      new Option('-f, --format <format>', 'output format').choices(['yaml', 'json', 'dotenv', 'shell']).default('yaml'),
    )
    .addOption(new Option('--json', 'the same as --format json').conflicts('format'))
    .option('--prefix <prefix>', 'start of each variable name, for dotenv and shell')
    .option('--origins', 'say where each value came from')
    .option(...REVEAL)
    .addHelpText(
      'after',
      examples(
        'isoconf print db --env production --origins',
        'eval "$(isoconf print --format shell --prefix APP --reveal)"',
      ),
    )

  command('get <path>', 'write one bare value, for scripts', get)
    .option(...JSON_FLAG)
    .option(...REVEAL)
    .addHelpText('after', examples('psql --port "$(isoconf get db.port)"'))

  command('explain <path>', "say who set a value, and what it overrode; takes a variable's name too", explain)
    .option(...JSON_FLAG)
    .option(...REVEAL)
    .addHelpText('after', examples('isoconf explain db.port --env production', 'isoconf explain DB_PORT'))

  command('check', 'load and validate, and report every error and finding', check)
    .option('--all', 'every environment that has a file, and --env if given')
    .option('--strict', 'fail on findings and warnings too')
    .option('--verbose', 'also list each optional variable that is unset, and each repeated value')
    .option('--allow-unset [names...]', 'accept that these variables, or any, are set only in a deployment')
    .option(...JSON_FLAG)
    .addHelpText('after', examples('isoconf check --all --strict --allow-unset DB_PASSWORD'))

  command(
    'run [command...]',
    'start a tool that reads process.env, with the variables of the .env files',
    (words: string[], flags: never) => {
      // Without the dashes, the tool's own flags could be taken for those of isoconf.
      if (!words[0] || argv.indexOf('--') !== argv.length - words.length - 1)
        throw new WrongCall('write the command after --, as in: isoconf run -- prisma migrate dev')
      return runCommand(words, flags)
    },
  )
    .usage('[options] -- <command...>')
    .option('--only <paths...>', 'validate only these sections, and what is exported')
    .option('--export <NAME=path...>', 'give the command a setting as a variable')
    .addHelpText(
      'after',
      examples(
        'isoconf run -- prisma migrate dev',
        'isoconf run --only db --export DATABASE_URL=db.url -- drizzle-kit push',
      ),
    )

  command('diff <envA> <envB>', 'list the values that differ between two environments', diff)
    .option(...JSON_FLAG)
    .option(...REVEAL)
    .addHelpText('after', examples('isoconf diff staging production'))

  command('modules', 'list the installed libraries, with the settings that each version gets', modules)
    .option(...JSON_FLAG)
    .option(...REVEAL)
    .addHelpText('after', examples('isoconf modules --env production'))

  command('docs', 'write a reference of every setting, or a .env.example', docs)
    .addOption(new Option('-f, --format <format>', 'output format').choices(['markdown', 'env']).default('markdown'))
    .option(...OUT)
    .option(...CHECK)
    .addHelpText(
      'after',
      examples('isoconf docs --out CONFIGURATION.md', 'isoconf docs --format env --out .env.example'),
    )

  command('types', 'declare a TypeScript type from the files of all environments', types)
    .option('--name <name>', 'name of the type', 'AppConfig')
    .option(...OUT)
    .option(...CHECK)
    .addHelpText('after', examples('isoconf types --out src/app-config.d.ts'))

  command('schema', 'write the schema as JSON Schema, for editors', schema)
    .option(...OUT)
    .option(...CHECK)
    .addHelpText('after', examples('isoconf schema --out config.schema.json'))

  command('compile', 'write the merged configuration as a JavaScript module', compile)
    .option('--pick <paths...>', 'only these paths')
    .addOption(
      new Option('-f, --format <format>', 'module format; esm unless --out ends in .cjs').choices(['esm', 'cjs']),
    )
    .option('--var <names...>', 'take in these variables; no others are seen')
    .addOption(new Option('--all-vars', 'take in every variable, and envFiles').conflicts('var'))
    .option('--reveal', 'write secrets instead of refusing them')
    .option(...OUT)
    .option(...CHECK)
    .addHelpText('after', examples('isoconf compile --env production --pick api features --out src/settings.js'))

  command('snapshot', 'pack the config files and the mapping as a JavaScript module, to run with no disk', snapshot)
    .addOption(
      new Option('-f, --format <format>', 'module format; esm unless --out ends in .cjs').choices(['esm', 'cjs']),
    )
    .option('--omit-secrets', 'leave secrets out instead of refusing them')
    .addOption(new Option('--reveal', 'write secrets instead of refusing them').conflicts('omitSecrets'))
    .option(...OUT)
    .option(...CHECK)
    .addHelpText('after', examples('isoconf snapshot --out config.snapshot.js'))

  return program
}
