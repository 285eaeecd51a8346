// Time and peak memory of `transcripts extract` on a generated Claude Code session.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const BIN = fileURLToPath(new URL('../../bin/pr-triage.js', import.meta.url))
const MEGABYTE = 1_000_000
const SIZE = 200 * MEGABYTE
const CALLS_A_TURN = 4

const line = (type, content) =>
  `${JSON.stringify({ type, timestamp: '2026-01-05T09:00:00.000Z', sessionId: 'bench', cwd: '/shop', message: { role: type, content } })}\n`

function turn(number) {
  const output = `const price${number} = "€ " + total(cart)\n`.repeat(20 + (number % 100))
  const calls = Array.from({ length: CALLS_A_TURN }, (_, index) => {
    const id = `call_${number}_${index}`
    return (
      line('assistant', [{ type: 'tool_use', id, name: 'Read', input: { file_path: `src/${id}.js` } }]) +
      line('user', [{ type: 'tool_result', tool_use_id: id, is_error: (number + index) % 9 === 0, content: output }])
    )
  })
  return [
    line('user', `Find out why order ${number} is charged twice`),
    line('assistant', [{ type: 'thinking', thinking: 'Perhaps the retry. '.repeat(40) }]),
    ...calls,
    line('assistant', [{ type: 'text', text: `Order ${number} is sent again after a timeout. `.repeat(10) }]),
  ].join('')
}

/** Starts with one line of 20 MB, as a pasted image gives. */
function generate(path) {
  const file = openSync(path, 'w')
  let bytes = writeSync(file, line('user', [{ type: 'image', source: { data: 'A'.repeat(20 * MEGABYTE) } }]))
  let turns = 0
  while (bytes < SIZE) bytes += writeSync(file, turn(++turns))
  closeSync(file)
  return { bytes, turns }
}

/** The process reports on itself. On Linux, `maxRSS` would start from the size of this one, its parent. */
const probe = (report) => `
  const { existsSync, readFileSync, writeFileSync } = require('node:fs')
  process.on('exit', () => {
    const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : ''
    writeFileSync(${JSON.stringify(report)}, /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS))
  })`

export async function benchTranscript() {
  const folder = mkdtempSync(join(tmpdir(), 'pr-triage-bench-'))
  try {
    const [transcript, preload, report] = ['session.jsonl', 'probe.cjs', 'peak'].map((name) => join(folder, name))
    const { bytes, turns } = generate(transcript)
    writeFileSync(preload, probe(report))

    const began = performance.now()
    const args = ['--require', preload, BIN, 'transcripts', 'extract', transcript, 'skeleton']
    const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] })
    let ending = ''
    child.stdout.on('data', (chunk) => (ending = (ending + chunk).slice(-500)))
    const [code] = await once(child, 'close')
    const seconds = (performance.now() - began) / 1000

    if (code !== 0 || !ending.includes(`"tool": ${turns * CALLS_A_TURN}}`)) {
      throw new Error(`transcripts extract exited with ${code}, and did not count every call: ${ending}`)
    }
    return {
      megabytes: Math.round(bytes / MEGABYTE),
      seconds: Number(seconds.toFixed(1)),
      peakMegabytes: Math.round((Number(readFileSync(report, 'utf8')) * 1024) / MEGABYTE),
    }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
