// Two days in a small team's repository, for the pulse to report on.
import { World, iso } from '../../__tests__/local-github/world.js'

const [RABBIT, COPILOT, PERSON] = ['coderabbitai[bot]', 'copilot-pull-request-reviewer[bot]', 'reviewer']
const AUTHORS = ['backend-dev', 'frontend-dev', 'contributor']
const CRITICAL = '_⚠️ Potential issue_ | _🔴 Critical_\n\n**The coupon code goes into the SQL unescaped.**'

const POINTS = {
  swallowed: 'The catch block swallows the error, so a failed charge looks like a success.',
  unhandled: 'If the request throws, the rejection is unhandled. Catch the error and show a retry.',
  untested: 'Please add a test for the empty cart.',
  uncovered: 'No test covers the refund path.',
  naming: 'Rename `tmp` to say what it holds.',
  slow: 'This runs one query for each item, which is slow for large carts. Batch them.',
  why: 'Why do we round before adding the tax?',
  injection: `${CRITICAL}\n\nThat allows SQL injection. Pass it as a parameter.`,
}

/** What follows a comment: the author's reply, and whether the thread was resolved. */
const ENDINGS = {
  fixed: ['Fixed in the latest commit.', true],
  declined: ["Won't fix: this is intentional, as the caller logs it.", true],
  deferred: ['I will handle this in a follow-up PR.', true],
  answered: ['Because the invoice shows rounded lines, and the two totals have to match.', true],
  resolved: [null, true],
  open: [null, false],
}

/** `opened` is hours ago. `review` and `merge` are hours after that. */
const PULLS = [
  { title: 'Move prices to integer cents', opened: 79 },
  { title: 'Add gift wrapping', opened: 46, review: 3, merge: 7, threads: [[PERSON, 'untested', 'fixed']] },
  { title: 'Retry failed webhooks', opened: 44, review: 5, merge: 9, threads: [[RABBIT, 'swallowed', 'fixed']] },
  { title: 'Cache the product list', opened: 41, review: 1.5, merge: 4, fails: ['test'] },
  { title: 'Show delivery dates', opened: 37, review: 4, merge: 6.5, threads: [[COPILOT, 'naming', 'resolved']] },
  { title: 'Export orders as CSV', opened: 33, review: 6, merge: 20, threads: [[RABBIT, 'slow', 'deferred']] },
  { title: 'Translate the checkout', opened: 31 },
  { title: 'Log slow searches', opened: 29, review: 2.5, merge: 3, fails: ['lint'], retried: ['e2e'] },
  {
    title: 'Accept coupon codes',
    opened: 22,
    review: 2,
    fails: ['test'],
    threads: [
      [RABBIT, 'injection', 'open'],
      [RABBIT, 'unhandled', 'fixed'],
      [PERSON, 'untested', 'open'],
    ],
  },
  {
    title: 'Refund part of an order',
    opened: 20,
    review: 1.2,
    merge: 6,
    retried: ['e2e'],
    threads: [
      [PERSON, 'why', 'answered'],
      [PERSON, 'uncovered', 'fixed'],
      [RABBIT, 'swallowed', 'fixed'],
    ],
  },
  { title: 'Fix the cart badge', opened: 17, review: 0.4, merge: 1, threads: [[COPILOT, 'naming', 'resolved']] },
  {
    title: 'Save addresses',
    opened: 14,
    review: 3.5,
    merge: 8,
    fails: ['test', 'types'],
    threads: [
      [RABBIT, 'swallowed', 'declined'],
      [COPILOT, 'slow', 'deferred'],
    ],
  },
  { title: 'Sort reviews by date', opened: 9, review: 0.8, merge: 2.5, retried: ['e2e'] },
  { title: 'Update the tax table', opened: 7, review: 1.6, merge: 3 },
  { title: 'Try a one-page checkout', opened: 5, draft: true, fails: ['lint'] },
  { title: 'Add a wish list', opened: 3 },
]

const JOB_SECONDS = { lint: 40, types: 70, test: 190, e2e: 340 }

export function pulseWorld() {
  const world = new World({ 'README.md': '# Shop\n', 'STRATEGY.md': '# Shop Strategy\n' })
  Object.assign(world.roles, { 'backend-dev': 'write', 'frontend-dev': 'write' })
  const now = Date.now()

  for (const [i, { title, opened, review, merge, draft = false, ...events }] of PULLS.entries()) {
    const after = (hours) => iso(now - (opened - hours) * 3_600_000)
    const [author, path] = [AUTHORS[i % AUTHORS.length], `src/change-${i + 1}.js`]
    const files = { [path]: `export const title = '${title}'\n` }
    const pull = world.pull({ title, message: title, author, draft, files, createdAt: after(0) })

    for (const [name, seconds] of Object.entries(JOB_SECONDS)) {
      const failed = [events.fails, events.retried].flat().includes(name)
      world.check(pull, name, failed ? 'failure' : 'success', { createdAt: after(0.01), seconds: seconds + 7 * i })
    }
    for (const name of events.retried ?? [])
      world.check(pull, name, 'success', { createdAt: after(0.15), seconds: JOB_SECONDS[name] })

    for (const [reviewer, point, ending] of events.threads ?? []) {
      const [at, [reply, resolved]] = [reviewer === PERSON ? review : 0.1, ENDINGS[ending]]
      const comment = { author: reviewer, body: POINTS[point], createdAt: after(at) }
      const thread = world.thread(pull, { ...comment, path, line: 1, resolved })
      if (reply) world.reply(thread, author, reply, after(at + 0.3))
    }
    if (review) world.review(pull, PERSON, { state: merge ? 'APPROVED' : 'COMMENTED', createdAt: after(review) })
    if (merge) Object.assign(pull, { state: 'MERGED', mergedAt: after(merge), updatedAt: after(merge) })
  }
  return world
}
