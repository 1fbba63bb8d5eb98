import { child, toJson } from '@isoconf/core'
import { decode } from '@isoconf/formats'
import { absolute } from '@isoconf/node'

/** The package.json of the working directory, if it has one. */
export function readManifest(): unknown {
  const fs = process.getBuiltinModule('node:fs')
  if (!fs.existsSync('package.json')) return undefined
  return toJson(decode(fs.readFileSync('package.json'), absolute('package.json')))
}

export function dependsOn(name: string): boolean {
  const manifest = readManifest()
  return ['dependencies', 'devDependencies'].some((list) => child(child(manifest, list), name) !== undefined)
}
