// One load shows what one deployment reads. What the others may read is found in the text of their files, which are
// not run. Where the text leaves a doubt, the answer is that they read it.

import type { Keys } from '@isoconf/core'
import { absoluteList, type ConfigOptions, rootOf } from '@isoconf/node'
import { applicationSources, entriesOf, importedBy, textOf, withoutEnding } from './helper-modules.js'
import { isModuleFile } from './run-module.js'

/** Each gives a file that may read something, if there is one. */
export interface OtherReaders {
  /** It imports or includes `file`, and so sees it apart from the merged values. */
  ofFile(file: string): string | undefined
  /** It has a reference or a function that reads the path. */
  ofKey(keys: Keys): string | undefined
}

const RELATIVE_PATH = /(?:\$\{(?:include|file):|['"`](?=\.\.?\/))([^'"`\n}?:]+)/g

/** A file's name is computed, so it may be any file. */
const COMPUTED_IN_DATA = /\$\{(?:include|file):[^}]*\$\{/
const COMPUTED_IN_CODE = /\b(?:require|import)\s*\((?!\s*(['"`])[^'"`$]*\1\s*[,)])|\breaddir/

/** Enough for any config directory. One that is also the project's root is not searched to its end. */
const MOST_FILES = 2000

export function otherReaders(dirs: readonly string[], options: ConfigOptions, optionsFile?: string): OtherReaders {
  const texts = textsFrom([
    ...dirs,
    ...absoluteList(options.files ?? [], rootOf(options)),
    ...(optionsFile ? [optionsFile] : []),
  ])
  const imports = applicationSources().map((source) => ({ source, targets: importedBy([source]) }))
  const find = (test: (text: string, file: string) => boolean): string | undefined =>
    [...texts].find(([file, text]) => test(text, file))?.[0]
  return {
    ofFile: (file) =>
      find((text, other) => other !== file && mayRead(other, text, file)) ??
      imports.find(({ targets }) => targets.has(withoutEnding(file)))?.source,
    ofKey: (keys) => find((text, file) => refersTo(text, keys) || (isModuleFile(file) && computesFrom(text, keys))),
  }
}

/** The text of these files, of those in these directories, and of those that they name in turn. */
function textsFrom(starts: readonly string[]): Map<string, string> {
  const { join } = process.getBuiltinModule('node:path')
  const texts = new Map<string, string>()
  const paths = new Set(starts)
  for (const path of paths) {
    if (texts.size >= MOST_FILES) break
    const text = /\.(md|txt)$/i.test(path) ? '' : textOf(path)
    texts.set(path, text)
    for (const { name } of entriesOf(path)) if (!/^\.|^node_modules$/.test(name)) paths.add(join(path, name))
    for (const named of pathsIn(path, text)) {
      for (const end of ['', '.js', '.ts', '.json', '/index.js', '/index.ts']) {
        const file = end === '' ? named : withoutEnding(named) + end
        if (textOf(file) !== '') paths.add(file)
      }
    }
  }
  return texts
}

function pathsIn(file: string, text: string): string[] {
  const { resolve } = process.getBuiltinModule('node:path')
  return Array.from(text.matchAll(RELATIVE_PATH), ([, path = '']) => resolve(file, '..', path.trim()))
}

function mayRead(reader: string, text: string, file: string): boolean {
  const { basename } = process.getBuiltinModule('node:path')
  if (pathsIn(reader, text).some((path) => withoutEnding(path) === withoutEnding(file))) return true
  if (COMPUTED_IN_DATA.test(text)) return true
  return isModuleFile(reader) && (text.includes(basename(file)) || COMPUTED_IN_CODE.test(text))
}

/** Whether a `${self.…}` names the path, a section around it, or something in it. */
function refersTo(text: string, keys: Keys): boolean {
  const dotted = (path: string): string => `.${path}`.replace(/\W+/g, '.')
  const wanted = dotted(`${keys.join('.')}.`)
  return [...text.matchAll(/\$\{self\b((?:(?!::|:-|\$\{)[^}?])*)(?=(\$\{)?)/g)].some(([, path, goesOn]) => {
    const named = dotted(goesOn ? `${path}` : `${path}.`)
    return wanted.startsWith(named) || named.startsWith(wanted)
  })
}

/** Whether code with a function names the key, or takes a section around it whole. */
function computesFrom(code: string, keys: Keys): boolean {
  if (!/=>|\bfunction\b|\)\s*\{/.test(code)) return false
  const sections = Array.from(code.matchAll(/(?:\.|\[['"])([\w$]+)\b(?!\??\.|\()/g), ([, name]) => name)
  return code.includes(keys.at(-1) ?? '') || keys.some((key) => sections.includes(key))
}
