# Runs the console blocks of the manual. snippets.test.js names the pages, and passes NODE.
# To bring one up to date:
#   node dist/cli/index.js --config test/docs/txtest.yaml -e NODE="$(command -v node)" --update docs/reference/html.md
format: markdown
strict: true
timeout: 2m
bin: ../bin
setup: project.txtar
normalize:
  - '\b\d+\.\d+s\b => 0.02s'
