// Decides what each box asks for, from its words and from what stands around it.
import type { Category, Confidence } from './item.js'
import { isDemanded } from './conventions.js'
import { partsOf } from './language/clauses.js'
import { PLAIN, SUBJECT_TAGS } from './language/fit.js'
import { ACTION_TAGS, is, mentions, type Tag, type Term } from './language/lexicon.js'
import { asksToDo, isListOfOptions, isOption, isStatement } from './language/options.js'
import { readClaim, type Reading } from './language/reading.js'
import { settleSenses } from './language/senses.js'
import { termsOf } from './language/terms.js'
import type { ParsedBox } from './parse.js'

export const LONGEST_ITEM = 1500
const LONGEST_INTRODUCTION = 200

export interface Classified extends Reading {
  category: Category
}

/** An item's category is that of its dearest check. */
const DEAREST_FIRST: Category[] = ['scan', 'shell', 'ci', 'auto']
/** A heading that puts its list at another time or place, or in a person's hands. */
const OUT_OF_REACH =
  /\b(after|post|once|upon)\b[\w\s-]{0,25}\b(merg|deploy|releas|land|launch)|\bfollow[ -]?ups?\b|\b(future|later|staging|production|manual(ly)?|by hand|out of scope|not (done|run|included)|known issues|next steps|(other|separate|another|companion) (prs?|repo))\b/i
/** "Add it to the changelog?" offers a step; it does not ask whether it was taken. */
const OFFER = /^(add|include|update|write|create|run|fix)\b[^.?]*\?$/i
const TEST_PLAN = /\b(test(ing)? (plan|steps|instructions)|how to (test|verify)|verification|qa)\b/i
const CONDITION =
  /^\W*(if|when|for|only)\b|\b(if|where|when|as) (applicable|relevant|needed|necessary|appropriate)\b|\boptional\b/i

const without = (category: Category, confidence: Confidence, unexplained: Term[] = []): Classified => ({
  category,
  confidence,
  unexplained,
  claims: [],
  conditional: false,
  lenient: false,
})

const introductionsOf = ({ parents, leadIn, heading }: ParsedBox): string[] =>
  [...parents.slice(-3).reverse(), leadIn, heading].filter(Boolean).map((text) => text.slice(0, LONGEST_INTRODUCTION))

const NAME_WORDS: Tag[] = [...SUBJECT_TAGS, ...PLAIN, 'unit', 'variant', 'entry', 'visual']

/** "Changelog" alone means that there is one. "Tests" may mean that they were added or that they pass, so both must hold. */
function readVerbless(terms: Term[], box: ParsedBox): Reading | null {
  const words = partsOf(terms).clauses.flatMap((clause) => (clause.role === 'aside' ? [] : clause.terms))
  const hasVerb = words.some(
    (term) => is(term, 'be', 'actor', 'assure') || (is(term, ...ACTION_TAGS) && !is(term, ...PLAIN)),
  )
  if (
    hasVerb ||
    !is(
      words.find((term) => !is(term, 'filler', 'soft', 'testKind')),
      ...SUBJECT_TAGS,
      'unit',
      'variant',
      'surface',
    )
  )
    return null
  const readings = (['write', 'pass'] as const)
    .map((verb) => readClaim(terms, [{ text: verb, tags: [verb] }]))
    .filter(({ claims, unexplained }) => claims.length > 0 && unexplained.length <= 2)
  if (!readings[0]) return null
  const isName =
    words.every((term) => is(term, ...NAME_WORDS)) && !is(words.at(-1), 'work') && terms.at(-1)?.text !== '?'
  const isTask =
    isName && introductionsOf(box).some(asksToDo) && readings.every(({ confidence }) => confidence === 'high')
  return {
    ...readings[0],
    claims: readings.flatMap(({ claims }) => claims),
    confidence: isTask ? 'high' : 'medium',
    lenient: true,
  }
}

/** In a test plan, "Verify the label is added" is about what the product does, not about this pull request. */
function triesTheProduct(box: ParsedBox, { claims }: Reading): boolean {
  const inTestPlan = introductionsOf(box).some((text) => TEST_PLAN.test(text))
  const isAboutPull = claims.some(({ check }) => /^(pr|commits):/.test(check.id))
  const isAboutDiff = claims.some(({ check }) => check.id.startsWith('diff:'))
  return (
    inTestPlan &&
    (isAboutPull ||
      (isAboutDiff && /^\W*(verify|confirm|check|create|add)\b/i.test(box.text) && !/\btests\b/i.test(box.text)))
  )
}

function classifyTask(box: ParsedBox, repository: string): Classified {
  if (box.text.length > LONGEST_ITEM || (OFFER.test(box.text) && !introductionsOf(box).some(asksToDo)))
    return without('human', 'low')
  const read = (text: string): Term[] => settleSenses(termsOf(text, repository))
  const [terms, introductions] = [read(box.text), introductionsOf(box)]
  // "I have added:" lends its verb to the items under it.
  const lender = introductions[0]?.replace(/[*_\s]+$/, '').endsWith(':') ? read(introductions[0]) : []
  const lent = lender.filter((term) => !is(term, 'colon', ...PLAIN))
  const own = readClaim(
    terms,
    lent.every((term) => is(term, 'write', 'revise', 'pass', 'run', 'and', 'follow')) ? lent : [],
  )
  const reading = own.claims.length > 0 ? own : (readVerbless(terms, box) ?? own)
  if (reading.claims.length === 0) return without('human', reading.confidence, reading.unexplained)

  const obstacle = introductions
    .map((text, i) => (i < introductions.length - 1 && text.length > 80 ? undefined : OUT_OF_REACH.exec(text)?.[0]))
    .find(Boolean)
  if (obstacle) return without('human', 'medium', [{ text: obstacle, tags: [] }])
  // What an item goes on to say below itself was not read as a claim.
  const goesOn =
    is(terms.at(-1), 'colon') || OUT_OF_REACH.test(box.details) || mentions(read(box.details), 'except', 'problem')
  const categories = reading.claims.map(({ check }) => check.category)
  return {
    ...reading,
    category: DEAREST_FIRST.find((category) => categories.includes(category)) ?? 'auto',
    confidence: goesOn || triesTheProduct(box, reading) ? 'medium' : reading.confidence,
    conditional: reading.conditional || introductions.some((text) => CONDITION.test(text)),
  }
}

/** A classifier for the boxes of one post. `repository` is `owner/name`. */
export function classifierFor(boxes: ParsedBox[], repository: string): (box: ParsedBox) => Classified {
  const optionLists = new Map<number, boolean | 'maybe'>()
  return (box) => {
    if (!optionLists.has(box.list)) {
      const texts = boxes.filter(({ list }) => list === box.list).map(({ text }) => text)
      optionLists.set(box.list, isListOfOptions(texts, introductionsOf(box)))
    }
    const inOptions = !isStatement(box.text) && optionLists.get(box.list)
    if (isDemanded(box)) return classifyTask(box, repository)
    if (inOptions === true) return without('option', 'high')
    if (isOption(box.text)) return without('option', 'medium')
    if (!inOptions) return classifyTask(box, repository)
    // Where the heading only hints at options, a whole sentence is still a task.
    const task = classifyTask(box, repository)
    const isSentence =
      /\w{3}ed\b|\b(is|are|was|were|has|have|written|run|ran)\b/i.test(box.text) || box.text.includes('`')
    return isSentence && (task.claims.length > 0 || !/^this\b/i.test(box.text)) ? task : without('option', 'medium')
  }
}
