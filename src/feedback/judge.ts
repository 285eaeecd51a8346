// Weighs what was said about a point against what the code shows.
import type { PullSnapshot } from '../github/snapshot.js'
import { shortSha } from '../report/text.js'
import type { CodeJudge, Fix } from './code/index.js'
import type { Raised } from './collect.js'
import { checkClaim, citingCommit } from './commits.js'
import type { Finding, Judgement, Point, State } from './finding.js'
import { sameActor } from './people.js'
import { addressedNote } from './remark.js'
import { type Standing, standingAfter } from './replies.js'
import { themeOf } from './theme.js'
import type { Trail, Trails } from './trail.js'

const plainly = (state: State, confidence: Judgement['confidence'], evidence: string): Judgement => ({
  state,
  confidence,
  evidence,
  fixedBy: null,
  proven: false,
  doubt: null,
  change: null,
})

const told = ({ fixedBy, says }: Fix): string =>
  `${fixedBy ? shortSha(fixedBy) : 'a commit that could not be named'} ${says}`

function fixOf(point: Point, trails: Trails, code: CodeJudge, snapshot: PullSnapshot): Fix | null {
  const trail = trails.of(point)
  const shown = code.fixOf(point, trail, trails.testsFor(point))
  if (shown?.confidence === 'high' && shown.fixedBy) return shown
  const citing = citingCommit(point, trail, snapshot)
  if (!citing) return shown?.confidence === 'high' ? { ...shown, confidence: 'medium' } : shown
  const change = shown?.fixedBy === citing.sha ? shown.change : null
  return { confidence: 'high', says: 'cites this comment in its message', fixedBy: citing.sha, change }
}

function hasLeft(point: Point, trail: Trail | null, { pull, gaps }: PullSnapshot): boolean {
  if (gaps.includes('files')) return false
  if (trail?.after === null) return true
  // Outside a thread, a bot may point at a file that was never part of the pull request.
  const path = trail?.path ?? point.path
  const mayBeRenamed = !trail && pull.files.some(({ change }) => change === 'added' || change === 'renamed')
  return !!point.thread && !point.afterLastPush && !mayBeRenamed && !pull.files.some((file) => file.path === path)
}

function whyOpen(point: Point, trail: Trail | null): string {
  if (point.afterLastPush) return 'nothing was pushed since the comment'
  if (!point.path) return 'no reply settles it'
  if (!trail) return 'the commented version of the file could not be read'
  return trail.before === trail.after ? 'the file is as it was' : 'no change to the file matches the comment'
}

function ofClaim(
  standing: Standing,
  point: Point,
  fix: Fix | null,
  trail: Trail | null,
  snapshot: PullSnapshot,
): Judgement {
  const confirmed = standing.state === 'confirmed'
  const { commit, doubt } = checkClaim(standing.claim?.body ?? '', point, snapshot)
  const proven = fix?.confidence === 'high' && !standing.disputedAt
  const reverted =
    !fix &&
    trail?.before === trail?.after &&
    trail?.steps.some(({ sha, content }) => sha && sha === commit && content !== trail.before)
  if (commit && reverted)
    return {
      ...plainly('unaddressed', 'medium', `${standing.evidence}, but the change was undone`),
      doubt: `the file is back to what it was before ${shortSha(commit)}`,
    }
  // A bot believes what it is told, so its word needs a push to stand on.
  const credulous = confirmed && point.reviewer.bot && doubt !== null && !fix
  const untouched =
    !fix && !commit && !confirmed && trail && trail.before === trail.after
      ? 'the commented file has not changed since'
      : null
  return {
    state: confirmed && !credulous ? 'confirmed' : 'acknowledged',
    confidence: proven || (confirmed && !credulous) ? 'high' : (doubt ?? untouched) ? 'low' : 'medium',
    fixedBy: proven ? fix.fixedBy : (commit ?? fix?.fixedBy ?? null),
    evidence: fix ? `${standing.evidence}; ${told(fix)}` : standing.evidence,
    proven,
    doubt: confirmed && !credulous ? null : (doubt ?? untouched),
    change: fix?.change ?? null,
  }
}

/** A review's body has no button to resolve it: its writer's later approval, or its dismissal, ends it. */
function overtaken({ point, post }: Raised, { pull }: PullSnapshot): Judgement | null {
  if (point.thread) return null
  if ('state' in post && post.state === 'DISMISSED') return plainly('declined', 'medium', 'the review was dismissed')
  const last = pull.reviews.findLast(
    ({ author, state }) => sameActor(author, point.reviewer) && (state === 'APPROVED' || state === 'CHANGES_REQUESTED'),
  )
  const approved = !point.reviewBot && last?.state === 'APPROVED' && last.createdAt > point.createdAt
  return approved ? plainly('answered', 'medium', `${point.reviewer.login} approved afterwards`) : null
}

function judgementOf(raised: Raised, trails: Trails, code: CodeJudge, snapshot: PullSnapshot): Judgement {
  const { point, post, replies, repeats, idle } = raised
  if (point.thread?.complete === false) return plainly('unaddressed', 'low', 'the thread is too long to be read whole')
  if (idle)
    return plainly(
      'answered',
      'medium',
      sameActor(post.author, snapshot.description.author) ? "the author's own note" : 'it asks for nothing',
    )

  const standing = standingAfter(
    { author: point.reviewer, text: point.text },
    replies,
    snapshot.description.author,
    repeats,
  )
  const [trail, fix] = [trails.of(point), fixOf(point, trails, code, snapshot)]
  if (standing.state === 'confirmed' || standing.state === 'acknowledged')
    return ofClaim(standing, point, fix, trail, snapshot)

  // A date can show that a commit came too early to answer an objection, but never that it did answer it.
  const committedAt = snapshot.pull.commits.find(({ sha }) => sha === fix?.fixedBy)?.committedAt ?? ''
  const objected = standing.state !== null && standing.disputedAt !== null && standing.disputedAt >= committedAt
  const settled = standing.state !== null && standing.state !== 'unaddressed'
  if (fix && !objected && (fix.confidence === 'high' || !settled)) {
    // Outside a thread, a later objection may be in what was not read.
    const unread = !point.thread && (snapshot.gaps.includes('comments') || snapshot.gaps.includes('reviews'))
    // A repeat outside a thread has moved the point to its own commit, so the fix came after it.
    const disputed =
      standing.disputedAt !== null && (!!point.thread || standing.disputedAt !== repeats.at(-1)?.createdAt)
    const proven = fix.confidence === 'high' && !disputed && !unread
    return {
      ...plainly('silently-fixed', proven ? 'high' : 'medium', told(fix)),
      fixedBy: fix.fixedBy,
      change: fix.change,
      proven,
    }
  }
  if (standing.state && settled) return plainly(standing.state, 'medium', standing.evidence)
  if (hasLeft(point, trail, snapshot)) return plainly('stale', 'high', 'the file has left the pull request')

  const note = point.reviewBot ? addressedNote(post.body) : null
  const sure = standing.state || point.afterLastPush || (trail && trail.before === trail.after)
  return (
    overtaken(raised, snapshot) ?? {
      ...plainly('unaddressed', sure ? 'high' : trail ? 'medium' : 'low', standing.evidence || whyOpen(point, trail)),
      doubt: note && `${point.reviewer.login} marked it as addressed in ${note}, which the code does not show`,
    }
  )
}

function placeOf(point: Point, trail: Trail | null, code: CodeJudge, headSha: string): Finding['place'] {
  const { path, range, thread, commit } = point
  if (!path) return null
  // Outside a thread a bot names the first line, and GitHub the last.
  const line = (thread ? range?.end : range?.start) ?? null
  if (line === null || commit === headSha) return { path: trail?.path ?? path, line }
  return { path: trail?.path ?? path, line: trail ? code.lineAtHead(line, trail) : thread ? thread.line : line }
}

export function judge(raised: Raised, trails: Trails, code: CodeJudge, snapshot: PullSnapshot): Finding {
  const { point } = raised
  return {
    ...point,
    ...judgementOf(raised, trails, code, snapshot),
    place: placeOf(point, trails.of(point), code, snapshot.pull.headSha),
    theme: themeOf(point.text),
  }
}
