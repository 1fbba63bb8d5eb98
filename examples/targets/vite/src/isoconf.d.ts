declare module 'virtual:isoconf' {
  import type { z } from 'isoconf/schema'
  import type { Picked } from 'isoconf/vite'

  type Schema = typeof import('../isoconf.config.ts').schema
  const settings: Picked<z.output<Schema>, 'site.title'>
  export default settings
}
