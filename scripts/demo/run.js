// Runs the bundle once against a demo world, and removes the world afterwards.
import { rmSync } from 'node:fs'
import { event } from '../../__tests__/local-github/events.js'
import { runAction } from '../../__tests__/local-github/runner.js'

export async function runDemo(world, name, subject) {
  process.on('exit', () => rmSync(world.dir, { recursive: true, force: true }))
  const result = await runAction(world, event(world, name, subject))
  if (result.code !== 0) throw new Error(`The action exited with ${result.code}:\n${result.stdout}${result.stderr}`)
  return result
}
