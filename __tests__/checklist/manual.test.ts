// The examples in docs/checklists.md are read as the page says.
import { readFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { CHECKS } from '../../src/checklist/checks/index.js'
import { itemFor } from './builders.js'

const page = readFileSync(new URL('../../docs/checklists.md', import.meta.url), 'utf8')
const examples = [...page.matchAll(/^\| `([a-z]+:[a-z-]+)` +\| (.+?) +\|/gm)].map(([, id, text]) => [id, text])

test('the page lists every check', () => {
  expect(examples.map(([id]) => id).sort()).toEqual([...CHECKS.map(({ id }) => id), 'issue:done'].sort())
})

test.each(examples)('%s is the check for "%s"', async (id, text) => {
  expect((await itemFor(text)).checks).toEqual([id])
})
