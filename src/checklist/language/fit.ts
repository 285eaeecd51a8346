// Finds the checks that one clause asks for, and counts the words that they leave unexplained.
import type { Check, Wording } from '../checks/check.js'
import { CHECKS } from '../checks/index.js'
import { ACTION_TAGS, CAUTION_TAGS, is, mentions, type Tag, type Term } from './lexicon.js'
import { isParticiple } from './senses.js'

/** What is left of some words once the checks have explained what they can. */
export interface Leftover {
  /** The first word that puts the claim out of our reach. */
  caution: Term | null
  /** Words that may change the claim. */
  doubts: Term[]
  /** Unknown words that only describe its subject. */
  strays: Term[]
}

export interface Match {
  check: Check
  wording: Wording
}

export interface Fit extends Leftover {
  matches: Match[]
  /** The clause goes on to describe its subject. */
  hasTail: boolean
  /** Unknown words after the subject cannot change what is claimed. */
  tolerant: boolean

  borrowed?: Term[]
}

export const PLAIN: Tag[] = ['filler', 'actor', 'be', 'soft', 'assure', 'work', 'every', 'or', 'slash', 'tail']
/** Each of these turns a claim around, unless its wording expects it. */
const REVERSING: Tag[] = ['not', 'problem', 'remove', 'foreign']
const DESCRIBING: Tag[] = [
  'purpose',
  'surface',
  'guide',
  'literal',
  'path',
  'script',
  'command',
  'number',
  ...ACTION_TAGS,
]

const ALL_MATCHES = CHECKS.flatMap((check) => check.wordings.map((wording): Match => ({ check, wording })))
export const SUBJECT_TAGS = [...new Set(ALL_MATCHES.map(({ wording }) => wording.about))]

export const tagsExplainedBy = (matches: Match[]): Tag[] =>
  matches.flatMap(({ wording }) => [wording.about, ...wording.says.flat(), ...(wording.allows ?? [])])

export const isCaution = (term: Term): boolean => is(term, ...CAUTION_TAGS, ...REVERSING)

/** A term such as `npm run build` is explained by no check but its own. */
const JOBS: Tag[] = ['tests', 'lint', 'format', 'types', 'build']
/** "Documented in the description" is not about the documentation. */
const OTHER_PLACES: Tag[] = ['description', 'title', 'changelog', 'lockfile']

const CLAIMED_THINGS: Tag[] = [
  ...OTHER_PLACES,
  'docs',
  'tests',
  'ci',
  'issue',
  'label',
  'screenshot',
  'scan',
  'thread',
  'reviewer',
  'variant',
]

const CONDITIONS = /^(on|against|under|with|using|in|inside|via|through|that|which)$/

const isRelative = (term: Term): boolean => /^(that|which)$/.test(term.text)
const opensTail = (term: Term): boolean =>
  is(term, 'tail') || (term.text.endsWith('ing') && is(term, 'cover', 'record', 'purpose'))

/** Whether a word after the subject only says what the thing is for. */
function describes(term: Term, before: Term[]): boolean {
  // "A test that fails without the fix" reports no failure.
  if (is(term, 'problem', 'not')) return before.some(isRelative)
  return is(term, 'purpose') || (is(term, ...DESCRIBING) && !is(term, ...OTHER_PLACES) && !isCaution(term))
}

/** Away from the claim itself, these more often explain than claim, so there they only lower the confidence. */
export const isMild = (term: Term): boolean =>
  is(term, 'quality', 'need', 'person', 'remove') && !/^(manual|by hand)/.test(term.text)

/** A word that some vocabulary has, but that starts no claim and warns of nothing. */
export const isIdle = (term: Term): boolean => !isCaution(term) && !is(term, ...CLAIMED_THINGS) && !isParticiple(term)

/** After "in" or "to the" comes where a thing was put, which may not be this repository. */
function namesPlace(before: Term[]): boolean {
  const at = before.findLastIndex(opensTail)
  const word = before[at]?.text ?? ''
  return (
    /^(in|into|on|at|by|under)$/.test(word) || (word === 'to' && /^(the|our|an?)$/.test(before[at + 1]?.text ?? ''))
  )
}

function measure(terms: Term[], matches: Match[]): Fit {
  const explained = [...PLAIN, ...tagsExplainedBy(matches)]
  const describable = matches.every(({ check }) => check.describable)
  const subject = terms.findIndex((term) => matches.some(({ wording }) => is(term, wording.about)))
  const tail = terms.findIndex((term, at) => at > subject && opensTail(term))
  // A command says all that is claimed, unless the words after it set a condition: "on Safari", "to see the banner".
  const setsCondition = (term: Term): boolean => CONDITIONS.test(term.text) || is(term, 'assure', 'cover')
  const tolerant = describable || (mentions(terms, 'command') && !terms.slice(tail).some(setsCondition))
  const fit: Fit = { matches, caution: null, doubts: [], strays: [], hasTail: tail >= 0, tolerant }

  for (const [at, term] of terms.entries()) {
    const inTail = tail >= 0 && at >= tail
    const jobs = term.tags.filter((tag) => JOBS.includes(tag))
    const isExplained = jobs.length > 0 ? jobs.some((tag) => explained.includes(tag)) : is(term, ...explained)
    const isAlternative =
      is(terms[at - 1], 'or') && at - 2 === subject && !is(term, ...SUBJECT_TAGS) && !isCaution(term)
    // In "the job that runs the linter", the subject only describes something else.
    const hidesSubject = at < subject && at > 0 && isRelative(term) && !is(terms[at - 1], 'assure')
    if (hidesSubject) fit.doubts.push(term)
    if (isExplained || isAlternative) continue
    if (term.text.startsWith('#')) fit.caution ??= term
    if (
      inTail &&
      ((is(term, 'guide', 'script') && jobs.length === 0) || (describable && describes(term, terms.slice(tail, at))))
    )
      continue
    if (isCaution(term) && !(inTail && isMild(term))) fit.caution ??= term
    else if (inTail && namesPlace(terms.slice(tail, at))) fit.doubts.push(term)
    else if (inTail && (term.tags.length === 0 || (describable && isIdle(term)))) fit.strays.push(term)
    else if (!describable || !is(term, 'surface')) fit.doubts.push(term)
  }
  // That a file changed cannot show that it covers every one of something.
  const sweeping = terms.find((term) => is(term, 'every'))
  const ofChanges = terms.some(({ text }) => text === 'changes')
  if (describable && sweeping && (fit.strays.length > 0 || (mentions(terms, 'surface') && !ofChanges)))
    fit.doubts.push(sweeping)
  return fit
}

const cost = ({ caution, doubts, strays, matches }: Fit): number =>
  (caution ? 100 : 0) + 4 * doubts.length + strays.length + (matches.some(({ wording }) => wording.approximate) ? 2 : 0)

const cheapest = (fits: Fit[]): Fit | undefined =>
  fits.reduce<Fit | undefined>((best, fit) => (best && cost(best) <= cost(fit) ? best : fit), undefined)

/** A second check must share the subject ("added passing tests") or stand beside it ("tests/docs"). */
function mayJoin(terms: Term[], chosen: Match[], { check, wording }: Match): boolean {
  if (chosen.some((match) => match.check === check)) return false
  if (chosen.some((match) => match.wording.about === wording.about)) return mentions(terms, 'pass')
  return (
    mentions(terms, 'or', 'slash', 'faultless') ||
    (check.category === 'ci' && chosen[0]?.check.category === 'ci') ||
    check.id.startsWith('commits:')
  )
}

/** `borrowed` are the terms that the clause shares with a neighbour: "added" in "added tests and docs". */
export function fitClause(terms: Term[], borrowed: Term[] = []): Fit | null {
  const said = new Set([...terms, ...borrowed].flatMap((term) => term.tags))
  const candidates = ALL_MATCHES.filter(
    ({ wording }) => said.has(wording.about) && wording.says.every((tags) => tags.some((tag) => said.has(tag))),
  )
  let best = cheapest(candidates.map((match) => measure(terms, [match])))
  while (best) {
    const { matches } = best
    const wider = cheapest(
      candidates.filter((match) => mayJoin(terms, matches, match)).map((match) => measure(terms, [...matches, match])),
    )
    if (!wider || cost(wider) >= cost(best)) return { ...best, borrowed }
    best = wider
  }
  return null
}
