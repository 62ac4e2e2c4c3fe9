One shell runs the whole file, so a function lasts:

  $ tally() {
  >   tr ' ' '\n' | sort | uniq -c | awk '{ print $2, $1 }'
  > }
  $ echo to be or not to be | tally
  be 2
  not 1
  or 1
  to 2

Patterns stand for what varies:

  $ date +%Y-%m-%d
  \d{4}-\d\d-\d\d (re)
  $ echo "$TESTDIR/$TESTFILE"
  */words.t (glob)

Tabs, a missing newline and a status are spelled out:

  $ printf 'a\tb\nc'
  a\tb (esc)
  c (no-eol)
  $ test -e missing
  [1]
