import { FILE, RABBIT, lines, openPull, suggestion, tasks } from './end-to-end.js'

/** A pull request that calls for each ordinary write: a tick, a reply, a resolve and the report. */
export function busyPull({ reviewer = RABBIT, ...fields } = {}) {
  const { world, pull } = openPull({ body: tasks('Tests pass'), ...fields })
  const code = 'const field7 = read(7) ?? fallback'
  const thread = world.thread(pull, { author: reviewer, path: FILE, line: 7, body: suggestion(code) })
  const sha = world.push(pull.branch, { [FILE]: lines(40, { 7: code }) }, 'Add a fallback')
  world.check(pull, 'test')
  return { world, pull, thread, sha }
}
