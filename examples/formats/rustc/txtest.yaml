preset: rustc
suites:
  ui:
    paths: tests/ui
