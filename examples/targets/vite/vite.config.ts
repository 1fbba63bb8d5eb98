import { isoconf } from 'isoconf/vite'
import { defineConfig } from 'vite'
import { options } from './isoconf.config.ts'

export default defineConfig({
  plugins: [isoconf({ options })],
})
