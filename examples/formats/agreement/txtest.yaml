format: agreement
reference: sh $TXTEST_ROOT/interpret.sh {}
command: sh $TXTEST_ROOT/compile-and-run.sh {}
normalize: ['^compiled .*\n =>']
suites:
  arithmetic:
    paths: programs/*.calc
