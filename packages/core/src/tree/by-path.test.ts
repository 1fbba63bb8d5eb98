import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ByPath } from './by-path.js'
import { overlap, startsWith } from './path.js'

const path = fc.array(fc.constantFrom('a', 'b', 'a.b', '', 'undefined', '__proto__'), { maxLength: 3 })

test('the index answers as a search of the whole list does', () => {
  fc.assert(
    fc.property(fc.array(path), path, (paths, asked) => {
      const items = paths.map((keys, id) => ({ keys, id }))
      const above = items.filter(({ keys }) => startsWith(asked, keys))
      const index = ByPath.of(items)
      expect(index.get(asked)).toEqual(above.filter(({ keys }) => keys.length === asked.length))
      expect(index.along(asked)).toEqual(above.toSorted((a, b) => a.keys.length - b.keys.length))
      expect(index.covers(asked)).toBe(above.length > 0)
      expect(index.covers(asked, true)).toBe(paths.some((keys) => overlap(keys, asked)))
      expect(ByPath.of(items, true).get(asked)).toEqual(items.filter(({ keys }) => startsWith(keys, asked)))
    }),
    { seed: 1, numRuns: 500 },
  )
})
