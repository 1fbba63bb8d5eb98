// The files and the rules of other tools. `like.test.ts` holds each to the tool itself.

import { envNames } from '@isoconf/core'
import { parse as parseAsDotenv } from 'dotenv'
import type { EnvFilesOptions } from '../options.js'
import { expandAsNext, expandAsVite } from './like-expansion.js'
import { doubtsOf, linesOf, type Parse } from './like-lines.js'
import type { EnvText, Reading, Rules } from './reading.js'

type Like = NonNullable<EnvFilesOptions['like']>

const TOOLS = { dotenv: 'dotenv', next: 'Next.js', vite: 'Vite' }
const NEXT_MODES = ['development', 'test', 'production']

/** The names of a tool's files, low to high. `nodeEnv` is the `env` option, or else `NODE_ENV`. */
export function fileNames(
  like: Like,
  env: readonly string[],
  nodeEnv: string | readonly string[] | undefined,
): string[] {
  if (like === 'dotenv') return ['.env']
  if (like === 'vite')
    return ['.env', '.env.local', ...['', '.local'].flatMap((end) => env.map((name) => `.env.${name}${end}`))]
  // Next.js knows three modes, and runs any other deployment as production.
  const mode = [...(nodeEnv ? envNames(nodeEnv) : []), ...env].find((name) => NEXT_MODES.includes(name)) ?? 'production'
  return ['.env', `.env.${mode}`, ...(mode === 'test' ? [] : ['.env.local']), `.env.${mode}.local`]
}

export function rulesOf(like: Like, texts: readonly EnvText[], { real, override }: Rules): Reading {
  const parse = like === 'vite' ? (process.getBuiltinModule('node:util').parseEnv as Parse) : parseAsDotenv
  const files = texts.map((text) => linesOf(text, parse))
  const names = new Set(files.flat().map(({ name }) => name))
  const visible = (name: string): string | undefined => (override && names.has(name) ? undefined : real(name))
  const changedReal = like === 'next' ? expandAsNext(files, visible) : undefined
  if (like === 'vite') expandAsVite(files, visible)
  return {
    lines: files.flat(),
    ...(changedReal && { changedReal }),
    doubts: () => texts.flatMap((text, index) => doubtsOf(TOOLS[like], text, files[index] ?? [], changedReal)),
  }
}
