paths: '*.case'
format: txtartesting
command: awk -f $TXTEST_ROOT/rpn.awk
