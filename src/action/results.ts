// Hands a run's results to the runner: the summary, the JSON report, the outputs and the exit status.
import { appendFile, mkdtemp, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { debug, setFailed, setOutput } from '@actions/core'
import { reportJson } from '../report/json.js'
import { leftOver, summary } from '../report/summary.js'
import { failureOf, tallyOf } from '../report/tally.js'
import type { Context } from '../run/context.js'
import { Failure, messageOf } from '../run/failure.js'
import { logLine } from './log.js'
import type { Results } from './modes.js'

export async function publish(results: Results, { settings, log }: Context): Promise<void> {
  const { outcome } = results
  const reportFile = join(await mkdtemp(join(settings.tempDir, 'pr-triage-')), 'report.json')
  await writeFile(reportFile, `${JSON.stringify(reportJson(settings, outcome, true, results.json), null, 2)}\n`)
  const { GITHUB_STEP_SUMMARY: summaryFile } = process.env
  if (summaryFile) await appendFile(summaryFile, `${results.summary ?? summary(outcome)}\n`)

  const counts = tallyOf(outcome)
  for (const [name, value] of Object.entries({ ...counts, 'report-file': reportFile, ...results.outputs }))
    setOutput(name, value)
  for (const { number, message } of outcome.failures) log.warn(`Pull request ${number} was not handled: ${message}`)
  const left = leftOver(outcome)
  if (left) log.warn(left)
  log.info(
    Object.entries(counts)
      .map((entry) => entry.join(': '))
      .join(', '),
  )

  const failure = failureOf(outcome, settings.failOn)
  if (failure) setFailed(logLine(failure))
}

export function fail(error: unknown): void {
  if (error instanceof Error && !(error instanceof Failure)) debug(error.stack ?? '')
  setFailed(
    logLine(
      error instanceof Failure
        ? error.message
        : `Unexpected error: ${messageOf(error)}; run again with debug logging, and report it`,
    ),
  )
}
