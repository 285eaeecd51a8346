// Any other source: a command that prints one window's figures as JSON.
import * as z from 'zod'
import { errorClass, errorPlace, withoutIdentities } from '../anonymous.js'
import { PERCENTILES, type Figure } from '../figure.js'
import { jsonFrom } from '../json-command.js'
import type { Reading, Source, TopError } from '../source.js'
import { forBoth } from '../window.js'

const numbers = z.record(z.string(), z.number().nullable())
const output = z.strictObject({
  version: z.literal(1).optional(),
  events: numbers.optional(),
  figures: numbers.optional(),
  latency: z.partialRecord(z.enum(PERCENTILES), z.number().nullable()).optional(),
  errors: z.array(z.object({ title: z.string(), place: z.string().optional(), count: z.number() })).optional(),
})

type Numbers = Partial<Record<string, number | null>>

function paired(current: Numbers = {}, before: Numbers = {}): [string, Figure][] {
  const earlier = new Map(Object.entries(before))
  return Object.entries(current).flatMap(([name, value]) =>
    typeof value === 'number' ? [[name, { value, before: earlier.get(name) ?? null }]] : [],
  )
}

export const read: Source<'command'> = async (command, question) => {
  const { current, before } = await forBoth(question.windows, (window) =>
    jsonFrom(command, output, window, { ...question, expected: 'an object of events, figures, latency and errors' }),
  )
  const errors = current.errors?.map(({ title, place, count }): TopError => {
    const earlier = before.errors?.find((error) => error.title === title && error.place === place)
    return {
      signature: errorClass(title),
      place: errorPlace(place ?? ''),
      url: null,
      count: { value: count, before: earlier?.count ?? null },
    }
  })
  const figures = paired(current.figures, before.figures)
  const reading: Reading = { figures: new Map(figures.map(([name, figure]) => [withoutIdentities(name), figure])) }
  if (current.events) {
    // An event that occurred only in the window before has fallen to zero.
    const stopped = Object.fromEntries(Object.keys(before.events ?? {}).map((event) => [event, 0]))
    reading.events = new Map(paired({ ...stopped, ...current.events }, before.events))
  }
  if (current.latency) reading.latency = Object.fromEntries(paired(current.latency, before.latency))
  return { ...reading, errors }
}
