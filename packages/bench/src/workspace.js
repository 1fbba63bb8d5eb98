// Lays out an application outside the checkout: isoconf as packed, the peers from the registry, and the inputs.

import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { runNpm } from '../../../scripts/npm.js'

const PEERS = {
  config5: 'npm:config@5.0.1',
  config3: 'npm:config@3.3.12',
  convict: '6.2.5',
  nconf: '0.13.0',
  c12: '3.3.4',
  dotenv: '18.0.10',
  '@t3-oss/env-core': '0.13.11',
  valibot: '1.6.0',
  yaml: '2.9.1',
  'js-yaml': '4.1.1',
}

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

/** `keys` leaves, three levels deep, and a production file that overrides every tenth. Leaf `sS.gG.kK` is a number for even K. */
function trees(keys) {
  const [base, production] = [{}, {}]
  for (let n = 0; n < keys; n++) {
    const [section, group, key] = [`s${Math.floor(n / 100)}`, `g${Math.floor(n / 10) % 10}`, `k${n % 10}`]
    const put = (tree, value) => {
      tree[section] ??= {}
      tree[section][group] = { ...tree[section][group], [key]: value }
    }
    put(base, n % 2 === 0 ? n : `value-${n}`)
    if (n % 10 === 0) put(production, n + 1)
  }
  return { default: base, production }
}

const toYaml = (tree, indent = '') =>
  Object.entries(tree)
    .map(([key, value]) =>
      typeof value === 'object' ? `${indent}${key}:\n${toYaml(value, `${indent}  `)}` : `${indent}${key}: ${value}\n`,
    )
    .join('')

function writeInput(dir, keys, extension, toText) {
  mkdirSync(dir, { recursive: true })
  for (const [name, tree] of Object.entries(trees(keys)))
    writeFileSync(join(dir, `${name}.${extension}`), toText(tree, name))
}

export function createWorkspace() {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'isoconf-bench-')))
  execFileSync(process.execPath, [here('../../../scripts/package.js'), dir])
  const ours = readdirSync(dir).map((file) => [file.includes('node-config') ? 'drop-in' : 'isoconf', `file:${file}`])
  writeFileSync(
    join(dir, 'package.json'),
    JSON.stringify({ private: true, dependencies: { ...PEERS, ...Object.fromEntries(ours) } }),
  )
  runNpm(['install', '--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd: dir,
  })
  cpSync(here('./app'), dir, { recursive: true })
  for (const keys of [2000, 20_000, 200_000])
    writeInput(join(dir, `json-${keys}`), keys, 'json', (tree) => JSON.stringify(tree, null, 2))
  writeInput(join(dir, 'yaml-200'), 200, 'yaml', (tree) => toYaml(tree))
  // One tag takes a file off the fast path and through the whole of `yaml`.
  writeInput(
    join(dir, 'tagged-200'),
    200,
    'yaml',
    (tree, name) => toYaml(tree) + (name === 'default' ? 'a: !!str 1\n' : ''),
  )

  /** Runs a script of the application in a fresh process, and gives what it printed as JSON. */
  function run(args, input = 'json-2000', timeout = 300_000) {
    const env = { PATH: process.env.PATH, NODE_ENV: 'production', NODE_CONFIG_DIR: join(dir, input) }
    const { status, signal, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: dir,
      env,
      encoding: 'utf8',
      timeout,
    })
    if (status !== 0) throw new Error(`node ${args.join(' ')} ended with ${signal ?? status}\n${stderr}`)
    return stdout && JSON.parse(stdout)
  }
  return { dir, run }
}
