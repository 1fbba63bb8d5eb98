import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript5'
import { describe, expect, test } from 'vitest'
import { installed, packedApp } from './packed-app.js'

const app = packedApp({ link: ['valibot', '@types/node'] })
const api = readFileSync(new URL('./types/api.ts', import.meta.url), 'utf8')
const unions = readFileSync(new URL('./types/unions.ts', import.meta.url), 'utf8')

const range = (length, make) => Array.from({ length }, (_, n) => make(n)).join(', ')
const wide = `
  import { Config } from 'isoconf'
  import { z } from 'isoconf/schema'
  const schema = z.object({ ${range(20, (a) => `a${a}: z.object({ ${range(10, (b) => `b${b}: z.object({ ${range(10, (c) => `c${a}x${b}x${c}: z.number()`)} })`)} })`)} })
  const flat = z.object({ ${range(2000, (n) => `k${n}: z.number()`)} })
  const config = new Config({ schema }).with({ a1: { b1: { c1x1x1: 1 } } })
  export const numbers: number[] = [${range(200, (n) => `config.get('a${n % 20}.b${n % 10}.c${n % 20}x${n % 10}x${n % 7}')`)}]
  export const last: number = new Config({ schema: flat }).with({ k5: 1 }).get('k1999')
  // @ts-expect-error
  config.get('a19.b9.nope')`

const library = `
  import { Config, ConfigError, defer, raw, Snapshot } from 'isoconf'
  import { watch } from 'isoconf/live'
  import { getconfig } from 'isoconf/presets'
  import { bytes, duration, port, secret, z } from 'isoconf/schema'
  import { envVars, etcd, http, vault } from 'isoconf/sources'
  export const schema = z.object({ wait: duration(), size: bytes(), db: z.object({ port: port(), password: secret() }) })
  export const config = new Config({ schema, snapshot: new Snapshot() })
  export const { get, find, scope, toObject, explain, audit, parse, layers, context, getModuleConfig, setModuleDefaults } = config
  export const made = [config.scope('db'), config.with({}), config.values, defer(() => 1), raw({}), new ConfigError('CYCLE', '')] as const
  export const handle = config.setModuleDefaults('m', { a: 1, b: defer(() => '') })
  export const generic = <T,>(given: Config<T>) => [given.values, given.toObject(), given.with, given.scope] as const
  export const live = watch({ schema }).then((it) => [it, it.set, it.on, it.onChange, it.reload()] as const)
  export const functions = { envVars, etcd, http, vault, getconfig, load: Config.load, source: envVars().load }`

const entries = ['', '/sources', '/schema', '/live', '/presets']
  .map((entry, n) => `export * as e${n} from 'isoconf${entry}'`)
  .join('\n')

describe.each(['typescript5', 'typescript'])('%s', (compiler) => {
  function compile(files, options) {
    const compilerOptions = {
      strict: true,
      target: 'es2022',
      types: ['node'],
      declaration: true,
      outDir: 'out',
      ...options,
    }
    const dir = app.folder({ ...files, 'tsconfig.json': { compilerOptions, files: Object.keys(files) } })
    const { status, stdout, stderr } = app.run(dir, [
      'node',
      join(installed(compiler), 'bin/tsc'),
      '--extendedDiagnostics',
    ])
    expect(stdout.match(/^.*error TS.*(\n .*)*/gm) ?? stderr).toBe('')
    expect(status).toBe(0)
    return stdout
  }

  test('the API has its types, by import and by require, and all declarations are sound', () => {
    compile({ 'api.mts': api, 'api.cts': api, 'all.mts': entries, 'all.cts': entries }, { module: 'nodenext' })
  })

  test('a union of instances can be used like one', () => {
    compile({ 'unions.mts': unions }, { module: 'nodenext', skipLibCheck: true })
  })

  test('the error for a misspelt path lists the right ones', () => {
    const dir = app.folder({
      'main.ts': `import type { Config } from 'isoconf'
        declare const one: Config<{ db: { port: number } }>
        declare const either: typeof one | Config<{ db: { host: string } }>
        one.get('db.prot')
        either.get('db.prot')`,
    })
    const flags = '--strict --noEmit --skipLibCheck --module nodenext --types node'.split(' ')
    const { stdout } = app.run(dir, ['node', join(installed(compiler), 'bin/tsc'), ...flags, 'main.ts'])
    expect(stdout.trim().split('\n')).toEqual([
      expect.stringContaining(`'"db.prot"' is not assignable to parameter of type '"db.port"'`),
      expect.stringMatching(/of type '("db.host" \| "db.port"|"db.port" \| "db.host")'/),
    ])
  })

  test('a library can export what it makes with isoconf, with no annotations', () => {
    compile({ 'library.mts': library, 'library.cts': library }, { module: 'nodenext', skipLibCheck: true })
  })

  test('also under a bundler, with the strictest options', () => {
    const strictest = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true }
    compile({ 'api.ts': api }, { module: 'esnext', moduleResolution: 'bundler', skipLibCheck: true, ...strictest })
  })

  test('schemas of 2,000 keys do not stall the compiler', () => {
    const report = compile({ 'wide.ts': wide }, { module: 'nodenext', skipLibCheck: true })
    // A count, unlike a time, is the same on every machine. The compiler itself gives up at five million.
    expect(Number(/Instantiations: +(\d+)/.exec(report)[1])).toBeLessThan(500_000)
  })
})

test.each([
  ['', ['db', 'name']],
  ['d', ['db', 'name']],
  ['db.', ['db.pool', 'db.port']],
  ['db.po', ['db.pool', 'db.port']],
  ['db.pool.', ['db.pool.max']],
])("an editor completes '%s'", (typed, offered) => {
  const head = `import { Config } from 'isoconf'\nnew Config<{ name: string; db: { port: number; pool: { max: number } } }>().get('${typed}`
  const file = join(app.folder({ 'main.ts': `${head}')` }), 'main.ts')
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.NodeNext,
      types: [],
      lib: ['lib.es2022.d.ts'],
    }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFileSync(name, 'utf8')),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
  const completions = service.getCompletionsAtPosition(file, head.length, {})
  expect(completions.entries.map(({ name }) => name).sort()).toEqual(offered)
})

test('every type that a public signature names is exported', () => {
  const file = join(app.folder({ 'all.mts': entries }), 'all.mts')
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  const real = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
  const exportsOf = (symbol) =>
    symbol.flags & ts.SymbolFlags.Module
      ? checker
          .getExportsOfModule(symbol)
          .map(real)
          .flatMap((each) => [each, ...exportsOf(each)])
      : []
  const exported = new Set(exportsOf(checker.getSymbolAtLocation(program.getSourceFile(file))))
  const isOurs = (node) => node.getSourceFile().fileName.includes('/node_modules/isoconf/dist/')
  const hidden = new Set()
  const visit = (node) => {
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node) && node.expression
    const symbol = name && real(checker.getSymbolAtLocation(name))
    const isNamed = symbol && !(symbol.flags & ts.SymbolFlags.TypeParameter) && symbol.declarations.some(isOurs)
    if (isNamed && !exported.has(symbol)) hidden.add(symbol.name)
    ts.forEachChild(node, visit)
  }
  const declarations = [...exported].flatMap((symbol) => symbol.declarations ?? []).filter(isOurs)
  // The steps inside a computed type are no part of a signature.
  const isComputed = (node) => ts.isTypeAliasDeclaration(node) && node.typeParameters
  for (const declaration of declarations) if (!isComputed(declaration)) visit(declaration)
  expect(declarations.length).toBeGreaterThan(50)
  expect([...hidden]).toEqual([])
})
