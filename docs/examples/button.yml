# A "Run workflow" button. Save as .github/workflows/triage-now.yml.
name: Triage now

on:
  workflow_dispatch:
    inputs:
      mode:
        description: What to do
        type: choice
        options: [report-only, triage, checklist, threads, fix]
      pr:
        description: A number, a URL, a list of these, or all
        default: all
      lookback:
        description: With all, only pull requests updated within this
        default: 7d
      reviewer:
        description: Logins, bots, humans, or !login (empty for everyone)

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
      mode: ${{ inputs.mode }}
      pr: ${{ inputs.pr }}
      lookback: ${{ inputs.lookback }}
      reviewer: ${{ inputs.reviewer }}
