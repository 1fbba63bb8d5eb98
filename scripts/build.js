// Builds the published package into dist/. docs/architecture.md gives the reasons for its shape.
import { execFileSync } from 'node:child_process'
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { dts } from 'rolldown-plugin-dts'
import { bundle, LATE, root, withExactExports, writeLicences } from './bundle.js'
import { ALWAYS, PARTS } from './parts.js'

const dist = join(root, 'dist')
const write = (name, text) => writeFileSync(join(dist, name), `${text}\n`)

/** The entry points that are CommonJS, each with an ES module that re-exports it. */
const ENTRIES = {
  index: 'node/public',
  sources: 'sources/public',
  live: 'live/public',
  presets: 'presets/public',
  vite: 'vite/public',
}
/** Files that others import. Unless they are entry points too, Rolldown gives them a getter for each export. */
const SHARED = { kernel: 'node/config', 'secret-names': 'core/secrets/secret-names' }
const SCHEMA = 'schema/public'

const ALWAYS_LOADED = [
  new RegExp(`packages.core.src.(([\\w-]+\\.ts)|(${ALWAYS.join('|')}).(?!differences))`),
  /packages.formats.src.(decode|late|parse|json.json)\.ts/,
  /packages.node.src.(?!doubts|env-files|guest|parser-set|disk-changes|public)/,
]

/** Each group is one file. Without them, Rolldown would cut the code into many small ones, by who uses it. */
const GROUPS = [
  { name: 'kernel', test: (id) => ALWAYS_LOADED.some((pattern) => pattern.test(id)) },
  { name: 'refusals', test: /packages.formats.src.(position|refusal)\.ts/ },
  { name: 'env-files', test: /packages.(formats.src.dotenv|node.src.env-files.(index|own-rules|read-env-files))/ },
  { name: 'secret-names', test: /packages.core.src.secrets.secret-names/ },
  ...Object.entries(PARTS).map(([name, folder]) => ({ name, test: new RegExp(`packages.core.src.${folder}.`) })),
  { name: 'shared-sources', test: /packages.sources.src/, minShareCount: 2 },
  { name: 'yaml-library', test: /node_modules.yaml\b/, minShareCount: 2 },
  { name: 'builtins', test: /^\0builtin:/, minShareCount: 2 },
]

function bundleTypes(entries, ending) {
  const names = `[name].${ending}`
  const output = { format: 'esm', entryFileNames: names, chunkFileNames: names, comments: true, codeSplitting: true }
  return bundle(dist, entries, {
    plugins: [dts({ cwd: root, emitDtsOnly: true, oxc: { stripInternal: true } })],
    output,
  })
}

rmSync(dist, { recursive: true, force: true })

const { sources, ...others } = ENTRIES
const files = await bundle(
  dist,
  { ...others, ...SHARED, ...LATE, cli: 'cli/main' },
  // A part then is one file, which also exports what other parts use of it.
  {
    preserveEntrySignatures: 'allow-extension',
    plugins: [withExactExports({ sources })],
    output: { codeSplitting: { groups: GROUPS } },
  },
)
await bundleTypes(ENTRIES, 'cjs')
for (const { name, exports } of files.filter((file) => file.isEntry && file.name in ENTRIES)) {
  write(`${name}.mjs`, `export { ${exports.join(', ')} } from './${name}.cjs'`)
  write(`${name}.d.mts`, `export * from './${name}.cjs'`)
}

// zod has one copy for `import` and another for `require`. Wherever `require` can load the first, both get that one.
await bundle(dist, { schema: SCHEMA }, { output: { format: 'esm' } })
await bundle(dist, { 'schema-commonjs': SCHEMA })
write(
  'schema.cjs',
  `try {
  module.exports = require('./schema.mjs')
} catch {
  module.exports = require('./schema-commonjs.cjs') // Jest cannot require an ES module
}`,
)
for (const ending of ['cjs', 'mjs']) await bundleTypes({ schema: SCHEMA }, ending)

// The build with no disk. In it, a file named x.browser.ts takes the place of x.ts.
await bundle(
  dist,
  { browser: 'core/browser', 'browser-sources': 'sources/browser' },
  {
    resolve: { mainFields: ['main'], extensionAlias: { '.js': ['.browser.ts', '.ts', '.js'] } },
    output: { format: 'esm', codeSplitting: { groups: [{ name: 'browser-shared', minShareCount: 2 }] } },
  },
)
writeLicences(dist)
execFileSync(process.execPath, [join(root, 'packages/node-config/build.js')], { stdio: 'inherit' })
