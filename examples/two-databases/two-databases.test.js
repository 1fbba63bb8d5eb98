import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

test("the second database gets nothing of the first, and the application beats the wrapper's default", () => {
  const options = { cwd: new URL('.', import.meta.url), env: { DB_PASSWORD: 'hunter2' }, encoding: 'utf8' }
  expect(
    execFileSync(process.execPath, ['app.js'], options),
  ).toBe(`main: main.example.org, with a password, pool of 0 to 50
analytics: analytics.example.org, no password, pool of 0 to 10
jobs: main.example.org, with a password, pool of 1 to 50
`)
})
