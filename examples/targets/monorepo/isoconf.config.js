export { options } from '@tides/settings/options'
