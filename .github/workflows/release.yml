# Pushing a tag such as v1.2.3 releases it: see docs/contributing.md.
name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+']

permissions:
  contents: read

jobs:
  # It runs the development dependencies, so it gets no token that can write.
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 25
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      # One test needs root, and none may be skipped.
      - run: sudo env "PATH=$PATH" TEST_THOROUGH=1 .ci/run

  move-major-tag:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          # GitHub may refuse the job's own token a tag whose workflow files differ from those of main.
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - run: node scripts/release.js "$GITHUB_REF_NAME"
