import { connection } from 'next/server'
import { settings } from '../settings.js'

export default async function Page() {
  await connection()
  return <h1>{`${settings.get('title')} from ${settings.get('db.host')}:${settings.get('db.port')}`}</h1>
}
