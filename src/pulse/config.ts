import { section } from '../settings/fields.js'

export const pulse = section({})
