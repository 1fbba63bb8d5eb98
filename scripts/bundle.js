// The Rolldown settings that every published file shares. docs/architecture.md gives the reasons for them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { PARTS } from './parts.js'

export const root = fileURLToPath(new URL('..', import.meta.url))

/** The path of a source file, from its package and its name there: `core/browser`. */
export const source = (name) => join(root, 'packages', `${name.replace('/', '/src/')}.ts`)

/** The files that a `late.ts` loads at their first use, and that the drop-in needs too. */
export const LATE_FOR_READING = {
  everyday: 'formats/yaml/yaml',
  refusals: 'formats/refusal',
  'other-encodings': 'formats/other-encodings',
  yaml: 'formats/yaml/full',
  'json-scanner': 'formats/json/scan',
  json5: 'formats/json/json5',
  'rare-formats': 'formats/rare',
}

/** All of them. */
export const LATE = {
  ...LATE_FOR_READING,
  ...Object.fromEntries(Object.entries(PARTS).map(([name, folder]) => [name, `core/${folder}/index`])),
  'env-files': 'node/env-files/index',
  'env-files-like': 'node/env-files/like',
  'env-files-reports': 'node/env-files/reports',
  guest: 'node/guest',
  doubts: 'node/doubts/index',
  'parser-set': 'node/parser-set',
  families: 'sources/env-vars/family',
  directories: 'sources/directories',
  remote: 'sources/remote/index',
}

/** A `require` in a `late.ts` stays a `require`, of the file that its target is built into. */
const requireLate = {
  name: 'require-late',
  async resolveId(specifier, importer, { kind }) {
    const target = kind === 'require-call' && (await this.resolve(specifier, importer))
    const name = target && Object.keys(LATE).find((each) => source(LATE[each]) === target.id)
    return name ? { id: `./${name}.cjs`, external: 'absolute' } : null
  },
}

/** Builds entry points that other files import from, and that must still export no more than their source does. */
export const withExactExports = (entries) => ({
  name: 'with-exact-exports',
  buildStart() {
    for (const [name, entry] of Object.entries(entries)) {
      this.emitFile({ type: 'chunk', id: source(entry), name, preserveSignature: 'strict' })
    }
  },
})

/** A `require('fs')` in a bundled library would fail once an application is bundled as an ES module. */
const getBuiltins = {
  name: 'get-builtins',
  resolveId: (specifier) => (isBuiltin(specifier) ? `\0builtin:${specifier}` : null),
  load: (id) => (id.startsWith('\0builtin:') ? `module.exports = process.getBuiltinModule('${id.slice(9)}')` : null),
}

/** The folders of the packages that were bundled in, whose licences must ship. */
const bundled = new Set()

/** Builds `entries`, which are source names by output name, into `dir`. Gives the files that it wrote. */
export async function bundle(dir, entries, { plugins = [], output, ...options } = {}) {
  const input = Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, source(entry)]))
  const ending = output?.format === 'esm' ? 'mjs' : 'cjs'
  const { output: files } = await build({
    cwd: root,
    input,
    tsconfig: 'tsconfig.json',
    platform: 'neutral',
    experimental: { attachDebugInfo: 'none' },
    external: /^zod\b/,
    transform: { target: 'es2022' },
    // The browser build of yaml imports nothing of Node.js.
    resolve: { mainFields: ['main'], alias: { yaml: join(root, 'node_modules/yaml/browser/index.js') } },
    plugins: [requireLate, getBuiltins, ...plugins],
    ...options,
    output: {
      dir,
      format: 'cjs',
      entryFileNames: `[name].${ending}`,
      chunkFileNames: `[name].${ending}`,
      strict: true,
      comments: false,
      // One character beyond Latin-1 makes V8 keep a whole file at two bytes a character.
      minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
      dynamicImportInCjs: false,
      generatedCode: { symbols: false },
      ...output,
    },
  })
  for (const id of files.flatMap(({ moduleIds = [] }) => moduleIds)) {
    const [folder] = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? []
    if (folder) bundled.add(folder)
  }
  return files
}

export function writeLicences(dir) {
  const notices = [...bundled]
    .sort((a, b) => basename(a).localeCompare(basename(b)))
    .map((folder) => {
      const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
      return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`
    })
  writeFileSync(join(dir, 'THIRD-PARTY-LICENSES'), [...new Set(notices)].join(`\n${'-'.repeat(80)}\n\n`))
}
