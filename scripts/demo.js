// `npm run demo [-- pulse]`: the real bundle against a GitHub on loopback. It needs no token.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pullWorld } from './demo/pull.js'
import { runDemo } from './demo/run.js'

const show = (title, text) => console.log(`\n━━ ${title} ━━\n\n${text.trim()}`)

/** Markdown without what only a browser can show. */
const readable = (markdown) =>
  markdown
    .replace(/<!--.*?-->|<\/?(details|summary|sub)>|\u200d/g, '')
    .replaceAll('<br>', '\n    ')
    .replace(/\[((?:\\.|[^\]])*)\]\(\S+\)/g, '$1')
    .replace(/\\(\W)/g, '$1')
    .replace(/\n{3,}/g, '\n\n')

async function triage() {
  const { world, pull } = pullWorld()
  const before = pull.body
  show(`Pull request #${pull.number}: ${pull.title}, with ${pull.threads.length} review threads`, before)
  const { outputs, requests } = await runDemo(world, 'pull_request', pull)
  show('The report', readable(pull.comments[0].body))

  const ticks = pull.body.split('\n').filter((line) => !before.includes(line))
  const replies = pull.threads.flatMap(({ path, line, comments, resolved }) =>
    comments
      .slice(1)
      .map(({ body }) => `replied${resolved ? ' and resolved' : ''} at ${path}:${line}: ${readable(body).trim()}`),
  )
  show(
    'What changed on the pull request',
    [...ticks.map((line) => `ticked: ${line}`), ...replies, 'posted the report as one comment'].join('\n'),
  )
  console.log(`\nstatus: ${outputs.status}, after ${requests.length} requests, under Node ${process.version}`)
}

async function pulse() {
  const { pulseWorld } = await import('./demo/pulse.js')
  const { outputs, workspace } = await runDemo(pulseWorld(), 'schedule')
  show('The pulse', readFileSync(resolve(workspace, outputs['pulse-file']), 'utf8'))
}

const demo = { triage, pulse }[process.argv[2] ?? 'triage']
if (demo) await demo()
else {
  console.error(`"${process.argv[2]}" is not a demo; use triage or pulse`)
  process.exitCode = 2
}
