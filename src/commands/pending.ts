// The commands that no run has carried out yet. GitHub cancels queued runs, so the event's own comment is not enough.
import { writersAmong } from '../github/permissions.js'
import type { Post, Snapshot, Thread } from '../github/snapshot.js'
import { keyOfId, type SavedState } from '../report/state.js'
import type { Context } from '../run/context.js'
import { isCommand, parseOrder, type Order } from './parse.js'

/** Each author costs a request, and anyone can comment. */
const AUTHORS_A_RUN = 20

export interface Command {
  post: Post
  thread: Thread | null
  order: Order
}

function orderOf(post: Post, { pull }: Snapshot): Order {
  // Anyone with write access can edit a comment, so an edited one does not show what its author asked for.
  if (post.editedAt)
    return {
      verb: 'wrong',
      problem: 'This comment was edited, so it was not carried out. Write the command in a new one.',
    }
  const order = parseOrder(post.body)
  if (order.verb !== 'fix') return order
  if (!pull) return { verb: 'wrong', problem: '`fix` works on pull requests only.' }
  if (post.createdAt < pull.headArrivedAt)
    return {
      verb: 'wrong',
      problem: 'The branch has moved since this was written, so nothing was fixed. Read the report, and ask again.',
    }
  return order
}

/** Oldest first. Commands of people without write access are noted in `state` as done with, and get no answer. */
export async function pendingCommands(
  snapshot: Snapshot,
  state: SavedState,
  { client, log }: Context,
): Promise<Command[]> {
  const handled = new Set(state.commands)
  const open = [
    ...snapshot.comments.map((post) => ({ post, thread: null })),
    ...(snapshot.pull?.threads ?? []).flatMap((thread) =>
      thread.comments.filter((post) => !post.pending).map((post) => ({ post, thread })),
    ),
  ]
    .filter(({ post }) => isCommand(post.body) && !post.author.bot && !post.minimized && !handled.has(keyOfId(post.id)))
    .sort((a, b) => Date.parse(a.post.createdAt) - Date.parse(b.post.createdAt))

  const authors = [...new Set(open.map(({ post }) => post.author.login))].slice(0, AUTHORS_A_RUN)
  const writers = await writersAmong(client, snapshot.repository, authors)
  for (const { post } of open) {
    if (!authors.includes(post.author.login) || writers.has(post.author.login)) continue
    log.info(`A command of ${post.author.login} was ignored: commands need write access.`)
    state.commands.push(keyOfId(post.id))
  }
  return open
    .filter(({ post }) => writers.has(post.author.login))
    .map((entry) => ({ ...entry, order: orderOf(entry.post, snapshot) }))
}
