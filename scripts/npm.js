import { execFileSync } from 'node:child_process'
import { dirname, join } from 'node:path'

/** Runs npm. On Windows `npm` is a batch file, which only a shell can start, so its script is run instead. */
export function runNpm(args, options) {
  if (process.platform !== 'win32') return execFileSync('npm', args, options)
  const { npm_execpath: running = '' } = process.env
  const script = running.endsWith('npm-cli.js')
    ? running
    : join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js')
  return execFileSync(process.execPath, [script, ...args], options)
}
