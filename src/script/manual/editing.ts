// The manual of the commands that change a file's content.
import type { ManualEntries } from './entry.js';

export const EDITING = {
  append: {
    detail: [
      'The last argument is the file to add to, which is created if it does not exist. A source may be `stdout`, `stderr` or `ttyout`, so `echo` followed by `append stdout file` adds one line.',
    ],
    example: `echo debug = true
append stdout config.ini
grep '^port = 80\\ndebug = true$' config.ini

-- config.ini --
port = 80
`,
  },
  replace: {
    detail: [
      '`old` and `new` are plain text, not patterns. They may contain the escapes of a Go string, such as `\\n` and `\\x00`.',
    ],
    example: `replace 'port = 80' 'port = 8080' config.ini
grep '^port = 8080$' config.ini

-- config.ini --
port = 80
`,
  },
  chomp: {
    detail: [
      'A file that has no final newline stays as it is. Every section of a test ends in a newline, so use `chomp` before you compare one with output that does not.',
    ],
    example: `exec printf 42
chomp want.txt
cmp stdout want.txt

-- want.txt --
42
`,
  },
  unquote: {
    detail: [
      'A line such as `-- name --` starts a new section. To keep such a line inside a section, start every line of the section with `>`, and `unquote` the file.',
    ],
    example: `unquote inner.txtar
grep '^-- hello.txt --$' inner.txtar

-- inner.txtar --
>-- hello.txt --
>Hello
`,
  },
  unescape: {
    detail: [
      'This lets a section contain any bytes. The escapes are `\\xNN`, `\\r`, `\\t`, `\\n` and `\\\\`. A `\\` at the end of a line removes the newline.',
    ],
    example: `exec printf 'a\\0b\\0'
unescape want.bin
cmp stdout want.bin

-- want.bin --
a\\x00b\\x00\\
`,
  },
  unix2dos: {
    example: `unix2dos people.csv
grep -count=2 '\\r\\n' people.csv

-- people.csv --
id,name
1,Ada
`,
  },
  dos2unix: {
    example: `exec printf 'id,name\\r\\n'
cp stdout people.csv
dos2unix people.csv
cmp people.csv want.csv

-- want.csv --
id,name
`,
  },
} satisfies ManualEntries;
