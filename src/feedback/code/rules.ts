// The rules of evidence. Each looks at one request and one comparison, and says what it shows.
import { shared, topics } from '../words.js'
import { type Comparison, type Hunk, type Line, distance, within } from './comparison.js'
import type { Proposal, Request } from './request.js'
import { heirOf, isComment, lacking, occurrences, pairsOf, tokensOf } from './tokens.js'

export interface Sign {
  confidence: 'high' | 'medium'
  /** Ends the sentence that starts with the commit's id. */
  says: string
  hunks: Hunk[]
  /** Among versions that show the same sign, the first to come near the head's weight made the fix. */
  weight?: number
}

export type Rule = (request: Request, comparison: Comparison) => Sign | null

/** A fix is often near the line, not on it. */
const BESIDE = 3
const NEAR = 20
/** A comment on more lines than this does not say which of them must change. */
const NARROW = 12

const added = (hunks: Hunk[]): Line[] => hunks.flatMap((hunk) => hunk.added)
const removed = (hunks: Hunk[]): Line[] => hunks.flatMap((hunk) => hunk.removed)
const code = (lines: Line[]): Line[] => (lines.every(isComment) ? lines : lines.filter((line) => !isComment(line)))
const heirs = (lines: Line[], comparison: Comparison): Line[] => [
  ...new Set(lines.flatMap((line) => heirOf(line, comparison) ?? [])),
]

const around = ({ range }: Request, { hunks }: Comparison, margin: number): Hunk[] =>
  hunks.filter((hunk) => distance(hunk, range) <= margin)

const holding = (lines: Line[], { hunks }: Comparison): Hunk[] =>
  hunks.filter((hunk) => hunk.removed.some((line) => lines.includes(line)))

/** Where a proposal would be carried out: on the lines that it replaces, or else near the comment. */
function siteOf({ minus, source }: Proposal, request: Request, comparison: Comparison): Hunk[] {
  const margin = source === 'suggestion' ? BESIDE : NEAR
  if (!minus.length) return around(request, comparison, margin)
  const span = {
    start: Math.min(...minus.map(({ number }) => number)),
    end: Math.max(...minus.map(({ number }) => number)),
  }
  return comparison.hunks.filter((hunk) => distance(hunk, span) <= BESIDE || distance(hunk, request.range) === 0)
}

/** Code that vanishes with all around it may have gone to another file. */
const cutOutAlone = (lines: Line[], comparison: Comparison): boolean =>
  holding(lines, comparison).every((hunk) => hunk.removed.length - hunk.added.length <= lines.length + 2 * BESIDE)

function carriedOut(proposal: Proposal, request: Request, comparison: Comparison): Hunk[] | null {
  const [minus, plus] = [proposal.plus.length ? code(proposal.minus) : proposal.minus, code(proposal.plus)]
  if (minus.some((line) => comparison.kept.has(line.number))) return null
  const site = siteOf(proposal, request, comparison)
  const fresh = added(site).filter((line) => plus.some(isComment) || !isComment(line))
  const descendants = heirs(minus, comparison)
  if (!plus.length) return !descendants.length && !fresh.length && cutOutAlone(minus, comparison) ? site : null
  if (proposal.source === 'example' && tokensOf(plus).length < 4) return null
  if (
    !lacking(
      plus.map(({ key }) => key),
      fresh.map(({ key }) => key),
    ).length
  )
    return site
  // The same edit in other surroundings: what the proposal takes out went, and what it puts in came.
  const [old, now] = [tokensOf(minus), tokensOf(plus)]
  const [out, into] = [lacking(old, now), lacking(now, old)]
  if (!minus.length || !descendants.length || !(out.length || into.length)) return null
  const went = lacking(old, tokensOf(descendants))
  const came = lacking(tokensOf(plus.length > minus.length ? fresh : descendants), old)
  return lacking(out, went).length || lacking(into, came).length ? null : site
}

const proposedCode: Rule = (request, comparison) => {
  for (const proposal of request.proposals) {
    const hunks = carriedOut(proposal, request, comparison)
    const says = proposal.source === 'suggestion' ? 'applied the suggestion' : 'made the proposed change'
    if (hunks?.length) return { confidence: 'high', says, hunks }
  }
  return null
}

/** The comment names code on the commented lines that should go, and it is still there. */
function unwantedStays({ unwanted, commented }: Request, comparison: Comparison): boolean {
  const there = unwanted.filter((name) => occurrences(name, commented))
  if (!there.length || commented.length > 200) return false
  const now = heirs(commented, comparison)
  return there.every((name) => occurrences(name, now) >= occurrences(name, commented))
}

const nameCame: Rule = (request, comparison) => {
  const site = around(request, comparison, BESIDE)
  const nearby = comparison.before.filter((line) => within(line, request.range, BESIDE))
  const asked = request.wanted.filter((name) => !occurrences(name, nearby) && !occurrences(name, removed(site)))
  const name = asked.find((wanted) => occurrences(wanted, code(added(site))))
  if (!name || unwantedStays(request, comparison)) return null
  const hunks = site.filter((hunk) => occurrences(name, hunk.added))
  return {
    confidence: request.commented.length <= 4 * NARROW ? 'high' : 'medium',
    says: `brought in \`${name}\`, as asked`,
    hunks,
  }
}

const nameWent: Rule = (request, comparison) => {
  const there = request.unwanted.filter((name) => occurrences(name, request.commented))
  const lines = request.commented.filter((line) => there.some((name) => occurrences(name, [line])))
  const hunks = holding(lines, comparison)
  if (!hunks.length || lines.length > 200) return null
  const now = [...heirs(lines, comparison), ...added(hunks)]
  if (there.some((name) => occurrences(name, now))) return null
  // Where the comment also says what should take its place, that is the test.
  const sure =
    cutOutAlone(lines, comparison) && !request.wanted.length && !request.proposals.some(({ plus }) => plus.length)
  return { confidence: sure ? 'high' : 'medium', says: `took out \`${there[0] ?? ''}\`, as asked`, hunks }
}

const linesDeleted: Rule = (request, comparison) => {
  const { commented, asksToDelete, proposals, wanted } = request
  if (
    !asksToDelete ||
    !commented.length ||
    commented.length > 200 ||
    wanted.length ||
    proposals.some(({ plus }) => plus.length)
  )
    return null
  const hunks = holding(commented, comparison)
  if (added(hunks).length || heirs(commented, comparison).length || !cutOutAlone(commented, comparison)) return null
  return { confidence: 'high', says: 'deleted the lines, as asked', hunks }
}

const TEST_CASE =
  /^\s*(?:(?:async |pub )?(?:def|fn|func|void) test|(?:it|test|t\.run|test_\w+|test)(?:\.\w+)?[( ]['"`\w]|@test|#\[(?:\w+::)?test|\[(?:fact|theory|test))/i

export const testAdded: Rule = (request, comparison) => {
  if (!request.asksForTest) return null
  const subject = new Set([...request.topics].filter((topic) => !/^(?:test|cover|cas|unit|assert)/.test(topic)))
  const hunks = comparison.hunks.filter(
    (hunk) =>
      hunk.added.filter(({ text }) => TEST_CASE.test(text)).length >
      hunk.removed.filter(({ text }) => TEST_CASE.test(text)).length,
  )
  const titles = added(hunks).filter(({ text }) => TEST_CASE.test(text))
  const named = request.named.some((name) => occurrences(name, added(hunks)))
  const weight = Math.max(0, ...titles.map(({ text }) => shared(subject, topics(text)).length))
  if (!weight && !named) return null
  const sure = weight >= 3 || (weight >= 2 && (named || subject.size <= 4))
  return { confidence: sure ? 'high' : 'medium', says: 'added a test for it', hunks, weight }
}

const proposalInPart: Rule = (request, comparison) => {
  for (const proposal of request.proposals) {
    const hunks = [...new Set([...siteOf(proposal, request, comparison), ...around(request, comparison, NEAR)])]
    const old = pairsOf([...proposal.minus, ...request.commented.slice(0, 200), ...removed(hunks)])
    const wanted = new Set([...pairsOf(code(proposal.plus))].filter((pair) => !old.has(pair)))
    const weight = shared(wanted, pairsOf(added(hunks))).length
    if (weight >= 2 && weight >= wanted.size / 2)
      return { confidence: 'medium', says: 'made a change like the proposed one', hunks, weight }
  }
  return null
}

/** The comment's topics that a hunk brings in or takes out. */
function touches(hunk: Hunk, request: Request): string[] {
  const text = (lines: Line[]): string =>
    lines
      .slice(0, 300)
      .map((line) => line.text.slice(0, 500))
      .join('\n')
  const [old, now] = [topics(text(hunk.removed)), topics(text(hunk.added))]
  return [...request.topics].filter((topic) => old.has(topic) !== now.has(topic))
}

/** The lines were edited, but all that the proposal would have taken out of them is still there. */
function proposalIgnored({ proposals }: Request, comparison: Comparison): boolean {
  const edits = proposals.filter(({ minus }) => minus.length)
  const ignored = ({ minus, plus }: Proposal): boolean => {
    const now = heirs(minus, comparison)
    const out = lacking(tokensOf(minus), tokensOf(plus))
    if (minus.every(({ number }) => comparison.kept.has(number))) return true
    if (!out.length) return false
    return lacking(out, lacking(tokensOf(minus), tokensOf(now))).length > out.length / 2
  }
  return edits.length > 0 && edits.every(ignored)
}

const linesChanged: Rule = (request, comparison) => {
  const hunks = around(request, comparison, 0).filter(
    (hunk) => hunk.end < hunk.start || hunk.removed.some((line) => within(line, request.range)),
  )
  if (
    !hunks.length ||
    request.asksForTest ||
    unwantedStays(request, comparison) ||
    proposalIgnored(request, comparison)
  )
    return null
  const weight = new Set(hunks.flatMap((hunk) => touches(hunk, request))).size
  if (request.commented.length > NARROW && weight < 2) return null
  return { confidence: 'medium', says: 'changed the commented code', hunks, weight }
}

const relatedChange: Rule = (request, comparison) => {
  if (request.asksForTest || unwantedStays(request, comparison)) return null
  if (request.proposals.some(({ minus }) => minus.length) && proposalIgnored(request, comparison)) return null
  const scored = comparison.hunks.slice(0, 200).map((hunk) => {
    const away = Math.min(...[request.range, ...request.mentioned].map((range) => distance(hunk, range)))
    const names = request.named.filter((name) => occurrences(name, hunk.added) !== occurrences(name, hunk.removed))
    const weight = touches(hunk, request).length + names.length
    const needed = (away <= BESIDE ? 2 : away <= NEAR ? 3 : 5) + Math.floor(hunk.added.length / 15)
    return { hunk, weight, margin: weight - needed }
  })
  const [best] = scored.sort((a, b) => b.margin - a.margin)
  if (!best || best.margin < 0) return null
  return {
    confidence: 'medium',
    says: 'made a change nearby on the same subject',
    hunks: [best.hunk],
    weight: best.weight,
  }
}

/** The most telling first. */
export const RULES: Rule[] = [
  proposedCode,
  nameCame,
  nameWent,
  linesDeleted,
  testAdded,
  proposalInPart,
  linesChanged,
  relatedChange,
]
