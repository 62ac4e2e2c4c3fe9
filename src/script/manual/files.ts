// The manual of the commands that make, move and show files.
import type { ManualEntries } from './entry.js';

export const FILES = {
  cat: {
    example: `cat header.csv rows.csv
stdout '^id,name\\n1,Ada$'

-- header.csv --
id,name
-- rows.csv --
1,Ada
`,
  },
  tree: {
    detail: [
      'The paths are sorted, one on each line. A directory ends in `/`, and a symbolic link in `-> target`. Any other special file ends in its kind, as in `(fifo)`.',
      "`-mode` starts each line with the permissions in octal. Links are not followed, and the test's `TMPDIR` is left out.",
    ],
    example: `mkdir site/css
exec touch site/index.html site/css/main.css
tree site
cmp stdout want.txt

-- want.txt --
css/
css/main.css
index.html
`,
  },
  mkdir: {
    example: `mkdir build/cache logs
exists build/cache logs
`,
  },
  cp: {
    detail: [
      "A source may be `stdout`, `stderr` or `ttyout`, so `cp stdout file` saves a program's output. A new file gets the permissions of its source.",
    ],
    example: `exec seq 3
cp stdout numbers.txt
mkdir backup
cp numbers.txt backup
cmp backup/numbers.txt numbers.txt
`,
  },
  mv: {
    detail: [
      "Unlike the shell's `mv`, it takes `new` as the new name, and never as a directory to move into.",
    ],
    example: `mv config.example config.ini
exists config.ini
! exists config.example

-- config.example --
debug = true
`,
  },
  rm: {
    detail: ['It also removes those that are read-only. A path that does not exist is not an error.'],
    example: `rm cache
! exists cache

-- cache/index.json --
{}
`,
  },
  chmod: {
    detail: [
      'The mode is an octal number from `000` to `777`. The files of a test are not executable until you make them so.',
    ],
    example: `[windows] skip
chmod 755 hook.sh
exec ./hook.sh
stdout '^hook ran$'

-- hook.sh --
#!/bin/sh
echo hook ran
`,
  },
  symlink: {
    detail: ["The target is stored as you write it, so a relative target starts from the link's directory."],
    example: `[!symlink] skip
symlink releases/current -> v2
grep '^2.0.0$' releases/current/VERSION

-- releases/v2/VERSION --
2.0.0
`,
  },
} satisfies ManualEntries;
