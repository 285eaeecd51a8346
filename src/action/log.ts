import { oneLine } from '../report/text.js'
import type { Log } from '../run/context.js'

/** The runner obeys `::` at the start of a line, and `##[` anywhere in one. */
export const logLine = (message: string): string =>
  oneLine(message, 2000).replaceAll('##[', '## [').replace(/^::/, ': :')

export function runnerLog(): Log {
  const shown = new Set<string>()
  return {
    info: (message) => void process.stdout.write(`${logLine(message)}\n`),
    warn(message) {
      if (shown.has(message)) return
      shown.add(message)
      void import('@actions/core').then((core) => {
        core.warning(logLine(message))
      })
    },
  }
}
