// What one run leaves for the next, hidden in the report comment. It is a stored format: see docs/formats.md.
import { createHash } from 'node:crypto'
import { deflateSync, inflateSync } from 'node:zlib'
import * as z from 'zod'
import { marker } from './markers.js'

/** A comment holds 65,536 characters, and the report needs some of them. */
const MAX_ENCODED = 50_000
const MAX_DECODED = 2 << 20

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

const EMPTY = saved.parse({}, { jitless: true })

export const emptyState = (): SavedState => structuredClone(EMPTY)

const digest = (text: string, length: number): string =>
  createHash('sha256').update(text).digest('base64').slice(0, length)

/** The key of something that GitHub named. */
export const keyOfId = (id: string): string => digest(id, 7)
/** The key of text that an author chose, and so longer: two texts must not be made to share a verdict. */
export const keyOfText = (text: string): string => digest(text, 11)

const STATE_LINE = /^<!-- pr-triage:v1 state ([\w+/=]+) -->\r?$/m

function decodeJson(body: string): string | null {
  try {
    // zlib's checksum gives damage away.
    return inflateSync(Buffer.from(STATE_LINE.exec(body)?.[1] ?? '', 'base64'), {
      maxOutputLength: MAX_DECODED,
    }).toString()
  } catch {
    return null
  }
}

/** Null when it is missing, damaged, or of a version that this release does not know. */
export function readState(body: string): SavedState | null {
  try {
    return saved.parse(JSON.parse(decodeJson(body) ?? ''), { jitless: true })
  } catch {
    return null
  }
}

/**
 * The hidden line. An unchanged state keeps the line that `previous` has, since zlib's output differs between Node
 * versions. One that outgrows the comment sheds what is least missed: caches, then the refs that are not `shown`.
 */
export function stateLine(state: SavedState, shown: Set<string>, previous = ''): string {
  const lean = { ...state, results: {}, attempts: {} }
  const onlyShown = <Value>(record: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(record).filter(([key]) => shown.has(key)))
  const current = { ...lean, refs: onlyShown(state.refs), ticks: onlyShown(state.ticks), claims: {} }
  for (const candidate of [state, lean, current, { ...current, refs: {} }]) {
    const json = JSON.stringify(candidate)
    if (json === decodeJson(previous)) return STATE_LINE.exec(previous)?.[0].trim() ?? ''
    const encoded = deflateSync(json).toString('base64')
    if (encoded.length <= MAX_ENCODED) return marker('state', encoded)
  }
  return ''
}

export const withStateLine = (body: string, line: string): string =>
  `${body.replace(STATE_LINE, '').trimEnd()}\n\n${line}`

/** Both runs' records. Refs come from `first` alone, because each run numbered new things in its own way. */
export function mergeStates(first: SavedState, second: SavedState): SavedState {
  return {
    ...first,
    ticks: { ...first.ticks, ...second.ticks },
    claims: { ...first.claims, ...second.claims },
    verdicts: {
      ...first.verdicts,
      ...Object.fromEntries(
        Object.entries(second.verdicts).filter(([key, { at }]) => at >= (first.verdicts[key]?.at ?? '')),
      ),
    },
    rulings: { ...first.rulings, ...second.rulings },
    closed: { ...first.closed, ...second.closed },
    requested: { ...first.requested, ...second.requested },
    commands: [...new Set([...first.commands, ...second.commands])],
    jobs: [...new Set([...first.jobs, ...second.jobs])],
  }
}
