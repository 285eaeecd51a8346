// What is fetched and run for a checklist, through the built action and a real checkout.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { act, lines, openPull, standIn, tasks } from '../end-to-end.js'

const inputs = { mode: 'checklist', 'report-only': 'true' }
const results = (run) => run.target.checklist.map(({ result }) => result)
const fileLists = (run) => run.requests.filter(({ path }) => path.includes('/files'))

test('files, issues, the base and the manifest cost one query together, and patches one request a page', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 101 }, (_, i) => [
      `src/f${1000 + i}.js`,
      i === 100 ? lines(3, { 2: 'debugger' }) : `f(${i})\n`,
    ]),
  )
  const { world, pull } = openPull({
    body: tasks('Docs updated'),
    files,
    base: { 'go.mod': 'module shop\n', 'data/a.json': '[]' },
  })
  const plain = await act(world, pull, { inputs })
  expect(fileLists(plain)).toEqual([])

  const done = world.issue({ state: 'CLOSED' })
  world.push('main', { 'later.txt': 'a\n' })
  pull.body = tasks(
    '`data/a.json` is valid JSON',
    '`data/b.json` exists',
    `#${done.number}`,
    '#999',
    'Rebased on main',
    'Tests pass',
    'No debug statements',
    'Screenshots attached',
  )
  const run = await act(world, pull, { inputs })
  expect(results(run)).toEqual(['pass', 'fail', 'pass', 'manual', 'fail', 'manual', 'fail', 'fail'])
  expect(run.item('Tests pass').evidence).toContain('go test ./...')
  expect(run.item('No debug').evidence).toContain('src/f1100.js:2')
  expect([fileLists(run).length, run.requests.length]).toEqual([2, plain.requests.length + 3])
})

test('a refused file list is a warning, and proves nothing', async () => {
  const { world, pull } = openPull({ body: tasks('No TODOs') })
  const refuse = ({ path }) =>
    path.includes('/files') ? { status: 403, body: { message: 'Resource not accessible by integration' } } : undefined
  const run = await act(world, pull, { inputs, before: refuse })
  expect(results(run)).toEqual(['manual'])
  expect(run.stdout).toMatch(/^::warning.*pull-requests: read/m)
})

test('an issue has files, but no diff and no CI', async () => {
  const { world } = openPull()
  const issue = world.issue({ body: tasks('`README.md` exists', 'Tests pass', 'No TODOs') })
  expect(results(await act(world, issue, { on: 'issues', inputs }))).toEqual(['pass', 'manual', 'manual'])
})

function withCommand(code: string, settings = {}, fields = {}) {
  const { world: scratch } = openPull()
  const trace = join(scratch.dir, 'trace')
  const program = standIn(scratch, 'budget', `require('fs').appendFileSync(${JSON.stringify(trace)}, 'ran;'); ${code}`)
  const config = { checklist: { rules: [{ match: 'budget', run: ['node', program] }], ...settings } }
  return { trace, ...openPull({ config, body: tasks('Size budget', 'Time budget'), ...fields }) }
}

test('a command runs once for all its items, in a checkout of the head or of its merge', async () => {
  const { world, pull, trace } = withCommand('')
  expect(results(await act(world, pull, { inputs, branch: pull.branch }))).toEqual(['pass', 'pass'])
  world.push('merged', { 'src/order.js': lines(40) }, 'Merge', { parents: [world.baseTip(pull), world.head(pull)] })
  expect(results(await act(world, pull, { inputs, branch: 'merged' }))).toEqual(['pass', 'pass'])
  expect(readFileSync(trace, 'utf8')).toBe('ran;ran;')
})

test('a command does not run without a checkout, in one of another commit, or for a fork', async () => {
  const { world, pull, trace } = withCommand('')
  world.push('ahead', { 'extra.js': 'a\n' }, 'More', { parents: [world.head(pull)] })
  for (const branch of [undefined, 'main', 'ahead']) {
    expect((await act(world, pull, { inputs, branch })).item('Size').evidence).toContain('needs a clean checkout')
  }
  pull.fork = true
  expect((await act(world, pull, { inputs, branch: pull.branch })).item('Size').evidence).toContain(
    'never run for a fork',
  )
  expect(existsSync(trace)).toBe(false)
})

test.each([
  ['process.exit(3)', {}, 'fail', 'exited with 3'],
  ['setInterval(() => {}, 1000)', { timeout: 0.5 }, 'manual', 'timed out'],
])('a command that does %s', async (code, settings, result, evidence) => {
  const { world, pull } = withCommand(code, settings)
  const item = (await act(world, pull, { inputs, branch: pull.branch })).item('Size')
  expect(item).toMatchObject({ result, evidence: expect.stringContaining(evidence) })
})
