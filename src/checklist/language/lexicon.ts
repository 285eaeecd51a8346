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

export const is = (term: Term | undefined, ...tags: readonly Tag[]): boolean =>
  term !== undefined && tags.some((tag) => term.tags.includes(tag))
export const mentions = (terms: readonly Term[], ...tags: readonly Tag[]): boolean =>
  terms.some((term) => is(term, ...tags))
export const textsOf = (terms: readonly Term[], ...tags: readonly Tag[]): string[] => [
  ...new Set(terms.filter((term) => is(term, ...tags)).map((term) => term.text)),
]

export const ACTION_TAGS = Object.keys(ACTIONS) as Tag[]
export const CAUTION_TAGS = Object.keys(CAUTIONS) as Tag[]

const LONGEST_PHRASE = 5

function formsOf(word: string): string[] {
  if (!/\w[+*]$/.test(word)) return [word]
  const base = word.slice(0, -1)
  const stem = base.replace(/(?<=[^aeiou])y$/, 'ie')
  const withS = /(s|x|ch|sh)$/.test(stem) ? `${stem}es` : `${stem}s`
  if (word.endsWith('+')) return [base, withS]
  return [base, withS, `${stem.replace(/e$/, '')}ed`, `${base.replace(/(?<!e)e$/, '')}ing`]
}

/** Every phrase that a vocabulary stands for. */
export function phrasesOf(vocabulary: string): string[] {
  return vocabulary.split(/,\s*/).flatMap((phrase) => {
    const word = /\w+[+*]/.exec(phrase)?.[0]
    return word ? formsOf(word).map((form) => phrase.replace(word, form)) : phrase
  })
}

let index: Map<string, Tag[]> | undefined

function buildIndex(): Map<string, Tag[]> {
  const built = new Map<string, Tag[]>()
  for (const [tag, vocabulary] of Object.entries(VOCABULARIES) as [Tag, string][]) {
    for (const phrase of phrasesOf(vocabulary)) built.set(phrase, [...(built.get(phrase) ?? []), tag])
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
