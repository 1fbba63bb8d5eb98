// Does one kind of work at one size, again and again, and prints the nanoseconds of a run.
const { strictEqual } = require('node:assert')
const fs = require('node:fs')
const { Config, defer, defineModule } = require('isoconf')
const { setting, z } = require('isoconf/schema')
const { envVars, flags } = require('isoconf/sources')

const SEALED = { dirs: [], vars: {}, argv: [], hostname: '' }
const list = (n, make) => Array.from({ length: n }, (_, i) => make(i))
const keyed = (n, make, name = (i) => `k${i}`) => Object.fromEntries(list(n, (i) => [name(i), make(i)]))
const configOf = (options) => new Config({ ...SEALED, ...options })
const prefixed = { sources: [envVars({ prefix: 'APP' })] }

/** Options with a variable mapped to each of `n` keys. */
function mapped(n, make = (name) => name) {
  const dirs = fs.mkdtempSync('scaling-')
  fs.writeFileSync(`${dirs}/custom-environment-variables.json`, JSON.stringify(keyed(n, (i) => make(`V${i}`))))
  return { dirs, vars: keyed(n, String, (i) => `V${i}`) }
}

function issuesOf(options) {
  try {
    configOf(options)
  } catch (error) {
    return error.issues.length
  }
}

/** Each sets up for a size `n`, and gives the work. The work must come to `n`. */
const WORK = {
  'Mapped variables under a zod schema'(n) {
    const options = { ...mapped(n), schema: z.object(keyed(n, () => z.number())) }
    return () => configOf(options).get(`k${n - 1}`) + 1
  },
  'Mapped variables, each explained, with a dump and an audit'(n) {
    const options = mapped(n)
    return () => {
      const config = configOf(options)
      JSON.stringify([config, config.layers, config.audit()])
      return list(n, (i) => config.explain(`k${i}`).origin.variable === `V${i}`).filter(Boolean).length
    }
  },
  'Prefixed variables under a zod schema'(n) {
    const options = {
      ...prefixed,
      vars: keyed(n, String, (i) => `APP_K${i}`),
      schema: z.object(keyed(n, () => z.number())),
    }
    return () => configOf(options).get(`k${n - 1}`) + 1
  },
  'Declared variables, read from a new schema and made public'(n) {
    const vars = keyed(n, String, (i) => `V${i}`)
    const members = keyed(n, (i) => setting(z.number(), { variable: `V${i}`, deprecated: `OLD${i}`, public: true }))
    return () => configOf({ vars, schema: z.object(members) }).toPublic()[`k${n - 1}`] + 1
  },
  'Declared variables that are missing'(n) {
    const schema = z.object(keyed(n, (i) => setting(z.number(), { variable: `V${i}` })))
    return () => issuesOf({ schema })
  },
  Flags(n) {
    const options = { sources: [flags()], argv: list(n, (i) => `--k${i}=${i}`), defaults: keyed(n, () => 0) }
    return () => configOf(options).get(`k${n - 1}`) + 1
  },
  'Variables that each set an element of one list'(n) {
    const options = {
      ...prefixed,
      vars: keyed(n, String, (i) => `APP_LIST__${i}`),
      defaults: { list: list(n, () => 0) },
    }
    return () => configOf(options).get(`list.${n - 1}`) + 1
  },
  'Variables that each set an element of another list'(n) {
    const options = { ...prefixed, vars: keyed(n, String, (i) => `APP_K${i}__0`), defaults: keyed(n, () => [0]) }
    return () => configOf(options).get(`k${n - 1}.0`) + 1
  },
  'Layers from one source'(n) {
    const source = { name: 'many', load: () => list(n, (i) => ({ values: { [`k${i}`]: i } })) }
    return () => configOf({ sources: [source] }).get(`k${n - 1}`) + 1
  },
  'Top-level deferred values'(n) {
    const defaults = { base: keyed(n, (i) => i), ...keyed(n, (i) => defer((config) => config.base[`k${i}`] + 1)) }
    return () => configOf({ defaults }).get(`k${n - 1}`)
  },
  'Top-level async deferred values, and then `with`'(n) {
    const plusOne = defer(async (config) => config.base + 1)
    const defaults = { base: n - 1, other: 0, ...keyed(n, () => plusOne) }
    return async () => (await Config.load({ ...SEALED, defaults })).with({ other: 1 }).get('k1')
  },
  References(n) {
    const defaults = { base: n, ...keyed(n, () => '${self.base}') }
    return () => configOf({ defaults, interpolate: true }).get('k1')
  },
  'Missing schema sections'(n) {
    const schema = z.object(keyed(n, () => z.object({ port: z.number() })))
    const options = { ...mapped(n, (name) => ({ port: name })), vars: {}, schema }
    return () => issuesOf(options)
  },
  'Wrong values under a schema'(n) {
    const options = { defaults: keyed(n, String), schema: z.object(keyed(n, () => z.number())) }
    return () => issuesOf(options)
  },
  'Keys that a schema drops, audited'(n) {
    const options = { defaults: keyed(n, (i) => i), schema: z.object({}) }
    return () => configOf(options).audit().length
  },
  '`setModuleDefaults` again and again, with a function'(n) {
    return () => {
      const config = configOf({})
      const register = () =>
        config
          .setModuleDefaults('mailer', { one: 1, log() {} })
          .getConfig()
          .get('one')
      return list(n, register).reduce((sum, one) => sum + one)
    }
  },
  '`setModuleDefaults` for different modules'(n) {
    const defaults = keyed(n, (i) => ({ port: i }))
    return () => {
      const config = configOf({ defaults })
      for (let i = 0; i < n; i++) config.setModuleDefaults(`k${i}`, { retries: 1 }).getConfig()
      JSON.stringify(config)
      return config.get(`k${n - 1}.port`) + config.get('k0.retries')
    }
  },
  'Libraries, each with a section and a variable'(n) {
    const name = (i) => `lib${i}x`
    const options = {
      ...prefixed,
      defaults: keyed(n, () => ({ port: 1 }), name),
      vars: keyed(
        n,
        () => '1',
        (i) => `APP_LIB${i}X_MAX_SIZE`,
      ),
    }
    return () => {
      const config = configOf(options)
      const sizeOf = (i) =>
        config.getModuleConfig(defineModule({ name: name(i), defaults: { port: 0, maxSize: 0 } })).get('maxSize')
      return list(n, sizeOf).reduce((sum, one) => sum + one)
    }
  },
}

async function main(name, size) {
  if (!name) return Object.keys(WORK)
  const work = WORK[name](Number(size))
  const times = []
  // The first half of the runs warms the code up.
  for (const end = Date.now() + 600; times.length < 10 || Date.now() < end; ) {
    const start = process.hrtime.bigint()
    strictEqual(await work(), Number(size))
    times.push(Number(process.hrtime.bigint() - start))
  }
  // The mean, since a median would leave garbage collection out of the short runs alone.
  const warm = times.slice(times.length >> 1)
  return warm.reduce((sum, time) => sum + time) / warm.length
}

main(...process.argv.slice(2)).then((result) => console.log(JSON.stringify(result)))
