format: paired
command: awk -f $TXTEST_ROOT/lexer.awk {}
suites:
  lexer:
    paths: testcases/*.txt
