import settings from 'virtual:isoconf'
import { Config } from 'isoconf'
import { options } from '../isoconf.config.ts'

const config = new Config(options)

export const render = () => `${settings.site.title} from ${config.get('db.host')}:${config.get('db.port')}`
