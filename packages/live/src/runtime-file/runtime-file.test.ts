import * as fs from 'node:fs'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { defer, defineModule } from '@isoconf/node/public'
import { folder, writeFiles } from '@isoconf/node/test/fixtures'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { CLEAN_EXIT, eventually, programs, watching, watchingFiles } from '../../test/fixtures.js'

const run = programs()
const DEFAULTS = { log: { level: 'info', color: true }, hosts: ['a', 'b'], sites: { 'a.example': { port: 1 } } }
const jsonIn = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))

async function start(files = {}, options = {}) {
  const started = await watchingFiles({ 'config/default.json': DEFAULTS, ...files }, (at) => ({
    runtimeFile: at('config/runtime.json'),
    ...options,
  }))
  return { ...started, file: started.at('config/runtime.json') }
}

describe('set', () => {
  test('writes only the override, above all other layers, and current shows it at once', async () => {
    const { live, file, events, at } = await start({}, { overrides: { log: { level: 'warn' } } })
    await live.set('log.level', 'debug')
    expect(live.current.get('log')).toEqual({ level: 'debug', color: true })
    expect(fs.readFileSync(file, 'utf8')).toBe('{\n  "log": {\n    "level": "debug"\n  }\n}\n')
    expect(live.current.explain('log.level').origin).toEqual({ source: 'runtime', file, line: 3, column: 14 })
    expect(fs.readdirSync(at('config'))).toEqual(['default.json', 'runtime.json'])
    await live.reload()
    await live.set('log.level', 'debug')
    expect(events.map(({ changes }) => changes)).toEqual([
      [{ path: 'log.level', keys: ['log', 'level'], previous: 'warn', value: 'debug' }],
    ])
  })

  test('does not round a long number that was written by hand', async () => {
    const text = '{"id": 812345678901234567}'
    const { live, file } = await start({ 'config/runtime.json': text }, { onWarning() {} })
    expect(live.current.get('id')).toBe(Number('812345678901234567'))
    await expect(live.set('log.level', 'debug')).rejects.toThrow('id is a long number')
    expect(fs.readFileSync(file, 'utf8')).toBe(text)
    await live.set('id', 2 ** 60)
    await live.set('log.level', 'debug')
    expect(jsonIn(file)).toEqual({ id: 2 ** 60, log: { level: 'debug' } })
  })

  test('validates first, against the schemas of the application and of its modules', async () => {
    const { live, file, at } = await start(
      {},
      { schema: z.looseObject({ log: z.object({ level: z.enum(['info']) }) }) },
    )
    live.current.setModuleDefaults('mailer', { port: 25 }, { schema: z.object({ port: z.number() }) })
    const error = await live.set('log.level', 'loud').catch((thrown) => thrown)
    expect([error.code, error.issues[0].origin]).toEqual(['VALIDATION', { source: 'runtime', file }])
    await expect(live.set('mailer.port', 'x')).rejects.toThrow('mailer.port')
    expect(fs.readdirSync(at('config'))).toEqual(['default.json'])
  })

  test('computes deferred values again, and leaves text as text', async () => {
    const defaults = { shout: defer(async (config) => config.log.level.toUpperCase()) }
    const { live } = await start({}, { defaults, interpolate: true, vars: { home: 'x' } })
    await live.set('log.level', '${home}')
    await live.reload()
    expect(live.current.get('shout')).toBe('${HOME}')
  })

  test('works while a source is down and a file is broken', async () => {
    const source = { name: 'remote', load: async () => ({ values: { n: 1 } }) }
    const { root, live, file, errors, shows } = await start({}, { sources: [source] })
    source.load = async () => Promise.reject(new Error('down'))
    writeFiles(root, { 'config/local.json': '{ ]\n' })
    await eventually(() => errors.length).toBe(1)
    await live.set('a', 1)
    expect(live.current.values).toMatchObject({ n: 1, a: 1 })
    fs.writeFileSync(file, '{ "a": 2 }')
    await shows('a').toBe(2)
  })

  test("that is refused does not hide another writer's change", async () => {
    const { live, file, shows } = await start({}, { schema: z.object({ n: z.number().default(0) }) })
    fs.writeFileSync(file, '{ "n": 1 }')
    await expect(live.set('n', 'x')).rejects.toMatchObject({ code: 'VALIDATION' })
    await shows('n').toBe(1)
  })

  test('finds keys that hold dots, and copies the value when it is called', async () => {
    const { live, file } = await start()
    const value = { on: true }
    const writes = [live.set('sites.a.example.port', 2), live.set(['b.c', 'd'], value)]
    value.on = false
    await Promise.all(writes)
    expect(jsonIn(file)).toEqual({ sites: { 'a.example': { port: 2 } }, 'b.c': { d: { on: true } } })
  })

  test('changes no element of a list that a reference, a schema or a library gives', async () => {
    const { live, file } = await start(
      {},
      {
        defaults: { copy: '${self.hosts}' },
        interpolate: true,
        schema: z.looseObject({ ports: z.array(z.number()).default([1, 2]) }),
        modules: [defineModule({ name: 'cache', defaults: { nodes: ['a', 'b'] } })],
      },
    )
    for (const list of ['copy', 'ports', 'cache.nodes'])
      await expect(live.set(`${list}.1`, 3)).rejects.toThrow(`"${list}" is a list. Set the whole list.`)
    expect(fs.existsSync(file)).toBe(false)
  })

  test('takes the old and the new name of a key for one, as reset does', async () => {
    const modules = [defineModule({ name: 'mailer', defaults: { retries: 1 }, renamed: { tries: 'retries' } })]
    const { live, file } = await start(
      { 'config/runtime.json': { logging: { level: 'warn' }, mailer: { tries: 2 } } },
      { renamed: { logging: 'log' }, modules, onWarning() {} },
    )
    await live.reset('log.level')
    await live.reset('mailer.retries')
    expect(jsonIn(file)).toEqual({})
    await live.set('log.level', 'first')
    await live.set('logging.level', 'second')
    expect(live.current.get('log.level')).toBe('second')
  })

  test('changes an element only of a list that the file holds', async () => {
    const { live } = await start()
    await expect(live.set('hosts.0', 'x')).rejects.toThrow('"hosts" is a list. Set the whole list.')
    await live.set('hosts', ['c', 'd'])
    await live.set('hosts.1', 'x')
    await expect(live.set('hosts.5', 'x')).rejects.toThrow('is a list')
    await expect(live.reset('hosts.0')).rejects.toThrow('Reset the whole list')
    expect(live.current.get('hosts')).toEqual(['c', 'x'])
  })

  test.each([
    ['a', undefined, 'call reset(path)'],
    ['a', Number.NaN, 'cannot hold NaN'],
    ['a', { b: [new Date(0)] }, 'a.b.0: the runtime file is JSON, which cannot hold an instance of Date'],
    ['a', 1n, 'a bigint'],
    ['a', () => 1, 'a function'],
    ['a', JSON.parse('{"__proto__": 1}'), '__proto__'],
    ['__proto__.admin', true, '__proto__'],
    ['', 1, 'lacks a key'],
    [[], {}, 'lacks a key'],
    [undefined, 1, 'A path is a string'],
  ])('refuses %j with %o', async (path, value, message) => {
    const { live, file } = await start()
    await expect(live.set(path, value)).rejects.toThrow(message)
    expect(fs.existsSync(file)).toBe(false)
  })

  test('needs a runtime file, and finishes when close follows it', async () => {
    await expect((await watching({})).live.set('a', 1)).rejects.toThrow('"runtimeFile"')
    const { live, file } = await start()
    void live.set('a', 1)
    await live.close()
    expect(jsonIn(file)).toEqual({ a: 1 })
    await expect(live.set('a', 2)).rejects.toThrow('after close()')
  })

  test('can be awaited in a listener', async () => {
    const { live, shows } = await start()
    live.onChange('a', async (value) => await live.set('b', value))
    await live.set('a', 1)
    await shows('b').toBe(1)
  })
})

test('reset takes out one override or all, and shows the files as they are now', async () => {
  const { root, live, file } = await start()
  await live.reset()
  expect(fs.existsSync(file)).toBe(false)
  await live.set('log.level', 'debug')
  await live.set('a', 1)
  writeFiles(root, { 'config/local.json': { log: { level: 'error' } } })
  await live.reload()
  await live.reset('log.level')
  await live.reset('no.such.key')
  expect([live.current.get('log.level'), jsonIn(file)]).toEqual(['error', { a: 1 }])
  await expect(live.reset(undefined)).rejects.toThrow('A path is a string')
  await live.reset()
  expect([live.current.has('a'), jsonIn(file)]).toEqual([false, {}])
})

describe('the file', () => {
  test.each([
    ["node-config's", '{\n  "log": {\n    "level": "trace"\n  }\n}'],
    ['one saved on Windows', Buffer.from('\ufeff{"log": {"level": "trace"}}\r\n', 'utf16le')],
  ])('may be %s', async (_, content) => {
    const { live, file } = await start({ 'config/runtime.json': content })
    expect(live.current.get('log.level')).toBe('trace')
    await live.set('a', 1)
    expect(jsonIn(file)).toEqual({ log: { level: 'trace' }, a: 1 })
  })

  test('is followed when edited or removed by hand, but not while it is empty in a save', async () => {
    const { file, shows, events } = await start({ 'config/runtime.json': { a: 1 } }, { settle: 200 })
    fs.writeFileSync(file, '')
    await pause(300)
    fs.writeFileSync(file, '{ "a": 2 }')
    await shows('a').toBe(2)
    expect(events).toHaveLength(1)
    fs.rmSync(file)
    await shows('a').toBeUndefined()
  })

  test.each([
    ['{ "a": 1, ]', 'PARSE'],
    ['[1]', 'NOT_AN_OBJECT'],
  ])('is reported, and never overwritten, when it holds %s', async (text, code) => {
    const { root, live, file, errors, shows } = await start({ 'config/runtime.json': { a: 1 } }, { poll: 10 })
    fs.writeFileSync(file, text)
    await eventually(() => errors.map((error) => error.code)).toEqual([code])
    writeFiles(root, { 'config/local.json': { b: 1 } })
    await eventually(() => errors.length).toBe(2)
    await expect(live.set('c', 1)).rejects.toMatchObject({ code })
    await expect(live.reset()).rejects.toMatchObject({ code })
    await expect(watching({ runtimeFile: file })).rejects.toMatchObject({ code })
    expect([fs.readFileSync(file, 'utf8'), live.current.get('a'), errors.length]).toEqual([text, 1, 2])
    fs.writeFileSync(file, '{ "a": 2 }')
    await shows([]).toMatchObject({ a: 2, b: 1 })
  })

  test('keeps its comments, by refusing the write', async () => {
    const { live } = await start({ 'config/runtime.json': '// until Monday\n{ "a": 1 }\n' })
    expect(live.current.get('a')).toBe(1)
    await expect(live.set('b', 1)).rejects.toThrow('holds comments')
  })

  test('is private when new, in a new directory, and then keeps its permissions', async () => {
    const file = join(folder(), 'state/deep/runtime.json')
    const { live } = await watching({ runtimeFile: file })
    await live.set('a', 1)
    expect(fs.statSync(file).mode & 0o777).toBe(0o600)
    fs.chmodSync(file, 0o666)
    await live.set('a', 2)
    expect(fs.statSync(file).mode & 0o777).toBe(0o666)
  })

  test.runIf(process.getuid?.() === 0)('keeps its owner when root writes it', async () => {
    const { live, file } = await start({ 'config/runtime.json': {} })
    fs.chownSync(file, 1234, 5678)
    await live.set('a', 1)
    expect(fs.statSync(file)).toMatchObject({ uid: 1234, gid: 5678 })
  })

  test('stays a link if it is one', async () => {
    const root = folder()
    fs.symlinkSync('volume/real.json', join(root, 'runtime.json'))
    const { live } = await watching({ runtimeFile: join(root, 'runtime.json') })
    await live.set('a', 1)
    expect(fs.readlinkSync(join(root, 'runtime.json'))).toBe('volume/real.json')
    expect(jsonIn(join(root, 'volume/real.json'))).toEqual({ a: 1 })
  })

  test('that cannot be written is an error, and changes nothing', async () => {
    const { live } = await watching({ runtimeFile: join(folder({ state: 'a file' }), 'state/runtime.json') })
    await expect(live.set('a', 1)).rejects.toMatchObject({ code: 'WRITE_FAILED' })
    expect(live.current.has('a')).toBe(false)
  })
})

describe('across processes', () => {
  test('four writers lose no key, and each comes to see all', async () => {
    const dir = folder()
    const runtimeFile = join(dir, 'runtime.json')
    const writers = ['a', 'b', 'c', 'd'].map((name) =>
      run(
        `const live = await watch({ ...SEALED, runtimeFile: input.runtimeFile })
         live.on('change', ({ config }) => Object.keys(config.values).length === 100 && live.close())
         say('ready')
         for await (const _ of process.stdin);
         for (let n = 0; n < 25; n++) await live.set(input.name + n, n)`,
        { runtimeFile, name },
      ),
    )
    await eventually(() => writers.flatMap(({ said }) => said).length).toBe(4)
    for (const { child } of writers) child.stdin.end()
    expect(await Promise.all(writers.map(({ ended }) => ended))).toEqual(Array(4).fill(CLEAN_EXIT))
    expect([Object.keys(jsonIn(runtimeFile)).length, fs.readdirSync(dir)]).toEqual([100, ['runtime.json']])
  })

  test('a writer killed at any moment leaves a whole file, with all that it confirmed, and no lock', async () => {
    const dir = folder()
    const runtimeFile = join(dir, 'runtime.json')
    for (let round = 0; round < 8; round++) {
      const { child, said, ended } = run(
        `const live = await watch({ ...SEALED, ...input })
         for (let n = live.current.find('state.n') ?? 0; ; say(n)) await live.set('state', { n: ++n, pad: 'x'.repeat(200_000) })`,
        { runtimeFile },
      )
      await eventually(() => said.length).toBeGreaterThan(0)
      await pause(round * 3)
      child.kill('SIGKILL')
      await ended
      expect(jsonIn(runtimeFile).state.n).toBeGreaterThanOrEqual(said.at(-1))
    }
    await (await watching({ runtimeFile })).live.reset()
    expect(fs.readdirSync(dir)).toEqual(['runtime.json'])
  })

  test('a writer that stalls loses its lock, and neither write is lost', async () => {
    const runtimeFile = join(folder(), 'runtime.json')
    // Its schema waits for the test the first time that it sees the new value, which is while it holds the lock.
    const { child, said, ended } = run(
      `let stalled = false
       const validate = async (value) => {
         if (value.slow && !stalled) {
           stalled = true
           say('locked')
           for await (const _ of process.stdin);
         }
         return { value }
       }
       const live = await watch({ ...SEALED, ...input, schema: { '~standard': { version: 1, vendor: 'test', validate } } })
       await live.set('slow', true)
       await live.close()`,
      { runtimeFile },
    )
    await eventually(() => said).toEqual(['locked'])
    await (await watching({ runtimeFile })).live.set('quick', true)
    child.stdin.end()
    expect([await ended, jsonIn(runtimeFile)]).toEqual([CLEAN_EXIT, { quick: true, slow: true }])
  })
})
