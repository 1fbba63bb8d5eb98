// Whatever loaded before `init` loads after it with the same values, in each environment and with each mapped variable
// set alone, except that mapped text takes its type.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cliApp } from '../../test/cli-app.js'

const folder = cliApp({ link: ['smol-toml'] })

/** Runs `init` in a folder, and compares. It gives the number of loads that worked before. */
function initAndCompare(app) {
  app.out('init')
  const { compared, differences } = JSON.parse(app.node(`await (${compare})(await (${IMPORTS}))`))
  expect(differences).toEqual([])
  return compared
}

const IMPORTS = `Promise.all(['isoconf', './isoconf.config.js', 'node:fs', 'node:util'].map((name) => import(name)))`

/** Runs inside the project. */
async function compare([{ Config }, { default: options }, { readdirSync }, { isDeepStrictEqual }]) {
  const sealed = { hostname: 'nowhere', vars: {}, onWarning() {} }
  const load = (more) => {
    try {
      return new Config({ ...sealed, ...more }).toObject()
    } catch (error) {
      return error
    }
  }
  const at = (tree, keys) =>
    keys.reduce((node, key) => (Object.hasOwn(Object(node), key) ? node[key] : undefined), tree)
  const mappedIn = (node, keys) =>
    typeof node === 'string' || node.__name
      ? [{ keys, name: node.__name ?? node, format: node.__format }]
      : Object.entries(node).flatMap(([key, member]) => mappedIn(member, [...keys, key]))
  const files = readdirSync('config').map((file) => `config/${file}`)
  const mapped = mappedIn(load({ dirs: [], files: files.filter((file) => file.includes('custom-env')) }), [])
  const names = files
    .map((file) => file.slice(7, file.lastIndexOf('.')))
    .filter((name) => !/^(default|local|custom)/.test(name))
  const deployments = [...names, 'development', 'has-no-file'].flatMap((env) => [
    { env },
    ...(files.includes('config/default-worker.json') ? [{ env, instance: 'worker' }] : []),
  ])
  const trees = files.filter((file) => !file.includes('custom-env')).map((file) => load({ dirs: [], files: file }))

  /** A text of a type that the key has in some file. */
  function textFor({ keys, format }) {
    const value = trees.map((tree) => at(tree, keys)).find((each) => each !== undefined && each !== null)
    if (format === 'boolean' || format === 'number') return format === 'number' ? '7' : 'true'
    if (typeof value === 'object') return Array.isArray(value) ? JSON.stringify(value) : '{"added":1}'
    if (format === 'json') return JSON.stringify(value ?? { added: [1] })
    return { number: '7', boolean: 'true' }[typeof value] ?? 'text'
  }
  /** What `init` declared from .env is new, and text may have taken its type. */
  const isSame = (before, after, text) =>
    before === text && after !== text
      ? isDeepStrictEqual(JSON.parse(text), after)
      : Object(before) === before && Object(after) === after
        ? isDeepStrictEqual(
            Object.keys(before).sort(),
            Object.keys(after)
              .filter((key) => key !== 'databaseUrl')
              .sort(),
          ) && Object.keys(before).every((key) => isSame(before[key], after[key], text))
        : Object.is(before, after)

  const differences = []
  let compared = 0
  for (const deployment of deployments) {
    for (const variable of [undefined, ...mapped]) {
      // A variable that sets several keys may fit only one of them.
      const texts = new Set(mapped.filter(({ name }) => name === variable?.name).map(textFor))
      const [text] = texts.size > 1 ? ['7'] : texts
      const vars = variable ? { [variable.name]: text } : {}
      const before = load({ ...deployment, vars })
      if (before instanceof Error) continue
      compared++
      const after = load({ ...options, ...deployment, vars })
      if (after instanceof Error || !isSame(before, after, text ?? Symbol()))
        differences.push({ ...deployment, vars, after: after.message ?? after })
    }
  }
  console.log(JSON.stringify({ compared, differences: differences.slice(0, 3) }))
}

const key = fc.constantFrom('db', 'mail', 'host', 'port', 'a-b')
const objectOf = (value) => fc.dictionary(key, value, { minKeys: 1, maxKeys: 3, noNullPrototype: true })
const scalar = fc.constantFrom('text', '', '12', 80, 70_000, 1.5, true, null)
const leaf = fc.oneof(
  { weight: 4, arbitrary: scalar },
  fc.constant({}),
  fc.array(fc.oneof(scalar, objectOf(scalar)), { maxLength: 2 }),
)
const treeOf = (value) => objectOf(fc.oneof(value, objectOf(fc.oneof(value, objectOf(value)))))
const NAMES = ['default', 'development', 'production', 'staging', 'default-worker', 'local']

const project = fc
  .record({
    files: fc.uniqueArray(fc.tuple(fc.constantFrom(...NAMES), treeOf(leaf), fc.boolean()), {
      minLength: 1,
      selector: ([name]) => name,
    }),
    mapping: treeOf(fc.constantFrom('text', 'text', 'number', 'boolean', 'json')),
    hasEnvFile: fc.boolean(),
  })
  .map(({ files, mapping, hasEnvFile }) => {
    let count = 0
    const named = (node) => {
      if (typeof node !== 'string')
        return Object.fromEntries(Object.entries(node).map(([name, each]) => [name, named(each)]))
      return node === 'text' ? `V${++count}` : { __name: `V${++count}`, __format: node }
    }
    const entries = files.map(([name, tree, isCode]) =>
      isCode && !name.includes('-')
        ? [`config/${name}.js`, `export default ${JSON.stringify(tree)}`]
        : [`config/${name}.json`, tree],
    )
    return {
      ...Object.fromEntries(entries),
      'config/custom-environment-variables.json': named(mapping),
      ...(hasEnvFile && { '.env': 'DATABASE_URL=postgres://h/db' }),
    }
  })

test('generated projects', { timeout: 600_000 }, () => {
  let compared = 0
  const holds = (files) => {
    compared += initAndCompare(folder(files))
  }
  fc.assert(fc.property(project, holds), { numRuns: 25, endOnFailure: true })
  expect(compared).toBeGreaterThan(200)
})

test('a section that only production has, and whose keys are mapped', () => {
  const app = folder({
    'config/default.json': { port: 1 },
    'config/production.json': { mail: { host: 'h', user: 'u' } },
    'config/custom-environment-variables.json': { mail: { host: 'MAIL_HOST', user: 'MAIL_USER' } },
  })
  expect(initAndCompare(app)).toBe(9)
})

const corpus = process.env.ISOCONF_CORPUS
const projects = corpus ? readdirSync(corpus, { withFileTypes: true }).filter((each) => each.isDirectory()) : []
test.each(projects.map(({ name }) => name))('%s, where check passes too', (name) => {
  const app = folder()
  app.sh(`cp -R '${join(corpus, name)}' config && chmod -R u+w config`)
  expect(initAndCompare(app)).toBeGreaterThan(0)
  const { environments } = app.json('check --all --json')
  expect(environments.flatMap(({ findings }) => findings).filter(({ kind }) => kind === 'unknown-key')).toEqual([])
})
