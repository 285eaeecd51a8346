// What end-to-end tests share: building a pull request, running the bundle on it, and reading what happened.
import assert from 'node:assert/strict'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { dump } from 'js-yaml'
import { event } from './local-github/events.js'
import { PROJECT, node, runAction } from './local-github/runner.js'
import { TOKEN, serve } from './local-github/server.js'
import { ACTIONS_BOT, World } from './local-github/world.js'

export const RABBIT = 'coderabbitai[bot]'
export const FILE = 'src/order.js'

/** A file of distinct lines; `replaced` maps a line number to other text. */
export function lines(count, replaced = {}) {
  return Array.from({ length: count }, (_, i) => `${replaced[i + 1] ?? `const field${i + 1} = read(${i + 1})`}\n`).join(
    '',
  )
}

export const tasks = (...texts) => texts.map((text) => `- [ ] ${text}\n`).join('')
export const suggestion = (code, reason = 'This can fail.') => `${reason}\n\n\`\`\`suggestion\n${code}\n\`\`\``

/** A repository, with `config` (text or an object) on its default branch, and one pull request that adds FILE. */
export function openPull({ config, base = {}, ...fields } = {}) {
  const saved =
    config === undefined ? {} : { '.github/pr-triage.yml': typeof config === 'string' ? config : dump(config) }
  const world = new World({ 'README.md': '# Shop\n', ...saved, ...base })
  return { world, pull: world.pull({ files: { [FILE]: lines(40) }, ...fields }) }
}

/** Runs the action. Whatever a test is about, its GraphQL must be valid and the token must not show. */
export async function act(world, subject, { on = 'pull_request', exit = 0, ...options } = {}) {
  const result = await runAction(world, event(world, on, subject), options)
  const log = result.stdout.replace(/^::add-mask::.*$/gm, '') + result.stderr
  assert.deepEqual(
    result.requests.flatMap((request) => request.invalid ?? []),
    [],
  )
  if (exit !== null) assert.equal(result.code, exit, log)
  const shown = [log, result.summary, JSON.stringify(result.report), ...result.writes.map((write) => write.body)].join(
    '\n',
  )
  assert.ok(!shown.includes(TOKEN), 'the token was shown')
  return {
    ...result,
    shown,
    attempts: result.requests.filter((request) => request.write),
    item: (text) => result.target.checklist.find((item) => item.text.includes(text)),
    finding: (thread) => result.target.feedback.find((finding) => finding.id === thread.nodeId),
  }
}

/** Runs the `pr-triage` command, by default in an empty folder that is also its home. */
export async function command(world, args, { cwd = mkdtempSync(join(world.dir, 'home-')), env, ...faults } = {}) {
  const server = await serve(world, faults)
  const result = await node([join(PROJECT, 'bin/pr-triage.js'), ...args], {
    cwd,
    env: { HOME: cwd, GH_TOKEN: TOKEN, GITHUB_API_URL: server.url, ...env },
  })
  server.close()
  return { ...result, cwd, requests: server.log }
}

/** What the action posted on a pull request, an issue or a thread. */
export const posted = (parent) => parent.comments.filter((comment) => comment.author === ACTIONS_BOT)

/** Saves a CommonJS program outside the repository, and returns its path. */
export function standIn(world, name, code) {
  const path = join(world.dir, `${name}.cjs`)
  writeFileSync(path, code)
  return path
}
