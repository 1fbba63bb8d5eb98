import { Config } from 'isoconf'
import { options } from './options.js'

export const config = new Config(options)
config.provide()
