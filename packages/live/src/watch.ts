import {
  type Checks,
  checkOptions,
  type DefaultsOnly,
  type Inferred,
  isFilePath,
  type TypedLayers,
} from '@isoconf/core'
import { absolute, CONFIG_CHECKS, type ConfigOptions, rootOf } from '@isoconf/node'
import { Live } from './live.js'

/** The options of `Config.load`, and three more. There is no `snapshot`: each reload reads the disk afresh. */
export interface WatchOptions<T = unknown, Input = T> extends Omit<ConfigOptions<T, Input>, 'snapshot'> {
  /** A JSON file of overrides, above all other layers, which `set` and `reset` write. It need not exist yet. */
  readonly runtimeFile?: string | URL | undefined
  /** Reads the files every so many milliseconds (`true`: 1000) instead of asking the system. For network disks. */
  readonly poll?: boolean | number | undefined
  /** Milliseconds that a changed file or source must rest: 100. A file that looks cut short rests ten times that. */
  readonly settle?: number | undefined
}

const HOUR = 3_600_000
const isWait = (value: unknown): boolean => typeof value === 'number' && value >= 0 && value <= HOUR

/**
 * Loads a configuration and follows its files and sources. It rejects if the first load fails, and keeps the process
 * alive until `close`.
 *
 * @example
 * const live = await watch({ schema, runtimeFile: 'state/runtime.json' })
 * live.onChange('log.level', (level) => logger.setLevel(level))
 * live.current.get('features.search')
 */
export function watch<T, Input, const Defaults>(
  options: WatchOptions<T, Input> & DefaultsOnly<T, Defaults>,
): Promise<Live<Inferred<T, Defaults>, Input>>
/** Loads a configuration and follows its files and sources, typed by a schema or a type argument. */
export function watch<T = unknown, Input = T, const Defaults = object, const Overridden = object>(
  options?: WatchOptions<T, Input> & TypedLayers<Input, Defaults, Overridden>,
): Promise<Live<T, Input>>
export async function watch(options: WatchOptions = {}): Promise<Live> {
  const { snapshot: _, ...shared } = CONFIG_CHECKS
  checkOptions('watch()', options, {
    ...shared,
    runtimeFile: ['a path or a file URL', (value) => value !== '' && isFilePath(value)],
    poll: [
      'true, false or milliseconds, from 1 up to an hour',
      (value) => typeof value === 'boolean' || (isWait(value) && value !== 0),
    ],
    settle: ['milliseconds, up to an hour', isWait],
  } satisfies Checks)
  const { runtimeFile, poll, settle = 100, ...rest } = options
  return Live.open(rest as ConfigOptions, {
    runtimeFile: runtimeFile === undefined ? undefined : absolute(runtimeFile, rootOf(rest)),
    poll: poll === true ? 1000 : poll || undefined,
    settle,
  })
}
