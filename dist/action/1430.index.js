export const id = 1430;
export const ids = [1430];
export const modules = {

/***/ 51430:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  helpText: () => (/* binding */ helpText)
});

// UNUSED EXPORTS: commandEntry, conditionEntries, entryFor

// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: ./build/util/suggest.js
var suggest = __webpack_require__(28639);
;// CONCATENATED MODULE: ./build/script/manual/checks.js
const SEARCH_FLAGS = '`-count=N` requires exactly N matches. `-q` leaves the searched text out of the report of a failure.';
const PATTERN = "The pattern is a regular expression in Go's syntax, in which `^` and `$` match at every line. Start the line with `!` to check that it does not match.";
const OPERANDS = '`actual` is a file, or `stdout`, `stderr` or `ttyout`. `-q` leaves the diff out of the report of a failure.';
const CHECKS = {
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
};

;// CONCATENATED MODULE: ./build/script/manual/editing.js
const EDITING = {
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
};

;// CONCATENATED MODULE: ./build/script/manual/files.js
const FILES = {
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
};

;// CONCATENATED MODULE: ./build/script/manual/flow.js
const FLOW = {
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
};

;// CONCATENATED MODULE: ./build/script/manual/jobs.js
// The manual of the commands for programs that run in the background or on a terminal.

const JOBS = {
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
};
const TERMINALS = {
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
};

;// CONCATENATED MODULE: ./build/script/manual/programs.js
const PROGRAMS = {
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
};

;// CONCATENATED MODULE: ./build/script/manual/stand-ins.js
const STAND_INS = {
    fake: {
        detail: [
            'A call prints the files that `-stdout` and `-stderr` name, as they were on the `fake` line. Either file may be `stdout` or `stderr`. It exits with `-status`, or else with 0, without waiting for its input.',
            'A call that cannot be recorded for `calls` fails the test. A second `fake` of the name changes the answer, and keeps the calls.',
        ],
        example: `fake -status=1 -stderr=refusal git
! exec sh -c 'git push origin main'
stderr rejected

-- refusal --
error: rejected
`,
    },
    serve: {
        detail: [
            'The server listens on `127.0.0.1` until the test ends. The URL has no final slash.',
            'A request with any method gets the file as it is at that moment, or the `index.html` of a folder. Any other request gets 404, as does a path with `..` or a link that leads out of the folder.',
        ],
        example: `serve URL www
exec node -e 'fetch(process.env.URL + "/latest").then((r) => r.text()).then(console.log)'
stdout v1.2.0
calls URL
stdout '^GET /latest$'

-- www/latest --
v1.2.0
`,
    },
    calls: {
        detail: [
            "`name` is the fake's name, or the variable that `serve` set. Each call is one line of stdout, and the oldest comes first. A call of a fake is quoted as for a shell. A request is shown as its method and its path, with the query.",
        ],
        example: `fake git
exec sh -c 'git add .; git commit -m "first try"'
calls git
cmp stdout want

-- want --
git add .
git commit -m 'first try'
`,
    },
    http: {
        detail: [
            'The body of the response goes to stdout, and its status line and headers go to stderr. Redirects are not followed, and no proxy is used.',
            '`-d` sends a file, or `stdout`, as the body. As with curl, the method is then `POST` and the content type is that of a form, unless `-X` and `-H` say otherwise.',
            'If the line starts with `!` or `?` and no complete response arrives, it passes with a warning.',
        ],
        example: `serve URL www
http -H 'Accept: application/json' $URL/user.json
cmp stdout www/user.json
stderr '^Content-Type: application/json$'

! http $URL/missing
stderr '^HTTP/1.1 404 '

-- www/user.json --
{"name": "Ada"}
`,
    },
    freeport: {
        detail: ['No other test gets the same port until this test has ended.'],
        example: `freeport PORT
? exec node server.js &
eventually http http://127.0.0.1:$PORT/
stdout hello

-- server.js --
require('http').createServer((_, response) => response.end('hello')).listen(process.env.PORT, '127.0.0.1');
`,
    },
};

;// CONCATENATED MODULE: ./build/script/manual/index.js
// The details and the example of every built-in command, by purpose. A run of the CLI or the action does not load this.







/** By title, in the order in which help and the reference list them. */
const COMMAND_GROUPS = {
    'Running programs': PROGRAMS,
    'Checking output and files': CHECKS,
    'Files and directories': FILES,
    'Editing files': EDITING,
    'Background jobs and waiting': JOBS,
    Terminals: TERMINALS,
    'Fakes and HTTP': STAND_INS,
    'Controlling the test': FLOW,
};
const MANUAL = new Map(Object.values(COMMAND_GROUPS).flatMap((entries) => Object.entries(entries)));

;// CONCATENATED MODULE: ./build/script/help.js
// The reference for commands and conditions, as entries and as text.



/** A project may give a built-in command another name, or its name to another command. */
function commandEntry(name, command, builtIn) {
    const synopsis = [name, command.usage, 'start' in command ? '[&]' : ''].filter(Boolean).join(' ');
    const [ownName = ''] = [...builtIn].find(([, one]) => one === command) ?? [];
    return { synopsis, summary: command.summary, detail: command.detail, ...MANUAL.get(ownName) };
}
function conditionEntries({ conditions, families }) {
    return [
        ...families.map(({ title, summary }) => ({ synopsis: title, summary })),
        ...[...conditions].map(([name, { suffix, summary }]) => ({
            synopsis: suffix ? `[${name}:${suffix}]` : `[${name}]`,
            summary,
        })),
    ];
}
/** What the script command `help` prints. Without any topic, it lists everything. */
function helpText(vocabulary, builtIn, topics, verbose) {
    const text = (entries, detailed) => entries
        .flatMap(({ synopsis, summary, detail = [], example }) => [
        `${synopsis}\n`,
        ...[summary, ...(detailed ? detail : [])].map((line) => `\t${line}\n`),
        ...(detailed && example ? ['\tFor example:\n', `${example.trimEnd().replace(/^/gm, '\t\t')}\n`] : []),
    ])
        .join('');
    if (topics.length > 0)
        return text(topics.map((topic) => entryFor(vocabulary, builtIn, topic)), true);
    const commands = [...vocabulary.commands].map(([name, command]) => commandEntry(name, command, builtIn));
    return `conditions:\n\n${text(conditionEntries(vocabulary), verbose)}\ncommands:\n\n${text(commands, verbose)}`;
}
/** A topic is a command, or a condition in brackets. */
function entryFor(vocabulary, builtIn, topic) {
    const command = vocabulary.commands.get(topic);
    if (command)
        return commandEntry(topic, command, builtIn);
    const name = /^\[([^:]*).*\]$/.exec(topic)?.[1] ?? '';
    const condition = vocabulary.conditions.get(name) ?? vocabulary.families.find(({ names }) => names.test(name));
    if (condition)
        return { synopsis: topic, summary: condition.summary };
    throw new errors/* TestError */.xA('usage', `no command or condition is called ${topic}`, {
        hints: (0,suggest/* suggest */.Z)(topic, vocabulary.commands.keys()),
    });
}


/***/ })

};
