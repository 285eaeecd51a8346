import type { Bot } from './bot.js'
import { entries, unindented } from './locations.js'

// No mention: it takes replies as commands, and has opened issues for them.
export const sourcery: Bot = {
  logins: ['sourcery-ai', 'sourcery'],
  hidden(body) {
    // The prompt for agents that follows repeats these bullets and the inline comments.
    const overview = body.split(/^(?:<details>|\*\*\*|---)/m, 1)[0] ?? ''
    if (!/high.level feedback|here's some feedback/i.test(overview)) return []
    return entries(overview, /^[-*] /gm).map((bullet) => ({
      path: null,
      range: null,
      section: 'overall',
      body: unindented(bullet.body),
    }))
  },
  delay: (body) => (/^Sorry .{0,80}you have reached your .{0,20}rate limit/im.test(body) ? 'rate-limited' : null),
}
