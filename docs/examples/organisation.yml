# Sweeps several repositories, with the largest split over two jobs. It needs an app that is installed on each of them.
name: Triage the organisation

on:
  schedule:
    - cron: '43 4 * * *'

permissions: {}

jobs:
  sweep:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      max-parallel: 2 # the jobs share the app's limits
      matrix:
        include:
          - { repository: shop, shard: 1/2 }
          - { repository: shop, shard: 2/2 }
          - { repository: billing, shard: 1/1 }
    steps:
      - id: app
        uses: actions/create-github-app-token@v2
        with:
          app-id: ${{ vars.TRIAGE_APP_ID }}
          private-key: ${{ secrets.TRIAGE_APP_KEY }}
          owner: ${{ github.repository_owner }}
          repositories: ${{ matrix.repository }}
      - uses: org/pr-triage@v1
        with:
          pr: all
          lookback: 7d
          repository: ${{ github.repository_owner }}/${{ matrix.repository }}
          shard: ${{ matrix.shard }}
          github-token: ${{ steps.app.outputs.token }}
