// An agent has its vendor's key, and review text could talk it into writing that to a file that we then publish.

const SECRET_NAME = /(KEY|TOKEN|SECRET|PASSWORD)$/i

/** Shorter values, such as `test`, are in ordinary code by chance. */
const SHORTEST = 16

/** The name of a secret of this process that the patch adds as it stands; null if there is none. */
export function secretIn(patch: string, token: string): string | null {
  const added = patch
    .split('\n')
    .filter((line) => line.startsWith('+'))
    .map((line) => line.slice(1))
    .join('\n')
  const secrets = Object.entries({ ...process.env, 'github-token': token }).filter(([name]) => SECRET_NAME.test(name))
  return secrets.find(([, value]) => value.length >= SHORTEST && added.includes(value))?.[0] ?? null
}
