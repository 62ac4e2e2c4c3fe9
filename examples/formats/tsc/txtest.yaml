preset: tsc
suites:
  compiler:
    paths: tests/cases/compiler/*.ts*
