// Few starts compare dates, bytes or maps, so this loads late.
export { default as equal } from 'fast-deep-equal/es6/index.js'
