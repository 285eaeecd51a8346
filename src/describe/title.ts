import { oneLine } from '../report/text.js'
import type { Told } from './story.js'

const LONGEST = 71
const DANGLING = /(?: (?:a|an|the|and|or|but|of|to|in|on|for|with|from|by|when|that|so|is|are))+$/i

/** Cuts between words, and drops what the cut left hanging. */
function shortened(text: string, limit: number): string {
  if (text.length <= limit) return text
  const space = text.lastIndexOf(' ', limit)
  const start = text.slice(0, space > limit / 2 ? space : limit).replace(/[\ud800-\udbff]$/, '')
  return start.replace(/ \([^)]*$/, '').replace(DANGLING, '')
}

/** `type(scope)!: subject`, under 72 characters. The scope goes before any of the subject does. */
export function titleOf({ type, scope, subject }: Told, breaking: boolean): string {
  const text = oneLine(subject, 300)
    .replace(new RegExp(`^${type} (?=\\S+ )`), '')
    // A name such as `GitHub` or `API` keeps its capitals.
    .replace(/^\p{Lu}[\p{Ll}'-]*(?= |$)/u, (word) => word.toLowerCase())
  const [bare, scoped] = [`${type}${breaking ? '!' : ''}: `, `${type}(${scope})${breaking ? '!' : ''}: `]
  const prefix = scope && scope !== type && scoped.length + text.length <= LONGEST ? scoped : bare
  return prefix + (shortened(text, LONGEST - prefix.length).replace(/[.,;:… ]+$/, '') || 'update')
}
