// Operations in a warm process, and how they grow with the size of the configuration.
import { interleave, table, target, time } from './report.js'

const LIBRARIES = ['isoconf', 'isoconf-node-config', 'node-config 5', 'node-config 3', 'convict', 'nconf']
const WORK = {
  get: ['`get`, 64 paths in turn', LIBRARIES],
  further: ['A further instance, and a read', ['isoconf', 'node-config 5']],
  module: ['A module view with a small override, and a read', ['isoconf', 'node-config 5']],
  schema: ['The same, with a zod schema', ['isoconf']],
  settings: ["A definition's `getConfig()`", ['isoconf']],
  overridden: ['The same with a small override, and a read', ['isoconf']],
  extended: ['The same, of an extension', ['isoconf']],
  hostless: ["A definition's `getConfig()` with no host", ['isoconf']],
  with: ['`with`, and a read', ['isoconf']],
}

export function warm({ run }) {
  const names = Object.entries(WORK).flatMap(([work, [, libraries]]) =>
    libraries.map((library) => `${work} ${library}`),
  )
  const medians = interleave(5, Object.fromEntries(names.map((name) => [name, () => run(['operation.cjs', name])])))
  const rows = Object.entries(WORK).map(([work, [label]]) => [
    label,
    ...LIBRARIES.map((library) => time(medians[`${work} ${library}`])),
  ])
  table('In a warm process', ['Work', ...LIBRARIES], rows)
  const of = (work) => medians[`${work} isoconf`] / medians[`${work} node-config 5`]
  return [
    target('`get`: of node-config 5', of('get'), 1 / 15),
    target('A further instance: of `Load.scan`', of('further'), 1 / 500),
    target('A module view: of `withModuleDefaults`', of('module'), 1 / 2000),
    target("A definition's `getConfig()`: of `get`", medians['settings isoconf'] / medians['get isoconf'], 5),
    target(
      "A definition's view with an override: of `withModuleDefaults`",
      medians['overridden isoconf'] / medians['module node-config 5'],
      1 / 2000,
    ),
    target("An extension's view: of a definition's", medians['extended isoconf'] / medians['overridden isoconf'], 1.2),
    target(
      'Drop-in, `get`: of the faster node-config',
      medians['get isoconf-node-config'] / Math.min(medians['get node-config 5'], medians['get node-config 3']),
      1,
    ),
  ]
}

export function growth({ run }) {
  const sizes = [2000, 20_000, 200_000]
  const labels = { load: 'Loading from a new snapshot', get: '`get`', module: 'A module view' }
  const cases = Object.keys(labels).flatMap((work) =>
    sizes.map((size) => [`${work} ${size}`, () => run(['operation.cjs', `${work} isoconf`], `json-${size}`)]),
  )
  const medians = interleave(5, Object.fromEntries(cases))
  const rows = Object.entries(labels).map(([work, label]) => [
    label,
    ...sizes.map((size) => time(medians[`${work} ${size}`])),
  ])
  table('Growth', ['Work', ...sizes.map((size) => `${size.toLocaleString('en')} keys`)], rows)
  const grown = (work) => medians[`${work} 200000`] / medians[`${work} 2000`]
  // The bounds leave room for noise and for caches; quadratic loading would give 100.
  return [
    target('Loading, for each key: 200,000 keys of 2,000', grown('load') / 100, 2),
    target('`get`: 200,000 keys of 2,000', grown('get'), 1.5),
    target('A module view: 200,000 keys of 2,000', grown('module'), 1.5),
  ]
}
