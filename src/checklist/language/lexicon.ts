// Looks words up in the vocabularies. A vocabulary is a list of phrases between commas, in which `word+` also stands
// for its plural and `word*` for its forms as a regular verb. A phrase may be in several vocabularies.
import { ACTIONS } from './vocabulary/actions.js'
import { CAUTIONS, PROBLEMS } from './vocabulary/cautions.js'
import { GRAMMAR } from './vocabulary/grammar.js'
import { CI_SUBJECTS, CONTEXT, DIFF_SUBJECTS, PULL_SUBJECTS, SCAN_SUBJECTS } from './vocabulary/subjects.js'

const VOCABULARIES = {
  ...GRAMMAR,
  ...ACTIONS,
  ...CI_SUBJECTS,
  ...DIFF_SUBJECTS,
  ...PULL_SUBJECTS,
  ...SCAN_SUBJECTS,
  ...CONTEXT,
  ...CAUTIONS,
  ...PROBLEMS,
}

/** Told by shape, not by a vocabulary. `script` is a command that we do not know; `umbrella` one that runs several. */
type Shape = 'path' | 'literal' | 'number' | 'command' | 'script' | 'umbrella' | 'faultless' | 'foreign'
type Mark = 'stop' | 'comma' | 'colon' | 'dash' | 'slash' | 'open' | 'close'
export type Tag = keyof typeof VOCABULARIES | Shape | Mark

/** A word, a phrase, a code span or a mark. One without tags is a word that no vocabulary explains. */
export interface Term {
  text: string
  tags: readonly Tag[]
}

export const is = (term: Term | undefined, ...wanted: readonly Tag[]): boolean =>
  term !== undefined && wanted.some((tag) => term.tags.includes(tag))
export const mentions = (terms: readonly Term[], ...wanted: readonly Tag[]): boolean =>
  terms.some((term) => is(term, ...wanted))
export const textsOf = (terms: readonly Term[], ...wanted: readonly Tag[]): string[] => [
  ...new Set(terms.filter((term) => is(term, ...wanted)).map((term) => term.text)),
]

const IRREGULAR = /^(been|written|run|made|done|built|set|put|left|kept|chosen|given|read|brought|got)\b/

export const isParticiple = (term: Term | undefined): boolean =>
  term !== undefined && (/^\w{2,}ed\b/.test(term.text) || IRREGULAR.test(term.text))

type Words<Text extends string> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text

/** A list of tags on one line. A word that is no tag fails the type check. */
export const tags = <Text extends string>(text: Text & (Words<Text> extends Tag ? unknown : never)): Tag[] =>
  text.split(' ') as Tag[]

export const ACTION_TAGS = Object.keys(ACTIONS) as Tag[]
export const CAUTION_TAGS = Object.keys(CAUTIONS) as Tag[]

const LONGEST_PHRASE = 5
const INFLECTED = /\b\w+[+*]/

function formsOf(word: string): string[] {
  const base = word.slice(0, -1)
  const stem = base.replace(/(?<=[^aeiou])y$/, 'ie')
  const withS = /(s|x|ch|sh)$/.test(stem) ? `${stem}es` : `${stem}s`
  if (word.endsWith('+')) return [base, withS]
  return [base, withS, `${stem.replace(/e$/, '')}ed`, `${base.replace(/(?<!e)e$/, '')}ing`]
}

/** Every phrase that a vocabulary stands for. */
export function phrasesOf(vocabulary: string): string[] {
  const phrases: string[] = []
  for (const phrase of vocabulary.split(/,\s*/)) {
    const word = INFLECTED.exec(phrase)?.[0]
    if (word) for (const form of formsOf(word)) phrases.push(phrase.replace(word, form))
    else phrases.push(phrase)
  }
  return phrases
}

let index: Map<string, Tag[]> | undefined

function buildIndex(): Map<string, Tag[]> {
  const built = new Map<string, Tag[]>()
  for (const [tag, vocabulary] of Object.entries(VOCABULARIES) as [Tag, string][]) {
    for (const phrase of phrasesOf(vocabulary)) {
      const known = built.get(phrase)
      if (known) known.push(tag)
      else built.set(phrase, [tag])
    }
  }
  return built
}

export const tagsOf = (phrase: string): readonly Tag[] => (index ??= buildIndex()).get(phrase) ?? []

/** Joins lower-case words into the longest phrases that are known. */
export function lookUp(words: readonly string[]): Term[] {
  const terms: Term[] = []
  for (let at = 0; at < words.length;) {
    let length = Math.min(LONGEST_PHRASE, words.length - at)
    const phrase = (): string => words.slice(at, at + length).join(' ')
    while (length > 1 && tagsOf(phrase()).length === 0) length--
    terms.push({ text: phrase(), tags: tagsOf(phrase()) })
    at += length
  }
  return terms
}
