import type { Origin } from '@isoconf/core'
import { inert, printable } from './terminal.js'

/** The GitHub Actions command that shows a message beside its line in a pull request. */
export function annotation(level: 'error' | 'warning', message: string, given: Origin | undefined): string {
  const origin: Partial<Origin> | undefined = given?.envFile ?? given
  const { relative, sep } = process.getBuiltinModule('node:path')
  const file = origin?.file && relative(process.env.GITHUB_WORKSPACE || '.', origin.file).replaceAll(sep, '/')
  const place = file ? { file, line: origin?.line, col: origin?.column } : {}
  const properties = Object.entries({ ...place, title: 'isoconf check' })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${printable(String(value).replace(/[%\r\n:,]/g, encodeURIComponent))}`)
  return `::${level} ${properties.join()}::${printable(inert(message)).replace(/[%\n]/g, encodeURIComponent)}`
}
