// Settles words that mean different things in different company.
import { is, mentions, type Tag, type Term } from './lexicon.js'

const IRREGULAR = /^(been|written|run|made|done|built|set|put|left|kept|chosen|given|read|brought|got)\b/
const DENIAL_REACH = 5

export const isParticiple = (term: Term | undefined): boolean =>
  term !== undefined && (/^\w{2,}ed\b/.test(term.text) || IRREGULAR.test(term.text))

const retag = (term: Term, ...tags: Tag[]): Term => ({ text: term.text, tags })
const without = (term: Term, ...tags: Tag[]): Term => retag(term, ...term.tags.filter((tag) => !tags.includes(tag)))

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
      else if (is(next, 'problem') || (next.text === 'issues' && !mentions(terms, 'link'))) {
        folded[start] = retag(term, 'faultless')
        folded[at] = retag(next, is(next, 'warning') ? 'warning' : 'faultless')
        last = at
      }
    }
  }
  return folded
}

function senseOf(term: Term, at: number, terms: Term[]): Term {
  const [before, after] = [terms[at - 1], terms[at + 1]]
  if (is(term, 'have')) {
    const next = terms
      .slice(at + 1)
      .find((other) => isParticiple(other) || !is(other, 'filler', 'actor', 'not', 'every'))
    return isParticiple(next) || is(next, 'faultless', 'steady') || is(before, 'coverage') ? retag(term, 'be') : retag(term, 'write')
  }
  // "Documentation update" names a kind of change, where "update documentation" asks for one.
  if (/^(updates?|fix(es)?)$/.test(term.text) && is(before, 'docs', 'tests', 'changelog', 'dependency')) {
    return retag(term, 'work')
  }
  // "Docs required" says that they are due.
  if (
    /^(needed|required|necessary)$/.test(term.text) &&
    (!after || is(after, 'stop', 'tail', 'dash', 'colon', 'open'))
  ) {
    return before && !is(before, 'open') ? retag(term, 'need') : term
  }
  // "Test the change" is an order to a person.
  if (
    term.text === 'test' &&
    is(after, 'filler', 'tail', 'local', 'actor') &&
    (!before || is(before, 'and', 'actor', 'stop'))
  ) {
    return retag(term, 'tried')
  }
  if (
    is(term, 'ci') &&
    /^(checks|workflows?)$/.test(term.text) &&
    is(before, 'lint', 'format', 'tests', 'build', 'coverage', 'docs')
  ) {
    return retag(term, 'job')
  }
  // "Test data" and "test results" are not tests.
  if (term.text === 'test' && after && (after.tags.length === 0 || is(after, 'secret') || (is(after, 'job', 'tally') && !mentions(terms, 'pass')))) {
    return retag(term)
  }
  if (is(term, 'form', 'follow') && is(term, 'format') && mentions(terms, 'title', 'commit', 'changelog', 'conventional')) {
    return without(term, 'format', 'run')
  }
  // What is approved ahead of the work is an idea, not this pull request.
  if (/^(feature|enhancement|solution|implementation|work)s?$/.test(term.text) && mentions(terms, 'approval')) return retag(term, 'person')
  if (/^(lint|format)$/.test(term.text) && is(after, 'filler') && (!before || is(before, 'actor', 'and', 'filler'))) {
    return retag(term, ...term.tags, 'run')
  }
  if (term.text === 'nothing' && is(before, 'finish')) return retag(term, 'faultless')
  if (term.text === 'make' && is(after, 'tests', 'lint', 'format', 'build', 'types')) return retag(term, 'runner')
  if (term.text === 'issues' && is(before, 'lint', 'format', 'types', 'typing')) return retag(term, 'problem')
  if (term.text === 'document' && (!before || is(before, 'comma', 'filler')) && !is(after, 'write'))
    return retag(term, 'docs', 'write')
  if (/^document(ed| \w+)$/.test(term.text)) return retag(term, 'docs', 'write')
  if (/^(builds|built)$/.test(term.text) && is(before, 'docs')) return retag(term, 'build', 'pass')
  if (/^(build is green|builds are green|green build)$/.test(term.text)) return retag(term, 'ci', 'pass')
  if (term.text === 'typescript compiles') return retag(term, 'types', 'pass')
  if (term.text === 'unit tested') return retag(term, 'tests', 'write')
  // Where a job is named, "on staging" is a place, not a branch.
  if (is(term, 'trunk') && mentions(terms, 'target', 'rebase', 'conflict') && !mentions(terms, 'tests', 'tried')) {
    return without(term, 'elsewhere', 'filler')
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
