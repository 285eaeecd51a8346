// Gives a test run one temporary folder, and removes it afterwards.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export default function useScratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'pr-triage-'))
  process.env.TMPDIR = folder
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
}
