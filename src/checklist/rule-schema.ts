import * as z from 'zod'
import { command } from '../settings/fields.js'

export const rule = z.strictObject({
  match: z.string().min(1),
  ci: z.string().optional(),
  changed: z.string().optional(),
  exists: z.string().optional(),
  absent: z.string().optional(),
  label: z.string().optional(),
  human: z.boolean().optional(),
  run: command.optional(),
})
