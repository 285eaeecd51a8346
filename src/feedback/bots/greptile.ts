import type { Bot, Hidden } from './bot.js'
import { entries, permalinkIn, rangeOf, unindented } from './locations.js'
import { byPriority } from './priority.js'

const ENTRY = /^\d{1,3}\. `([^`\n]{1,500})`(?:, line (\d+)(?:-(\d+))?)?(.*)/gm

function hidden(body: string): Hidden[] {
  const list = body
    .split(/<!-- greptile_failed_comments -->|Comments Outside Diff \(\d+\)/)
    .slice(1)
    .join('')
    .split(/^<!-- \/greptile|^<\/details>/m, 1)[0]
  return entries(list ?? '', ENTRY).map(({ heading, body: finding }) => ({
    commit: permalinkIn(heading[4] ?? '')?.commit,
    path: heading[1] ?? null,
    range: rangeOf(heading[2], heading[3]),
    section: 'outside-diff',
    body: unindented(finding),
  }))
}

// No mention: `@greptileai` starts a review.
export const greptile: Bot = {
  logins: ['greptile-apps', 'greptile', 'greptileai'],
  severity: (body) => byPriority(/<img [^<>]*alt="P(\d)"/.exec(body.slice(0, 400))?.[1]),
  boilerplate: /^<sub>.*/gm,
  hidden,
  reviewed: (body) => /Last reviewed commit:(?:.{0,300}\/commit\/| )([0-9a-f]{7,40})/.exec(body)?.[1],
}
