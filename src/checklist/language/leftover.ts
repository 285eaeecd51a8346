// Weighs the words of a clause that its checks do not explain.
import type { Check, Wording } from '../checks/check.js'
import { CHECKS } from '../checks/index.js'
import { ACTION_TAGS, CAUTION_TAGS, is, mentions, tags, type Tag, type Term } from './lexicon.js'
import { isParticiple } from './senses.js'

export interface Match {
  check: Check
  wording: Wording
}

export interface Leftover {
  /** The first word that puts the claim out of our reach. */
  caution: Term | null
  /** Words that may change the claim. */
  doubts: Term[]
  /** Words that most likely only describe its subject. */
  strays: Term[]
}

export interface Weighed extends Leftover {
  /** The clause goes on after its subject: "tests for the parser". */
  hasTail: boolean
  /** A few strays in that tail cannot change what is claimed. */
  tolerant: boolean
}

export const ALL_MATCHES = CHECKS.flatMap((check) => check.wordings.map((wording): Match => ({ check, wording })))
export const SUBJECT_TAGS = [...new Set(ALL_MATCHES.map(({ wording }) => wording.about))]
/** What any claim may hold. */
export const PLAIN = tags('filler actor be soft assure work every or slash tail')

/** These turn a claim around, or cannot be read, unless its wording expects them. */
const REVERSING = tags('not problem remove foreign script')
const DESCRIBING = [...tags('surface guide literal path script command number'), ...ACTION_TAGS]
/** A term such as `npm run build` is explained by no check but its own. */
const JOBS = tags('tests lint format types build')
/** "Documented in the description" is not about the documentation. */
const OTHER_PLACES = tags('description title changelog lockfile')
const CLAIMED_THINGS = [...OTHER_PLACES, ...tags('docs tests ci issue label screenshot scan thread reviewer variant')]

export const explainedBy = (matches: Match[]): Tag[] => [
  ...PLAIN,
  ...matches.flatMap(({ wording }) => [wording.about, ...wording.says.flat(), ...(wording.allows ?? [])]),
]

export const isCaution = (term: Term): boolean => is(term, ...CAUTION_TAGS, ...REVERSING)

/** Away from the claim itself, these cautions more often explain than claim, so there they are only doubts. */
export const isMild = (term: Term): boolean =>
  is(term, 'quality', 'need', 'person', 'remove') && !/^(manual|by hand)/.test(term.text)

/** A word that starts no claim and warns of nothing. */
export const isIdle = (term: Term): boolean => !isCaution(term) && !is(term, ...CLAIMED_THINGS) && !isParticiple(term)

const isRelative = (term: Term): boolean => /^(that|which)$/.test(term.text)
const opensTail = (term: Term): boolean =>
  is(term, 'tail') || (term.text.endsWith('ing') && is(term, 'cover', 'record', 'purpose'))
/** "… on Safari", "… to confirm the banner shows" */
const setsCondition = (term: Term): boolean =>
  /^(on|against|under|with|using|in|inside|via|through)$/.test(term.text) ||
  isRelative(term) ||
  is(term, 'assure', 'cover')

/** Whether a word in the tail only says what the thing is for. */
function describes(term: Term, tail: Term[]): boolean {
  // "A test that fails without the fix" reports no failure.
  if (is(term, 'problem', 'not')) return tail.some(isRelative)
  return is(term, 'purpose') || (is(term, ...DESCRIBING) && !is(term, ...OTHER_PLACES) && !isCaution(term))
}

/** After "in" or "to the" comes where a thing was put, which may not be this repository. */
function namesPlace(tail: Term[]): boolean {
  const at = tail.findLastIndex(opensTail)
  const [word = '', next = ''] = tail.slice(at).map(({ text }) => text)
  return /^(in|into|on|at|by|from|under)$/.test(word) || (word === 'to' && /^(the|our|an?)$/.test(next))
}

/** `tail` is the part of the tail before the word, and empty for a word that is not in it. */
function weightOf(term: Term, tail: Term[], describable: boolean): 'caution' | 'doubt' | 'stray' | null {
  if (term.text.startsWith('#')) return 'caution'
  if (tail.length > 0) {
    if (is(term, 'guide', 'script') || (describable && describes(term, tail))) return null
    if (isCaution(term) && !isMild(term)) return 'caution'
    if (namesPlace(tail)) return 'doubt'
    if (term.tags.length === 0 || (describable && isIdle(term))) return 'stray'
  } else if (isCaution(term)) return 'caution'
  return describable && is(term, 'surface') ? null : 'doubt'
}

export function weighClause(terms: Term[], matches: Match[]): Weighed {
  const explained = explainedBy(matches)
  const describable = matches.every(({ check }) => check.describable)
  const subject = terms.findIndex((term) => matches.some(({ wording }) => is(term, wording.about)))
  const tail = terms.findIndex((term, at) => at > subject && opensTail(term))
  // A command says all that is claimed, unless the words after it set a condition.
  const tolerant = describable || (mentions(terms, 'command') && !terms.slice(tail).some(setsCondition))
  const weighed: Weighed = { caution: null, doubts: [], strays: [], hasTail: tail >= 0, tolerant }

  for (const [at, term] of terms.entries()) {
    const before = terms[at - 1]
    // In "the job that runs the linter", the subject only describes something else.
    if (at < subject && before && isRelative(term) && !is(before, 'assure')) weighed.doubts.push(term)
    const jobs = term.tags.filter((tag) => JOBS.includes(tag))
    const isExplained = (jobs.length > 0 ? jobs : term.tags).some((tag) => explained.includes(tag))
    // "Tests or benchmarks": with the one proven, the other does not matter.
    const isAlternative = is(before, 'or') && at - 2 === subject && !is(term, ...SUBJECT_TAGS) && !isCaution(term)
    if (isExplained || isAlternative || at === tail) continue
    const weight = weightOf(term, tail < 0 ? [] : terms.slice(tail, at), describable)
    if (weight === 'caution') weighed.caution ??= term
    else if (weight) weighed[weight === 'doubt' ? 'doubts' : 'strays'].push(term)
  }

  // That a file changed cannot show that it covers every one of something.
  const sweeping = describable ? terms.find((term) => is(term, 'every')) : undefined
  const ofThings = mentions(terms, 'surface') && !terms.some(({ text }) => text === 'changes')
  if (sweeping && (weighed.strays.length > 0 || ofThings)) weighed.doubts.push(sweeping)
  return weighed
}
