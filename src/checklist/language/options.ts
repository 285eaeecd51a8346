// Tells a list to pick from, such as "Type of change", from a list of things to do.
import { phrasesOf } from './lexicon.js'

/** In a heading or a lead-in. */
const ASKS_TO_PICK = `type+ of, kind+ of, what type+, what kind+, what sort, change type+, pr type+, request type+, issue type+,
  release type+, commit type+, nature of, category, categories, classification, select one, choose one, pick one, check one,
  tick one, mark one, only one, one of the following, one of these, at least one of, select all that, delete options,
  this is a, this pr is a, affected, area+, component+, platform+, browser+, risk level, priority, severity, semver, impact,
  release impact, version bump, breaking change+, which, covered in, covered by, how has this been tested, how was this tested,
  tested on, eligibility`
const PICK_HEADINGS = 'type+, kind, scope, risk, size, purpose, changes include, this pr, this pull request'
const ASKS_TO_DO = `checklist+, check list, to do, todo+, task+, before, make sure, ensure, requirement+, test plan,
  definition of done, acceptance criteria, confirm, verify, following are checked, self check`
/** How the entries of such a list start. */
const KINDS_OF_CHANGE = `bug fix, bugfix, bug, hotfix, new feature, feature, feat, fix, enhancement, improvement, breaking change,
  non breaking change, refactor, refactoring, chore, performance improvement, code style update, build related changes, revert,
  other, major, minor, patch, documentation update, documentation only, docs only, dependency update+`
const ANSWERS = 'yes, no, maybe, none, not applicable, not sure, other, none of the above'
const LONGEST_KIND = 3

const words = (text: string): string =>
  text
    .slice(0, 300)
    .toLowerCase()
    .replace(/:\w+:|<[^<>]*>|\]\([^()]*\)/g, ' ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()

const expanded = new Map<string, string[]>()
function phrases(vocabulary: string): string[] {
  if (!expanded.has(vocabulary)) expanded.set(vocabulary, phrasesOf(vocabulary))
  return expanded.get(vocabulary) ?? []
}
const holds = (text: string, vocabulary: string): boolean => {
  const spaced = ` ${words(text)} `
  return phrases(vocabulary).some((phrase) => spaced.includes(` ${phrase} `))
}

/** The words before an explanation: "Bug fix" of "Bug fix (no change of API)". */
const head = (text: string): string =>
  words(
    text
      .slice(0, 300)
      .replace(/:\w+:/g, '')
      .split(/[(:,.]| [-–—] /, 1)
      .join(''),
  )

function isKindOfChange(text: string): boolean {
  const name = head(text)
  return (
    name.split(' ').length <= LONGEST_KIND &&
    phrases(KINDS_OF_CHANGE).some((kind) => name === kind || name.startsWith(`${kind} or `))
  )
}

export const asksToDo = (introduction: string): boolean => holds(introduction, ASKS_TO_DO)

/** `introductions` are the list's parent, lead-in and heading, nearest first. */
export function isListOfOptions(texts: string[], introductions: string[]): boolean {
  const share = (test: (text: string) => boolean): number => texts.filter(test).length
  if (share((text) => phrases(ANSWERS).includes(head(text))) >= 2) return true
  if (share(isKindOfChange) >= Math.max(2, texts.length / 4)) return true
  for (const introduction of introductions) {
    if (/\b(type|kind)s? of\b|\b(one|1) of the\b|\b(select|choose|pick) one\b/.test(words(introduction))) return true
    if (asksToDo(introduction)) return false
    // A long lead-in is prose, in which these words mean nothing.
    const isShort = words(introduction).split(' ').length <= 14
    if ((isShort && holds(introduction, ASKS_TO_PICK)) || phrases(PICK_HEADINGS).includes(words(introduction)))
      return true
  }
  return false
}

/** An entry that is an option wherever it stands: it describes the change, and asks for nothing. */
export const isOption = (text: string): boolean =>
  isKindOfChange(text) ||
  phrases(ANSWERS).includes(head(text)) ||
  /^(this|my|does this|do these) (pr|pull request|changes?) (requires?|needs?|(is|introduces?|contains?) (a )?breaking)\b/.test(
    words(text),
  )

/** Even among options, "I added tests" and "Tests pass" are tasks. */
export const isStatement = (text: string): boolean =>
  /^i (?!am\b|m\b)|\b(pass|passes|passed|passing)\b/.test(words(text))
