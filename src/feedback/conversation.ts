// The conversation has no threads, so a reply there has to show what it answers.
import type { Actor, Post } from '../github/snapshot.js'
import type { Raised } from './collect.js'
import { plain } from './markup.js'
import { authorMeaning, reviewerMeaning } from './meaning.js'
import { sameActor, speaksForPull } from './people.js'
import { raisesAnything } from './tone.js'

const SHORTEST_QUOTE = 15

/** Whether `text` holds this address, and not a longer one that starts like it. */
export const cites = (text: string, address: string): boolean =>
  text
    .split(address)
    .slice(1)
    .some((rest) => !/^\w/.test(rest))

const quotesOf = (post: Post): string[] =>
  (post.body.match(/^>.*/gm) ?? [])
    .slice(0, 20)
    .map((line) => plain(line.slice(1)))
    .filter((quote) => quote.length >= SHORTEST_QUOTE)

/**
 * Gives each point the later posts that link to it or quote it. A person's point also gets those that mention them, and
 * those that follow it directly. A post that only answers is no point of its own.
 */
export function repliesInConversation(points: Raised[], posts: Post[], pullAuthor: Actor): Raised[] {
  const spoken = posts.filter((post) => !post.author.bot || speaksForPull(post, pullAuthor))
  const quotes = new Map(spoken.map((post) => [post, quotesOf(post)]))
  const raising = new Set<Post>(
    points.filter(({ point }) => point.reviewBot || !onlyAnswers(point.text)).map(({ post }) => post),
  )

  return points
    .filter(({ post }) => raising.has(post))
    .map((raised) => {
      const { point, post } = raised
      const text = plain(point.text)
      const replies: Post[] = []
      let direct = !point.reviewBot
      let latest = !point.reviewBot
      for (const later of spoken.filter(({ createdAt }) => createdAt > post.createdAt)) {
        const own = sameActor(later.author, post.author)
        const quoted = quotes.get(later) ?? []
        const named = cites(later.body, point.url) || quoted.some((quote) => text.includes(quote))
        if (raising.has(later)) [direct, latest] = [false, latest && !own]
        const addressed = latest && cites(later.body, `@${post.author.login}`)
        if (named || (!quoted.length && (direct || addressed))) replies.push(later)
        // The author's first post may answer; their later ones are about other things.
        if (!own && replies.length) direct = false
        else if (own && latest && !raising.has(later) && !replies.includes(later)) replies.push(later)
      }
      return { ...raised, replies }
    })
}

const onlyAnswers = (text: string): boolean =>
  ['fixed', 'withdraws', 'approves'].includes(reviewerMeaning(text)) ||
  (!raisesAnything(text) && ['fixed', 'promise'].includes(authorMeaning(text)))
