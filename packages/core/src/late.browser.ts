// With no disk there is no `require`, so the parts are in the bundle from the start.
import * as families from '@isoconf/sources/family'
import * as absences from './absent/index.js'
import * as libraries from './modules/index.js'
import * as outputs from './outputs/index.js'
import * as packed from './packed/index.js'
import * as registry from './registry/index.js'
import * as reports from './reports/index.js'
import * as resolver from './resolve/index.js'
import * as secrets from './secrets/index.js'
import * as shapes from './shape/index.js'
import * as sourcing from './sourcing/index.js'
import * as validation from './validate/index.js'

export const loadShapes = (): typeof shapes => shapes
export const loadSecrets = (): typeof secrets => secrets
export const loadSourcing = (): typeof sourcing => sourcing
export const loadResolver = (): typeof resolver => resolver
export const loadValidation = (): typeof validation => validation
export const loadOutputs = (): typeof outputs => outputs
export const loadAbsences = (): typeof absences => absences
export const loadFamilies = (): typeof families => families
export const loadPacked = (): typeof packed => packed
export const loadReports = (): typeof reports => reports
export const loadLibraries = (): typeof libraries => libraries
export const loadRegistry = (): typeof registry => registry
