import { real, sqliteTable, text } from 'drizzle-orm/sqlite-core'

export const tides = sqliteTable('tides', { harbour: text(), height: real() })
