// The writing step of a run: the plan, then the report comment with the state.
import { failedWith } from '../github/api.js'
import { apply, warningsOf } from '../github/apply.js'
import { reportComment } from '../github/report-comment.js'
import { recordIntent, recordWrites } from '../plan/record.js'
import type { Write } from '../plan/write.js'
import { commentText, worthAComment } from '../report/comment.js'
import type { Context } from './context.js'
import type { TargetOutcome } from './outcome.js'

export async function writeTarget(target: TargetOutcome, plan: Write[], { client, log }: Context): Promise<void> {
  const { snapshot } = target
  const comment = reportComment(client, snapshot)

  async function saveReport(): Promise<void> {
    try {
      await comment.ensure(commentText(target))
    } catch (error) {
      if (!failedWith(error, 'denied', 'rejected', 'missing', 'write-cap')) throw error
      const why =
        error.kind === 'denied' ? `the token needs ${snapshot.pull ? 'pull-requests' : 'issues'}: write` : error.message
      log.warn(`Could not write the report comment: ${why}.`)
    }
  }

  // The edit history shows an app's ticks. Under a person's token it cannot tell ours from theirs, so a run that is
  // killed right after ticking needs its intent on record.
  if (!snapshot.viewer.bot && plan.some((write) => write.kind === 'boxes')) {
    recordIntent(target.state, plan)
    await saveReport()
  }
  const applied = await apply(client, snapshot, plan)
  recordWrites(target, plan, applied)
  for (const warning of warningsOf(applied)) log.warn(warning)
  if (comment.body !== null || plan.length || worthAComment(target)) await saveReport()
}
