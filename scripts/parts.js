// The folders of packages/core/src, in the order in which they may import each other.

/** The kernel, and then the options and the cascade. Every start loads them. */
export const ALWAYS = ['errors', 'tree', 'layers', 'view', 'load']

/** What core's late.ts loads at its first use: the name of each file in dist/, and its folder. */
export const PARTS = {
  shapes: 'shape',
  secrets: 'secrets',
  sourcing: 'sourcing',
  resolver: 'resolve',
  validation: 'validate',
  outputs: 'outputs',
  absences: 'absent',
  packed: 'packed',
  reports: 'reports',
  libraries: 'modules',
  registry: 'registry',
}
