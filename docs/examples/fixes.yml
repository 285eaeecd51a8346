# Use this in place of pull-requests.yml to give `/triage fix` an agent and the packages that fix.verify needs.
# Every trigger gets both, because any run may pick up a command whose own run was cancelled.
name: Triage

on:
  pull_request:
    types: [opened, edited, synchronize, reopened, ready_for_review]
  pull_request_review:
    types: [submitted]
  pull_request_review_comment:
    types: [created]
  issue_comment:
    types: [created]
  workflow_run:
    workflows: [CI]
    types: [completed]

jobs:
  triage:
    uses: org/pr-triage/.github/workflows/triage.yml@v1
    permissions:
      contents: write
      pull-requests: write
      issues: write
      checks: read
      statuses: read
      actions: read
    with:
      agent: claude
      setup: npm ci && npm install --global @anthropic-ai/claude-code
    secrets:
      agent-key: ${{ secrets.ANTHROPIC_API_KEY }}
