// The manual of the commands that run a program and prepare what it gets.
import type { ManualEntries } from './entry.js';

export const PROGRAMS = {
  exec: {
    detail: [
      "There is no shell, so pipes, redirections and globs do not work. A name without a slash is looked up on the script's `PATH`. Start the line with `!` if the program must fail.",
      'End the line with `&` or `&name&` to run the program in the background, until `wait`, `kill` or the end of the script.',
    ],
    example: `exec sort names.txt
stdout '\\AAda\\nGrace\\n'

! exec sort missing.txt
stderr missing.txt

-- names.txt --
Grace
Ada
`,
  },
  stdin: {
    detail: [
      "The file may be `stdout`, `stderr` or `ttyout`. So `stdin stdout` passes one program's output to the next, as a pipe does.",
    ],
    example: `stdin names.txt
exec sort
stdin stdout
exec uniq
stdout -count=1 Ada

-- names.txt --
Ada
Grace
Ada
`,
  },
  env: {
    detail: [
      'A variable applies to the rest of the script, and to the programs that it starts.',
      '`env NAME` shows one variable, and `env` alone shows them all. They appear in the log, or on stdout in the `script` dialect.',
    ],
    example: `env TZ=UTC
exec date
stdout UTC
`,
  },
  capture: {
    detail: [
      "The variable gets the pattern's first group, or the whole match if the pattern has no group. Only the first match counts, and the command fails if there is none.",
    ],
    example: `exec echo created order 4711
capture ID 'order (\\d+)'
exec echo cancelled $ID
stdout '^cancelled 4711$'
`,
  },
  echo: {
    detail: [
      'The words are joined by spaces. Follow it with `stdin stdout` to give a program one line of input.',
    ],
    example: `echo hello world
stdin stdout
exec tr a-z A-Z
stdout '^HELLO WORLD$'
`,
  },
  cd: {
    example: `cd project
exec ls
stdout '^README.md$'

-- project/README.md --
A project
`,
  },
} satisfies ManualEntries;
