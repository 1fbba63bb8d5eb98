import type { Parsed } from '../format.js'
import { loadFullYaml } from '../late.js'
import { locator, type Places } from '../position.js'
import type { Input } from '../refusal.js'
import { readEverydayYaml } from './everyday.js'

/** YAML 1.2 with merge keys. The `yaml` package is loaded only for a text that the everyday reader declines. */
export function parseYaml(input: Input): Parsed {
  const read = (places?: Places) =>
    (readEverydayYaml(input.text, places) ?? loadFullYaml().readFullYaml(input, places)).value
  const index = () => {
    const places: Places = new Map()
    read(places)
    return places.get('')?.children
  }
  return { value: read(), owned: true, locate: locator(input.text, index) }
}
