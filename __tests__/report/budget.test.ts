import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { fit } from '../../src/report/budget.js'
import { FILE, act, openPull, posted, tasks } from '../end-to-end.js'

test('rows are dropped whole, from the end, and counted', () => {
  const sizes = fc.array(fc.array(fc.nat(150), { maxLength: 12 }), { maxLength: 4 })
  fc.assert(
    fc.property(sizes, fc.integer({ min: 700, max: 3000 }), (lists, limit) => {
      const sections = lists.map((list, s) => ({
        title: `Part ${s}`,
        folded: s % 2 === 1,
        rows: list.map((size, r) => `- ${s}.${r} ${'é'.repeat(size)};`),
      }))
      const text = fit('Head', sections, 'Foot', limit)
      const [rows, kept] = [sections.flatMap((section) => section.rows), text.match(/^- .*/gm) ?? []]
      const dropped = [...text.matchAll(/(\d+) more left out/g)].reduce((sum, [, count]) => sum + Number(count), 0)
      expect(Buffer.byteLength(text)).toBeLessThanOrEqual(limit)
      expect([kept, dropped]).toEqual([rows.slice(0, kept.length), rows.length - kept.length])
    }),
    { seed: 4, numRuns: 300 },
  )
})

test('a huge report fits one comment, keeps the worst finding, and keeps its refs', async () => {
  const { world, pull } = openPull({
    body: tasks(...Array.from({ length: 700 }, (_, i) => `Region ${i} was told about the change by its owner`)),
  })
  for (let i = 0; i < 400; i++)
    world.thread(pull, { path: FILE, line: 1 + (i % 40), body: `nit: ${i} ${'could be shorter '.repeat(20)}` })
  world.thread(pull, { path: FILE, line: 9, body: 'blocking: this charges the card twice.' })
  await act(world, pull)
  expect(posted(pull)[0].body).toMatch(/`F401` .*charges the card twice[\s\S]*more left out/i)
  expect((await act(world, pull)).attempts).toEqual([])
})
