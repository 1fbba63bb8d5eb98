// Compiled against the packed declarations. A wrong type, or a missing error, fails the compilation.
import { Config, type Path, type View } from 'isoconf'
import { watch } from 'isoconf/live'
import { z } from 'isoconf/schema'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
/** `is<T>()(value, true)` compiles only when the type of `value` is exactly `T`. */
declare function is<Expected>(): <Actual>(value: Actual, same: Same<Actual, Expected>) => void

declare const prod: boolean
declare const staging: boolean
declare const name: string
const a = { port: 1, id: 1, db: { host: 'h', pool: 1 }, tags: ['a'], onlyA: 1 }
const b = { port: 2, id: 'b', db: { host: 'h', tls: true }, tags: ['b'], onlyB: 1 }
const schema = z.object({ port: z.number(), db: z.object({ host: z.string(), user: z.string() }) })
const first = new Config({ defaults: a })
const second = new Config({ defaults: b })
const third = new Config({ defaults: { port: 3, onlyC: 1 } })
const typed = new Config({ schema })

// Defaults with different keys
const either = prod ? first : second
is<number>()((prod ? new Config({ defaults: a }) : new Config({ defaults: b })).get('port'), true)
is<number | string>()(either.get('id'), true)
is<string>()(either.get(['db', 'host']), true)
is<readonly string[]>()(either.get('tags'), true)
is<unknown>()(either.get('onlyA'), true)
is<unknown>()(either.get('other.key'), true)
is<unknown>()(either.get(name), true)
is<number>()(either.get().port, true)
is<number>()(either.values.port, true)
is<number | undefined>()(either.find('port'), true)
is<boolean>()(either.has('other'), true)
is<string>()(either.scope('db').get('host'), true)
is<unknown>()(either.scope('other').scope('key').get('port'), true)
is<string>()(either.scope('db').with({ any: 1 }).get('host'), true)
is<string[]>()(either.toObject('tags'), true)
is<number>()(either.toObject().port, true)
is<ReturnType<View['explain']>>()(either.explain('port'), true)
is<number>()(either.parse('other', z.number()), true)
is<number>()(either.with({ other: 1 }).get('port'), true)
is<string>()(either.redact('text'), true)
is<Error>()(either.redact(new Error()), true)
is<number>()(either.setModuleDefaults('m', { retries: 3 }).getConfig().get('retries'), true)
is<unknown>()(either.getModuleConfig('m').get('retries'), true)
is<string>()(
  either.run(() => name),
  true,
)
is<() => void>()(either.provide(), true)
either satisfies Config
// @ts-expect-error
either.get(undefined)

// Other ways to a union
is<number>()((prod ? first : staging ? second : third).get('port'), true)
is<number[]>()(
  [first, second, third].map((each) => each.get('port')),
  true,
)
is<number | undefined>()((staging ? either : undefined)?.get('port'), true)
is<string>()((prod ? first.scope('db') : second.scope('db')).get('host'), true)
is<number>()((await (prod ? Config.load({ defaults: a }) : Config.load({ defaults: b }))).get('port'), true)
is<unknown>()((prod ? first : new Config()).get('port'), true)
export const constrained = <Either extends typeof either>(given: Either) => given.get('port')

// With a schema
const mixed = prod ? typed : first
is<number>()(mixed.with({ port: 1 }).get('port'), true)
is<string>()(mixed.scope('db').get('host'), true)
is<unknown>()(mixed.get('other.key'), true)
const checked = prod ? typed : new Config({ schema: z.object({ port: z.string(), level: z.string() }) })
is<number | string>()(checked.get('port'), true)
is<string | undefined>()(checked.find('level'), true)
is<string>()(checked.scope('db').get('user'), true)
// @ts-expect-error
checked.get('prot')
// @ts-expect-error
checked.find(['db', 'prot'])
// @ts-expect-error
checked.scope('db').get('prot')

// Watched
const live = prod ? await watch({ defaults: a }) : await watch({ defaults: b })
is<number>()(live.current.get('port'), true)
live.on('change', ({ config }) => config.get('port'))
live.on('error', (error) => error.code)
live.onChange('port', (port) => is<number>()(port, true))
await live.set('port', 1)
await live.reset('port')
await live.reset()

// A subclass need not know of the overloads for unions
export class Logged extends Config {
  override get(path?: Path): unknown {
    return path === undefined ? super.get() : super.get(path)
  }
}

// A library can publish declarations that mention these.
export const published = { either, scope: either.scope('db'), db: mixed.get('db'), get: either.get }
