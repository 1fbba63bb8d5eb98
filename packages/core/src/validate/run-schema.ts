import { ConfigError } from '../errors/config-error.js'
import { loadSecrets } from '../late.js'
import type { Schema, SchemaResult } from '../layers/standard-schema.js'
import type { State } from '../layers/state.js'
import { abandon, asyncRequired, isThenable, type Steps } from '../layers/steps.js'
import type { Keys } from '../tree/path.js'
import type { Prepared } from './zod-outputs.js'

/** Runs a schema once, on the value at `at` in a state. */
export function* runSchema({ schema, input }: Prepared, canWait: boolean, state: State, at: Keys): Steps<SchemaResult> {
  const keys = [...state.rules.base, ...at]
  const subject = keys.length > 0 ? `The schema of ${keys.join('.')}` : 'The schema'
  let result: SchemaResult | Promise<SchemaResult>
  try {
    result = start(schema, input, canWait)
    if (isThenable(result) && canWait) return (yield result) as SchemaResult
  } catch (error) {
    const { message: said, constructor: kind } = Object(error)
    if (kind.name === '$ZodAsyncError' || /^Async\w* \w+ encountered during synchronous/.test(said))
      throw asyncRequired(subject)
    if (/(\._parse\w*|\['?"?~run'?"?\]|\.~run) is not a function|expected a Zod schema|reading 'run'/.test(said))
      throw mixedLibraries(subject, keys)
    // Errors such as JSON.parse's quote a part of their input, which no search for whole secrets would find.
    const { safeCause, secrecyOf } = loadSecrets()
    const cause = safeCause(error, (message) =>
      secrecyOf(state)
        .scrub(message)
        .replace(/["'`].*["'`]/s, '...'),
    )
    const message = `${subject} threw ${cause.name}: ${cause.message}. A transform or refinement should report an issue.`
    throw new ConfigError('VALIDATION', message, { cause, issues: [{ path: keys.join('.'), message }] })
  }
  if (!isThenable(result)) return result
  abandon(result)
  throw asyncRequired(subject)
}

function mixedLibraries(subject: string, keys: Keys): ConfigError {
  const message = `${subject} mixes parts of zod 4 with parts of zod 3 or of another library. port(), duration(), bytes() and secret() are zod 4. Build the whole schema with the z of isoconf/schema, or without those four.`
  return new ConfigError('VALIDATION', message, { issues: [{ path: keys.join('.'), message }] })
}

interface ZodMethods {
  safeParse?(input: unknown, how: object): ZodResult
  safeParseAsync?(input: unknown, how: object): Promise<ZodResult>
}
type ZodResult = { success: true; data: unknown } | { success: false; error: Extract<SchemaResult, { issues: object }> }

const hasPassed = new WeakSet<Schema>()

/**
 * zod's `~standard.validate` tries without waiting and, on any throw, starts over asynchronously. That runs
 * transforms twice and makes a throwing one look asynchronous, so its own two methods are used instead.
 */
function start(schema: Schema & ZodMethods, input: unknown, canWait: boolean): SchemaResult | Promise<SchemaResult> {
  if (schema['~standard'].vendor !== 'zod' || !schema.safeParse || !schema.safeParseAsync) {
    return schema['~standard'].validate(input)
  }
  const toResult = (result: ZodResult): SchemaResult => {
    if (result.success) hasPassed.add(schema)
    return result.success ? { value: result.data } : { issues: result.error.issues }
  }
  // zod 4 compiles each object schema when it first runs. That pays off only for one that runs again after a start.
  const how = hasPassed.has(schema) ? {} : { jitless: true }
  return canWait ? schema.safeParseAsync(input, how).then(toResult) : toResult(schema.safeParse(input, how))
}
