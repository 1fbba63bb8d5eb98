import { shortPath } from '@isoconf/core'
import { decode } from '@isoconf/formats'
import { absolute } from '@isoconf/node'
import { Refusal, WrongCall } from '../failure.js'
import { note } from './terminal.js'

export interface OutputFlags {
  readonly out?: string
  readonly check?: boolean
}

export function checkOutputFlags({ out, check }: OutputFlags): void {
  if (check && out === undefined) throw new WrongCall('--check needs --out, the file to compare.')
}

/**
 * Writes a generated text to stdout or `--out`, or with `--check` compares it with the file. With `secret`, only the
 * file's owner may read it.
 */
export function writeGenerated(text: string, { out, check }: OutputFlags, secret = false): void {
  if (out === undefined) {
    process.stdout.write(text)
    return
  }
  const fs = process.getBuiltinModule('node:fs')
  const file = absolute(out)
  const name = shortPath(file)
  try {
    const entry = fs.statSync(file, { throwIfNoEntry: false })
    const bytes = entry?.isFile() ? fs.readFileSync(file) : undefined
    // Git may have given the file other line ends, and PowerShell's `>` another encoding.
    const current = bytes && (check ? textOf(bytes, file) : String(bytes).replaceAll('\r\n', '\n'))
    if (check && current !== text) {
      throw new Refusal(`${name} is ${entry ? 'out of date' : 'missing'}. Run the command without --check.`)
    }
    if (secret && !check && entry?.isFile()) fs.chmodSync(file, 0o600)
    if (current !== text) {
      fs.mkdirSync(process.getBuiltinModule('node:path').dirname(file), { recursive: true })
      fs.writeFileSync(file, text, { mode: secret ? 0o600 : 0o666 })
    }
    note(current === text ? `${name} is up to date.` : `Wrote ${name}.`)
  } catch (error) {
    if (error instanceof Refusal) throw error
    throw new WrongCall(
      `--out: ${name} cannot be ${check ? 'read' : 'written'} (${(error as NodeJS.ErrnoException).code}).`,
    )
  }
}

function textOf(bytes: Uint8Array, file: string): string | undefined {
  try {
    return decode(bytes, file)
  } catch {
    return undefined // the command writes no such file
  }
}

export interface ModuleFlags extends OutputFlags {
  readonly format?: 'esm' | 'cjs'
}

/** The statement that makes an expression the module's export, in the format that the flags ask for. */
export function exportOf(expression: string, { format, out }: ModuleFlags): string {
  const isCommonJs = format ? format === 'cjs' : out?.endsWith('.cjs')
  return `${isCommonJs ? 'module.exports =' : 'export default'} ${expression};\n`
}
