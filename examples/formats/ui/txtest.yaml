format: ui
command: awk -f $TXTEST_ROOT/check.awk {}
suites:
  checker:
    paths: tests/*.calc
