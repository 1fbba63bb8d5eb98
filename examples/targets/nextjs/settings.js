import 'server-only'
import { Config, Snapshot } from 'isoconf'
import { options } from './isoconf.config.mjs'

export const settings = new Config({
  ...options,
  snapshot: new Snapshot(),
  allowUnset: process.env.NEXT_PHASE === 'phase-production-build',
})
