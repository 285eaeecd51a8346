// Reads an item as a claim: every clause needs a check, and one clause that is a person's makes the item theirs.
import type { Check, Claim } from '../checks/check.js'
import type { Confidence } from '../item.js'
import { partsOf, type Clause } from './clauses.js'
import {
  PLAIN,
  SUBJECT_TAGS,
  fitClause,
  isCaution,
  isIdle,
  isMild,
  tagsExplainedBy,
  type Fit,
  type Leftover,
} from './fit.js'
import { ACTION_TAGS, is, mentions, type Tag, type Term } from './lexicon.js'
import { isParticiple } from './senses.js'

export interface Reading {
  /** Empty when the item is a person's. */
  claims: { check: Check; claim: Claim }[]
  confidence: Confidence
  /** The words that made the item a person's, or that lowered the confidence. */
  unexplained: Term[]
  /** The item may not apply, so it is never failed. */
  conditional: boolean
  /** It leaves room ("relevant docs", "tests or docs"), so a failure is not held against a person. */
  lenient: boolean
}

/** How many unknown words may describe a claim that is still ticked. */
const MOST_STRAYS = 3
/** Past these, the item is about something else. */
const READABLE = { doubts: 3, strays: 8 }

const SHARED_VERBS: Tag[] = [...ACTION_TAGS, 'not', 'faultless', 'conventional', 'signoff', 'signature', 'resolved']
/** What may stand beside any claim, in brackets or after a dash. */
const INCIDENTAL: Tag[] = [
  'literal',
  'path',
  'script',
  'number',
  'guide',
  'surface',
  'comma',
  'colon',
  'dash',
  'stop',
  'and',
]

const verbsOf = (terms: Term[]): Term[] =>
  terms
    .filter((term) => is(term, ...SHARED_VERBS) && !is(term, 'tail', 'filler'))
    .map(({ text, tags }) => ({ text, tags: tags.filter((tag) => SHARED_VERBS.includes(tag)) }))
const subjectsOf = (terms: Term[]): Term[] =>
  terms
    .filter((term) => is(term, ...SUBJECT_TAGS) && !(is(term, 'job') && is(term, 'run', 'assure')))
    .map(({ text, tags }) => ({ text, tags: tags.filter((tag) => !ACTION_TAGS.includes(tag)) }))
const coreOf = (terms: Term[]): Term[] => {
  const tail = terms.findIndex((term) => is(term, 'tail'))
  return tail < 0 ? terms : terms.slice(0, tail)
}
const leadsWithVerb = (terms: Term[]): boolean => {
  const subject = terms.findIndex((term) => is(term, ...SUBJECT_TAGS))
  return verbsOf(subject < 0 ? terms : terms.slice(0, subject)).length > 0
}

/** What a clause leaves unsaid because a neighbour says it, likeliest first. */
function loansFor(at: number, clauses: Term[][], introduction: Term[]): Term[][] {
  const own = clauses[at] ?? []
  const nearest = (pick: (terms: Term[]) => Term[]): (Term[] | undefined)[] => [
    clauses.slice(0, at).findLast((terms) => pick(terms).length > 0),
    clauses.slice(at + 1).find((terms) => pick(terms).length > 0),
  ]
  if (subjectsOf(coreOf(own)).length === 0 && verbsOf(own).length > 0) {
    // "Updated the code" has an object of its own, so it is not about a neighbour's.
    const hasObject = coreOf(own).some(
      (term) => !is(term, ...ACTION_TAGS) && (term.tags.length === 0 || is(term, 'work', 'surface', 'literal')),
    )
    if (hasObject && !mentions(own, 'pass', 'faultless', 'cover')) return []
    return nearest(subjectsOf).map((terms) => subjectsOf(terms ?? []))
  }
  const [before, after] = nearest(verbsOf)
  const lenders = before && leadsWithVerb(before) ? [before, after] : [after, before]
  const hasVerb = own.some((term) => is(term, 'be') || (isParticiple(term) && !is(term, 'soft', 'linger')))
  // "No secrets or tokens are committed": the denial reaches past the verb.
  if (hasVerb) return before && mentions(before, 'not') ? [verbsOf(before)] : []
  return [...lenders.map((terms) => verbsOf(terms ?? [])), verbsOf(introduction)]
}

function fitAmong(at: number, clauses: Term[][], introduction: Term[]): Fit | null {
  const own = clauses[at] ?? []
  const alone = fitClause(own)
  if (alone && !alone.matches.some(({ wording }) => wording.approximate)) return alone
  for (const loan of loansFor(at, clauses, introduction)) {
    const fit = loan.length > 0 ? fitClause(own, loan) : null
    if (fit) return fit
  }
  return alone
}

/** Weighs a clause that asks for no check of its own. */
function weigh({ terms, role }: Clause, previous: Fit | null, fits: Fit[]): Leftover {
  const matches = fits.flatMap((fit) => fit.matches)
  const explained = [...PLAIN, ...tagsExplainedBy(matches)]
  const describable = matches.some(({ check }) => check.describable)
  const describes = describable && (role !== 'main' || previous?.hasTail)
  const left = terms.filter(
    (term) =>
      !is(term, ...explained) &&
      !(describes && is(term, 'purpose', 'surface', 'cover')) &&
      !(role !== 'main' && is(term, ...INCIDENTAL)),
  )
  const denial = terms.find((term) => is(term, 'not') && !is(term, 'number'))
  // "— 88 passed in 9 packages, 2 warnings" sums up the run.
  const isTally =
    role !== 'main' &&
    !denial &&
    mentions(terms, 'number', 'pass') &&
    matches.every(({ check }) => check.category === 'ci')
  if (isTally && left.every((term) => isIdle(term) || is(term, 'warning')))
    return { caution: null, doubts: [], strays: left }
  const caution = left.find((term) => isCaution(term) && (role === 'main' || !isMild(term))) ?? denial ?? null
  if (role === 'aside') {
    const unknown = left.filter((term) => term.tags.length === 0)
    const saysMore = mentions(terms, 'actor') || left.some((term) => isParticiple(term) || isCaution(term))
    return {
      caution,
      doubts: saysMore || (!describable && unknown.length > 1) ? left : [],
      strays: unknown.slice(0, 3),
    }
  }
  if (role !== 'main')
    return {
      caution: caution ?? left.find((term) => is(term, 'person') && isParticiple(term)) ?? null,
      doubts: left,
      strays: [],
    }
  // A subject with a verb that found no check is a claim that we cannot read.
  const verb = terms.find(
    (term) => is(term, 'be', 'actor', 'assure') || (is(term, ...ACTION_TAGS) && !is(term, ...PLAIN)),
  )
  const hasSubject = terms.some(
    (term) => !is(term, 'filler', 'be', 'actor', 'assure', 'tail', 'faultless', ...ACTION_TAGS),
  )
  const unread = left.find((term) => isParticiple(term) || (!previous?.hasTail && terms.length > 2))
  return { caution: caution ?? unread ?? (!describes && hasSubject ? verb : null) ?? null, doubts: left, strays: [] }
}

const theirs = (unexplained: Term[], confidence: Confidence = 'low'): Reading => ({
  claims: [],
  confidence,
  unexplained,
  conditional: false,
  lenient: false,
})

/** `introduction` is what the list's lead-in or the item's parent says for it: "I have added:". */
export function readClaim(terms: Term[], introduction: Term[] = []): Reading {
  const { clauses, examples, conditional } = partsOf(terms)
  const spoken = clauses.filter(({ role }) => role !== 'aside').map((clause) => clause.terms)
  const fits = clauses.map(({ terms: own, role }, at) => {
    if (role !== 'aside') return fitAmong(at, spoken, introduction)
    // Brackets may hold the command that makes the claim checkable, or a further claim.
    return own.some((term) => is(term, 'command', 'pass') || isParticiple(term)) && !mentions(own, 'comma')
      ? fitClause(own)
      : null
  })
  // "Follows the code style (`npm run lint`)": the brackets say how.
  const asides = clauses.flatMap((clause) => (clause.role === 'aside' ? clause.terms : []))
  const named = asides.filter((term) => is(term, 'command', 'lint', 'format', 'conventional'))
  for (const [at, own] of spoken.entries()) {
    if (!fits[at] && named.length > 0 && mentions(own, 'style', 'form', 'tried', 'format', 'lint', 'types'))
      fits[at] = fitClause(own, named)
  }

  const found = fits.filter((fit) => fit !== null)
  const leftovers = clauses.map(
    (clause, at) => fits[at] ?? weigh(clause, fits.slice(0, at).findLast(Boolean) ?? null, found),
  )
  const caution = leftovers.find((leftover) => leftover.caution)?.caution
  if (caution && (found.length > 0 || isCaution(caution)))
    return theirs([caution], is(caution, 'person', 'tried', 'quality') ? 'high' : 'low')
  const doubts = leftovers.flatMap((leftover) => leftover.doubts)
  const strays = leftovers.flatMap((leftover) => leftover.strays)
  const inClaims = leftovers.flatMap((leftover, at) =>
    fits[at] || clauses[at]?.role === 'main' ? leftover.doubts : [],
  )
  if (
    !fits.slice(0, spoken.length).some(Boolean) ||
    inClaims.length > READABLE.doubts ||
    strays.length > READABLE.strays
  )
    return theirs([])

  // Beside a command, "(macOS)" says where a person ran it, not which job is meant.
  const narrows = (term: Term, { role }: Clause): boolean =>
    !(role === 'aside' && is(term, 'variant') && mentions(terms, 'command'))
  const around = clauses.flatMap((clause, at) => (fits[at] ? [] : clause.terms.filter((term) => narrows(term, clause))))
  const claims = clauses.flatMap((clause, at) =>
    (fits[at]?.matches ?? []).map(({ check }) => ({
      check,
      claim: { terms: [...clause.terms, ...(fits[at]?.borrowed ?? []), ...around], examples },
    })),
  )
  const isLoose = (fit: Fit): boolean => fit.strays.length > 0 && !fit.tolerant
  const unexplained = strays.length > MOST_STRAYS || found.some(isLoose) ? [...doubts, ...strays] : doubts
  const approximate = found.some((fit) => fit.matches.some(({ wording }) => wording.approximate))
  return {
    claims,
    confidence: unexplained.length > 0 || approximate ? 'medium' : 'high',
    unexplained,
    conditional,
    lenient: mentions(terms, 'soft') || (claims.length > 1 && mentions(terms, 'or', 'slash')),
  }
}
