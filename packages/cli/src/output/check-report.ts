import { describeOrigin, type Origin } from '@isoconf/core'
import type { Problem } from '../project/collect-problems.js'
import type { CheckFinding } from '../project/findings.js'
import type { Verdict } from '../project/verdicts.js'
import { annotation } from './github.js'
import { inert, note, paint, printable, writeLines } from './terminal.js'

const COLOURS = { error: 'red', warning: 'yellow', finding: 'yellow', unset: 'cyan' } as const

/** One line under an environment's heading. */
interface Item {
  readonly label: keyof typeof COLOURS
  readonly text: string
  readonly origin?: Origin | undefined
  /** Set for what is only counted, unless `--verbose` asks for it. */
  readonly counted?: 'repeat' | 'optional' | undefined
}

interface ReportFlags {
  readonly verbose?: boolean
  readonly strict?: boolean
}

/** Writes what `check` found. What an earlier environment had too is not listed again, unless it is an error. */
export function writeReport(verdicts: readonly Verdict[], others: readonly Problem[], flags: ReportFlags): void {
  const sections = verdicts.map((verdict) => ({ name: verdict.env, ok: verdict.ok, items: itemsOf(verdict, flags) }))
  if (others.length > 0) sections.push({ name: 'other files', ok: false, items: others.map(errorItem) })
  const seen = new Map<string, Item>()
  for (const { name, ok, items } of sections) {
    const listed = items.filter(({ counted }) => flags.verbose || !counted)
    const fresh = listed.filter(({ label, text }) => label === 'error' || !seen.has(text))
    writeLines([
      `${paint('bold', inert(name))}: ${ok ? paint('green', 'ok') : paint('red', 'failed')}`,
      ...fresh.map(({ label, text }) => `  ${paint(COLOURS[label], label.padEnd(7))}  ${printable(inert(text))}`),
      ...(fresh.length < listed.length
        ? [paint('dim', `  also     ${listed.length - fresh.length} listed above`)]
        : []),
    ])
    for (const item of items) seen.set(item.text, item)
  }
  const all = [...seen.values()]
  if (process.env.GITHUB_ACTIONS === 'true') {
    const shown = all.filter(({ label, counted }) => label !== 'unset' && !counted)
    writeLines(
      shown.map(({ label, text, origin }) => annotation(label === 'error' ? 'error' : 'warning', text, origin)),
    )
  }
  const count = (kind: Item['counted'], what: string): string[] => {
    const { length } = all.filter(({ counted }) => counted === kind)
    return length === 0 ? [] : [`${length} ${what}${length === 1 ? '' : 's'}`]
  }
  const counts = [...count('optional', 'unset optional variable'), ...count('repeat', 'repeated value')]
  if (counts.length > 0 && !flags.verbose) note(`Not listed: ${counts.join(' and ')}. To see them, add --verbose.`)
}

function errorItem({ message, origin }: Problem): Item {
  return { label: 'error', text: message, origin }
}

function itemsOf({ errors, warnings, findings, unset }: Verdict, { strict }: ReportFlags): Item[] {
  const findingItem = (finding: CheckFinding): Item => ({
    label: 'finding',
    text: [describeOrigin(finding.origin), finding.path, finding.message].filter(Boolean).join(': '),
    origin: finding.origin,
    // What fails the check is always listed.
    counted: finding.isRepeat && (finding.harmless || !strict) ? 'repeat' : undefined,
  })
  return [
    ...errors.map(errorItem),
    ...warnings.map((text): Item => ({ label: 'warning', text })),
    ...findings.map(findingItem),
    ...unset.map(
      ({ variable, path, required }): Item => ({
        label: 'unset',
        text: `${variable}, ${required ? 'required' : 'optional'} for ${path}`,
        counted: required ? undefined : 'optional',
      }),
    ),
  ]
}
