// The manual of the commands for programs that run in the background or on a terminal.
import { SEARCH_FLAGS } from './checks.js';
import type { ManualEntries } from './entry.js';

export const JOBS = {
  wait: {
    detail: [
      'Without a name, it waits for every job. Afterwards stdout and stderr contain the output of the jobs, in the order in which they were started.',
    ],
    example: `exec echo first &
exec echo second &
wait
stdout '^first\\nsecond$'
`,
  },
  await: {
    detail: [
      "It searches the job's stdout and stderr, or its terminal, each from the end of the previous match. It ignores escape sequences, and reads CRLF as LF.",
      "It fails as soon as the job ends without a match, or after 10 seconds unless you give `-timeout`. It does not change the script's stdout and stderr, and `wait` still gives all of the job's output.",
    ],
    example: `[windows] skip
exec sh -c 'trap "echo bye; exit" TERM; echo ready; while sleep 0.1; do :; done' &server&
await server '^ready$'
kill -TERM server
wait server
stdout '^bye$'
`,
  },
  kill: {
    detail: [
      'The signal is `-HUP`, `-INT`, `-KILL`, `-QUIT`, `-TERM`, `-USR1` or `-USR2`, and the default is `-KILL`. Without a name, every job gets it.',
      'A job that dies of the signal counts as failed, so start that job with `!` or `?`.',
    ],
    example: `! exec sleep 3600 &job&
kill -TERM job
wait job
`,
  },
  eventually: {
    detail: [
      'After 10 seconds, or the time that `-timeout` gives, it fails with the error of the last try. A try that has begun is not interrupted. The command may have a prefix, as in `eventually ! exists lock`.',
      'To retry a program together with a check of its output, define the two lines as one command under `commands` in `txtest.yaml`.',
    ],
    example: `exec sh -c 'sleep 0.1; echo done > build.log' &
eventually grep done build.log
wait
`,
  },
  sleep: {
    detail: [
      'To wait for a program, prefer `await` or `eventually`, which take no longer than they need to.',
    ],
    example: `exec touch old.txt
sleep 50ms
exec touch new.txt
exec ls -t
stdout '^new.txt\\nold.txt$'
`,
  },
} satisfies ManualEntries;

export const TERMINALS = {
  term: {
    detail: [
      'End the line with `&name&` to use `await`, `send` and `screen` on the program. The terminal is 80x24 unless you give `-size`, and `TERM` is `xterm-256color` unless the test has set it.',
      'Once the program has ended, or `wait` has returned, stdout contains its text without escape sequences, `ttyout` contains its exact output, and stderr is empty.',
      'It works only on Linux. Use the condition `[term]` to skip the test elsewhere.',
    ],
    example: `[!term] skip
term -size=100x30 stty size
stdout '^30 100$'
`,
  },
  send: {
    detail: [
      'The text may contain the escapes of a Go string, even if it comes from a variable: `\\r` is Enter, `\\x03` is Ctrl-C, `\\x04` is Ctrl-D and `\\x1b` is Escape. Nothing is added to the text, not even Enter.',
      '`await` the prompt first, because a program may discard what is typed before it.',
    ],
    example: `[!term] skip
term sh -c 'printf "Name? "; read name; echo "Hello, $name"' &ask&
await ask 'Name\\? '
send ask 'Ada\\r'
wait ask
stdout '^Hello, Ada$'
`,
  },
  screen: {
    detail: [
      'The text has no colours, trailing spaces or trailing empty lines. For a snapshot test, compare it with `cmp`, and let `txtest --update` fill in the section.',
      'First `await` some text which shows that the program has finished drawing. After `wait`, it prints the screen that the program left behind.',
    ],
    example: `[!term] skip
term sh -c 'printf "working\\r\\033[Kdone\\nMore? "; read answer' &job&
await job 'More\\?'
screen job
cmp stdout want
send job 'no\\r'
wait job

-- want --
done
More?
`,
  },
  ttyin: {
    detail: [
      "The program reaches the terminal as `/dev/tty`. With `-stdin`, the terminal is also the program's standard input. It works only on Linux, and not for background jobs.",
      "The file is typed before the program starts. For a prompt that discards early input, as Python's `getpass` does, use `term` and `send`.",
    ],
    example: `[!term] skip
ttyin answer.txt
exec sh -c 'read answer < /dev/tty; echo "You said $answer"'
stdout '^You said yes$'

-- answer.txt --
yes
`,
  },
  ttyout: {
    detail: [
      'It searches what the last program that was run with `ttyin` or `term` wrote to its terminal, including escape sequences.',
      SEARCH_FLAGS,
    ],
    example: `[!term] skip
term printf '\\033[31merror\\033[0m\\n'
ttyout '\\x1b\\[31merror'
`,
  },
} satisfies ManualEntries;
