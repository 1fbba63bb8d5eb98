// What the build with no disk adds to an application's bundle, without zod.
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { table, target } from './report.js'

const MOST_KILOBYTES = 60

const IMPORTS = {
  '`isoconf`': "export * from 'isoconf'",
  '`Config` and `envVars`': "export { Config } from 'isoconf'; export { envVars } from 'isoconf/sources'",
  '`isoconf` and `isoconf/sources`': "export * from 'isoconf'; export * from 'isoconf/sources'",
}

export function size({ dir }) {
  const sizes = Object.entries(IMPORTS).map(([name, contents]) => {
    const options = { bundle: true, minify: true, write: false, format: 'esm', platform: 'browser' }
    const [bundle] = buildSync({ ...options, stdin: { contents, resolveDir: dir } }).outputFiles
    return {
      name,
      minified: bundle.contents.length / 1000,
      gzipped: gzipSync(bundle.contents, { level: 9 }).length / 1000,
    }
  })
  const rows = sizes.map(({ name, minified, gzipped }) => [
    name,
    `${minified.toFixed(1)} kB`,
    `${gzipped.toFixed(1)} kB`,
  ])
  table('The build with no disk', ['Imports', 'Minified', 'And gzipped'], rows)
  return [target('The build with no disk: kB minified and gzipped', sizes[0].gzipped, MOST_KILOBYTES)]
}
