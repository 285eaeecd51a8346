// The shape of the saved state. It stands apart so that a run which finds no report does not load zod.
import * as z from 'zod'
import { decodeJson } from './state.js'

const keyed = <Value extends z.ZodType>(value: Value): z.ZodDefault<z.ZodRecord<z.ZodString, Value>> =>
  z.record(z.string(), value).default({})

const tick = z.enum(['ticking', 'ticked', 'unticking', 'unticked', 'declined', 'ordered'])
const ruling = z.object({ state: z.enum(['acknowledged', 'declined', 'deferred']), evidence: z.string() })
const attempt = z.object({
  outcome: z.string(),
  detail: z.string(),
  output: z.string(),
  options: z.array(z.string()),
  recommendation: z.string(),
})

const saved = z.object({
  /** The highest number given out so far. A ref is never given twice. */
  last: z.object({ C: z.int().max(1e9), F: z.int().max(1e9) }).default({ C: 0, F: 0 }),
  refs: keyed(z.string().regex(/^[CF]\d+$/)),
  /** An `-ing` form is saved ahead of a write that the edit history could not attribute to us. `ordered`: by `pass`. */
  ticks: keyed(tick),
  /** For each of those boxes, a key of its post and its checks, by which it is known again after a rewording. */
  claims: keyed(z.string()),
  verdicts: keyed(
    z.object({ verdict: z.enum(['pass', 'fail', 'skip']), by: z.string(), url: z.string(), at: z.string() }),
  ),
  results: keyed(
    z.object({
      head: z.string(),
      result: z.enum(['pass', 'fail', 'manual']),
      evidence: z.string(),
      link: z.string().nullable(),
    }),
  ),
  rulings: keyed(ruling),
  /** Every thread that was ever seen resolved, with the commit that we found to have fixed it, or ''. */
  closed: keyed(z.string()),
  attempts: keyed(attempt),
  fixNotes: z
    .object({ head: z.string(), notes: z.array(z.string()) })
    .nullable()
    .default(null),
  commands: z.array(z.string()).default([]),
  /** For each reviewer who was asked to look again, their newest point at the time. */
  requested: keyed(z.string()),
  /** The names under which our own job has appeared among the checks. */
  jobs: z.array(z.string()).default([]),
})

export type SavedState = z.output<typeof saved>
export type SavedTick = z.output<typeof tick>
export type SavedAttempt = z.output<typeof attempt>
export type Ruling = z.output<typeof ruling>

/** Null when it is missing, damaged, or of a version that this release does not know. */
export function readState(body: string): SavedState | null {
  try {
    return saved.parse(JSON.parse(decodeJson(body) ?? ''), { jitless: true })
  } catch {
    return null
  }
}
