#!/usr/bin/env node
// The action and the command share one bundle; this first argument picks the command.
process.argv.splice(2, 0, 'cli')
await import('../dist/index.js')
