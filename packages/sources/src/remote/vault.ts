import {
  type Check,
  type Checks,
  ConfigError,
  isFilePath,
  isFunction,
  isPlain,
  isString,
  type Source,
  STRING,
  type Tree,
} from '@isoconf/core'
import { namedLayers } from '../names/named-layers.js'
import { TEXT } from '../option-checks.js'
import { isHttpUrl, type RequestOptions, requestChecks, requireOptions } from './options.js'
import { Polled } from './polled.js'
import { keysAt, settingsOfSecret } from './store-settings.js'
import { accessOf } from './vault-access.js'
import { pinned } from './vault-files.js'
import { type Connect, Keeper } from './vault-keeper.js'
import type { VaultAuth } from './vault-login.js'
import { comparable, readSecret, type Secret } from './vault-read.js'
import { tokensOf } from './vault-token.js'

/** The options of `vault`. Give at most one of `token`, `tokenFile` and `auth`. */
export interface VaultOptions extends RequestOptions {
  /** The mount and the secret: `secret/app`, or the API's `secret/data/app`. */
  readonly path: string
  /** By default `VAULT_AGENT_ADDR`, else `VAULT_ADDR`. There is no other default. */
  readonly address?: string | URL | undefined
  /** By default `VAULT_TOKEN`, else the file `~/.vault-token`. A function is asked once, and again after a 403. */
  readonly token?: string | (() => string | Promise<string>) | undefined
  /** A file that holds the token, such as Vault Agent's sink. It is read afresh each time. */
  readonly tokenFile?: string | URL | undefined
  /** Logs in, and does so again when the token cannot be renewed. */
  readonly auth?: VaultAuth | undefined
  /** By default `VAULT_NAMESPACE`. */
  readonly namespace?: string | undefined
}

const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean)
const isPath = (value: unknown, least: number): boolean =>
  isString(value) && segmentsOf(value).length >= least && !segmentsOf(value).some((each) => /^\.\.?$/.test(each))

const FILE: Check = ['a path or a file URL', (value) => value !== '' && isFilePath(value)]
const MOUNT: Check = ["a path, such as 'approle', with no . or .. in it", (value) => isPath(value, 1)]

const checks = (): Checks => ({
  path: ["a mount and a secret, such as 'secret/app', with no . or .. in it", (value) => isPath(value, 2)],
  address: ['an http or https URL', (value) => isHttpUrl(value) || /^unix:\/\/./.test(String(value))],
  token: ['a string or a function', (value) => isString(value) || isFunction(value)],
  tokenFile: FILE,
  auth: [
    "an object whose method is 'approle' or 'kubernetes'",
    (value) => isPlain(value) && (value.method === 'approle' || value.method === 'kubernetes'),
  ],
  namespace: STRING,
  ...requestChecks(),
})

export function vault(given: VaultOptions): Source {
  checkVaultOptions(given)
  const options = { ...given, tokenFile: given.tokenFile ? pinned(given.tokenFile) : undefined }
  const path = segmentsOf(options.path).join('/')
  const name = `vault:${path}`
  const polled = new Polled<Tree>()
  /** By the signal of a `watch`, which is the same for all its loads. */
  const keepers = new WeakMap<AbortSignal, Keeper>()
  /** Polls get no variables, so they read as the latest load did. */
  let poll: (signal: AbortSignal) => Promise<Secret>

  return {
    name,
    optional: options.optional,
    async load(context) {
      const { signal, following } = context
      const connect: Connect = () => {
        const access = accessOf(options, context.vars, name)
        return { access, tokens: tokensOf(options, access, context) }
      }
      const read = async (stop: AbortSignal | undefined): Promise<Secret> => {
        const { access, tokens } = connect()
        return readSecret(path, access, tokens, stop)
      }
      const keeper = signal && following && (keepers.get(signal) ?? new Keeper(path, options.poll, following, signal))
      if (keeper) keepers.set(signal, keeper)
      // A load outside `watch` leaves the polls of one as they are.
      if (keeper || !poll) poll = keeper ? (stop) => keeper.poll(stop) : read
      const reading = keeper ? keeper.load(connect, context.occasion) : read(signal)
      await polled.read(reading.then(comparable))
      const { data, lease } = await reading
      if (lease && !(keeper && lease.seconds > 0)) context.warn(leaseWarning(name, lease.seconds), true)
      return namedLayers(context, (known) => settingsOfSecret(known, keysAt(known, options.at), data, name))
    },
    watch: polled.watcher((signal) => poll(signal).then(comparable), options.poll),
  }
}

function leaseWarning(name: string, seconds: number): string {
  const fate =
    seconds > 0
      ? `its lease of ${seconds} seconds is not renewed. To keep such credentials valid, use watch() from isoconf/live, in Node.js.`
      : 'Vault does not say how long it lasts. If it can expire, have Vault Agent write it to a file.'
  return `The source "${name}" is not a KV secret, so it is read once and never polled, and ${fate}`
}

function checkVaultOptions(options: VaultOptions): void {
  requireOptions('vault()', options, checks(), ['path'])
  const { auth } = options
  const [first, second] = (['token', 'tokenFile', 'auth'] as const).filter((name) => options[name] !== undefined)
  if (second) throw new ConfigError('INVALID_OPTION', `vault() takes "${first}" or "${second}", not both. Remove one.`)
  if (!auth) return
  const inputs: Checks = auth.method === 'approle' ? { roleId: TEXT, secretId: TEXT } : { role: TEXT, tokenFile: FILE }
  const required = Object.keys(inputs).filter((name) => name !== 'tokenFile')
  requireOptions('vault({ auth })', auth, { method: TEXT, ...inputs, mount: MOUNT }, required)
}
