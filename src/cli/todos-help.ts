export const TODOS_HELP = {
  todos: `Usage: pr-triage todos import|list|add|approve|complete|clean …

Keeps todos as Markdown files in .context/compound-engineering/todos/, and also reads those in todos/.

  import     Make a todo of each open point of a pull request's feedback
  list       Show the todos, and what blocks them
  add        Make a todo
  approve    Move todos from pending to ready
  complete   Mark todos as done
  clean      Delete the files of completed todos

Each takes --json and --help.

Example:
  pr-triage todos import 12
`,
  import: `Usage: pr-triage todos import [12 | URL] [--repo owner/name] [--reviewer logins] [--config path] [--json]

Makes a pending todo of each unaddressed finding, once. Without a number it takes the current branch's pull request.
It writes nothing to GitHub.

Example:
  pr-triage todos import 12 --reviewer humans
`,
  list: `Usage: pr-triage todos list [--status pending|ready|complete|wont_fix] [--priority p1|p2|p3] [--unblocked] [--json]

Shows the todos, most urgent first. --unblocked leaves out those that are finished or wait for another.

Example:
  pr-triage todos list --status ready --unblocked
`,
  add: `Usage: pr-triage todos add <title> [--priority p1|p2|p3] [--ready] [--tags a,b] [--depends-on 3,4] [--body text] [--json]

Makes a todo with the next free id: pending and p2, unless told otherwise. --body is its problem statement.

Example:
  pr-triage todos add "Retry failed uploads" --priority p1 --depends-on 3
`,
  approve: `Usage: pr-triage todos approve <id>… [--priority p1|p2|p3] [--action text] [--json]

Makes todos ready, in their names and their frontmatter. --action is added under Recommended Action.

Example:
  pr-triage todos approve 4 --priority p1 --action "Retry three times, then report"
`,
  complete: `Usage: pr-triage todos complete <id>… [--note text] [--force] [--json]

Marks todos as complete, ticks their acceptance criteria, and names the todos that this unblocks. --note goes in the
work log. A todo that waits for another is refused without --force.

Example:
  pr-triage todos complete 4 --note "Done in 1a2b3c4"
`,
  clean: `Usage: pr-triage todos clean [--dry-run] [--json]

Deletes the files of completed todos. Their ids are not used again, and they still count as finished dependencies.

Example:
  pr-triage todos clean --dry-run
`,
}
