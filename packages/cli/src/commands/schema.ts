import {
  child,
  formatPath,
  isPlain,
  type Keys,
  type Library,
  labelOf,
  mapBranch,
  ROOT,
  registryOf,
  renamingsOf,
  type Secrecy,
  secrecyOf,
  stateOf,
} from '@isoconf/core'
import { WrongCall } from '../failure.js'
import { checkOutputFlags, type OutputFlags, writeGenerated } from '../output/generated.js'
import { inputSchema, TARGET } from '../output/json-schema.js'
import { type JsonSchema, partialSchema } from '../output/partial-schema.js'
import { printable, warn } from '../output/terminal.js'
import { configOver, loadDraft } from '../project/draft.js'
import { openProject, type ProjectFlags } from '../project/project.js'

export async function schema(flags: ProjectFlags & OutputFlags): Promise<void> {
  checkOutputFlags(flags)
  const project = await openProject(flags)
  const { schema: own, interpolate, renamed, ...options } = await project.options()
  const marking = { secrets: options.secrets, public: options.public, guessSecrets: options.guessSecrets }
  // No config file is read, so that the command works while the files have errors.
  const draft = await loadDraft({
    dirs: [],
    vars: {},
    schema: own,
    ...marking,
    modules: options.modules,
    onWarning() {},
  })
  const config = await project.register(configOver(draft, draft.state))
  const modules = registryOf(config).modules.filter(({ library }) => library.schema || library.definition)
  if (!own && modules.length === 0) {
    throw new WrongCall(
      'there is no schema. Write a first one with isoconf init, or name the module that exports the options in --config.',
    )
  }
  const secrecy = secrecyOf(stateOf(config).state)
  const convert = (whole: JsonSchema, base: Keys, pointer: string): JsonSchema =>
    partialSchema(whole, {
      pointer,
      references: Boolean(interpolate),
      isSecret: secretBelow(secrecy, base),
    })
  const root: JsonSchema = own ? convert(await inputSchema(own), ROOT, '#') : { type: 'object' }
  const sections = new Map<string, JsonSchema[]>()
  for (const [index, { name, rules, library }] of modules.entries()) {
    const whole = await librarySchema(library)
    const id = `module${index + 1}`
    root.definitions = {
      ...Object(root.definitions),
      [id]: convert(whole, rules.base, `#/definitions/${id}`),
    }
    sections.set(name, [...(sections.get(name) ?? []), { $ref: `#/definitions/${id}` }])
  }
  for (const [name, versions] of sections) addSection(root, name, { anyOf: [...versions, { type: 'null' }] })
  for (const { from, to } of renamingsOf({ renamed })) addOldName(root, from, formatPath(to))
  const document = { $schema: `http://json-schema.org/${TARGET}/schema#`, ...root }
  writeGenerated(`${printable(JSON.stringify(document, null, 2))}\n`, flags)
}

/** A library that the application did not write must not stop the command, so its defaults stand in for its schema. */
async function librarySchema({ schema: own, definition }: Library): Promise<JsonSchema> {
  try {
    if (own) return await inputSchema(own)
  } catch (error) {
    if (!definition) throw error
    warn(`${labelOf(definition)} is described by its defaults, since ${(error as Error).message}`)
  }
  return schemaLike(definition?.defaults)
}

/** The JSON Schema of values like a default. */
function schemaLike(value: unknown): JsonSchema {
  if (isPlain(value)) return { type: 'object', properties: mapBranch(value, schemaLike) }
  if (Array.isArray(value)) {
    const { default: _, ...items } = schemaLike(value[0])
    return { type: 'array', items }
  }
  return /^(string|boolean)$/.test(typeof value) || Number.isFinite(value) ? { type: typeof value, default: value } : {}
}

function secretBelow(secrecy: Secrecy, base: Keys): (keys: Keys, value: unknown) => boolean {
  return (keys, value) => secrecy.holdsSecret([...base, ...keys], value)
}

/** An old path still loads, so an editor strikes it through instead of refusing it. */
function addOldName(parent: JsonSchema, [key = '', ...rest]: Keys, present: string): void {
  const member: JsonSchema = { ...Object(child(parent.properties, key)) }
  if (rest.length > 0) addOldName(member, rest, present)
  else Object.assign(member, { deprecated: true, description: `This is now called ${present}.` })
  parent.properties = { ...Object(parent.properties), [key]: member }
}

/** Adds a module's section and its version sections. A name with dots is added both as one key and as nested keys. */
function addSection(parent: JsonSchema, name: string, section: JsonSchema): void {
  const pattern = `^${name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}(:.+)?$`
  parent.patternProperties = { ...Object(parent.patternProperties), [pattern]: section }
  const properties: JsonSchema = Object(parent.properties)
  const [first = '', ...rest] = name.split('.')
  // Editors complete only the keys that are listed by name.
  const key = rest.length === 0 ? name : first
  const known = Object.hasOwn(properties, key) ? properties[key] : undefined
  const member = isPlain(known) ? { ...known } : rest.length === 0 ? section : {}
  if (rest.length > 0) addSection(member, rest.join('.'), section)
  parent.properties = { ...properties, [key]: member }
}
