// Times one operation in a warm process, and prints its nanoseconds. Every result is checked.
const { strictEqual } = require('node:assert')

const dir = process.env.NODE_CONFIG_DIR
const file = (name) => `${dir}/${name}.json`
const isoconf = () => require('isoconf')
const DEFAULTS = { retries: 3, timeout: 5000, from: 'a@example.org', smtp: { host: 'localhost', port: 25, tls: false } }

/** 64 paths in turn, each with the number that it must give. */
function reads(get, separator = '.') {
  const leaves = Array.from({ length: 64 }, (_, n) => n * 30 + (n % 2) * 2)
  const paths = leaves.map((n) =>
    [`s${Math.floor(n / 100)}`, `g${Math.floor(n / 10) % 10}`, `k${n % 10}`].join(separator),
  )
  const values = leaves.map((n) => (n % 10 === 0 ? n + 1 : n))
  return (n) => get(paths[n & 63]) === values[n & 63]
}

const getOf = (config) => reads((path) => config.get(path))

function moduleView(schema) {
  const config = new (isoconf().Config)()
  config.setModuleDefaults('mailer', DEFAULTS, { schema })
  return (n) => config.getModuleConfig('mailer', { smtp: { port: n } }).get('smtp.port') === n
}

function definitionView({ withOverrides, extended, withHost = true }) {
  const { Config, defineModule } = isoconf()
  const library = defineModule({ name: 'mailer', version: '1.0.0', defaults: DEFAULTS })
  const settings = extended ? defineModule({ extends: library, defaults: { retries: 1 } }) : library
  if (withHost) new Config().provide()
  if (withOverrides) return (n) => settings.getConfig({ smtp: { port: n } }).get('smtp.port') === n
  const view = settings.getConfig()
  return () => settings.getConfig() === view
}

/** Each sets up, and gives a function that does the work once and says whether the result was right. */
const OPERATIONS = {
  'get isoconf': () => getOf(new (isoconf().Config)()),
  'get isoconf-node-config': () => getOf(require('drop-in')),
  'get node-config 5': () => getOf(require('config5')),
  'get node-config 3': () => getOf(require('config3')),
  'get convict': () => getOf(require('convict')(require(file('default'))).loadFile(file('production'))),
  'get nconf': () => {
    const nconf = require('nconf').file('a', file('production')).file('b', file('default'))
    return reads((path) => nconf.get(path), ':')
  },
  'further isoconf': () => {
    const { Config } = isoconf()
    return () => new Config().get('s1.g2.k0') === 121
  },
  'further node-config 5': () => {
    const { Load } = require('config5/lib/util.js')
    return () => Load.fromEnvironment().scan().s1.g2.k0 === 121
  },
  'module isoconf': () => moduleView(undefined),
  'module node-config 5': () => {
    const { util } = require('config5')
    return (n) =>
      util
        .withModuleDefaults('mailer', { ...DEFAULTS, smtp: { ...DEFAULTS.smtp, port: n } })
        .get('mailer.smtp.port') === n
  },
  'schema isoconf': () => {
    const { z } = require('isoconf/schema')
    const smtp = z.object({ host: z.string(), port: z.number(), tls: z.boolean() })
    return moduleView(z.object({ retries: z.number(), timeout: z.number(), from: z.string(), smtp }))
  },
  'settings isoconf': () => definitionView({}),
  'hostless isoconf': () => definitionView({ withHost: false }),
  'overridden isoconf': () => definitionView({ withOverrides: true }),
  'extended isoconf': () => definitionView({ withOverrides: true, extended: true }),
  'with isoconf': () => {
    const config = new (isoconf().Config)()
    return (n) => config.with({ s1: { g2: { k0: n } } }).get('s1.g2.k0') === n
  },
  'load isoconf': () => {
    const { Config, Snapshot } = isoconf()
    return () => new Config({ snapshot: new Snapshot() }).get('s1.g2.k0') === 121
  },
}

const once = OPERATIONS[process.argv[2]]()

function batch(size) {
  let right = 0
  const start = process.hrtime.bigint()
  for (let n = 0; n < size; n++) if (once(n)) right++
  const took = Number(process.hrtime.bigint() - start)
  strictEqual(right, size)
  return took
}

// Growing the batch to 100 ms also warms the code up.
let size = 1
while (batch(size) < 1e8) size *= 2
console.log(batch(size) / size)
