// Settles words that mean different things in different company.
import { is, mentions, type Tag, type Term } from './lexicon.js'

const IRREGULAR = /^(been|written|run|made|done|built|set|put|left|kept|chosen|given|read|brought|got)\b/
const DENIAL_REACH = 5

export const isParticiple = (term: Term | undefined): boolean =>
  term !== undefined && (/^\w{2,}ed\b/.test(term.text) || IRREGULAR.test(term.text))

const retag = (term: Term, ...tags: Tag[]): Term => ({ text: term.text, tags })

/** "No lint errors" and "does not break the tests" are good news, so neither the denial nor the problem is left. */
function foldDenials(terms: Term[]): Term[] {
  const folded = [...terms]
  for (const [start, term] of terms.entries()) {
    if (!is(term, 'not')) continue
    for (let at = start + 1, last = start; at < terms.length && at <= last + DENIAL_REACH; at++) {
      const next = terms[at]
      const joinsProblems = last > start && is(next, 'and', 'or', 'slash', 'comma') && is(terms[at + 1], 'problem')
      if (joinsProblems && next) folded[at] = retag(next, 'filler')
      else if (!next || is(next, 'tail', 'and', 'comma', 'stop', 'dash', 'close', 'not')) break
      else if (
        is(next, 'problem') ||
        (next.text === 'issues' && !mentions(terms, 'link')) ||
        (next.text === 'changes' && mentions(terms, 'format'))
      ) {
        folded[start] = retag(term, 'faultless')
        folded[at] = retag(next, is(next, 'warning') ? 'warning' : 'faultless')
        last = at
      }
    }
  }
  return folded
}

interface Place {
  term: Term
  before: Term | undefined
  after: Term | undefined
  /** The terms that follow, and those of the whole item. */
  rest: Term[]
  all: Term[]
}

/** A sense applies to the words that `words` matches, and gives their tags there; false leaves them as they are. */
type Sense = [words: RegExp, tagsAt: (place: Place) => Tag[] | false]

const tagsWithout = (term: Term, ...dropped: Tag[]): Tag[] => term.tags.filter((tag) => !dropped.includes(tag))
const startsClause = (before: Term | undefined): boolean =>
  !before || is(before, 'and', 'actor', 'stop', 'comma') || before.text === 'please'

function isAuxiliary({ before, rest }: Place): boolean {
  const opensQuestion = !before && rest.at(-1)?.text === '?'
  const next = rest.find((term) => isParticiple(term) || !is(term, 'filler', 'actor', 'not', 'every'))
  return opensQuestion || isParticiple(next) || is(next, 'faultless', 'steady') || is(before, 'coverage')
}

const SENSES: Sense[] = [
  [/^(have|has|had|having)$/, (place) => (isAuxiliary(place) ? ['be'] : ['write'])],
  [/^there (is|are)$/, ({ after }) => is(after, 'faultless') && ['be']],
  // "Documentation update" names a kind of change, where "update documentation" asks for one.
  [/^(updates?|fix(es)?)$/, ({ before }) => is(before, 'docs', 'tests', 'changelog', 'dependency') && ['work']],
  [
    /^(changed|modified)$/,
    ({ before, after }) =>
      ((is(after, 'work') && is(before, 'tail', 'filler', 'every')) || (is(before, 'actor') && !after)) && ['filler'],
  ],
  // "Docs required" says that they are due.
  [
    /^(needed|required|necessary)$/,
    ({ before, after }) =>
      !!before &&
      !is(before, 'open') &&
      after?.text !== 'by' &&
      (!after || is(after, 'stop', 'tail', 'dash', 'colon', 'open')) && ['need'],
  ],
  // "Test the change" is an order to a person, and "test data" are not tests.
  [/^test$/, ({ before, after }) => startsClause(before) && is(after, 'filler', 'tail', 'local', 'actor') && ['tried']],
  [
    /^test$/,
    ({ after, all }) =>
      (after?.tags.length === 0 || is(after, 'secret') || (is(after, 'job', 'tally') && !mentions(all, 'pass'))) && [],
  ],
  [/^(tests?|builds?)$/, ({ before }) => is(before, 'ci') && ['job']],
  [/^tests?$/, ({ before }) => is(before, 'lint', 'format', 'types') && is(before, 'tool') && ['job']],
  [
    /^(checks|workflows?)$/,
    ({ before }) => is(before, 'lint', 'format', 'tests', 'build', 'coverage', 'docs', 'style') && ['job'],
  ],
  [
    /^format(ted)?$/,
    ({ term, all }) =>
      mentions(all, 'title', 'commit', 'changelog', 'conventional') && tagsWithout(term, 'format', 'run'),
  ],
  [
    /^(lint|format|build)$/,
    ({ term, before, rest }) =>
      (startsClause(before) || is(before, 'filler', 'tail')) &&
      is(rest[0], 'filler') &&
      is(rest[1], 'work') && [...term.tags, 'run'],
  ],
  [/^make$/, ({ after }) => is(after, 'tests', 'lint', 'format', 'build', 'types') && ['runner']],
  [/^check$/, ({ before }) => before?.text === 'cargo' && ['build', 'run']],
  [
    /^(test|build|lint|fmt|format|clippy|typecheck)$/,
    ({ term, before }) => is(before, 'runner') && [...term.tags, 'run'],
  ],
  [/^go$/, ({ after }) => is(after, 'tests', 'format', 'build') && ['runner']],
  [
    /^(made|make)$/,
    ({ rest, all }) =>
      (rest.slice(0, 4).some(({ text }) => /^(change|update)s?$/.test(text)) || mentions(all, 'changelog')) && [
        'revise',
      ],
  ],
  [/^works$/, ({ before, after }) => is(before, 'command') && (!after || is(after, 'stop', 'local')) && ['pass']],
  [/^fixed$/, ({ all }) => mentions(all, 'issue') && mentions(all, 'link') && ['closes']],
  [/^nothing$/, ({ before }) => is(before, 'finish') && ['faultless']],
  [
    /^issues$/,
    ({ all }) => mentions(all, 'lint', 'format', 'types', 'typing', 'command') && !mentions(all, 'link') && ['problem'],
  ],
  [/^document$/, ({ before, after }) => startsClause(before) && !is(after, 'write', 'revise') && ['docs', 'write']],
  [/^document(ed| \w+)$/, () => ['docs', 'write']],
  [/^(build is green|builds are green|green build)$/, () => ['ci', 'pass']],
  [/^typescript compiles$/, () => ['types', 'pass']],
  [/^unit tested$/, () => ['tests', 'write']],
  // What is approved ahead of the work is an idea, not this pull request.
  [/^(feature|enhancement|solution|implementation|work)s?$/, ({ all }) => mentions(all, 'approval') && ['person']],
  [
    /^(staging|upstream)$/,
    ({ all }) => mentions(all, 'target', 'rebase', 'conflict') && !mentions(all, 'tests', 'tried') && ['trunk'],
  ],
]

function senseOf(term: Term, at: number, all: Term[]): Term {
  if (is(term, 'faultless', 'literal', 'path', 'command')) return term
  for (const [words, tagsAt] of SENSES) {
    const tags =
      words.test(term.text) && tagsAt({ term, before: all[at - 1], after: all[at + 1], rest: all.slice(at + 1), all })
    if (tags) return retag(term, ...tags)
  }
  return term
}

/** Beside the DCO, and with no word of keys, a "signed" commit is one that is signed off. */
function settleSigning(terms: Term[]): Term[] {
  if (!mentions(terms, 'signoff') || terms.some((term) => is(term, 'signature') && !is(term, 'tried'))) return terms
  const joinsBoth = (at: number): boolean => is(terms[at + 1], 'and') || is(terms[at - 1], 'and')
  return terms.map((term, at) => (is(term, 'sign') && !joinsBoth(at) ? retag(term, 'signoff') : term))
}

export const settleSenses = (terms: Term[]): Term[] => settleSigning(foldDenials(terms).map(senseOf))
