import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { folder } from '@isoconf/node/test/fixtures'
import { expect, test } from 'vitest'
import { ROOT } from './packed-app.js'

test.each([
  ['core/src/view/a.ts', '../tree/b.js', ''],
  ['live/src/a.ts', '@isoconf/node', ''],
  ['core/src/tree/a.ts', '../view/b.js', 'core/src/tree comes before core/src/view'],
  ['core/src/view/a.ts', '../base-config.js', 'core/src/view comes before core'],
  ['core/src/view/a.ts', '../late.js', ''],
  ['core/src/view/a.ts', '../secrets/b.js', 'core/src/view comes before core/src/secrets'],
  ['core/src/load/a.ts', '../shape/b.js', 'core/src/load comes before core/src/shape'],
  ['core/src/tree/a.ts', './a.js', 'These import each other'],
  ['formats/src/a.ts', '@isoconf/node/public', 'formats comes before node'],
  ['node/src/a.ts', '../../core/src/index.js', 'import @isoconf/core by its name'],
  ['node/src/a.ts', 'node:fs', 'use process.getBuiltinModule'],
])('%s imports %s', (file, specifier, problem) => {
  const packages = folder({ [file]: `import {\n  b,\n} from '${specifier}'\n` })
  const { status, stderr } = spawnSync(process.execPath, [join(ROOT, 'scripts/check-imports.js'), packages])
  expect(String(stderr)).toContain(problem)
  expect(status).toBe(problem ? 1 : 0)
})
