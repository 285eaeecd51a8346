import type { Bot } from './bot.js'

// Its stop sign names a kind of problem, not a level.
export const amazonQ: Bot = {
  logins: ['amazon-q-developer', 'amazon-q'],
  boilerplate: /^(?::[a-z_]{3,20}:|🛑) |^\[\^\d+\]: .*|\[\^\d+\]/gm,
  delay(body) {
    if (/not able to complete the code review/i.test(body)) return 'failed'
    return /^⏳|working on it|I.m reviewing this pull request/i.test(body.slice(0, 300)) ? 'working' : null
  },
}
