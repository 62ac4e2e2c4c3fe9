The test starts among the files of its folder:

  $ cat greeting
  hello
  $ printf '%s' "$PWD/greeting"
  $TESTCASE_ROOT/greeting
