import { ConfigError, type Loaded, type Path, raw, type SourceContext } from '@isoconf/node/public'
import { nestDottedKeys } from './dotted-keys.js'
import { readText, readUntyped, Unreadable } from './env-o-loader-text.js'
import { absolutePath, type FileLayer, fromRoot, notFound, readLayer } from './files.js'
import { checkPreset, PATH, type Preset, preset, TEXT } from './preset.js'
import { type Change, fromVariable, isObject, rewrite, withVariableOrigin } from './rewrite.js'

/** The options of `envOLoader`. */
export interface EnvOLoaderOptions {
  /** The key that the settings go under. A document whose sections are lists or single values needs one. */
  readonly at?: Path | undefined
}

/**
 * Reads a document of the package `env-o-loader`, from a JSON or YAML file or an object: its `defaults`, then the
 * section of the environment, with their dotted keys, `env:VAR`, dates, durations, regular expressions and `raw:`.
 *
 * @example
 * new Config({ ...envOLoader(new URL('./settings.yaml', import.meta.url)), env: 'sandbox' })
 */
export function envOLoader(document: string | URL | object, options: EnvOLoaderOptions = {}): Preset {
  if (!isObject(document) && !PATH[1](document)) {
    throw new ConfigError('INVALID_ARGUMENT', 'envOLoader() takes a path, a file URL or a plain object of sections.')
  }
  if (typeof options === 'string') {
    throw new ConfigError('INVALID_OPTION', 'envOLoader(): name the environment as { ...envOLoader(document), env }.')
  }
  checkPreset('envOLoader()', options, { at: ['a path', (value) => TEXT[1](value) || Array.isArray(value)] })
  const { at } = options
  // Nesting makes a copy, so that later changes to the caller's object do not show.
  const given = isObject(document)
    ? nestDottedKeys({ values: document, origin: () => ({ source: 'env-o-loader' }), interpolate: true })
    : absolutePath(document as string | URL)

  function load(context: SourceContext): Loaded[] {
    const whole =
      typeof given === 'string'
        ? readDocument(context, context.root ? fromRoot(context, document as string | URL) : given)
        : given
    const change = changeFor(context)
    const section = (name: string): Loaded[] => {
      const sections = whole.values as Readonly<Record<string, unknown>>
      if (!Object.hasOwn(sections, name)) return []
      const origin: FileLayer['origin'] = (keys) => whole.origin([name, ...keys])
      const layer = rewrite({ ...whole, values: sections[name], origin, at }, change)
      if (layer.values === undefined) return []
      if (at !== undefined || isObject(layer.values)) return [layer]
      // A YAML heading with nothing under it.
      if (layer.values === null) return [{ ...layer, values: {} }]
      const message = `the section "${name}" is no object. Give it a key: envOLoader(document, { at: 'name' }).`
      throw new ConfigError('NOT_AN_OBJECT', message, { origin: { source: 'file', ...layer.origin([]) } })
    }
    const chosen = context.env.flatMap(section)
    const fallback = chosen.length > 0 ? [] : section('development')
    if (fallback.length > 0 && context.env.join() !== 'test') {
      const env = context.env.join()
      context.warn(
        `${whole.name ?? 'The document'} gives nothing for the environment "${env}", so "development" applies. Add a section for it.`,
      )
    }
    return [...section('defaults'), ...chosen, ...fallback]
  }
  return preset({ name: 'env-o-loader', load })
}

function readDocument(context: SourceContext, file: string): FileLayer {
  const layer = readLayer(context, file)
  if (!layer) throw notFound(file, 'there is no such file. A relative path starts at the working directory.')
  if (isObject(layer.values)) return nestDottedKeys(layer)
  const message = 'expected an object with "defaults" and a section for each environment.'
  throw new ConfigError('NOT_AN_OBJECT', message, { origin: { source: 'file', file } })
}

function changeFor(context: SourceContext): Change {
  const { parse } = context
  /** The failure waits for the merge, since a higher layer may yet override the value. */
  const attempt = (written: string, code: ConfigError['code'], read: () => unknown, name?: string): unknown => {
    try {
      return read()
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error
      const message = `${error.message}. Correct it, or put "raw:" before it to keep it as text.`
      return context.reference(written, ({ fail }) => fail(code, message), name)
    }
  }
  const variable = (name: string): unknown => {
    const text = context.vars[name]
    const read = (): unknown => fromVariable(context, `env:${name}`, name, readUntyped(text, { parse }))
    return text === undefined ? undefined : attempt(`env:${name}`, 'INVALID_VARIABLE', read, name)
  }
  return (text, origin) => {
    const value = attempt(text, 'PARSE', () => readText(text, { parse, variable, literal: raw }))
    return text.startsWith('env:') && value !== undefined ? withVariableOrigin(text.slice(4), value, origin) : value
  }
}
