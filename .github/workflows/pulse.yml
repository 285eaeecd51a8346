# Reusable: the pulse. A caller is in docs/examples/nightly.yml.
name: Pulse (reusable)

on:
  workflow_call:
    inputs:
      lookback:
        description: The window, such as 24h or 7d.
        type: string
      keep:
        description: Where the page goes besides the job summary and the artifact. One of artifact, commit, issue.
        type: string
        default: artifact
      agent:
        description: For quality scoring. claude, codex, gemini, copilot, or a command line.
        type: string
      config:
        description: The config file on the default branch.
        type: string
        default: .github/pr-triage.yml
      setup:
        description: Shell commands that install what the pulse's commands and the agent need.
        type: string
    secrets:
      agent-key:
        description: The API key of the agent.
      POSTHOG_API_KEY:
      MIXPANEL_USERNAME:
      MIXPANEL_SECRET:
      SENTRY_AUTH_TOKEN:
      DD_API_KEY:
      DD_APP_KEY:
      STRIPE_API_KEY:
      PULSE_DATABASE_URL:

jobs:
  pulse:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pull-requests: read
      actions: read
    steps:
      - name: Check the keep input
        if: ${{ !contains(fromJSON('["artifact", "commit", "issue"]'), inputs.keep) }}
        run: |
          echo '::error::keep: the value is not known; use artifact, commit or issue'
          exit 1
      - name: Check out the default branch
        uses: actions/checkout@v7
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - name: Set up
        if: inputs.setup != ''
        env:
          SETUP: ${{ inputs.setup }}
        run: bash -eo pipefail -c "$SETUP"
      - name: Check out pr-triage
        uses: actions/checkout@v7
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          path: .git/pr-triage # where the repository's own tools do not look
          sparse-checkout: dist
          persist-credentials: false
      - id: pulse
        uses: ./.git/pr-triage
        env:
          POSTHOG_API_KEY: ${{ secrets.POSTHOG_API_KEY }}
          MIXPANEL_USERNAME: ${{ secrets.MIXPANEL_USERNAME }}
          MIXPANEL_SECRET: ${{ secrets.MIXPANEL_SECRET }}
          SENTRY_AUTH_TOKEN: ${{ secrets.SENTRY_AUTH_TOKEN }}
          DD_API_KEY: ${{ secrets.DD_API_KEY }}
          DD_APP_KEY: ${{ secrets.DD_APP_KEY }}
          STRIPE_API_KEY: ${{ secrets.STRIPE_API_KEY }}
          PULSE_DATABASE_URL: ${{ secrets.PULSE_DATABASE_URL }}
          ANTHROPIC_API_KEY: ${{ startsWith(inputs.agent, 'claude') && secrets.agent-key || '' }}
          CODEX_API_KEY: ${{ startsWith(inputs.agent, 'codex') && secrets.agent-key || '' }}
          GEMINI_API_KEY: ${{ startsWith(inputs.agent, 'gemini') && secrets.agent-key || '' }}
          COPILOT_GITHUB_TOKEN: ${{ startsWith(inputs.agent, 'copilot') && secrets.agent-key || '' }}
          AGENT_KEY: ${{ secrets.agent-key }}
        with:
          mode: pulse
          lookback: ${{ inputs.lookback }}
          agent: ${{ inputs.agent }}
          config: ${{ inputs.config }}
      - name: Gather the page and the JSON report
        env:
          PAGE: ${{ steps.pulse.outputs.pulse-file }}
          REPORT: ${{ steps.pulse.outputs.report-file }}
        run: mkdir "$RUNNER_TEMP/pulse" && cp "$PAGE" "$REPORT" "$RUNNER_TEMP/pulse"
      - uses: actions/upload-artifact@v7
        with:
          name: pr-triage-pulse
          path: ${{ runner.temp }}/pulse
          overwrite: true

  # This job has the caller's permissions. If it named its own, every caller would have to grant both kinds of write.
  keep:
    needs: pulse
    if: inputs.keep != 'artifact'
    runs-on: ubuntu-latest
    timeout-minutes: 5
    concurrency:
      group: pr-triage-pulse
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: pr-triage-pulse
      - name: Commit the page to the default branch
        if: inputs.keep == 'commit'
        run: |
          page=$(basename ./*.md)
          gh api --silent --method PUT "repos/$GH_REPO/contents/docs/pulse-reports/$page" \
            -f message="docs: add the pulse of ${page%.md}" -f content="$(base64 -w0 "$page")"
      - name: Update the tracking issue
        if: inputs.keep == 'issue'
        run: |
          marker='<!-- pr-triage:v1 pulse -->'
          { echo "$marker"; cat ./*.md; } > body.txt
          numbers=$(gh api --paginate "repos/$GH_REPO/issues?creator=github-actions%5Bbot%5D&per_page=100" \
            --jq ".[] | select(.body // \"\" | startswith(\"$marker\")) | .number")
          if [ -n "$numbers" ]; then
            gh api --silent --method PATCH "repos/$GH_REPO/issues/${numbers%%$'\n'*}" -F body=@body.txt
          else
            gh api --silent "repos/$GH_REPO/issues" -f title=Pulse -F body=@body.txt
          fi
