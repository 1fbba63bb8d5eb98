// Stands for a published database client. It needs nothing special to be used twice, or to be wrapped.
import { defineModule } from 'isoconf'

export const settings = defineModule({
  name: 'db',
  defaults: { host: 'localhost', password: '', pool: { min: 0, max: 10 } },
  variables: { password: 'DB_PASSWORD' },
})

export const connect = (options) => ({ settings: settings.getConfig(options) })
