import type { ConfigError } from '../errors/config-error.js'
import type { Origin } from '../errors/origin.js'
import type { SchemaIssue } from '../layers/standard-schema.js'
import type { Diagnostic } from '../layers/state.js'
import type { Severity } from '../layers/warnings.js'
import type { Keys } from '../tree/path.js'

/** All that can be found, with the data that the reporter needs to word it. */
export interface Kinds {
  /** A deferred value or a reference failed. It has an error already, since that was thrown through the user's code. */
  failed: { readonly error: ConfigError }
  invalid: { readonly issue: SchemaIssue; readonly value: unknown }
  missing: { readonly issue: SchemaIssue }
  /** A strict schema has no such key. */
  'refused-key': undefined
  /** Something would take the place of a secret that a packed snapshot left out. */
  'stand-in': { readonly by: 'default' | 'elements' } | { readonly by: 'reader'; readonly reader: Keys }

  /** `from` tells a number in a file, one that was read from text, and one that the schema made of text. */
  rounded: { readonly written: string; readonly from: 'file' | 'text' | 'schema' }
  ciphertext: { readonly tool: 'SOPS' | 'dotenvx'; readonly paths: readonly Keys[] }
  quoted: { readonly text: string; readonly isSplit: boolean }
  'false-as-text': { readonly text: string }
  /** The schema refused a variable, and used its fallback. */
  fallback: undefined
  /** The schema refused a section's default beside what was set in it. */
  'default-dropped': undefined
  /** The schema drops a variable, or a key of a local file. */
  unused: { readonly meant?: Keys | undefined; readonly isUnreadable?: boolean; readonly mayBeLibrary?: boolean }
  'text-over-default': {
    readonly text: string
    readonly type: string
    readonly from: 'mapping' | 'computed' | 'written'
  }
  deprecated: { readonly newName: string }
  /** `owner` is the library that renamed it, if it is not the application. */
  'old-name': { readonly owner: string | undefined; readonly to: Keys }
  /** It is inside a computed value, so nothing moved it. */
  'lost-old-name': { readonly to: Keys }
  /** The application computed `reader` from a setting for which the library gets another value. */
  'stale-read': { readonly reader: Keys }

  // The findings of `audit()`.
  dropped: { readonly meant?: Keys | undefined; readonly isRead: boolean }
  'no-default': { readonly meant?: Keys | undefined; readonly library: string }
  'unmatched-version': {
    readonly name: string
    readonly meant?: string | undefined
    readonly versions: readonly string[]
  }
  repeat: { readonly below?: Origin | undefined }
  'hidden-by-nested': undefined
  outranked: { readonly library: string; readonly by: Origin }
  'lost-spelling': { readonly written: string; readonly value: number }
  /** `doubled` is the text as it should be written, unless it is secret. */
  'lost-backslash': { readonly doubled: string | undefined }
}

const SEVERITIES: Readonly<Partial<Record<keyof Kinds, Severity>>> = {
  failed: 'error',
  invalid: 'error',
  missing: 'error',
  'refused-key': 'error',
  'stand-in': 'error',
  ciphertext: 'strict',
}

export function diagnostic<Kind extends keyof Kinds>(
  kind: Kind,
  keys: Keys,
  data: Kinds[Kind],
  origin?: Origin,
): Diagnostic {
  return { kind, keys, severity: SEVERITIES[kind] ?? 'warning', data, origin }
}

export function isKind<Kind extends keyof Kinds>(
  found: Diagnostic,
  kind: Kind,
): found is Diagnostic<Kind, Kinds[Kind]> {
  return found.kind === kind
}
