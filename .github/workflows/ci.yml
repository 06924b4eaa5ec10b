name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: .ci/run
        env:
          # The outside test data may not be committed, so they are absent here.
          GLAST_ALLOW_SKIPS: 1
      - if: matrix.node == 20
        uses: actions/upload-pages-artifact@v3
        with:
          path: site

  # Opens a pull request that applies the changesets, and publishes once that is merged.
  packages:
    if: github.event_name == 'push' && vars.PUBLISH == 'true'
    needs: check
    runs-on: ubuntu-latest
    concurrency: packages
    permissions:
      contents: write
      pull-requests: write
      # npm's trusted publishing takes this workflow's word in place of a token.
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          # Its npm is 11.5.1 or later, as trusted publishing needs.
          node-version: 24
      - run: pnpm install --frozen-lockfile
      - uses: changesets/action@v1
        with:
          publish: pnpm release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          GLAST_REPOSITORY: ${{ github.server_url }}/${{ github.repository }}
          NPM_CONFIG_PROVENANCE: true

  site:
    if: github.event_name == 'push' && vars.PUBLISH == 'true'
    needs: check
    runs-on: ubuntu-latest
    concurrency: site
    environment: github-pages
    permissions:
      pages: write
      id-token: write
    steps:
      - uses: actions/deploy-pages@v4
