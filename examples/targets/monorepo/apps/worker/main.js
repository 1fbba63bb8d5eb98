import { config } from '@tides/settings'

console.log(`${config.get('worker.jobs')} jobs on ${config.get('db.path')}`)
