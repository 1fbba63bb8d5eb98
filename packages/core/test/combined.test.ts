// Generated cases that use many features at once. features-meet.test.ts has single inputs, with their exact results.
import { Config, ConfigError, defer, defineModule, replace, Snapshot } from '@isoconf/node/public'
import { folder, SEALED, writeFiles } from '@isoconf/node/test/fixtures'
import { envVars } from '@isoconf/sources/public'
import fc from 'fast-check'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod3'

// Every case has the section `lib.pool`, with `min`, `max` and a section `idle` that has those two again.
const SETTINGS = [['min'], ['max'], ['idle', 'min'], ['idle', 'max']]

// All inputs are below 100, and each transform adds to a digit of its own. So a value shows which ran, and how often.
const ADDS = { member: 100, idle: 1000, pool: 10_000 }
const DEFAULTS = { member: { min: 1, max: 90 }, idle: { min: 2, max: 20 }, pool: { min: 3, max: 30 } }

const ofZod = (z) => ({
  number: z.number(),
  object: z.object,
  optional: (schema) => schema.optional(),
  transform: (schema, change) => schema.transform(change),
  refine: (schema, rule, path) => schema.refine(rule, { path }),
  prefault: (schema, input) => (schema.prefault ? schema.prefault(input) : schema.default(input)),
})

/** `default` takes an output, and only zod 4 has one. `prefault` takes an input. */
const LIBRARIES = {
  'zod 4': { ...ofZod(z), default: (schema, output) => schema.default(output) },
  'zod 3': ofZod(z3),
  Valibot: {
    number: v.number(),
    object: v.object,
    optional: v.optional,
    transform: (schema, change) => v.pipe(schema, v.transform(change)),
    refine: (schema, rule, path) => v.pipe(schema, path.length > 0 ? v.forward(v.check(rule), path) : v.check(rule)),
    prefault: v.optional,
  },
}

const mostly = (usual, other) => fc.oneof({ weight: 3, arbitrary: usual }, other)
const sometimes = mostly(fc.constant(false), fc.constant(true))
const fallback = fc.constantFrom(undefined, 'default', 'default', 'prefault')

function cases(transforms) {
  const member = fc.record({ fallback, transforms })
  const rule = fc.constantFrom(undefined, [], ['min'], ['max'])
  const section = { min: member, max: member, fallback, transforms, rule }
  // A section that a file has takes no default, so most values come from above the files.
  const by = mostly(
    fc.constantFrom('mapped', 'envVars', 'overrides'),
    fc.constantFrom('file', 'defaults', 'deferred', 'reference'),
  )
  const given = fc.option(fc.record({ by, value: fc.constantFrom(5, 15, 45, 65) }), { freq: 2, nil: undefined })
  return fc.record({
    pool: fc.record({ ...section, idle: fc.record(section) }),
    given: fc.tuple(...SETTINGS.map(() => given)),
    /** Whether a deferred value outside the section copies `max`. */
    copies: sometimes,
  })
}

/** What the transforms at and below a section add to one of its settings. */
function addedTo(section, name, [key, inner]) {
  const below = inner ? addedTo(section.idle, 'idle', [inner]) : section[key].transforms ? ADDS.member : 0
  return below + (section.transforms ? ADDS[name] : 0)
}

const at = (tree, keys) => keys.reduce((node, key) => node?.[key], tree)

function treeOf(entries) {
  const tree = {}
  for (const [keys, value] of entries) {
    let node = tree
    for (const key of keys.slice(0, -1)) node = node[key] ??= {}
    node[keys.at(-1)] = value
  }
  return tree
}

function sectionSchema(s, section, name) {
  const settings = SETTINGS.filter((keys) => section.idle || keys.length === 1)
  const eachSetting = (valueFor) => treeOf(settings.map((keys) => [keys, valueFor(keys)]))
  const orElse = (schema, { fallback }, input, output) =>
    !fallback ? schema : fallback === 'default' && s.default ? s.default(schema, output) : s.prefault(schema, input)
  const added = (key) => (section[key].transforms ? ADDS.member : 0)
  const member = (key) => {
    const schema = added(key) ? s.transform(s.number, (value) => value + added(key)) : s.number
    return orElse(schema, section[key], DEFAULTS.member[key], DEFAULTS.member[key] + added(key))
  }

  const idle = section.idle && { idle: sectionSchema(s, section.idle, 'idle') }
  let schema = s.object({ min: member('min'), max: member('max'), ...idle })
  if (section.rule) schema = s.refine(schema, ({ min, max }) => min - added('min') <= max - added('max'), section.rule)
  if (section.transforms) schema = s.transform(schema, (value) => eachSetting((keys) => at(value, keys) + ADDS[name]))
  const input = eachSetting((keys) => DEFAULTS[name][keys.at(-1)])
  const output = eachSetting((keys) => at(input, keys) + addedTo(section, name, keys))
  return orElse(schema, section, input, output)
}

/** The schemas of a case, and the options that give its values. */
function build(s, { pool: section, given, copies }, dirs) {
  const settings = SETTINGS.flatMap((keys, index) => {
    const variable = `${given[index]?.by === 'envVars' ? 'APP_LIB__POOL__' : ''}${keys.join('__').toUpperCase()}`
    return given[index] ? [{ ...given[index], keys, variable }] : []
  })
  const written = (spellings, base = ['lib', 'pool']) =>
    treeOf(
      settings.filter(({ by }) => spellings[by]).map((each) => [[...base, ...each.keys], spellings[each.by](each)]),
    )
  const plain = ({ value }) => value
  writeFiles(dirs, {
    'default.json': written({ file: plain, reference: ({ variable }) => `\${${variable}}` }),
    'custom-environment-variables.json': written({ mapped: ({ variable }) => variable }),
  })
  const defaults = written({ defaults: plain, deferred: (each) => defer(() => each.value) })
  if (copies) defaults.copy = defer(({ lib }) => lib?.pool?.max && Number(lib.pool.max))
  const variables = settings.filter(({ by }) => ['reference', 'mapped', 'envVars'].includes(by))
  const vars = Object.fromEntries(variables.map(({ variable, value }) => [variable, `${value}`]))
  const sources = [envVars({ prefix: 'APP' })]
  const options = { ...SEALED, dirs, snapshot: new Snapshot(), defaults, vars, sources, interpolate: true }

  const pool = sectionSchema(s, section, 'pool')
  return {
    pool,
    schema: s.object({ lib: s.prefault(s.object({ pool }), {}), copy: s.optional(s.number) }),
    library: defineModule({ name: 'lib', defaults: {}, schema: s.object({ pool }), renamed: { old: 'pool' } }),
    variables,
    overridesAt: (...base) => written({ overrides: plain }, base),
    overrides: written({ overrides: plain }),
    load: (more) => new Config({ ...options, onWarning: () => {}, ...more }),
  }
}

const REFUSED = 'refused'

function orRefused(read) {
  try {
    return read()
  } catch (error) {
    if (error instanceof ConfigError && error.code === 'VALIDATION') return REFUSED
    throw error
  }
}

describe.each(Object.entries(LIBRARIES))('with %s', (name, s) => {
  /** `check` tells whether its case loaded. A property of cases that are all refused would hold for no reason. */
  function holds(runs, arbitrary, check) {
    const numRuns = name === 'zod 4' ? runs : Math.max(25, runs / 5)
    const dirs = folder()
    let loaded = 0
    const property = fc.property(arbitrary, (each) => {
      if (check(build(s, each, dirs), each)) loaded++
    })
    fc.assert(property, { numRuns })
    expect(loaded / numRuns).toBeGreaterThan(0.25)
  }

  test('with no transform, what loads passes its own schema', () => {
    holds(200, cases(fc.constant(false)), ({ load, schema, overrides }) => {
      const values = orRefused(() => load({ schema, overrides }).values)
      if (values === REFUSED) return false
      const { issues, value } = schema['~standard'].validate(values)
      expect(issues).toBeUndefined()
      expect(value).toEqual(values)
      if (values.copy !== undefined) expect(values.copy).toBe(values.lib.pool.max)
      return true
    })
  })

  test('each value is the one that was set, or a default, after each of its transforms ran once', () => {
    holds(200, cases(sometimes), ({ load, schema, overrides }, { pool, given }) => {
      const values = orRefused(() => load({ schema, overrides }).get('lib.pool'))
      if (values === REFUSED) return false
      const inputs = treeOf(SETTINGS.map((keys) => [keys, at(values, keys) - addedTo(pool, 'pool', keys)]))
      for (const [index, keys] of SETTINGS.entries()) {
        const defaults = Object.values(DEFAULTS).map((each) => each[keys.at(-1)])
        expect(given[index] ? [given[index].value] : defaults, keys.join('.')).toContain(at(inputs, keys))
      }
      if (pool.rule) expect(inputs.min).toBeLessThanOrEqual(inputs.max)
      if (pool.idle.rule) expect(inputs.idle.min).toBeLessThanOrEqual(inputs.idle.max)
      return true
    })
  })

  /**
   * Compares routes with a fresh load that has the overrides. A route is its start and a way to read from that. If the
   * start is refused, for want of an override that comes later, the route gives no answer.
   */
  function agrees(arbitrary, routesOf) {
    holds(70, arbitrary, (built) => {
      const { load, schema, overrides } = built
      const expected = orRefused(() => load({ schema, overrides }).get('lib.pool'))
      for (const [route, [start, read]] of Object.entries(routesOf(built))) {
        const from = orRefused(start)
        if (from === REFUSED) continue
        const answer = orRefused(() => read(from))
        expect(answer, route).toEqual(expected)
      }
      return expected !== REFUSED
    })
  }

  // The application's deferred values see neither a library's defaults nor those of a schema that `parse` is given.
  const withNoCopy = cases(sometimes).map((each) => ({ ...each, copies: false }))

  test('with agrees with a fresh load', () => {
    agrees(cases(sometimes), ({ load, schema, overrides, overridesAt }) => ({
      with: [() => load({ schema }), (config) => config.with(overrides).get('lib.pool')],
      'with, twice': [() => load({ schema }), (config) => config.with(overrides).with(overrides).get('lib.pool')],
      scope: [() => load({ schema }).scope('lib'), (lib) => lib.with(overridesAt('pool')).get('pool')],
    }))
  })

  test('parse agrees with get', () => {
    agrees(withNoCopy, ({ load, schema, pool, library, overrides }) => {
      const parse = (config) => config.parse('lib.pool', pool)
      return {
        'the same schema': [() => load({ schema, overrides }), parse],
        'no schema': [() => load({ overrides }), parse],
        'a listed library': [() => load({ modules: [library], overrides }), parse],
      }
    })
  })

  test("a library's view agrees with an application that has its schema", () => {
    agrees(withNoCopy, ({ load, library, overrides, overridesAt }) => {
      const modules = [library]
      const read = (options) => (host) => host.getModuleConfig(library, options).get('pool')
      const viewOf = (host) => host.getModuleConfig(library)
      return {
        'not listed': [() => load({ overrides }), read()],
        listed: [() => load({ modules, overrides }), read()],
        "the host's get": [() => [load({ modules, overrides })].find(viewOf), (host) => host.get('lib.pool')],
        "the host's with": [() => load({ modules }), (host) => read()(host.with(overrides))],
        'the options of a call': [load, read(overridesAt('pool'))],
        "the view's with": [() => viewOf(load()), (view) => view.with(overridesAt('pool')).get('pool')],
      }
    })
  })

  test('a renamed key agrees with its new name', () => {
    agrees(withNoCopy, ({ load, library, overridesAt }) => ({
      overrides: [
        () => load({ overrides: overridesAt('lib', 'old') }),
        (host) => host.getModuleConfig(library).get('pool'),
      ],
      'the options of a call': [load, (host) => host.getModuleConfig(library, overridesAt('old')).get('pool')],
      "the view's with": [() => load().getModuleConfig(library), (view) => view.with(overridesAt('old')).get('pool')],
    }))
  })

  test('under allowUnset, each value that is given is as it will be with the variables', () => {
    const waiting = fc.tuple(cases(sometimes), fc.nat(SETTINGS.length - 1), fc.constantFrom('reference', 'mapped'))
    const arbitrary = waiting.map(([each, index, by]) => {
      // An unset mapped variable leaves nothing out if a default stands in for it.
      const [key, inner] = SETTINGS[index]
      const bare = (part) => ({ ...part, fallback: undefined })
      const member = inner ? { ...each.pool.idle, [inner]: bare(each.pool.idle[inner]) } : each.pool[key]
      const pool = by === 'mapped' ? bare({ ...each.pool, [key]: bare(member) }) : each.pool
      const value = (inner ?? key) === 'min' ? 5 : 65
      return { ...each, pool, given: each.given.with(index, { by, value }), unset: SETTINGS[index] }
    })
    const check = ({ load, schema, library, overrides, variables }, { unset }) => {
      const others = variables.filter(({ keys }) => keys !== unset)
      const vars = Object.fromEntries(others.map(({ variable, value }) => [variable, `${value}`]))
      const starts = [
        (more) => load({ schema, overrides, ...more }),
        (more) => load({ modules: [library], overrides, ...more }).getModuleConfig(library),
      ]
      const loaded = starts.map((start, isLibrary) => {
        const full = orRefused(start)
        if (full === REFUSED) return false
        const partial = start({ vars, allowUnset: true })
        const base = isLibrary ? ['pool'] : ['lib', 'pool']
        expect(() => partial.get([...base, ...unset])).toThrow(expect.objectContaining({ code: 'MISSING_VARIABLE' }))
        for (const path of [['copy'], ...SETTINGS.map((keys) => [...base, ...keys])]) {
          if (partial.has(path)) expect(partial.get(path), path.join('.')).toBe(full.find(path))
        }
        return true
      })
      return loaded.every(Boolean)
    }
    holds(100, arbitrary, check)
  })
})

test("a section's default merges as the same values in a file would, with lists, nulls and replace", () => {
  const key = fc.constantFrom('a', 'b', 'c')
  const trees = (mayReplace) =>
    fc.letrec((tie) => ({
      tree: fc.dictionary(key, tie('member'), { maxKeys: 3, noNullPrototype: true }),
      member: mayReplace
        ? mostly(tie('value'), fc.option(tie('value'), { nil: undefined }).map(replace))
        : tie('value'),
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(1, 2, 'x', null),
        tie('tree'),
        fc.array(tie('value'), { maxLength: 3 }),
      ),
    })).tree
  const property = fc.property(trees(false), trees(true), trees(true), (fallback, first, second) => {
    const read = (options) =>
      new Config({ ...SEALED, ...options, overrides: { s: first } }).with({ s: second }).get('s')
    const expected = read({ defaults: { s: fallback } })
    expect(read({ schema: z.object({ s: z.looseObject({}).default(fallback) }) })).toEqual(expected)
    expect(read({ schema: v.object({ s: v.optional(v.looseObject({}), fallback) }) })).toEqual(expected)
  })
  fc.assert(property, { numRuns: 300 })
})
