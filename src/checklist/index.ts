import type { Snapshot } from '../github/snapshot.js'
import type { Context } from '../run/context.js'
import type { Config } from '../settings/schema.js'
import type { Item } from './item.js'
import { parseBoxes } from './parse.js'

/** Every box of the description and the conversation, each left to a person. */
export function checkChecklist(snapshot: Snapshot, _config: Config['checklist'], _context: Context): Promise<Item[]> {
  const posts = [snapshot.description, ...snapshot.comments.filter((post) => !post.ours)]
  const items = posts.flatMap((post) =>
    parseBoxes(post.body).map(({ text, checked, line, offset }): Item => ({
      text,
      checked,
      line,
      offset,
      post,
      source: post === snapshot.description ? 'body' : 'comment',
      category: 'human',
      confidence: 'low',
      checks: [],
      result: 'manual',
      evidence: '',
      link: null,
      optional: false,
      blocking: false,
    })),
  )
  return Promise.resolve(items)
}
