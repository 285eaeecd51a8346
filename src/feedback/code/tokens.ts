// Code as words and operators, whatever its language.
import { likeness } from '../words.js'
import { type Comparison, type Line, keyOf } from './comparison.js'

const TOKEN = /\d+\.\d+|[\p{L}\p{N}_$]+|[=!<>&|?+\-*/%^~\\]+/gu
const COMMENT = /^\s*(?:\/\/|\/\*|\* |#(?:\s|$)|-- |<!--)/
/** How alike a new line must be to count as an old one, edited. */
const EDITED = 0.6
const MOST_CANDIDATES = 2000

export const isComment = ({ text }: Line): boolean => COMMENT.test(text)

export const isWord = (token: string): boolean => /^[\p{L}_$]/u.test(token) && token !== 'not'

const tokenCache = new WeakMap<Line, string[]>()

function tokensOfLine(line: Line): string[] {
  const tokens = tokenCache.get(line) ?? line.text.slice(0, 1000).match(TOKEN) ?? []
  tokenCache.set(line, tokens)
  return tokens
}

export const tokensOf = (lines: Line[]): string[] => lines.flatMap(tokensOfLine)

/** The tokens of `tokens` that `others` lacks, counting repeats. */
export function lacking(tokens: string[], others: string[]): string[] {
  const left = new Map<string, number>()
  for (const token of others) left.set(token, (left.get(token) ?? 0) + 1)
  return tokens.filter((token) => {
    left.set(token, (left.get(token) ?? 0) - 1)
    return (left.get(token) ?? 0) < 0
  })
}

/** Each two tokens in a row. */
export const pairsOf = (lines: Line[]): Set<string> =>
  new Set(
    lines.flatMap((line) =>
      tokensOfLine(line)
        .map((token, i, all) => `${all[i - 1] ?? ''} ${token}`)
        .slice(tokensOfLine(line).length > 1 ? 1 : 0),
    ),
  )

/** How often the lines hold this piece of code, as whole words. `name()` stands for any call of it. */
export function occurrences(code: string, lines: Line[]): number {
  const wanted = code.replace(/\((?:\.\.\.|…)?\)$/, '').trim()
  if (!wanted) return 0
  if (!/^[\w$.]+$/.test(wanted))
    return (
      lines
        .map(({ key }) => key)
        .join('')
        .split(keyOf(wanted)).length - 1
    )
  const word = new RegExp(
    `${wanted.startsWith('.') ? '' : '(?<![\\w$])'}${wanted.replace(/[$.]/g, '\\$&')}(?![\\w$])`,
    'g',
  )
  return lines.reduce((count, { text }) => count + (text.includes(wanted) ? (text.match(word)?.length ?? 0) : 0), 0)
}

/** What became of an old line: itself, or the new line most like it, anywhere in the file. Null if it was deleted. */
export function heirOf(line: Line, { kept, hunks }: Comparison): Line | null {
  const same = kept.get(line.number)
  if (same) return same
  const tokens = new Set(tokensOfLine(line))
  const own = hunks.find(({ removed }) => removed.includes(line))?.added ?? []
  for (const candidates of [own, hunks.flatMap(({ added }) => added)]) {
    let best: { heir: Line | null; score: number } = { heir: null, score: candidates === own ? EDITED : EDITED + 0.15 }
    for (const heir of candidates.slice(0, MOST_CANDIDATES)) {
      const score = likeness(tokens, new Set(tokensOfLine(heir)))
      if (score > best.score || (score === best.score && !best.heir)) best = { heir, score }
    }
    if (best.heir) return best.heir
  }
  return null
}
