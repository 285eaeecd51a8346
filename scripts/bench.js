// `npm run bench`: what a run costs at 100 ms a request, beside the floor. docs/performance.md gives the method.
import assert from 'node:assert/strict'
import { readFileSync, rmSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { join } from 'node:path'
import { act, standIn } from '../__tests__/end-to-end.js'
import { node } from '../__tests__/local-github/runner.js'
import { serve } from '../__tests__/local-github/server.js'
import { pullOfSize } from './bench/pull.js'
import { benchTranscript } from './bench/transcript.js'

const LATENCY = 100
/** The limit on commented files, which the largest size passes. */
const MOST_FILES_READ = 300
const RUNS = { 1: 15, 10: 7, 100: 3 }

async function median(runs, measure) {
  const times = []
  for (let i = 0; i < runs; i++) times.push((await measure()).ms)
  return times.sort((a, b) => a - b)[runs >> 1]
}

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

async function floor() {
  const { world } = pullOfSize(1)
  const server = await serve(world, { latency: LATENCY })
  const start = (env) =>
    node(
      ['-e', `require('node:http').get('${server.url}/rate_limit', { agent: false }, (answer) => answer.resume())`],
      { env },
    )
  const row = {
    name: 'floor',
    ms: await median(RUNS[1], start),
    requests: 1,
    trips: 1,
    points: 1,
    megabytes: await peakMegabytes(world, start),
  }
  server.close()
  rmSync(world.dir, { recursive: true })
  return row
}

async function atSize(size) {
  const { world, pull, fixes } = pullOfSize(size)
  const start = (env) =>
    act(world, pull, { latency: LATENCY, inputs: { 'report-only': 'true' }, env, timeout: 900_000 })
  // The first run fills the local GitHub's caches, and shows that the work being timed is really done.
  await start()
  const { target, requests } = await start()
  assert.equal(target.feedback.filter((finding) => finding.fixedBy).length, Math.min(fixes, MOST_FILES_READ))
  const points = requests.reduce((sum, request) => sum + request.points, 0)
  const row = {
    name: `${size}×`,
    ms: await median(RUNS[size], start),
    requests: requests.length,
    trips: roundTrips(requests),
    points,
    megabytes: await peakMegabytes(world, start),
  }
  rmSync(world.dir, { recursive: true })
  return row
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}, ${LATENCY} ms a request\n`)
console.log(
  '| Size | Time | Times the floor | Requests | Round trips | Points | Peak memory |\n| --- | --: | --: | --: | --: | --: | --: |',
)
const base = await floor()
const print = ({ name, ms, requests, trips, points, megabytes }) =>
  console.log(
    `| ${name} | ${Math.round(ms)} ms | ${(ms / base.ms).toFixed(1)} | ${requests} | ${trips} | ${points} | ${megabytes} MB |`,
  )
print(base)
for (const size of Object.keys(RUNS)) print(await atSize(Number(size)))

const { megabytes, seconds, peakMegabytes: peak } = await benchTranscript()
console.log(`\nA transcript of ${megabytes} MB: ${seconds} s, ${peak} MB of memory at the peak`)
