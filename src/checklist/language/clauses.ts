// Cuts an item into clauses, and takes out its conditions and the remarks that only point elsewhere.
import { ACTION_TAGS, is, mentions, type Term } from './lexicon.js'
import { isParticiple } from './senses.js'

export interface Clause {
  terms: Term[]
  /** `main` must be proven. A `remark` (a label, or what follows a dash) may be a claim. An `aside` is in brackets. */
  role: 'main' | 'remark' | 'aside'
}

export interface Parts {
  clauses: Clause[]
  /** Examples and references. They claim nothing, but may show the format that is meant. */
  examples: Term[]
  /** The item may not apply. */
  conditional: boolean
}

const LONGEST_LABEL = 4

function splitAt(terms: Term[], ends: (term: Term, at: number) => boolean): Term[][] {
  const pieces: Term[][] = [[]]
  for (const [at, term] of terms.entries()) {
    if (ends(term, at)) pieces.push([])
    else pieces.at(-1)?.push(term)
  }
  return pieces.filter((piece) => piece.length > 0)
}

/** Brackets that go on with the sentence, as in "added (or updated) tests", stay in it. */
function takeAsides(terms: Term[]): { rest: Term[]; asides: Term[][] } {
  const [rest, asides]: [Term[], Term[][]] = [[], []]
  let depth = 0
  let inside: Term[] = []
  const close = (): void => {
    if (is(inside[0], 'and', 'or')) rest.push(...inside)
    else if (inside.length > 0) asides.push(inside)
    inside = []
  }
  for (const term of terms) {
    if (is(term, 'open')) depth++
    else if (!is(term, 'close')) (depth > 0 ? inside : rest).push(term)
    else if (depth > 0 && --depth === 0) close()
  }
  close()
  return { rest, asides }
}

const opensCondition = (term: Term | undefined): boolean => is(term, 'if') || term?.text === 'for'
const opensClaim = (term: Term | undefined): boolean =>
  is(term, 'actor', 'assure') || /^(please|then)$/.test(term?.text ?? '')

/** "If you changed the API, …" and "For new features: …" */
function dropLeadingCondition(terms: Term[]): Term[] {
  if (!opensCondition(terms[0])) return terms
  const pieces = splitAt(terms, (term) => is(term, 'comma', 'colon', 'dash'))
  // A condition may itself be a list, whose entries have no verb.
  const first = pieces.slice(1).find((piece) => mentions(piece, ...ACTION_TAGS) || opensClaim(piece[0])) ?? pieces[1]
  const start = first?.[0] ?? terms.slice(2).find(opensClaim)
  return start ? terms.slice(terms.indexOf(start)) : []
}

/** "… if it adds a feature" runs to the next mark, or to where another claim starts. */
function dropInnerConditions(terms: Term[]): Term[] {
  let inside = false
  return terms.filter((term, at) => {
    const next = terms[at + 1]
    if (is(term, 'comma', 'dash', 'colon') || (is(term, 'and') && (opensClaim(next) || isParticiple(next))))
      inside = false
    if (is(term, 'if')) inside = true
    return !inside && !is(term, 'hedge')
  })
}

/** "… or this change needs none" and "… or explain why not" are ways out, not claims. */
function dropWayOut(terms: Term[]): Term[] {
  const at = terms.findIndex((term, i) => {
    if (!is(term, 'or', 'slash')) return false
    const alternative = splitAt(terms.slice(i + 1), (next) => is(next, 'or', 'slash', 'and'))[0] ?? []
    if (is(term, 'slash')) return is(alternative[0], 'not') || alternative[0]?.text === 'na'
    return mentions(alternative, 'excuse') || (mentions(alternative, 'not') && !mentions(terms.slice(0, i), 'not'))
  })
  return at < 0 ? terms : terms.slice(0, at)
}

/** A later sentence that gives background: "Pull requests without tests may be closed." */
const isBackground = (terms: Term[]): boolean =>
  is(terms[0], 'pointer') || terms[0]?.text === 'to' || terms.every((term) => is(term, 'guide')) ||
  (mentions(terms, 'modal') && !terms.some((term) => /^(i|we)$/.test(term.text)) && !opensOrder(terms))
const opensOrder = (terms: Term[]): boolean => terms.slice(0, 2).some((term) => is(term, 'assure', 'person', 'tried'))

/** Under a denial, "or" joins claims as "and" does: no secrets or passwords. */
function clausesOf(terms: Term[], role: Clause['role']): Clause[] {
  const denies = (at: number): boolean => mentions(terms.slice(0, at), 'not', 'remove')
  const ends = (term: Term, at: number): boolean =>
    is(term, 'and', 'comma') || (is(term, 'or', 'slash') && denies(at) && !mentions(terms, 'lines'))
  return splitAt(terms, ends).map((piece) => ({ terms: piece, role }))
}

export function partsOf(terms: Term[]): Parts {
  const parts: Parts = { clauses: [], examples: [], conditional: false }
  const unconditional = (sentence: Term[]): Term[] => {
    const kept = dropWayOut(dropInnerConditions(dropLeadingCondition(sentence)))
    if (kept.length < sentence.length) parts.conditional = true
    const example = kept.findIndex((term, at) => at > 0 && /^(eg|such as|for example|see|refer to|so that)$/.test(term.text))
    if (example > 0) parts.examples.push(...kept.slice(example))
    return example > 0 ? kept.slice(0, example) : kept
  }
  const { rest, asides } = takeAsides(terms)

  for (const [i, sentence] of splitAt(rest, (term) => is(term, 'stop')).entries()) {
    if (i > 0 && isBackground(sentence)) {
      parts.examples.push(...sentence)
      continue
    }
    const pieces = splitAt(unconditional(sentence), (term) => is(term, 'colon', 'dash'))
    const labelled = pieces.length > 1 && (pieces[0]?.length ?? 0) <= LONGEST_LABEL && i === 0
    for (const [at, piece] of pieces.entries()) {
      if (at > 0 && isBackground(piece)) parts.examples.push(...piece)
      else parts.clauses.push(...clausesOf(at ? unconditional(piece) : piece, labelled || at > 0 ? 'remark' : 'main'))
    }
  }
  for (const aside of asides) {
    if (is(aside[0], 'pointer')) parts.examples.push(...aside)
    else if (opensCondition(aside[0])) parts.conditional = true
    else parts.clauses.push({ terms: unconditional(aside), role: 'aside' })
  }
  return parts
}
