// Builds the drop-in into its own dist/, with what it uses of isoconf bundled in.
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle, LATE_FOR_READING, root, writeLicences } from '../../scripts/bundle.js'

const here = join(root, 'packages/node-config')
const dist = join(here, 'dist')
const named = (...names) => names.map((name) => `exports.${name} = main.${name}`).join('\n')

/**
 * `main.cjs` holds no configuration and no table of formats. So dropping `config.cjs` from the module cache reloads
 * the first, and dropping `parser.cjs` resets the second.
 */
const ENTRY_FILES = {
  // The dead code tells Node.js the names for `import { get } from 'config'`.
  config:
    'module.exports = main.loadConfig(() => require.cache?.[module.id]?.exports)\n0 && (module.exports = { get, has, util })',
  // What `require` gives for the ES module `lib/config.mjs` of node-config 5.
  'config-namespace': "exports.__esModule = true\nexports.default = require('./config.cjs')",
  parser: 'module.exports = main.createParser()',
  defer: named('deferConfig', 'DeferredConfig'),
  raw: named('raw', 'RawConfig'),
  async: named('asyncConfig', 'resolveAsyncConfigs'),
  util: named('Util', 'Load', 'RawConfig'),
}

rmSync(dist, { recursive: true, force: true })
// src/app-modules.ts and src/parser.ts explain these two.
const intro = ({ name }) =>
  name === 'main' ? "const ownModule = module, requireParser = () => require('./parser.cjs')" : ''
await bundle(
  dist,
  { main: 'node-config/index', command: 'node-config/command', ...LATE_FOR_READING },
  {
    output: {
      intro,
      codeSplitting: { groups: [{ name: 'shared', test: /packages.(core|formats|node).src/, minShareCount: 2 }] },
    },
  },
)
for (const [name, body] of Object.entries(ENTRY_FILES)) {
  writeFileSync(join(dist, `${name}.cjs`), `'use strict'\nconst main = require('./main.cjs')\n${body}\n`)
}
writeLicences(dist)
