import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

const run = (...args) =>
  execFileSync(process.execPath, args, { cwd: new URL('.', import.meta.url), env: {}, encoding: 'utf8' })

test('each version takes values from a file, a variable and a reference', () => {
  expect(run('app.js')).toBe(`app
  name       shop              from config/default.yaml:1
  port       3000              from config/default.yaml:2
mailer 1.1.0
  retries    1                 from config/default.yaml:13
  maxSize    25                from APP_MAILER_MAX_SIZE
  smtp.host  mail.example.org  from config/default.yaml:9
  smtp.port  25                from defaults of mailer 1.1.0
mailer 2.0.0
  retries    4                 from config/default.yaml:7
  maxSize    25                from APP_MAILER_MAX_SIZE
  smtp.host  mail.example.org  from config/default.yaml:9
  smtp.port  2525              from overrides
`)
})

test('the command lists both versions', () => {
  const listed = run('node_modules/isoconf/bin/isoconf.cjs', 'modules', '--config', 'isoconf.config.js')
  expect(listed).toMatch(
    /^mailer 1\.1\.0\n.*maxSize +number +10 +25 +APP_MAILER_MAX_SIZE \(example\.env:1\)\n.*\nmailer 2\.0\.0\n/s,
  )
})
