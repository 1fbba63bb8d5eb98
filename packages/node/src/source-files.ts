import { MAX_BYTES, markParsed, overLimit, runNow, type SourceFiles } from '@isoconf/core'
import { codePageWarning, decode, parseText } from '@isoconf/formats'
import { type FileReading, readConfigFile } from './config-file.js'
import { absolute } from './paths.js'

/** File reading for sources and references: the same snapshot, decoding and parsers as the cascade's. */
export function sourceFiles(reading: FileReading, warn: (message: string) => void, root?: string): SourceFiles {
  const { reader, parsers } = reading
  return {
    ...(root && { root }),
    readText(path) {
      const file = absolute(path, root)
      const bytes = reader.read(file)
      return bytes && decode(bytes, file)
    },
    readBytes(path) {
      const bytes = reader.read(absolute(path, root))
      return bytes && markParsed(Buffer.from(bytes))
    },
    readConfig(path, format) {
      const layer = runNow(readConfigFile(absolute(path, root), reading, false, format))
      if (layer?.warning) warn(layer.warning)
      return layer && { values: layer.value, origin: layer.origin, interpolate: true }
    },
    list: (dir) => reader.list(absolute(dir, root)),
    parse(content, format, origin) {
      if (content.length > MAX_BYTES) throw overLimit('bytes', 'the text', origin)
      if (typeof content === 'string') return markParsed(parseText(content, format, { origin, parsers }).value)
      const name = origin.file ?? origin.variable ?? origin.source
      const text = decode(content, format === 'properties' ? `${name}.properties` : name)
      const warning = codePageWarning(content, format, origin)
      if (warning) warn(warning)
      return markParsed(parseText(text, format, { origin, parsers }).value)
    },
  }
}
