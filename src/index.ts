// One bundle serves both ways in. The runner passes no arguments; `bin/pr-triage.js` passes `cli` first.
if (process.argv[2] === 'cli') {
  const { main } = await import('./cli/main.js')
  process.exitCode = await main(process.argv.slice(3))
} else {
  const { main } = await import('./action/main.js')
  await main()
}
