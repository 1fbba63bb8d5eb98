import type { Origin } from '../errors/origin.js'
import { nearest } from '../errors/suggest.js'
import { contributions, originOf, winnerOrigin } from '../layers/contribution.js'
import { isError } from '../layers/pipeline.js'
import { EMPTY_STACK, layersOf, pushEach } from '../layers/stack.js'
import type { Diagnostic, State } from '../layers/state.js'
import { runNow } from '../layers/steps.js'
import { diagnostic } from '../load/diagnostics.js'
import { secrecyOf } from '../secrets/secrecy.js'
import { shapesAt, shapesBelow, transformedAt, wantedByLibrary } from '../shape/shapes-at.js'
import { formatPath, type Keys, lookUp, pathId, ROOT, startsWith, valueAt } from '../tree/path.js'
import { sameValue } from '../tree/same-value.js'
import { isPlain } from '../tree/tree.js'
import { walk } from '../tree/walk.js'
import { isRead } from '../validate/unused-variables.js'
import { validate } from '../validate/validate.js'
import type { Finding } from '../view/report-types.js'
import { findLostSpellings } from './lost-spellings.js'
import { describe, type Report } from './report.js'

/** The public kind of each finding. */
const KINDS: Readonly<Record<string, Finding['kind']>> = {
  dropped: 'unknown-key',
  'no-default': 'unknown-key',
  'unmatched-version': 'unmatched-version',
  repeat: 'redundant-override',
  'hidden-by-nested': 'redundant-override',
  outranked: 'redundant-override',
  'lost-spelling': 'lost-spelling',
  'lost-backslash': 'lost-spelling',
  'text-over-default': 'wrong-type',
}

export function audit(state: State, under: Keys): readonly Finding[] {
  return Object.freeze(auditReports(state, under).map(findingOf))
}

export function findingOf({ diagnostic, path, message, origin }: Report): Finding {
  return Object.freeze({ kind: KINDS[diagnostic.kind] as Finding['kind'], path, message, origin: origin as Origin })
}

/** What `audit()` finds at or below a path, with the diagnostics behind it. */
export function auditReports(state: State, under: Keys): Report[] {
  const reports = new Map<string, Report>()
  const add = (of: State, diagnostics: readonly Diagnostic[]): void => {
    for (const each of diagnostics) {
      const keys = [...of.rules.base, ...each.keys]
      if (!each.origin || !startsWith(keys, [...state.rules.base, ...under])) continue
      reports.set(JSON.stringify([KINDS[each.kind], keys, each.origin]), describe(of, each))
    }
  }
  const app = state.modules?.app ?? state
  const modules = state.modules?.all() ?? []
  const sections = modules.flatMap((module) => module.state.rules.outer?.sections ?? [])
  const unmatched = app.rules.outer ? [] : findUnmatchedVersions(app, modules, sections)
  add(app, [
    ...unmatched,
    ...findDropped(app, [...sections, ...unmatched.map(({ keys }) => keys)]),
    ...findRepeats(app),
  ])
  for (const module of modules) {
    // A key in a section that several versions share is fine if one of them has it.
    const others = modules.filter((other) => other !== module && other.name === module.name)
    const counts = ({ kind, keys }: Diagnostic): boolean =>
      KINDS[kind] !== 'unknown-key' || !others.some((other) => hasKey(other.state, keys))
    const found = [...findDropped(validated(module.state), []), ...module.findings()]
    add(module.state, [...found.filter(counts), ...findRepeats(module.state)])
  }
  for (const each of [app, ...modules.map((module) => module.state)])
    add(each, [...findLostSpellings(each), ...(each.rules.platform?.audit?.(each) ?? [])])
  return [...reports.values()]
}

/** A library may be invalid until a call gives it more. It then has no `values`, and only its schema's keys are used. */
function validated(draft: State): State {
  try {
    const state = draft.rules.schema ? runNow(validate(draft, { canWait: false })) : draft
    if (!state.diagnostics.some(isError)) return state
  } catch {} // making a view reports it
  return { ...draft, values: undefined }
}

/** `spared` are the sections of modules, which read them whether or not the application's schema keeps them. */
function findDropped(state: State, spared: readonly Keys[]): Diagnostic[] {
  const { schema } = state.rules
  const found: Diagnostic[] = []
  if (!schema) return found
  walk(state.resolved, ROOT, (node, keys) => {
    if (state.facts.raws.has(node) || (keys.length > 0 && secrecyOf(state).hides(keys, node))) return false
    if (!isPlain(node)) return true
    const shapes = shapesAt(schema, keys)
    const objects = shapes.filter((def) => def.type === 'object')
    const output = valueAt(state.values, keys)
    if (objects.length === 0 && (shapes.length > 0 || !isPlain(output))) return true
    const declared = objects.length > 0 ? objects.flatMap((def) => def.keys ?? []) : Object.keys(output as object)
    const transformed = state.values === undefined || !isPlain(output) || transformedAt(schema, keys) !== undefined
    for (const key of Object.keys(node)) {
      const at = [...keys, key]
      const kept =
        transformed && objects.length > 0
          ? shapesBelow(shapes, key).length > 0
          : valueAt(state.values, at) !== undefined
      if (kept || spared.some((section) => startsWith(section, at))) continue
      if (objects.length === 1 && declared.includes(key)) continue
      const meant = nearest(key, declared)
      const data = { meant: meant ? [...keys, meant] : undefined, isRead: isRead(state, at) }
      found.push(diagnostic('dropped', at, data, winnerOrigin(state.stack, at)))
    }
    return true
  })
  return found
}

function findUnmatchedVersions(
  app: State,
  modules: readonly { name: string; version: string | undefined }[],
  sections: readonly Keys[],
): Diagnostic[] {
  const matched = new Set(sections.map(pathId))
  const found: Diagnostic[] = []
  walk(app.resolved, ROOT, (node, keys) => {
    if (!isPlain(node) || matched.has(pathId(keys)) || secrecyOf(app).hides(keys, node)) return false
    const colon = keys.at(-1)?.includes(':') ? formatPath(keys).lastIndexOf(':') : -1
    if (colon < 0) return true
    const [name, version] = [formatPath(keys).slice(0, colon), formatPath(keys).slice(colon + 1)]
    const meant = modules.some((module) => module.name === name)
      ? name
      : nearest(
          name,
          modules.map((module) => module.name),
        )
    // `localhost:8080` and `images."redis:7"` are ordinary keys.
    if (meant === undefined && (keys.length > 1 || !/^\d{1,2}(\.\d+){0,2}$/.test(version))) return true
    const versions = modules.filter((module) => module.name === meant).map((module) => module.version ?? 'no version')
    found.push(diagnostic('unmatched-version', keys, { name, meant, versions }, winnerOrigin(app.stack, keys)))
    return false
  })
  return found
}

function findRepeats(state: State): Diagnostic[] {
  const found: Diagnostic[] = []
  pushEach(EMPTY_STACK, layersOf(state.stack), (layer, below) => {
    walk(layer.value, ROOT, (value, inner) => {
      const keys = [...layer.at.map(String), ...inner]
      const nested = keys.at(-1)?.includes('.') && lookUp(state.resolved, formatPath(keys))
      if (nested && nested.keys.length > keys.length) {
        found.push(diagnostic('hidden-by-nested', keys, undefined, layer.origin(inner)))
        return false
      }
      if (isPlain(value)) return true
      if (sameValue(value, valueAt(below, keys))) {
        // One instance cannot tell whether the repeat may go: in another, it may undo a file that is not read here.
        const all = [...contributions(state.stack, keys)]
        const lower = all[all.findIndex((each) => each.layer === layer) + 1]
        found.push(diagnostic('repeat', keys, { below: lower && originOf(lower) }, layer.origin(inner)))
      }
      return false
    })
    return layer
  })
  return found
}

/** Whether a module's schema has a key, or its defaults, which are its lowest layer. */
function hasKey({ rules, stack }: State, keys: Keys): boolean {
  return wantedByLibrary({ schema: rules.schema, defaults: layersOf(stack)[0]?.value }, keys).length > 0
}
