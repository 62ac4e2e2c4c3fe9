export const id = 361;
export const ids = [361];
export const modules = {

/***/ 41959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ harnessed)
/* harmony export */ });
/* unused harmony export Harness */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _script_engine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11162);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63763);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61993);
/* harmony import */ var _script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46064);
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14311);
/* harmony import */ var _preparation_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79300);
// What the formats other than txtar share: running programs, reporting failures, and accepting new text.







/** A format whose test is `body`. A test in which no program ran fails, unless it was skipped. */
function harnessed(body) {
    return {
        async run(source, task, settings) {
            let harness;
            const { skipped, cutShort, atFailure } = await (0,_preparation_js__WEBPACK_IMPORTED_MODULE_6__/* .inWorkDir */ .q)(task, settings, [], async (state) => {
                await body((harness = new Harness(state, source, task, settings)));
                if (!harness.hasRun && state.log.failures.length === 0)
                    throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC('the file has nothing to run');
            });
            return {
                skipped,
                cutShort,
                atFailure,
                revised: harness?.revised,
                revisedCompanions: harness?.revisedCompanions,
            };
        },
    };
}
/** Whatever `body` throws fails the line of the last `step`, and ends the test. */
class Harness {
    state;
    source;
    task;
    settings;
    hasRun = false;
    revised;
    revisedCompanions = new Map();
    options;
    constructor(state, source, task, settings) {
        this.state = state;
        this.source = source;
        this.task = task;
        this.settings = settings;
        this.options = settings.options;
    }
    /** Moves on to a line of the file, and starts its entry in the log. */
    step(line, source) {
        this.state.line = line;
        this.state.log.step(line, source);
    }
    /** Runs a program as `? exec` does, with its output in the log. One that cannot start fails the line. */
    async run(argv, stdin) {
        const { state } = this;
        state.input = { stdin };
        state.lastProgram = { line: state.line, words: [] };
        const job = await state.start(...argv);
        this.hasRun = true;
        // A death by a signal is for the format to judge, so the warning that `?` would give is dropped.
        const done = job.done.then((result) => ({
            ...result,
            verdict: { ...result.verdict, hollow: undefined },
        }));
        await state.jobs.finish({
            job: { ...job, done },
            expect: job.stillborn ? 'success' : 'either',
            line: state.line,
            name: '',
        });
        return { exit: state.exit, stdout: state.stdout, stderr: state.stderr };
    }
    /** Records a failure, and goes on. */
    fail(line, why) {
        (0,_script_engine_js__WEBPACK_IMPORTED_MODULE_1__/* .recordFailure */ .C5)(this.state, line, new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(why.message, why));
    }
    /** Ends the test as skipped. */
    skip(reason) {
        this.state.ending = { kind: 'skip', reason };
        throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Ended */ .lj();
    }
    /** The diff of two texts, with a hint if the eye would miss the difference. */
    async difference(expected, actual, expectedName, actualName) {
        const { diffText } = await Promise.all(/* import() */[__webpack_require__.e(725), __webpack_require__.e(779)]).then(__webpack_require__.bind(__webpack_require__, 80779));
        const { redactor } = this.state.log.settings;
        const [before, after] = [redactor.bytes(expected), redactor.bytes(actual)];
        if (before.equals(after))
            return { hints: ['they differ only in a secret, which is hidden'] };
        const title = `- expected (${expectedName})  + actual (${actualName})`;
        return {
            evidence: [{ kind: 'diff', title, text: diffText(before, after) }],
            hints: (0,_script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__/* .comparisonHints */ .kg)(this.state, expected, actual, false),
        };
    }
    /** Whether new expected text may be stored: it names no secret, and not the work directory, which will not be there again. */
    canStore(text) {
        return this.state.log.settings.redactor.bytes(text) === text && !text.includes(this.state.workDir);
    }
    /** Under `update`: the test's own file should read thus. It is run again before anything is written. */
    revise(source) {
        this.revised = source;
    }
    /** A file beside the test, with LF line ends. Undefined if there is none. */
    async companion(file) {
        const bytes = await this.rawCompanion(file);
        return bytes && (0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .decode */ .D)(bytes).clean;
    }
    /** Under `update`: that file should read thus, or not exist. It keeps its encoding and line ends. */
    async reviseCompanion(file, text) {
        const bytes = await this.rawCompanion(file);
        this.revisedCompanions.set(file, text && bytes ? (0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .decode */ .D)(bytes).restore(text) : text);
    }
    /** Writes a file below the work directory, and resolves to its path. */
    async write(name, data) {
        const file = this.state.tidyPath(name);
        if (!file.startsWith(this.state.workDir + node_path__WEBPACK_IMPORTED_MODULE_0__.sep))
            throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(`the file ${name} is outside $WORK`);
        (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .makeFolders */ .wZ)(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file));
        await (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeFile */ ._h)(file, name, data);
        return file;
    }
    async rawCompanion(file) {
        if (this.task.companions.has(file))
            return this.task.companions.get(file);
        return (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(file) && (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readFile */ .TA)(file, node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file));
    }
}


/***/ }),

/***/ 71742:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cram: () => (/* binding */ cram)
});

// EXTERNAL MODULE: ./build/script/errors.js
var errors = __webpack_require__(63763);
// EXTERNAL MODULE: ./build/script/excerpt.js
var excerpt = __webpack_require__(85307);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(42187);
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(41959);
// EXTERNAL MODULE: ./build/script/pattern.js + 1 modules
var script_pattern = __webpack_require__(76333);
// EXTERNAL MODULE: ./build/script/words.js
var words = __webpack_require__(1671);
;// CONCATENATED MODULE: ./build/formats/sessions/cram-lines.js
// How cram writes a line of output, and what its suffixes match.




const ESC = ' (esc)';
const WRITTEN = { '\\': '\\\\', '\t': '\\t', '\r': '\\r' };
const READ = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
/** The lines are printable ASCII. A CR ends a line too, but is no newline. */
function renderOutput(output) {
    const lines = output.toString('latin1').match(/[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g) ?? [];
    return lines.map((line) => {
        const text = line.endsWith('\n') ? line.slice(0, -1) : `${line} (no-eol)`;
        return /[^ -~]/.test(text) ? text.replace(/[^ -~]|\\/g, escapeByte) + ESC : text;
    });
}
/** A rendered line, in a form that is not read as shell text. */
function spellOutput(line) {
    if (!/^[$>] /.test(line))
        return line;
    const escaped = line.endsWith(ESC) ? line : line.replaceAll('\\', '\\\\') + ESC;
    return escaped.replace(/^./, escapeByte);
}
function cramExpectation(line, text, signal) {
    const literal = unescaped((0,bytes/* toBytes */.ZJ)(text).toString('latin1'));
    const pattern = patternOf(text);
    const expectation = {
        line,
        text,
        async matches(actual) {
            if (text === actual || literal === actual || literal === unescaped(actual))
                return true;
            if (pattern === undefined || expectation.fault)
                return false;
            try {
                // Alone first, because the group around it would mend a pattern such as `a)(b`.
                await (0,script_pattern/* findMatches */.Np)(pattern, bytes/* EMPTY */.wg, 'any', signal);
                return (await (0,script_pattern/* findMatches */.Np)(`\\A(?:${pattern})\\z`, (0,bytes/* toBytes */.ZJ)(actual), 'any', signal)).count > 0;
            }
            catch (error) {
                if (signal.aborted || !(error instanceof errors/* ScriptError */.mC))
                    throw error;
                expectation.fault = error.explain();
                return false;
            }
        },
    };
    return expectation;
}
/** In Go's syntax. */
function patternOf(text) {
    if (text.endsWith(' (glob)')) {
        return text
            .slice(0, -' (glob)'.length)
            .replace(/\\[*?\\]|[^]/gu, (part) => part === '*' ? '.*' : part === '?' ? '.' : (0,words/* quotePattern */.zc)(part.replace(/^\\(?=.)/, '')));
    }
    if (!text.endsWith(' (re)'))
        return undefined;
    // Python's spellings of the end of the text and of a repeat from zero.
    return text
        .slice(0, -' (re)'.length)
        .replace(/\\.|\{,(?=\d*\})/g, (part) => (part === '\\Z' ? '\\z' : part === '{,' ? '{0,' : part));
}
function escapeByte(char) {
    return WRITTEN[char] ?? `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`;
}
/** One character for each byte. */
function unescaped(line) {
    if (!line.endsWith(ESC))
        return line;
    return line
        .slice(0, -ESC.length)
        .replace(/\\(x[\da-fA-F]{2}|[0-7]{1,3}|[abfnrtv\\'"])/g, (_, code) => {
        if (code.startsWith('x'))
            return String.fromCharCode(parseInt(code.slice(1), 16));
        return /^\d/.test(code) ? String.fromCharCode(parseInt(code, 8) & 0xff) : (READ[code] ?? code);
    });
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/script/files.js
var files = __webpack_require__(61993);
;// CONCATENATED MODULE: ./build/formats/sessions/cram-shell.js
// Runs the commands of a cram file in one shell, and tells their outputs apart.





const SHELL = '/bin/sh';
const DEFAULTS = {
    TESTSHELL: SHELL,
    LANG: 'C',
    LC_ALL: 'C',
    LANGUAGE: 'C',
    TZ: 'GMT',
    COLUMNS: '80',
    CDPATH: '',
    GREP_OPTIONS: '',
};
function enterCramDirectory({ state, task }) {
    const root = external_node_path_.join(state.workDir, 'cramtests');
    const [own, temp] = [external_node_path_.join(root, external_node_path_.basename(task.path)), external_node_path_.join(root, 'tmp')];
    (0,files/* attempt */.CD)("cannot make cram's directories", () => {
        const isUntouched = state.dir === state.workDir &&
            external_node_fs_.readdirSync(state.dir).every((name) => name === state.dialect.tempFolder);
        (0,files/* makeFolders */.wZ)(temp);
        (0,files/* makeFolders */.wZ)(own);
        // A test stays with the files that its set-up made.
        if (isUntouched)
            state.dir = own;
    });
    for (const [name, value] of Object.entries(DEFAULTS))
        state.env.set(name, state.env.get(name) ?? value);
    for (const name of ['TMPDIR', 'TEMP', 'TMP'])
        state.env.set(name, temp);
    state.env.set('PWD', state.dir);
    state.env.set('CRAMTMP', root);
    state.env.set('TESTDIR', external_node_path_.dirname(task.path));
    state.env.set('TESTFILE', external_node_path_.basename(task.path));
}
/** Leaves nothing in the log, which is for the caller to write command by command. */
async function runShell(harness, commands) {
    const { state } = harness;
    const marker = `CRAM${(0,external_node_crypto_.randomUUID)()}`;
    // On standard input, and with one line for each marker, so that the shell's messages read as under cram.
    const script = [...commands, ''].map((text, index) => `echo ${marker} ${index} $?\n${text}`).join('');
    state.input = { stdin: { name: 'script', data: (0,bytes/* toBytes */.ZJ)(script) } };
    const forget = state.log.checkpoint();
    harness.step(state.line, 'the shell');
    const job = await state.start(SHELL, '-c', 'exec "$TESTSHELL" - 2>&1');
    const { line } = state;
    if (job.stillborn)
        await state.jobs.finish({ job, expect: 'success', line, name: '' });
    harness.hasRun = true;
    const done = job.done.then((result) => ({ ...result, verdict: { ...result.verdict, hollow: undefined } }));
    const stop = () => {
        // A shell may outlive an interrupt and go on, and a later command would get the blame.
        job.signal('SIGKILL');
        job.stop();
    };
    const stopped = await state.jobs
        .finish({ job: { ...job, done, stop }, expect: 'either', line, name: '' })
        .then(() => undefined, (error) => ({ error }));
    forget();
    return { ...divide(state.stdout, marker, commands.length), exit: state.exit, stopped };
}
function divide(output, marker, count) {
    const parts = [];
    let chunks = [];
    let start = 0;
    for (const match of output.toString('latin1').matchAll(new RegExp(`${marker} (\\d+) (\\d+)\\n`, 'g'))) {
        chunks.push(output.subarray(start, match.index));
        start = match.index + match[0].length;
        // `set -x` shows each marker twice. After one that is missing, no other counts.
        if (Number(match[1]) !== parts.length)
            continue;
        parts.push({ output: Buffer.concat(chunks), status: Number(match[2]) });
        chunks = [];
    }
    const rest = Buffer.concat([...chunks, output.subarray(start)]);
    const isComplete = parts.length > count;
    const [first, ...replies] = isComplete ? parts : [...parts, { output: rest }];
    return { preamble: first?.output ?? bytes/* EMPTY */.wg, replies, epilogue: isComplete ? rest : bytes/* EMPTY */.wg };
}

// EXTERNAL MODULE: ./build/formats/sessions/transcript.js + 1 modules
var sessions_transcript = __webpack_require__(94358);
;// CONCATENATED MODULE: ./build/formats/sessions/cram.js
// cram's .t files: indented shell commands among prose, each followed by its output.







const SKIP_STATUS = 80;
const cram = (0,harness/* harnessed */.i)(async (harness) => {
    const { state } = harness;
    if (harness.source.length === 0)
        harness.skip('the file is empty');
    const transcript = new sessions_transcript/* Transcript */.j(harness);
    const indent = indentOf(transcript.lines);
    const commands = parse(transcript, indent, state.signal);
    if (commands.length === 0)
        return;
    enterCramDirectory(harness);
    const scripts = commands.map(({ script }) => script);
    const session = await runShell(harness, scripts);
    const { preamble, replies, epilogue, exit, stopped } = session;
    if (stopped)
        blameRunning(harness, transcript, commands, session);
    if (exit?.code === SKIP_STATUS)
        harness.skip(`the shell exited with status ${SKIP_STATUS}`);
    if (preamble.length > 0 || replies.length === 0) {
        throw new errors/* ScriptError */.mC(`the shell ${state.env.get('TESTSHELL') ?? ''} did not start cleanly`, {
            evidence: [(0,excerpt/* outputBox */.hG)(state, 'output', preamble)],
        });
    }
    for (const [index, command] of commands.entries()) {
        const isLast = index === commands.length - 1;
        const reply = replies[index];
        const output = reply?.output ?? bytes/* EMPTY */.wg;
        // Commands that passed are left out of the log: the file says what they printed.
        state.log.phase('');
        transcript.step(command.line);
        state.print(output);
        const status = reply?.status ?? (isLast ? exit?.code : undefined);
        if (status === undefined) {
            transcript.finish();
            throw cutOff(session, isLast);
        }
        const statusLines = status === 0 ? [] : [`[${status}]`];
        await transcript.check(command, {
            streams: [output, isLast ? epilogue : bytes/* EMPTY */.wg],
            render: (streams) => streams.flatMap((stream, at) => renderOutput(stream).concat(at ? [] : statusLines)),
            spell: (line) => indent + spellOutput(line),
            explain(actual, at) {
                const wanted = command.expected[at]?.text ?? '[0]';
                const isAtStatus = at === actual.length - statusLines.length;
                return isAtStatus && /^\[\d+\]$/.test(wanted) && wanted !== `[${status}]`
                    ? `the command exited with status ${status}, not ${wanted.slice(1, -1)}`
                    : undefined;
            },
        });
    }
    transcript.finish();
});
/** Two spaces, unless no command has that indent. */
function indentOf(lines) {
    const indents = new Set(lines.flatMap((line) => /^ +(?=\$ )/.exec(line)?.[0] ?? []));
    return indents.has('  ') ? '  ' : ([...indents].sort()[0] ?? '  ');
}
function parse(transcript, indent, signal) {
    const commands = [];
    let open;
    for (const [index, source] of transcript.lines.entries()) {
        const line = index + 1;
        const text = source.slice(indent.length);
        if (!source.startsWith(indent))
            open = undefined;
        else if (text.startsWith('$ ')) {
            commands.push((open = { line, lastLine: line, script: `${text.slice(2)}\n`, expected: [] }));
        }
        else if (!open) {
            const hints = [
                'output goes directly under its command, and an empty line of output needs the indent too',
            ];
            transcript.refuse(line, new errors/* ScriptError */.mC('this indented line belongs to no command', { hints }));
        }
        else if (!text.startsWith('> '))
            open.expected.push(cramExpectation(line, text, signal));
        else if (open.expected.length > 0) {
            const hints = ['to expect output that starts with >, write \\x3e and end the line with (esc)'];
            transcript.refuse(line, new errors/* ScriptError */.mC('a command cannot continue after its output', { hints }));
        }
        else {
            open.script += `${text.slice(2)}\n`;
            open.lastLine = line;
        }
    }
    return commands;
}
/** Fails the command that was running. Those before it are logged but not compared, as the time is up. */
function blameRunning({ state }, transcript, commands, { replies, stopped }) {
    for (const [index, { line }] of commands.slice(0, Math.max(1, replies.length)).entries()) {
        transcript.step(line);
        state.print(replies[index]?.output ?? bytes/* EMPTY */.wg);
        state.lastProgram = { line, words: [] };
    }
    throw stopped?.error;
}
function cutOff({ exit }, isLast) {
    const how = exit?.signal ? `died of ${exit.signal}` : `exited with status ${String(exit?.code)}`;
    if (isLast)
        return new errors/* ScriptError */.mC(`the shell ${how}`);
    return new errors/* ScriptError */.mC(`the shell did not get from this command to the next, and ${how}`, {
        hints: [
            'look for exit, exec, set -e, or a quote, block or here-document left open',
            'a command that reads standard input takes the rest of the script: give it < /dev/null',
        ],
    });
}


/***/ }),

/***/ 94358:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ Transcript)
});

// EXTERNAL MODULE: ./build/script/offload.js + 1 modules
var offload = __webpack_require__(98470);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(42187);
// EXTERNAL MODULE: ./build/script/pace.js
var pace = __webpack_require__(38895);
;// CONCATENATED MODULE: ./build/formats/sessions/align.js
// Pairs expected lines, which may be patterns, with the lines of output that they match.

/** With more pairs than this to try, lines are paired by position alone. */
const MAX_PAIRS = 250_000;
/** How many lines match, from the first on. */
async function matchingPrefix(expected, actual) {
    for (const [at, expectation] of expected.entries()) {
        const line = actual[at];
        if (line === undefined || !(await expectation.matches(line)))
            return at;
        await (0,pace/* pause */.v)();
    }
    return expected.length;
}
/** Every line of both sides, in order, with as many pairs as there can be. */
async function align(expected, actual, signal) {
    const head = await matchingPrefix(expected, actual);
    const tail = await matchingPrefix(expected.slice(head).reverse(), actual.slice(head).reverse());
    const left = expected.slice(head, expected.length - tail);
    const right = actual.slice(head, actual.length - tail);
    const rows = [
        ...byPosition(expected.slice(0, head), actual.slice(0, head)),
        ...(left.length * right.length > MAX_PAIRS
            ? byPosition(left, right)
            : await longest(left, right, signal)),
        ...byPosition(expected.slice(expected.length - tail), actual.slice(actual.length - tail)),
    ];
    // Each pair is tried again in order, which also leaves the captures with the values of their own lines.
    const checked = [];
    for (const row of rows) {
        if (!row.expected || row.actual === undefined || (await row.expected.matches(row.actual)))
            checked.push(row);
        else
            checked.push({ expected: row.expected }, { actual: row.actual });
    }
    return checked;
}
function byPosition(expected, actual) {
    const length = Math.max(expected.length, actual.length);
    return Array.from({ length }, (_, at) => ({ expected: expected[at], actual: actual[at] }));
}
/** The longest common subsequence. The diff package cannot wait for a pattern that runs on a worker. */
async function longest(expected, actual, signal) {
    const width = actual.length + 1;
    const pairs = new Uint32Array((expected.length + 1) * width);
    const fits = new Set();
    const best = (e, a) => pairs[e * width + a] ?? 0;
    for (const [e, expectation] of [...expected.entries()].reverse()) {
        for (let a = actual.length - 1; a >= 0; a--) {
            const cell = e * width + a;
            if (await expectation.matches(actual[a] ?? ''))
                fits.add(cell);
            pairs[cell] = fits.has(cell) ? best(e + 1, a + 1) + 1 : Math.max(best(e + 1, a), best(e, a + 1));
            await (0,pace/* pause */.v)();
            signal.throwIfAborted();
        }
    }
    const rows = [];
    for (let e = 0, a = 0; e < expected.length || a < actual.length;) {
        if (fits.has(e * width + a))
            rows.push({ expected: expected[e++], actual: actual[a++] });
        else if (e < expected.length && best(e + 1, a) === best(e, a))
            rows.push({ expected: expected[e++] });
        else
            rows.push({ actual: actual[a++] });
    }
    return rows;
}

;// CONCATENATED MODULE: ./build/formats/sessions/transcript.js
// What cram and ATR share: comparing a command's output with the lines under it, and rewriting those lines.



class Transcript {
    harness;
    lines;
    dropped = new Set();
    addedAfter = new Map();
    constructor(harness) {
        this.harness = harness;
        this.lines = (0,bytes/* toText */.fE)(harness.source).split('\n');
    }
    /** Starts the log's entry for a line. */
    step(line) {
        this.harness.step(line, this.lines[line - 1]?.trim() ?? '');
    }
    /** Ends the test at a line that is not understood. */
    refuse(line, error) {
        this.step(line);
        throw error;
    }
    /** Whether the reply is as expected, or was accepted. If not, a failure has been recorded. */
    async check(exchange, reply) {
        const { harness } = this;
        const { state } = harness;
        const { expected } = exchange;
        const streams = await Promise.all(reply.streams.map((stream) => this.normalize(stream)));
        const actual = reply.render(streams);
        const index = await matchingPrefix(expected, actual);
        if (index === expected.length && index === actual.length)
            return true;
        // Before it is rendered, because an escaped secret would not be recognised.
        const redacted = streams.map((stream) => state.log.settings.redactor.bytes(stream));
        const hasSecret = redacted.some((stream, at) => stream !== streams[at]);
        const rows = await align(expected, hasSecret ? reply.render(redacted) : actual, state.signal);
        const obstacle = hasSecret ? 'the output holds a secret' : this.obstacleTo(rows, reply);
        if (state.update && !obstacle) {
            this.accept(exchange, rows, reply);
            return true;
        }
        const unmet = expected[index];
        // A pattern that matched stands on both sides, so that the diff shows only what is wrong.
        const fitted = rows.flatMap((row) => row.actual === undefined ? [] : (row.expected?.text ?? row.actual));
        const { evidence, hints = [] } = await harness.difference(joined(expected.map(({ text }) => text)), joined(fitted), `under line ${exchange.lastLine}`, 'output');
        if (unmet)
            this.step(unmet.line);
        const plain = !unmet
            ? 'the command printed more than is expected'
            : index < actual.length
                ? 'the output differs from this line'
                : 'the output ended before this line';
        harness.fail(unmet?.line ?? exchange.line, {
            message: unmet?.fault?.message ?? reply.explain?.(actual, index) ?? plain,
            evidence,
            hints: [
                ...(unmet?.fault?.hints ?? []),
                ...hints,
                ...(obstacle ? [`update cannot accept this output: ${obstacle}`] : []),
            ],
            updatable: obstacle ? undefined : true,
        });
        return false;
    }
    /** Hands what was accepted to the harness. */
    finish() {
        if (this.dropped.size + this.addedAfter.size === 0)
            return;
        const lines = this.lines.flatMap((text, at) => (this.dropped.has(at + 1) ? [] : [text]).concat(this.addedAfter.get(at + 1) ?? []));
        // Without a final newline, an empty last line would be lost.
        if (this.lines.at(-1) !== '')
            lines.push('');
        this.harness.revise((0,bytes/* toBytes */.ZJ)(lines.join('\n')));
    }
    /** The work directory keeps its name: these files match it as an absolute path, and pass it on. */
    async normalize(stream) {
        const { options, state } = this.harness;
        let text = stream;
        for (const { pattern, replacement } of options.normalize)
            text = await (0,offload/* offload */.Um)('replaceAll', [text, pattern, replacement], state.signal);
        return text;
    }
    obstacleTo(rows, reply) {
        for (const { expected, actual } of rows) {
            if (expected && actual === undefined && (expected.captures || expected.fault))
                return `it would remove the ${expected.captures ? 'capture' : 'pattern'} on line ${expected.line}`;
            if (expected || actual === undefined)
                continue;
            if (!this.harness.canStore((0,bytes/* toBytes */.ZJ)(actual)))
                return 'it names the work directory; write a pattern';
            if (reply.spell(actual) === undefined)
                return "a line would be read as the format's own syntax";
        }
        return undefined;
    }
    accept({ lastLine }, rows, reply) {
        let anchor = lastLine;
        for (const { expected, actual } of rows) {
            if (expected) {
                anchor = expected.line;
                if (actual === undefined)
                    this.dropped.add(anchor);
            }
            else {
                const added = this.addedAfter.get(anchor) ?? [];
                added.push(reply.spell(actual ?? '') ?? '');
                this.addedAfter.set(anchor, added);
            }
        }
    }
}
function joined(lines) {
    return (0,bytes/* toBytes */.ZJ)(lines.map((line) => `${line}\n`).join(''));
}


/***/ })

};
