import { Config } from 'isoconf'
import { port, setting, z } from 'isoconf/schema'
import { flags } from 'isoconf/sources'

const schema = z.object({ db: z.object({ host: z.string(), port: setting(port(), { variable: 'DB_PORT' }) }) })

export const config = new Config({ schema, sources: [flags()] })
