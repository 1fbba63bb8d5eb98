import { rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ANY_SPELLING, installedExample, SECRET } from '../installed-example.js'

const LISTEN = '--host 127.0.0.1 --port $PORT --strictPort'
const QUERIES = ['', '?raw', '?import', '?import&raw', '?inline', '?import&inline', '?url', '?raw??', '.map']
const YAML = `db: { password: ${SECRET} }`
const JSON_TEXT = JSON.stringify({ db: { password: SECRET } })

describe.each([6, 7, 8])('the dev server of Vite %i', (major) => {
  const app = installedExample('vite', `npm install --prefer-offline --no-audit --no-fund --save-dev vite@${major}`)

  function serve(files, options = '', server = '') {
    for (const [file, text] of Object.entries(files)) app.write(file, text)
    app.write(
      'vite.config.ts',
      `import { directory, file, secretsDir } from 'isoconf/sources'
      import { isoconf } from 'isoconf/vite'
      export default { plugins: [isoconf({ pick: 'site', options: { ${options} } })], server: { ${server} } }`,
    )
    return app.serve(`vite ${LISTEN}`)
  }

  async function expectDenied(server, files) {
    for (const path of files.flatMap((file) => [`/${file}`, `/@fs${app.dir}/${file}`])) {
      for (const query of QUERIES) expect(await server.text(path + query), path + query).not.toMatch(ANY_SPELLING)
      for (const query of ['', '?raw']) expect((await server.get(path + query)).status, path + query).toBe(403)
    }
  }

  async function expectPage(server) {
    expect(await server.text('/')).toContain('/src/page.ts')
    const [module] = /\/@id\/[^"']+/.exec(await server.text('/src/page.ts'))
    const text = await server.text(module)
    expect(text).toContain('Tide tables')
    expect(text).not.toMatch(ANY_SPELLING)
  }

  test('denies what the configuration reads or could read, from the first request on', async () => {
    const files = {
      'config/local.yaml': `${YAML}\nkey: \${file:../keys/signing.txt}`,
      'config/staging.json': JSON_TEXT,
      'config/test.js': `export default ${JSON_TEXT}`,
      'config/local.yaml~': YAML,
      'keys/signing.txt': SECRET,
      'extra (1).json': JSON_TEXT,
      'settings.env': `DB_PASSWORD=${SECRET}`,
      'one.yaml': YAML,
      'conf.d/a.yaml': YAML,
      'mounted/db.password': SECRET,
      'elsewhere/linked.yaml': YAML,
      '.env': `A=${SECRET}`,
      'tls.pem': SECRET,
    }
    symlinkSync('../elsewhere/linked.yaml', join(app.dir, 'config/development.yaml'))
    onTestFinished(() => rmSync(join(app.dir, 'config/development.yaml')))
    const server = await serve(
      { ...files, 'data.json': '{"open":1}' },
      `interpolate: true, files: ['extra (1).json'], envFiles: ['settings.env'],
      sources: [file('one.yaml'), directory('conf.d'), secretsDir('mounted')]`,
    )
    await expectDenied(server, [...Object.keys(files), 'config/development.yaml'])
    await expectPage(server)
    expect(await server.text('/data.json')).toBe('{"open":1}')
    app.write('config/later.yaml', YAML)
    await expectDenied(server, ['config/later.yaml'])
    expect(app.filesWithSecret()).toEqual([...Object.keys(files), 'config/later.yaml'].sort())
  })

  test('keeps the denials that the application gave, and serves what the page imports', async () => {
    const files = {
      '.env.production': `A=${SECRET}`,
      'notes.txt': SECRET,
      'config/local.yaml': YAML,
      'config/menu.js': 'export default "Menu"',
    }
    const server = await serve(
      { ...files, 'src/menu.js': "import '../config/menu.js'" },
      "envFiles: { like: 'vite' }",
      "fs: { deny: ['*.txt'] }",
    )
    await expectDenied(server, ['notes.txt', 'config/local.yaml', '.env.production'])
    await server.text('/src/menu.js')
    expect(await server.text('/config/menu.js')).toContain('Menu')
    expect(await server.text('/config')).toContain('/src/page.ts')
  })

  test('denies the files that a broken one keeps it from reading', async () => {
    const files = { 'config/local.yaml': `${YAML}\nsite: [`, 'one.yaml': YAML, 'mounted/db.password': SECRET }
    const server = await serve({ ...files, 'data.json': '{}' }, "sources: [file('one.yaml'), secretsDir('mounted')]")
    await expectDenied(server, Object.keys(files))
    await server.text('/src/page.ts')
    expect(await server.text('/@id/__x00__virtual:isoconf')).not.toMatch(ANY_SPELLING)
    writeFileSync(join(app.dir, 'config/local.yaml'), YAML)
    await expect.poll(() => server.text('/data.json')).toBe('{}')
    await expectPage(server)
    await expectDenied(server, Object.keys(files))
  })

  test('serves a page whose root is a config directory', async () => {
    const files = { 'local.yaml': YAML, 'production.json': JSON_TEXT }
    const server = await serve({ ...files, 'main.js': 'alert(1)' }, "dirs: ['config', '.']")
    await expectDenied(server, Object.keys(files))
    await expectPage(server)
    expect(await server.text('/main.js')).toContain('alert(1)')
  })
})
