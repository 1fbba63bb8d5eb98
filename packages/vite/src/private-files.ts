import type { FilesRead } from '@isoconf/node'

const { realpathSync } = process.getBuiltinModule('node:fs')
const { dirname, resolve, sep } = process.getBuiltinModule('node:path')

/** What a page is made of, beside the files that it imports. */
const PAGE_FILE = /\.([cm]?[jt]sx?|html?|css|s[ac]ss|less|map|svg|png|ico)$/i

/** The files that the dev server must not hand out. One that was private stays so until the server ends. */
export class PrivateFiles {
  /** Set while the configuration does not load, when it is not known what else it would read. */
  isPartial = false
  readonly #root: string
  readonly #files = new Set<string>()
  readonly #dirs = new Set<string>()

  constructor(root: string) {
    this.#root = realPath(root)
  }

  add({ bytes, listings }: FilesRead): void {
    for (const file of bytes.keys()) this.#files.add(file)
    for (const dir of listings.keys()) this.#dirs.add(dir)
  }

  /** A file that no load has read is not private if a module of the page imports it. */
  has(path: string, isImported: boolean): boolean {
    const file = realPath(path)
    const read = [...this.#files].map(realPath)
    if (read.includes(file)) return true
    if (isImported) return false
    const mayBeSettings = !PAGE_FILE.test(file)
    // Such as .env.production beside .env, or a backup.
    if (mayBeSettings && (this.isPartial || read.some((each) => file.startsWith(each)))) return true
    const holds = (dir: string): boolean =>
      isBelow(this.#root + sep, dir)
        ? dirname(file) === dir && mayBeSettings // the page is in this directory too
        : isBelow(file, dir) || isBelow(realPath(dirname(path)) + sep, dir)
    return [...this.#dirs].map(realPath).some(holds)
  }
}

const isBelow = (path: string, dir: string): boolean => path.startsWith(dir + sep)

/** One name for a file, whichever link leads to it and in whichever case it is spelt. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return resolve(path) // it does not exist
  }
}
