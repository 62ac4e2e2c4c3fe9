// The manual of the commands about the course of the test itself.
import type { ManualEntries } from './entry.js';

export const FLOW = {
  skip: {
    detail: ['Put a condition before it to skip a test where it cannot run.'],
    example: `[!exec:tar] skip 'needs tar'
exec tar -cf notes.tar notes.txt
exists notes.tar

-- notes.txt --
Buy milk
`,
  },
  stop: {
    example: `exec seq 10
stdout '^10$'

[short] stop 'the rest is slow'
exec seq 100000
stdout '^100000$'
`,
  },
  xfail: {
    detail: [
      'Use it for a known bug. If a later line fails, the test is reported as skipped. If none does, the test fails on the `xfail` line. `txtest --update` changes nothing that a later line compares.',
      'The expected failure must be a check that fails, or a program that runs and fails. A mistake in the script, a program that cannot start and a time-out still fail the test.',
    ],
    example: `exec echo 1 + 1
xfail 'echo does no arithmetic yet'
stdout '^2$'
`,
  },
  defer: {
    detail: [
      'The command that was deferred last runs first, and all of them run before the background jobs are ended. If one fails, the test fails on its `defer` line, and the others still run.',
      "The command's words are expanded on the `defer` line, and it runs in that line's directory. It may have a prefix, as in `defer ? exec docker rm db`.",
    ],
    example: `# whatever happens below, the server gets the request
serve URL www
defer http -X DELETE $URL/session
http $URL/session
stdout open

-- www/session --
open
`,
  },
  lock: {
    detail: [
      "Use it for something that tests share, such as a database. The test holds the locks until it ends. While it waits, other tests run, and the wait counts towards neither the time-out nor the test's duration.",
      "A script's first `lock` also takes the names on its later `lock` lines, unless they are quoted or contain variables, so their order does not matter. If `lock` is the script's first command, it also covers the test's set-up.",
    ],
    example: `# no other test that locks "database" runs from here on
lock database
exec echo migrated
stdout migrated
`,
  },
  help: {
    detail: [
      "Give it names of commands, or conditions in brackets. Without a name it lists them all, including the project's own, and `-v` adds their details.",
    ],
    example: `help cmp [exec:git]
stdout '^cmp .*actual expected$'
`,
  },
} satisfies ManualEntries;
