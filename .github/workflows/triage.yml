# Reusable: triage, commands and fixes. Callers are in docs/examples/.
name: Triage (reusable)

on:
  workflow_call:
    inputs:
      mode:
        description: triage, checklist, threads, report-only or fix.
        type: string
        default: triage
      pr:
        description: A number, a URL, a list of these, or all. Without it, the event's pull request.
        type: string
      lookback:
        description: With all, only pull requests updated within it, such as 7d.
        type: string
      reviewer:
        description: Logins, bots, humans, or !login.
        type: string
      report-only:
        description: auto, true or false.
        type: string
        default: auto
      fail-on:
        description: never, or a list of checklist and one of critical, high, medium, low.
        type: string
        default: never
      shard:
        description: This job's share of all, such as 2/8.
        type: string
      agent:
        description: claude, codex, gemini, copilot, or a command line.
        type: string
      config:
        description: The config file on the default branch.
        type: string
        default: .github/pr-triage.yml
      setup:
        description: >-
          Shell commands that install what run rules, fix.verify and the agent need. With it, the repository is checked
          out first.
        type: string
    secrets:
      token:
        description: Replaces the default token, so that a pushed fix starts CI.
      agent-key:
        description: The API key of the agent.
    outputs:
      status:
        description: complete or attention.
        value: ${{ jobs.pr-triage.outputs.status }}
      ticked:
        description: Boxes ticked by this run.
        value: ${{ jobs.pr-triage.outputs.ticked }}
      resolved:
        description: Threads resolved by this run.
        value: ${{ jobs.pr-triage.outputs.resolved }}
      outstanding:
        description: Checklist items still open.
        value: ${{ jobs.pr-triage.outputs.outstanding }}
      unaddressed:
        description: Findings still unaddressed.
        value: ${{ jobs.pr-triage.outputs.unaddressed }}

jobs:
  # The action knows this name, and never takes the job for CI evidence.
  pr-triage:
    # issue_comment also fires for issues, where only a command asks for us. Under an app's token our own posts start
    # runs too, which must not take the place of one that is waiting in the concurrency group.
    if: >-
      (github.event_name != 'issue_comment' || github.event.issue.pull_request || startsWith(github.event.comment.body, '/triage'))
      && !(github.event.comment.user.type == 'Bot' && contains(github.event.comment.body, '<!-- pr-triage:v'))
    runs-on: ubuntu-latest
    timeout-minutes: 60
    permissions:
      contents: write # resolve threads, push fixes
      pull-requests: write # tick, reply, comment
      issues: write # /triage defer, checklists in issues
      checks: read
      statuses: read
      actions: read # tell one workflow's jobs from another's
    # A fork's workflow_run has no number, so its branch stands in. A running job is left to finish its writes.
    concurrency:
      group: >-
        pr-triage-${{ inputs.pr || github.event.pull_request.number || github.event.issue.number
        || github.event.workflow_run.pull_requests[0].number
        || format('{0}:{1}', github.event.workflow_run.head_repository.id, github.event.workflow_run.head_branch || github.ref) }}${{ inputs.shard }}
      cancel-in-progress: false
    outputs:
      status: ${{ steps.triage.outputs.status }}
      ticked: ${{ steps.triage.outputs.ticked }}
      resolved: ${{ steps.triage.outputs.resolved }}
      outstanding: ${{ steps.triage.outputs.outstanding }}
      unaddressed: ${{ steps.triage.outputs.unaddressed }}
    steps:
      - name: Check out the repository
        if: inputs.setup != ''
        uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Set up
        if: inputs.setup != ''
        env:
          SETUP: ${{ inputs.setup }}
        run: bash -eo pipefail -c "$SETUP"
      # `uses:` takes no expression, so this is how the action and this file stay at one commit.
      - name: Check out pr-triage
        uses: actions/checkout@v7
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          path: .git/pr-triage # where the repository's own tools do not look
          sparse-checkout: dist
          persist-credentials: false
      - id: triage
        uses: ./.git/pr-triage
        env:
          ANTHROPIC_API_KEY: ${{ startsWith(inputs.agent, 'claude') && secrets.agent-key || '' }}
          CODEX_API_KEY: ${{ startsWith(inputs.agent, 'codex') && secrets.agent-key || '' }}
          GEMINI_API_KEY: ${{ startsWith(inputs.agent, 'gemini') && secrets.agent-key || '' }}
          COPILOT_GITHUB_TOKEN: ${{ startsWith(inputs.agent, 'copilot') && secrets.agent-key || '' }}
          AGENT_KEY: ${{ secrets.agent-key }}
        with:
          mode: ${{ inputs.mode }}
          pr: ${{ inputs.pr }}
          lookback: ${{ inputs.lookback }}
          reviewer: ${{ inputs.reviewer }}
          report-only: ${{ inputs.report-only }}
          fail-on: ${{ inputs.fail-on }}
          shard: ${{ inputs.shard }}
          agent: ${{ inputs.agent }}
          config: ${{ inputs.config }}
          github-token: ${{ secrets.token || github.token }}
      - name: Keep the JSON report
        if: ${{ !cancelled() && steps.triage.outputs.report-file != '' }}
        uses: actions/upload-artifact@v7
        with:
          name: pr-triage-report-${{ job.check_run_id }}
          path: ${{ steps.triage.outputs.report-file }}
          retention-days: 14
