import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { keyedBoxes } from '../../src/plan/boxes.js'
import { emptyState, keyOfId, keyOfText, readState, stateLine } from '../../src/report/state.js'

// As version 1 wrote it. Every later release has to open it whole, so this line never changes.
const VERSION_1 =
  '<!-- pr-triage:v1 state eJxtkM1qWzEQhV8lnG1FXaerapcGDIXQhBAIJXghS2Nnav1VmuukmPvuZeS2NGl2M0cz35yjI6LrAnvEJey5wQp2ORs02vYh1ut89eXGX5DA4nIJg+nbpve4W91uvUrnMCgcru4/HmCxWmI2EPb7N9ZVpqADB2qBvYyZF7zjnydY9D1XGGx+wiI5zuI4U1MHLcLiUaR2u1jQs0s10ntf0sJjng26d/kt9CO5AAu38dCEfYp6prreYUAHDpQ96WGiDIPIeQ+bpxgV2qbIeTewf+Me0cWJrgTykTOFl6DAPXHvmnk28LFo+S9geJkNnAilKq/pZRJf0iC1UuvABxLHml+bMkmdNETRpgoXDf6AJdaa0JeUKAenOizasLHl569FqP/3I/mkPiBjrXZLSi6HoezefaKLzx9O1B8TdTkFaXRgeqKmDn7bng2+l83YumvsdnS2OJNRYD3/AosDymI= -->'

test('opens the state of version 1, under the keys that are still made today', () => {
  const [tests, legal] = keyedBoxes('PR_1', '- [x] Tests pass\n- [ ] Legal agreed').keys()
  const thread = keyOfId('PRRT_1')
  expect(readState(`Report\r\n\r\n${VERSION_1}\r\n`)).toEqual({
    last: { C: 2, F: 1 },
    refs: { [tests]: 'C1', [legal]: 'C2', [thread]: 'F1' },
    ticks: { [tests]: 'ticked' },
    verdicts: { [legal]: { verdict: 'skip', by: 'maintainer', url: 'https://example.com/c' } },
    scans: { [legal]: { head: 'abc', result: 'pass', evidence: 'seen', link: null } },
    rulings: { [thread]: { state: 'declined', evidence: 'dismissed' } },
    closed: { [thread]: 'abc' },
    attempts: { [thread]: { outcome: 'dropped', detail: 'd', output: 'o', options: ['1'], recommendation: 'r' } },
    fixNotes: { head: 'abc', notes: ['n'] },
    commands: [keyOfId('IC_1')],
    requested: { reviewer: thread },
    jobs: ['Triage / triage'],
  })
})

test('damage never gives a different state', () => {
  const whole = JSON.stringify(readState(VERSION_1))
  fc.assert(
    fc.property(fc.nat(VERSION_1.length), fc.nat(20), fc.string({ maxLength: 3 }), (at, cut, text) =>
      ['null', whole].includes(JSON.stringify(readState(VERSION_1.slice(0, at) + text + VERSION_1.slice(at + cut)))),
    ),
    { seed: 7, numRuns: 1000 },
  )
})

test('a state of an unknown version is not trusted', () => {
  expect(readState(VERSION_1.replace(':v1', ':v2'))).toBeNull()
})

test('a state that outgrows the comment sheds the refs of what is gone, and keeps its counters', () => {
  const refs = Object.fromEntries(Array.from({ length: 6000 }, (_, i) => [keyOfText(String(i)), `C${i + 1}`]))
  const line = stateLine({ ...emptyState(), last: { C: 6000, F: 0 }, refs }, new Set([keyOfText('9')]))
  expect(readState(line)).toMatchObject({ last: { C: 6000 } })
  expect(readState(line).refs).toEqual({ [keyOfText('9')]: 'C10' })
})
