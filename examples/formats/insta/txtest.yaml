format: insta
command: jq --sort-keys . {}
suites:
  formatter:
    paths: snapshots/*.snap
