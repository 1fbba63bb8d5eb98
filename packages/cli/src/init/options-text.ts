import type { Language } from './language.js'
import { quoted, type Starter } from './starter.js'

/** The text of `isoconf.config.*`. */
export function optionsText({ schema, options }: Starter, { syntax }: Language): string {
  const uses = (name: string): boolean => new RegExp(`[ [(]${name}\\(`).test(schema.replace(/'(\\.|[^'\\])*'/g, ''))
  const imports = [
    ...(syntax === 'typescript' ? ["import type { ConfigOptions } from 'isoconf'"] : []),
    importLine([...['port', 'secret', 'setting'].filter(uses), 'z'], 'isoconf/schema', syntax),
  ]
  const object = `{\n${['schema,', ...options].map((line) => `  ${line}\n`).join('')}}`
  const typed = `/** @satisfies {import('isoconf').ConfigOptions} */\nconst options = ${object}\n\n`
  const ending = {
    typescript: `export default ${object} satisfies ConfigOptions`,
    module: `${typed}export default options`,
    commonjs: `${typed}module.exports = options`,
  }
  return [
    '// The settings of this application. Pass them to new Config(); the isoconf command finds them by itself.',
    ...imports,
    '',
    `const schema = ${schema}`,
    '',
    `${ending[syntax]}\n`,
  ].join('\n')
}

/** The lines with which an application loads its configuration. */
export function usageLines({ example }: Starter, { syntax, specifier }: Language): string[] {
  return [
    importLine(['Config'], 'isoconf', syntax),
    syntax === 'commonjs' ? `const options = require('${specifier}')` : `import options from '${specifier}'`,
    '',
    'const config = new Config(options)',
    `config.get(${example === undefined ? '' : quoted(example)})`,
  ]
}

function importLine(names: readonly string[], from: string, syntax: Language['syntax']): string {
  const list = `{ ${names.join(', ')} }`
  return syntax === 'commonjs' ? `const ${list} = require('${from}')` : `import ${list} from '${from}'`
}
