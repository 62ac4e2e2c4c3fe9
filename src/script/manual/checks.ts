// The manual of the commands that check output and files.
import type { ManualEntries } from './entry.js';

export const SEARCH_FLAGS =
  '`-count=N` requires exactly N matches. `-q` leaves the searched text out of the report of a failure.';
const PATTERN =
  "The pattern is a regular expression in Go's syntax, in which `^` and `$` match at every line. Start the line with `!` to check that it does not match.";
const OPERANDS =
  '`actual` is a file, or `stdout`, `stderr` or `ttyout`. `-q` leaves the diff out of the report of a failure.';

export const CHECKS = {
  stdout: {
    detail: [PATTERN, SEARCH_FLAGS],
    example: `exec seq 12
stdout '^12$'
stdout -count=4 '^1'
! stdout '^0$'
`,
  },
  stderr: {
    detail: [PATTERN, SEARCH_FLAGS],
    example: `! exec cat missing.txt
stderr 'missing.txt: No such file'

# a program that succeeds prints no error
exec true
! stderr .
`,
  },
  status: {
    detail: ['If you expect a status other than 0, start the line that runs the program with `!` or `?`.'],
    example: `# grep exits with 1 if it finds nothing, and with 2 on an error
! exec grep Linus names.txt
status 1

-- names.txt --
Ada
`,
  },
  cmp: {
    detail: [
      OPERANDS,
      'If `expected` is a section of the test and differs, `txtest --update` rewrites it. So you can leave the section empty, and let txtest fill it in.',
    ],
    example: `exec sort names.txt
cmp stdout want.txt

-- names.txt --
Grace
Ada
-- want.txt --
Ada
Grace
`,
  },
  cmpenv: {
    detail: [
      OPERANDS,
      'Variables are expanded in `expected`. The `script` dialect expands them in `actual` too.',
      '`txtest --update` writes the work directory as `$WORK`, and keeps the variables that the section already uses.',
    ],
    example: `exec echo saved to $WORK/out.txt
cmpenv stdout want.txt

-- want.txt --
saved to $WORK/out.txt
`,
  },
  match: {
    detail: [
      'In `expected`, `[..]` matches any text within a line, and a line that is only `...` matches any number of lines.',
      `${OPERANDS} \`-env\` expands variables in \`expected\`, as \`cmpenv\` does.`,
      '`txtest --update` keeps the wildcards that still match.',
    ],
    example: `match build.log want.txt

-- build.log --
Compiling parser
Compiling printer
Finished in 1.52s
-- want.txt --
...
Finished in [..]s
`,
  },
  cmpjson: {
    detail: [
      'White space and the order of keys do not matter, and `1.0` equals `1`. A failure names the first path at which the values differ.',
      OPERANDS,
    ],
    example: `exec echo '{"name":"Ada","id":1}'
cmpjson stdout want.json

-- want.json --
{
  "id": 1,
  "name": "Ada"
}
`,
  },
  grep: {
    detail: [PATTERN, SEARCH_FLAGS],
    example: `grep -count=2 '^INFO ' server.log
! grep '^ERROR ' server.log

-- server.log --
INFO started
INFO stopped
`,
  },
  exists: {
    detail: [
      '`-readonly` also checks that each file is read-only, and `-exec` that it is executable. Symbolic links are followed.',
    ],
    example: `exec touch report.txt
exists report.txt
! exists report.tmp
`,
  },
} satisfies ManualEntries;
