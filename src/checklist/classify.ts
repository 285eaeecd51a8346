// Decides what each box asks for, from its words and from what stands around it.
import type { Category, Confidence } from './item.js'
import { isDemanded } from './conventions.js'
import { PLAIN } from './language/fit.js'
import { is, mentions, type Term } from './language/lexicon.js'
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

/** "Changelog" alone means that there is one. "Tests" may mean that they were added or that they pass, so both must hold. */
function readBareName(terms: Term[], box: ParsedBox): Reading | null {
  const isName = (term: Term): boolean =>
    is(
      term,
      'tests',
      'docs',
      'changelog',
      'screenshot',
      'unit',
      'variant',
      'entry',
      'visual',
      'hedge',
      'and',
      'open',
      'close',
      'stop',
      'lint',
      'format',
      'types',
      'build',
    ) ||
    (is(term, ...PLAIN) && !is(term, 'assure', 'actor', 'be'))
  if (!terms.every(isName) || is(terms[0], 'work', 'tail') || terms.at(-1)?.text === '?') return null
  const readings = (['write', 'pass'] as const)
    .map((verb) => readClaim(terms, [{ text: verb, tags: [verb] }]))
    .filter(({ claims }) => claims.length > 0)
  if (!readings[0]) return null
  const isTask = introductionsOf(box).some(asksToDo) && readings.every(({ confidence }) => confidence === 'high')
  return {
    ...readings[0],
    claims: readings.flatMap(({ claims }) => claims),
    confidence: isTask ? 'high' : 'medium',
    lenient: true,
  }
}

function classifyTask(box: ParsedBox, repository: string): Classified {
  if (box.text.length > LONGEST_ITEM || OFFER.test(box.text)) return without('human', 'low')
  const read = (text: string): Term[] => settleSenses(termsOf(text, repository))
  const [terms, introductions] = [read(box.text), introductionsOf(box)]
  // "I have added:" lends its verb to the items under it.
  const lender = introductions[0]?.replace(/[*_\s]+$/, '').endsWith(':') ? read(introductions[0]) : []
  const lent = lender.filter((term) => !is(term, 'colon', ...PLAIN))
  const own = readClaim(terms, lent.every((term) => is(term, 'write', 'revise', 'pass', 'run', 'and', 'follow')) ? lent : [])
  const reading = own.claims.length > 0 ? own : (readBareName(terms, box) ?? own)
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
    confidence: goesOn ? 'medium' : reading.confidence,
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
    const isSentence = /\w{3}ed\b|\b(is|are|was|were|has|have|written|run|ran)\b/i.test(box.text) || box.text.includes('`')
    return isSentence && (task.claims.length > 0 || !/^this\b/i.test(box.text)) ? task : without('option', 'medium')
  }
}
