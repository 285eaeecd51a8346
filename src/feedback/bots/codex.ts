import type { Bot } from './bot.js'
import { PERMALINK, entries, permalinkIn } from './locations.js'
import { byPriority } from './priority.js'

const LINK_LINE = new RegExp(`^${PERMALINK.source}`, 'gm')

// No mention: `@codex` asks it to change the pull request.
export const codex: Bot = {
  logins: ['chatgpt-codex-connector', 'codex'],
  severity: (body) => byPriority(/!\[P(\d) Badge\]/.exec(body)?.[1]),
  boilerplate: /^Useful\? React with.*/gm,
  hidden: (body) =>
    entries(body, LINK_LINE).flatMap(({ heading, body: finding }) => {
      const place = permalinkIn(heading[0])
      return place && /^\s*\*\*/.test(finding) ? [{ ...place, section: 'other', body: finding }] : []
    }),
  delay: (body) => (/You have reached your Codex usage limits/.test(body) ? 'rate-limited' : null),
  reviewed: (body) => /\*\*Reviewed commit:\*\* `([0-9a-f]{7,40})`/.exec(body)?.[1],
}
