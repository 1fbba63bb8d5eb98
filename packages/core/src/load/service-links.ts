import type { Vars } from '../layers/platform.js'
import type { Keys } from '../tree/path.js'

const LINK = /^(?:tcp|udp|sctp):\/\/(?:[\d.]+|\[[\da-f:]+\]):\d+$/
const LINK_PART = /^(.+)_PORT_\d+_(?:TCP|UDP|SCTP)(?:_PROTO|_PORT|_ADDR)?$/

/** Whether a variable is the `REDIS_PORT=tcp://10.0.0.1:6379` that Kubernetes adds for a Service. */
export function isServiceLink(name: string, read: (name: string) => string | undefined): boolean {
  return (
    name.endsWith('_PORT') &&
    LINK.test(read(name) ?? '') &&
    Boolean(read(`${name.slice(0, -'_PORT'.length)}_SERVICE_HOST`))
  )
}

/** Whether a key wants a port: by its name, by the type that it is read as, or by the value that it has otherwise. */
export function wantsPort(keys: Keys, type: string | undefined, otherwise: unknown): boolean {
  return type === 'number' || /(^|[^a-z])port$|Port$/.test(keys.at(-1) ?? '') || /^\d+$/.test(String(otherwise))
}

/** The end of the warning for a link that was passed over. */
export function linkWarning(name: string): string {
  return `Kubernetes set this variable to the URL of a Service, which is no port, so it was passed over. Use ${name.slice(0, -'PORT'.length)}SERVICE_PORT instead, or give the pod "enableServiceLinks: false".`
}

/**
 * Tells the variables that Kubernetes adds for each Service of the namespace. A Service named `app` brings
 * `APP_PORT=tcp://10.0.0.1:80`, `APP_SERVICE_HOST`, `APP_SERVICE_PORT[_NAME]` and `APP_PORT_80_TCP[_PART]`.
 */
export function serviceLinkTest(vars: Vars): (name: string) => boolean {
  const services = new Set<string | undefined>()
  for (const [name, text = ''] of Object.entries(vars)) {
    if (!text.includes('p://') || !LINK.test(text)) continue
    const service = name.endsWith('_PORT') ? name.slice(0, -'_PORT'.length) : undefined
    services.add(service && vars[`${service}_SERVICE_HOST`] ? service : LINK_PART.exec(name)?.[1])
  }
  services.delete(undefined)
  return (name) =>
    services.size > 0 &&
    (services.has(LINK_PART.exec(name)?.[1]) ||
      services.has(/^(.+)_SERVICE_(?:HOST$|PORT$|PORT_)/.exec(name)?.[1]) ||
      // A pod's own APP_PORT=8080 takes the place of the link.
      (services.has(/^(.+)_PORT$/.exec(name)?.[1]) && LINK.test(vars[name] ?? '')))
}
