// What is done while the first request is under way: importing this loads the engine and the reports.
import { anticipate } from '../checklist/tasks.js'
import { rankText } from '../feedback/rank.js'
import '../run/triage.js'
import '../settings/config.js'
import type { WorkflowEvent } from '../settings/event.js'
import type { Settings } from '../settings/settings.js'
import './results.js'

/** The event holds the description, which seldom changes before the snapshot is read. */
export function workAhead({ mode, repository }: Settings, { payload }: WorkflowEvent): void {
  const body = (payload.pull_request ?? payload.issue)?.body ?? ''
  if (mode !== 'threads') anticipate(body, repository)
  // Ranking any text compiles the patterns that the comments will need.
  if (mode !== 'checklist') rankText(body.slice(0, 500), { login: '', bot: false })
}
