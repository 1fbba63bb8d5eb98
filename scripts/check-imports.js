// The one rule for imports: source may import only from its own folder, or from one that comes earlier in ORDER.
// What comes later, it reaches through late.ts. So nothing that is always loaded imports a part.
// Inside a folder, no files may import each other in a circle.
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { ALWAYS, PARTS } from './parts.js'

const CORE = [...ALWAYS, ...Object.values(PARTS)]
const PACKAGES = ['core', 'formats', 'node', 'sources', 'schema', 'live', 'presets', 'cli', 'vite', 'node-config']
const ORDER = [...CORE.map((folder) => `core/src/${folder}`), ...PACKAGES]

const packages = process.argv[2] ?? fileURLToPath(new URL('../packages', import.meta.url))
const rankOf = (path) => ORDER.findIndex((part) => `${path}/`.startsWith(`${part}/`))

function problemWith(file, specifier) {
  const byName = specifier.startsWith('@isoconf/')
  if (specifier.startsWith('node:')) return 'use process.getBuiltinModule, which starts faster and survives bundling'
  if (!byName && !specifier.startsWith('.')) return undefined
  const target = byName ? specifier.slice('@isoconf/'.length) : posix.join(file, '..', specifier)
  if (target === 'core/src/late.js' || file === 'core/src/late.browser.ts') return undefined
  const [from, to] = [file, target].map((path) => path.split('/')[0])
  if (from !== to && !byName && to !== '..') return `import @isoconf/${to} by its name`
  return rankOf(target) > rankOf(file) ? `${ORDER[rankOf(file)]} comes before ${ORDER[rankOf(target)]}` : undefined
}

/** The files of its own package that each file imports. */
const imported = new Map()

for (const name of readdirSync(packages).filter((each) => PACKAGES.includes(each))) {
  for (const entry of readdirSync(join(packages, name, 'src'), { recursive: true })) {
    const file = `${name}/src/${entry.replaceAll('\\', '/')}`
    const code = /(?<!\.test)\.ts$/.test(file) ? readFileSync(join(packages, file), 'utf8') : ''
    for (const [line, specifier] of code.matchAll(/^(?:import|export|\}).* from '([^']+)'/gm)) {
      if (specifier.startsWith('.')) {
        imported.set(file, [...(imported.get(file) ?? []), posix.join(file, '..', specifier).replace(/js$/, 'ts')])
      }
      const problem = /^import type .* 'node:/.test(line) ? undefined : problemWith(file, specifier)
      if (!problem) continue
      console.error(`packages/${file} imports ${specifier}: ${problem}.`)
      process.exitCode = 1
    }
  }
}

const seen = new Set()
function refuseCircles(file, chain) {
  if (chain.includes(file)) {
    console.error(`These import each other: ${[...chain.slice(chain.indexOf(file)), file].join(' -> ')}.`)
    process.exitCode = 1
  }
  if (seen.has(file)) return
  seen.add(file)
  for (const next of imported.get(file) ?? []) refuseCircles(next, [...chain, file])
}
for (const file of imported.keys()) refuseCircles(file, [])
