import { createServer } from 'node:http'
import { Config } from 'isoconf'
import options from './isoconf.config.js'

const config = new Config(options)
const { host, port, timeout } = config.get('http')

const server = createServer({ requestTimeout: timeout, headersTimeout: timeout }, (request, response) => {
  if (config.get('log.requests')) console.log(config.redact(`${request.method} ${request.url}`))
  if (request.url !== '/settings.json') response.end(`${config.get('site.title')}\n`)
  else response.setHeader('content-type', 'application/json').end(JSON.stringify(config.toPublic()))
})

// A Config turns into JSON with its secrets masked.
server.listen(port, host, () => console.log(JSON.stringify({ listening: server.address().port, config })))
