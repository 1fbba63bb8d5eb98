import { expect, test } from 'vitest'
import { cliApp } from '../../test/cli-app.js'

const project = cliApp()

const withOptions = (options, files) =>
  project({
    'isoconf.config.mjs': `import { envVars } from 'isoconf/sources'\nexport default { dirs: [], ${options} }`,
    ...files,
  })

function findings(app) {
  const { status, stdout } = app.run('check --strict')
  return [status, ...stdout.split('\n').flatMap((line) => /^ {2}finding {2}(.*)/.exec(line)?.[1] ?? [])]
}

const DEFAULTS =
  "envFiles: true, defaults: { db: { host: 'h', password: '' }, api: { url: 'u' }, log: '${LOG_LEVEL:-info}' }, interpolate: true"

test('a misspelt variable fails check --strict, with its line and the name meant', () => {
  const app = withOptions(`${DEFAULTS}, sources: [envVars()]`, {
    '.env': '\nDB_HOTS=replica\nLOG_LEVL=debug\nDB_PASWORD_FILE=x',
  })
  expect(findings(app)).toEqual([
    1,
    'DB_HOTS (.env:2): db.host: no setting reads this variable. Did you mean DB_HOST?',
    'LOG_LEVL (.env:3): log: no setting reads this variable. Did you mean LOG_LEVEL?',
    'DB_PASWORD_FILE (.env:4): db.password: no setting reads this variable. Did you mean DB_PASSWORD_FILE?',
  ])
})

test('lines for other tools, and other spellings that are read, give no finding', () => {
  const lines = [
    'DB_PORT=1',
    'APP_URL=x',
    'DB_HOST2=x',
    'DB_HOSTS=x',
    'COMPOSE_PROJECT_NAME=x',
    'DB_HST=x',
    'DB__HOST=$DB_HST',
  ]
  expect(findings(withOptions(`${DEFAULTS}, sources: [envVars()]`, { '.env': lines.join('\n') }))).toEqual([0])
})

test('check says where the other tool cuts, changes or skips something, and quotes no value', () => {
  const text = [
    'A=ab#cd',
    'B=ab$cd',
    'oops',
    'C="open',
    "D='a#b' # fine",
    'E=x # fine',
    "F='one",
    "two'",
    'G=a\\$b${NOPE:-}',
  ].join('\n')
  const of = (like) => findings(withOptions(`envFiles: { like: '${like}' }, defaults: { a: 1 }`, { '.env': text }))
  const [cut, skipped, open] = [
    /^A \(.env:1\): \S+ cuts this value at the #/,
    /^.env:3: \S+ skips/,
    /^C \(.env:4\): the quote/,
  ].map((each) => expect.stringMatching(each))
  expect(of('dotenv')).toEqual([1, cut, skipped, open])
  expect(of('next')).toEqual([1, cut, expect.stringMatching(/^B \(.env:2\): Next.js drops a \$/), skipped, open])
  expect(of('vite').join()).toMatch(/Vite cuts.*Vite drops/)
  expect(of('next').join()).not.toContain('cd')
})

test("origins hold through envVars, _FILE and print --origins, and a line is not the system's", () => {
  const app = withOptions("envFiles: 'cascade', defaults: { username: '', password: '' }, sources: [envVars()]", {
    '.env': 'USERNAME=ann\nPASSWORD_FILE=old',
    '.env.local': 'PASSWORD_FILE=secret.txt',
    'secret.txt': 'hunter2',
  })
  expect(app.out('print --origins')).toMatch(
    /username: ann +# USERNAME \(.env:1\)\n.*# PASSWORD_FILE \(.env.local:1, secret.txt\)/,
  )
  expect(app.out('explain password')).toMatch(/overrides "\[secret\]" +PASSWORD_FILE \(.env:2\)/)
  const { stdout, stderr } = app.run('get username', { USERNAME: 'system' })
  expect([stdout, stderr]).toEqual(['\n', expect.stringContaining('USERNAME (.env:1): username: the system sets')])
})

test('origins and the finding know declared variables, their old names and their families', () => {
  const app = project({
    'isoconf.config.mjs': `import { setting, z } from 'isoconf/schema'
      export default { dirs: [], envFiles: 'cascade', schema: z.object({
        host: setting(z.string(), { variable: 'SHOP_HOST', deprecated: 'SHOP_HOS' }),
        key: setting(z.string(), { variable: 'VITE_API_KEY', public: true }),
        pin: setting(z.string(), { variable: 'SHOP_CODE', secret: true }),
        storage: setting(z.record(z.string(), z.string()), { variable: 'STORAGE_*' }),
      }) }`,
    '.env': 'SHOP_HOST=a\nSHOP_HOTS=b\nSHOP_HOS=c\nSTORAGE_EU=d\nSTORGE_US=e\nVITE_API_KEY=old\nSHOP_CODE=hunter2',
    '.env.local': 'STORAGE_EU=f\nVITE_API_KEY=new\nSHOP_CODE=swordfish',
  })
  expect(findings(app)).toEqual([
    1,
    'SHOP_HOTS (.env:2): host: no setting reads this variable. Did you mean SHOP_HOST?',
    'STORGE_US (.env:5): storage: no setting reads this variable. Did you mean STORAGE_US?',
  ])
  expect(app.out('explain host', { SHOP_HOST: 'r' })).toMatch(/"r" +SHOP_HOST\n +overrides "a" +SHOP_HOST \(.env:1\)/)
  expect(app.out('explain storage')).toMatch(/"f" +STORAGE_EU \(.env.local:1\)\n +overrides "d" +STORAGE_EU \(.env:4\)/)
  expect(app.out('explain key')).toContain('overrides "old"')
  expect(app.out('explain pin')).toContain('overrides "[secret]"  SHOP_CODE (.env:7)')
})
