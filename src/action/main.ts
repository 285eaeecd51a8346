// The action's entry. It sends the first request with as little loaded as it can, and loads the rest while waiting.
import { createClient } from '../github/client.js'
import type { Context } from '../run/context.js'
import { workflowSettings } from '../settings/workflow.js'
import { runMode } from './modes.js'
import { runnerLog } from './log.js'

/** A module that fails to load fails again, and is reported, where it is needed. */
const preload = (...modules: Promise<unknown>[]): void => void Promise.allSettled(modules)

export async function main(): Promise<void> {
  const log = runnerLog()
  try {
    const settings = workflowSettings(process.env)
    let sent = 0
    const onSent = (): void => {
      if (++sent === 1 && settings.mode !== 'pulse')
        preload(import('../run/triage.js'), import('../settings/config.js'))
      if (sent === 2) preload(import('./results.js'))
    }
    const context: Context = { settings, log, client: createClient(settings.server, { onSent }) }
    const results = await runMode(context)
    await (await import('./results.js')).publish(results, context)
  } catch (error) {
    const { fail } = await import('./results.js')
    fail(error)
  }
}
