// Runs the examples of the README and docs/ on the packed product. CONTRIBUTING.md lists the kinds of fence.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { writeFiles } from '@isoconf/node/test/fixtures'
import { transformSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { installed, packedApp, ROOT } from './packed-app.js'

const app = packedApp({ link: ['@types/node', 'valibot', 'ini', 'yaml', 'esbuild', 'pino', 'winston'] })
const inDocs = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((file) => file.endsWith('.md'))
const pages = ['README.md', ...inDocs.map((page) => `docs/${page}`)]
const read = (page) => readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n')

function fences(text) {
  return [...text.matchAll(/^```(\S*)(.*)\n([\s\S]*?)^```$/gm)].map((match) => {
    const words = match[2].trim().split(/\s+/)
    const option = (name) => words.find((word) => word.startsWith(`${name}=`))?.slice(name.length + 1)
    const line = text.slice(0, match.index).split('\n').length
    return { language: match[1], words, code: match[3], line, file: option('file'), exit: Number(option('exit') ?? 0) }
  })
}

const withAssertions = (code) =>
  code.replace(/^(\s*)(\S.*?) +\/\/ => (.+)$/gm, "$1;process.getBuiltinModule('node:assert').deepStrictEqual($2, $3)")

/** The shell command that runs a fence, once its files are written; nothing for a fence that is not run. */
function prepare({ language, words, code, line, file }, dir) {
  if (file) writeFiles(dir, { [file]: code })
  else if (language === 'sh' && words.includes('run')) return code
  else if (words.includes('fragment')) transformSync(code, { loader: language })
  else if (language === 'js' || language === 'ts') {
    const name = `line-${line}.${words.includes('cjs') ? 'cjs' : 'mjs'}`
    if (language === 'ts') {
      writeFiles(dir, { [`line-${line}.ts`]: code })
      const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node']
      const checked = app.run(dir, ['node', join(installed('typescript'), 'bin/tsc'), ...flags, `line-${line}.ts`])
      expect(checked.stdout + checked.stderr).toBe('')
    }
    const runnable = withAssertions(code)
    writeFiles(dir, { [name]: language === 'ts' ? transformSync(runnable, { loader: 'ts' }).code : runnable })
    return `node ${name}`
  }
}

/** One terminal for a whole page: each command starts in the folder, and with the exports, that the last one left. */
function terminal(start) {
  const state = app.folder({ exports: 'export npm_config_offline=true npm_config_update_notifier=false', dir: start })
  const remember = `trap 'export -p > "${state}/exports"; printf %s "$PWD" > "${state}/dir"' EXIT`
  const dir = () => readFileSync(join(state, 'dir'), 'utf8')
  return { dir, run: (command) => app.run(dir(), ['sh', '-ec', `. "${state}/exports"; ${remember}\n${command}`]) }
}

test('a terminal keeps its folder and its exports, also after a command that fails', () => {
  const { run } = terminal(app.folder())
  expect(run('mkdir deployed; cd deployed; export STAGE=2; exit 3').status).toBe(3)
  expect(run('echo "$(basename "$PWD") $STAGE"').stdout).toBe('deployed 2\n')
  expect(run('cd deployed').status).not.toBe(0)
})

describe.each(pages)('%s', (page) => {
  const all = fences(read(page))

  test.runIf(all.some(({ language, words }) => /^[jt]s$/.test(language) || words.includes('run')))('examples', () => {
    const dir = app.folder()
    const shell = terminal(dir)
    for (const [index, fence] of all.entries()) {
      const command = prepare(fence, shell.dir())
      const output = all[index + 1]?.words.includes('output') ? all[index + 1] : undefined
      const where = `${page}:${fence.line}`
      if (output) expect(command, `${where} has an output but is not run`).toBeDefined()
      if (!command) continue
      const { status, stdout, stderr } = shell.run(command)
      expect(status, `${where}\n${stdout}${stderr}`).toBe(fence.exit)
      if (output) expect((stdout + stderr).replaceAll(dir, '/app').trimEnd(), where).toBe(output.code.trimEnd())
    }
  })

  test('links', () => {
    const prose = read(page).replace(/^```[\s\S]*?^```$/gm, '')
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      if (!existsSync(join(ROOT, target))) return true
      const slug = (heading) =>
        heading
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-')
      return (
        anchor !== undefined &&
        !read(target)
          .match(/^#+ .*/gm)
          .map(slug)
          .includes(anchor)
      )
    })
    expect(broken.map(([link]) => link)).toEqual([])
  })
})
