import { failedWith, type Client } from './api.js'
import type { Repository } from './snapshot.js'

/** Those of `logins` who may push. GitHub is asked, because a member or a collaborator may have read access only. */
export async function writersAmong(
  client: Client,
  { owner, name }: Repository,
  logins: string[],
): Promise<Set<string>> {
  const writers = new Set<string>()
  for (const login of new Set(logins)) {
    try {
      // The role `maintain` comes back as `write`, and `triage` as `read`.
      const { permission } = await client.get<{ permission: string }>(
        `/repos/${owner}/${name}/collaborators/${encodeURIComponent(login)}/permission`,
      )
      if (permission === 'admin' || permission === 'write') writers.add(login)
    } catch (error) {
      if (!failedWith(error, 'missing', 'denied')) throw error
    }
  }
  return writers
}
