// Rules for a change that may be the fix. None of them gives high confidence.
import { topics } from '../words.js'
import { unwantedStays } from './asked.js'
import { type Comparison, type Hunk, type Line, distance, within } from './comparison.js'
import { proposalIgnored } from './proposed.js'
import type { Request } from './request.js'
import { BESIDE, NARROW, NEAR, type Rule, added, around, removed } from './sign.js'
import { lacking, occurrences, tokensOf } from './tokens.js'

const MOST_HUNKS = 200
/** A word on more lines of the file than this says little about a change. */
const RARE = 4
/** A long insertion shares words with any comment: each this many lines ask for one more. */
const LINES_PER_WORD = 12

const textOf = (lines: Line[]): string =>
  lines
    .slice(0, 300)
    .map(({ text }) => text.slice(0, 500))
    .join('\n')

/** The comment's topics that a hunk brings in or takes out. */
function touched(hunk: Hunk, request: Request): string[] {
  const [old, now] = [topics(textOf(hunk.removed)), topics(textOf(hunk.added))]
  return [...request.topics].filter((topic) => old.has(topic) !== now.has(topic))
}

const isRare = (word: string, { before }: Comparison): boolean =>
  before.filter(({ text }) => text.toLowerCase().includes(word.toLowerCase())).length <= RARE

const refuted = (request: Request, comparison: Comparison): boolean =>
  request.onlyAsksForTest || unwantedStays(request, comparison) || proposalIgnored(request, comparison)

export const linesChanged: Rule = (request, comparison) => {
  const hunks = around(request, comparison, 0).filter(
    (hunk) => hunk.end < hunk.start || hunk.removed.some((line) => within(line, request.range)),
  )
  if (!hunks.length || refuted(request, comparison)) return null
  const weight = new Set(hunks.slice(0, MOST_HUNKS).flatMap((hunk) => touched(hunk, request))).size
  if (request.commented.length > NARROW && weight < 2) return null
  // It named what it wants, and the lines only gained something else.
  const onlyGrew = !lacking(tokensOf(removed(hunks)), tokensOf(added(hunks))).length
  if (onlyGrew && request.wanted.length && weight < 2) return null
  return { confidence: 'medium', says: 'changed the commented code', hunks, weight }
}

export const relatedChange: Rule = (request, comparison) => {
  if (refuted(request, comparison)) return null
  const rarity = new Map<string, boolean>()
  function rare(word: string): boolean {
    if (!rarity.has(word)) rarity.set(word, isRare(word, comparison))
    return rarity.get(word) === true
  }
  const scored = comparison.hunks.slice(0, MOST_HUNKS).map((hunk) => {
    const away = Math.min(...[request.range, ...request.mentioned].map((range) => distance(hunk, range)))
    const lines = [...hunk.removed, ...hunk.added]
    const names = request.named.filter((name) => occurrences(name, lines) && rare(name))
    const words = touched(hunk, request)
    const weight = names.length + words.reduce((sum, word) => sum + (rare(word) ? 1 : 0.25), 0)
    const close = away <= BESIDE && request.commented.length <= NARROW
    const needed = (close ? 1 : away <= NEAR ? 2 : 3) + Math.floor(hunk.added.length / LINES_PER_WORD)
    return { hunk, weight, margin: weight - needed }
  })
  const [best] = scored.sort((a, b) => b.margin - a.margin)
  if (!best || best.margin < 0) return null
  return { confidence: 'medium', says: 'made a change on the same subject', hunks: [best.hunk], weight: best.weight }
}
