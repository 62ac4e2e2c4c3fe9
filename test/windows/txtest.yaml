# scripts/windows.js runs these scripts, and passes NODE and WINE.
bin: bin
strict: true
timeout: 5m

commands:
  txtest: exec $NODE $TXTEST_ROOT/../../dist/cli/index.js $@
  action: exec $NODE $TXTEST_ROOT/support/action.js $@
  gone: exec $NODE $TXTEST_ROOT/support/gone.js $@
