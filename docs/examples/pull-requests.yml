# Triage on every pull request, and /triage commands. Save as .github/workflows/triage.yml.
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
  # Runs again when CI has finished. This is also how a fork's pull request gets its ticks and its comment.
  workflow_run:
    workflows: [CI] # the `name:` of each workflow that proves a box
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
