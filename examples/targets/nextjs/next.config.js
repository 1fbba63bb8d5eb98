import { execSync } from 'node:child_process'
import { watch } from 'node:fs'
import { PHASE_DEVELOPMENT_SERVER, PHASE_PRODUCTION_BUILD } from 'next/constants.js'

const pack = () => execSync('isoconf snapshot --out config.snapshot.js', { stdio: 'inherit' })

function packAgain() {
  try {
    pack()
  } catch {} // the command has printed what is wrong
}

export default function nextConfig(phase) {
  if (phase === PHASE_PRODUCTION_BUILD || phase === PHASE_DEVELOPMENT_SERVER) pack()
  if (phase === PHASE_DEVELOPMENT_SERVER) watch('config', { recursive: true }, packAgain).unref()
  return { output: 'standalone', experimental: { agentUpgrade: false } }
}
