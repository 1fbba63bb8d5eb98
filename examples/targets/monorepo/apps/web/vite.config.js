import { options } from '@tides/settings/options'
import { isoconf } from 'isoconf/vite'

export default { plugins: [isoconf({ pick: 'site', options })] }
