import { Config } from 'isoconf'
import snapshot from '../../config.snapshot.mjs'
import { schema } from '../../isoconf.config.mjs'

export const runtime = 'edge'

export function GET() {
  return Response.json(new Config({ schema, snapshot }).toPublic())
}
