// Finds our report comment, and what it remembers.
import { isCommand } from '../commands/parse.js'
import { fullName } from '../github/jobs.js'
import { ACTIONS_LOGIN } from '../github/posts.js'
import type { Post, Snapshot } from '../github/snapshot.js'
import { hasMarker, marker } from '../report/markers.js'
import { emptyState, keyOfId, mergeStates, readState, type SavedState } from '../report/state.js'

/** The marker must come first: another job under the same account may well quote text that holds it. */
export const isReport = (post: Post): boolean =>
  (post.byViewer || post.author.login === ACTIONS_LOGIN) && post.body.startsWith(marker('report'))

/** What must be assumed once the record is lost, so that nothing a person undid is done again. */
function afterLoss(snapshot: Snapshot, report: Post): SavedState {
  const threads = snapshot.pull?.threads ?? []
  const answered = threads.filter((thread) =>
    thread.comments.some((comment) => comment.ours && hasMarker(comment.body, 'fixed')),
  )
  const commands = [...snapshot.comments, ...threads.flatMap((thread) => thread.comments)].filter(
    (post) => isCommand(post.body) && post.createdAt <= (report.editedAt ?? report.createdAt),
  )
  const state = emptyState()
  // Refs that people have seen must not come to mean something else.
  for (const [, letter, number] of report.body.matchAll(/^- (?:\S+ )?`([CF])(\d{1,6})`/gm)) {
    const kind = letter === 'C' ? 'C' : 'F'
    state.last[kind] = Math.max(state.last[kind], Number(number))
  }
  return {
    ...state,
    closed: Object.fromEntries(answered.map((thread) => [keyOfId(thread.id), ''])),
    commands: commands.map((post) => keyOfId(post.id)),
  }
}

export function recall(snapshot: Snapshot): { state: SavedState; damaged: boolean } {
  // Under another token the default token's report counts too, and leads, so that refs mean the same everywhere.
  const reports = snapshot.comments.filter(isReport).sort((a, b) => Number(b.author.bot) - Number(a.author.bot))
  const states = reports.map((report) => readState(report.body))
  const [first = emptyState(), ...others] = reports.map((report, i) => states[i] ?? afterLoss(snapshot, report))
  return { state: others.reduce(mergeStates, first), damaged: states.includes(null) }
}

/** A run that is not among the head's checks learns from the state what its job is called there. */
export function withoutOwnJobs(snapshot: Snapshot, state: SavedState): Snapshot {
  const { pull } = snapshot
  if (!pull) return snapshot
  if (pull.ownJob && !state.jobs.includes(pull.ownJob)) state.jobs.push(pull.ownJob)
  return { ...snapshot, pull: { ...pull, jobs: pull.jobs.filter((job) => !state.jobs.includes(fullName(job))) } }
}

export function refFor(state: SavedState, kind: 'C' | 'F', key: string): string {
  return (state.refs[key] ??= `${kind}${++state.last[kind]}`)
}
