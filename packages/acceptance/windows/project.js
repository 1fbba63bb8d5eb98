import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** npm's `.cmd` shims run nothing under Wine, and exit with 0. */
export const BIN = join(import.meta.dirname, 'node_modules/isoconf/bin/isoconf.cjs')

let count = 0

/** A new folder of files, with a space and an accent in its name. */
export function folder(files) {
  const dir = mkdtempSync(join(import.meta.dirname, 'Mes données '))
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content)
    mkdirSync(dirname(join(dir, name)), { recursive: true })
    writeFileSync(join(dir, name), isRaw ? content : JSON.stringify(content))
  }
  return dir
}

/** Runs a program with its output in a file, since Wine's pipes do not work. */
export function run(cwd, [command, ...args], options = {}) {
  const log = join(import.meta.dirname, `output-${++count}.log`)
  const output = openSync(log, 'w')
  const { status, error } = spawnSync(command, args, { cwd, stdio: ['ignore', output, output], ...options })
  closeSync(output)
  assert.ifError(error)
  return { status, output: readFileSync(log, 'utf8') }
}

/** Runs a line in cmd, where `isoconf` and `npx isoconf` stand for the installed command. */
export function inCmd(cwd, line) {
  const command = line.replace(/(npx )?isoconf/, `"${process.execPath}" "${BIN}"`)
  return run(cwd, [command], { shell: true })
}

export const isoconf = (cwd, args) => run(cwd, [process.execPath, BIN, ...args])

export function succeeds(cwd, args) {
  const { status, output } = isoconf(cwd, args)
  assert.equal(status, 0, output)
  return output
}

/** As Windows PowerShell's `>` saves a text. */
export const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')
