// The time inside a fresh process from before the import to the first value.
import { deepStrictEqual } from 'node:assert'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { interleave, table, target, time } from './report.js'

const FILES = "const file = (name) => process.env.NODE_CONFIG_DIR + '/' + name + '.json'"

/** The first value is overridden. The second, read off the clock, shows that the files were merged. */
const EXPECTED = { 's1.g2.k0': 121, 's1.g2.k2': 122 }

const byGet = (config) => `const config = ${config}; read = (path) => config.get(path)`
const byKeys = (tree) => `const tree = ${tree}; read = (path) => path.split('.').reduce((node, key) => node[key], tree)`

/** Each is given a way to write an import, and gives the code that loads and sets `read`. */
const PROGRAMS = {
  isoconf: (load) => byGet(`new (${load('isoconf')}).Config()`),
  'isoconf, compiled': (load, ending) => byKeys(load(`./compiled.${ending}`, true)),
  'isoconf-node-config': (load) => byGet(load('drop-in', true)),
  'node-config 5': (load) => byGet(load('config5', true)),
  'node-config 3': (load) => byGet(load('config3', true)),
  // With no schema, convict lets one file replace whole sections of the other. The defaults serve as its schema.
  convict: (
    load,
  ) => `${FILES}; const schema = JSON.parse(process.getBuiltinModule('fs').readFileSync(file('default'), 'utf8'))
    ${byGet(`${load('convict', true)}(schema).loadFile(file('production'))`)}`,
  nconf: (
    load,
  ) => `${FILES}; const config = ${load('nconf', true)}.file('a', file('production')).file('b', file('default'))
    read = (path) => config.get(path.replaceAll('.', ':'))`,
  c12: (load) => `${FILES}; const { loadConfig } = ${load('c12')}
    const over = async (name, defaults) => (await loadConfig({ configFile: file(name), rcFile: false, defaults })).config
    ${byKeys("await over('production', await over('default'))")}`,
}

const MAPPED = { DB_VALUE: '121', APP_S1_G2_K0: '121' }
const NODE_CONFIG_MAPPED = "process.env.NODE_CONFIG_DIR += ':mapping'"

/** Off the clock: zod is loaded, and a schema spells out 100 of the keys. */
const withSchema = (load) => `const { z } = ${load('zod')}
  const ten = (letter, make) => z.object(Object.fromEntries(Array.from({ length: 10 }, (_, n) => [letter + n, make(n)])))
  const schema = z.looseObject({ s1: ten('g', () => ten('k', (n) => (n % 2 ? z.string() : z.number()))) })`

const NAMES = "Array.from({ length: 20 }, (_, n) => 'K' + n)"
const shapeOf = (type) => `Object.fromEntries(${NAMES}.map((name) => [name, ${type}]))`
const byName = (values) => `const values = ${values}; read = (path) => values[path.slice(-2).toUpperCase()]`

/** 30 settings, whose variables `V0` to `V29` do not follow their keys `K0` to `K29`. `type` may use `n`. */
const thirty = (letter, type) => `Object.fromEntries(Array.from({ length: 30 }, (_, n) => ['${letter}' + n, ${type}]))`
const DECLARED = byName("new Config({ dirs: [], envFiles: 'declared.env', schema }).values")

/** The starts that people make: the input, and for each library the same job. `before` runs off the clock. */
const STARTS = {
  'Bare JSON': {
    input: 'json-2000',
    jobs: PROGRAMS,
    names: ['isoconf', 'isoconf-node-config', 'node-config 5', 'node-config 3', 'convict', 'nconf', 'c12'],
  },
  'Variables, and the config logged': {
    input: 'json-2000',
    before: () => `Object.assign(process.env, ${JSON.stringify(MAPPED)})`,
    jobs: {
      isoconf: (load) => `const { Config } = ${load('isoconf')}, { envVars } = ${load('isoconf/sources')}
        ${byGet("new Config({ sources: [envVars({ prefix: 'APP' })] })")}; JSON.stringify(config)`,
      'node-config 5': (load) => `${NODE_CONFIG_MAPPED}; ${byGet(load('config5', true))}; JSON.stringify(config)`,
    },
  },
  'A zod schema': {
    input: 'json-2000',
    before: withSchema,
    jobs: {
      isoconf: (load) => byGet(`new (${load('isoconf')}).Config({ schema })`),
      'node-config 5': (load) => byKeys(`schema.parse(${load('config5', true)}.util.toObject())`),
    },
  },
  'Everyday YAML': {
    input: 'yaml-200',
    jobs: PROGRAMS,
    names: ['isoconf', 'isoconf, compiled', 'isoconf-node-config', 'node-config 5', 'node-config 3'],
  },
  'YAML and mapped variables': {
    input: 'yaml-200',
    // A snapshot takes the place of NODE_CONFIG_DIR. Loading its module is on the clock.
    before: () => `const dirs = [process.env.NODE_CONFIG_DIR, 'mapping']; delete process.env.NODE_CONFIG_DIR
      Object.assign(process.env, ${JSON.stringify(MAPPED)})`,
    jobs: {
      isoconf: (load) => byGet(`new (${load('isoconf')}).Config({ dirs })`),
      'isoconf, packed': (load, ending) =>
        byGet(`new (${load('isoconf')}).Config({ snapshot: ${load(`./packed.${ending}`, true)} })`),
    },
  },
  'YAML with a tag': {
    input: 'tagged-200',
    jobs: PROGRAMS,
    names: ['isoconf', 'isoconf-node-config', 'node-config 5', 'node-config 3'],
  },
  'A .env file and a schema': {
    input: 'json-2000',
    jobs: {
      isoconf: (load) => `const { Config } = ${load('isoconf')}, { envVars } = ${load('isoconf/sources')}
        const { z } = ${load('zod')}, schema = z.object(${shapeOf('z.number()')})
        ${byName('new Config({ dirs: [], envFiles: true, sources: [envVars()], schema }).values')}`,
      'dotenv with zod': (load) => `${load('dotenv', true)}.config({ quiet: true }); const { z } = ${load('zod')}
        ${byName(`z.object(${shapeOf('z.coerce.number()')}).parse(process.env)`)}`,
      't3-env': (load) => `${load('dotenv', true)}.config({ quiet: true }); const { z } = ${load('zod')}
        const { createEnv } = ${load('@t3-oss/env-core')}
        ${byName(`createEnv({ server: ${shapeOf('z.coerce.number()')}, runtimeEnv: process.env })`)}`,
    },
  },
  'A .env file of 30 declared variables': {
    input: 'json-2000',
    jobs: {
      'isoconf with zod': (load) => `const { Config } = ${load('isoconf')}, { setting, z } = ${load('isoconf/schema')}
        const schema = z.object(${thirty('K', "setting(z.number(), { variable: 'V' + n })")})
        ${DECLARED}`,
      'isoconf with Valibot': (load) => `const { Config } = ${load('isoconf')}, v = ${load('valibot')}
        const schema = v.object(${thirty('K', "v.pipe(v.number(), v.metadata({ isoconf: { variable: 'V' + n } }))")})
        ${DECLARED}`,
      'dotenv with zod': (load) => `${load('dotenv', true)}.config({ path: 'declared.env', quiet: true })
        const { z } = ${load('zod')}, values = z.object(${thirty('V', 'z.coerce.number()')}).parse(process.env)
        read = (path) => values['V' + path.at(-1)]`,
    },
  },
}

/** The start, the library, the most that it may take by `require`, and the peers of which the fastest counts. */
const TARGETS = [
  ['Bare JSON', 'isoconf', 1, 'convict', 'nconf'],
  ['Variables, and the config logged', 'isoconf', 0.4, 'node-config 5'],
  ['A zod schema', 'isoconf', 0.3, 'node-config 5'],
  ['Everyday YAML', 'isoconf', 0.25, 'node-config 5'],
  ['YAML and mapped variables', 'isoconf, packed', 1, 'isoconf'],
  ['A .env file of 30 declared variables', 'isoconf with zod', 1.15, 'dotenv with zod'],
  ['A .env file of 30 declared variables', 'isoconf with Valibot', 0.4, 'dotenv with zod'],
  ['Bare JSON', 'isoconf-node-config', 1, 'node-config 5', 'node-config 3'],
]

const LOADERS = {
  require: { ending: 'cjs', load: (name) => `require('${name}')` },
  import: { ending: 'mjs', load: (name, isDefault) => `(await import('${name}'))${isDefault ? '.default' : ''}` },
}

function prepare({ dir, run }) {
  for (const ending of ['cjs', 'mjs']) {
    run(
      ['node_modules/isoconf/bin/isoconf.cjs', 'compile', '--env', 'production', '--out', `compiled.${ending}`],
      'yaml-200',
    )
  }
  mkdirSync(join(dir, 'mapping'), { recursive: true })
  const mapping = { s1: { g2: { k0: { __name: 'DB_VALUE', __format: 'number' } } } }
  writeFileSync(join(dir, 'mapping/custom-environment-variables.json'), JSON.stringify(mapping))
  for (const ending of ['cjs', 'mjs']) {
    run([
      'node_modules/isoconf/bin/isoconf.cjs',
      'snapshot',
      '-d',
      'yaml-200',
      '-d',
      'mapping',
      '--out',
      `packed.${ending}`,
    ])
  }
  const lines = (letter, length) => Array.from({ length }, (_, n) => `${letter}${n}=${n === 0 ? 121 : 120 + n}\n`)
  writeFileSync(join(dir, '.env'), lines('K', 20).join(''))
  writeFileSync(join(dir, 'declared.env'), lines('V', 30).join(''))
}

function measure({ dir, run }, { input, before, jobs, names = Object.keys(jobs) }) {
  const [first, second] = Object.keys(EXPECTED)
  const measurements = {}
  for (const [index, name] of names.entries()) {
    for (const [how, { ending, load }] of Object.entries(LOADERS)) {
      const script = `start-${index}.${ending}`
      const body = `let read; ${before?.(load) ?? ''}
        const start = process.hrtime.bigint();\n${jobs[name](load, ending)}
        const value = read('${first}'), took = Number(process.hrtime.bigint() - start)
        console.log(JSON.stringify([[value, read('${second}')], took]))`
      writeFileSync(join(dir, script), `(async () => {${body}})()`)
      measurements[`${name} ${how}`] = () => {
        const [values, took] = run([script], input)
        deepStrictEqual(values, Object.values(EXPECTED), `${name} gave ${values}`)
        return took
      }
    }
  }
  return { names, medians: interleave(31, measurements) }
}

export function coldStart(workspace) {
  prepare(workspace)
  const ways = Object.keys(LOADERS)
  const results = new Map(Object.entries(STARTS).map(([title, start]) => [title, measure(workspace, start)]))
  const rows = [...results].flatMap(([title, { names, medians }]) =>
    names.map((name, index) => [index === 0 ? title : '', name, ...ways.map((how) => time(medians[`${name} ${how}`]))]),
  )
  table('Cold start', ['Start', 'Library', 'By `require`', 'By `import`'], rows)
  return TARGETS.map(([title, name, most, ...peers]) => {
    const took = (library, how) => results.get(title).medians[`${library} ${how}`]
    const [byRequire, byImport] = ways.map((how) => took(name, how) / Math.min(...peers.map((peer) => took(peer, how))))
    const label = `${title}, ${name}: of ${peers.length > 1 ? 'the faster of ' : ''}${peers.join(' and ')}`
    return target(`${label} (by \`import\` ${byImport.toFixed(2)})`, byRequire, most)
  })
}
