// Several pull requests may be handled at once, and the token is lent to git only while no other program runs.

let last: Promise<unknown> = Promise.resolve()

/** Starts `work` once all work given earlier has ended. It must not ask for a turn of its own. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = last.then(work)
  last = result.catch(() => undefined)
  return result
}
