// What a comment asks of the code, as far as its words and code blocks say.
import type { Point, Range } from '../finding.js'
import { codeBlocks, replaceSpans, withoutBlocks, withoutLinks, withoutQuotes } from '../markup.js'
import { asksForTest } from '../trail.js'
import { anyOf, sentences, topics, vocabulary } from '../words.js'
import { type Line, keyOf, linesOf, within } from './comparison.js'

/** Code that the comment proposes: lines of the commented version that should go, and lines that should come. */
export interface Proposal {
  minus: Line[]
  plus: Line[]
  /** `example` is a plain code block, which may as well show the problem as the remedy. */
  source: 'suggestion' | 'diff' | 'example'
}

export interface Request {
  /** The whole file, for a comment without lines. */
  range: Range
  commented: Line[]
  proposals: Proposal[]
  /** Code that the words ask to use, and to be rid of. */
  wanted: string[]
  unwanted: string[]
  /** All the code that the words name. */
  named: string[]
  topics: Set<string>
  /** Other lines of the file that the words point to. */
  mentioned: Range[]
  asksToDelete: boolean
  asksForTest: boolean
}

const MOST_TEXT = 6000
const MOST_PROPOSED_LINES = 300

/** camelCase, snake_case and calls are code even without backticks. */
const BARE_CODE =
  /(?<![\w.'"/-])(?:[A-Za-z][a-z\d]{0,40}(?:[A-Z][a-z\d]{1,40}){1,8}|[A-Za-z\d]{0,40}(?:_[A-Za-z\d]{1,40}){1,8}|\w{2,40}(?=\(\)))(?![\w/-])/g
const QUOTED = /(?<!\w)['"“‘]([^'"“”‘’\n]{2,80})['"”’](?!\w)/g

const ASKS =
  vocabulary(`consider, should, please, suggest, recommend\\w*, prefer, better, instead, could, can we, let's, needs?, must, maybe, how about,
  what about, why not, missing, use, using, add, adding, replace, rename, change, switch, wrap, call, pass, set, return, make, import, try`)
const RID_OF =
  'remov(?:e|ing), delet(?:e|ing), drop(?:ping)?, avoid(?:ing)?, renam(?:e|ing), replac(?:e|ing), instead of, rather than, get rid of, unused, no need for'
const BEFORE_UNWANTED = new RegExp(
  `\\b(?:${anyOf(RID_OF)}|(?:don't|do not|never|not) (?:use|call|need))(?: (?!to\\b|with\\b|by\\b|from\\b|in\\b|and\\b)[\\w-]+){0,3} $`,
)
const AFTER_UNWANTED =
  /^(?: \w+){0,3} (?:(?:is|are) (?:\w+ but )?(?:unused|not used|never used|not needed|redundant|unnecessary|deprecated|misspelled)|(?:can|should) be (?:removed|deleted|dropped|renamed|replaced))/
const BEFORE_WANTED = new RegExp(
  `(?:\\b${anyOf(`use, using, add, adding, to, with, be, call, calling, prefer, pass, passing, set, return, import, try, about, maybe, missing, like, e\\.g\\.?,?, as, or, read, in an?`)}|->|→)(?: (?:an?|the|explicit|existing|just|simply))* \\(?$`,
)
const KEEPS =
  /\b(?:don't|do not|not|never|why|without|if you|shouldn't|after|by) (?:\w+ ){0,2}(?:remov|delet|drop|renam|replac)/
const DELETE =
  vocabulary(`^(?:please |pls |just |nit: )*(?:remove|delete|drop), (?:can|could|should|please|let's)(?: \\w+){0,2} (?:remove|delete|drop|removed|deleted|dropped|go),
  consider (?:removing|deleting|dropping), (?:not|no longer) needed, unused, never used, leftover, dead code, commented.out`)

/** The sentences of a comment, with each piece of code as a numbered placeholder. */
function parse(prose: string): { said: string[]; code: string[] } {
  const code: string[] = []
  const hold = (text: string): string => `§${code.push(text) - 1}§`
  const text = withoutLinks(replaceSpans(prose.replaceAll('§', ''), hold))
    .replace(QUOTED, (_all, quoted: string) => (quoted.includes('§') ? quoted : hold(quoted)))
    .replace(BARE_CODE, hold)
  return {
    said: sentences(
      text
        .replace(/[*#]+/g, '')
        .replace(/[^\S\n]+/g, ' ')
        .toLowerCase(),
    ),
    code,
  }
}

function namesIn(said: string[], code: string[]): Pick<Request, 'wanted' | 'unwanted'> {
  const [wanted, unwanted] = [new Set<string>(), new Set<string>()]
  for (const sentence of said) {
    for (const match of sentence.matchAll(/§(\d+)§/g)) {
      const name = code[Number(match[1])] ?? ''
      const [before, after] = [sentence.slice(0, match.index).slice(-80), sentence.slice(match.index + match[0].length)]
      if (KEEPS.test(before)) continue
      if (BEFORE_UNWANTED.test(before) || AFTER_UNWANTED.test(after)) unwanted.add(name)
      else if (ASKS.test(sentence) && BEFORE_WANTED.test(before)) wanted.add(name)
    }
  }
  return { wanted: [...wanted], unwanted: [...unwanted] }
}

/** The lines of `lines` that `others` lacks, counting repeats. */
function surplus(lines: Line[], others: Line[]): Line[] {
  const left = others.map(({ key }) => key)
  return lines.filter(({ key }) => !left.includes(key) || !left.splice(left.indexOf(key), 1))
}

function fromDiff(code: string, file: Line[], range: Range): Proposal {
  const side = (mark: string): Line[] =>
    linesOf(
      code
        .split('\n')
        .filter((line) => line.startsWith(mark) && !line.startsWith(`${mark.repeat(3)} `))
        .map((line) => line.slice(1))
        .join('\n'),
    )
  const [old, now] = [side('-'), side('+')]
  const away = ({ number }: Line): number => Math.max(0, range.start - number, number - range.end)
  const minus: Line[] = []
  for (const { key } of surplus(old, now)) {
    const [nearest] = file.filter((line) => line.key === key && !minus.includes(line)).sort((a, b) => away(a) - away(b))
    if (nearest) minus.push(nearest)
  }
  return { minus, plus: surplus(now, old), source: 'diff' }
}

function proposalsOf(point: Point, file: Line[], range: Range, commented: Line[]): Proposal[] {
  const blocks = codeBlocks(point.text)
    .filter(({ code }) => code.split('\n').length <= MOST_PROPOSED_LINES)
    .slice(0, 6)
  const proposals = blocks.flatMap(({ language, code }): Proposal[] => {
    if (language === 'suggestion') return []
    if (language === 'diff') return [fromDiff(code, file, range)]
    const there = new Set(file.map(({ key }) => key))
    return [
      {
        minus: [],
        plus: linesOf(code).filter(({ key }) => !there.has(key) && !key.includes('...')),
        source: 'example',
      },
    ]
  })
  if (point.suggestion !== null && point.range && commented.length <= MOST_PROPOSED_LINES) {
    const lines = linesOf(point.suggestion).slice(0, MOST_PROPOSED_LINES)
    proposals.unshift({ minus: surplus(commented, lines), plus: surplus(lines, commented), source: 'suggestion' })
  }
  return proposals.filter(({ minus, plus }) => minus.length || plus.length)
}

export function requestOf(point: Point, file: Line[]): Request {
  const range = point.range ?? { start: 1, end: file.at(-1)?.number ?? 1 }
  const commented = file.filter((line) => within(line, range))
  const prose = withoutQuotes(withoutBlocks(point.text)).slice(0, MOST_TEXT)
  const { said, code } = parse(prose)
  const lines = [...prose.matchAll(/\b[Ll]ines? (\d+)(?:[-–](\d+))?/g)]
  return {
    range,
    commented,
    proposals: proposalsOf(point, file, range, commented),
    ...namesIn(said, code),
    named: [...new Set(code)].filter((name) => keyOf(name).length > 2),
    topics: topics(withoutLinks(prose)),
    mentioned: [
      ...point.alsoAppliesTo,
      ...lines.map(([, start, end]) => ({ start: Number(start), end: Number(end ?? start) })),
    ],
    asksToDelete: said.some((sentence) => DELETE.test(sentence) && !KEEPS.test(sentence)),
    asksForTest: asksForTest(point.text),
  }
}
