// What has to outlive the todos' files: ids that were used, findings that were imported, and todos that were finished.
import { existsSync, readFileSync } from 'node:fs'
import * as z from 'zod'
import { Failure } from '../../run/failure.js'
import { decodeText } from '../../settings/decode.js'
import { writeWhole } from '../disk.js'

const VERSION = 1

const shape = z.looseObject({
  version: z.number().default(VERSION),
  lastId: z.int().nonnegative().default(0),
  imported: z.array(z.string()).default([]),
  finished: z.array(z.string()).default([]),
})

export type Ledger = z.output<typeof shape>

export function readLedger(file: string): Ledger {
  try {
    return shape.parse(existsSync(file) ? JSON.parse(decodeText(readFileSync(file))) : {})
  } catch {
    throw new Failure(`${file} cannot be read; repair it, or delete it and accept that old ids may be used again`)
  }
}

export function writeLedger(file: string, ledger: Ledger): void {
  if (ledger.version > VERSION)
    throw new Failure(`${file} is in a newer format than this release knows; update pr-triage`)
  writeWhole(file, `${JSON.stringify(ledger, null, 2)}\n`)
}
