import { child, isString } from '@isoconf/core'
import { type Access, headerText } from './vault-access.js'
import { callVault, isBusy, serverFailure } from './vault-api.js'
import { pinned, requireFile } from './vault-files.js'
import { Term } from './vault-term.js'
import { TimedOut, within } from './waiting.js'

/** How `vault` logs in. `mount` is where the method is enabled, by default its name. */
export type VaultAuth =
  | {
      readonly method: 'approle'
      readonly roleId: string
      readonly secretId: string
      readonly mount?: string | undefined
    }
  | {
      readonly method: 'kubernetes'
      readonly role: string
      /** By default the token of the pod's service account. It is read afresh for each login. */
      readonly tokenFile?: string | URL | undefined
      readonly mount?: string | undefined
    }

export interface Token {
  /** `undefined` where a proxy adds its own. */
  readonly text: string | undefined
  /** `undefined` for a token that was handed to us, until Vault has been asked about it. */
  term?: Term
}

/** Vault counts these for each role ID. By default it locks the role for all its users after five. */
export class SecretIdRefused extends Error {}

const SERVICE_ACCOUNT_TOKEN = '/var/run/secrets/kubernetes.io/serviceaccount/token'

export async function logIn(
  auth: VaultAuth,
  access: Access,
  root: string | undefined,
  signal: AbortSignal | undefined,
): Promise<Token> {
  const mount = (auth.mount ?? auth.method).replace(/^\/?(auth\/)?|\/$/g, '')
  const body: Record<string, string> =
    auth.method === 'approle'
      ? { role_id: auth.roleId.trim(), secret_id: auth.secretId.trim() }
      : {
          role: auth.role,
          jwt: requireFile(pinned(auth.tokenFile ?? SERVICE_ACCOUNT_TOKEN)(root), '"auth.tokenFile"').trim(),
        }
  const asked = Date.now()
  const answer = await callVault(`auth/${mount}/login`, access, { body, signal })
  const granted = child(answer.json, 'auth')
  const text = child(granted, 'client_token')
  if (answer.status === 200 && isString(text) && text !== '') {
    const term = new Term()
    const seconds = Number(child(granted, 'lease_duration'))
    if (seconds > 0) term.grant(asked, seconds, child(granted, 'renewable'))
    return { text, term }
  }
  // A Kubernetes login that cannot be checked is answered with 500 and the reason.
  if (answer.otherOrigin || (isBusy(answer.status) && answer.status !== 500)) throw serverFailure(answer, access)
  const failed = `the login at auth/${mount} failed (${answer.said || `status ${answer.status}, and no token`}).`
  if (auth.method !== 'approle') {
    throw new Error(`${failed} Check the role, its service accounts, the mount and the namespace.`)
  }
  const message = `${failed} Check the role ID, that the secret ID is still valid, the mount and the namespace.`
  if (answer.status === 400) {
    throw new SecretIdRefused(
      `${message} So that Vault does not lock the role, this secret ID is not sent again until you reload() or load anew.`,
    )
  }
  throw new Error(
    answer.status === 403 ? `${message} Vault may also have locked the role after failed logins.` : message,
  )
}

export async function askForToken(
  give: () => unknown,
  { timeout }: Access,
  signal: AbortSignal | undefined,
): Promise<string> {
  const given = await within(timeout, signal, async () => give()).catch((error) => {
    throw error instanceof TimedOut
      ? new Error(`from the function in "token", ${error.message}. Check it, or raise "timeout".`)
      : error
  })
  const text = isString(given) ? headerText('token', given) : undefined
  if (!text) throw new Error('the function in "token" gave no token. Have it return a string.')
  return text
}
