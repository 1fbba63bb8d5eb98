import { retries } from '@tides/mailer'
import { config } from '@tides/settings'

console.log(`${config.get('site.title')} on ${config.get('db.path')}, ${retries()} retries`)
