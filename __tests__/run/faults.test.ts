// Whatever goes wrong at any one request, the pull request ends as it does after a run without faults.
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { busyPull } from '../busy-pull.js'
import { FILE, act, posted, tasks } from '../end-to-end.js'

const FAULTS = {
  'a 502 before it is handled': { when: 'before', answer: { status: 502, body: 'Bad gateway' } },
  'a 500 after it was handled': { when: 'after', answer: { status: 500, body: {} } },
  'a cut connection before': { when: 'before', answer: { drop: true } },
  'a cut connection after': { when: 'after', answer: { drop: true } },
  'an answer cut short': { when: 'after', answer: { body: '{"data":{' } },
  'a secondary limit': {
    when: 'before',
    answer: { status: 403, headers: { 'retry-after': '1' }, body: { message: 'Slow down' } },
  },
  'a kill before': { when: 'before', answer: { drop: true }, kill: true },
  'a kill after': { when: 'after', answer: { drop: true }, kill: true },
}

function scene() {
  const { world, pull } = busyPull({ body: tasks('Tests pass', 'No console.log left', 'Legal agreed') })
  world.thread(pull, {
    path: FILE,
    line: 33,
    body: 'Money should have a type of its own.',
    replies: [['maintainer', '/triage defer']],
  })
  const bodies = (parent) =>
    posted(parent).map(({ body }) => body.replace(/<!-- pr-triage:v1 state .*|\b[0-9a-f]{7,40}\b/g, ''))
  const end = () => ({
    body: pull.body,
    comments: bodies(pull),
    issues: world.issues.size,
    threads: pull.threads.map((thread) => [thread.resolved, bodies(thread)]),
  })
  return { world, pull, end }
}

test('a random fault at each request of a run leaves the same end state', async () => {
  const clean = scene()
  const { requests } = await act(clean.world, clean.pull)
  expect(clean.end()).toMatchObject({ issues: 2, comments: [expect.stringContaining('Checklist **2 of 3**')] })

  const names = fc.sample(fc.constantFrom(...Object.keys(FAULTS)), {
    seed: Number(process.env.FAULT_SEED ?? 8),
    numRuns: requests.length,
  })
  for (const [at, name] of names.entries()) {
    const { when, answer, kill } = FAULTS[name]
    const { world, pull, end } = scene()
    let child
    const strike = ({ index }) => {
      if (index === at && kill) child.kill('SIGKILL')
      return index === at ? answer : undefined
    }
    await act(world, pull, { exit: kill ? null : 0, started: (process) => (child = process), [when]: strike })
    if (kill) await act(world, pull)
    expect({ at, name, ...end() }).toEqual({ at, name, ...clean.end() })
  }
}, 300_000)

test('two runs at once end as one comment', async () => {
  const { world, pull } = busyPull({ config: { threads: { reply: false } } })
  // Neither run's comment is handled until both have decided to post one.
  let release
  const both = new Promise((resolve) => (release = resolve))
  let posting = 0
  const before = async ({ text }) => {
    if (!text.includes('addComment')) return
    if (++posting === 2) release()
    await both
  }
  await Promise.all([1, 2].map(() => act(world, pull, { before })))
  expect([posting, posted(pull).length]).toEqual([2, 1])
})

test('a spent hourly budget stops the run at once, with the time of the reset', async () => {
  const { world, pull } = busyPull()
  const spent = {
    headers: { 'x-ratelimit-remaining': '0' },
    body: { errors: [{ type: 'RATE_LIMITED', message: 'Spent' }] },
  }
  const { stdout, requests } = await act(world, pull, { exit: 1, before: () => spent })
  expect([stdout, requests.length]).toEqual([
    expect.stringMatching(/^::error::.*rate limit.*resets at \d\d:\d\d UTC/),
    1,
  ])
})
