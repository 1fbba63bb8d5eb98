// Stands for a library that wraps the client. It wants a small pool, unless the application says otherwise.
import { defineModule } from 'isoconf'
import * as db from './db.js'

export const inner = defineModule({ extends: db.settings, defaults: { pool: { min: 1, max: 2 } } })

export const startJobs = (options) => db.connect(inner.getConfig(options))
