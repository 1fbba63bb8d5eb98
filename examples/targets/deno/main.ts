import { Config } from 'isoconf'
import options from './isoconf.config.ts'

const config = new Config(options)
console.log(`${config.get('db.host')}:${config.get('db.port')}`)
