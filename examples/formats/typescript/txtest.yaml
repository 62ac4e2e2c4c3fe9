format: typescript
command: sh $TXTEST_ROOT/compile.sh {}
suites:
  compiler:
    paths: cases/*.ts
