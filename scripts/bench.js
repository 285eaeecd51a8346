// `npm run bench`: what a run costs at 100 ms a request, beside the floor. docs/performance.md gives the method.
import assert from 'node:assert/strict'
import { readFileSync, rmSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { join } from 'node:path'
import { act, standIn } from '../__tests__/end-to-end.js'
import { node } from '../__tests__/local-github/runner.js'
import { serve } from '../__tests__/local-github/server.js'
import { World } from '../__tests__/local-github/world.js'
import { pullOfSize } from './bench/pull.js'
import { benchTranscript } from './bench/transcript.js'

const LATENCY = 100
/** The limit on commented files, which the largest size passes. */
const MOST_FILES_READ = 300
const RUNS = { 1: 15, 10: 7, 100: 3 }

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Measured in a run of its own, since loading the probe takes time. */
async function peakMegabytes(world, start) {
  const file = join(world.dir, 'peak')
  const probe = standIn(
    world,
    'probe',
    `process.on('exit', () => require('node:fs').writeFileSync(${JSON.stringify(file)}, String(process.resourceUsage().maxRSS)))`,
  )
  await start({ NODE_OPTIONS: `--require ${JSON.stringify(probe)}` })
  return Math.round(Number(readFileSync(file, 'utf8')) / 1024)
}

/** The longest chain of requests in which each began after the one before had ended. */
function roundTrips(requests) {
  const depths = new Map()
  for (const request of requests) {
    const earlier = requests.filter(({ end }) => end <= request.start).map((before) => depths.get(before))
    depths.set(request, 1 + Math.max(0, ...earlier))
  }
  return Math.max(...depths.values())
}

const empty = new World()
const server = await serve(empty, { latency: LATENCY })
const floor = (env) =>
  node(['-e', `require('node:http').get('${server.url}/rate_limit', { agent: false }, (answer) => answer.resume())`], {
    env,
  })
const floorTimes = []

async function atSize(size) {
  const { world, pull, fixes } = pullOfSize(size)
  const start = (env) =>
    act(world, pull, { latency: LATENCY, inputs: { 'report-only': 'true' }, env, timeout: 900_000 })
  // The first run fills the local GitHub's caches. The second shows that the work being timed is really done.
  await start()
  const { target, requests } = await start()
  assert.equal(target.feedback.filter((finding) => finding.fixedBy).length, Math.min(fixes, MOST_FILES_READ))
  // Each run is set against a floor taken right after it, so that a machine which slows down slows both.
  const [times, ratios] = [[], []]
  for (let i = 0; i < RUNS[size]; i++) {
    times.push((await start()).ms)
    floorTimes.push((await floor()).ms)
    ratios.push(times.at(-1) / floorTimes.at(-1))
  }
  const points = requests.reduce((sum, request) => sum + request.points, 0)
  const row = [
    `${size}×`,
    median(times),
    median(ratios),
    requests.length,
    roundTrips(requests),
    points,
    await peakMegabytes(world, start),
  ]
  rmSync(world.dir, { recursive: true })
  return row
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}, ${LATENCY} ms a request\n`)
const rows = []
for (const size of Object.keys(RUNS)) rows.push(await atSize(Number(size)))
rows.unshift(['floor', median(floorTimes), 1, 1, 1, 1, await peakMegabytes(empty, floor)])
server.close()
rmSync(empty.dir, { recursive: true })

console.log('| Size | Time | Times the floor | Requests | Round trips | Points | Peak memory |')
console.log('| --- | --: | --: | --: | --: | --: | --: |')
for (const [name, ms, ratio, requests, trips, points, megabytes] of rows) {
  console.log(
    `| ${name} | ${Math.round(ms)} ms | ${ratio.toFixed(1)} | ${requests} | ${trips} | ${points} | ${megabytes} MB |`,
  )
}

const { megabytes, seconds, peakMegabytes: peak } = await benchTranscript()
console.log(`\nA transcript of ${megabytes} MB: ${seconds} s, ${peak} MB of memory at the peak`)
